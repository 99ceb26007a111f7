package org.leadline.service.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.DrawSummary;
import org.leadline.formats.schema.Spec;
import org.leadline.service.library.ItemKind;

/**
 * A place in a definition, with what its declaration says about it.
 *
 * @param spec null where nothing is declared
 * @param fallback what holds where the value is left out, or a missing node
 */
record DefinitionPlace(@Nullable Spec spec, String path, String place, String label, JsonNode fallback) {
    private static final int LONGEST_TEXT = 2000;

    static DefinitionPlace root(ItemKind kind) {
        Spec spec = switch (kind) {
            case OPERATING_MODEL -> Spec.of(OperatingModel.class);
            case PROCEDURE -> Spec.of(Procedure.class);
            default -> null;
        };
        return new DefinitionPlace(spec, "", "", "", MissingNode.getInstance());
    }

    static Set<String> keys(JsonNode... objects) {
        Set<String> keys = new LinkedHashSet<>();
        Stream.of(objects).forEach(object -> object.fieldNames().forEachRemaining(keys::add));
        return keys;
    }

    /** The names of a list's entries; an entry without one has an empty name. */
    static List<String> names(JsonNode list) {
        return list.valueStream().map(entry -> entry.path("name").asText("")).toList();
    }

    boolean holdsDraws() {
        return spec instanceof Spec.Items items && items.holdsDraws();
    }

    /** The value that holds, whether it was given or not. */
    JsonNode effective(JsonNode value) {
        return value.isMissingNode() || value.isNull() ? fallback : value;
    }

    /** This part in the form that all of the values take. Empty if they differ in it, so that their insides do not compare. */
    Optional<DefinitionPlace> sharedBy(JsonNode... values) {
        if (Stream.of(values).map(JsonNode::getNodeType).distinct().count() > 1) {
            return Optional.empty();
        }
        if (!(spec instanceof Spec.Union union)) {
            return Optional.of(this);
        }
        List<Optional<Spec.Form>> forms =
                Stream.of(values).map(union::formOf).distinct().toList();
        return forms.size() > 1
                ? Optional.empty()
                : as(forms.get(0).map(Spec.Form::spec).orElse(null)).sharedBy(values);
    }

    DefinitionPlace child(String key) {
        String childPath = path.isEmpty() ? key : path + "." + key;
        if (spec instanceof Spec.Group group) {
            for (Spec.Field field : group.fields()) {
                if (field.key().equals(key)) {
                    return within(field.spec(), childPath, field.param().label(), field.fallback());
                }
            }
        }
        return within(spec instanceof Spec.Entries entries ? entries.value() : null, childPath, key, null);
    }

    /** An entry of a list, called by its name, age or year where it has one. */
    DefinitionPlace child(int index, JsonNode entry, JsonNode definition) {
        String called = entry.path("name").asText("no. " + (index + 1));
        Spec inner = null;
        if (spec instanceof Spec.Two two && index < two.labels().size()) {
            called = two.labels().get(index);
        } else if (spec instanceof Spec.Items items) {
            inner = items.item();
            called = switch (items.axis()) {
                case AGE -> "age " + (definition.at("/ages/first").asInt() + index);
                case HISTORICAL_YEAR ->
                    Integer.toString(definition.at("/years/first").asInt() + index);
                case SEASON -> "season " + (index + 1);
                case SIMULATION -> items.holdsDraws() ? "draw " + (index + 1) : called;
                default -> called;
            };
        }
        return within(inner, path + "[" + index + "]", called, null);
    }

    /** The value in words, or null if there is none. */
    @Nullable
    String describe(JsonNode value) {
        JsonNode holding = effective(value);
        if (holding.isMissingNode()) {
            return null;
        }
        String text = words(holding) + (holding.equals(value) ? "" : " (the default)");
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    }

    private String words(JsonNode value) {
        if (holdsDraws() && !value.isEmpty()) {
            return DrawSummary.of(value).inWords();
        }
        if (spec instanceof Spec.Union union && value.isObject()) {
            Optional<Spec.Form> form = union.formOf(value);
            if (form.isPresent() && !union.tagKey().isEmpty()) {
                JsonNode rest = value.<ObjectNode>deepCopy().without(union.tagKey());
                return form.get().label()
                        + (rest.isEmpty()
                                ? ""
                                : " with " + as(form.get().spec()).words(rest));
            }
        }
        DefinitionPlace part = sharedBy(value).orElse(this);
        if (value.isObject()) {
            return value.isEmpty()
                    ? "no settings"
                    : keys(value).stream()
                            .map(key -> part.child(key).label + ": "
                                    + part.child(key).nested(value.get(key)))
                            .collect(Collectors.joining("; "));
        }
        if (value.isArray()) {
            DefinitionPlace entry = part.child(0, value, value);
            return value.isEmpty()
                    ? "none"
                    : value.valueStream().map(entry::nested).collect(Collectors.joining(", "));
        }
        return value.isBoolean() ? (value.booleanValue() ? "yes" : "no") : value.asText();
    }

    private String nested(JsonNode value) {
        return value.isContainerNode() ? "(" + words(value) + ")" : words(value);
    }

    private DefinitionPlace as(@Nullable Spec form) {
        return new DefinitionPlace(form, path, place, label, fallback);
    }

    private DefinitionPlace within(
            @Nullable Spec inner, String childPath, String called, @Nullable JsonNode byDefault) {
        return new DefinitionPlace(
                inner,
                childPath,
                place.isEmpty() ? called : place + " › " + called,
                called,
                Objects.requireNonNullElse(byDefault, MissingNode.getInstance()));
    }
}
