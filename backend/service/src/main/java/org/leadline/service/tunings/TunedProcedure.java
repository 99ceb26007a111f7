package org.leadline.service.tunings;

import org.jspecify.annotations.Nullable;

/**
 * The link from an MP version to the tuning that it was saved from.
 *
 * @param version the version's number within its item
 * @param answer the position of the tuning's answer; null for an evaluation that was picked
 * @param status that answer's, which need not be a success
 * @param stale whether any OM or set that it was tuned on now has a later version
 */
public record TunedProcedure(
        long itemId,
        long versionId,
        int version,
        String name,
        long tuningId,
        int tuningNumber,
        String tuningName,
        long evaluationId,
        @Nullable Integer answer,
        @Nullable TuningStatus status,
        boolean stale) {}
