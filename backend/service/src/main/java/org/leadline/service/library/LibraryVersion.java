package org.leadline.service.library;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/**
 * One saved state of a library item. It never changes.
 *
 * @param number counted from 1 within the item
 * @param note what its author said of the change
 * @param definition the JSON that was saved; the caller's own copy
 */
public record LibraryVersion(
        long id,
        long itemId,
        long projectId,
        ItemKind kind,
        int number,
        String name,
        String note,
        String contentHash,
        String author,
        Instant createdAt,
        JsonNode definition) {}
