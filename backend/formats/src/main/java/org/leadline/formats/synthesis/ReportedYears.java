package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The assessment's totals and each fleet's catch and F, by year and season. */
final class ReportedYears {
    private final AssessmentDimensions structure;
    private final ReportTable table;
    private final Map<String, ReportLine> rows = new HashMap<>();

    ReportedYears(ReportFile report, AssessmentDimensions structure) {
        this.structure = structure;
        table = report.section("TIME_SERIES").table("Bio_all");
        int season = table.column("Seas");
        table.rows().forEach(row -> rows.putIfAbsent(row.word(table.year()) + " " + row.word(season), row));
    }

    /** Whether the catch is taken all at once in mid-season (Pope's approximation), and not by a continuous F. */
    boolean usesPope() {
        return table.names().stream().anyMatch(name -> name.startsWith("Hrate:_"));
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
        double rate = row(year, season).value(table.column("F:_" + fleet, "Hrate:_" + fleet));
        return usesPope() ? rate : rate * structure.duration(season);
    }

    double selected(int fleet, int year) {
        return total("sel(B):_" + fleet, year);
    }

    double dead(int fleet, int year) {
        return total("dead(B):_" + fleet, year);
    }

    double landed(int fleet, int year) {
        return total("retain(B):_" + fleet, year);
    }

    double ssb(int year) {
        return total("SpawnBio", year);
    }

    double recruits(int year) {
        return total("Recruit_0", year);
    }

    double biomass(int year) {
        return row(year, 0).value(table.column("Bio_all"));
    }

    /** The sum over the seasons that have a value. */
    private double total(String name, int year) {
        int column = table.column(name);
        double[] values = IntStream.range(0, structure.seasons())
                .mapToDouble(season -> row(year, season).maybe(column))
                .filter(Double::isFinite)
                .toArray();
        return values.length == 0
                ? row(year, 0).value(column)
                : Arrays.stream(values).sum();
    }

    private ReportLine row(int year, int season) {
        ReportLine row = rows.get(year + " " + (season + 1));
        if (row == null) {
            throw AssessmentDimensions.lacks("TIME_SERIES", "season " + (season + 1) + " of " + year);
        }
        return row;
    }
}
