package org.leadline.service.queue;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How some work stood when it was read.
 *
 * @param completed simulations over all models
 * @param earlier how many of these were complete at {@code startedAt}, which an extension moves
 */
public record WorkState(
        long id,
        WorkStatus status,
        String inputHash,
        String engineVersion,
        Work.Size size,
        long completed,
        long earlier,
        @Nullable String failure,
        long authorId,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {

    /** The columns of its components, from {@code work w}. */
    public static final String COLUMNS =
            "w.id, w.status, w.study_hash, w.engine_version, w.model_count, w.simulations, w.procedure_count, w.completed_simulations,"
                    + " w.earlier_simulations, w.failure, w.author_id, w.created_at, w.started_at, w.finished_at";

    public long total() {
        return (long) size.simulations() * size.models();
    }

    /** At the pace so far; null unless it is running and has results. */
    public @Nullable Double secondsLeft() {
        if (status != WorkStatus.RUNNING || startedAt == null || completed == earlier) {
            return null;
        }
        double elapsed = Math.max(0, Duration.between(startedAt, Instant.now()).toMillis()) / 1000.0;
        return elapsed * (total() - completed) / (completed - earlier);
    }
}
