package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.synthesis.Timeline.Step;

/** The dimensions of an assessment, and its numbers at age. Seasons, sexes and areas are counted from 0, ages from age 0. */
final class AssessmentDimensions {
    static final int ALL_AREAS = -1;
    private static final int MOST_AGES = 201;
    private static final int MOST_MORPHS = 60;
    private static final int MOST_AREAS = 10;

    final Timeline time;
    final int firstYear;
    final int lastYear;
    /** The OM's, from age 0 to the plus group. */
    final int ages;
    /** The report's, likewise. */
    final int reportAges;
    /** The OM's age at which recruits settle. */
    final int firstAge;
    /** 1 where the report calls fish that were spawned the year before age 0, so that the OM's ages are higher. */
    final int ageShift;

    /** How many entries the OM has under sexes: one for each morph and each step of the year in which it settles. Morphs that would be too many are merged within a sex. */
    final int sexes;

    final int areas;
    final List<Morph> morphs;

    final boolean hasMales;

    private final List<List<Morph>> groups;
    private final ReportTable baseShares;
    private final ReportTable benchmarkShares;
    private final int reportFirstAge;
    private final Map<Morph, Integer> settlingSeasons = new HashMap<>();
    private final Map<List<Integer>, List<Cohort>> cohorts = new HashMap<>();
    private final YearRows numbers;
    private final ReportSection definitions;

    /** Fish that share sex, growth pattern, time of settlement and platoon. */
    record Morph(int id, int sex, int pattern, int settlement) {}

    /**
     * A morph at one of the OM's ages, and the report's age whose biology it has.
     *
     * @param counted whether it has that age's numbers too. Where the report counts quarters as years, its plus group stands for several of the OM's cohorts, of which the youngest gets all the fish
     */
    record Cohort(Morph morph, int reportAge, int age, boolean counted) {}

    AssessmentDimensions(ReportFile report, ImportOptions options) {
        definitions = report.section("DEFINITIONS");
        ReportTable table = report.section("NUMBERS_AT_AGE").table("Beg/Mid");
        int era = table.column("Era");
        List<ReportLine> estimated = table.rows().stream()
                .filter(row -> row.word(era).equals("TIME"))
                .toList();
        if (estimated.isEmpty()) {
            throw table.header().invalid("NUMBERS_AT_AGE has no estimated year");
        }
        time = new Timeline(
                definitions,
                estimated.get(0).whole(table.year()),
                estimated.stream()
                        .mapToInt(row -> row.whole(table.year()))
                        .max()
                        .orElseThrow(),
                options);
        firstYear = time.firstYear;
        lastYear = time.lastYear;
        reportAges = table.names().size() - table.ageZero();
        areas = estimated.stream().mapToInt(row -> row.whole(0)).max().orElseThrow();
        morphs = morphsOf(table, estimated);
        hasMales = morphs.stream().anyMatch(morph -> morph.sex() == 1);
        groups = morphs.size() * time.stepsPerYear <= OperatingModel.MOST_SEXES
                ? morphs.stream()
                        .sorted(Comparator.comparingInt(Morph::sex))
                        .map(List::of)
                        .toList()
                : List.copyOf(morphs.stream()
                        .collect(Collectors.groupingBy(Morph::sex, TreeMap::new, Collectors.toList()))
                        .values());
        sexes = groups.size() * time.stepsPerYear;
        baseShares = report.section("RECRUITMENT_DIST").table("Frac/sex");
        benchmarkShares = report.section("RECRUITMENT_DIST_Bmark").table("Frac/sex");
        requireAtMost(reportAges, MOST_AGES, "ages");
        requireAtMost(morphs.size(), MOST_MORPHS, "morphs");
        requireAtMost(areas, MOST_AREAS, "areas");
        numbers = byMorph(table);
        reportFirstAge = findSettlement();
        double spawningSeason = definitions.value("Spawn_seas") - 1;
        ageShift = reportFirstAge == 0 && settlingSeasons.values().stream().allMatch(season -> season < spawningSeason)
                ? 1
                : 0;
        firstAge = time.stepsPerYear == 1 ? reportFirstAge + ageShift : 0;
        ages = time.stepsPerYear == 1
                ? reportAges + ageShift
                : (reportAges - reportFirstAge + 2 * time.stepsPerYear - 3) / time.stepsPerYear + 1;
    }

