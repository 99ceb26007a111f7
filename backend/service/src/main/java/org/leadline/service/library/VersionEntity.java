package org.leadline.service.library;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;
import org.leadline.service.support.AuthoredEntity;

@Entity(name = "Version")
@Table(name = "library_version")
@Immutable
@SuppressWarnings("NullAway.Init")
class VersionEntity extends AuthoredEntity {
    long itemId;
    int number;
    String name;
    String description;
    String source;
    String contentHash;
    String note;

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
    }
}
