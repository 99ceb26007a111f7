package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.model.Uncertain;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** A list or map of numbers, seen as rows and columns. Cells may be empty, or hold text that is no number. */
final class Sheet {
    /** The column of a row's own year or name. */
    static final int KEY = -1;

    private static final int FEWEST_OPEN_COLUMNS = 6;

    enum Shape {
        LIST,
        PAIRS,
        /** One column for each sex or fleet. */
        LISTS_BY_NAME,
        NUMBERS_BY_KEY,
        LISTS_BY_KEY,
        /** A fixed value, or the two ends of a uniform range. */
        RANGES_BY_KEY
    }

    private static final class Line {
        private String key = "";
        private String storedKey = "";
        private final List<JsonNode> cells = new ArrayList<>();
    }

    private final DraftPlace slot;
    private final Shape shape;
    private final Axis rowAxis;
    private final Dimensions.@Nullable Extent rowExtent;
    private final Dimensions.@Nullable Extent columnExtent;
    private final List<String> names = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    Sheet(DraftPlace slot) {
        this.slot = slot;
        shape = shapeOf(slot).orElseThrow();
        Spec inner = slot.spec() instanceof Spec.Entries map ? map.value() : slot.spec();
        Axis innerAxis = inner instanceof Spec.Items list ? list.axis() : Axis.NONE;
        rowAxis = keyed() ? ((Spec.Entries) slot.spec()).axis() : innerAxis;
        rowExtent = slot.dimensions().extent(rowAxis).orElse(null);
        columnExtent = keyed() ? slot.dimensions().extent(innerAxis).orElse(null) : null;
        read(slot.shown());
    }

    static boolean suits(DraftPlace slot) {
        return shapeOf(slot).isPresent();
    }

    private static Optional<Shape> shapeOf(DraftPlace slot) {
        Predicate<JsonNode> fits = JsonNode::isValueNode;
        Shape shape = null;
        if (slot.spec() instanceof Spec.Items list && list.item() instanceof Spec.Numeric) {
            shape = list.axis() == Axis.SEASON ? null : Shape.LIST;
        } else if (slot.spec() instanceof Spec.Items list && list.item() instanceof Spec.Two) {
            shape = Shape.PAIRS;
            fits = pair -> isList(pair) && pair.size() == 2;
        } else if (slot.spec() instanceof Spec.Entries map) {
            boolean named = !slot.dimensions().names(map.axis()).isEmpty();
            if (map.value() instanceof Spec.Items list && list.item() instanceof Spec.Numeric) {
                shape = named ? Shape.LISTS_BY_NAME : Shape.LISTS_BY_KEY;
                fits = Sheet::isList;
            } else if (!named && map.value() instanceof Spec.Numeric) {
                shape = Shape.NUMBERS_BY_KEY;
            } else if (!named && map.value() instanceof Spec.Union union && union.type() == Uncertain.class) {
                shape = Shape.RANGES_BY_KEY;
                fits = value -> value.isValueNode()
                        || (value.size() == 1
                                && isList(value.path("uniform"))
                                && value.path("uniform").size() == 2);
            }
        }
        return slot.shown().valueStream().allMatch(fits) ? Optional.ofNullable(shape) : Optional.empty();
    }

    private static boolean isList(JsonNode node) {
        return node.isArray() && node.valueStream().allMatch(JsonNode::isValueNode);
    }

    private void read(JsonNode json) {
        if (shape == Shape.LISTS_BY_NAME) {
            names.addAll(slot.dimensions().names(((Spec.Entries) slot.spec()).axis()));
            json.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(name -> !names.contains(name))
                    .forEach(names::add);
            for (int column = 0; column < names.size(); column++) {
                JsonNode list = json.path(names.get(column));
                for (int row = 0; row < list.size(); row++) {
                    put(row, column, list.get(row));
                }
            }
            return;
        }
        List<String> keys = json.propertyStream().map(Map.Entry::getKey).toList();
        for (JsonNode value : json) {
            Line line = new Line();
            line.storedKey = keyed() ? keys.get(lines.size()) : "";
            line.key = line.storedKey.strip();
            JsonNode cells = value.isObject() ? value.path("uniform") : value;
            line.cells.addAll(cells.isArray() ? cells.valueStream().toList() : List.of(cells));
            lines.add(line);
        }
    }

