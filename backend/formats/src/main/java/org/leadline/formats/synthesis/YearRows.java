package org.leadline.formats.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows of values by age or length, found by what they describe and by year. A row holds until the next of its kind. */
final class YearRows {
    private final Map<String, NavigableMap<Integer, ReportLine>> rows = new HashMap<>();
    private final int from;
    private final int count;

    /**
     * @param key the words of a row that say what it describes, joined by spaces
     * @param firstYear earlier rows hold averages for the benchmarks, or nothing
     */
    YearRows(
            List<ReportLine> lines,
            Function<ReportLine, String> key,
            int yearColumn,
            int firstYear,
            int from,
            int count) {
        this.from = from;
        this.count = count;
        for (ReportLine line : lines) {
            double year = line.maybe(yearColumn);
            if (year >= firstYear) {
                rows.computeIfAbsent(key.apply(line), unused -> new TreeMap<>()).putIfAbsent((int) year, line);
            }
        }
    }

    /** The rows of a table by age, described by the given columns. */
    static YearRows byAge(ReportTable table, int firstYear, int ages, Function<ReportTable, int[]> keyColumns) {
        if (table.isEmpty()) {
            return new YearRows(List.of(), ReportLine::text, 0, 0, 0, 0);
        }
        return new YearRows(table.rows(), key(keyColumns.apply(table)), table.year(), firstYear, table.ageZero(), ages);
    }

    static Function<ReportLine, String> key(int... columns) {
        return line -> {
            StringBuilder key = new StringBuilder();
            for (int column : columns) {
                key.append(key.isEmpty() ? "" : " ").append(line.word(column));
            }
            return key.toString();
        };
    }

    boolean has(String key) {
        return rows.containsKey(key);
    }

    /** The values that hold in a year, each of which must be a number; null where no row does. */
    double @Nullable [] in(String key, int year) {
        ReportLine line = line(key, year);
        return line == null ? null : line.finiteValues(from, count);
    }

    /** As {@link #in}, with NaN where the report has no value. */
    double @Nullable [] withGaps(String key, int year) {
        ReportLine line = line(key, year);
        return line == null ? null : line.values(from, count);
    }

    /** The values of that very year. */
    double @Nullable [] exactly(String key, int year) {
        NavigableMap<Integer, ReportLine> years = rows.get(key);
        return years != null && years.containsKey(year) ? in(key, year) : null;
    }

    private @Nullable ReportLine line(String key, int year) {
        NavigableMap<Integer, ReportLine> years = rows.get(key);
        Map.Entry<Integer, ReportLine> holding = years == null ? null : years.floorEntry(year);
        return holding == null ? null : holding.getValue();
    }
}
