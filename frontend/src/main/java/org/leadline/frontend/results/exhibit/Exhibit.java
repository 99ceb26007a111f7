package org.leadline.frontend.results.exhibit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.result.Spreadsheet;
import org.leadline.formats.text.Json;
import org.leadline.frontend.chart.Drawing;

/**
 * Some charts or a table, with a title and a hint on how to read them. With neither, it is a message.
 *
 * @param id its name within its view, by which reports find it again; never change one
 * @param warnings what a reader must know before trusting it
 * @param half whether it fits into half of the page's width
 */
public record Exhibit(
        String id,
        String title,
        String hint,
        List<? extends Drawing> plots,
        @Nullable FigureTable table,
        List<String> warnings,
        boolean half) {
    public static Exhibit charts(String id, String title, String hint, List<? extends Drawing> plots) {
        return new Exhibit(id, title, hint, plots, null, List.of(), false);
    }

    public static Exhibit chart(String id, String title, String hint, Drawing plot) {
        return charts(id, title, hint, List.of(plot));
    }

    public static Exhibit table(String id, String title, String hint, FigureTable table) {
        return new Exhibit(id, title, hint, List.of(), table, List.of(), false);
    }

    public static Exhibit message(String title, String text) {
        return charts("", title, text, List.of());
    }

    /** At half the width, where it is a single chart. */
    public Exhibit halved() {
        return new Exhibit(id, title, hint, plots, table, warnings, plots.size() == 1);
    }

    public Exhibit warning(List<String> sentences) {
        return new Exhibit(id, title, hint, plots, table, sentences, half);
    }

    public boolean isMessage() {
        return plots.isEmpty() && table == null;
    }

    /** The table as an xlsx file, with a sheet that says what it is and where it comes from. */
    public byte[] spreadsheet(String source) {
        List<List<Object>> about =
                Stream.of(title, fullHint(), source).map(List::<Object>of).toList();
        return Spreadsheet.of(List.of(
                new Spreadsheet.Sheet("Table", Objects.requireNonNull(table).values()),
                new Spreadsheet.Sheet("About", about)));
    }

    private String fullHint() {
        return Stream.concat(Stream.of(hint), warnings.stream()).collect(Collectors.joining(" "));
    }

    String json(String source) {
        ObjectNode json =
                Json.object().put("title", title).put("hint", fullHint()).put("source", source);
        json.putArray("plots").addAll(plots.stream().map(Drawing::json).toList());
        if (table != null) {
            json.set("table", table.json(title));
        }
        return json.toString();
    }
}
