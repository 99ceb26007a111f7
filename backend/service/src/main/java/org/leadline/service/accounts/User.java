package org.leadline.service.accounts;

import com.fasterxml.jackson.annotation.JsonIgnore;
import org.jspecify.annotations.Nullable;

/**
 * Who acts. Services take one as their first argument, so that they work alike from any thread. An open page keeps its
 * user, so services look up what holds now, and trust neither {@code administrator} nor that the login still lasts.
 *
 * @param login the hash of the browser's login; null for a caller with a token
 * @param guestLink for a guest, who has no account, the id of the link that was followed
 */
public record User(
        long id,
        String username,
        boolean administrator,
        @JsonIgnore @Nullable String login,
        @JsonIgnore @Nullable Long guestLink) {
    public User(long id, String username, boolean administrator) {
        this(id, username, administrator, null, null);
    }

    /** No account has a guest's id, so a guest is a member of nothing. */
    public static User guest(long link) {
        return new User(0, "guest", false, null, link);
    }

    User through(String loginHash) {
        return new User(id, username, administrator, loginHash, null);
    }
}
