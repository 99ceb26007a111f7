package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Rows of values by age or length, found by what they describe and by Yr. A row holds until the next of its kind. Where
 * the benchmarks or the forecast lack a row, or have only zeros, that of the years before stands in. Callers only read the arrays.
 */
final class YearRows {
    private final Map<String, NavigableMap<Integer, ReportLine>> rows = new HashMap<>();
    private final Map<Integer, double[]> parsed = new HashMap<>();
    private final Timeline time;
    private final int from;
    private final int count;

    /** The key columns are those that say what a row describes; their words are joined by spaces. */
    YearRows(ReportTable table, Timeline time, int from, int count, int... keyColumns) {
        this.time = time;
        this.from = from;
        this.count = count;
        int yearColumn = table.isEmpty() ? 0 : table.year();
        int needed = Math.max(yearColumn, Arrays.stream(keyColumns).max().orElse(0)) + 1;
        for (ReportLine line : table.rows()) {
            List<String> words = line.words(needed);
            double year = words.size() < needed ? Double.NaN : ReportLine.parse(words.get(yearColumn));
            if (year >= time.reportFirst - 3) {
                String key = Arrays.stream(keyColumns).mapToObj(words::get).collect(Collectors.joining(" "));
                rows.computeIfAbsent(key, unused -> new TreeMap<>()).putIfAbsent((int) year, line);
            }
        }
    }

    /** The rows of a table by age, described by the given columns. */
    static YearRows byAge(ReportTable table, Timeline time, int ages, Function<ReportTable, int[]> keyColumns) {
        return table.isEmpty()
                ? new YearRows(table, time, 0, 0)
                : new YearRows(table, time, table.ageZero(), ages, keyColumns.apply(table));
    }

    boolean has(String key) {
        return rows.containsKey(key);
    }

    /** The values that hold in a year, each of which must be a number; null where no row does. */
    double @Nullable [] in(String key, int year) {
        return finite(line(key, year));
    }

    /** As {@link #in}, with NaN where the report has no value. */
    double @Nullable [] withGaps(String key, int year) {
        ReportLine line = line(key, year);
        return line == null ? null : values(line);
    }

    /** The values of that very year. */
    double @Nullable [] exactly(String key, int year) {
        return finite(rows.getOrDefault(key, Collections.emptyNavigableMap()).get(year));
    }

    private double @Nullable [] finite(@Nullable ReportLine line) {
        if (line == null) {
            return null;
        }
        double[] values = values(line);
        for (double value : values) {
            if (Double.isNaN(value)) {
                return line.finiteValues(from, count);
            }
        }
        return values;
    }

    private double[] values(ReportLine line) {
        return parsed.computeIfAbsent(line.number(), unused -> line.values(from, count));
    }

    private @Nullable ReportLine line(String key, int year) {
        NavigableMap<Integer, ReportLine> years = rows.getOrDefault(key, Collections.emptyNavigableMap());
        if (year < time.reportFirst) {
            ReportLine own = years.get(year);
            return own != null && !isBlank(own)
                    ? own
                    : line(key, year == time.reportFirst - 3 ? time.reportLast : time.reportFirst);
        }
        Map.Entry<Integer, ReportLine> holding = years.floorEntry(year);
        while (holding != null
                && holding.getKey() > time.reportLast
                && isBlank(holding.getValue())
                && years.lowerKey(holding.getKey()) != null) {
            holding = years.lowerEntry(holding.getKey());
        }
        return holding == null || holding.getKey() < time.reportFirst ? null : holding.getValue();
    }

    private boolean isBlank(ReportLine line) {
        return Arrays.stream(values(line)).noneMatch(value -> value > 0);
    }
}
