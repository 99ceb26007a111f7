package org.leadline.service.library;

import java.time.Instant;

/**
 * An OM, an MP or a set in a project's library, described by its latest version.
 *
 * @param version the latest version's number, counted from 1
 * @param versionId the latest version's id, by which sets and runs refer to it
 */
public record LibraryItem(
        long id,
        long projectId,
        ItemKind kind,
        String name,
        String description,
        boolean archived,
        int version,
        long versionId,
        String updatedBy,
        Instant updatedAt) {}
