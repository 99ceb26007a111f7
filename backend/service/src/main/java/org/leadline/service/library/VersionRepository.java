package org.leadline.service.library;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
class VersionRepository implements PanacheRepository<VersionEntity> {
    Optional<VersionEntity> numbered(long itemId, int number) {
        return find("itemId = ?1 and number = ?2", itemId, number).firstResultOptional();
    }

    Optional<VersionEntity> identical(long projectId, ItemKind kind, String contentHash) {
        return find(
                        "select v from Version v join Item i on i.id = v.itemId"
                                + " where i.projectId = ?1 and i.kind = ?2 and v.contentHash = ?3"
                                + " order by i.archived, v.id desc",
                        projectId,
                        kind,
                        contentHash)
                .firstResultOptional();
    }
}
