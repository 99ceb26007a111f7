package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.leadline.engine.definition.Axis;
import org.leadline.formats.schema.Spec;

/**
 * Keeps the rest of an OM in step with its names, ages and years. A key follows its sex or fleet, and a table's value
 * stays with its age or year. Nothing is invented: new cells are empty.
 */
final class ModelAlignment {
    private static final List<Axis> NAMED = List.of(Axis.SEX, Axis.FLEET, Axis.AREA, Axis.INDEX);
    private static final List<Axis> NUMBERED = List.of(Axis.AGE, Axis.HISTORICAL_YEAR);

    /** The name by which the rest of the OM knows each member. It lags while a typed name is blank or taken. */
    private final Map<Axis, IdentityHashMap<JsonNode, String>> known = new EnumMap<>(Axis.class);

    private final Map<Axis, Dimensions.Extent> extents = new EnumMap<>(Axis.class);

    /** Every value that each table has held, so that a range can be narrowed and widened again. */
    private final IdentityHashMap<JsonNode, Map<Integer, JsonNode>> held = new IdentityHashMap<>();

    /** Objects whose keys were renamed. A half-typed name, such as "value", can make one look like another form. */
    private final IdentityHashMap<ObjectNode, Axis> renamed = new IdentityHashMap<>();

    ModelAlignment(Dimensions start) {
        for (Axis axis : NAMED) {
            IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
            start.members(axis).forEach(member -> names.put(member, nameOf(member)));
            known.put(axis, names);
        }
        NUMBERED.forEach(axis -> start.extent(axis).ifPresent(extent -> extents.put(axis, extent)));
    }

    /** Follows whatever changed since the last call, and says what the user should know of it. */
    List<String> follow(DraftPlace root) {
        List<String> notices = new ArrayList<>();
        NAMED.forEach(axis -> followNames(root, axis));
        for (Axis axis : NUMBERED) {
            root.dimensions().extent(axis).ifPresent(now -> {
                Dimensions.Extent before = extents.put(axis, now);
                if (before != null && !before.equals(now) && followExtent(root, axis, before, now)) {
                    notices.add("Tables by " + (axis == Axis.AGE ? "age" : "year") + " now run from " + now.first()
                            + " to " + now.last() + ". New cells are empty; values outside the range are left out,"
                            + " and come back if you widen it again now.");
                }
            });
        }
        return notices;
    }

    private void followNames(DraftPlace root, Axis axis) {
        IdentityHashMap<JsonNode, String> names = Objects.requireNonNull(known.get(axis));
        List<JsonNode> members = root.dimensions().members(axis);
        IdentityHashMap<JsonNode, String> gone = new IdentityHashMap<>(names);
        members.forEach(gone::remove);
        gone.forEach((member, name) -> {
            names.remove(member);
            if (!isTaken(names, name)) {
                keyedBy(root, axis).forEach(slot -> ((ObjectNode) slot.value()).remove(name));
            }
        });
        for (JsonNode member : members) {
            String before = names.get(member);
            String now = nameOf(member);
            if (now.isBlank() || isTaken(names, now)) {
                continue;
            }
            names.put(member, now);
            if (before == null) {
                keyedBy(root, axis).forEach(slot -> addEntry(slot, now));
            } else if (!isTaken(names, before)) {
                rename(root, axis, before, now);
            }
        }
    }

    /** An identity map's own test would compare the names by identity too. */
    private static boolean isTaken(IdentityHashMap<JsonNode, String> names, String name) {
        return names.values().stream().anyMatch(name::equals);
    }

    /** A new sex starts with the other's schedules, but with empty tables of data. */
    private static void addEntry(DraftPlace slot, String name) {
        ObjectNode object = (ObjectNode) slot.value();
        if (!object.isEmpty() && !object.has(name) && slot.form() instanceof Spec.Entries entries) {
            JsonNode other = object.elements().next();
            object.set(
                    name,
                    entries.value() instanceof Spec.Union
                            ? other.deepCopy()
                            : other.isArray() ? object.arrayNode() : object.objectNode());
        }
    }

    private void rename(DraftPlace root, Axis axis, String before, String now) {
        keyedBy(root, axis).forEach(slot -> renamed.put((ObjectNode) slot.value(), axis));
        renamed.forEach((object, keys) -> {
            if (keys == axis && !object.has(now)) {
                DraftPlace.renameKey(object, before, now);
            }
        });
        given(root)
                .filter(slot -> slot.form() instanceof Spec.Text text && text.names() == axis)
                .filter(slot -> before.equals(slot.value().textValue()))
                .toList()
                .forEach(slot -> slot.put(TextNode.valueOf(now)));
    }

    private boolean followExtent(DraftPlace root, Axis axis, Dimensions.Extent before, Dimensions.Extent now) {
        List<ArrayNode> tables = given(root)
                .filter(slot -> slot.form() instanceof Spec.Items items && items.axis() == axis)
                .map(DraftPlace::value)
                .filter(table -> table.isArray() && (held.containsKey(table) || isAligned(table, before, now)))
                .map(ArrayNode.class::cast)
                .toList();
        for (ArrayNode table : tables) {
            Map<Integer, JsonNode> values = held.computeIfAbsent(table, key -> new HashMap<>());
            for (int i = 0; i < table.size(); i++) {
                values.put(before.first() + i, table.get(i));
            }
            table.removeAll();
            for (int label = now.first(); label <= now.last(); label++) {
                table.add(values.getOrDefault(label, NullNode.getInstance()));
            }
        }
        return !tables.isEmpty();
    }

    /** A table that did not fit the old range may be the very reason for the new one, and is left as it is. */
    private static boolean isAligned(JsonNode table, Dimensions.Extent before, Dimensions.Extent now) {
        return table.size() == before.count() || (table.size() < before.count() && table.size() != now.count());
    }

    private static List<DraftPlace> keyedBy(DraftPlace root, Axis axis) {
        return given(root)
                .filter(slot -> slot.value().isObject())
                .filter(slot -> slot.form() instanceof Spec.Entries entries && entries.axis() == axis)
                .toList();
    }

    private static Stream<DraftPlace> given(DraftPlace slot) {
        if (slot.value().isMissingNode()) {
            return Stream.empty();
        }
        boolean numbers = slot.form() instanceof Spec.Items items && items.item() instanceof Spec.Numeric;
        return Stream.concat(
                Stream.of(slot),
                numbers ? Stream.empty() : slot.children().stream().flatMap(ModelAlignment::given));
    }

    private static String nameOf(JsonNode member) {
        return member.path("name").asText("");
    }
}
