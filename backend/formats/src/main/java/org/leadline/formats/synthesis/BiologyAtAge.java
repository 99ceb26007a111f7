package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;

/**
 * Numbers, natural mortality, weight and spawning output by sex, year and age, at the start of a year. A sex's morphs
 * are averaged by their numbers. Each quantity comes from the most detailed of the tables that the report has.
 */
final class BiologyAtAge {
    private final AssessmentDimensions structure;
    private final EndYearBiology endYear;
    private final YearRows mortalityByYear;
    private final ReportTable endYearMortality;
    private final YearRows unfishedZ;
    private final YearRows weights;
    private final YearRows biomass;
    private final YearRows fecundity;
    private final double spawningTime;
    private final int spawningSeason;

    BiologyAtAge(ReportFile report, AssessmentDimensions structure, EndYearBiology endYear) {
        this.structure = structure;
        this.endYear = endYear;
        int first = structure.firstYear;
        ReportSection mortality = report.section("Natural_Mortality");
        mortalityByYear = structure.byMorph(mortality.table("Beg/Mid"), first);
        ReportTable last = report.section("Natural_Mortality_endyr").table("Bio_Pattern");
        endYearMortality = last.isEmpty() ? mortality.table("Bio_Pattern") : last;
        unfishedZ = YearRows.byAge(
                report.section("Z_AT_AGE_Annual_1").table("Bio_Pattern"), first, structure.ages - 1, table ->
                        new int[] {table.column("Bio_Pattern"), table.sex()});
        weights = YearRows.byAge(report.section(ReportFile.BEGIN_WEIGHT).table("Morph"), first, structure.ages, table ->
                new int[] {table.column("Morph"), table.column("Seas")});
        biomass = structure.byMorph(report.section("BIOMASS_AT_AGE").table("Beg/Mid"), first);
        ReportTable selex = report.section("AGE_SELEX").table("Morph");
        fecundity = YearRows.byAge(selex, first, structure.ages, table -> new int[] {0, table.column("Morph")});
        spawningSeason = selex.rows().stream()
                .filter(row -> row.word(0).equals("Fecund"))
                .mapToInt(row -> row.whole(selex.column("Seas")) - 1)
                .filter(season -> season >= 0 && season < structure.seasons())
                .findFirst()
                .orElse(0);
        double month = report.section("DEFINITIONS").value("Spawn_month");
        spawningTime = month >= 1 ? (month - 1) / 12 : structure.start(spawningSeason);
    }

    /** In years from the start of the year. */
    double spawningTime() {
        return spawningTime;
    }

    /** Whether the report tells how natural mortality changed over the years. */
    boolean knowsMortalityByYear() {
        Morph any = structure.morphs.get(0);
        return mortalityByYear.has(AssessmentDimensions.key(any, 0)) || unfishedZ.has(patternKey(any));
    }

    /** Whether the report tells how weight changed over the years. */
    boolean knowsWeightByYear() {
        String any = AssessmentDimensions.key(structure.morphs.get(0), 0);
        return weights.has(any) || biomass.has(any);
    }

    /** The year may be the structure's virgin one. */
    double[] numbers(int sex, int year) {
        double[] total = new double[structure.ages];
        for (Morph morph : structure.morphsOf(sex)) {
            double[] own = startNumbers(morph, year);
            Arrays.setAll(total, age -> total[age] + own[age]);
        }
        return total;
    }

    double[] mortality(int sex, int year) {
        return mean(sex, year, morph -> mortalityUntil(1, morph, year));
    }

    double[] weight(int sex, int year) {
        return mean(sex, year, morph -> weight(morph, year));
    }

    /** What a female alive at the start of the year adds to SSB, if none is caught before she spawns. */
    double[] spawningOutput(int year) {
        return mean(0, year, morph -> {
            double[] given = fecundity.in("Fecund " + morph.id(), year);
            double[] eggs = required(
                    given != null ? given : endYear.byAge("Mat*Fecund", morph, spawningSeason),
                    "AGE_SELEX",
                    "the fecundity",
                    morph);
            double[] dying = mortalityUntil(spawningTime, morph, year);
            return byAge(age -> eggs[age] * Portable.exp(-dying[age]));
        });
    }

    /** The share of females that is mature in the last year; null where the report does not say. */
    double @Nullable [] maturity() {
        Morph female = structure.morphs.get(0);
        double[] byLength = endYear.byAge("Len_Mat", female, spawningSeason);
        double[] byAge = endYear.byAge("Age_Mat", female, spawningSeason);
        return byLength == null || byAge == null ? null : byAge(age -> byLength[age] * byAge[age]);
    }

