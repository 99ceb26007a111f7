package org.leadline.service.accounts;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.Locale;
import java.util.Optional;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.TextChecks;

@ApplicationScoped
class AccountRepository implements PanacheRepository<AccountEntity> {
    Optional<AccountEntity> named(String username) {
        return TextChecks.storable(username)
                ? find("imported = false and username = ?1", username.strip().toLowerCase(Locale.ROOT))
                        .firstResultOptional()
                : Optional.empty();
    }

    AccountEntity existing(long id) {
        return findByIdOptional(id)
                .filter(account -> !account.imported)
                .orElseThrow(() -> RefusedException.notFound("account", id));
    }

    /** A row is written whole, so two changes of one account must take turns. */
    AccountEntity locked(long id) {
        AccountEntity account = existing(id);
        getEntityManager().refresh(account, LockModeType.PESSIMISTIC_WRITE);
        return account;
    }
}
