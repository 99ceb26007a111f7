package org.leadline.service.library;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity(name = "Item")
@Table(name = "library_item")
@SuppressWarnings("NullAway.Init")
class ItemEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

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
