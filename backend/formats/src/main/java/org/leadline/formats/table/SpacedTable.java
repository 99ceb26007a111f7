package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;

/** Finds the blank cells of a table that only spaces separate, where splitting a row would move its later cells to the left. */
final class SpacedTable {
    private static final Pattern CELL = Pattern.compile("\"[^\"]*+\"[^ ]*+|[^ ]++");
    private static final Pattern PHRASE = Pattern.compile("[^ ]++(?: [^ ]++){0,20}+");
    private static final Set<HeadingKind> SERIES = EnumSet.of(
            HeadingKind.CATCH,
            HeadingKind.TAC,
            HeadingKind.ABC,
            HeadingKind.INDEX,
            HeadingKind.SPAWNERS,
            HeadingKind.BIOMASS);
    private static final int TAB = 8;

    /** A number this many times beyond all others of a column is a stranger to it. */
    private static final double STRANGE = 3;

    private final List<String> lines;
    private final boolean yearsAcross;
    private final List<Column> columns = new ArrayList<>();
    private final Set<Integer> gaps = new HashSet<>();

    /** Where a cell stands in its line, and how many spaces come before it. */
    private record Span(int start, int end, int gap) {
        boolean overlaps(int from, int to) {
            return start < to && from < end;
        }
    }

    /** What the heading and the full rows show of a column. */
    private static final class Column {
        final NavigableSet<Integer> starts = new TreeSet<>();
        final NavigableSet<Integer> ends = new TreeSet<>();
        final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        int widestGap;

        boolean sharesEdge(Span span) {
            return starts.contains(span.start()) || ends.contains(span.end());
        }

        boolean couldHold(double value) {
            return value >= values.getMin() / STRANGE && value <= values.getMax() * STRANGE;
        }
    }

    private SpacedTable(String text, boolean yearsAcross) {
        lines = text.lines().toList();
        this.yearsAcross = yearsAcross;
    }

    /** The grid of the text with each cell under its heading. A short row that leaves this in doubt is refused. */
    static Grid withBlanks(Grid grid, String text, Consumer<String> notes) {
        int header = grid.delimiter() == ' ' ? TableBody.yearHeader(grid) : -1;
        return header < 0 ? grid : new SpacedTable(text, OpenMseRows.recognises(grid)).placed(grid, header, notes);
    }

    private Grid placed(Grid grid, int header, Consumer<String> notes) {
        List<Grid.Row> rows = new ArrayList<>(grid.rows());
        int[] positions = IntStream.range(header + 1, rows.size())
                .filter(r -> holdsData(rows.get(r)))
                .toArray();
        List<Grid.Row> data = IntStream.of(positions).mapToObj(rows::get).toList();
        int widest = data.stream().mapToInt(SpacedTable::width).max().orElse(0);
        Grid.Row head = rows.get(header);
        List<Span> headings = spans(head, CELL);
        List<Span> phrases = spans(head, PHRASE);
        if (widest < headings.size() && widest > 1 && standOver(phrases, data, widest)) {
            String line = lineOf(head);
            rows.set(
                    header,
                    new Grid.Row(
                            head.line(),
                            phrases.stream()
                                    .map(span -> line.substring(span.start(), span.end())
                                            .replace("\"", ""))
                                    .toList()));
            headings = phrases;
        } else if (widest == headings.size() + 1
                && TableBody.counts(data.stream().map(row -> row.cell(0)).toList())) {
            headings = Stream.concat(Stream.of(new Span(0, 0, 0)), headings.stream())
                    .toList();
        }
        int width = headings.size();
        if (data.stream().allMatch(row -> width(row) >= width)) {
            return new Grid(rows, ' ');
        }
        headings.forEach(heading -> columns.add(new Column()));
        measure(headings, new Grid.Row(head.line(), List.of()));
        data.stream().filter(row -> width(row) >= width).forEach(row -> measure(spans(row, CELL), row));
        boolean aligned = IntStream.range(1, width)
                .allMatch(c ->
                        columns.get(c - 1).ends.last() <= columns.get(c).starts.first());
        List<Integer> assumed = new ArrayList<>();
        for (int r : positions) {
            Grid.Row row = rows.get(r);
            if (width(row) < width) {
                Optional<Grid.Row> placed = aligned ? underHeadings(row) : Optional.empty();
                if (placed.isEmpty()) {
                    requireBlanksLast(row, r > header + 1 && width(grid.rows().get(r - 1)) >= width);
                    assumed.add(row.line());
                }
                rows.set(r, placed.orElse(row));
            }
        }
        if (!assumed.isEmpty()) {
            notes.accept(
                    "Line " + assumed.get(0)
                            + (assumed.size() == 1 ? " has" : " and " + (assumed.size() - 1) + " more have")
                            + " fewer cells than there are headings. The last cells were taken to be the blank ones; write NA for any other.");
        }
        return new Grid(rows, ' ');
    }

