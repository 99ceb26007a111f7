package org.leadline.service.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Locale;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.ContentHash;

/**
 * Limits the guessing of passwords, over all nodes. A try counts as failed from its start until it succeeds, so tries
 * that are sent at once gain nothing. Names that have no account are counted like those that have one.
 */
@ApplicationScoped
@Transactional
public class LoginThrottle {
    public static final Duration WINDOW = Duration.ofMinutes(15);

    /** The lowest limit is for one address, so that a stranger's few guesses do not lock the owner out. */
    private static final int MOST_FOR_NAME_AND_ADDRESS = 5;

    private static final int MOST_FOR_NAME = 50;
    private static final int MOST_FOR_ADDRESS = 200;

    private final Sql sql;

    LoginThrottle(Sql sql) {
        this.sql = sql;
    }

    void admit(String username, String address) {
        String name = hash(username);
        sql.lock("login attempts");
        sql.update("delete from login_attempt where created_at < now() - make_interval(secs => ?)", WINDOW.toSeconds());
        String exhausted = """
                select from (select name_hash = ? as named, address = ? as here from login_attempt) as attempt
                having count(*) filter (where named and here) >= ? or count(*) filter (where named) >= ?
                    or count(*) filter (where here) >= ?""";
        if (sql.any(exhausted, name, address, MOST_FOR_NAME_AND_ADDRESS, MOST_FOR_NAME, MOST_FOR_ADDRESS)) {
            throw RefusedException.tooMany(
                    "Too many wrong passwords. Try again in " + WINDOW.toMinutes() + " minutes.");
        }
        sql.update("insert into login_attempt (name_hash, address) values (?, ?)", name, address);
    }

    void succeeded(String username, String address) {
        sql.update("delete from login_attempt where name_hash = ? and address = ?", hash(username), address);
    }

    void forgive(String username) {
        sql.update("delete from login_attempt where name_hash = ?", hash(username));
    }

    private static String hash(String username) {
        return ContentHash.of(username.strip().toLowerCase(Locale.ROOT));
    }
}
