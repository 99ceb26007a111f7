package org.leadline.frontend.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;

/** A data set's catches, TACs and indices as numbers, the latest year first. */
final class ValueTable {
    private static final int MOST_COLUMNS = 30;

    private ValueTable() {}

    private record Series(String heading, Map<Integer, Double> values) {}

    static Section card(DataSet data) {
        List<Series> all = new ArrayList<>();
        add(data.catches(), all);
        all.add(new Series("TAC", data.tacs()));
        data.indices().forEach(index -> add(index, all));
        all.removeIf(series -> series.values().isEmpty());
        List<Series> shown = all.stream().limit(MOST_COLUMNS).toList();
        var table = new ListTable(
                "Values by year",
                Stream.concat(Stream.of("Year"), shown.stream().map(Series::heading))
                        .toArray(String[]::new));
        for (int year = data.lastYear(); year >= data.firstYear(); year--) {
            NativeTableRow row = table.getBody().addRow();
            row.addDataCell().setText(Integer.toString(year));
            for (Series series : shown) {
                Double value = series.values().get(year);
                row.addDataCell().setText(value == null ? "" : Words.number(value));
            }
        }
        return PageParts.card(
                "The numbers",
                all.size() > shown.size() ? "The first " + MOST_COLUMNS + " columns; the downloads have all." : "",
                scrolling("The numbers by year", table));
    }

    private static void add(DataSet.Series series, List<Series> all) {
        all.add(new Series(series.name(), series.values()));
        all.add(new Series("CV of " + series.name(), series.cvs()));
    }

    /** A dense table in a box that the keyboard can scroll. */
    static Div scrolling(String label, ListTable table) {
        table.addClassNames("steps", "cells");
        return PageParts.scrolling("cells-box", "group", label, table);
    }
}
