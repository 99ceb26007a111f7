package org.leadline.service.views;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity(name = "ReportItem")
@Table(name = "report_item")
@SuppressWarnings("NullAway.Init")
class ReportItemEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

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
