package org.leadline.frontend.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.table.Numbers;

/**
 * Puts pasted cells into a sheet: by their ages, years and headings where they have them, and otherwise from the cell
 * that has the cursor. What does not fit is refused whole, and the sheet stays as it was.
 */
final class Paste {
    private static final Pattern WORD = Pattern.compile("(?!#)(\\p{L}\\w*|.*\\p{L}{2}.*)");
    private static final Pattern LABEL_HEADING = Pattern.compile("(?i)ages?|years?|yr|sim(ulation)?s?|name|row");
    private static final Pattern LABEL = Pattern.compile("(\\d{1,6})\\+?");

    private final Sheet sheet;
    private final List<String> columns;
    private final List<String> heading;
    private final List<List<String>> body;
    private final int startRow;
    private final int startColumn;
    private final int skipped;

    private Paste(Sheet sheet, List<List<String>> cells, int row, int column) {
        this.sheet = sheet;
        columns = sheet.columns();
        boolean headed = cells.size() > 1 && isHeading(sheet, cells.get(0));
        heading = headed ? cells.get(0) : List.of();
        body = cells.subList(headed ? 1 : 0, cells.size());
        startRow = row;
        startColumn = column;
        skipped = hasLabels() ? 1 : 0;
    }

    /** Returns what was done, in words; throws {@link InvalidInputException} where nothing was. */
    static String into(Sheet sheet, int row, int column, String text) {
        List<List<String>> cells = Clipboard.cells(text);
        if (cells.isEmpty()) {
            throw refusal("it holds no values");
        }
        int room = sheet.columns().size() + 1;
        int width = cells.get(0).size();
        boolean across =
                (width > room && cells.size() <= room) || (cells.size() == 1 && width == room && !sheet.keyed());
        boolean wide = sheet.shape() == Sheet.Shape.LISTS_BY_KEY;
        return new Paste(sheet, across && !wide ? Clipboard.transposed(cells) : cells, row, column).apply();
    }

    private static boolean isHeading(Sheet sheet, List<String> first) {
        List<String> values = first.subList(sheet.hasNamesAsKeys() && first.size() > 1 ? 1 : 0, first.size());
        boolean agesAcross = sheet.shape() == Sheet.Shape.LISTS_BY_KEY
                && first.size() > 1
                && (first.get(0).isEmpty() || first.equals(sheet.columns()))
                && first.stream().skip(1).allMatch(LABEL.asMatchPredicate());
        return agesAcross || values.stream().anyMatch(cell -> WORD.matcher(cell).matches() && !Numbers.isMissing(cell));
    }

    private boolean hasLabels() {
        int width = body.get(0).size();
        if (startColumn == Sheet.KEY) {
            return true;
        }
        if (width == 1) {
            return false;
        }
        if (!heading.isEmpty() && columnNamed(heading.get(0)) >= 0) {
            return false;
        }
        if (!heading.isEmpty()
                && (heading.get(0).isEmpty()
                        || LABEL_HEADING.matcher(heading.get(0)).matches())) {
            return true;
        }
        if (width > columns.size() && !sheet.hasOpenColumns()) {
            return true;
        }
        List<Integer> labels = body.stream().map(row -> label(row.get(0))).toList();
        boolean rising = IntStream.range(1, labels.size()).allMatch(row -> labels.get(row) > labels.get(row - 1));
        boolean years = body.stream().allMatch(row -> row.get(0).matches("(19|20)\\d\\d"));
        if (sheet.keyed()) {
            return sheet.usedRows() == 0 || years;
        }
        if (sheet.rowTitle().equals("Year") && years && rising) {
            return true;
        }
        int first = labels.get(0);
        return sheet.hasFixedRows()
                && labels.size() > 2
                && rising
                && first >= Math.max(0, sheet.firstLabel() - labels.size())
                && first < sheet.firstLabel() + sheet.mostRows()
                && labels.get(labels.size() - 1) == first + labels.size() - 1;
    }

    private static int label(String cell) {
        Matcher matcher = LABEL.matcher(cell);
        return matcher.matches() ? Integer.parseInt(matcher.group(1)) : -1;
    }

