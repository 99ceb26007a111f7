package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** A table with a row for each year and series, such as Year, Series, Value and CV. */
final class LongTable {
    private static final int MOST_SERIES = 500;
    private static final List<Role> ROLES = List.of(
            Role.CATCH,
            Role.CATCH_PART,
            Role.TAC,
            Role.ABC,
            Role.EFFORT,
            Role.INDEX,
            Role.CV,
            Role.AGE_SAMPLE,
            Role.IGNORED);

    private LongTable() {}

    /** Where a column of words names the catch, marks the columns that name series and the one of their values. */
    static void recognise(TableBody body, List<Role> roles) {
        List<String> keys = body.headings().stream().map(Headings::key).toList();
        int[] words = IntStream.range(0, keys.size())
                .filter(c -> roles.get(c) == Role.IGNORED && body.isText(c))
                .toArray();
        int[] naming = IntStream.of(words)
                .filter(c -> !Headings.isRemarks(keys.get(c)) || keys.get(c).startsWith("source"))
                .filter(c -> body.filled(c)
                        .distinct()
                        .limit(MOST_SERIES)
                        .anyMatch(cell -> Headings.mayBeCatch(Headings.key(cell), false)))
                .toArray();
        int[] numeric = IntStream.range(0, keys.size())
                .filter(c -> roles.get(c) == Role.INDEX)
                .toArray();
        int[] named =
                IntStream.of(numeric).filter(c -> Headings.isValue(keys.get(c))).toArray();
        int[] values = named.length > 0 ? named : numeric;
        if (naming.length == 0 || values.length != 1) {
            return;
        }
        IntStream.of(numeric).forEach(c -> roles.set(c, c == values[0] ? Role.VALUE : Role.IGNORED));
        IntStream.of(words)
                .filter(c -> c == naming[0]
                        || (!Headings.isRemarks(keys.get(c))
                                && needsAlso(body, roles.indexOf(Role.YEAR), naming[0], c)))
                .forEach(c -> roles.set(c, Role.SERIES));
    }

    /** Whether a further column names series: it tells rows of one year and kind apart, or is headed as their name. */
    private static boolean needsAlso(TableBody body, int year, int kind, int column) {
        if (Headings.key(body.headings().get(column)).matches("(series |index )?name|series|survey")) {
            return true;
        }
        return year >= 0 && distinct(body, year, kind, column) > distinct(body, year, kind, kind);
    }

    private static long distinct(TableBody body, int first, int second, int third) {
        return body.rows().stream()
                .map(row -> List.of(row.cell(first), row.cell(second), row.cell(third)))
                .distinct()
                .count();
    }

    /** Adds a column for each series that the table names, with its CVs where the values have a column of them. */
    static void spread(TableBody body, int yearColumn, SeriesTable table) {
        List<TableColumn> naming = table.with(Role.SERIES);
        TableColumn values = table.only(Role.VALUE, "values").orElse(null);
        if (values == null || naming.isEmpty()) {
            throw new InvalidInputException(
                    "line " + body.headerLine(), "a long table needs a column of series names and one of values");
        }
        Map<String, String> names = new LinkedHashMap<>();
        Map<String, List<Grid.Row>> rows = new LinkedHashMap<>();
        for (Grid.Row row : body.rows()) {
            String name = nameIn(row, naming);
            if (name.isEmpty() && Numbers.isMissing(row.cell(position(values)))) {
                continue;
            }
            if (name.isEmpty() || names.size() > MOST_SERIES) {
                throw new InvalidInputException(
                        "line " + row.line() + ", column "
                                + Words.quote(naming.get(0).name()),
                        name.isEmpty()
                                ? "must name the series"
                                : "a table may have at most " + MOST_SERIES + " series");
            }
            String first = names.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name);
            rows.computeIfAbsent(first, key -> new ArrayList<>()).add(row);
        }
        Set<String> keys = rows.keySet().stream().map(Headings::key).collect(Collectors.toSet());
        boolean plainCatch = keys.stream().anyMatch(Headings::isCatch);
        TableColumn cvs = table.cvOf(values).orElse(null);
        int unitColumn = body.headings().stream()
                .map(heading -> Headings.key(heading).replaceFirst("s$", ""))
                .toList()
                .indexOf("unit");
        inOrder(rows, yearColumn).forEach(series -> {
            String name = series.getKey();
            List<Grid.Row> own = series.getValue();
            String unit = unitColumn < 0 ? Headings.unit(name) : own.get(0).cell(unitColumn);
            TableColumn column = part(values, "series " + name, name, unit, own, yearColumn);
            table.addSeries(column, SeriesTable.roleOf(Headings.key(name), keys, plainCatch), ROLES);
            if (cvs != null) {
                table.giveCv(column, part(cvs, "cv of " + name, name, cvs.unit(), own, yearColumn));
            }
        });
        table.describe();
    }

    /**
     * The series as they follow one another in the year that has most of them, the others last. The first index is the
     * default of MPs, so sorting the table by year must not change their order.
     */
    private static Stream<Map.Entry<String, List<Grid.Row>>> inOrder(Map<String, List<Grid.Row>> rows, int yearColumn) {
        String fullest = rows.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(row -> row.cell(yearColumn), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        Map<String, Integer> lines = new HashMap<>();
        rows.forEach((name, own) -> own.stream()
                .filter(row -> row.cell(yearColumn).equals(fullest))
                .forEach(row -> lines.put(name, row.line())));
        return rows.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<String, List<Grid.Row>> series) ->
                                lines.getOrDefault(series.getKey(), Integer.MAX_VALUE))
                        .thenComparing(Map.Entry::getKey));
    }

    /** The words of the naming columns together. "Index" beside a name of its own adds nothing. */
    private static String nameIn(Grid.Row row, List<TableColumn> naming) {
        List<String> parts = new ArrayList<>();
        for (TableColumn column : naming) {
            String part = row.cell(position(column));
            if (!Numbers.isMissing(part) && parts.stream().noneMatch(part::equalsIgnoreCase)) {
                parts.add(part);
            }
        }
        if (parts.size() > 1) {
            parts.removeIf("index"::equalsIgnoreCase);
        }
        return Headings.name(String.join(" ", parts));
    }

    private static TableColumn part(
            TableColumn whole, String id, String name, String unit, List<Grid.Row> rows, int yearColumn) {
        int position = position(whole);
        List<TableColumn.Cell> cells = rows.stream()
                .filter(row -> !Numbers.isMissing(row.cell(position)))
                .map(row -> new TableColumn.Cell(row, row.cell(yearColumn), row.cell(position)))
                .toList();
        return new TableColumn(id, name, Numbers.isMissing(unit) ? "" : Headings.name(unit), whole.name(), cells);
    }

    private static int position(TableColumn column) {
        return Integer.parseInt(column.id()) - 1;
    }
}
