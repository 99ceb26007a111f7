package org.leadline.service.views;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.leadline.service.support.AuthoredEntity;

@Entity(name = "Report")
@Table(name = "report")
@SuppressWarnings("NullAway.Init")
class ReportEntity extends AuthoredEntity {
    long projectId;
    String title;
    String introduction = "";
    boolean archived;

    ReportEntity() {}

    ReportEntity(long projectId, String title, long authorId) {
        this.projectId = projectId;
        this.title = title;
        this.authorId = authorId;
    }
}
