package org.leadline.formats.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Words;

/**
 * One series of a table before its numbers are read: a column, or the rows of a long table that share a name.
 *
 * @param source the heading of the column that the cells stand in
 * @param cells those that hold something
 */
record TableColumn(String id, String heading, String unit, String source, List<Cell> cells) {
    record Cell(Grid.Row row, String year, String text) {}

    Set<String> years() {
        return cells.stream().map(Cell::year).collect(Collectors.toSet());
    }

    /** That of a whole column in its rows, from 0. */
    int position() {
        return Integer.parseInt(id) - 1;
    }

    String key() {
        return Headings.key(heading);
    }

    /** The name of the series that it becomes. */
    String name() {
        return heading.isEmpty() ? "Column " + id : heading;
    }

    String place(Cell cell) {
        return "line " + cell.row().line() + ", column " + (source.isEmpty() ? id : Words.quote(source));
    }
}
