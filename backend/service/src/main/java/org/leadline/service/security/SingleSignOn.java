package org.leadline.service.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.service.accounts.Accounts;
import org.leadline.service.support.LeadlineConfig;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Secrets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Signing in through an OpenID Connect provider. Unless one is configured, these routes do not exist. */
@ApplicationScoped
public class SingleSignOn {
    public static final String START = "oidc/start";

    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);
    private static final String CALLBACK = "/oidc/callback";

    /** Ties the provider's answer to the browser that asked. */
    private static final String COOKIE = "leadline-oidc";

    private final LeadlineConfig config;
    private final Accounts accounts;
    private final SignIn signIn;
    private final BrowserGuard guard;

    @FunctionalInterface
    private interface Step {
        void take() throws IOException, GeneralException, BadJOSEException, JOSEException;
    }

    SingleSignOn(LeadlineConfig config, Accounts accounts, SignIn signIn, BrowserGuard guard) {
        this.config = config;
        this.accounts = accounts;
        this.signIn = signIn;
        this.guard = guard;
    }

    /** What to call the provider, if there is one. */
    public Optional<String> name() {
        return config.oidcIssuer().map(issuer -> config.oidcName());
    }

    void register(@Observes Router router) {
        config.oidcIssuer().ifPresent(issuer -> {
            var provider = new OidcProvider(
                    issuer,
                    config.oidcClientId().orElseThrow(),
                    config.oidcClientSecret().orElseThrow());
            router.get("/" + START).blockingHandler(context -> attempt(context, () -> start(context, provider)), false);
            router.get(CALLBACK).blockingHandler(context -> attempt(context, () -> finish(context, provider)), false);
        });
    }

    private void start(RoutingContext context, OidcProvider provider) throws IOException, GeneralException {
        String secret = Secrets.generate();
        URI there = provider.signInPage(secret, callback(context));
        Cookies.set(context, COOKIE, secret);
        SignIn.redirect(context, there.toString());
    }

    private void finish(RoutingContext context, OidcProvider provider)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        String secret = Cookies.take(context, COOKIE)
                .orElseThrow(() -> new GeneralException("This browser did not ask to sign in"));
        IDTokenClaimsSet claims = provider.redeem(
                secret, callback(context), Objects.toString(context.request().query(), ""));
        String name = Stream.of("preferred_username", "email", "name")
                .map(claims::getStringClaim)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        signIn.admit(
                context,
                accounts.ofProvider(
                        claims.getIssuer().getValue(), claims.getSubject().getValue(), name));
    }

    private URI callback(RoutingContext context) {
        return URI.create(guard.origin(context.request()) + CALLBACK);
    }

    private static void attempt(RoutingContext context, Step step) {
        try {
            step.take();
        } catch (IOException | GeneralException | BadJOSEException | JOSEException | RefusedException e) {
            LOG.warn("Single sign-on failed: {}", String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " "));
            SignIn.redirect(context, "/login?error=provider");
        }
    }
}
