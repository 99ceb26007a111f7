package org.leadline.service.views;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity(name = "SavedView")
@Table(name = "saved_view")
@SuppressWarnings("NullAway.Init")
class SavedViewEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    @Embedded
    ViewAddress address;

    @Enumerated(EnumType.STRING)
    SavedView.Kind kind;

    String name;
    long authorId;
    Instant createdAt;

    SavedViewEntity() {}

    SavedViewEntity(SavedView.Kind kind, String name, ViewAddress address, long authorId) {
        this.kind = kind;
        this.name = name;
        this.address = address;
        this.authorId = authorId;
        this.createdAt = Instant.now();
    }
}
