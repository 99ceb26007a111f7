package org.leadline.engine.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;

/** What happened up to the last historical year. */
@Tagged
public sealed interface History
        permits History.Catches, History.FishingMortality, History.Depletion, History.Estimates, History.Conditioned {
    /** Numbers at age by sex in the first year; where empty, the stock starts unfished. */
    Map<String, List<Double>> initialNumbers();

    String INITIAL = "At the start of the first year, its recruits included. Left out, the stock starts unfished.";
    String CATCH = "By fleet, for each historical year. For a fleet that only discards, its dead discards.";
    String F = "Multiplies each fleet's selectivity.";

    @Variant(tag = "catch", label = "Catches", help = "Each fleet lands the given catch.")
    record Catches(
            @Param(
                    key = "catch",
                    label = "Landings",
                    help = CATCH,
                    unit = "biomass",
                    range = "[0, )",
                    axes = {Axis.FLEET, Axis.HISTORICAL_YEAR})
            Map<String, List<Double>> landings,

            @Param(
                    label = "Initial numbers",
                    help = INITIAL,
                    unit = "numbers",
                    range = "[0, )",
                    fallback = "{}",
                    axes = {Axis.SEX, Axis.AGE})
            Map<String, List<Double>> initialNumbers)
            implements History {}

    @Variant(tag = "fishing-mortality", label = "Fishing mortality", help = "Each fleet fishes at the given rate.")
    record FishingMortality(
            @Param(
                    label = "Fishing mortality",
                    help = F,
                    unit = "per year",
                    range = "[0, 20]",
                    axes = {Axis.FLEET, Axis.HISTORICAL_YEAR},
                    openMse = "Find")
            Map<String, List<Double>> f,

            @ParamOf(Catches.class) Map<String, List<Double>> initialNumbers)
            implements History {}

    @Variant(
            tag = "depletion",
            label = "Effort trend and depletion",
            help = "The trend is scaled until the stock ends at the given depletion.")
    record Depletion(
            @Param(
                    label = "Depletion",
                    help = "SSB in the last historical year over unfished SSB. Above 1, it takes strong recruitment.",
                    range = "(0, 3]",
                    openMse = "D")
            Uncertain depletion,

            @Param(
                    label = "Relative effort",
                    help = "Joined by straight lines, and flat beyond the ends.",
                    range = "[0, )",
                    axes = Axis.YEAR,
                    minItems = 1,
                    openMse = "EffYears, EffLower, EffUpper")
            NavigableMap<Integer, Uncertain> effort,

            @Param(
                    label = "CV of effort",
                    help = "Independent lognormal noise in each year.",
                    range = "[0, 2]",
                    fallback = "0",
                    openMse = "Esd")
            Uncertain effortCv,

            @ParamOf(Catches.class) Map<String, List<Double>> initialNumbers)
            implements History {}

    @Variant(
            tag = "assessment",
            label = "An assessment's estimates",
            help = "Numbers at age are set to the estimates in each year that has them.")
    record Estimates(
            @Param(
                    label = "Numbers at age",
                    help = "By sex and year, at the start of the year.",
                    unit = "numbers",
                    range = "[0, )",
                    axes = {Axis.SEX, Axis.YEAR, Axis.AGE},
                    minItems = 1)
            Map<String, NavigableMap<Integer, List<Double>>> numbers,

            @Param(
                    label = "Fishing mortality",
                    help = F,
                    unit = "per year",
                    range = "[0, 20]",
                    axes = {Axis.FLEET, Axis.HISTORICAL_YEAR})
            Map<String, List<Double>> f)
            implements History {
        @Override
        public Map<String, List<Double>> initialNumbers() {
            return Map.of();
        }
    }

    @Variant(
            tag = "conditioned",
            label = "Conditioned on data",
            help = "Written by conditioning. Each simulation lands the catches with its own draw of the estimates.")
    record Conditioned(
            @ParamOf(Catches.class) Map<String, List<Double>> landings,

            @Param(
                    label = "Initial numbers",
                    help = "Those of the best fit; a draw scales them with R0. Left out, the stock starts unfished.",
                    unit = "numbers",
                    range = "[0, )",
                    fallback = "{}",
                    axes = {Axis.SEX, Axis.AGE})
            Map<String, List<Double>> initialNumbers,

            @Param(
                    label = "Fitted SSB",
                    help = "That of the best fit in the last historical year.",
                    unit = "biomass",
                    range = "(0, )")
            double lastSsb,

            @Param(
                    label = "Fitted selectivity parameters",
                    help = "Of the first fleet: 2 for a logistic curve and 3 for a dome.",
                    range = "[0, 3]",
                    fallback = "0")
            int selectivityParameters,

            @Param(
                    label = "Estimation uncertainty",
                    help = "The Cholesky factor of the estimates' covariance, row by row up to the diagonal."
                            + " Left out, every simulation has the best fit.",
                    range = "[-100, 100]",
                    fallback = "[]",
                    maxItems = 100_000)
            List<Double> uncertainty,

            @Param(
                    label = "Weights for catchability",
                    help = "By index and year, the weight of each real observation in its fitted q.",
                    fallback = "{}",
                    axes = {Axis.INDEX, Axis.YEAR})
            Map<String, NavigableMap<Integer, Double>> catchabilityWeights,

            @Param(
                    label = "Priors on catchability",
                    help = "By index, where its q was fixed or had a prior.",
                    fallback = "{}",
                    axes = Axis.INDEX)
            Map<String, CatchabilityPrior> catchabilityPriors)
            implements History {

        /** With every q fitted freely. */
        public Conditioned(
                Map<String, List<Double>> landings,
                Map<String, List<Double>> initialNumbers,
                double lastSsb,
                int selectivityParameters,
                List<Double> uncertainty,
                Map<String, NavigableMap<Integer, Double>> catchabilityWeights) {
            this(landings, initialNumbers, lastSsb, selectivityParameters, uncertainty, catchabilityWeights, Map.of());
        }

        /** The rows of the factor: log SSB, then the selectivity parameters, then the log deviations from the second year. */
        public int drawnQuantities() {
            return (int) Math.sqrt(2.0 * uncertainty.size());
        }
    }

    /** In each simulation, log q is the weighted mean of the prior's and of what the real observations give. */
    record CatchabilityPrior(
            @Param(label = "q", help = "The median index for each unit of abundance.", range = "(0, )")
            double q,

            @Param(label = "Weight", help = "Against the real observations. 1 fixes q.", range = "[0, 1]")
            double weight) {}

    /** The numbers at age that this history fixes for a sex in a year, if any. */
    default @Nullable List<Double> numbersIn(String sex, int year, Years years) {
        if (this instanceof Estimates estimates) {
            return estimates
                    .numbers()
                    .getOrDefault(sex, Collections.emptyNavigableMap())
                    .get(year);
        }
        return year == years.first() ? initialNumbers().get(sex) : null;
    }
}
