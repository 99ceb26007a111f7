package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;

/** The dimensions of an assessment, and its numbers at age. Seasons and sexes are counted from 0, ages from age 0. */
final class AssessmentDimensions {
    private static final int MOST_YEARS = 400;
    private static final int MOST_AGES = 201;
    private static final int MOST_SEASONS = 12;
    private static final int MOST_MORPHS = 60;

    final int firstYear;
    final int lastYear;
    /** From age 0 to the plus group. */
    final int ages;
    /** The age at which recruits settle. */
    final int firstAge;

    final int sexes;
    final int areas;
    final List<Morph> morphs;

    private final double[] durations;
    private final YearRows numbers;
    private final ReportSection definitions;

    /** Fish that share sex, growth pattern, time of settlement and platoon. */
    record Morph(int id, int sex, int pattern, int settlement) {}

    AssessmentDimensions(ReportFile report) {
        definitions = report.section("DEFINITIONS");
        ReportTable table = report.section("NUMBERS_AT_AGE").table("Beg/Mid");
        int era = table.column("Era");
        List<ReportLine> estimated = table.rows().stream()
                .filter(row -> row.word(era).equals("TIME"))
                .toList();
        if (estimated.isEmpty()) {
            throw table.header().invalid("NUMBERS_AT_AGE has no estimated year");
        }
        firstYear = estimated.get(0).whole(table.year());
        int end = estimated.stream()
                .mapToInt(row -> row.whole(table.year()))
                .max()
                .orElseThrow();
        double retrospective = definitions.value("Retro_year");
        lastYear = retrospective >= firstYear && retrospective < end ? (int) retrospective : end;
        ages = table.names().size() - table.ageZero();
        areas = estimated.stream().mapToInt(row -> row.whole(0)).max().orElseThrow();
        morphs = morphsOf(table, estimated);
        sexes = morphs.stream().anyMatch(morph -> morph.sex() == 1) ? 2 : 1;
        durations = definitions
                .line("Season_Durations")
                .map(line -> line.finiteValues(1, line.words().size() - 1))
                .orElse(new double[] {1});
        requireAtMost(lastYear - (long) firstYear + 1, MOST_YEARS, "years");
        requireAtMost(ages, MOST_AGES, "ages");
        requireAtMost(durations.length, MOST_SEASONS, "seasons");
        requireAtMost(morphs.size(), MOST_MORPHS, "morphs");
        numbers = byMorph(table, virginYear());
        firstAge = morphs.stream().mapToInt(this::settlingAge).min().orElseThrow();
    }

    /** The rows of a table laid out like NUMBERS_AT_AGE, by morph and season, at the start of the season. */
    YearRows byMorph(ReportTable table, int fromYear) {
        int when = table.find("Beg/Mid");
        ReportTable starts = new ReportTable(
                table.header(),
                table.names(),
                table.rows().stream().filter(row -> row.word(when).equals("B")).toList());
        return YearRows.byAge(starts, fromYear, ages, t -> new int[] {t.column("Morph"), t.column("Seas")});
    }

    static String key(Morph morph, int season) {
        return morph.id() + " " + (season + 1);
    }

    /** The year under which the report lists the unfished stock. */
    int virginYear() {
        return firstYear - 2;
    }

    /** The values of Yr under which the report lists a year: that year, or several where it counts quarters as years. */
    int[] steps(int year) {
        return new int[] {year};
    }

    int years() {
        return lastYear - firstYear + 1;
    }

    int seasons() {
        return durations.length;
    }

    /** In years. */
    double duration(int season) {
        return durations[season];
    }

    double start(int season) {
        return Arrays.stream(durations, 0, season).sum();
    }

    List<Morph> morphsOf(int sex) {
        return morphs.stream().filter(morph -> morph.sex() == sex).toList();
    }

    String sexName(int sex) {
        return sexes == 1 ? "both" : sex == 0 ? "female" : "male";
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

    /** At the start of a season. */
    double[] numbers(Morph morph, int year, int season) {
        double[] found = numbers.exactly(key(morph, season), year);
        if (found == null) {
            throw lacks("NUMBERS_AT_AGE", "morph " + morph.id() + " in season " + (season + 1) + " of " + year);
        }
        return found;
    }

    int settlingAge(Morph morph) {
        return IntStream.range(0, seasons())
                .mapToObj(season -> numbers(morph, virginYear(), season))
                .flatMapToInt(virgin -> IntStream.range(0, ages).filter(age -> virgin[age] > 0))
                .min()
                .orElse(ages - 1);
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

    private static void requireAtMost(long count, int most, String what) {
        if (count < 1 || count > most) {
            throw new InvalidInputException(
                    "", "has " + count + " " + what + ", and from 1 to " + most + " can be imported");
        }
    }
}
