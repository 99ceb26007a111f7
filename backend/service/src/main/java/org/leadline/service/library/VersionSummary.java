package org.leadline.service.library;

import java.time.Instant;

/**
 * A {@link LibraryVersion} without its definition, which can be large.
 *
 * @param bytes the size of the definition as it is stored
 */
public record VersionSummary(
        long id,
        long itemId,
        long projectId,
        ItemKind kind,
        int number,
        String name,
        String note,
        String author,
        Instant createdAt,
        int bytes) {}
