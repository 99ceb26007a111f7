package org.leadline.service.runs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.leadline.service.queue.WorkStatus;

/**
 * A run as it stood when it was read.
 *
 * @param number what people know it by; it counts within the project
 * @param simulations for each OM
 * @param completedSimulations over all OMs, out of {@code totalSimulations}
 * @param secondsLeft at the pace so far; null unless it is running and has results
 * @param failure the cause, when it has failed
 * @param repeatOf the run that this one repeats
 */
public record Run(
        long id,
        long projectId,
        int number,
        String name,
        WorkStatus status,
        int operatingModels,
        int procedures,
        int simulations,
        long seed,
        String engineVersion,
        String studyHash,
        long completedSimulations,
        long totalSimulations,
        @Nullable Double secondsLeft,
        @Nullable String failure,
        @Nullable Long repeatOf,
        @Nullable Integer repeatOfNumber,
        String author,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt) {

    /** From 0 to 1. */
    public double progress() {
        return (double) completedSimulations / totalSimulations;
    }
}
