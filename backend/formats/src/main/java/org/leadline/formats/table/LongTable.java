package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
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
            Role.INDEX_PART,
            Role.CV,
            Role.SE,
            Role.AGE_SAMPLE,
            Role.LENGTH_SAMPLE,
            Role.IGNORED);

    private LongTable() {}

    /**
     * Where a column of words names the catch, or else tells the rows of a year apart, marks the columns that name series
     * and the one of their values.
     */
    static void recognise(TableBody body, int year, List<Guess> guesses) {
        List<String> keys = body.headings().stream().map(Headings::key).toList();
        int[] words = IntStream.range(0, keys.size())
                .filter(c -> guesses.get(c).role() == Role.IGNORED && body.isText(c))
                .toArray();
        IntPredicate mayName =
                c -> !Headings.isRemarks(keys.get(c)) || keys.get(c).startsWith("source");
        int naming = IntStream.concat(
                        IntStream.of(words)
                                .filter(mayName)
                                .filter(c -> body.filled(c)
                                        .distinct()
                                        .limit(MOST_SERIES)
                                        .anyMatch(cell -> HeadingKind.of(cell) == HeadingKind.CATCH)),
                        IntStream.of(words)
                                .filter(mayName)
                                .filter(c ->
                                        year >= 0 && distinct(body, year, c, c) > distinct(body, year, year, year)))
                .findFirst()
                .orElse(-1);
        int[] numeric = IntStream.range(0, keys.size())
                .filter(c -> guesses.get(c).role() == Role.INDEX || keys.get(c).equals("weight"))
                .toArray();
        int[] values = Stream.<IntPredicate>of(
                        c -> Headings.isValue(keys.get(c)),
                        c -> guesses.get(c).quantity() == HeadingKind.INDEX,
                        c -> guesses.get(c).role() == Role.INDEX,
                        c -> true)
                .map(test -> IntStream.of(numeric).filter(test).toArray())
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(numeric);
        if (naming < 0 || values.length != 1) {
            return;
        }
        IntStream.of(numeric).forEach(c -> guesses.set(c, Guess.of(c == values[0] ? Role.VALUE : Role.IGNORED)));
        IntStream.of(words)
                .filter(c -> c == naming || (!Headings.isRemarks(keys.get(c)) && needsAlso(body, year, naming, c)))
                .forEach(c -> guesses.set(c, Guess.of(Role.SERIES)));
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
    static void spread(TableBody body, int yearColumn, SeriesTable table, ReadingLog findings) {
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
            if (name.isEmpty() && Numbers.isMissing(row.cell(values.position()))) {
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
        RoleFinder finder = new RoleFinder(List.copyOf(rows.keySet()), findings);
        ErrorColumns.Found errors = table.errors.of(values).orElse(null);
        UnitColumn units = new UnitColumn(body, findings);
        inOrder(rows, yearColumn).forEach(series -> {
            String name = series.getKey();
            List<Grid.Row> own = series.getValue();
            String unit = units.of(own.stream()
                            .filter(row -> !Numbers.isMissing(row.cell(values.position())))
                            .toList())
                    .orElse(Headings.unit(name));
            TableColumn column = part(values, "series " + name, name, unit, own, yearColumn);
            Guess guess = finder.guess(column);
            if (guess.unsure()
                    && guess.quantity() != HeadingKind.INDEX
                    && isCalledAnIndex(own.get(0), naming, values)) {
                guess = guess.as(Role.INDEX);
            }
            List<Role> roles = DatumRow.isSeries(column.key())
                    ? Stream.concat(ROLES.stream(), Stream.of(Role.AS_NAMED)).toList()
                    : ROLES;
            table.add(column, finder.withSubject(column, guess), roles, true);
            if (errors != null) {
                table.errors.give(
                        column,
                        part(
                                errors.column(),
                                "cv of " + name,
                                name,
                                errors.column().unit(),
                                own,
                                yearColumn),
                        errors.absolute());
            }
        });
        table.describe(column -> false);
        ROLES.stream()
                .filter(role -> role != Role.IGNORED)
                .flatMap(role -> table.with(role).stream())
                .filter(column -> column.id().startsWith("series "))
                .forEach(column -> units.requireOne(
                        Words.quote(column.name()),
                        column.cells().stream().map(TableColumn.Cell::row).toList()));
    }

    /** Whether a cell beside the series' name, or the heading over its name or its values, says that it is an index. */
    private static boolean isCalledAnIndex(Grid.Row row, List<TableColumn> naming, TableColumn values) {
        return Stream.concat(
                        Stream.of(values.heading()),
                        naming.stream().flatMap(column -> Stream.of(column.heading(), row.cell(column.position()))))
                .anyMatch(words -> HeadingKind.of(words) == HeadingKind.INDEX);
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
            String part = row.cell(column.position());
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
        int position = whole.position();
        List<TableColumn.Cell> cells = rows.stream()
                .filter(row -> !Numbers.isMissing(row.cell(position)))
                .map(row -> new TableColumn.Cell(row, row.cell(yearColumn), row.cell(position)))
                .toList();
        return new TableColumn(id, name, Numbers.isMissing(unit) ? "" : Headings.name(unit), whole.name(), cells);
    }
}