    /** Recruits that settle in a later season count from the start of the year, with those that die until then. */
    private double[] startNumbers(Morph morph, int year) {
        double[] numbers = structure.numbers(morph, year, 0);
        int age = structure.firstAge;
        for (int season = 1; season < structure.seasons() && numbers[age] == 0; season++) {
            double dying = mortalityUntil(structure.start(season), morph, Math.max(year, structure.firstYear))[age];
            numbers[age] = structure.numbers(morph, year, season)[age] * Portable.exp(dying);
        }
        return numbers;
    }

    private double[] mortalityUntil(double time, Morph morph, int year) {
        double[] total = new double[structure.ages];
        for (int season = 0; season < structure.seasons() && structure.start(season) < time; season++) {
            double span = Math.min(structure.duration(season), time - structure.start(season));
            double[] rate = mortalityRate(morph, year, season);
            Arrays.setAll(total, age -> total[age] + span * rate[age]);
        }
        return total;
    }

    /** Older versions list M for the last year alone, and its changes show in Z of the stock without fishing. */
    private double[] mortalityRate(Morph morph, int year, int season) {
        double[] given = mortalityByYear.in(AssessmentDimensions.key(morph, season), year);
        if (given != null) {
            return given;
        }
        double[] last = required(lastMortality(morph, season), "Natural_Mortality", "the mortality", morph);
        double[] then = unfishedZ.withGaps(patternKey(morph), year);
        double[] now = unfishedZ.withGaps(patternKey(morph), structure.lastYear);
        if (then == null || now == null) {
            return last;
        }
        // The report's Z of the last two ages is blurred by the plus group.
        int oldestClear = Math.max(0, structure.ages - 3);
        return byAge(age -> {
            double ratio = then[Math.min(age, oldestClear)] / now[Math.min(age, oldestClear)];
            return ratio > 0 && Double.isFinite(ratio) ? last[age] * ratio : last[age];
        });
    }

    private double @Nullable [] lastMortality(Morph morph, int season) {
        ReportTable table = endYearMortality;
        return table.rows().stream()
                .filter(row -> row.maybe(table.column("Bio_Pattern")) == morph.pattern()
                        && row.maybe(table.sex()) == morph.sex() + 1
                        && row.maybe(table.column("Settlement", "BirthSeas")) == morph.settlement()
                        && row.maybe(table.column("Seas")) == season + 1)
                .findFirst()
                .map(row -> row.finiteValues(table.ageZero(), structure.ages))
                .orElseGet(() -> endYear.byAge("M", morph, season));
    }

    private double[] weight(Morph morph, int year) {
        String key = AssessmentDimensions.key(morph, 0);
        double[] given = weights.in(key, year);
        if (given != null) {
            return given;
        }
        double[] total = biomass.in(key, year);
        if (total == null) {
            return required(endYear.byAge("Wt_Beg", morph, 0), ReportFile.BEGIN_WEIGHT, "the weight", morph);
        }
        double[] numbers = structure.numbers(morph, year, 0);
        boolean anyEmpty = IntStream.range(structure.firstAge, structure.ages).anyMatch(age -> numbers[age] == 0);
        double[] before = anyEmpty && year > structure.firstYear ? weight(morph, year - 1) : new double[structure.ages];
        return byAge(age -> numbers[age] > 0 ? total[age] / numbers[age] : before[age]);
    }

    private double[] mean(int sex, int year, Function<Morph, double[]> quantity) {
        List<Morph> morphs = structure.morphsOf(sex);
        if (morphs.size() == 1) {
            return quantity.apply(morphs.get(0));
        }
        double[] all = numbers(sex, year);
        double[] mean = new double[structure.ages];
        for (Morph morph : morphs) {
            double[] own = startNumbers(morph, year);
            double[] values = quantity.apply(morph);
            Arrays.setAll(
                    mean, age -> mean[age] + values[age] * (all[age] > 0 ? own[age] / all[age] : 1.0 / morphs.size()));
        }
        return mean;
    }

    private double[] byAge(IntToDoubleFunction value) {
        return IntStream.range(0, structure.ages).mapToDouble(value).toArray();
    }

    private static String patternKey(Morph morph) {
        return morph.pattern() + " " + (morph.sex() + 1);
    }

    private static double[] required(double @Nullable [] values, String section, String what, Morph morph) {
        if (values == null) {
            throw AssessmentDimensions.lacks(section, what + " of morph " + morph.id());
        }
        return values;
    }
}
