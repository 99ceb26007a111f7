package org.leadline.service.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.LeadlineConfig;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;
import org.leadline.service.support.TextChecks;

/** Creates and administers accounts. User names are kept in lower case. */
@ApplicationScoped
@Transactional
public class Accounts {
    public static final int MIN_PASSWORD_LENGTH = 8;

    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,63}");

    /** Leaves room for a number that makes the name unique. */
    private static final int LONGEST_SUGGESTED_NAME = 56;

    private final AccountRepository accounts;
    private final Logins logins;
    private final AuditTrail trail;
    private final LeadlineConfig config;
    private final Sql sql;
    private final Event<FirstAccountCreated> firstAccountCreated;

    Accounts(
            AccountRepository accounts,
            Logins logins,
            AuditTrail trail,
            LeadlineConfig config,
            Sql sql,
            Event<FirstAccountCreated> firstAccountCreated) {
        this.accounts = accounts;
        this.logins = logins;
        this.trail = trail;
        this.config = config;
        this.sql = sql;
        this.firstAccountCreated = firstAccountCreated;
    }

    /** Whether the server has no account yet. */
    public boolean needsFirstAccount() {
        return accounts.count() == 0;
    }

    /** Whether this key, from the printed link, allows creating the first account. */
    public boolean acceptsSetupKey(String key) {
        return config.setupKey()
                .filter(expected -> MessageDigest.isEqual(expected.getBytes(UTF_8), key.getBytes(UTF_8)))
                .isPresent();
    }

    /** Creates the server's first account, an administrator. */
    public User createFirst(String username, String password, String setupKey) {
        sql.lock("accounts");
        if (!needsFirstAccount()) {
            throw RefusedException.conflict("This server already has an account. Sign in instead.");
        }
        if (!acceptsSetupKey(setupKey)) {
            throw RefusedException.forbidden("Open the link that the server printed when it started.");
        }
        User user = create(username, password, true);
        trail.recordForServer(user.id(), "created the first account");
        firstAccountCreated.fire(new FirstAccountCreated(user));
        return user;
    }

    /** Adds an account. Only administrators may. */
    public User add(User user, String username, String password, boolean administrator) {
        logins.requireAdministrator(user);
        User added = create(username, password, administrator);
        trail.recordForServer(
                user.id(), "added the " + (administrator ? "administrator " : "account ") + added.username());
        return added;
    }

    /** Creates an account for someone whose invitation the caller has checked. */
    public User addInvited(String username, String password, String invitedBy) {
        User added = create(username, password, false);
        trail.recordForServer(added.id(), "created their account, invited by " + invitedBy);
        return added;
    }

    /**
     * The account of someone for whom an OpenID Connect provider vouches, created at their first visit. It is found by
     * issuer and subject alone: a name or an address that the provider reports never opens an existing account.
     */
    public User ofProvider(String issuer, String subject, String suggestedName) {
        sql.lock("accounts");
        if (needsFirstAccount()) {
            throw RefusedException.forbidden("Create the first account with the link that the server printed.");
        }
        AccountEntity account = accounts.find("oidcIssuer = ?1 and oidcSubject = ?2", issuer, subject)
                .firstResultOptional()
                .orElseGet(() -> {
                    var created = new AccountEntity(freeName(suggestedName), "", false);
                    created.oidcIssuer = issuer;
                    created.oidcSubject = subject;
                    accounts.persist(created);
                    trail.recordForServer(created.id, "created their account by single sign-on");
                    return created;
                });
        if (account.disabled) {
            throw RefusedException.forbidden("The account " + account.username + " is disabled.");
        }
        return account.toUser();
    }

    /** All accounts, by name. Only administrators may list them. */
    public List<Account> list(User user) {
        logins.requireAdministrator(user);
        return accounts.list("imported = false order by username").stream()
                .map(AccountEntity::toAccount)
                .toList();
    }

    /** Sets an account's flags; null leaves one as it is. Disabling ends its logins and suspends its tokens. */
    public Account change(User user, long accountId, @Nullable Boolean administrator, @Nullable Boolean disabled) {
        sql.lock("accounts");
        logins.requireAdministrator(user);
        AccountEntity account = accounts.locked(accountId);
        Account before = account.toAccount();
        account.change(
                Objects.requireNonNullElse(administrator, before.administrator()),
                Objects.requireNonNullElse(disabled, before.disabled()));
        if (accounts.count("administrator = true and disabled = false") == 0) {
            throw RefusedException.conflict("The server needs an administrator. Make someone else one first.");
        }
        if (account.administrator != before.administrator()) {
            trail.recordForServer(
                    user.id(),
                    "made " + account.username
                            + (account.administrator ? " an administrator" : " an ordinary account"));
        }
        if (account.disabled != before.disabled()) {
            sql.update("delete from login where account_id = ?", accountId);
            trail.recordForServer(user.id(), (account.disabled ? "disabled " : "enabled ") + account.username);
        }
        return account.toAccount();
    }

    /** The account of that name, in any case. */
    public Optional<User> find(String username) {
        return accounts.named(username).map(AccountEntity::toUser);
    }

    /** The name to show for the author of something. */
    public String usernameOf(long accountId) {
        return accounts.findById(accountId).username;
    }

    private User create(String username, String password, boolean administrator) {
        String name = TextChecks.name("username", username).toLowerCase(Locale.ROOT);
        if (!USERNAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    "username", "must start with a letter or digit, and have at most 64 letters, digits or . _ @ + -");
        }
        String hash = Passwords.hash("password", password);
        sql.lock("accounts");
        if (accounts.named(name).isPresent()) {
            throw new InvalidInputException("username", "is already taken");
        }
        var account = new AccountEntity(name, hash, administrator);
        accounts.persist(account);
        return account.toUser();
    }

    private String freeName(String suggested) {
        String cleaned = suggested.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}._@+-]+", ".");
        String stem =
                USERNAME.matcher(cleaned).matches() && cleaned.length() <= LONGEST_SUGGESTED_NAME ? cleaned : "user";
        String name = stem;
        // LEADLINE_ADMIN_TOKEN goes to whichever account has that name.
        for (int n = 2; name.equals(AdminSetup.ADMIN) || accounts.named(name).isPresent(); n++) {
            name = stem + "-" + n;
        }
        return name;
    }
}