    private int columnNamed(String name) {
        String bare = name.replaceFirst("(?i)^(?:age|a|x)?[ _]?(\\d+)\\+?$", "$1");
        return IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).equalsIgnoreCase(name)
                        || columns.get(column).equals(bare))
                .boxed()
                .min(Comparator.comparing(column -> !columns.get(column).equals(name)))
                .orElse(-1);
    }

    private String apply() {
        List<Integer> targets = targetColumns();
        boolean byKey = sheet.keyed() && skipped == 1;
        List<List<String>> rows = body.stream()
                .filter(row -> skipped == 0 || !row.stream().allMatch(String::isEmpty))
                .filter(row ->
                        !byKey || row.size() == 1 || !row.stream().skip(1).allMatch(Numbers::isMissing))
                .toList();
        if (rows.isEmpty()) {
            throw refusal("it holds no values");
        }
        List<Integer> positions = skipped == 0 ? rowsFromCursor() : byKey ? rowsByKey(rows) : rowsByLabel(rows);
        int before = sheet.usedRows();
        Numbers numbers = Numbers.of(rows.stream().flatMap(row -> row.stream().skip(skipped)), '\t');
        for (int i = 0; i < rows.size(); i++) {
            if (byKey) {
                sheet.putKey(positions.get(i), rows.get(i).get(0));
            }
            for (int j = 0; j < targets.size(); j++) {
                String cell = rows.get(i).get(skipped + j);
                sheet.put(
                        positions.get(i),
                        targets.get(j),
                        TypedText.number(Numbers.isMissing(cell) ? "" : cell, numbers));
            }
        }
        String report = report(positions, targets, before);
        sheet.sortByYear();
        return report;
    }

    private String report(List<Integer> positions, List<Integer> targets, int rowsBefore) {
        StringBuilder text = new StringBuilder("Pasted " + sheet.rowTitle().toLowerCase(Locale.ROOT) + " ");
        text.append(sheet.rowLabel(positions.get(0)));
        if (positions.size() > 1) {
            text.append(" to ").append(sheet.rowLabel(positions.get(positions.size() - 1)));
        }
        if (sheet.shape() == Sheet.Shape.LISTS_BY_NAME) {
            text.append(" into ").append(targets.stream().map(columns::get).collect(Collectors.joining(", ")));
        }
        text.append('.');
        if (!heading.isEmpty()) {
            text.append(" Read " + Words.quote(String.join(", ", heading)) + " as a heading.");
        }
        if (positions.size() < body.size()) {
            text.append(" Rows without a value, left out: " + (body.size() - positions.size()) + ".");
        }
        long kept =
                rowsBefore - positions.stream().filter(row -> row < rowsBefore).count();
        return kept == 0 ? text.toString() : text + " Other rows, unchanged: " + kept + ".";
    }

    private List<Integer> targetColumns() {
        int width = body.get(0).size() - skipped;
        List<String> titles = heading.isEmpty() ? heading : heading.subList(skipped, heading.size());
        List<Integer> named = titles.stream().map(this::columnNamed).toList();
        boolean ages =
                sheet.shape() == Sheet.Shape.LISTS_BY_KEY && titles.stream().anyMatch(LABEL.asMatchPredicate());
        if (!sheet.hasOpenColumns() && (ages || named.stream().anyMatch(column -> column >= 0))) {
            if (named.contains(-1)) {
                throw refusal("this table has no column " + Words.quote(titles.get(named.indexOf(-1))) + "; "
                        + Words.choices(titles.get(named.indexOf(-1)), columns));
            }
            if (Set.copyOf(named).size() < named.size()) {
                throw refusal("a column's heading is there twice");
            }
            return named;
        }
        int first = skipped == 1 && width == columns.size() ? 0 : Math.max(0, startColumn);
        if (first + width > columns.size() && !sheet.hasOpenColumns()) {
            throw refusal("it has " + width + " columns of values, and from here there is room for "
                    + (columns.size() - first));
        }
        return IntStream.range(first, first + width).boxed().toList();
    }

    private List<Integer> rowsFromCursor() {
        int room = (sheet.keyed() ? sheet.usedRows() : sheet.mostRows()) - startRow;
        if (body.size() > room) {
            String title = sheet.rowTitle().toLowerCase(Locale.ROOT);
            throw refusal("it has " + body.size() + " rows, and from here there is room for " + Math.max(0, room)
                    + (sheet.keyed() || sheet.hasFixedRows() ? "; copy the " + title + " column too" : ""));
        }
        return IntStream.range(startRow, startRow + body.size()).boxed().toList();
    }

    private List<Integer> rowsByLabel(List<List<String>> rows) {
        Set<Integer> positions = new LinkedHashSet<>();
        int count =
                sheet.hasFixedRows() ? sheet.mostRows() : Math.min(sheet.mostRows(), sheet.usedRows() + rows.size());
        for (List<String> row : rows) {
            int position = label(row.get(0)) - sheet.firstLabel();
            if (position < 0 || position >= count) {
                throw refusal("its first column has " + Words.quote(row.get(0)) + ", but this table runs from "
                        + sheet.rowTitle().toLowerCase(Locale.ROOT) + " " + sheet.firstLabel() + " to "
                        + (sheet.firstLabel() + count - 1));
            }
            if (!positions.add(position)) {
                throw refusal("its first column has " + Words.quote(row.get(0)) + " twice");
            }
        }
        return List.copyOf(positions);
    }

    private List<Integer> rowsByKey(List<List<String>> rows) {
        Map<String, Integer> existing = new HashMap<>();
        int next = sheet.usedRows();
        IntStream.range(0, next).forEach(row -> existing.putIfAbsent(sheet.rowLabel(row), row));
        Set<String> seen = new HashSet<>();
        List<Integer> positions = new ArrayList<>();
        for (List<String> row : rows) {
            String key = row.get(0);
            if (sheet.hasNamesAsKeys() ? key.isEmpty() : !key.matches("[1-9]\\d{0,3}|0")) {
                throw refusal("its first column has " + Words.quote(key) + ", which is not a "
                        + sheet.rowTitle().toLowerCase(Locale.ROOT));
            }
            if (!seen.add(key)) {
                throw refusal("its first column has " + Words.quote(key) + " twice");
            }
            positions.add(existing.containsKey(key) ? existing.get(key) : next++);
        }
        if (next > sheet.mostRows()) {
            throw refusal("this table may have at most " + sheet.mostRows() + " rows");
        }
        return positions;
    }

    private static InvalidInputException refusal(String cause) {
        return new InvalidInputException("", cause);
    }
}
