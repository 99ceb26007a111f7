package org.leadline.service.security;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import org.leadline.service.accounts.Logins;

/** Knows a browser by its login cookie. One whose login has ended is anonymous, so the pages ask it to sign in. */
@ApplicationScoped
public class LoginAuthentication implements HttpAuthenticationMechanism {
    public static final String COOKIE = "leadline-login";

    private final Logins logins;
    private final BlockingSecurityExecutor executor;

    LoginAuthentication(Logins logins, BlockingSecurityExecutor executor) {
        this.logins = logins;
        this.executor = executor;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager identities) {
        return Cookies.read(context, COOKIE)
                .map(secret -> executor.executeBlocking(() -> logins.resume(secret))
                        .onItem()
                        .transformToUni(user -> Uni.createFrom().optional(user.map(Identities::of))))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(302, "Location", "/login"));
    }
}
