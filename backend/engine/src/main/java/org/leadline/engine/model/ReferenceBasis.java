package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.definition.Words;

/** What the reference points are. Results give them in the place of MSY, FMSY and SSB at MSY, whatever the target. */
public record ReferenceBasis(
        @Param(label = "Target", help = "MSY, a proxy for it, or given values.", fallback = "{\"type\": \"msy\"}")
        Target target,

        @Param(
                label = "Years",
                help =
                        "Their mean biology, selectivity and fleet mix hold for all years. Left out, each year has its own.")
        @Nullable
        YearRange years,

        @Param(
                label = "Dynamic",
                help =
                        "Unfished SSB is what the stock would be with the same recruitment deviations and no fishing. Target SSB and yield follow it.",
                fallback = "false")
        boolean dynamic,

        @Param(
                label = "Refit the curve",
                help =
                        "R0 and steepness apply to the reference biology, as in Stock Synthesis by default. Otherwise the curve stays that of the first year.",
                fallback = "false")
        boolean refitCurve,

        @Param(
                label = "Bycatch fleets",
                help = "Held at the year's F, held at their referenceF, or scaled with the other fleets.",
                fallback = "\"as-fished\"")
        Bycatch bycatch) {
    public static final ReferenceBasis MSY =
            new ReferenceBasis(new Target.Msy(Yield.DEAD_CATCH, false), null, false, false, Bycatch.AS_FISHED);

    public enum Bycatch implements Keyed {
        AS_FISHED,
        FIXED,
        SCALED
    }

    public enum Yield implements Keyed {
        DEAD_CATCH,
        LANDINGS
    }

    /** The F that is aimed at. The stock's equilibrium at that F gives the SSB and the yield. */
    @Tagged
    public sealed interface Target permits Target.Msy, Target.Spr, Target.ShareOfUnfished, Target.F01, Target.Given {
        /** What stands for "MSY" in the names of the reference points, such as SPR40%. */
        String symbol();

        String inWords();

        @Variant(tag = "msy", label = "MSY", help = "The largest equilibrium yield.")
        record Msy(
                @Param(
                        label = "Yield",
                        help = "What is maximised. Results give the dead catch either way.",
                        fallback = "\"dead-catch\"")
                Yield maximises,

                @Param(
                        label = "At the stock's weights",
                        help =
                                "Weighs the dead catch at the stock's weights and not the fleets', as earlier versions of MSEtool do.",
                        fallback = "false")
                boolean stockWeights)
                implements Target, Checked {
            @Override
            public void check(Problems problems) {
                if (stockWeights && maximises == Yield.LANDINGS) {
                    problems.at("stockWeights").add("is for the dead catch, not the landings");
                }
            }

            @Override
            public String symbol() {
                return "MSY";
            }

            @Override
            public String inWords() {
                return maximises == Yield.LANDINGS
                        ? "MSY of the landings"
                        : stockWeights ? "MSY at the stock's weights" : "MSY";
            }
        }

        @Variant(
                tag = "spr",
                label = "Spawners per recruit",
                help = "The F that leaves a share of the unfished spawners per recruit.")
        record Spr(
                @Param(label = "Share", help = "0.4 gives F40%.", range = "(0, 1)", fallback = "0.4")
                double share) implements Target {
            @Override
            public String symbol() {
                return "SPR" + percent(share);
            }

            @Override
            public String inWords() {
                return "a proxy, " + percent(share) + " of the unfished spawners per recruit";
            }
        }

        @Variant(
                tag = "share-of-unfished",
                label = "Share of unfished SSB",
                help = "The F that leaves a share of the unfished SSB.")
        record ShareOfUnfished(
                @Param(label = "Share", help = "0.4 gives B40%.", range = "(0, 1)", fallback = "0.4")
                double share) implements Target {
            @Override
            public String symbol() {
                return "B" + percent(share);
            }

            @Override
            public String inWords() {
                return "a proxy, " + percent(share) + " of the unfished SSB";
            }
        }

        @Variant(
                tag = "f0.1",
                label = "F0.1",
                help = "The F at which yield per recruit rises a tenth as fast as at an F of 0.")
        record F01() implements Target {
            @Override
            public String symbol() {
                return "F0.1";
            }

            @Override
            public String inWords() {
                return "a proxy, F0.1";
            }
        }

        @Variant(
                tag = "given",
                label = "Given values",
                help = "Such as ICES's. What is left out follows from the equilibrium.")
        record Given(
                @Param(label = "SSB", help = "Such as MSY Btrigger or Blim.", unit = "biomass", range = "(0, )")
                @Nullable
                Uncertain ssb,

                @Param(
                        label = "F",
                        help = "The largest over the ages, as results report F. An Fbar must be converted.",
                        unit = "per year",
                        range = "(0, 5]")
                @Nullable
                Uncertain f,

                @Param(label = "Yield", help = "Dead catch.", unit = "biomass", range = "(0, )") @Nullable
                Uncertain deadCatch)
                implements Target, Checked {
            @Override
            public String symbol() {
                return "ref";
            }

            @Override
            public String inWords() {
                return ssb == null ? "a given F" : f == null ? "a given SSB" : "given values";
            }

            @Override
            public void check(Problems problems) {
                if (ssb == null && f == null) {
                    problems.at("ssb").add("is required, unless f is given");
                }
            }
        }

        private static String percent(double share) {
            return Words.brief(100 * share) + "%";
        }
    }

    /** For captions, such as "MSY, from each year's biology and fleets". */
    public String inWords() {
        return target.inWords() + ", from "
                + (years == null
                        ? "each year's biology and fleets"
                        : "the reference biology and fleets of " + years.inWords())
                + (dynamic ? ", scaled to the stock without fishing" : "");
    }
}
