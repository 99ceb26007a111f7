package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;

/**
 * A fleet kills F × selectivity × (retention + (1 - retention) × discardMortality) and lands the retained part. At its
 * last historical effort, its F in projection year t is the last one × (1 + qIncrease)^t × a lognormal error of mean 1.
 */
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
                help =
                        "The share of caught fish that is landed. At 0 the fleet only discards, and keeps its effort under every MP.",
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
                help = "The mean weight of a landed fish. Left out, the stock's weight at the start of the season.",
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
                help = "Fixes the fleet mix behind the reference points. Left out, it is that of their years.",
                range = "[0, 1000]")
        @Nullable
        Uncertain referenceF,

        @Param(
                label = "Increase in catchability",
                help =
                        "The change in F at constant effort in each projection year: 0.02 is 2%, or a qinc of 2 in openMSE.",
                unit = "per year",
                range = "[-0.2, 0.2]",
                fallback = "0",
                openMse = "qinc")
        Uncertain qIncrease,

        @Param(
                label = "Variability of catchability",
                help = "The standard deviation of log F at constant effort, between projection years.",
                range = "[0, 2]",
                fallback = "0",
                openMse = "qcv")
        Uncertain qCv,

        @Param(
                label = "Area",
                help = "The only one that it fishes. Left out, its effort follows the fish.",
                axes = Axis.AREA)
        @Nullable
        String area,

        @Param(
                label = "Seasonal effort",
                help = "By season, its share of the year's F. Left out, F is even through the year.",
                range = "[0, 1]")
        @Nullable
        Schedule seasonalEffort,

        @Param(label = "Control", help = "What sets its catch in the projection.", fallback = "{\"type\": \"share\"}")
        Control control) {
    /** A fleet that fishes everywhere and all year, for its share of the TAC. */
    public Fleet(
            String name,
            @Nullable Uncertain share,
            Schedule selectivity,
            Schedule retention,
            Schedule discardMortality,
            @Nullable Schedule weight,
            @Nullable Schedule discardWeight,
            @Nullable Uncertain referenceF,
            Uncertain qIncrease,
            Uncertain qCv) {
        this(
                name,
                share,
                selectivity,
                retention,
                discardMortality,
                weight,
                discardWeight,
                referenceF,
                qIncrease,
                qCv,
                null,
                null,
                new Control.ShareOfTac());
    }

    /** A fleet whose catchability is constant. */
    public Fleet(
            String name,
            @Nullable Uncertain share,
            Schedule selectivity,
            Schedule retention,
            Schedule discardMortality,
            @Nullable Schedule weight,
            @Nullable Schedule discardWeight,
            @Nullable Uncertain referenceF) {
        this(
                name,
                share,
                selectivity,
                retention,
                discardMortality,
                weight,
                discardWeight,
                referenceF,
                new Uncertain.Fixed(0),
                new Uncertain.Fixed(0));
    }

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
