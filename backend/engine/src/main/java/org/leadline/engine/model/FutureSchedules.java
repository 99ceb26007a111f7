package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;

/** Where the projection's schedules come from. What is left out follows its own schedule, whose last block holds. */
public record FutureSchedules(
        @Param(label = "Biology", help = "Mortality, weight, maturity, fecundity, settlement and movement.") @Nullable
        Source biology,

        @Param(
                label = "Selectivity",
                help = "Also the fleets' retention, discard mortality, weights and seasonal effort.")
        @Nullable
        Source selectivity) {
    public static final FutureSchedules AS_SCHEDULED = new FutureSchedules(null, null);

    public record Source(
            @Param(
                    label = "Method",
                    help = "The mean of the years, or in each year one of them, drawn at random.",
                    fallback = "\"mean\"")
            Method method,

            @Param(label = "Years", help = "Historical years.")
            YearRange years) {}

    public enum Method implements Keyed {
        MEAN,
        RESAMPLE
    }
}
