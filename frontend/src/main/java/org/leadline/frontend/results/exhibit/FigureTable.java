package org.leadline.frontend.results.exhibit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.leadline.engine.metric.Estimate;
import org.leadline.formats.text.Json;

/** A table of figures, for the page, a report or a spreadsheet. The first cell of a row is its heading. */
public final class FigureTable {
    private final List<Column> columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    /**
     * A column's heading. All but the title may be empty.
     *
     * @param note stands below the title, as a unit does
     * @param metric the name of the metric that the column holds
     * @param href where a click on the title leads
     */
    public record Column(String title, String note, String hint, String metric, String href, boolean sorted) {
        public static Column of(String title, String note) {
            return new Column(title, note, "", "", "", false);
        }

        public static Column of(String title) {
            return of(title, "");
        }

        public Column sorting(String address, boolean isSorted) {
            return new Column(title, note, hint, metric, address, isSorted);
        }
    }

    public FigureTable(List<Column> columns) {
        this.columns = List.copyOf(columns);
    }

    public FigureTable(Column... columns) {
        this(List.of(columns));
    }

    public void add(List<Cell> row) {
        if (row.size() != columns.size()) {
            throw new IllegalArgumentException("A row has " + row.size() + " cells for " + columns.size() + " columns");
        }
        rows.add(row);
    }

    public void add(Cell... row) {
        add(List.of(row));
    }

    ObjectNode json(String label) {
        ObjectNode json = Json.object().put("label", label);
        ArrayNode headings = json.putArray("columns");
        for (Column column : columns) {
            headings.addObject()
                    .put("title", column.title())
                    .put("note", column.note())
                    .put("hint", column.hint())
                    .put("metric", column.metric())
                    .put("href", column.href())
                    .put("sorted", column.sorted());
        }
        ArrayNode body = json.putArray("rows");
        rows.forEach(row -> body.addArray().addAll(row.stream().map(Cell::json).toList()));
        return json;
    }

    /** The headings and then the rows, with figures unrounded and their standard errors in columns of their own. */
    List<List<Object>> values() {
        List<List<Object>> values = Stream.<List<Object>>generate(ArrayList::new)
                .limit(1L + rows.size())
                .toList();
        for (int c = 0; c < columns.size(); c++) {
            int at = c;
            Column column = columns.get(c);
            boolean figures = rows.stream().anyMatch(row -> row.get(at).figure().isPresent());
            values.get(0).add(column.title() + (column.note().isEmpty() ? "" : " (" + column.note() + ")"));
            if (figures) {
                values.get(0).add(column.title() + ", standard error");
            }
            for (int r = 0; r < rows.size(); r++) {
                Cell cell = rows.get(r).get(c);
                values.get(r + 1).add(cell.figure().<Object>map(Estimate::value).orElseGet(cell::words));
                if (figures) {
                    values.get(r + 1)
                            .add(cell.figure().map(Estimate::standardError).orElse(Double.NaN));
                }
            }
        }
        return values;
    }
}
