package org.leadline.service.tunings;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tuning as it stood when it was read.
 *
 * @param number what people know it by; it counts within the project
 * @param earlierNumber that of the tuning that it continues or repeats
 * @param procedures the names of the MPs that it tunes
 * @param parameters the paths of what it varies
 * @param metrics those of its targets, its aim and its constraints
 * @param budget the most evaluations of each MP
 * @param answers by MP and target
 * @param failure the cause, when it has failed
 * @param stale whether any of its OMs or sets now has a later version
 */
public record TuningEntry(
        long id,
        long projectId,
        int number,
        String name,
        TuningKind kind,
        TuningStatus status,
        List<String> procedures,
        List<String> parameters,
        List<String> metrics,
        int operatingModels,
        int simulations,
        long seed,
        String engineVersion,
        int budget,
        Work work,
        List<TuningAnswer> answers,
        String note,
        @Nullable String failure,
        boolean stale,
        @Nullable Long continuationOf,
        @Nullable Long repeatOf,
        @Nullable Integer earlierNumber,
        String author,
        Instant createdAt,
        @Nullable Instant finishedAt) {

    /**
     * How far the evaluations are.
     *
     * @param evaluations those of the search that are finished, which count against the budget
     * @param reused how many of these were copied from an identical one
     * @param confirmations finished, on fresh simulations
     * @param completedSimulations of the evaluations under way, out of {@code totalSimulations}
     */
    public record Work(
            int evaluations,
            int reused,
            int confirmations,
            int underWay,
            long completedSimulations,
            long totalSimulations) {}
}
