package org.leadline.service.security;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.leadline.service.support.ProblemDetails;

/**
 * Bearer tokens for the API. A browser's login cookie is good for reading, which downloads need, and never for a
 * change, so that another site cannot make one in the user's name.
 */
@ApplicationScoped
class ApiAuthentication implements HttpAuthenticationMechanism {
    private static final String SCHEME = "Bearer ";

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager identities) {
        if (!isApi(context)) {
            return Uni.createFrom().nullItem();
        }
        String header = context.request().getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            var token = new TokenCredential(header.substring(SCHEME.length()).strip(), "bearer");
            return identities.authenticate(new TokenAuthenticationRequest(token));
        }
        return context.request().method().equals(HttpMethod.GET)
                ? Uni.createFrom().nullItem()
                : Uni.createFrom().failure(new AuthenticationFailedException());
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (!isApi(context)) {
            return Uni.createFrom().item(false);
        }
        if (!context.response().ended()) {
            ProblemDetails.end(
                    context.response().putHeader("WWW-Authenticate", "Bearer"),
                    401,
                    "Send a valid API token in the header \"Authorization: Bearer TOKEN\".");
        }
        return Uni.createFrom().item(true);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return isApi(context)
                ? Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"))
                : Uni.createFrom().nullItem();
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(TokenAuthenticationRequest.class);
    }

    /** Ahead of the login cookie. */
    @Override
    public int getPriority() {
        return 10_000;
    }

    private static boolean isApi(RoutingContext context) {
        return context.normalizedPath().startsWith("/api")
                || context.normalizedPath().startsWith("/q/metrics");
    }
}
