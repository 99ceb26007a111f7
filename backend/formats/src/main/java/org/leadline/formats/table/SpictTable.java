package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * Turns SPiCT's observations, each with a time of its own, into a table with a row for each year. They come as rows of
 * time_start, time_end, fleet and obs, as pairs of columns such as timeC and obsC, or beside a time with fractions.
 */
final class SpictTable {

    private static final int ROWS_SEARCHED = 200;
    private static final int CATCH_FLEET = 1;
    private static final int EFFORT_FLEET = 999;
    /** Months are often written to two or three decimals. */
    private static final double SLACK = 0.02;

    private static final Pattern OBSERVED = Pattern.compile("obs([ci])(\\d*)");

    private final Grid.Row header;
    private final List<String> keys;
    private final List<Grid.Row> rows;
    private final ReadingLog findings;
    private final Numbers numbers;
    private final YearCells years = new YearCells();
    private final Map<String, NavigableMap<Integer, List<Observation>>> series = new LinkedHashMap<>();
    private final Set<Integer> used = new HashSet<>();

    /** {@code length} is the part of a year that it covers; NaN where that is not given. */
    private record Observation(double time, double length, double value) {}

    private SpictTable(Grid grid, int headerRow, ReadingLog findings) {
        this.findings = findings;
        header = grid.rows().get(headerRow);
        keys = keysOf(header);
        rows = grid.rows().stream()
                .skip(headerRow + 1L)
                .filter(row -> !TableBody.COMMENT.matcher(row.cell(0)).lookingAt()
                        && row.cells().stream().anyMatch(Numbers::isNumber))
                .toList();
        numbers = findings.numbers(rows.stream().flatMap(row -> row.cells().stream()), grid.delimiter());
    }

    /** The table by year, or the same table where it is none of SPiCT's. */
    static Grid byYear(Grid grid, ReadingLog findings) {
        for (int r = 0; r < Math.min(grid.rows().size(), ROWS_SEARCHED); r++) {
            Grid.Row row = grid.rows().get(r);
            if (row.cell(0).startsWith("##")
                    || row.cells().stream().noneMatch(cell -> cell.regionMatches(true, 0, "time", 0, 4))) {
                continue;
            }
            List<String> keys = keysOf(row);
            if (keys.containsAll(List.of("timestart", "timeend", "fleet", "obs"))) {
                return new SpictTable(grid, r, findings).ofFleets();
            }
            if (keys.stream().anyMatch(OBSERVED.asMatchPredicate())) {
                return new SpictTable(grid, r, findings).ofPairs();
            }
            int time = keys.indexOf("time");
            if (time >= 0
                    && keys.stream().noneMatch(Headings::isYear)
                    && grid.rows().stream().anyMatch(one -> one.cell(time).matches("\\d{4}[.,]0*[1-9]\\d*"))) {
                return new SpictTable(grid, r, findings).ofTimes(time);
            }
        }
        return grid;
    }

    private static List<String> keysOf(Grid.Row row) {
        return row.cells().stream()
                .map(cell -> Headings.key(cell).replace(" ", ""))
                .toList();
    }

    private Grid ofFleets() {
        int fleets = keys.indexOf("fleet");
        for (Grid.Row row : rows) {
            double fleet = number(row, fleets);
            if (Double.isNaN(fleet)) {
                throw new InvalidInputException(place(row, fleets), "must give the fleet's number");
            }
            String name =
                    fleet == CATCH_FLEET ? "Catch" : fleet == EFFORT_FLEET ? "Effort" : "Index " + Words.number(fleet);
            take(name, row, keys.indexOf("timestart"), keys.indexOf("timeend"), keys.indexOf("obs"));
        }
        return table();
    }

