package org.leadline.service.projects;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.leadline.service.support.AuthoredEntity;

@Entity(name = "Project")
@Table(name = "project")
@SuppressWarnings("NullAway.Init")
class ProjectEntity extends AuthoredEntity {
    String name;
    String description;

    @Nullable
    String runSettings;

    ProjectEntity() {}

    ProjectEntity(String name, String description, long authorId) {
        this.name = name;
        this.description = description;
        this.authorId = authorId;
    }

    void describe(String newName, String newDescription) {
        name = newName;
        description = newDescription;
    }
}
