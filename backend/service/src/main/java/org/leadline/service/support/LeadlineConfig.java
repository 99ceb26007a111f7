package org.leadline.service.support;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;

/** The settings under {@code leadline.}; as environment variables, {@code LEADLINE_ADMIN_PASSWORD} and so on. */
@ConfigMapping(prefix = "leadline")
public interface LeadlineConfig {
    /** Creates the account {@code admin} when there is no account yet. */
    Optional<String> adminPassword();

    /** An API token for the account {@code admin}. */
    Optional<String> adminToken();

    /** What creating the first account in the browser needs. The command {@code serve} generates one unless it is set. */
    Optional<String> setupKey();

    /** Where browsers reach the server, if that is through a proxy: a scheme, a host and perhaps a port. */
    Optional<URI> publicUrl();

    /** How many unfinished runs, tunings and conditionings an account may have. */
    @WithDefault("100")
    int mostQueuedRuns();

    /** The sum of OMs × MPs × simulations that an account's unfinished runs may have left to do. */
    @WithDefault("5000000")
    long mostQueuedTrajectories();

    /** The OpenID Connect provider. Without one, the server contacts nothing. */
    Optional<String> oidcIssuer();

    Optional<String> oidcClientId();

    Optional<String> oidcClientSecret();

    /** What the sign-in page calls the provider. */
    @WithDefault("single sign-on")
    String oidcName();
}