    /** The sheet as JSON; a null node where an optional one is empty. */
    JsonNode json() {
        JsonNode json = keyed() ? byKey() : shape == Shape.LISTS_BY_NAME ? byName() : inOrder();
        return json.isEmpty() && !slot.required() && slot.fallback().isEmpty() ? NullNode.getInstance() : json;
    }

    private JsonNode inOrder() {
        if (shape == Shape.LIST) {
            return column(0);
        }
        ArrayNode pairs = Json.object().arrayNode();
        IntStream.range(0, usedRows())
                .forEach(row -> pairs.addArray().add(cell(row, 0)).add(cell(row, 1)));
        return pairs;
    }

    private JsonNode byName() {
        ObjectNode lists = Json.object();
        if (usedRows() > 0) {
            IntStream.range(0, names.size()).forEach(column -> lists.set(names.get(column), column(column)));
        }
        return lists;
    }

    private JsonNode byKey() {
        ObjectNode map = Json.object();
        for (int row = 0; row < lines.size(); row++) {
            Line line = lines.get(row);
            if (isBlank(row)) {
                continue;
            }
            line.storedKey = line.key;
            while (map.has(line.storedKey)) {
                line.storedKey += DraftPlace.REPEAT;
            }
            JsonNode value = shape == Shape.LISTS_BY_KEY ? trimmed(line.cells.stream()) : cell(row, 0);
            if (shape == Shape.RANGES_BY_KEY && !cell(row, 1).isNull()) {
                value = Json.object().set("uniform", trimmed(line.cells.stream()));
            }
            map.set(line.storedKey, value);
        }
        return map;
    }

    private ArrayNode column(int column) {
        return trimmed(IntStream.range(0, lines.size()).mapToObj(row -> cell(row, column)));
    }

    private static ArrayNode trimmed(Stream<JsonNode> cells) {
        ArrayNode list = Json.object().arrayNode().addAll(cells.toList());
        while (!list.isEmpty() && list.get(list.size() - 1).isNull()) {
            list.remove(list.size() - 1);
        }
        return list;
    }

    Shape shape() {
        return shape;
    }

    /** Whether each row has a year or name of its own, rather than a position. */
    boolean keyed() {
        return shape == Shape.NUMBERS_BY_KEY || shape == Shape.LISTS_BY_KEY || shape == Shape.RANGES_BY_KEY;
    }

    boolean hasNamesAsKeys() {
        return keyed() && rowAxis != Axis.YEAR;
    }

    /** Whether the ages or years settle the number of rows. */
    boolean hasFixedRows() {
        return rowExtent != null;
    }

    boolean hasOpenColumns() {
        return shape == Shape.LISTS_BY_KEY && columnExtent == null;
    }

    /** The number of rows that the sheet may have. */
    int mostRows() {
        if (rowExtent != null) {
            return rowExtent.count();
        }
        return slot.spec() instanceof Spec.Items list ? list.maxItems() : ((Spec.Entries) slot.spec()).maxItems();
    }

    /** The number of rows up to the last that holds anything. */
    int usedRows() {
        int used = lines.size();
        while (used > 0 && isBlank(used - 1)) {
            used--;
        }
        return used;
    }

    /** The number of rows to show: an open sheet ends in a spare one. */
    int rows() {
        return Math.max(lines.size(), hasFixedRows() ? mostRows() : usedRows() + 1);
    }

    private boolean isBlank(int row) {
        return lines.get(row).key.isEmpty() && lines.get(row).cells.stream().allMatch(JsonNode::isNull);
    }

    String rowTitle() {
        return switch (rowAxis) {
            case AGE -> "Age";
            case YEAR, HISTORICAL_YEAR -> "Year";
            case SIMULATION -> "Simulation";
            default -> keyed() ? "Name" : "Row";
        };
    }

