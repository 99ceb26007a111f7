package org.leadline.formats.table;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a Lowestoft file, taken one after another. Words after a line's numbers are a comment. */
final class LowestoftLines {

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z};|\"]+");
    private static final Pattern SPACES_OR_COMMAS = Pattern.compile("[\\s\\p{Z};|\",]+");
    private static final Pattern COMMA_SEPARATED = Pattern.compile("(?m)^\\W*\\d{4}\"? *, *\"?\\d{4}\\b");

    private final Iterator<String> text;
    private final Pattern separator;
    private final Grid.Size size = new Grid.Size();
    private int line;

    LowestoftLines(String content) {
        text = content.lines().iterator();
        separator = COMMA_SEPARATED
                        .matcher(content)
                        .region(0, Math.min(content.length(), 5000))
                        .find()
                ? SPACES_OR_COMMAS
                : SPACES;
    }

    /** The words and numbers of the next line that has any; null at the end. */
    Grid.@Nullable Row next() {
        while (text.hasNext()) {
            line++;
            String content = text.next();
            List<String> cells = separator
                    .splitAsStream(content)
                    .filter(cell -> !cell.isEmpty())
                    .limit(1001)
                    .toList();
            if (!cells.isEmpty() && !cells.get(0).startsWith("#")) {
                size.add(cells.size(), "line " + line);
                return new Grid.Row(line, cells);
            }
        }
        return null;
    }

    static List<String> numbersIn(Grid.Row row) {
        return row.cells().stream()
                .takeWhile(cell -> Numbers.isNumber(cell) || Numbers.isMissing(cell))
                .toList();
    }

    /** The whole numbers that a line starts with. */
    static int[] integersIn(Grid.Row row) {
        return row.cells().stream()
                .takeWhile(cell -> cell.matches("\\d{1,4}(\\.0*)?"))
                .mapToInt(cell -> (int) Double.parseDouble(cell))
                .toArray();
    }
}
