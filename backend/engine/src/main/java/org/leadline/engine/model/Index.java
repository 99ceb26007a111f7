package org.leadline.engine.model;

import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;

/** An index of abundance, I = q B^hyperstability times lognormal AR(1) error of mean 1. */
public record Index(
        @Param(label = "Name", help = "MPs choose indices by name.")
        String name,

        @Param(label = "Tracks", help = "The part of the stock that the index follows.", fallback = "\"biomass\"")
        Tracks tracks,

        @Param(label = "Counts", help = "Whether the index is in weight or in numbers.", fallback = "\"weight\"")
        Measure units,

        @Param(label = "CV", help = "Of the observation error.", range = "[0, 3]", openMse = "Iobs")
        Uncertain cv,

        @ParamOf(Implementation.class) Uncertain autocorrelation,

        @Param(
                label = "Hyperstability",
                help = "Below 1, the index falls more slowly than the stock.",
                range = "(0, 10]",
                fallback = "1",
                openMse = "beta")
        Uncertain hyperstability,

        @Param(
                label = "Catchability",
                help = "q. Left out, it is fitted to the real observations, or else gives a historical mean of 1.",
                range = "(0, )")
        @Nullable
        Uncertain q,

        @Param(
                label = "Drift in catchability",
                help = "The change in the index's q in each projection year: 0.01 is 1%. It leaves F as it is.",
                unit = "per year",
                range = "[-0.5, 0.5]",
                fallback = "0")
        Uncertain qDrift,

        @Param(
                label = "Timing",
                help = "0 is the start of the year and 1 its end.",
                unit = "years",
                range = "[0, 1]",
                fallback = "0")
        Uncertain timing,

        @Param(label = "First year", help = "Left out, the first year of the history.", range = Years.RANGE) @Nullable
        Integer firstYear,

        @Param(label = "Last year", help = "Left out, the index goes on.", range = Years.RANGE) @Nullable
        Integer lastYear,

        @Param(
                label = "Taken every",
                help = "Counted from its first year, or else from the last historical year.",
                unit = "years",
                range = "[1, 50]",
                fallback = "1")
        int every,

        @Param(
                label = "Comes from the fishery",
                help = "A catch rate has no value in a year without fishing.",
                fallback = "false")
        boolean cpue,

        @Param(
                label = "Real observations",
                help = "Where given, MPs see these and no other historical values.",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> observed,

        @Param(
                label = "Area",
                help = "The only one that it covers. Left out, that of the fleet that it tracks, or else all.",
                axes = Axis.AREA)
        @Nullable
        String area)
        implements Checked {
    /** An index with no area of its own. */
    public Index(
            String name,
            Tracks tracks,
            Measure units,
            Uncertain cv,
            Uncertain autocorrelation,
            Uncertain hyperstability,
            @Nullable Uncertain q,
            Uncertain qDrift,
            Uncertain timing,
            @Nullable Integer firstYear,
            @Nullable Integer lastYear,
            int every,
            boolean cpue,
            NavigableMap<Integer, Double> observed) {
        this(
                name,
                tracks,
                units,
                cv,
                autocorrelation,
                hyperstability,
                q,
                qDrift,
                timing,
                firstYear,
                lastYear,
                every,
                cpue,
                observed,
                null);
    }

    public sealed interface Tracks permits Portion, Survey, OfFleet {}

    @Variant(label = "A biomass")
    public enum Portion implements Tracks, Keyed {
        BIOMASS("biomass", "The whole stock"),
        SSB("ssb", "The spawning stock"),
        VULNERABLE("vulnerable", "What the fleets can catch");

        private final String key;
        private final String label;

        Portion(String key, String label) {
            this.key = key;
            this.label = label;
        }

        @Override
        public String key() {
            return key;
        }

        @Override
        public String label() {
            return label;
        }
    }

    @Variant(label = "A survey's selectivity")
    public record Survey(
            @Param(label = "Selectivity", help = "The share of fish that the survey sees.", range = "[0, 1]")
            Schedule selectivity,

            @Param(
                    label = "Weight in the survey",
                    help = "The mean weight of a fish seen. Left out, the stock's weight at the start of the year.",
                    unit = "biomass per number",
                    range = "[0, 1e9]")
            @Nullable
            Schedule weight)
            implements Tracks {

        /** A survey whose fish weigh what the stock's do. */
        public Survey(Schedule selectivity) {
            this(selectivity, null);
        }
    }

    @Variant(label = "One fleet's selectivity")
    public record OfFleet(
            @Param(label = "Fleet", help = "The fleet whose vulnerable biomass the index follows.", axes = Axis.FLEET)
            String fleet)
            implements Tracks {}

    public enum Measure implements Keyed {
        WEIGHT,
        NUMBERS
    }

    @Override
    public void check(Problems problems) {
        if (firstYear != null && lastYear != null && lastYear < firstYear) {
            problems.at("lastYear").add("must be " + firstYear + " or later");
        }
    }
}
