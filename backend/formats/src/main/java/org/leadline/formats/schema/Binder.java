package org.leadline.formats.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Place;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.RecordShape;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;

/** Builds a definition from JSON by its {@link Spec}, reporting every problem under its path. */
public final class Binder {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_TEXT = 10_000;
    private static final Pattern YEAR = Pattern.compile("0|[1-9][0-9]{0,3}");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");
    private static final Pattern CONTROL_BUT_LINE_BREAK = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\r\\n\\t]]");

    /** The path of the OM or MP being read. Places are relative to it, so that draws do not depend on where it stands. */
    private String rootPath = "";

    private Binder() {}

    /** The definition, or null where problems were added. */
    public static <T> @Nullable T bind(Class<T> type, JsonNode json, Problems problems) {
        return type.cast(
                new Binder().value(type.isRecord() ? new Spec.Group(type, "") : Spec.union(type), json, problems));
    }

    private @Nullable Object value(Spec spec, JsonNode node, Problems problems) {
        int before = problems.count();
        Object value = read(spec, node, problems);
        return problems.count() == before ? value : null;
    }

    private @Nullable Object read(Spec spec, JsonNode node, Problems problems) {
        if (spec instanceof Spec.Group group) {
            return node.isObject() ? group(group, node, "", problems) : refuse(spec, node, problems);
        }
        if (spec instanceof Spec.Union union) {
            return union(union, node, problems);
        }
        if (spec.fit(node) == 0) {
            return refuse(spec, node, problems);
        }
        if (spec instanceof Spec.Numeric numeric) {
            return number(numeric, node, problems);
        }
        if (spec instanceof Spec.Text text) {
            return text(node.textValue(), text.multiline(), problems);
        }
        if (spec instanceof Spec.Choice choice) {
            boolean known = problems.requireKnown("value", node.textValue(), choice.keys());
            return known ? choice.options().get(choice.keys().indexOf(node.textValue())) : null;
        }
        if (spec instanceof Spec.Two two) {
            return pair(two, node, problems);
        }
        if (spec instanceof Spec.Items items) {
            return items(items, node, problems);
        }
        return spec instanceof Spec.Entries entries ? entries(entries, node, problems) : node.booleanValue();
    }

    private static @Nullable Object refuse(Spec spec, JsonNode node, Problems problems) {
        problems.add("must be " + Allowed.by(spec) + ", but is " + Allowed.describe(node));
        return null;
    }

    private static @Nullable Object number(Spec.Numeric spec, JsonNode node, Problems problems) {
        double value = node.doubleValue();
        if (Math.abs(value) > Range.LARGEST && spec.range().contains(Math.signum(value) * Range.LARGEST)) {
            problems.add("must be at most 1e15 in size, but is " + Words.number(value));
            return null;
        }
        if (!spec.range().contains(value) || (spec.whole() && value != Math.rint(value))) {
            return refuse(spec, node, problems);
        }
        if (spec.type() == Integer.class) {
            return (int) value;
        }
        if (spec.type() == Long.class) {
            return (long) value;
        }
        // Adding zero turns -0 into 0, as a database would.
        return value + 0.0;
    }

    private static String text(String text, boolean multiline, Problems problems) {
        int longest = multiline ? LONGEST_TEXT : LONGEST_NAME;
        if (text.isBlank() && !multiline) {
            problems.add("must not be blank");
        } else if (text.length() > longest) {
            problems.add("must be at most " + longest + " characters long, but has " + text.length());
        } else if ((multiline ? CONTROL_BUT_LINE_BREAK : CONTROL).matcher(text).find()) {
            problems.add(
                    multiline
                            ? "must not hold control characters"
                            : "must not hold line breaks or other control characters");
        }
        return text;
    }

    private static @Nullable Object pair(Spec.Two spec, JsonNode node, Problems problems) {
        if (node.isNumber()) {
            return number(spec.item(), node, problems) instanceof Double both ? new Pair(both, both) : null;
        }
        if (node.size() != 2 || !node.get(0).isNumber() || !node.get(1).isNumber()) {
            return refuse(spec, node, problems);
        }
        Object first = number(spec.item(), node.get(0), problems.at(0));
        Object second = number(spec.item(), node.get(1), problems.at(1));
        return first instanceof Double a && second instanceof Double b ? new Pair(a, b) : null;
    }

    private @Nullable Object items(Spec.Items spec, JsonNode node, Problems problems) {
        if (!hasSize(node, spec.minItems(), spec.maxItems(), problems)) {
            return null;
        }
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < node.size(); i++) {
            Object item = value(spec.item(), node.get(i), problems.at(i));
            if (item != null) {
                items.add(item);
            }
        }
        return List.copyOf(items);
    }

    private @Nullable Object entries(Spec.Entries spec, JsonNode node, Problems problems) {
        if (!hasSize(node, spec.minItems(), spec.maxItems(), problems)) {
            return null;
        }
        boolean byYear = spec.axis() == Axis.YEAR;
        NavigableMap<Integer, Object> years = new TreeMap<>();
        Map<String, Object> names = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            Problems here = problems.at(entry.getKey());
            Object value = value(spec.value(), entry.getValue(), here);
            if (byYear && !YEAR.matcher(entry.getKey()).matches()) {
                here.add("the key must be a year, such as \"2025\"");
            } else if (value != null && byYear) {
                years.put(Integer.valueOf(entry.getKey()), value);
            } else if (value != null) {
                names.put(text(entry.getKey(), false, here), value);
            }
        }
        return byYear ? Collections.unmodifiableNavigableMap(years) : Collections.unmodifiableMap(names);
    }

    private static boolean hasSize(JsonNode node, int fewest, int most, Problems problems) {
        if (node.size() < fewest) {
            problems.add(
                    "needs at least " + fewest + (fewest == 1 ? " entry" : " entries") + ", but has " + node.size());
        } else if (node.size() > most) {
            problems.add("may have at most " + most + " entries, but has " + node.size());
        }
        return node.size() >= fewest && node.size() <= most;
    }

    private @Nullable Object union(Spec.Union union, JsonNode node, Problems problems) {
        Spec.Form form = union.formOf(node).orElse(null);
        List<String> keys = node.isObject() && union.tagKey().isEmpty() ? Allowed.keysOf(union) : List.of();
        if (form == null || (form.spec() instanceof Spec.Entries && hasMistypedKey(node, keys))) {
            return explainMismatch(union, node, keys, problems);
        }
        if (form.bare()) {
            Object value = value(form.spec(), node, problems);
            return value == null ? null : construct(form.type(), List.of(value), problems);
        }
        return form.spec() instanceof Spec.Group group
                ? group(group, node, union.tagKey(), problems)
                : read(form.spec(), node, problems);
    }

    private static boolean hasMistypedKey(JsonNode node, List<String> keys) {
        return node.size() == 1
                && keys.stream()
                        .anyMatch(key -> key.equalsIgnoreCase(node.fieldNames().next()));
    }

    private static @Nullable Object explainMismatch(
            Spec.Union union, JsonNode node, List<String> keys, Problems problems) {
        if (node.isObject() && !union.tagKey().isEmpty()) {
            List<String> tags = union.forms().stream().map(Spec.Form::tag).toList();
            JsonNode tag = node.path(union.tagKey());
            if (tag.isTextual()) {
                problems.at(union.tagKey()).requireKnown(union.tagKey(), tag.textValue(), tags);
            } else {
                problems.at(union.tagKey()).add("is required: one of " + String.join(", ", tags));
            }
            return null;
        }
        if (node.isObject() && !node.isEmpty() && !keys.isEmpty()) {
            node.fieldNames().forEachRemaining(key -> problems.at(key).requireKnown("key", key, keys));
            return null;
        }
        return refuse(union, node, problems);
    }

    private @Nullable Object group(Spec.Group group, JsonNode node, String tagKey, Problems problems) {
        int before = problems.count();
        if (group.type() == OperatingModel.class || group.type() == Procedure.class) {
            rootPath = problems.path().isEmpty() ? "" : problems.path() + ".";
        }
        List<String> keys = group.keys();
        node.fieldNames().forEachRemaining(key -> {
            if (!key.equals(tagKey) && !key.equals("$schema")) {
                problems.at(key).requireKnown("key", key, keys);
            }
        });
        List<@Nullable Object> values = new ArrayList<>();
        Iterator<Spec.Field> fields = group.fields().iterator();
        for (RecordComponent part : RecordShape.of(group.type()).components()) {
            values.add(
                    part.getType() == Place.class
                            ? new Place(problems.path().substring(rootPath.length()), Range.of(group.range()))
                            : field(fields.next(), node, problems));
        }
        return problems.count() == before ? construct(group.type(), values, problems) : null;
    }

    private @Nullable Object field(Spec.Field field, JsonNode parent, Problems problems) {
        JsonNode node = parent.hasNonNull(field.key()) ? parent.get(field.key()) : field.fallback();
        if (node == null && field.required()) {
            problems.at(field.key()).add("is required: " + Allowed.by(field.spec()));
        }
        return node == null ? null : value(field.spec(), node, problems.at(field.key()));
    }

    private static Object construct(Class<?> type, List<?> values, Problems problems) {
        Object definition;
        try {
            definition = RecordShape.of(type).constructor().newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A definition's records are public, and their constructors do not throw", e);
        }
        if (definition instanceof Checked checked) {
            checked.check(problems);
        }
        return definition;
    }
}
