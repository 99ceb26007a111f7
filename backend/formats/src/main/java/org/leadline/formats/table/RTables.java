package org.leadline.formats.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.formats.r.RValue;

/** Lays out the objects of R that hold a fishery's data as tables: a data.frame, SPiCT's list of inputs, and openMSE's Data. */
final class RTables {

    static final String WANTED = "an openMSE Data or Hist object, a data.frame or SPiCT's list of inputs";

    private static final Pattern SPICT = Pattern.compile("(obs|time)[CIE]");

    /** Here a midnight anywhere from New Zealand to Hawaii still falls on its own day. */
    private static final ZoneId EARLIEST_MIDNIGHT = ZoneOffset.ofHours(13);

    private RTables() {}

    /** Null for an object that holds no data. */
    static @Nullable String kindOf(RValue value) {
        return Stream.of("Data", "Hist", "data.frame")
                .filter(value::is)
                .findFirst()
                .orElse(value.names().containsAll(List.of("obsC", "timeC")) ? "SPiCT's inputs" : null);
    }

    static Grid of(RValue value, Consumer<String> notes) {
        if (value.is("Hist")) {
            notes.accept("The data are those of the slot Data of a Hist.");
            return DataObject.grid(value.get("Data"), notes);
        }
        if (value.is("Data")) {
            return DataObject.grid(value, notes);
        }
        List<String> headings = new ArrayList<>();
        List<RValue> columns = new ArrayList<>();
        RValue rowNames = value.find("row.names");
        if (rowNames != null
                && rowNames.length() <= Grid.MOST_CELLS
                && rowNames.length() > 2
                && rowNames.texts().stream().allMatch(YearCells::startsWithOne)) {
            headings.add("");
            columns.add(rowNames);
        }
        List<RValue> items = value.items();
        for (int c = 0; c < Math.min(items.size(), value.names().size()); c++) {
            String name = value.names().get(c);
            List<RValue> several = items.get(c).items();
            if (!value.is("data.frame") && SPICT.matcher(name).matches() && !several.isEmpty()) {
                IntStream.rangeClosed(1, several.size()).forEach(number -> headings.add(name + number));
                columns.addAll(several);
            } else if (value.is("data.frame")
                    ? several.isEmpty()
                            && items.get(c).dimensions()[0] == items.get(c).length()
                    : SPICT.matcher(name).matches()) {
                headings.add(name);
                columns.add(items.get(c));
            } else {
                notes.accept(Words.quote(name) + " was not used.");
            }
        }
        return grid(value, headings, columns, notes);
    }

    /** The headings are line 1, as they would be in a file. */
    private static Grid grid(RValue whole, List<String> headings, List<RValue> columns, Consumer<String> notes) {
        int height = columns.stream().mapToInt(RValue::length).max().orElse(0);
        Grid.Size size = new Grid.Size();
        for (int r = 0; r <= height; r++) {
            size.add(columns.size(), whole.place());
        }
        whole.load(columns);
        List<List<String>> cells = columns.stream()
                .map(column -> column.is("POSIXct") && column.isNumeric() ? days(column, notes) : cells(column))
                .toList();
        List<Grid.Row> rows = new ArrayList<>(List.of(new Grid.Row(1, headings)));
        for (int r = 0; r < height; r++) {
            int row = r;
            List<String> line = cells.stream()
                    .map(column -> row < column.size() ? column.get(row) : "")
                    .toList();
            if (!line.stream().allMatch(String::isEmpty)) {
                rows.add(new Grid.Row(r + 2, line));
            }
        }
        return new Grid(rows, '\t');
    }

    /** R keeps times as seconds since 1970 in UTC, and the zone only where one was named. */
    private static List<String> days(RValue times, Consumer<String> notes) {
        RValue named = times.find("tzone");
        String zone = named == null || named.length() == 0 ? "" : named.texts().get(0);
        boolean known = ZoneId.getAvailableZoneIds().contains(zone);
        if (!known) {
            notes.accept("Times without a time zone were taken for the nearest midnight.");
        }
        return Arrays.stream(times.numbers())
                .mapToObj(seconds -> Math.abs(seconds) < 1e11
                        ? LocalDate.ofInstant(
                                        Instant.ofEpochSecond((long) seconds),
                                        known ? ZoneId.of(zone) : EARLIEST_MIDNIGHT)
                                .toString()
                        : "")
                .toList();
    }

    private static List<String> cells(RValue column) {
        if (!column.isNumeric() || column.has("levels")) {
            return column.texts().stream().map(Grid::trimmed).toList();
        }
        return Arrays.stream(column.numbers())
                .mapToObj(number -> Double.isNaN(number)
                        ? ""
                        : column.isLogical()
                                ? String.valueOf(number != 0)
                                : column.is("Date") && Math.abs(number) < 1e6
                                        ? LocalDate.ofEpochDay((long) number).toString()
                                        : Workbook.number(number))
                .toList();
    }
}
