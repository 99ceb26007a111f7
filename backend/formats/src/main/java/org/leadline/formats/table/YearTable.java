package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataReading.Layout;

/**
 * Reads a fishery's data from a table whose years run down a column. A wide one has a column for each series. A long one
 * has a column that names the series and one of values, and {@link LongTable} turns those into columns. One of ages or
 * lengths goes to {@link SampleTable}.
 */
public final class YearTable {

    /** Ends the heading of an index whose name does not say that it is one. */
    static final String INDEX_MARK = " [index]";

    private static final Pattern ROW_NUMBERS = Pattern.compile("|x|unnamed \\d+|x? ?\\d+|rownames?");
    private static final Pattern COUNTERS = Pattern.compile("|index|id|no|nr|n|row|row (number|no|id)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{3}(\\.\\d+)?");
    private static final Pattern CATCH_AT_AGE = Pattern.compile(
            "(?!.*\\b(weights?|wt|lengths?|survey|index)\\b).*\\b((catch|landings) (\\w+ ){0,2}age|caa|canum|catage|cn|age comp\\w*)\\b.*");
    private static final Pattern CATCH_AT_LENGTH = Pattern.compile(
            "(?!.*\\b(weights?|wt|ages?|survey|index)\\b).*\\b((catch|landings) (\\w+ ){0,2}length|cal|lfd?|length (freq|comp|dist)\\w*)\\b.*");
    private static final List<Role> ROLES = List.copyOf(EnumSet.complementOf(EnumSet.of(Role.AS_NAMED)));

    private final ReadingLog findings;
    private final char delimiter;
    private final List<String> headings;
    private final List<String> keys;
    private final int yearColumn;
    private final StockColumn stocks;
    private final TableBody body;
    private final List<TableColumn> columns = new ArrayList<>();
    private final SeriesTable series;

    private YearTable(Grid grid, ReadingLog findings) {
        this.findings = findings;
        delimiter = grid.delimiter();
        TableBody whole = TableBody.of(grid, findings);
        headings = whole.headings().stream()
                .map(heading ->
                        isMarked(heading) ? heading.substring(0, heading.length() - INDEX_MARK.length()) : heading)
                .toList();
        keys = headings.stream().map(Headings::key).toList();
        yearColumn = findYears(whole);
        stocks = new StockColumn(
                yearColumn < 0 ? whole : whole.withoutRemarks(yearColumn, findings),
                yearColumn,
                this::correction,
                findings);
        body = stocks.chosenRows();
        for (int c = 0; c < headings.size(); c++) {
            columns.add(column(c));
        }
        series = new SeriesTable(findings, body.headerLine());
    }

    public static DataSet read(Grid grid) {
        ReadingLog findings = new ReadingLog(ReadOptions.NONE, "", false);
        return new DataJoin(List.of(new DataJoin.Named("", read(grid, findings))), findings::note).data();
    }

    static FileContent read(Grid grid, ReadingLog findings) {
        return new YearTable(grid, findings).part();
    }

    private static boolean isMarked(String heading) {
        return heading.toLowerCase(Locale.ROOT).endsWith(INDEX_MARK);
    }

    /** The column that is said to hold the years, else the one headed so, else one that is full of them and may be. */
    private int findYears(TableBody table) {
        for (int c = 0; c < keys.size(); c++) {
            if (correction(c).filter(meaning -> meaning.role() == Role.YEAR).isPresent()) {
                return c;
            }
        }
        int[] free = IntStream.range(0, keys.size())
                .filter(c -> correction(c).isEmpty())
                .toArray();
        IntStream headed = IntStream.of(free).filter(c -> Headings.isYear(keys.get(c)));
        IntStream likely = IntStream.of(free)
                .filter(c -> Headings.mayBeYear(headings.get(c)))
                .filter(c -> keys.get(c).equals("time")
                        || 2 * table.filled(c).filter(YearCells::startsWithOne).count()
                                > table.rows().size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        c -> -table.filled(c).distinct().count()))
                .mapToInt(c -> c);
        IntStream unheaded = IntStream.of(free)
                .filter(c -> c == 0 && ROW_NUMBERS.matcher(keys.get(c)).matches())
                .filter(c -> table.filled(c).allMatch(cell -> cell.matches("(1[89]|20)\\d\\d")))
                .filter(c -> table.filled(c).findAny().isPresent());
        return headed.findFirst()
                .orElseGet(() -> IntStream.concat(likely, unheaded).findFirst().orElse(-1));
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

    private FileContent part() {
        List<Guess> guesses = guessRoles();
        for (int c = 0; c < columns.size(); c++) {
            if (!headings.get(c).isEmpty() || !columns.get(c).cells().isEmpty()) {
                series.add(
                        columns.get(c),
                        guesses.get(c),
                        DatumRow.isSeries(keys.get(c)) ? List.of(Role.values()) : ROLES,
                        false);
            }
        }
        series.describe(column -> Headings.isRemarks(column.key()) || isRowNumbers(column.position()));
        if (findings.layout != Layout.SAMPLES
                && (!series.with(Role.SERIES).isEmpty()
                        || !series.with(Role.VALUE).isEmpty())) {
            findings.layout = Layout.LONG;
        }
        if (yearColumn < 0) {
            findings.requireSoundCorrections();
            throw TableBody.noYears();
        }
        series.only(Role.YEAR, "year");
        stocks.requireChoice();
        if (findings.layout == Layout.LONG) {
            LongTable.spread(body, yearColumn, series, findings);
        } else {
            new UnitColumn(body, findings).requireOneMeasure(body.rows());
        }
        findings.requireSoundCorrections();
        requireHeadings();
        requireSubjectOfClasses();
        Numbers numbers = findings.numbers(series.cellsToRead(), delimiter);
        Map<Integer, Integer> yearOfLine = years(numbers);
        return findings.layout == Layout.SAMPLES
                ? SampleTable.read(body, series, yearOfLine, numbers, findings)
                : series.part(yearOfLine, numbers);
    }

