package org.leadline.engine.procedure;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.model.ReferenceBasis;

/** The steps from a rule's catch, the ABC, to the landings. */
public record Management(
        @Param(
                label = "Largest change",
                help = "As a fraction of the previous ABC: 0.25 is 25%. Left out, there is no limit.",
                range = "[0, 100]",
                pair = {"Down", "Up"},
                single = true,
                openMse = "mc")
        @Nullable
        Pair maxChange,

        @Param(
                label = "Limit the first change too",
                help = "Against the last TAC, else the last catch.",
                fallback = "true")
        boolean limitFirstChange,

        @Param(
                label = "TAC over ABC",
                help = "Below 1, a buffer under the rule's catch.",
                range = "[0, 10]",
                fallback = "1")
        double abcToTac,

        @Param(label = "Cap", help = "The TAC is never set higher.", unit = "biomass", range = "[0, )") @Nullable
        Double cap,

        @Param(
                label = "Attainment",
                help = "The share of the TAC that the fleets set out to land.",
                range = "[0, 10]",
                fallback = "1")
        double attainment,

        @Param(
                label = "The TAC counts",
                help = "The landings, or the landings plus dead discards, as ICCAT's does.",
                fallback = "\"landings\"")
        ReferenceBasis.Yield tacCounts) {
    /** With a TAC that counts the landings. */
    public Management(
            @Nullable Pair maxChange,
            boolean limitFirstChange,
            double abcToTac,
            @Nullable Double cap,
            double attainment) {
        this(maxChange, limitFirstChange, abcToTac, cap, attainment, ReferenceBasis.Yield.LANDINGS);
    }

    double tacFor(double abc) {
        return cap == null ? abc * abcToTac : Math.min(abc * abcToTac, cap);
    }
}
