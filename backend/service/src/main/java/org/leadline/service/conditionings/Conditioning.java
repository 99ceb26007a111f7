package org.leadline.service.conditionings;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.leadline.service.library.ItemKind;
import org.leadline.service.queue.WorkStatus;

/**
 * A conditioning as it stood when it was read.
 *
 * @param number what people know it by; it counts within the project
 * @param status {@code completed} says that every cell was fitted, not that every fit converged
 * @param failure the cause, when a job has failed
 * @param unit of the catches; empty where the data give none
 * @param base null where a life history was given
 * @param saved the set, or the only OM, that its fits were saved as; null until then
 */
public record Conditioning(
        long id,
        long projectId,
        int number,
        String name,
        WorkStatus status,
        int cells,
        int fittedCells,
        int convergedCells,
        @Nullable String failure,
        String engineVersion,
        Item data,
        String unit,
        @Nullable Item base,
        @Nullable Item saved,
        String author,
        Instant createdAt,
        @Nullable Instant finishedAt) {

    /** One version of a library item. */
    public record Item(ItemKind kind, long itemId, long versionId, int version, String name) {}
}
