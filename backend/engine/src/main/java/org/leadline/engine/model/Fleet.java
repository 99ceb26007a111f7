package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Param;

/** A fleet kills F × selectivity × (retention + (1 - retention) × discardMortality) and lands the retained part. */
public record Fleet(
        @Param(label = "Name", help = "Such as longline or trawl.")
        String name,

        @Param(
                label = "Share of the catch",
                help = "In the projection. Left out, it is that of the last year fished.",
                range = "[0, 1]")
        @Nullable
        Uncertain share,

        @Param(
                label = "Selectivity",
                help = "The share of fish that the gear catches.",
                range = "[0, 1]",
                openMse = "V")
        Schedule selectivity,

        @Param(
                label = "Retention",
                help = "The share of caught fish that is landed.",
                range = "[0, 1]",
                fallback = "1",
                openMse = "retA")
        Schedule retention,

        @Param(
                label = "Discard mortality",
                help = "The share of released fish that dies.",
                range = "[0, 1]",
                fallback = "1",
                openMse = "Fdisc")
        Schedule discardMortality,

        @Param(
                label = "Weight in the landings",
                help = "The mean weight of a landed fish. Left out, the stock's weight at the start of the year.",
                unit = "biomass per number",
                range = "[0, 1e9]")
        @Nullable
        Schedule weight,

        @Param(
                label = "Weight in the discards",
                help = "The mean weight of a released fish that dies. Left out, as in the landings.",
                unit = "biomass per number",
                range = "[0, 1e9]")
        @Nullable
        Schedule discardWeight,

        @Param(
                label = "Relative F in reference points",
                help = "Fixes the fleet mix behind MSY in all years. Left out, MSY follows each year's mix.",
                range = "[0, 1000]")
        @Nullable
        Uncertain referenceF) {

    /** A fleet whose fish weigh what the stock's do. */
    public Fleet(
            String name,
            @Nullable Uncertain share,
            Schedule selectivity,
            Schedule retention,
            Schedule discardMortality) {
        this(name, share, selectivity, retention, discardMortality, null, null, null);
    }
}
