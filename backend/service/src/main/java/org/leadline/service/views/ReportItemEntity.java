package org.leadline.service.views;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.leadline.service.support.IdentifiedEntity;

@Entity(name = "ReportItem")
@Table(name = "report_item")
@SuppressWarnings("NullAway.Init")
class ReportItemEntity extends IdentifiedEntity {
    long reportId;
    int position;

    @Embedded
    ViewAddress address;

    String exhibit;
    String caption;

    ReportItemEntity() {}

    ReportItemEntity(long reportId, int position, ViewAddress address, String exhibit, String caption) {
        this.reportId = reportId;
        this.position = position;
        this.address = address;
        this.exhibit = exhibit;
        this.caption = caption;
    }
}
