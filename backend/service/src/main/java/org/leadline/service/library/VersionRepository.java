package org.leadline.service.library;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
class VersionRepository implements PanacheRepository<VersionEntity> {
    private static final String SUMMARIES = """
            select new org.leadline.service.library.VersionSummary(v.id, i.id, i.projectId, i.kind, v.number, v.name,
                v.note, a.username, v.createdAt, octet_length(v.source))
            from Version v
            join Item i on i.id = v.itemId
            join Account a on a.id = v.authorId
            """;

    Optional<VersionSummary> summary(long versionId) {
        return summaries("where v.id = ?1", versionId).stream().findFirst();
    }

    List<VersionSummary> summariesOf(long itemId) {
        return summaries("where i.id = ?1 order by v.number desc", itemId);
    }

    private List<VersionSummary> summaries(String condition, long id) {
        return getEntityManager()
                .createQuery(SUMMARIES + condition, VersionSummary.class)
                .setParameter(1, id)
                .getResultList();
    }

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
