package org.leadline.formats.r;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/** A value of R that knows its place in its file. Whatever it lacks, or has in another shape than is asked for, is refused by that place. */
public final class RValue {
    /** R keeps this symbol in a slot that is NULL. */
    private static final List<String> NULL_SLOT = List.of("\001NULL\001");

    private final RFile file;
    private final String place;
    private final RNode node;

    RValue(RFile file, String place, RNode node) {
        this.file = file;
        this.place = place;
        this.node = NULL_SLOT.equals(node.texts) ? RNode.NULL : node;
    }

    /** As R would name it, such as {@code hist@SampPars$Stock}. */
    public String place() {
        return place;
    }

    public boolean is(String className) {
        return node.textsOf("class").contains(className);
    }

    /** Its class, or else what it is made of. */
    public String kind() {
        List<@Nullable String> classes = node.textsOf("class");
        if (!classes.isEmpty()) {
            return Objects.toString(classes.get(0), "");
        }
        if (isNumeric() || node.texts != null) {
            return node.attributes.containsKey("dim") ? "array" : "vector";
        }
        return node.items != null ? "list" : "other value";
    }

    /** Whether it holds reals, integers or logicals. */
    public boolean isNumeric() {
        return node.numbers != null;
    }

    public boolean isLogical() {
        return node.logical;
    }

    public int length() {
        if (node.numbers != null) {
            return node.numbers.length;
        }
        return node.texts != null ? node.texts.size() : node.items != null ? node.items.size() : 0;
    }

    /** Those of a list's items, a data frame's columns or a vector's elements; none where it has none. */
    public List<String> names() {
        return plain(node.textsOf("names"));
    }

    /** An S4 object's slots, or another value's attributes. */
    public List<String> slots() {
        return List.copyOf(node.attributes.keySet());
    }

    /** A list's items, or a data frame's columns. */
    public List<RValue> items() {
        List<RNode> items = node.items == null ? List.of() : node.items;
        List<String> names = names();
        return IntStream.range(0, items.size())
                .mapToObj(i -> new RValue(
                        file,
                        i < names.size() && !names.get(i).isEmpty()
                                ? within("$", names.get(i))
                                : place + "[[" + (i + 1) + "]]",
                        items.get(i)))
                .toList();
    }

    /** The item, or else the slot or attribute, at the end of a path of names; null where there is none or it is NULL. */
    public @Nullable RValue find(String... path) {
        RValue value = this;
        for (String name : path) {
            RNode item = value.node.byName().get(name);
            value = item != null
                    ? new RValue(file, value.within("$", name), item)
                    : new RValue(file, value.within("@", name), value.node.attributes.getOrDefault(name, RNode.NULL));
        }
        return value.node.equals(RNode.NULL) ? null : value;
    }

    public boolean has(String... path) {
        return find(path) != null;
    }

    public RValue get(String... path) {
        RValue found = find(path);
        if (found == null) {
            throw refusal("lacks " + String.join("$", path));
        }
        return found;
    }

    /** With NaN for NA. An array's first index runs fastest. Do not change them. */
    public double[] numbers() {
        NumberVector vector = node.numbers;
        if (vector == null) {
            throw refusal("must hold numbers");
        }
        if (vector.values == null) {
            file.load(List.of(vector));
        }
        if (vector.values == null) {
            throw refusal("changed while it was read");
        }
        return vector.values;
    }

    /** Its first number, which must be finite. */
    public double number() {
        if (numbers().length == 0 || !Double.isFinite(numbers()[0])) {
            throw refusal("has no value");
        }
        return numbers()[0];
    }

    /** Its texts, a factor's labels, or its numbers in writing; NA is the empty text. */
    public List<String> texts() {
        if (node.numbers == null) {
            return node.texts == null ? List.of() : plain(node.texts);
        }
        List<String> levels = plain(node.textsOf("levels"));
        return Arrays.stream(numbers())
                .mapToObj(number -> Double.isNaN(number)
                        ? ""
                        : number >= 1 && number <= levels.size()
                                ? levels.get((int) number - 1)
                                : Double.isFinite(number)
                                        ? BigDecimal.valueOf(number)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        : Double.toString(number))
                .toList();
    }

    /** Its first text, or the empty one. */
    public String text() {
        return texts().stream().findFirst().orElse("");
    }

    /** An array's extents. A plain vector has one. */
    public int[] dimensions() {
        if (!node.attributes.containsKey("dim")) {
            return new int[] {length()};
        }
        double[] extents = new RValue(file, within("@", "dim"), node.attributes.get("dim")).numbers();
        if (Arrays.stream(extents).anyMatch(extent -> extent < 0 || extent != Math.rint(extent))
                || Arrays.stream(extents).reduce(1, (a, b) -> a * b) != length()) {
            throw refusal("has " + length() + " values, which do not fill its dimensions");
        }
        return Arrays.stream(extents).mapToInt(extent -> (int) extent).toArray();
    }

    /** The names along an array's dimension, counted from 0; none where it has none. */
    public List<String> labels(int dimension) {
        List<RValue> all = new RValue(file, place, node.attributes.getOrDefault("dimnames", RNode.NULL)).items();
        return dimension < all.size() ? all.get(dimension).texts() : List.of();
    }

    /** Its numbers as an array of these extents, of which one below 0 may be any. */
    public RArray array(int... extents) {
        int[] own = dimensions();
        if (own.length != extents.length
                || IntStream.range(0, own.length).anyMatch(i -> extents[i] >= 0 && extents[i] != own[i])) {
            throw refusal("has the dimensions " + written(own) + ", where " + written(extents) + " are needed");
        }
        return new RArray(numbers(), own);
    }

    /** Reads the numbers of these values of its file in one pass over it, where each would otherwise take one. */
    public void load(Collection<RValue> values) {
        file.load(values.stream()
                .map(value -> value.node.numbers)
                .filter(Objects::nonNull)
                .toList());
    }

    public InvalidInputException refusal(String cause) {
        return new InvalidInputException(place, cause);
    }

    private String within(String sign, String name) {
        return place.isEmpty() ? name : place + sign + name;
    }

    private static String written(int[] extents) {
        return Arrays.stream(extents)
                .mapToObj(extent -> extent < 0 ? "any" : Integer.toString(extent))
                .collect(Collectors.joining(" × "));
    }

    private static List<String> plain(List<@Nullable String> texts) {
        return texts.stream().map(text -> Objects.toString(text, "")).toList();
    }
}
