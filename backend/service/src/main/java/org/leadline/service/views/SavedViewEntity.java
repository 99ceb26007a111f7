package org.leadline.service.views;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.leadline.service.support.AuthoredEntity;

@Entity(name = "SavedView")
@Table(name = "saved_view")
@SuppressWarnings("NullAway.Init")
class SavedViewEntity extends AuthoredEntity {
    @Embedded
    ViewAddress address;

    @Enumerated(EnumType.STRING)
    SavedView.Kind kind;

    String name;

    SavedViewEntity() {}

    SavedViewEntity(SavedView.Kind kind, String name, ViewAddress address, long authorId) {
        this.kind = kind;
        this.name = name;
        this.address = address;
        this.authorId = authorId;
    }
}