    /** Finds each morph's season of settlement, and returns the age. A morph without unfished numbers says nothing of either. */
    private int findSettlement() {
        Set<Integer> settlingAges = new TreeSet<>();
        for (Morph morph : morphs) {
            int seasons = time.seasons() / time.stepsPerYear;
            IntStream.range(0, reportAges * seasons)
                    .filter(i -> numbers(morph, ALL_AREAS, time.step(time.virginYear(), i % seasons))[i / seasons] > 0)
                    .findFirst()
                    .ifPresent(i -> {
                        settlingAges.add(i / seasons);
                        settlingSeasons.put(morph, i % seasons);
                    });
        }
        if (settlingAges.size() != 1) {
            throw new InvalidInputException(
                    "",
                    settlingAges.isEmpty()
                            ? "has no unfished numbers; the assessment failed"
                            : "an OM cannot represent recruits that settle at different ages");
        }
        return settlingAges.iterator().next();
    }

    /** The rows of a table by age, described by the given columns. */
    YearRows byAge(ReportTable table, Function<ReportTable, int[]> keyColumns) {
        return YearRows.byAge(table, time, reportAges, keyColumns);
    }

    /** The rows of a table laid out like NUMBERS_AT_AGE, by area, morph and season, at the start of the season. */
    YearRows byMorph(ReportTable table) {
        int when = table.find("Beg/Mid");
        ReportTable starts = new ReportTable(
                table.header(),
                table.names(),
                table.rows().stream().filter(row -> row.word(when).equals("B")).toList());
        return byAge(starts, t -> new int[] {0, t.column("Morph"), t.column("Seas")});
    }

    static String key(Morph morph, int season) {
        return morph.id() + " " + (season + 1);
    }

    static String key(int area, Morph morph, int season) {
        return (area + 1) + " " + key(morph, season);
    }

    /** The values of Yr under which the report lists a year: that year, or several where it counts quarters as years. */
    int[] steps(int year) {
        return IntStream.range(0, time.stepsPerYear)
                .map(season -> time.step(year, season).year())
                .toArray();
    }

    int years() {
        return time.years();
    }

    int seasons() {
        return time.seasons();
    }

    List<Morph> morphsOf(int sex) {
        return groups.get(sex / time.stepsPerYear);
    }

    boolean spawns(int sex) {
        return morphsOf(sex).get(0).sex() == 0;
    }

    /** Whether some age of the OM holds several of the report's cohorts. */
    boolean mergesCohorts() {
        return morphs.size() > groups.size();
    }

    /** What an entry under sexes is made of in a season. */
    List<Cohort> cohorts(int sex, int season) {
        return cohorts.computeIfAbsent(
                List.of(sex, season),
                unused -> morphsOf(sex).stream()
                        .flatMap(morph -> IntStream.range(firstAge, ages).mapToObj(age -> {
                            int own = time.stepsPerYear == 1
                                    ? age - ageShift
                                    : reportFirstAge + time.stepsPerYear * age + season - sex % time.stepsPerYear;
                            int listed = Math.max(reportFirstAge, Math.min(reportAges - 1, own));
                            return new Cohort(morph, listed, age, listed == own);
                        }))
                        .toList());
    }

    String sexName(int sex) {
        String name = !hasMales ? "both" : spawns(sex) ? "female" : "male";
        String group = groups.size() > (hasMales ? 2 : 1)
                ? (hasMales ? name + ", morph " : "morph ")
                        + morphsOf(sex).get(0).id()
                : name;
        return time.stepsPerYear > 1 ? group + ", from season " + (sex % time.stepsPerYear + 1) : group;
    }

