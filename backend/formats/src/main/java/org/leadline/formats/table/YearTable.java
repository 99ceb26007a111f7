package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataReading.Layout;

/**
 * Reads a fishery's data from a table whose years run down a column. A wide one has a column for each series. A long one
 * has a column that names the series and one of values, and {@link LongTable} turns those into columns.
 */
public final class YearTable {
    private static final Pattern ROW_NUMBERS = Pattern.compile("|x|unnamed \\d+|x? ?\\d+|rownames?");
    private static final Pattern COUNTERS = Pattern.compile("|index|id|no|nr|n|row|row (number|no|id)");
    private static final List<Role> ROLES = List.copyOf(EnumSet.complementOf(EnumSet.of(Role.AS_NAMED)));

    private final ReadingLog findings;
    private final char delimiter;
    private final List<String> headings;
    private final List<String> keys;
    private final int yearColumn;
    private final TableBody body;
    private final List<TableColumn> columns = new ArrayList<>();
    private final SeriesTable series;

    private YearTable(Grid grid, ReadingLog findings) {
        this.findings = findings;
        delimiter = grid.delimiter();
        TableBody whole = TableBody.of(grid, findings);
        headings = whole.headings();
        keys = headings.stream().map(Headings::key).toList();
        yearColumn = findYears(whole);
        body = yearColumn < 0 ? whole : whole.withoutRemarks(yearColumn, findings);
        for (int c = 0; c < headings.size(); c++) {
            columns.add(column(c));
        }
        series = new SeriesTable(findings, body.headerLine());
    }

    public static DataSet read(Grid grid) {
        return read(grid, new ReadingLog(ReadOptions.NONE));
    }

    static DataSet read(Grid grid, ReadingLog findings) {
        return new YearTable(grid, findings).data();
    }

    /** The column that is said to hold the years, else the one headed so, else an unheaded one that is full of them. */
    private int findYears(TableBody table) {
        for (int c = 0; c < keys.size(); c++) {
            if (correction(c).filter(meaning -> meaning.role() == Role.YEAR).isPresent()) {
                return c;
            }
        }
        int[] free = IntStream.range(0, keys.size())
                .filter(c -> correction(c).isEmpty())
                .toArray();
        return IntStream.concat(
                        IntStream.of(free).filter(c -> Headings.isYear(keys.get(c))),
                        IntStream.of(free)
                                .filter(c -> c == 0
                                        && ROW_NUMBERS.matcher(keys.get(c)).matches())
                                .filter(c -> table.filled(c).allMatch(cell -> cell.matches("(1[89]|20)\\d\\d")))
                                .filter(c -> table.filled(c).findAny().isPresent()))
                .findFirst()
                .orElse(-1);
    }

    private Optional<Meaning> correction(int column) {
        return findings.correction(Integer.toString(column + 1), headings.get(column));
    }

    private TableColumn column(int c) {
        List<TableColumn.Cell> cells = body.rows().stream()
                .filter(row -> !Numbers.isMissing(row.cell(c)))
                .map(row -> new TableColumn.Cell(row, yearColumn < 0 ? "" : row.cell(yearColumn), row.cell(c)))
                .toList();
        return new TableColumn(
                Integer.toString(c + 1), headings.get(c), body.units().get(c), headings.get(c), cells);
    }

    private DataSet data() {
        List<Role> roles = guessRoles();
        for (int c = 0; c < columns.size(); c++) {
            if (!headings.get(c).isEmpty() || !columns.get(c).cells().isEmpty()) {
                series.add(columns.get(c), roles.get(c), ROLES);
            }
        }
        series.describe();
        boolean isLong =
                !series.with(Role.SERIES).isEmpty() || !series.with(Role.VALUE).isEmpty();
        findings.layout = isLong ? Layout.LONG : Layout.WIDE;
        if (yearColumn < 0) {
            findings.requireSoundCorrections();
            throw TableBody.noYears();
        }
        series.only(Role.YEAR, "year");
        if (isLong) {
            LongTable.spread(body, yearColumn, series);
        }
        findings.requireSoundCorrections();
        requireHeadings();
        Numbers numbers = findings.numbers(series.cellsToRead(), delimiter);
        YearCells years = new YearCells();
        Map<Integer, Integer> yearOfLine = new HashMap<>();
        Map<Integer, Grid.Row> byYear = new HashMap<>();
        for (Grid.Row row : body.rows()) {
            String place = columns.get(yearColumn).place(new TableColumn.Cell(row, "", ""));
            int year = years.read(row.cell(yearColumn), numbers, place);
            yearOfLine.put(row.line(), year);
            Grid.Row earlier = byYear.put(year, row);
            if (earlier != null && !isLong) {
                throw new InvalidInputException(
                        place, year + " is also on line " + earlier.line() + "; each year needs one row");
            }
        }
        return series.data(years, yearOfLine, numbers);
    }

    /** A number beyond the headings is most often half of one that a thousands separator has split. */
    private void requireHeadings() {
        for (int c = yearColumn + 1; c < columns.size(); c++) {
            TableColumn column = columns.get(c);
            if (headings.get(c).isEmpty()
                    && !column.cells().isEmpty()
                    && correction(c).isEmpty()
                    && !body.isText(c)
                    && !countsRows(c)) {
                TableColumn.Cell first = column.cells().get(0);
                throw new InvalidInputException(
                        "line " + first.row().line(),
                        "column " + (c + 1) + " holds " + Words.quote(first.text()) + " but has no heading");
            }
        }
    }

    private List<Role> guessRoles() {
        boolean plainCatch = keys.stream().anyMatch(Headings::isCatch);
        Set<String> others = Set.copyOf(keys);
        List<Role> roles = new ArrayList<>();
        for (int c = 0; c < keys.size(); c++) {
            roles.add(guessRole(c, others, plainCatch));
        }
        if (!roles.contains(Role.CATCH)) {
            LongTable.recognise(body, roles);
        }
        for (int c = 0; c < keys.size(); c++) {
            if (roles.get(c) == Role.IGNORED
                    && correction(c).isEmpty()
                    && !columns.get(c).cells().isEmpty()
                    && !Headings.isRemarks(keys.get(c))
                    && !isRowNumbers(c)) {
                findings.note("The column " + Words.quote(columns.get(c).name()) + " was not used.");
            }
        }
        return roles;
    }

    private Role guessRole(int c, Set<String> others, boolean plainCatch) {
        String key = keys.get(c);
        if (c == yearColumn
                || (Headings.isYear(key)
                        && correction(yearColumn < 0 ? c : yearColumn).isEmpty())) {
            return Role.YEAR;
        }
        if (key.isEmpty() || Headings.isYear(key) || Headings.isRemarks(key) || isRowNumbers(c)) {
            return Role.IGNORED;
        }
        Role role = SeriesTable.roleOf(key, others, plainCatch);
        boolean named = Headings.isCatch(key) || role == Role.TAC || role == Role.CV;
        return !named && body.isText(c) ? Role.IGNORED : role;
    }

    private boolean isRowNumbers(int c) {
        return (c < yearColumn && ROW_NUMBERS.matcher(keys.get(c)).matches())
                || (COUNTERS.matcher(keys.get(c)).matches()
                        && (c < yearColumn || !keys.get(c).equals("index"))
                        && countsRows(c));
    }

    private boolean countsRows(int c) {
        return body.rows().size() > 1
                && TableBody.counts(body.rows().stream().map(row -> row.cell(c)).toList());
    }
}
