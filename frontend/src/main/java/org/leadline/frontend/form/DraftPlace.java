package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** A place in a {@link Draft}, with what may stand there. It need not hold a value yet. */
public final class DraftPlace {
    /** Marks a key that was typed twice, so that both entries are kept. No valid key holds it. */
    static final String REPEAT = "\t";

    private final Draft draft;
    private final @Nullable DraftPlace parent;
    private final int index;
    private final Spec spec;
    private final Spec.@Nullable Field field;
    private final boolean required;
    private final AtomicReference<String> key;

    private DraftPlace(
            Draft draft,
            @Nullable DraftPlace parent,
            AtomicReference<String> key,
            int index,
            Spec spec,
            Spec.@Nullable Field field,
            boolean required) {
        this.draft = draft;
        this.parent = parent;
        this.key = key;
        this.index = index;
        this.spec = spec;
        this.field = field;
        this.required = required;
    }

    static DraftPlace root(Draft draft, Spec spec) {
        return new DraftPlace(draft, null, new AtomicReference<>(""), -1, spec, null, true);
    }

    public DraftPlace field(Spec.Field child) {
        return new DraftPlace(
                draft, this, new AtomicReference<>(child.key()), -1, child.spec(), child, child.required());
    }

    DraftPlace entry(String name, Spec value) {
        return entry(name, value, true);
    }

    DraftPlace entry(String name, Spec value, boolean needed) {
        return new DraftPlace(draft, this, new AtomicReference<>(name), -1, value, null, needed);
    }

    DraftPlace item(int position, Spec value) {
        return new DraftPlace(draft, this, new AtomicReference<>(""), position, value, null, true);
    }

    /** This place in one form of its union. Only a plain value can be left out without changing the form. */
    DraftPlace as(Spec form) {
        return new DraftPlace(draft, parent, key, index, form, field, required || !isPlain(form));
    }

    static boolean isPlain(Spec spec) {
        return spec instanceof Spec.Numeric
                || spec instanceof Spec.Text
                || spec instanceof Spec.Flag
                || spec instanceof Spec.Choice;
    }

    public Spec spec() {
        return spec;
    }

    /** The spec of the form that the value takes; the union's own where it takes none. */
    public Spec form() {
        Spec form = spec;
        while (form instanceof Spec.Union union && union.formOf(shown()).isPresent()) {
            form = union.formOf(shown()).orElseThrow().spec();
        }
        return form;
    }

    /** The declared fields, or the entries that are there. */
    public List<DraftPlace> children() {
        Spec form = form();
        JsonNode shown = shown();
        if (form instanceof Spec.Group group) {
            return group.fields().stream().map(this::field).toList();
        }
        if (form instanceof Spec.Entries entries) {
            return shown.propertyStream()
                    .map(entry -> entry(entry.getKey(), entries.value()))
                    .toList();
        }
        Spec item = form instanceof Spec.Items items ? items.item() : form instanceof Spec.Two two ? two.item() : null;
        return item == null || !shown.isArray()
                ? List.of()
                : IntStream.range(0, shown.size()).mapToObj(i -> item(i, item)).toList();
    }

    public Optional<DraftPlace> parent() {
        return Optional.ofNullable(parent);
    }

    public Optional<Param> param() {
        return Optional.ofNullable(field).map(Spec.Field::param);
    }

    public String key() {
        return Objects.requireNonNull(key.get());
    }

