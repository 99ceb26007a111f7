package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;
import org.leadline.formats.synthesis.Timeline.Step;

/**
 * What a female adds to SSB when she spawns. Some versions list zeros for it, or the values of another year or growth
 * curve than the one that they used. Where the listed values do not give a year's SSB, an earlier year's and the benchmarks' are tried, and for the forecast means of the last years.
 */
final class Fecundity {
    private static final double SAME = 1e-3;
    private static final int LONGEST_MEAN = 10;

    private final AssessmentDimensions structure;
    private final Timeline time;
    private final ReportedYears series;
    private final EndYearBiology endYear;
    private final BiologyAtAge life;
    private final YearRows rows;
    private final int season;
    private final Map<Integer, Map<Morph, double[]>> byYear = new HashMap<>();
    private int replacedYears;

    Fecundity(
            ReportFile report,
            AssessmentDimensions structure,
            ReportedYears series,
            EndYearBiology endYear,
            BiologyAtAge life) {
        this.structure = structure;
        this.series = series;
        this.endYear = endYear;
        this.life = life;
        time = structure.time;
        rows = structure.byAge(
                report.section("AGE_SELEX").table("Morph"), table -> new int[] {0, table.column("Morph")});
        season = series.spawningSeason();
        IntStream.of(time.benchmarkYear(), time.virginYear(), time.firstYear)
                .forEach(year -> byYear.put(year, listed(year)));
        // Where fish spawn within a season, its catch would blur the comparison with SSB.
        double unfished = ssbRatio(of(time.virginYear()), time.virginYear());
        double month = report.section("DEFINITIONS").value("Spawn_month");
        boolean comparable = Double.isNaN(month)
                ? Math.abs(unfished - 1) < SAME
                : Math.abs((month - 1) / 12 - time.start(season)) < SAME;
        for (int year = time.firstYear + 1; year <= series.horizon; year++) {
            byYear.put(year, choose(year, unfished, comparable));
        }
    }

    private Map<Morph, double[]> choose(int year, double unfished, boolean comparable) {
        ToDoubleFunction<Map<Morph, double[]>> miss = values -> Math.abs(ssbRatio(values, year) / unfished - 1);
        Map<Morph, double[]> listed = listed(year);
        if (!(miss.applyAsDouble(listed) > (comparable ? SAME : 1 - SAME))) {
            return listed;
        }
        if (!comparable) {
            replacedYears++;
            return atWeightsOf(year, year - 1);
        }
        List<Map<Morph, double[]>> candidates = new ArrayList<>(List.of(listed));
        for (int other : new int[] {year - 1, time.firstYear, time.benchmarkYear()}) {
            candidates.add(of(other));
            candidates.add(atWeightsOf(year, other));
        }
        for (int years = 2; year == time.lastYear + 1 && years <= Math.min(LONGEST_MEAN, time.years()); years++) {
            candidates.add(meanOfLast(years));
        }
        Map<Morph, double[]> best = Collections.min(candidates, Comparator.comparingDouble(miss));
        replacedYears += best.equals(listed) ? 0 : 1;
        return best;
    }

    /** By the OM's ages. */
    double[] in(int sex, int year) {
        return structure.mean(
                sex,
                AssessmentDimensions.ALL_AREAS,
                year,
                season,
                (morph, step) -> Objects.requireNonNull(of(year).get(morph)));
    }

    int replacedYears() {
        return replacedYears;
    }

    /** The share of females that is mature in the last year; null where the report does not say. */
    double @Nullable [] maturity(int sex) {
        Morph female = structure.morphsOf(sex).get(0);
        double[] byLength = endYear.byAge(
                "Len_Mat", female, time.step(time.lastYear, season).season());
        double[] byAge = endYear.byAge(
                "Age_Mat", female, time.step(time.lastYear, season).season());
        if (byLength == null || byAge == null) {
            return null;
        }
        double[] mature = Vectors.of(byAge.length, age -> byLength[age] * byAge[age]);
        return structure.mean(sex, AssessmentDimensions.ALL_AREAS, time.virginYear(), season, (morph, step) -> mature);
    }

    private Map<Morph, double[]> of(int year) {
        return Objects.requireNonNull(byYear.get(year));
    }

    private Map<Morph, double[]> listed(int year) {
        Step step = time.step(year, season);
        return ofFemales(morph -> {
            double[] given = rows.in("Fecund " + morph.id(), step.year());
            return BiologyAtAge.required(
                    given != null ? given : endYear.byAge("Mat*Fecund", morph, step.season()),
                    "AGE_SELEX",
                    "the fecundity",
                    morph);
        });
    }

    /** An earlier year's fecundity per weight, times a year's weights. */
    private Map<Morph, double[]> atWeightsOf(int year, int earlier) {
        return ofFemales(morph -> {
            double[] eggs = Objects.requireNonNull(of(earlier).get(morph));
            double[] then = life.weight(morph, time.step(earlier, season));
            double[] now = life.weight(morph, time.step(year, season));
            return Vectors.of(eggs.length, age -> then[age] > 0 ? eggs[age] * now[age] / then[age] : 0);
        });
    }

    private Map<Morph, double[]> meanOfLast(int years) {
        return ofFemales(morph -> Vectors.of(
                structure.reportAges,
                age -> Vectors.mean(Vectors.over(
                        time.lastYear - years + 1,
                        time.lastYear,
                        year -> Objects.requireNonNull(of(year).get(morph))[age]))));
    }

    private Map<Morph, double[]> ofFemales(Function<Morph, double[]> values) {
        return structure.morphs.stream()
                .filter(morph -> morph.sex() == 0)
                .collect(Collectors.toMap(morph -> morph, values));
    }

    /** The SSB that values give, over the report's. */
    private double ssbRatio(Map<Morph, double[]> values, int year) {
        return values.entrySet().stream()
                        .mapToDouble(own -> Vectors.dot(
                                structure.numbers(
                                        own.getKey(), AssessmentDimensions.ALL_AREAS, time.step(year, season)),
                                own.getValue()))
                        .sum()
                / series.ssb(year);
    }
}
