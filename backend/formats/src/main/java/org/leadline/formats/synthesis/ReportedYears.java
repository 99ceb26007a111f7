package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leadline.formats.synthesis.Timeline.Step;

/** The assessment's totals and each fleet's catch and F, by the OM's years and seasons, into the forecast. */
final class ReportedYears {
    /** So many years of a forecast's biology and selectivity are taken over. */
    private static final int FORECAST_YEARS = 10;

    /** The last year of the forecast that is read; the last historical one where there is none. */
    final int horizon;

    private final AssessmentDimensions structure;
    private final Timeline time;
    private final ReportTable table;
    private final boolean pope;
    private final Map<String, ReportLine> rows = new HashMap<>();
    private final Map<ReportLine, double[]> parsed = new HashMap<>();
    private final Map<String, Integer> columns = new HashMap<>();

    ReportedYears(ReportFile report, AssessmentDimensions structure) {
        this.structure = structure;
        time = structure.time;
        table = report.section("TIME_SERIES").table("Bio_all");
        pope = table.names().stream().anyMatch(name -> name.startsWith("Hrate:_"));
        int season = table.column("Seas");
        table.rows()
                .forEach(row ->
                        rows.putIfAbsent(row.word(0) + " " + row.word(table.year()) + " " + row.word(season), row));
        int year = time.lastYear;
        while (year < time.lastYear + FORECAST_YEARS && isForecast(year + 1)) {
            year++;
        }
        horizon = year;
    }

    private boolean isForecast(int year) {
        return IntStream.range(0, time.seasons())
                .mapToObj(season -> rows.get(key(0, time.step(year, season))))
                .allMatch(row -> row != null
                        && row.word(table.column("Era")).equals("FORE")
                        && row.maybe(table.column("Bio_all")) > 0);
    }

    /** Whether the catch is taken all at once in mid-season (Pope's approximation), and not by a continuous F. */
    boolean usesPope() {
        return pope;
    }

    /** The numbers of the fleets that can have a catch. */
    List<Integer> fleets() {
        return IntStream.rangeClosed(1, table.names().size())
                .filter(fleet -> table.find("F:_" + fleet, "Hrate:_" + fleet) >= 0)
                .boxed()
                .toList();
    }

    /** A fleet's F times the season's length, or its harvest rate. */
    double effort(int fleet, int year, int season) {
        Step step = time.step(year, season);
        String name = (pope ? "Hrate:_" : "F:_") + fleet;
        double rate = maybe(name, structure.areaOf(fleet), step);
        if (Double.isNaN(rate) && year <= time.lastYear) {
            rate = row(structure.areaOf(fleet), step).value(table.column(name));
        }
        return rate > 0 ? rate * (pope ? 1 : time.duration(step)) : 0;
    }

    double selected(int fleet, int year) {
        return total("sel(B):_" + fleet, year, time.seasons());
    }

    double dead(int fleet, int year) {
        return total("dead(B):_" + fleet, year, time.seasons());
    }

    double landed(int fleet, int year) {
        return total("retain(B):_" + fleet, year, time.seasons());
    }

    /** Where each step is a year to the report, that of the first. */
    double ssb(int year) {
        return total("SpawnBio", year, time.seasons() / time.stepsPerYear);
    }

    double biomass(int year) {
        return total("Bio_all", year, 1);
    }

    /** The first season in which the unfished stock has an SSB. */
    int spawningSeason() {
        return IntStream.range(0, time.seasons())
                .filter(season -> maybe("SpawnBio", 0, time.step(time.virginYear(), season)) >= 0)
                .findFirst()
                .orElse(0);
    }

    /** The sum over the areas and the first seasons that have a value. */
    private double total(String name, int year, int seasons) {
        double[] values = IntStream.range(0, seasons * structure.areas)
                .mapToDouble(i -> maybe(name, i / seasons, time.step(year, i % seasons)))
                .filter(Double::isFinite)
                .toArray();
        return values.length == 0 && year <= time.lastYear
                ? row(0, time.step(year, 0)).value(table.column(name))
                : Arrays.stream(values).sum();
    }

    private double maybe(String name, int area, Step step) {
        double[] values = parsed.computeIfAbsent(
                row(area, step),
                row -> row.words().stream().mapToDouble(ReportLine::parse).toArray());
        int column = columns.computeIfAbsent(name, table::column);
        return column < values.length ? values[column] : Double.NaN;
    }

    private static String key(int area, Step step) {
        return (area + 1) + " " + step.year() + " " + (step.season() + 1);
    }

    private ReportLine row(int area, Step step) {
        ReportLine row = rows.get(key(area, step));
        if (row == null) {
            throw AssessmentDimensions.lacks(
                    "TIME_SERIES",
                    "season " + (step.season() + 1) + " of " + step.year()
                            + (structure.areas > 1 ? " in area " + (area + 1) : ""));
        }
        return row;
    }
}
