package org.leadline.service.views;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class ReportItemRepository implements PanacheRepository<ReportItemEntity> {
    List<ReportItemEntity> of(long reportId) {
        return list("reportId = ?1 order by position", reportId);
    }
}
