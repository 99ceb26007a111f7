package org.leadline.service.advice;

import org.jspecify.annotations.Nullable;

/**
 * The data to advise on. What is null takes the default of the {@code advise} command.
 *
 * @param year the advice year
 * @param lastTac that of the year before
 * @param lastHistoricalYear where calibration windows end
 */
public record AdviceRequest(
        @Nullable Long dataVersionId,
        @Nullable Integer year,
        @Nullable Double lastTac,
        @Nullable Integer lastHistoricalYear) {}
