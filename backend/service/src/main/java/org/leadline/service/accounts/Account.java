package org.leadline.service.accounts;

import java.time.Instant;

/**
 * An account, as administrators see it.
 *
 * @param singleSignOn whether it signs in through the OpenID Connect provider, and so has no password
 */
public record Account(
        long id, String username, boolean administrator, boolean disabled, boolean singleSignOn, Instant createdAt) {}
