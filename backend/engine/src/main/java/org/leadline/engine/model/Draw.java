package org.leadline.engine.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;

/** One draw of a posterior or a bootstrap: what a simulation has in place of the OM's own. What is left out is the OM's. */
public record Draw(
        @Param(
                label = "Numbers at age",
                help = "By sex and year, at the start of the year. They replace all that the history gives.",
                unit = "numbers",
                range = "[0, )",
                fallback = "{}",
                axes = {Axis.SEX, Axis.YEAR, Axis.AGE})
        Map<String, NavigableMap<Integer, List<Double>>> numbers,

        @Param(
                label = "Fishing mortality",
                help = "By fleet and historical year, where the history gives F.",
                unit = "per year",
                range = "[0, 20]",
                fallback = "{}",
                axes = {Axis.FLEET, Axis.HISTORICAL_YEAR})
        Map<String, List<Double>> f,

        @Param(
                label = "Natural mortality",
                help = "By sex.",
                unit = "per year",
                range = "[0.001, 10]",
                fallback = "{}",
                axes = Axis.SEX)
        Map<String, Schedule> naturalMortality,

        @Param(
                label = "Weight",
                help = "By sex.",
                unit = "biomass per number",
                range = "[0, 1e9]",
                fallback = "{}",
                axes = Axis.SEX)
        Map<String, Schedule> weight,

        @Param(label = "Maturity", help = "By sex.", range = "[0, 1]", fallback = "{}", axes = Axis.SEX)
        Map<String, Schedule> maturity,

        @Param(label = "Selectivity", help = "By fleet.", range = "[0, 1]", fallback = "{}", axes = Axis.FLEET)
        Map<String, Schedule> selectivity,

        @Param(label = "Retention", help = "By fleet.", range = "[0, 1]", fallback = "{}", axes = Axis.FLEET)
        Map<String, Schedule> retention,

        @Param(
                label = "Recruitment deviations",
                help = "Multiply a year's expected recruits.",
                range = "[0, 1000]",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> multipliers,

        @Param(
                label = "Errors of the indices",
                help = "By index and year, observed over true.",
                range = "[0, 1000]",
                fallback = "{}",
                axes = {Axis.INDEX, Axis.YEAR})
        Map<String, NavigableMap<Integer, Double>> indexErrors,

        @Param(
                label = "Errors of the catch",
                help = "By year, reported over true, before any bias.",
                range = "[0, 1000]",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> catchErrors,

        @Param(
                label = "Cohorts over the estimates",
                help =
                        "By year of recruitment. They multiply an assessment's numbers, and F changes to keep the catches.",
                range = "(0, 1000]",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> cohortFactors,

        @Param(
                label = "SSB over the estimates",
                help =
                        "By year. An assessment's numbers beyond the first age are scaled to it, and F changes to keep the catches.",
                range = "(0, 1000]",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> ssbFactors,

        @Param(
                label = "Fecundity",
                help = "By sex, where it has one of its own.",
                range = "[0, 1e12]",
                fallback = "{}",
                axes = Axis.SEX)
        Map<String, Schedule> fecundity,

        @Param(
                label = "Weight in the landings",
                help = "By fleet, where it has one of its own.",
                unit = "biomass per number",
                range = "[0, 1e9]",
                fallback = "{}",
                axes = Axis.FLEET)
        Map<String, Schedule> landedWeight,

        @Param(label = "Discard mortality", help = "By fleet.", range = "[0, 1]", fallback = "{}", axes = Axis.FLEET)
        Map<String, Schedule> discardMortality,

        @Param(
                label = "Errors of implementation",
                help = "By projection year, taken over allowed, before any bias.",
                range = "[0, 1000]",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> implementationErrors,

        @Param(
                label = "Errors of effort",
                help = "They take the place of those where effort is advised or limited.",
                range = "[0, 1000]",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> effortErrors,

        @Param(
                label = "Variation of catchability",
                help = "By fleet and projection year. It multiplies F at constant effort.",
                range = "[0, 1000]",
                fallback = "{}",
                axes = {Axis.FLEET, Axis.YEAR})
        Map<String, NavigableMap<Integer, Double>> catchability) {
    public static final int MOST = 5000;
    public static final Draw NONE = new Draw(
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            Collections.emptyNavigableMap(),
            Map.of(),
            Collections.emptyNavigableMap(),
            Collections.emptyNavigableMap(),
            Collections.emptyNavigableMap(),
            Map.of(),
            Map.of(),
            Map.of(),
            Collections.emptyNavigableMap(),
            Collections.emptyNavigableMap(),
            Map.of());

    /** Whether it scales an assessment's numbers. */
    public boolean scalesEstimates() {
        return !cohortFactors.isEmpty() || !ssbFactors.isEmpty();
    }

    public Stream<Schedule> schedules() {
        return Stream.of(
                        naturalMortality,
                        weight,
                        maturity,
                        selectivity,
                        retention,
                        fecundity,
                        landedWeight,
                        discardMortality)
                .flatMap(byName -> byName.values().stream());
    }

    /** Without the deviations and errors after a year, so that a simulation draws its own. */
    Draw until(int year) {
        return new Draw(
                numbers,
                f,
                naturalMortality,
                weight,
                maturity,
                selectivity,
                retention,
                multipliers.headMap(year, true),
                until(year, indexErrors),
                catchErrors.headMap(year, true),
                cohortFactors,
                ssbFactors,
                fecundity,
                landedWeight,
                discardMortality,
                NONE.implementationErrors,
                NONE.effortErrors,
                NONE.catchability);
    }

    private static Map<String, NavigableMap<Integer, Double>> until(
            int year, Map<String, NavigableMap<Integer, Double>> byName) {
        Map<String, NavigableMap<Integer, Double>> earlier = new HashMap<>();
        byName.forEach((name, byYear) -> earlier.put(name, byYear.headMap(year, true)));
        return earlier;
    }
}