    static String areaName(int area) {
        return "Area " + (area + 1);
    }

    /** As the user called it, where the report says. Fleets are counted from 1. */
    String fleetName(int fleet) {
        String name = definitions
                .line("Fleet_name", "Fleet_names")
                .map(line -> line.word(fleet))
                .orElse("");
        ReportTable table = definitions.table("survey_units");
        for (ReportLine row : table.rows()) {
            if (name.isEmpty() && row.maybe(0) == fleet) {
                name = row.word(table.find("Fleet_name"));
            }
        }
        return name.isEmpty() ? "Fleet " + fleet : name;
    }

    int areaOf(int fleet) {
        if (areas == 1) {
            return 0;
        }
        ReportTable table = definitions.table("survey_units");
        int area = definitions
                .line("Fleet_area")
                .map(line -> line.whole(fleet))
                .or(() -> table.rows().stream()
                        .filter(row -> row.maybe(0) == fleet)
                        .findFirst()
                        .map(row -> row.whole(table.column("area"))))
                .or(() -> definitions.lines().stream()
                        .filter(line -> line.words().contains("Fleet:_" + fleet + "_"))
                        .findFirst()
                        .map(line -> line.whole(2)))
                .orElse(0);
        if (area < 1 || area > areas) {
            throw lacks("DEFINITIONS", "the area of fleet " + fleet);
        }
        return area - 1;
    }

    /** By the report's ages, at the start of a step. The unfished numbers stand in for those of the benchmarks. */
    double[] numbers(Morph morph, int area, Step step) {
        if (area == ALL_AREAS && areas > 1) {
            double[] total = new double[reportAges];
            for (int a = 0; a < areas; a++) {
                double[] own = numbers(morph, a, step);
                Arrays.setAll(total, age -> total[age] + own[age]);
            }
            return total;
        }
        String key = key(Math.max(0, area), morph, step.season());
        double[] found = step.year() > time.reportLast
                ? numbers.in(key, step.year())
                : numbers.exactly(key, Math.max(step.year(), time.reportFirst - 2));
        if (found == null) {
            throw lacks(
                    "NUMBERS_AT_AGE",
                    "morph " + morph.id() + " in season " + (step.season() + 1) + " of " + step.year());
        }
        return found;
    }

    /** Of each of the {@link #cohorts}. */
    double[] numbersOfCohorts(int sex, int area, int year, int season) {
        double[] listed = ofCohorts(sex, season, morph -> numbers(morph, area, time.step(year, season)));
        return Vectors.of(listed.length, i -> cohorts(sex, season).get(i).counted() ? listed[i] : 0);
    }

    /** Each of the {@link #cohorts}' value, from its morph's values by the report's ages. */
    double[] ofCohorts(int sex, int season, Function<Morph, double[]> values) {
        Map<Morph, double[]> known = new HashMap<>();
        return cohorts(sex, season).stream()
                .mapToDouble(cohort -> known.computeIfAbsent(cohort.morph(), values)[cohort.reportAge()])
                .toArray();
    }

    /** By the OM's ages: the sum of a value over the {@link #cohorts}. */
    double[] sum(int sex, int season, IntToDoubleFunction ofCohort) {
        List<Cohort> all = cohorts(sex, season);
        double[] total = new double[ages];
        for (int i = 0; i < all.size(); i++) {
            total[all.get(i).age()] += ofCohort.applyAsDouble(i);
        }
        return total;
    }

    /** Each cohort's share of the fish of its age; equal shares where there are none. */
    double[] sharesOfAge(int sex, int area, int year, int season) {
        return sharesOfAge(sex, season, numbersOfCohorts(sex, area, year, season));
    }

