package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;
import org.leadline.formats.synthesis.Timeline.Step;

/**
 * Natural mortality and weight by sex, year and the OM's ages. The cohorts of an age are averaged by
 * their numbers. Each quantity comes from the most detailed of the tables that the report has.
 */
final class BiologyAtAge {
    private final AssessmentDimensions structure;
    private final Timeline time;
    private final EndYearBiology endYear;
    private final YearRows mortalityByYear;
    private final ReportTable endYearMortality;
    private final ReportTable benchmarkMortality;
    private final Map<String, double[]> listedMortality = new HashMap<>();
    private final YearRows unfishedZ;
    private final YearRows weights;
    private final YearRows biomass;

    BiologyAtAge(ReportFile report, AssessmentDimensions structure, EndYearBiology endYear) {
        this.structure = structure;
        this.endYear = endYear;
        time = structure.time;
        ReportSection mortality = report.section("Natural_Mortality");
        mortalityByYear = structure.byMorph(mortality.table("Beg/Mid"));
        ReportTable last = report.section("Natural_Mortality_endyr").table("Bio_Pattern");
        endYearMortality = last.isEmpty() ? mortality.table("Bio_Pattern") : last;
        benchmarkMortality = report.section("Natural_Mortality_Bmark").table("Bio_Pattern");
        unfishedZ = YearRows.byAge(
                report.section("Z_AT_AGE_Annual_1").table("Bio_Pattern"), time, structure.reportAges - 1, table ->
                        new int[] {table.column("Bio_Pattern"), table.sex()});
        weights = structure.byAge(report.section(ReportFile.BEGIN_WEIGHT).table("Morph"), table ->
                new int[] {table.column("Morph"), table.column("Seas")});
        biomass = structure.byMorph(report.section("BIOMASS_AT_AGE").table("Beg/Mid"));
    }

    /** Whether the report tells how natural mortality changed over the years. */
    boolean knowsMortalityByYear() {
        Morph any = structure.morphs.get(0);
        return mortalityByYear.has(AssessmentDimensions.key(0, any, 0)) || unfishedZ.has(patternKey(any));
    }

    /** Whether the report tells how weight changed over the years. */
    boolean knowsWeightByYear() {
        Morph any = structure.morphs.get(0);
        return weights.has(AssessmentDimensions.key(any, 0)) || biomass.has(AssessmentDimensions.key(0, any, 0));
    }

    /** Over the season. */
    double[] deaths(int sex, int year, int season) {
        return structure.mean(sex, AssessmentDimensions.ALL_AREAS, year, season, this::deaths);
    }

    /** A morph's natural mortality over a step. */
    double[] deaths(Morph morph, Step step) {
        return Vectors.times(mortalityRate(morph, step), time.duration(step));
    }

    /** At the start of the year. */
    double[] weight(int sex, int year) {
        return structure.mean(sex, AssessmentDimensions.ALL_AREAS, year, 0, this::weight);
    }

    /** Older versions list M for the last year and the benchmarks alone, and its changes show in Z of the stock without fishing. */
    private double[] mortalityRate(Morph morph, Step step) {
        double[] given = mortalityByYear.in(AssessmentDimensions.key(0, morph, step.season()), step.year());
        if (given != null) {
            return given;
        }
        boolean benchmark = step.year() == time.reportFirst - 3;
        double[] last = listedMortality.computeIfAbsent(
                benchmark + " " + AssessmentDimensions.key(morph, step.season()), unused -> {
                    double[] averaged = benchmark ? listed(benchmarkMortality, morph, step.season()) : null;
                    double[] found = averaged != null && !isZero(averaged)
                            ? averaged
                            : listed(endYearMortality, morph, step.season());
                    return required(
                            found != null ? found : endYear.byAge("M", morph, step.season()),
                            "Natural_Mortality",
                            "the mortality",
                            morph);
                });
        double[] then = unfishedZ.withGaps(patternKey(morph), step.year());
        double[] now = unfishedZ.withGaps(patternKey(morph), time.reportLast);
        if (benchmark || then == null || now == null || (step.year() > time.reportLast && includesF(morph, then))) {
            return last;
        }
        // The report's Z is blurred in the last two ages by the plus group, and in the first by later settlers.
        int youngestClear = time.seasons() > time.stepsPerYear ? structure.firstAge + 1 : 0;
        return Vectors.of(last.length, age -> {
            int clear = Math.max(0, Math.min(Math.max(age, youngestClear), last.length - 3));
            double ratio = then[clear] / now[clear];
            return ratio > 0 && Double.isFinite(ratio) ? last[age] * ratio : last[age];
        });
    }

    /** In the forecast of some versions that Z has the forecast's F in it, which shows as a value above all of the history. */
    private boolean includesF(Morph morph, double[] z) {
        List<double[]> history = IntStream.rangeClosed(time.reportFirst, time.reportLast)
                .mapToObj(year -> unfishedZ.withGaps(patternKey(morph), year))
                .filter(Objects::nonNull)
                .toList();
        return IntStream.range(0, z.length - 1)
                .anyMatch(age -> history.stream().allMatch(year -> z[age] > 1.001 * year[age]));
    }

    private double @Nullable [] listed(ReportTable table, Morph morph, int season) {
        return table.rows().stream()
                .filter(row -> row.maybe(table.column("Bio_Pattern")) == morph.pattern()
                        && row.maybe(table.sex()) == morph.sex() + 1
                        && row.maybe(table.column("Settlement", "BirthSeas")) == morph.settlement()
                        && row.maybe(table.column("Seas")) == season + 1)
                .findFirst()
                .map(row -> row.finiteValues(table.ageZero(), structure.reportAges))
                .orElse(null);
    }

    double[] weight(Morph morph, Step step) {
        double[] given = weights.in(AssessmentDimensions.key(morph, step.season()), step.year());
        if (given != null) {
            return given;
        }
        Step listed = step.year() < time.reportFirst
                ? new Step(step.year() == time.reportFirst - 3 ? time.reportLast : time.reportFirst, step.season())
                : step;
        double[] total = new double[structure.reportAges];
        for (int area = 0; area < structure.areas; area++) {
            double[] own = biomass.in(AssessmentDimensions.key(area, morph, step.season()), listed.year());
            if (own == null) {
                return required(
                        endYear.byAge("Wt_Beg", morph, step.season()), ReportFile.BEGIN_WEIGHT, "the weight", morph);
            }
            Arrays.setAll(total, age -> total[age] + own[age]);
        }
        double[] numbers = structure.numbers(morph, AssessmentDimensions.ALL_AREAS, listed);
        boolean anyEmpty =
                IntStream.range(structure.firstAge + 1, numbers.length).anyMatch(age -> numbers[age] == 0);
        double[] before = anyEmpty && listed.year() > time.reportFirst
                ? weight(morph, new Step(listed.year() - 1, step.season()))
                : new double[numbers.length];
        return Vectors.of(numbers.length, age -> numbers[age] > 0 ? total[age] / numbers[age] : before[age]);
    }

    private static boolean isZero(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }

    private static String patternKey(Morph morph) {
        return morph.pattern() + " " + (morph.sex() + 1);
    }

    static double[] required(double @Nullable [] values, String section, String what, Morph morph) {
        if (values == null) {
            throw AssessmentDimensions.lacks(section, what + " of morph " + morph.id());
        }
        return values;
    }
}