    private Grid ofPairs() {
        for (int c = 0; c < keys.size(); c++) {
            Matcher observed = OBSERVED.matcher(keys.get(c));
            if (observed.matches()) {
                String heading = Headings.name(header.cell(c));
                int time = Stream.of(
                                "time" + observed.group(1) + observed.group(2),
                                "time" + observed.group(1),
                                "time",
                                "year")
                        .mapToInt(keys::indexOf)
                        .filter(found -> found >= 0)
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException(
                                "line " + header.line(),
                                "the column " + Words.quote(heading) + " has no column of times"));
                takeColumn(heading, time, c);
            }
        }
        return table();
    }

    private Grid ofTimes(int time) {
        for (int c = 0; c < keys.size(); c++) {
            int column = c;
            if (c != time
                    && !keys.get(c).isEmpty()
                    && rows.stream().anyMatch(row -> Numbers.isNumber(row.cell(column)))) {
                takeColumn(Headings.name(header.cell(c)), time, c);
            }
        }
        return table();
    }

    private void takeColumn(String name, int time, int column) {
        if (series.containsKey(name)) {
            throw new InvalidInputException(
                    "line " + header.line(), "two columns are called " + Words.quote(name) + "; rename one");
        }
        rows.forEach(row -> take(name, row, time, -1, column));
    }

    private void take(String name, Grid.Row row, int start, int end, int column) {
        double value = number(row, column);
        if (Double.isNaN(value)) {
            return;
        }
        if (value < 0 || (value == 0 && HeadingKind.of(name) == HeadingKind.INDEX)) {
            findings.note(
                    "Values of " + Words.quote(name) + " that are not above 0 were taken as missing, as in SPiCT.");
            return;
        }
        double time = number(row, start);
        int year = years.read(
                Double.isNaN(time) ? "" : Long.toString((long) Math.floor(time)), numbers, place(row, start));
        double length = end < 0 ? Double.NaN : number(row, end) - time;
        List<Observation> own =
                series.computeIfAbsent(name, key -> new TreeMap<>()).computeIfAbsent(year, key -> new ArrayList<>());
        if (own.size() > 366 || own.stream().anyMatch(other -> other.time() == time)) {
            throw new InvalidInputException(
                    place(row, start),
                    Words.quote(name)
                            + " has another value for this time; each series needs one value a time, and at most one a day");
        }
        own.add(new Observation(time, length, value));
    }

    private Grid table() {
        List<String> unused = IntStream.range(0, keys.size())
                .filter(c -> !used.contains(c) && !keys.get(c).isEmpty())
                .mapToObj(header::cell)
                .toList();
        if (!unused.isEmpty()) {
            findings.note("Not used: " + ReadingLog.listed(unused) + ".");
        }
        List<Map<Integer, Double>> yearly = new ArrayList<>();
        series.forEach((name, byYear) ->
                yearly.add(HeadingKind.of(name) == HeadingKind.CATCH ? sums(byYear) : means(name, byYear)));
        List<Grid.Row> table = new ArrayList<>();
        Grid.Size size = new Grid.Size();
        table.add(new Grid.Row(
                header.line(),
                Stream.concat(Stream.of("Year"), series.keySet().stream()).toList()));
        for (int year : years.all()) {
            size.add(series.size(), "");
            Stream<String> cells = yearly.stream()
                    .map(values -> values.containsKey(year) ? Workbook.number(values.getOrDefault(year, 0.0)) : "");
            table.add(new Grid.Row(
                    header.line() + table.size(),
                    Stream.concat(Stream.of(Integer.toString(year)), cells).toList()));
        }
        return new Grid(table, '\t');
    }

    /** A year whose catches cover only a part of it has none. Without intervals, that is a year with fewer than the one beside it. */
    private Map<Integer, Double> sums(NavigableMap<Integer, List<Observation>> byYear) {
        Map<Integer, Double> sums = new TreeMap<>();
        byYear.forEach((year, own) -> {
            double covered = own.stream().mapToDouble(Observation::length).sum();
            int before = byYear.getOrDefault(year - 1, List.of()).size();
            int after = byYear.getOrDefault(year + 1, List.of()).size();
            boolean startsLate = own.stream().allMatch(one -> one.time() - year > SLACK);
            if (Double.isNaN(covered)
                    ? own.size() < before || (own.size() < after && startsLate)
                    : Math.abs(covered - 1) > SLACK) {
                findings.note("The catches of " + year + " do not cover exactly one year, and were left out.");
            } else {
                sums.put(year, own.stream().mapToDouble(Observation::value).sum());
                if (own.size() > 1) {
                    findings.note("Catches within a year were added up.");
                } else if (startsLate) {
                    findings.note("A catch counts for the year in which its interval starts.");
                }
            }
        });
        return sums;
    }

    private Map<Integer, Double> means(String name, NavigableMap<Integer, List<Observation>> byYear) {
        Map<Integer, Double> means = new TreeMap<>();
        byYear.forEach((year, own) -> {
            means.put(
                    year, own.stream().mapToDouble(Observation::value).average().orElseThrow());
            if (own.size() > 1) {
                findings.note("Values of " + Words.quote(name) + " within a year were averaged.");
            } else if (own.get(0).time() != year) {
                findings.note("The time of year of " + Words.quote(name) + " is not kept.");
            }
        });
        return means;
    }

    private double number(Grid.Row row, int column) {
        used.add(column);
        return numbers.read(row.cell(column), place(row, column));
    }

    private String place(Grid.Row row, int column) {
        return "line " + row.line() + ", column " + Words.quote(header.cell(column));
    }
}
