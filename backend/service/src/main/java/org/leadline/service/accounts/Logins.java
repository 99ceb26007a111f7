package org.leadline.service.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Secrets;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.ContentHash;

/** The signed-in browsers. They are kept in the database, so any node can end one, and they outlast a restart. */
@ApplicationScoped
@Transactional
public class Logins {
    /**
     * The account of a user who may still act, as a table {@code actor}. Its parameters are the user's id and login.
     */
    public static final String ACTOR = """
            (select id, administrator from account, (select ?::bigint as wanted, ?::text as hash) as given
             where id = wanted and not disabled
                and (hash is null or exists (select from login where token_hash = hash and %s))) as actor
            """.formatted(Logins.LASTS);

    private static final String LASTS =
            "login.seen_at > now() - interval '12 hours' and login.created_at > now() - interval '30 days'";

    private final Sql sql;
    private final AuditTrail trail;

    Logins(Sql sql, AuditTrail trail) {
        this.sql = sql;
        this.trail = trail;
    }

    /** Signs in a user who has proved who they are. Returns the secret for the cookie, of which only a hash is kept. */
    public String begin(User user, String address) {
        String secret = Secrets.generate();
        sql.update("delete from login where account_id = ? and not (" + LASTS + ")", user.id());
        sql.update("insert into login (token_hash, account_id) values (?, ?)", ContentHash.of(secret), user.id());
        trail.recordForServer(user.id(), "signed in from " + address);
        return secret;
    }

    /** The user whose cookie holds that secret. */
    public Optional<User> resume(String secret) {
        String hash = ContentHash.of(secret);
        sql.update(
                "update login set seen_at = now() where token_hash = ? and seen_at < now() - interval '5 minutes' and "
                        + LASTS,
                hash);
        return sql.first(
                "select a.id, a.username, a.administrator from login join account a on a.id = account_id"
                        + " where token_hash = ? and not a.disabled and " + LASTS,
                row -> new User(row.getLong(1), row.getString(2), row.getBoolean(3)).through(hash),
                hash);
    }

    /** Signs out. Pages that are still open can neither read nor change anything afterwards. */
    public void end(User user) {
        sql.update("delete from login where token_hash = ?", user.login());
    }

    /** Refuses a guest, a disabled account, and a login that has ended. */
    public void requireActive(User user) {
        if (!sql.any("select from " + ACTOR, user.id(), user.login())) {
            throw RefusedException.forbidden("You are not signed in any more. Sign in again.");
        }
    }

    public void requireAdministrator(User user) {
        requireActive(user);
        if (!sql.any("select from " + ACTOR + "where administrator", user.id(), user.login())) {
            throw RefusedException.forbidden("Only an administrator can do that.");
        }
    }

    /** Ends the account's logins, but not the one through which the user acts. */
    void endOthers(User user, long accountId) {
        sql.update(
                "delete from login where account_id = ? and token_hash is distinct from ?::text",
                accountId,
                user.login());
    }
}
