package org.leadline.service.library;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

@Entity(name = "Version")
@Table(name = "library_version")
@Immutable
@SuppressWarnings("NullAway.Init")
class VersionEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long itemId;
    int number;
    String name;
    String description;
    String source;
    String contentHash;
    String note;
    long authorId;
    Instant createdAt;

    VersionEntity() {}

    VersionEntity(long itemId, int number, CheckedDefinition content, String note, long authorId) {
        this.itemId = itemId;
        this.number = number;
        this.name = content.name();
        this.description = content.description();
        this.source = content.source();
        this.contentHash = content.hash();
        this.note = note;
        this.authorId = authorId;
        this.createdAt = Instant.now();
    }
}
