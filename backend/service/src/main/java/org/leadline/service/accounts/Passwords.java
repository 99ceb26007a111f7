package org.leadline.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

/** Checks and changes passwords. bcrypt is slow on purpose, so checking holds no transaction. */
@ApplicationScoped
public class Passwords {
    /** bcrypt ignores whatever follows. */
    private static final int MAX_BYTES = 72;

    private final AccountRepository accounts;
    private final Logins logins;
    private final LoginThrottle throttle;
    private final AuditTrail trail;

    Passwords(AccountRepository accounts, Logins logins, LoginThrottle throttle, AuditTrail trail) {
        this.accounts = accounts;
        this.logins = logins;
        this.throttle = throttle;
        this.trail = trail;
    }

    /**
     * The user, if the password is that of an enabled account.
     *
     * @param address where the try comes from
     * @throws RefusedException with {@code TOO_MANY} after too many wrong ones, whatever the password
     */
    public Optional<User> check(String username, String password, String address) {
        throttle.admit(username, address);
        if (password.getBytes(UTF_8).length > MAX_BYTES) {
            return Optional.empty();
        }
        Optional<AccountEntity> account = withPassword(username);
        if (account.isEmpty()) {
            // Takes as long as a wrong password, so that the delay does not tell which names exist.
            BcryptUtil.bcryptHash(password);
        }
        Optional<User> user = account.filter(found -> BcryptUtil.matches(password, found.passwordHash))
                .map(AccountEntity::toUser);
        user.ifPresent(known -> throttle.succeeded(username, address));
        return user;
    }

    /** Whether the user's account has a password at all. */
    public boolean has(User user) {
        return withPassword(user.username()).isPresent();
    }

    /** Changes the user's own password, and ends their other logins. */
    public void change(User user, @Nullable String current, @Nullable String replacement) {
        logins.requireActive(user);
        requirePassword(has(user));
        String hash = hash("newPassword", replacement);
        if (check(user.username(), TextChecks.required("currentPassword", current), "account " + user.id())
                .isEmpty()) {
            throw new InvalidInputException("currentPassword", "is wrong");
        }
        store(user, user.id(), hash, "changed their password");
    }

    /** An administrator sets another account's password. That ends its logins, and lets it try at once. */
    @Transactional
    public void reset(User user, long accountId, @Nullable String password) {
        logins.requireAdministrator(user);
        AccountEntity account = accounts.existing(accountId);
        requirePassword(account.hasPassword());
        if (accountId == user.id()) {
            throw RefusedException.conflict("Change your own password by giving the current one.");
        }
        store(user, accountId, hash("password", password), "reset the password of " + account.username);
        throttle.forgive(account.username);
    }

    @Transactional
    void store(User user, long accountId, String hash, String entry) {
        accounts.locked(accountId).changePassword(hash);
        logins.endOthers(user, accountId);
        trail.recordForServer(user.id(), entry);
    }

    @Transactional
    Optional<AccountEntity> withPassword(String username) {
        return accounts.named(username).filter(account -> !account.disabled && account.hasPassword());
    }

    static String hash(String path, @Nullable String given) {
        String password = TextChecks.required(path, given);
        if (password.length() < Accounts.MIN_PASSWORD_LENGTH || password.getBytes(UTF_8).length > MAX_BYTES) {
            throw new InvalidInputException(
                    path,
                    "must have at least " + Accounts.MIN_PASSWORD_LENGTH + " characters and at most " + MAX_BYTES
                            + " bytes");
        }
        return BcryptUtil.bcryptHash(password);
    }

    private static void requirePassword(boolean hasOne) {
        if (!hasOne) {
            throw RefusedException.conflict("This account uses single sign-on, and has no password here.");
        }
    }
}
