package org.leadline.engine.conditioning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.model.Index;

/** What a fit assumes beyond the OM and the data. */
public record FitOptions(
        @Param(
                label = "Indices follow",
                help =
                        "A catch rate follows what the fleets can catch. Left out, as the base OM or the data say, or else the whole stock.")
        Index.@Nullable Portion indicesFollow,

        @Param(label = "Indices not to fit", help = "The OM still carries them.", fallback = "[]", maxItems = 30)
        List<String> leaveOut,

        @Param(
                label = "Index error",
                help = "Estimated: each index's CVs are scaled to its residuals, and its autocorrelation is fitted.",
                fallback = "\"estimated\"")
        IndexError indexError,

        @Param(
                label = "Depletion in the first year",
                help = "SSB over unfished SSB. Below 1, the stock starts in a fished equilibrium.",
                range = "[0.05, 1]",
                fallback = "1")
        double initialDepletion,

        @Param(
                label = "Prior on depletion",
                help = "What you believe of the last year's SSB over unfished SSB, where the data cannot tell.")
        @Nullable
        DepletionPrior depletion,

        @Param(
                label = "Selectivity",
                help = "Left out, a logistic curve is estimated where there are age samples and one fleet.")
        @Nullable
        Selectivity selectivity,

        @Param(
                label = "Weight of an age sample",
                help = "The largest effective sample size of a year. 0 leaves the age samples out.",
                unit = "fish",
                range = "[0, 10000]",
                fallback = "50")
        double ageSampleSize,

        @Param(
                label = "Known catchability",
                help = "Fixes an index's q, or gives it a prior. The q of every other index is estimated freely.",
                fallback = "[]",
                maxItems = 30)
        List<Catchability> catchability) {

    /** With every q estimated freely. */
    public FitOptions(
            Index.@Nullable Portion indicesFollow,
            List<String> leaveOut,
            IndexError indexError,
            double initialDepletion,
            @Nullable DepletionPrior depletion,
            @Nullable Selectivity selectivity,
            double ageSampleSize) {
        this(indicesFollow, leaveOut, indexError, initialDepletion, depletion, selectivity, ageSampleSize, List.of());
    }

    public FitOptions with(IndexError error, List<Catchability> known) {
        return new FitOptions(
                indicesFollow, leaveOut, error, initialDepletion, depletion, selectivity, ageSampleSize, known);
    }

    /** Null where the index's q is estimated freely. */
    public @Nullable Catchability catchabilityOf(String index) {
        return catchability.stream()
                .filter(known -> known.index().equals(index))
                .findFirst()
                .orElse(null);
    }

    public record Catchability(
            @Param(label = "Index", help = "Its name in the data.")
            String index,

            @Param(
                    label = "q",
                    help =
                            "The median index for each unit of abundance: 1 for an estimate of biomass in the unit of the catch.",
                    range = "[1e-30, 1e30]")
            double q,

            @Param(label = "CV", help = "Of a lognormal prior around q. 0 fixes q.", range = "[0, 3]", fallback = "0")
            double cv) {}

    public enum IndexError implements Keyed {
        ESTIMATED,
        /** The data's CVs, and the base OM's autocorrelation. */
        GIVEN
    }

    public enum Selectivity implements Keyed {
        /** As the OM has it. */
        GIVEN,
        LOGISTIC,
        DOME
    }

    public record DepletionPrior(
            @Param(label = "Median", help = "0.4 is 40% of the unfished SSB.", range = "[0.01, 1]")
            double median,

            @Param(label = "CV", help = "Of a lognormal distribution.", range = "[0.01, 2]", fallback = "0.3")
            double cv) {}
}
