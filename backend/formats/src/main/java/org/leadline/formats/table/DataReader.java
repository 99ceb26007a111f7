package org.leadline.formats.table;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.formats.r.RFile;
import org.leadline.formats.text.TextFiles;

/** Finds the table in one data file and the reader for its layout. What is wrong with the file is kept, not thrown. */
final class DataReader {

    private static final int ROWS_SHOWN = 12;
    private static final int COLUMNS_SHOWN = 16;

    final DataSource source;

    private final boolean joined;
    private final List<String> openingNotes = new ArrayList<>();
    private List<String> sheets = List.of();
    private List<String> objects = List.of();
    private String sheet = "";
    private List<Grid.Row> firstRows = List.of();
    private @Nullable Function<ReadingLog, FileContent> layout;
    private ReadingLog findings;
    private @Nullable FileContent part;
    private List<Problem> problems = List.of();

    DataReader(DataSource source, boolean joined) {
        this.source = source;
        this.joined = joined;
        findings = new ReadingLog(source.options(), "", joined);
        try {
            layout = open();
        } catch (InvalidInputException invalid) {
            problems = invalid.problems();
        }
        read(null, "");
    }

    /** Reads the table, if one was found, with what is assumed of its series and a note that says so. */
    void read(@Nullable Role subject, String note) {
        if (layout == null) {
            return;
        }
        findings = new ReadingLog(source.options(), title(), joined);
        openingNotes.forEach(findings::note);
        if (subject != null) {
            findings.assumeSubject(subject);
            findings.note(note);
        }
        try {
            part = layout.apply(findings);
        } catch (InvalidInputException invalid) {
            refuse(invalid);
        }
    }

    void refuse(InvalidInputException invalid) {
        part = null;
        problems = (sheet.isEmpty()
                        ? invalid
                        : invalid.in((objects.isEmpty() ? "sheet " : "object ") + Words.quote(sheet)))
                .problems();
    }

    /** Null where the file has problems. */
    @Nullable
    FileContent part() {
        return part;
    }

    ReadingLog findings() {
        return findings;
    }

    /** How the file was understood; the data are those of all files, and so are left out. */
    DataReading reading() {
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
                null,
                objects,
                findings.stocks.size() > 1 ? findings.stocks : List.of());
    }

    private String title() {
        boolean named = !sheet.isEmpty() && (sheets.size() > 1 || !objects.isEmpty());
        return Headings.name(
                named
                        ? sheet.substring(sheet.lastIndexOf('$') + 1)
                        : source.fileName().replaceFirst("(?<=.)\\.\\w{1,5}$", ""));
    }

    private Function<ReadingLog, FileContent> open() {
        byte[] bytes = source.bytes();
        if (Workbook.isWorkbook(bytes)) {
            return table(sheetOf(Workbook.read(bytes)));
        }
        if (source.isOfR()) {
            return table(objectOf(RFile.read(() -> new ByteArrayInputStream(bytes))));
        }
        String asked = source.options().sheet();
        if (asked != null) {
            throw new InvalidInputException(
                    "", "is not a workbook or an R file, so it has no sheet or object " + Words.quote(asked));
        }
        String text = TextFiles.decode(bytes);
        List<Grid.Row> opening = LowestoftFile.opening(text);
        if (opening.isEmpty()) {
            Grid split = Grid.of(text);
            show(split.rows());
            return table(SpacedTable.withBlanks(split, text, openingNotes::add));
        }
        show(opening);
        return log -> LowestoftFile.read(text, log);
    }

    private Function<ReadingLog, FileContent> table(Grid whole) {
        show(whole.rows());
        return log -> {
            if (whole.rows().isEmpty()) {
                throw new InvalidInputException("", "is empty");
            }
            Grid grid = SpictTable.byYear(CellRemarks.removedFrom(whole, log), log);
            return OpenMseRows.recognises(grid) ? OpenMseData.read(grid, log) : YearTable.read(grid, log);
        };
    }

    private void show(List<Grid.Row> rows) {
        firstRows = rows.stream()
                .limit(ROWS_SHOWN)
                .map(row -> new Grid.Row(
                        row.line(),
                        row.cells().stream()
                                .limit(COLUMNS_SHOWN)
                                .map(Headings::shortened)
                                .toList()))
                .toList();
    }

    private Grid objectOf(RFile file) {
        objects = file.candidates(RTables::kindOf).stream()
                .map(RFile.Candidate::name)
                .filter(name -> !name.isEmpty())
                .toList();
        RFile.Candidate chosen = file.choose(source.options().sheet(), RTables::kindOf, RTables.WANTED);
        sheet = chosen.name();
        return RTables.of(chosen.value(), openingNotes::add);
    }

    /** The sheet that was asked for, or the only one with years and catches. */
    private Grid sheetOf(Workbook book) {
        sheets = List.copyOf(book.sheets().keySet());
        String asked = source.options().sheet();
        List<String> filled = sheets.stream()
                .filter(name -> !grid(book, name).rows().isEmpty())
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
        List<String> others = dated.stream()
                .filter(name -> asked == null && !name.equals(sheet))
                .toList();
        if (!others.isEmpty()) {
            openingNotes.add((others.size() == 1
                            ? "The sheet " + ReadingLog.listed(others) + " was"
                            : "The sheets " + ReadingLog.listed(others) + " were")
                    + " not read. Sheets can be joined, in commands by a --sheet for each.");
        }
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
                .anyMatch(cell -> HeadingKind.of(cell) == HeadingKind.CATCH);
    }

    /** A sheet has rows where text has lines. */
    private String worded(String message) {
        return sheets.isEmpty()
                ? message
                : message.replaceAll("\\bline (\\d+), row \"", "row $1, \"")
                        .replaceAll("\\bline (?=\\d)", "row ")
                        .replaceAll("^Line (?=\\d)", "Row ");
    }
}
