package org.leadline.service.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.IdentifiedEntity;

@Entity(name = "Token")
@Table(name = "api_token")
@SuppressWarnings("NullAway.Init")
class TokenEntity extends IdentifiedEntity {
    long accountId;
    String name;
    String tokenHash;
    Instant createdAt;

    @Nullable
    Instant revokedAt;

    TokenEntity() {}

    TokenEntity(long accountId, String name, String tokenHash) {
        this.accountId = accountId;
        this.name = name;
        this.tokenHash = tokenHash;
        this.createdAt = Instant.now();
    }

    ApiToken toApiToken() {
        return new ApiToken(id, name, createdAt);
    }
}
