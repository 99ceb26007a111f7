package org.leadline.service.views;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity(name = "Report")
@Table(name = "report")
@SuppressWarnings("NullAway.Init")
class ReportEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    long projectId;
    String title;
    String introduction = "";
    boolean archived;
    long authorId;
    Instant createdAt;

    ReportEntity() {}

    ReportEntity(long projectId, String title, long authorId) {
        this.projectId = projectId;
        this.title = title;
        this.authorId = authorId;
        this.createdAt = Instant.now();
    }
}
