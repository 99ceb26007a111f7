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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Words;
import org.leadline.formats.schema.Spec;

/**
 * Keeps the rest of an OM in step with its names, ages, years and seasons. A key follows its sex or fleet, and a
 * value stays with its age, year or season. Nothing is invented: new cells are empty.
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

    private int seasons;
    private int removedSeason = -1;

    ModelAlignment(Dimensions start) {
        seasons = start.seasons();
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
        NAMED.forEach(axis -> followNames(root, axis, notices));
        followSeasons(root, notices);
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

    void seasonRemoved(int position) {
        removedSeason = position;
    }

    private void followSeasons(DraftPlace root, List<String> notices) {
        int before = seasons;
        int gone = removedSeason;
        seasons = root.dimensions().seasons();
        removedSeason = -1;
        if (seasons == before) {
            return;
        }
        List<DraftPlace> lists = given(root, Axis.SEASON)
                .filter(slot -> slot.form() instanceof Spec.Items items && items.axis() == Axis.SEASON)
                .filter(slot -> slot.value().isArray())
                .toList();
        boolean followed = false;
        for (DraftPlace slot : lists) {
            ArrayNode list = (ArrayNode) slot.value();
            if (slot.definesSeasons()) {
                divideEvenly(list);
            } else if (list.size() == before) {
                followed = true;
                while (list.size() > seasons) {
                    list.remove(gone >= 0 && list.size() == before ? gone : list.size() - 1);
                }
                while (list.size() < seasons) {
                    list.addNull();
                }
            }
        }
        if (followed) {
            notices.add(
                    seasons > before
                            ? "What differs by season has an empty entry for the new one."
                            : "What differs by season has lost that season's entry.");
        }
    }

    /** Seasons of equal length stay so. */
    private static void divideEvenly(ArrayNode lengths) {
        if (lengths.valueStream().filter(length -> !length.isNull()).distinct().count() == 1) {
            JsonNode each = TypedText.number(Words.brief(1.0 / lengths.size()));
            IntStream.range(0, lengths.size()).forEach(season -> lengths.set(season, each));
        }
    }

    private void followNames(DraftPlace root, Axis axis, List<String> notices) {
        IdentityHashMap<JsonNode, String> names = Objects.requireNonNull(known.get(axis));
        List<JsonNode> members = root.dimensions().members(axis);
        IdentityHashMap<JsonNode, String> gone = new IdentityHashMap<>(names);
        members.forEach(gone::remove);
        gone.forEach((member, name) -> {
            names.remove(member);
            if (!isTaken(names, name)) {
                keyedBy(root, axis).forEach(slot -> ((ObjectNode) slot.value()).remove(name));
                for (DraftPlace slot : naming(root, axis, name)) {
                    if (!slot.required()) {
                        slot.put(NullNode.getInstance());
                        notices.add(slot.trail() + " named " + Words.quote(name) + ", and is now left out.");
                    }
                }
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

    /**
     * A new sex starts with the other's schedules, but with empty tables of data. A map that need not have every name, such
     * as an area's movement or a draw's selectivity, gets nothing.
     */
    private static void addEntry(DraftPlace slot, String name) {
        ObjectNode object = (ObjectNode) slot.value();
        if (object.isEmpty() || object.has(name) || !(slot.form() instanceof Spec.Entries entries)) {
            return;
        }
        JsonNode other = object.elements().next();
        if (slot.spec() instanceof Spec.Union) {
            object.set(name, other.deepCopy());
        } else if (!(entries.value() instanceof Spec.Union) && entries.axis() != Axis.INDEX) {
            object.set(name, other.isArray() ? object.arrayNode() : object.objectNode());
        }
    }

    private void rename(DraftPlace root, Axis axis, String before, String now) {
        keyedBy(root, axis).forEach(slot -> renamed.put((ObjectNode) slot.value(), axis));
        renamed.forEach((object, keys) -> {
            if (keys == axis && !object.has(now)) {
                DraftPlace.renameKey(object, before, now);
            }
        });
        naming(root, axis, before).forEach(slot -> slot.put(TextNode.valueOf(now)));
    }

    private static List<DraftPlace> naming(DraftPlace root, Axis axis, String name) {
        return given(root, axis)
                .filter(slot -> name.equals(slot.value().textValue()))
                .filter(slot -> slot.form() instanceof Spec.Text text && text.names() == axis)
                .toList();
    }

    private boolean followExtent(DraftPlace root, Axis axis, Dimensions.Extent before, Dimensions.Extent now) {
        List<ArrayNode> tables = given(root, axis)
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
        return given(root, axis)
                .filter(slot -> slot.value().isObject())
                .filter(slot -> slot.form() instanceof Spec.Entries entries && entries.axis() == axis)
                .toList();
    }

    /** The places with a value, without those that can have nothing to do with the axis. */
    private static Stream<DraftPlace> given(DraftPlace slot, Axis axis) {
        if (slot.value().isMissingNode() || !mayConcern(slot.spec(), axis)) {
            return Stream.empty();
        }
        boolean numbers = slot.form() instanceof Spec.Items items && items.item() instanceof Spec.Numeric;
        return Stream.concat(
                Stream.of(slot),
                numbers ? Stream.empty() : slot.children().stream().flatMap(child -> given(child, axis)));
    }

    private static boolean mayConcern(Spec spec, Axis axis) {
        if (spec instanceof Spec.Items items) {
            return items.axis() == axis || mayConcern(items.item(), axis);
        }
        if (spec instanceof Spec.Entries entries) {
            return entries.axis() == axis || mayConcern(entries.value(), axis);
        }
        return !(spec instanceof Spec.Numeric);
    }

    private static String nameOf(JsonNode member) {
        return member.path("name").asText("");
    }
}
