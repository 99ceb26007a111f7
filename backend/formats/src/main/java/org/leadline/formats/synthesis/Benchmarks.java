package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the report tells of the settings behind its reference points, which it files three years before the first. */
final class Benchmarks {
    private static final double NOTICEABLE = 0.01;

    private Benchmarks() {}

    /** A fleet's F at the benchmarks, for a selectivity of 1; NaN in the versions that do not report it. */
    static double f(ReportedAssessment assessment, int fleet) {
        AssessmentDimensions structure = assessment.structure;
        ReportTable table = assessment.report.section("AGE_SELEX").table("Morph");
        int year = structure.firstYear - 3;
        List<ReportLine> rows = table.rows().stream()
                .filter(row -> row.maybe(table.column("Fleet")) == fleet && row.maybe(table.year()) == year)
                .toList();
        var key = YearRows.key(0, table.column("Morph"), table.column("Seas"));
        YearRows benchmark = new YearRows(rows, key, table.year(), year, table.ageZero(), structure.ages);
        double total = 0;
        for (int season = 0; season < structure.seasons(); season++) {
            double mortality = 0;
            double selected = 0;
            for (AssessmentDimensions.Morph morph : structure.morphs) {
                mortality += sum(benchmark.withGaps("F " + AssessmentDimensions.key(morph, season), year));
                selected += sum(benchmark.withGaps("Asel2 " + AssessmentDimensions.key(morph, season), year));
            }
            total += mortality / selected * (assessment.series.usesPope() ? 1 : structure.duration(season));
        }
        return total;
    }

    private static double sum(double @Nullable [] values) {
        return values == null ? Double.NaN : Arrays.stream(values).sum();
    }

    /** Why the OM's reference points, which are those of the last year, may differ from the assessment's. */
    static List<String> causes(ReportedAssessment assessment, Fleets fleets, boolean unbounded) {
        List<String> causes = new ArrayList<>();
        String basis = assessment.report.section("Kobe_Plot").lines().stream()
                .map(ReportLine::text)
                .filter(text -> text.startsWith("MSY_basis:_"))
                .map(text -> text.substring("MSY_basis:_".length()).replace('_', ' '))
                .findFirst()
                .orElse("");
        double spr = assessment.derived("SPR_MSY");
        if (basis.startsWith("set")
                || basis.contains("retained")
                || (basis.isEmpty() && spr * 100 == Math.rint(spr * 100))) {
            causes.add("The assessment's MSY is a proxy (" + (basis.isEmpty() ? "the yield at an SPR of " + spr : basis)
                    + "), and the OM's is the largest dead catch.");
        }
        if (unbounded) {
            causes.add("The OM's yield is still rising at the largest F sought.");
        }
        if (differsFromLastYear(assessment, Set.of("Fecund"))) {
            causes.add(
                    "The assessment averages biology over its benchmark years, and by default fits its curve to that biology anew; the OM has the last year's biology under the curve of the history.");
        }
        if (differsFromLastYear(assessment, Set.of("Asel2", "bodywt"))) {
            causes.add(
                    "The assessment averages selectivity and catch weights over its benchmark years; the OM has the last year's.");
        }
        if (!fleets.onlyDiscarding().isEmpty()) {
            causes.add(
                    "The OM holds the fleets that only discard at the last year's F, and counts their dead catch; the assessment may scale them, or leave it out.");
        }
        if (fleets.hasUnknownBenchmarkMix()) {
            causes.add(
                    "The report does not say how its benchmarks share F between the fleets, so the OM shares it as in the last year; set each fleet's referenceF to match forecast.ss.");
        }
        if (assessment.structure.seasons() > 1 || assessment.series.usesPope() || assessment.life.spawningTime() > 0) {
            causes.add("The OM fishes and spawns at other times within the year.");
        }
        if (assessment.structure.morphs.size() > assessment.structure.sexes) {
            causes.add("The OM's merged morphs keep the last year's mix at any F.");
        }
        return causes.isEmpty()
                ? List.of("The report does not show why; compare the settings in forecast.ss.")
                : causes;
    }

    /** Whether rows of AGE_SELEX differ between the last year and the benchmarks. */
    private static boolean differsFromLastYear(ReportedAssessment assessment, Set<String> factors) {
        AssessmentDimensions structure = assessment.structure;
        ReportTable table = assessment.report.section("AGE_SELEX").table("Morph");
        var key = YearRows.key(0, table.column("Fleet"), table.column("Morph"), table.column("Seas"));
        List<ReportLine> rows = table.rows().stream()
                .filter(row -> factors.contains(row.word(0)))
                .toList();
        YearRows years = new YearRows(rows, key, table.year(), structure.firstYear, table.ageZero(), structure.ages);
        for (ReportLine row : rows) {
            if (row.maybe(table.year()) != structure.firstYear - 3) {
                continue;
            }
            double[] benchmark = row.values(table.ageZero(), structure.ages);
            double[] last = years.withGaps(key.apply(row), structure.lastYear);
            double largest =
                    Arrays.stream(benchmark).filter(Double::isFinite).max().orElse(0);
            if (last != null
                    && largest > 0
                    && IntStream.range(0, last.length)
                            .anyMatch(age -> Math.abs(last[age] - benchmark[age]) > NOTICEABLE * largest)) {
                return true;
            }
        }
        return false;
    }
}
