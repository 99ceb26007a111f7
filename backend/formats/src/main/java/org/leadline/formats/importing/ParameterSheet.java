package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.table.Grid;
import org.leadline.formats.table.Numbers;
import org.leadline.formats.text.Json;

/** One sheet of an openMSE OM workbook: a row for each parameter, with its name and then its values. It knows which were read. */
final class ParameterSheet {
    /** Of the parameters that are read as bounds, those that openMSE gives one value. */
    private static final Set<String> SINGLE = Set.of("R0", "a", "b", "maxF", "Cbiascv");

    private final String sheet;
    private final Set<String> withOneBound = new LinkedHashSet<>();
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Numbers numbers;

    private record Slot(String name, int line, List<String> cells) {}

    ParameterSheet(String sheet, Grid grid) {
        this.sheet = sheet;
        int column =
                grid.rows().stream().mapToInt(ParameterSheet::firstText).min().orElse(0);
        int[] filled = grid.rows().stream()
                .flatMapToInt(row -> IntStream.range(column + 1, row.cells().size())
                        .filter(at -> !row.cell(at).isEmpty()))
                .distinct()
                .sorted()
                .toArray();
        for (Grid.Row row : grid.rows()) {
            String name = row.cell(column);
            List<String> cells = new ArrayList<>(Arrays.stream(filled)
                    .takeWhile(at -> at < row.cells().size())
                    .mapToObj(row::cell)
                    .toList());
            while (!cells.isEmpty() && Numbers.isMissing(cells.get(cells.size() - 1))) {
                cells.remove(cells.size() - 1);
            }
            if (name.isEmpty() || cells.isEmpty() || name.equalsIgnoreCase("Slot")) {
                continue;
            }
            Slot earlier = slots.put(key(name), new Slot(name, row.line(), cells));
            if (earlier != null && !earlier.cells().equals(cells)) {
                throw invalid(name, "is also given in row " + earlier.line() + ", with other values");
            }
        }
        numbers = Numbers.of(slots.values().stream().flatMap(slot -> slot.cells().stream()), grid.delimiter());
    }

    /** The column of a row's name, which may stand after empty columns or the row's number. */
    private static int firstText(Grid.Row row) {
        int column = 0;
        while (column < row.cells().size() && row.cell(column).matches("\\d*")) {
            column++;
        }
        return column;
    }

    boolean has(String name) {
        return slots.containsKey(key(name));
    }

    /** Empty where there is none. */
    String text(String name) {
        read.add(key(name));
        Slot slot = slots.get(key(name));
        return slot == null ? "" : slot.cells().get(0);
    }

    /** The first value. Remarks may follow it. */
    double number(String name) {
        return value(name, required(name).get(0));
    }

    int whole(String name) {
        double value = number(name);
        if (value != (int) value) {
            throw invalid(name, "must be a whole number");
        }
        return (int) value;
    }

    /** The values up to the first remark. */
    double[] values(String name) {
        List<String> cells = required(name);
        int count = 1;
        while (count < cells.size() && !isRemark(cells.get(count))) {
            count++;
        }
        while (count > 1 && Numbers.isMissing(cells.get(count - 1))) {
            count--;
        }
        return cells.stream()
                .limit(count)
                .mapToDouble(cell -> value(name, cell))
                .toArray();
    }

    /** The lowest and the highest value, given in any order or as one. */
    double[] bounds(String name) {
        double[] values = values(name);
        if (values.length > 2) {
            throw invalid(
                    name, "must be one value, or a lower and an upper bound, but has " + values.length + " values");
        }
        if (values.length == 1 && !SINGLE.contains(name)) {
            List<String> cells = required(name);
            if (cells.size() > 1 && isRemark(cells.get(1))) {
                throw invalid(name, "has " + Words.quote(cells.get(1)) + " where its upper bound belongs");
            }
            withOneBound.add(name);
        }
        Arrays.sort(values);
        return new double[] {values[0], values[values.length - 1]};
    }

    double middle(String name) {
        double[] bounds = bounds(name);
        return (bounds[0] + bounds[1]) / 2;
    }

    static JsonNode uniform(double one, double other) {
        if (one == other) {
            return DoubleNode.valueOf(one);
        }
        ObjectNode range = Json.object();
        range.putArray("uniform").add(Math.min(one, other)).add(Math.max(one, other));
        return range;
    }

    /** The names of the parameters that have a value and were not read. */
    Stream<String> unread() {
        return slots.values().stream().map(Slot::name).filter(name -> !read.contains(key(name)));
    }

    /** The parameters read so far that should have had two bounds. */
    Stream<String> withOneBound() {
        return withOneBound.stream();
    }

    String place(String name) {
        Slot slot = slots.get(key(name));
        return "sheet " + sheet + (slot == null ? ", " + name : ", row " + slot.line() + " (" + slot.name() + ")");
    }

    InvalidInputException invalid(String name, String message) {
        return new InvalidInputException(place(name), message);
    }

    private List<String> required(String name) {
        read.add(key(name));
        Slot slot = slots.get(key(name));
        if (slot == null) {
            throw invalid(name, "needs a value");
        }
        return slot.cells();
    }

    private double value(String name, String cell) {
        double value = numbers.read(cell, place(name));
        if (Double.isNaN(value)) {
            throw invalid(name, "has a gap, " + Words.quote(cell) + ", before its last value");
        }
        return value;
    }

    /** Text that starts with a letter, as a mistyped number does not. */
    private static boolean isRemark(String cell) {
        return !Numbers.isMissing(cell) && Character.isLetter(cell.charAt(0));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
