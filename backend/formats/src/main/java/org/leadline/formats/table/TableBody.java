package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/**
 * A table with its years down a column, apart from the titles, units, totals and footnotes around it.
 *
 * @param units one for each heading; empty where none is given
 * @param title the first cell above the headings; may be empty
 * @param padded whether the row of headings has a cell, if only an empty one, for every column
 */
record TableBody(
        int headerLine, List<String> headings, List<String> units, List<Grid.Row> rows, String title, boolean padded) {
    private static final int ROWS_SEARCHED = 200;
    /** A spreadsheet's errors start as comments do. */
    static final Pattern COMMENT = Pattern.compile("#(?!N/A|DIV/0|(REF|VALUE|NUM|NULL)!|NAME\\?|#+$)");

    private static final Pattern SUMMARY = Pattern.compile(
            "((grand|sub) ?)?(totals?|totale?s|sum|mean|average|avg|median|min(imum)?|max(imum)?|all years)\\b.*");
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?is)(?!\\W*\\d{4})([*\u2020\u2021].*|(notes?|sources?|data)\\b.*|\\D[^:]*:.*|(\\S+\\s+){3,}\\S+)|[*\u2020\u2021]+ \\d{4} .*");

    /** The table under the first heading for years or, without one, from the first row of numbers. */
    static TableBody of(Grid grid, ReadingLog findings) {
        List<Grid.Row> all = grid.rows();
        int header = yearHeader(grid);
        if (header < 0) {
            header = IntStream.range(0, all.size())
                            .filter(r -> numbersIn(all.get(r)) > 1)
                            .findFirst()
                            .orElseThrow(TableBody::noYears)
                    - 1;
        }
        Grid.Row head = header < 0 ? new Grid.Row(1, List.of()) : all.get(header);
        List<Grid.Row> rows = new ArrayList<>(all.subList(header + 1, all.size()));
        rows.removeIf(
                row -> COMMENT.matcher(row.cell(0)).lookingAt() || row.cells().equals(head.cells()));
        List<String> headings =
                new ArrayList<>(head.cells().stream().map(Headings::name).toList());
        if (hasUnheadedRowNames(rows, headings)) {
            headings.add(0, "");
        }
        int width = rows.stream().mapToInt(TableBody::width).max().orElse(0);
        while (headings.size() < width) {
            headings.add("");
        }
        List<String> units =
                new ArrayList<>(headings.stream().map(Headings::unit).toList());
        if (rows.size() > 1 && numbersIn(rows.get(0)) == 0) {
            takeUnits(rows.remove(0), headings, units, findings);
        }
        boolean padded =
                rows.stream().allMatch(row -> row.cells().size() <= head.cells().size());
        return new TableBody(
                head.line(),
                List.copyOf(headings),
                List.copyOf(units),
                rows,
                header > 0 ? all.get(0).cell(0) : "",
                padded);
    }

    TableBody withRows(List<Grid.Row> kept) {
        return new TableBody(headerLine, headings, units, kept, title, padded);
    }

    /** The position of the first row of headings that has one for years, or -1. */
    static int yearHeader(Grid grid) {
        List<Grid.Row> rows = grid.rows();
        int[] found = IntStream.range(0, Math.min(rows.size(), ROWS_SEARCHED))
                .filter(r -> keys(rows.get(r)).anyMatch(Headings::isYear))
                .toArray();
        return IntStream.of(found)
                .filter(r -> keys(rows.get(r)).anyMatch(Headings::isCatch))
                .findFirst()
                .orElse(IntStream.of(found)
                        .filter(r -> width(rows.get(r)) > 1 && numbersIn(rows.get(r)) == 0)
                        .findFirst()
                        .orElseGet(() -> found.length == 0 ? likelyHeader(rows) : found[0]));
    }

    /** The last row before the numbers with a heading such as "time" over a year. */
    private static int likelyHeader(List<Grid.Row> rows) {
        int data = IntStream.range(0, Math.min(rows.size(), ROWS_SEARCHED))
                .filter(r -> numbersIn(rows.get(r)) > 1)
                .findFirst()
                .orElse(0);
        return IntStream.range(Math.max(0, data - 2), data)
                .filter(r -> IntStream.range(0, rows.get(r).cells().size())
                        .anyMatch(c -> YearCells.startsWithOne(rows.get(data).cell(c))
                                && Headings.mayBeYear(rows.get(r).cell(c))))
                .max()
                .orElse(-1);
    }

    static InvalidInputException noYears() {
        return new InvalidInputException(
                "",
                "has no heading \"Year\"; the table needs the columns Year and Catch, and may have TAC and indices");
    }

    private static Stream<String> keys(Grid.Row row) {
        return row.cells().stream().filter(cell -> !Numbers.isNumber(cell)).map(Headings::key);
    }

    /** R's write.table gives the column of row names no heading. */
    private static boolean hasUnheadedRowNames(List<Grid.Row> rows, List<String> headings) {
        return !headings.isEmpty()
                && !rows.isEmpty()
                && rows.stream().allMatch(row -> row.cells().size() == headings.size() + 1)
                && counts(rows.stream().map(row -> row.cell(0)).toList());
    }

    /** Whether the cells number their rows from 0 or 1, in any order. */
    static boolean counts(List<String> cells) {
        if (!cells.stream().allMatch(cell -> cell.matches("\\d{1,6}"))) {
            return false;
        }
        int[] sorted = cells.stream().mapToInt(Integer::parseInt).sorted().toArray();
        return sorted.length > 0
                && sorted[0] <= 1
                && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
    }

    /** A row of words under the headings gives units, or the headings that are missing above it. */
    private static void takeUnits(Grid.Row row, List<String> headings, List<String> units, ReadingLog findings) {
        for (int c = 0; c < headings.size(); c++) {
            String cell = Headings.name(row.cell(c));
            if (headings.get(c).isEmpty()) {
                headings.set(c, Numbers.isMissing(cell) ? "" : cell);
            } else if (units.get(c).isEmpty() && !Numbers.isMissing(cell)) {
                units.set(c, cell.replaceAll("^[(\\[]|[)\\]]$", ""));
            }
        }
        findings.note("Line " + row.line() + " was taken for units.");
    }

    /** The same table without its totals and footnotes. A row that may be data stays, to be refused for its year. */
    TableBody withoutRemarks(int yearColumn, ReadingLog findings) {
        List<Grid.Row> kept = new ArrayList<>();
        for (Grid.Row row : rows) {
            String label = row.cells().stream()
                    .filter(cell -> !Numbers.isMissing(cell) && !Numbers.isNumber(cell))
                    .findFirst()
                    .orElse("");
            boolean dated = YearCells.looksLikeOne(row.cell(yearColumn));
            boolean note = numbersIn(row) == 0
                    || (label.equals(row.cell(0))
                            && FOOTNOTE.matcher(Headings.shortened(label)).matches());
            if (dated || !(note || SUMMARY.matcher(Headings.key(label)).matches())) {
                kept.add(row);
            } else if (!label.isEmpty()) {
                findings.note("Line " + row.line() + " (" + Words.quote(label) + ") was passed over.");
            }
        }
        return withRows(kept);
    }

    /** The cells of a column that hold something. */
    Stream<String> filled(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !Numbers.isMissing(cell));
    }

    /** Whether a column holds words and no number. */
    boolean isText(int column) {
        return filled(column).findAny().isPresent() && filled(column).noneMatch(cell -> Numbers.startsLikeNumber(cell));
    }

    private static long numbersIn(Grid.Row row) {
        return row.cells().stream()
                .filter(cell -> Numbers.isNumber(cell) || YearCells.looksLikeOne(cell))
                .limit(2)
                .count();
    }

    private static int width(Grid.Row row) {
        int width = row.cells().size();
        while (width > 0 && Numbers.isMissing(row.cell(width - 1))) {
            width--;
        }
        return width;
    }
}