    private boolean holdsData(Grid.Row row) {
        long numbers = row.cells().stream().filter(Numbers::isNumber).count();
        if (TableBody.COMMENT.matcher(row.cell(0)).lookingAt() || 2 * numbers < width(row) - 1) {
            return false;
        }
        if (yearsAcross) {
            return numbers > 0
                    && !Headings.words(row.cell(0)).matches("(caa|cal|vuln|add ?i\\w*)\\b.*|.* at age")
                    && (numbers > 1 || SERIES.contains(HeadingKind.of(row.cell(0))));
        }
        return YearCells.looksLikeOne(row.cell(0))
                || (numbers > 1 && row.cells().stream().anyMatch(YearCells::startsWithOne));
    }

    /** Whether headings of several words, with wider gaps between them, each stand over a cell of the widest rows. */
    private boolean standOver(List<Span> phrases, List<Grid.Row> data, int widest) {
        return phrases.size() >= widest
                && data.stream()
                        .filter(row -> width(row) == widest)
                        .map(row -> spans(row, CELL))
                        .allMatch(cells -> cells.stream()
                                        .map(cell -> IntStream.range(0, phrases.size())
                                                .filter(c -> phrases.get(c).overlaps(cell.start(), cell.end()))
                                                .boxed()
                                                .toList())
                                        .filter(over -> over.size() == 1)
                                        .distinct()
                                        .count()
                                == widest);
    }

    private void measure(List<Span> spans, Grid.Row row) {
        for (int c = 0; c < Math.min(spans.size(), columns.size()); c++) {
            Span span = spans.get(c);
            Column column = columns.get(c);
            column.starts.add(span.start());
            column.ends.add(span.end());
            column.widestGap = Math.max(column.widestGap, span.gap());
            size(row.cell(c)).ifPresent(column.values);
            if (c > 0) {
                gaps.add(span.gap());
            }
        }
    }

    /** Where all gaps are alike the columns may line up by chance, so a cell must then also share an edge with its column. */
    private Optional<Grid.Row> underHeadings(Grid.Row row) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        List<Span> spans = spans(row, CELL);
        int next = 0;
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            int[] over = IntStream.range(0, columns.size())
                    .filter(c -> span.overlaps(
                            columns.get(c).starts.first(), columns.get(c).ends.last()))
                    .toArray();
            if (over.length != 1
                    || over[0] < next
                    || (gaps.size() == 1 && !columns.get(over[0]).sharesEdge(span))) {
                return Optional.empty();
            }
            cells.set(over[0], row.cell(i));
            next = over[0] + 1;
        }
        // A row typed with single spaces says nothing by its positions.
        boolean padded = spans.stream().anyMatch(span -> span.gap() > 1);
        return padded ? Optional.of(new Grid.Row(row.line(), cells)) : Optional.empty();
    }

    /** A blank shows as a gap that no full row has or, once spaces are lost, as a jump to a number that suits only a later column. */
    private void requireBlanksLast(Grid.Row row, boolean afterFullRow) {
        List<Span> spans = spans(row, CELL);
        int blanks = columns.size() - spans.size();
        for (int c = 0; c < Math.min(spans.size(), columns.size()); c++) {
            Column own = columns.get(c);
            double value = size(row.cell(c)).orElse(Double.NaN);
            boolean gap = spans.get(c).gap() > own.widestGap
                    && !own.ends.contains(spans.get(c).end());
            boolean stranger = afterFullRow
                    && !yearsAcross
                    && !own.couldHold(value)
                    && columns.stream()
                            .skip(c + 1L)
                            .limit(Math.max(0, blanks))
                            .anyMatch(later -> later.couldHold(value));
            if (gap || stranger) {
                throw new InvalidInputException(
                        "line " + row.line(),
                        "has " + spans.size() + " cells for " + columns.size()
                                + " columns, and it is not clear which holds " + Words.quote(row.cell(c))
                                + "; write NA in each blank cell");
            }
        }
    }

    private static OptionalDouble size(String cell) {
        return cell.matches("\\d{1,15}([.,]\\d{1,20})?")
                ? OptionalDouble.of(Double.parseDouble(cell.replace(',', '.')))
                : OptionalDouble.empty();
    }

    /** Spaces at the end of a line leave an empty cell. */
    private static int width(Grid.Row row) {
        int size = row.cells().size();
        return row.cell(size - 1).isEmpty() ? size - 1 : size;
    }

    private List<Span> spans(Grid.Row row, Pattern cell) {
        List<Span> spans = new ArrayList<>();
        Matcher found = cell.matcher(lineOf(row));
        for (int end = 0; found.find(); end = found.end()) {
            spans.add(new Span(found.start(), found.end(), found.start() - end));
        }
        return spans;
    }

    /** As an editor shows it, with spaces for tabs. */
    private String lineOf(Grid.Row row) {
        StringBuilder shown = new StringBuilder();
        for (char next : lines.get(Math.min(row.line(), lines.size()) - 1).toCharArray()) {
            shown.append(next == '\t' ? " ".repeat(TAB - shown.length() % TAB) : String.valueOf(next));
        }
        return shown.toString();
    }
}
