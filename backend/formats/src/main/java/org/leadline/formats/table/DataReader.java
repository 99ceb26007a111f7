package org.leadline.formats.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.text.TextFiles;

/** Finds the table in a data file and the reader for its layout. */
final class DataReader {
    private static final int ROWS_SHOWN = 12;
    private static final int COLUMNS_SHOWN = 16;

    private final ReadOptions options;
    private final ReadingLog findings;
    private List<String> sheets = List.of();
    private String sheet = "";
    private List<Grid.Row> firstRows = List.of();

    DataReader(ReadOptions options) {
        this.options = options;
        findings = new ReadingLog(options);
    }

    DataReading examine(byte[] bytes) {
        try {
            return reading(read(Workbook.isWorkbook(bytes) ? sheetOf(Workbook.read(bytes)) : textOf(bytes)), List.of());
        } catch (InvalidInputException invalid) {
            return reading(null, (sheet.isEmpty() ? invalid : invalid.in("sheet " + Words.quote(sheet))).problems());
        }
    }

    DataSet read(Grid grid) {
        firstRows = grid.rows().stream()
                .limit(ROWS_SHOWN)
                .map(row -> new Grid.Row(
                        row.line(),
                        row.cells().stream()
                                .limit(COLUMNS_SHOWN)
                                .map(Headings::shortened)
                                .toList()))
                .toList();
        if (grid.rows().isEmpty()) {
            throw new InvalidInputException("", "is empty");
        }
        return OpenMseRows.recognises(grid) ? OpenMseData.read(grid, findings) : YearTable.read(grid, findings);
    }

    private Grid textOf(byte[] bytes) {
        if (options.sheet() != null) {
            throw new InvalidInputException(
                    "", "is not a workbook, so it has no sheet " + Words.quote(options.sheet()));
        }
        return Grid.of(TextFiles.decode(bytes));
    }

    /** The sheet that was asked for, or the only one with years and catches. */
    private Grid sheetOf(Workbook book) {
        sheets = List.copyOf(book.sheets().keySet());
        String asked = options.sheet();
        List<String> filled = book.sheets().entrySet().stream()
                .filter(entry -> !entry.getValue().rows().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        List<String> dated = filled.stream()
                .filter(name -> TableBody.yearHeader(grid(book, name)) >= 0)
                .toList();
        List<String> candidates = asked != null
                ? sheets.stream().filter(asked::equalsIgnoreCase).limit(1).toList()
                : dated.stream().filter(name -> namesCatch(grid(book, name))).toList();
        if (asked != null && candidates.isEmpty()) {
            throw new InvalidInputException(
                    "", "has no sheet " + Words.quote(asked) + "; " + Words.choices(asked, sheets));
        }
        if (candidates.size() > 1 || filled.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    filled.isEmpty()
                            ? "is empty"
                            : "the sheets " + Words.quote(candidates.get(0)) + " and " + Words.quote(candidates.get(1))
                                    + " both have years and catches; choose one");
        }
        sheet = (candidates.isEmpty() ? dated.isEmpty() ? filled : dated : candidates).get(0);
        dated.stream()
                .filter(name -> asked == null && !name.equals(sheet))
                .forEach(name -> findings.note("The sheet " + Words.quote(name) + " was not read."));
        return grid(book, sheet);
    }

    private static Grid grid(Workbook book, String name) {
        return book.sheets().getOrDefault(name, new Grid(List.of(), '\t'));
    }

    private static boolean namesCatch(Grid grid) {
        return grid.rows().stream()
                .skip(TableBody.yearHeader(grid))
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !Numbers.isNumber(cell) && cell.length() < 30)
                .distinct()
                .limit(1000)
                .anyMatch(cell -> Headings.mayBeCatch(Headings.key(cell), false));
    }

    private DataReading reading(@Nullable DataSet data, List<Problem> problems) {
        return new DataReading(
                findings.layout,
                sheets,
                sheet,
                firstRows,
                List.copyOf(findings.fields),
                findings.notes.stream().map(this::worded).toList(),
                problems.stream()
                        .map(problem -> new Problem(worded(problem.path()), worded(problem.message())))
                        .toList(),
                findings.name,
                findings.unit,
                data);
    }

    /** A sheet has rows where text has lines. */
    private String worded(String message) {
        return sheet.isEmpty()
                ? message
                : message.replaceAll("\\bline (\\d+), row \"", "row $1, \"")
                        .replaceAll("\\bline (?=\\d)", "row ")
                        .replaceAll("^Line (?=\\d)", "Row ");
    }
}