    private Map<Integer, Integer> years(Numbers numbers) {
        YearCells years = new YearCells();
        Map<Integer, Integer> yearOfLine = new HashMap<>();
        Map<Integer, Grid.Row> byYear = new HashMap<>();
        for (Grid.Row row : body.rows()) {
            String place = columns.get(yearColumn).place(new TableColumn.Cell(row, "", ""));
            int year = years.read(row.cell(yearColumn), numbers, place);
            yearOfLine.put(row.line(), year);
            Grid.Row earlier = byYear.put(year, row);
            if (earlier != null && findings.layout == Layout.WIDE) {
                throw new InvalidInputException(
                        place, year + " is also on line " + earlier.line() + "; each year needs one row");
            }
        }
        return yearOfLine;
    }

    /**
     * A number beyond the headings is most often half of one that a thousands separator has split. Under an empty cell
     * after the last heading it is someone's working, unless it looks like such a half.
     */
    private void requireHeadings() {
        for (int c = yearColumn + 1; c < columns.size(); c++) {
            TableColumn column = columns.get(c);
            if (!headings.get(c).isEmpty()
                    || body.filled(c).noneMatch(Numbers::isNumber)
                    || correction(c).isPresent()
                    || countsRows(c)) {
                continue;
            }
            boolean working = body.padded()
                    && headings.stream().skip(c).allMatch(String::isEmpty)
                    && !body.filled(c).allMatch(THOUSANDS.asMatchPredicate());
            if (!working) {
                TableColumn.Cell first = column.cells().get(0);
                throw new InvalidInputException(
                        "line " + first.row().line(),
                        "column " + (c + 1) + " holds " + Words.quote(first.text()) + " but has no heading");
            }
        }
    }

    /** Whether the columns are ages or lengths, which do not say what was counted or measured. */
    private boolean isByClass() {
        long numbered = IntStream.range(yearColumn + 1, headings.size())
                .filter(c ->
                        Headings.isNumbered(headings.get(c)) && correction(c).isEmpty())
                .count();
        return numbered >= 3 && headings.stream().noneMatch(heading -> HeadingKind.of(heading) == HeadingKind.CATCH);
    }

    private void requireSubjectOfClasses() {
        if (isByClass()
                && findings.subject().isEmpty()
                && series.with(Role.CATCH).isEmpty()) {
            throw series.fault(
                    "the columns are ages or lengths, and nothing says of what. Give all of them, as the column *, the role age-sample or length-sample"
                            + " if they count the catch, or add-to-index if they are a survey's");
        }
    }

    private List<Guess> guessRoles() {
        List<String> titles = List.of(Headings.words(findings.title), Headings.words(body.title()));
        boolean ages = titles.stream().anyMatch(CATCH_AT_AGE.asMatchPredicate());
        if (isByClass()
                && findings.subject().isEmpty()
                && (ages || titles.stream().anyMatch(CATCH_AT_LENGTH.asMatchPredicate()))) {
            findings.assumeSubject(ages ? Role.AGE_SAMPLE : Role.LENGTH_SAMPLE);
            findings.note("By the table's title, its columns were taken for the numbers caught at each "
                    + (ages ? "age." : "length."));
        }
        RoleFinder finder = new RoleFinder(
                IntStream.range(0, keys.size())
                        .filter(c -> c != yearColumn
                                && !keys.get(c).isEmpty()
                                && !columns.get(c).cells().isEmpty()
                                && !body.isText(c))
                        .mapToObj(headings::get)
                        .toList(),
                findings);
        List<Guess> guesses = new ArrayList<>();
        for (int c = 0; c < keys.size(); c++) {
            guesses.add(guessRole(c, finder));
        }
        if (SampleTable.recognise(body, yearColumn, guesses, this::correction)) {
            findings.layout = Layout.SAMPLES;
            return guesses;
        }
        if (guesses.stream().noneMatch(guess -> guess.role() == Role.CATCH)) {
            LongTable.recognise(body, yearColumn, guesses);
        }
        for (int c = 0; c < keys.size(); c++) {
            if (c != yearColumn && !isRowNumbers(c)) {
                guesses.set(c, finder.withSubject(columns.get(c), guesses.get(c)));
            }
        }
        return guesses;
    }

    private Guess guessRole(int c, RoleFinder finder) {
        String key = keys.get(c);
        if (isMarked(body.headings().get(c))) {
            return Guess.of(Role.INDEX);
        }
        if (c == yearColumn
                || (Headings.isYear(key)
                        && correction(yearColumn < 0 ? c : yearColumn).isEmpty())) {
            return Guess.of(Role.YEAR);
        }
        if (c == stocks.position) {
            return Guess.of(Role.STOCK);
        }
        if (key.isEmpty() || Headings.isYear(key) || Headings.isRemarks(key) || isRowNumbers(c)) {
            return Guess.of(Role.IGNORED);
        }
        Guess guess = finder.guess(columns.get(c));
        boolean named = Headings.isCatch(key) || Headings.isTac(key) || guess.role() == Role.CV;
        boolean dates = body.filled(c).findAny().isPresent() && body.filled(c).allMatch(DATE.asMatchPredicate());
        return !named && (body.isText(c) || dates) ? Guess.of(Role.IGNORED) : guess;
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