    /** As problems name it, such as {@code sexes[0].growth.linf}. */
    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return index >= 0 ? above + "[" + index + "]" : above.isEmpty() ? key() : above + "." + key();
    }

    /** Whether a path names the other or a part of it. */
    public static boolean isWithin(String path, String other) {
        return other.isEmpty() || path.equals(other) || path.startsWith(other + ".") || path.startsWith(other + "[");
    }

    public String label() {
        if (field != null) {
            return field.param().label();
        }
        if (parent == null || index < 0) {
            return key().strip();
        }
        Spec list = parent.form();
        if (list instanceof Spec.Two two && index < two.labels().size()) {
            return two.labels().get(index);
        }
        String name = value().path("name").asText("");
        Axis axis = list instanceof Spec.Items items ? items.axis() : Axis.NONE;
        if (axis == Axis.SEASON || parent.holdsDraws()) {
            return (axis == Axis.SEASON ? "season " : "draw ") + (index + 1);
        }
        return name.isBlank()
                ? dimensions()
                        .extent(axis)
                        .map(extent -> (axis == Axis.AGE ? "age " : "") + (extent.first() + index))
                        .orElse("entry " + (index + 1))
                : name;
    }

    /** The labels from the top down, such as "Sexes › female › Growth". */
    public String trail() {
        return parent == null || parent.parent == null ? label() : parent.trail() + " › " + label();
    }

    public String unit() {
        return param().map(param -> dimensions().unit(param.unit())).orElse("");
    }

    public boolean required() {
        return required;
    }

    public boolean holdsDraws() {
        return spec instanceof Spec.Items items && items.holdsDraws();
    }

    /** Whether this is the list that says how many seasons there are. */
    boolean definesSeasons() {
        return path().equals("seasons.lengths");
    }

    /** See {@link Draft#snapshot}. */
    public JsonNode wholeDefinition() {
        return draft.snapshot();
    }

    /** What was given; a missing node where nothing was. */
    public JsonNode value() {
        if (parent == null) {
            return draft.json();
        }
        JsonNode value =
                index >= 0 ? parent.shown().path(index) : parent.shown().path(key());
        return value.isNull() ? MissingNode.getInstance() : value;
    }

    /** The default, or a missing node. */
    public JsonNode fallback() {
        JsonNode fallback = field == null ? null : field.fallback();
        return fallback == null ? MissingNode.getInstance() : fallback;
    }

    /** What holds: the value, or else the default. */
    public JsonNode shown() {
        JsonNode value = value();
        return value.isMissingNode() ? fallback() : value;
    }

    /** Sets the value as one step of undoing. A null or missing node leaves it out. */
    public void set(JsonNode value) {
        put(value);
        draft.edited(null, false);
    }

    /** Sets the value; what is typed in a row at one place is undone together. */
    public void type(JsonNode value) {
        put(value);
        draft.edited(this, false);
    }

    /** Takes this entry out of its list or object. */
    void remove(boolean redraw) {
        delete();
        if (parent != null && parent.definesSeasons()) {
            draft.seasonRemoved(index);
        }
        draft.edited(null, redraw);
    }

    /** Gives this entry another key, in the same position. */
    void rename(String name) {
        ObjectNode object = (ObjectNode) Objects.requireNonNull(parent).container(false);
        String free = name;
        while (!free.equals(key()) && object.has(free)) {
            free += REPEAT;
        }
        renameKey(object, key(), free);
        key.set(free);
        draft.edited(this, false);
    }

    static void renameKey(ObjectNode object, String from, String to) {
        Map<String, JsonNode> renamed = new LinkedHashMap<>();
        object.properties()
                .forEach(entry -> renamed.put(entry.getKey().equals(from) ? to : entry.getKey(), entry.getValue()));
        object.removeAll().setAll(renamed);
    }

    Dimensions dimensions() {
        return draft.dimensions();
    }

    /** Sets the value without telling anyone. */
    void put(JsonNode value) {
        boolean empty = value.isNull() || value.isMissingNode();
        if (empty && !required) {
            delete();
            return;
        }
        // A required key stays as null, since a union's form is recognised by its keys.
        JsonNode stored = empty ? NullNode.getInstance() : value;
        DraftPlace above = Objects.requireNonNull(parent);
        JsonNode container = above.container(index >= 0);
        if (container instanceof ArrayNode list) {
            while (list.size() <= index) {
                list.addNull();
            }
            list.set(index, stored);
            if (list.equals(above.fallback())) {
                above.delete();
            }
        } else {
            ((ObjectNode) container).set(key(), stored);
        }
    }

    private void delete() {
        DraftPlace above = Objects.requireNonNull(parent);
        JsonNode container = above.container(index >= 0);
        if (container instanceof ArrayNode list) {
            list.remove(index);
        } else {
            ((ObjectNode) container).remove(key());
        }
        if (container.isEmpty() && container.equals(above.fallback())) {
            above.delete();
        }
    }

    /** The list or object here, made from the default where there is none yet. */
    private JsonNode container(boolean list) {
        if (parent == null) {
            return draft.json();
        }
        parent.container(index >= 0);
        Predicate<JsonNode> suits = list ? JsonNode::isArray : JsonNode::isObject;
        if (!suits.test(value())) {
            put(
                    suits.test(fallback())
                            ? fallback().deepCopy()
                            : list ? Json.object().arrayNode() : Json.object());
        }
        return value();
    }
}
