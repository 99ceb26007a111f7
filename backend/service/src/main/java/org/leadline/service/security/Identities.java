package org.leadline.service.security;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.service.accounts.User;

/** Carries a {@link User} in Quarkus's security identity. */
public final class Identities {
    private record SignedIn(User user) implements Principal {
        @Override
        public String getName() {
            return user.username();
        }
    }

    private Identities() {}

    /** The user behind an authenticated request. */
    public static User userOf(SecurityIdentity identity) {
        return userOf(identity.getPrincipal())
                .orElseThrow(() -> new IllegalStateException("The request is not authenticated"));
    }

    public static Optional<User> userOf(@Nullable Principal principal) {
        return principal instanceof SignedIn signedIn ? Optional.of(signedIn.user()) : Optional.empty();
    }

    static SecurityIdentity of(User user) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new SignedIn(user))
                .build();
    }
}