    /** The age, year or number of the first row, where rows have positions. */
    int firstLabel() {
        return rowExtent == null ? 1 : rowExtent.first();
    }

    String rowLabel(int row) {
        if (keyed()) {
            return row < lines.size() ? lines.get(row).key : "";
        }
        return hasFixedRows() && row >= mostRows() ? "extra" : String.valueOf(firstLabel() + row);
    }

    List<String> columns() {
        return switch (shape) {
            case LIST, NUMBERS_BY_KEY -> List.of("Value");
            case RANGES_BY_KEY -> List.of("Value, or lowest", "Highest (optional)");
            case LISTS_BY_NAME -> List.copyOf(names);
            case PAIRS -> {
                List<String> labels = ((Spec.Two) ((Spec.Items) slot.spec()).item()).labels();
                yield labels.size() == 2 ? labels : List.of("First", "Second");
            }
            case LISTS_BY_KEY -> {
                int widest =
                        lines.stream().mapToInt(line -> line.cells.size()).max().orElse(0);
                int count = columnExtent == null
                        ? Math.max(widest + 1, FEWEST_OPEN_COLUMNS)
                        : Math.max(widest, columnExtent.count());
                int first = columnExtent == null ? 1 : columnExtent.first();
                yield IntStream.range(first, first + count)
                        .mapToObj(String::valueOf)
                        .toList();
            }
        };
    }

    JsonNode cell(int row, int column) {
        boolean there = row < lines.size() && column < lines.get(row).cells.size();
        return there ? lines.get(row).cells.get(column) : NullNode.getInstance();
    }

    void put(int row, int column, JsonNode value) {
        List<JsonNode> cells = line(row).cells;
        while (cells.size() <= column) {
            cells.add(NullNode.getInstance());
        }
        cells.set(column, value);
    }

    void putKey(int row, String key) {
        line(row).key = key;
    }

    private Line line(int row) {
        while (lines.size() <= row) {
            lines.add(new Line());
        }
        return lines.get(row);
    }

    void removeRow(int row) {
        if (row < lines.size()) {
            lines.remove(row);
        }
    }

    void clear() {
        lines.clear();
    }

    void sortByYear() {
        if (rowAxis == Axis.YEAR) {
            lines.sort(Comparator.comparingInt(
                    line -> line.key.matches("\\d{1,4}") ? Integer.parseInt(line.key) : Integer.MAX_VALUE));
        }
    }

    /** Whether ages or years still lack a value. */
    boolean hasGaps() {
        return hasFixedRows()
                && IntStream.range(0, columns().size())
                        .anyMatch(column -> IntStream.range(0, mostRows())
                                .anyMatch(row -> cell(row, column).isNull()));
    }

    /** Gives each empty cell the value before it, or 0 where there is none. */
    void fillGaps() {
        for (int column = 0; column < columns().size(); column++) {
            for (int row = 0; row < mostRows(); row++) {
                if (cell(row, column).isNull()) {
                    put(row, column, row == 0 ? IntNode.valueOf(0) : cell(row - 1, column));
                }
            }
        }
    }

    /** Whether a problem at one of these paths concerns the cell. */
    boolean isAtFault(int row, int column, Set<String> paths) {
        String base = slot.path();
        if (keyed()) {
            if (row >= lines.size() || isBlank(row)) {
                return false;
            }
            String entry = base + "." + lines.get(row).storedKey;
            return Stream.of(entry, entry + ".uniform")
                    .anyMatch(path -> paths.contains(path) || paths.contains(path + "[" + column + "]"));
        }
        String list = shape == Shape.LISTS_BY_NAME ? base + "." + names.get(column) : base;
        String entry = list + "[" + row + "]";
        boolean missingOrExtra = hasFixedRows() && cell(row, column).isNull() == (row < mostRows());
        return paths.contains(entry)
                || paths.contains(entry + "[" + column + "]")
                || (missingOrExtra && paths.contains(list));
    }
}
