package org.leadline.service.library;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.leadline.service.support.IdentifiedEntity;

@Entity(name = "Item")
@Table(name = "library_item")
@SuppressWarnings("NullAway.Init")
class ItemEntity extends IdentifiedEntity {
    long projectId;

    @Enumerated(EnumType.STRING)
    ItemKind kind;

    int latestVersion;
    boolean archived;

    ItemEntity() {}

    ItemEntity(long projectId, ItemKind kind) {
        this.projectId = projectId;
        this.kind = kind;
    }

    int nextVersion() {
        latestVersion++;
        return latestVersion;
    }

    void markArchived(boolean value) {
        archived = value;
    }
}
