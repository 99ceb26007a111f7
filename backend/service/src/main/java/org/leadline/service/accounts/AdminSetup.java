package org.leadline.service.accounts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.leadline.service.support.LeadlineConfig;
import org.leadline.service.support.Sql;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Unattended set-up: the account {@code admin} and its token, from the environment. */
@ApplicationScoped
public class AdminSetup {
    private static final Logger LOG = LoggerFactory.getLogger(AdminSetup.class);
    static final String ADMIN = "admin";

    private final LeadlineConfig config;
    private final Accounts accounts;
    private final ApiTokens tokens;
    private final Sql sql;

    AdminSetup(LeadlineConfig config, Accounts accounts, ApiTokens tokens, Sql sql) {
        this.config = config;
        this.accounts = accounts;
        this.tokens = tokens;
        this.sql = sql;
    }

    @Transactional
    void apply(@Observes StartupEvent event) {
        sql.lock("accounts");
        if (config.adminPassword().isPresent() && accounts.needsFirstAccount()) {
            accounts.createFirst(
                    ADMIN, config.adminPassword().get(), config.setupKey().orElse(""));
        }
        config.adminToken()
                .ifPresent(secret -> accounts.find(ADMIN)
                        .ifPresentOrElse(
                                admin -> tokens.adopt(admin, "LEADLINE_ADMIN_TOKEN", secret.strip()),
                                () -> LOG.warn("LEADLINE_ADMIN_TOKEN is ignored, as there is no account admin."
                                        + " LEADLINE_ADMIN_PASSWORD creates it on a server without accounts.")));
    }
}
