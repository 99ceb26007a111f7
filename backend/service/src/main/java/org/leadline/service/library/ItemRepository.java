package org.leadline.service.library;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class ItemRepository implements PanacheRepository<ItemEntity> {
    /** Leaves out the definitions, which can be large. */
    private static final String DESCRIBED = """
            select new org.leadline.service.library.LibraryItem(i.id, i.projectId, i.kind, v.name, v.description,
                i.archived, v.number, v.id, a.username, v.createdAt)
            from Item i join Version v on v.itemId = i.id and v.number = i.latestVersion
                join Account a on a.id = v.authorId
            """;

    List<LibraryItem> describeAll(long projectId, ItemKind kind, boolean archived) {
        return getEntityManager()
                .createQuery(
                        DESCRIBED + "where i.projectId = ?1 and i.kind = ?2 and i.archived = ?3 order by i.id",
                        LibraryItem.class)
                .setParameter(1, projectId)
                .setParameter(2, kind)
                .setParameter(3, archived)
                .getResultList();
    }

    LibraryItem describe(long itemId) {
        return getEntityManager()
                .createQuery(DESCRIBED + "where i.id = ?1", LibraryItem.class)
                .setParameter(1, itemId)
                .getSingleResult();
    }
}
