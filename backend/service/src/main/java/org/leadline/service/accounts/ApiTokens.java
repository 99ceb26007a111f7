package org.leadline.service.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.leadline.service.audit.AuditTrail;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Secrets;
import org.leadline.service.support.TextChecks;
import org.leadline.worker.messaging.ContentHash;

/** A user's own API tokens. */
@ApplicationScoped
@Transactional
public class ApiTokens {
    private final TokenRepository tokens;
    private final AccountRepository accounts;
    private final Logins logins;
    private final AuditTrail trail;

    ApiTokens(TokenRepository tokens, AccountRepository accounts, Logins logins, AuditTrail trail) {
        this.trail = trail;
        this.logins = logins;
        this.tokens = tokens;
        this.accounts = accounts;
    }

    public IssuedToken create(User user, String name) {
        logins.requireActive(user);
        String secret = "leadline_" + Secrets.generate();
        var token = new TokenEntity(user.id(), TextChecks.name("name", name), ContentHash.of(secret));
        tokens.persist(token);
        trail.recordForServer(user.id(), "created the API token " + AuditTrail.quote(token.name));
        return new IssuedToken(token.toApiToken(), secret);
    }

    /** The tokens that still work, newest first. */
    public List<ApiToken> list(User user) {
        logins.requireActive(user);
        return tokens.list("accountId = ?1 and revokedAt is null order by id desc", user.id()).stream()
                .map(TokenEntity::toApiToken)
                .toList();
    }

    public void revoke(User user, long tokenId) {
        logins.requireActive(user);
        int revoked = tokens.update(
                "revokedAt = ?1 where id = ?2 and accountId = ?3 and revokedAt is null",
                Instant.now(),
                tokenId,
                user.id());
        if (revoked == 0) {
            throw RefusedException.notFound("token", tokenId);
        }
        trail.recordForServer(user.id(), "revoked the API token " + AuditTrail.quote(tokens.findById(tokenId).name));
    }

    public Optional<User> authenticate(String secret) {
        return tokens.withSecret(secret)
                .filter(token -> token.revokedAt == null)
                .map(token -> accounts.findById(token.accountId))
                .filter(account -> !account.disabled)
                .map(AccountEntity::toUser);
    }

    /** Gives the user a secret that an operator chose. One that was revoked stays revoked. */
    void adopt(User user, String name, String secret) {
        if (tokens.withSecret(secret).isEmpty()) {
            tokens.persist(new TokenEntity(user.id(), name, ContentHash.of(secret)));
        }
    }
}
