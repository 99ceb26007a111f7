package org.leadline.service.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.IdentifiedEntity;

@Entity(name = "Account")
@Table(name = "account")
@SuppressWarnings("NullAway.Init")
class AccountEntity extends IdentifiedEntity {
    String username;
    String passwordHash;
    boolean administrator;
    boolean disabled;

    /** Only the name of an author in a project from another server. */
    boolean imported;

    Instant createdAt;

    @Nullable
    String oidcIssuer;

    @Nullable
    String oidcSubject;

    AccountEntity() {}

    AccountEntity(String username, String passwordHash, boolean administrator) {
        this.username = username;
        this.passwordHash = passwordHash;
        this.administrator = administrator;
        this.createdAt = Instant.now();
    }

    void change(boolean isAdministrator, boolean isDisabled) {
        administrator = isAdministrator;
        disabled = isDisabled;
    }

    void changePassword(String hash) {
        passwordHash = hash;
    }

    boolean hasPassword() {
        return oidcSubject == null;
    }

    Account toAccount() {
        return new Account(id, username, administrator, disabled, !hasPassword(), createdAt);
    }

    User toUser() {
        return new User(id, username, administrator);
    }
}
