package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** What a part of a definition starts as when it is added, or takes another form: its outline, with no invented number. */
final class StartingValues {
    private static final Set<String> CENTRES = Set.of("lognormal", "mean");

    private final Dimensions dimensions;

    StartingValues(Dimensions dimensions) {
        this.dimensions = dimensions;
    }

    JsonNode empty(Spec spec) {
        return from(spec, MissingNode.getInstance());
    }

    /** A value that means the same as the previous one, as far as the spec can say it. */
    JsonNode from(Spec spec, JsonNode previous) {
        JsonNode number = previous.isNumber() ? previous : NullNode.getInstance();
        if (spec instanceof Spec.Union union) {
            Spec.Form first = formsOf(union).get(0);
            return union.fit(previous) > 0 ? previous.deepCopy() : tagged(union, first, empty(first.spec()));
        }
        if (spec instanceof Spec.Group group) {
            ObjectNode object = Json.object();
            for (Spec.Field field : group.fields()) {
                boolean same = field.param().range().equals(Param.INHERIT) || CENTRES.contains(field.key());
                if (field.required()) {
                    object.set(field.key(), same ? from(field.spec(), previous) : empty(field.spec()));
                }
            }
            return object;
        }
        if (spec instanceof Spec.Items items) {
            return items.axis() == Axis.SEASON ? bySeason(items, previous) : list(items, number);
        }
        if (spec instanceof Spec.Entries entries) {
            return entries(entries, previous);
        }
        if (spec instanceof Spec.Choice choice) {
            return TextNode.valueOf(choice.keys().get(0));
        }
        if (spec instanceof Spec.Two && number.isNumber()) {
            return Json.object().arrayNode().add(number).add(number);
        }
        return spec instanceof Spec.Flag
                ? BooleanNode.FALSE
                : spec instanceof Spec.Numeric ? number : NullNode.instance;
    }

    private JsonNode bySeason(Spec.Items items, JsonNode previous) {
        ArrayNode list = Json.object().arrayNode();
        while (list.size() < dimensions.seasons()) {
            list.add(from(items.item(), previous));
        }
        return list;
    }

    private JsonNode list(Spec.Items items, JsonNode number) {
        ArrayNode list = Json.object().arrayNode();
        int count = items.item() instanceof Spec.Group ? items.minItems() : 0;
        if (number.isNumber() && items.item() instanceof Spec.Numeric) {
            count = dimensions
                    .extent(items.axis())
                    .map(Dimensions.Extent::count)
                    .orElse(1);
        }
        for (int i = 0; i < count; i++) {
            list.add(from(items.item(), number));
        }
        return list;
    }

    private JsonNode entries(Spec.Entries entries, JsonNode previous) {
        List<String> keys = dimensions.names(entries.axis());
        if (entries.axis() == Axis.YEAR && entries.value() instanceof Spec.Union) {
            keys = dimensions.extent(Axis.HISTORICAL_YEAR).stream()
                    .map(years -> String.valueOf(years.first()))
                    .toList();
        }
        ObjectNode object = Json.object();
        keys.forEach(key -> object.set(key, from(entries.value(), previous)));
        return object;
    }

    /** A union's forms from the simplest to the most involved. The compiler does not keep them in declared order. */
    static List<Spec.Form> formsOf(Spec.Union union) {
        return union.forms().stream()
                .sorted(Comparator.comparingInt(
                        form -> canBePlain(form.spec()) ? 0 : form.spec() instanceof Spec.Entries ? 2 : 1))
                .toList();
    }

    /** Whether a single number or word will do. */
    static boolean canBePlain(Spec spec) {
        return DraftPlace.isPlain(spec)
                || (spec instanceof Spec.Union union
                        && union.forms().stream().anyMatch(form -> canBePlain(form.spec())));
    }

    /** The value under the form's tag, where the union has tags. */
    static JsonNode tagged(Spec.Union union, Spec.Form form, JsonNode value) {
        if (union.tagKey().isEmpty() || !(value instanceof ObjectNode fields)) {
            return value;
        }
        return Json.object().put(union.tagKey(), form.tag()).setAll(fields);
    }
}
