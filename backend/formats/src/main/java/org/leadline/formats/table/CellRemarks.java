package org.leadline.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes remarks such as "(provisional)" out of the cells that hold them beside a number. */
final class CellRemarks {

    private static final Pattern REMARKED =
            Pattern.compile("(?i)([-+]?\\d[\\d.,]*+%?) ?(?:[(\\[](\\p{L}[^()\\[\\]]{0,100})[)\\]]"
                    + "|(?<= )((?:prov|prelim|est|approx)\\p{L}*\\.?|revised|assumed|final|guess))");
    /** These change what the number is, so a cell with one stays, to be refused. */
    private static final Pattern SCALE =
            Headings.anyOf("k|m|t|mt|kt|kg|g|lbs?|pounds|ton(ne)?s?|thousands?|millions?|x|e|percent|0+");

    private CellRemarks() {}

    static Grid removedFrom(Grid grid, ReadingLog findings) {
        List<String> removed = new ArrayList<>();
        List<Grid.Row> rows = new ArrayList<>();
        for (Grid.Row row : grid.rows()) {
            boolean holdsValues = row.cells().stream().anyMatch(CellRemarks::endsInWords)
                    && row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
            rows.add(
                    holdsValues
                            ? new Grid.Row(
                                    row.line(),
                                    row.cells().stream()
                                            .map(cell -> number(cell, removed))
                                            .toList())
                            : row);
        }
        if (!removed.isEmpty()) {
            findings.note("Only the numbers were read of " + ReadingLog.listed(removed) + ".");
        }
        return new Grid(rows, grid.delimiter());
    }

    private static boolean endsInWords(String cell) {
        return cell.length() > 3
                && Character.isDigit(cell.charAt(0))
                && !Character.isDigit(cell.charAt(cell.length() - 1));
    }

    private static String number(String cell, List<String> removed) {
        Matcher remarked = REMARKED.matcher(cell);
        if (!remarked.matches()
                || (remarked.group(2) != null
                        && SCALE.matcher(Headings.words(remarked.group(2))).find())) {
            return cell;
        }
        removed.add(cell);
        return remarked.group(1);
    }
}