    double[] sharesOfAge(int sex, int season, double[] each) {
        double[] total = sum(sex, season, i -> each[i]);
        double[] count = sum(sex, season, i -> 1);
        List<Cohort> all = cohorts(sex, season);
        return Vectors.of(
                each.length,
                i -> total[all.get(i).age()] > 0
                        ? each[i] / total[all.get(i).age()]
                        : 1 / count[all.get(i).age()]);
    }

    /** By the OM's ages: the mean of the morphs' values in a step, weighted by their numbers. */
    double[] mean(int sex, int area, int year, int season, BiFunction<Morph, Step, double[]> values) {
        double[] shares = sharesOfAge(sex, area, year, season);
        double[] each = ofCohorts(sex, season, morph -> values.apply(morph, time.step(year, season)));
        return sum(sex, season, i -> shares[i] * each[i]);
    }

    /** The report's. */
    int settlingSeason(Morph morph) {
        return settlingSeasons.getOrDefault(morph, 0);
    }

    /** Those that settle at the start of a season. */
    double recruits(int sex, int area, int year, int season) {
        Step step = time.step(year, season);
        return morphsOf(sex).stream()
                .filter(morph -> season == (time.stepsPerYear > 1 ? sex % time.stepsPerYear : settlingSeason(morph)))
                .mapToDouble(morph -> IntStream.range(0, areas)
                        .filter(one -> area == ALL_AREAS || one == area)
                        .mapToDouble(one -> numbers(morph, one, step)[reportFirstAge]
                                * (year == time.benchmarkYear() ? benchmarkOverUnfished(morph, one) : 1))
                        .sum())
                .sum();
    }

    /** Of a morph's share of the recruits in an area; 1 where the report does not list both. */
    private double benchmarkOverUnfished(Morph morph, int area) {
        ToDoubleFunction<ReportTable> share = table -> table.rows().stream()
                .filter(row -> row.maybe(table.find("settle_timing#")) == morph.settlement()
                        && row.maybe(table.find("G_pattern")) == morph.pattern()
                        && row.maybe(table.find("Area")) == area + 1)
                .mapToDouble(row -> row.maybe(table.column("Frac/sex")))
                .findFirst()
                .orElse(0);
        double ratio = share.applyAsDouble(benchmarkShares) / share.applyAsDouble(baseShares);
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }

    /** By the OM's ages, at the start of a year, with all of its recruits. The year may be the virgin one. */
    double[] numbers(int sex, int area, int year) {
        double[] each = numbersOfCohorts(sex, area, year, 0);
        double[] total = sum(sex, 0, i -> each[i]);
        total[firstAge] = IntStream.range(0, seasons())
                .mapToDouble(season -> recruits(sex, area, year, season))
                .sum();
        return total;
    }

    double recruits(int year) {
        return IntStream.range(0, sexes)
                .mapToDouble(sex -> numbers(sex, ALL_AREAS, year)[firstAge])
                .sum();
    }

    static InvalidInputException lacks(String section, String what) {
        return new InvalidInputException(section, "has no row for " + what + "; the report is cut short or damaged");
    }

    private static List<Morph> morphsOf(ReportTable table, List<ReportLine> rows) {
        Map<Integer, Morph> found = new LinkedHashMap<>();
        int id = table.column("Morph");
        for (ReportLine row : rows) {
            found.computeIfAbsent(
                    row.whole(id),
                    morph -> new Morph(
                            morph,
                            row.whole(table.sex()) == 2 ? 1 : 0,
                            row.whole(table.column("Bio_Pattern")),
                            row.whole(table.column("Settlement", "BirthSeas"))));
        }
        return new ArrayList<>(found.values());
    }

    static void requireAtMost(long count, int most, String what) {
        if (count < 1 || count > most) {
            throw new InvalidInputException(
                    "", "has " + count + " " + what + ", and from 1 to " + most + " can be imported");
        }
    }
}
