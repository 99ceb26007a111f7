package org.leadline.formats.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Range;
import org.leadline.engine.model.Draw;

/**
 * What a value in a definition may be, as derived from the engine's {@link Param} declarations. The reader, the forms,
 * the JSON Schema and the reference docs all work from this one description.
 */
public sealed interface Spec {
    /** How well a JSON value suits this spec, for choosing among a union's forms: 0 is not at all. */
    int fit(JsonNode node);

    /** The spec of a definition's record type, such as {@code OperatingModel.class}. */
    static Group of(Class<? extends Record> type) {
        return new Group(type, "");
    }

    /** The spec of a sealed interface of definitions, such as {@code Assessment.class}. */
    static Union union(Class<?> type) {
        return Specs.union(type, "");
    }

    /** A number; {@code type} is Double, Integer or Long. */
    record Numeric(Class<?> type, Range range) implements Spec {
        public boolean whole() {
            return type != Double.class;
        }

        @Override
        public int fit(JsonNode node) {
            return node.isNumber() ? 1 : 0;
        }
    }

    /** Text; where {@code names} is not NONE, the name of a fleet, an index or the like. */
    record Text(Axis names, boolean multiline) implements Spec {
        @Override
        public int fit(JsonNode node) {
            return node.isTextual() ? 1 : 0;
        }
    }

    record Flag() implements Spec {
        @Override
        public int fit(JsonNode node) {
            return node.isBoolean() ? 1 : 0;
        }
    }

    /** One of a fixed list of words. */
    record Choice(List<Keyed> options) implements Spec {
        public List<String> keys() {
            return options.stream().map(Keyed::key).toList();
        }

        @Override
        public int fit(JsonNode node) {
            return node.isTextual() ? 1 : 0;
        }
    }

    /** {@code [first, second]}; where {@code single}, one number may stand for both. */
    record Two(List<String> labels, Numeric item, boolean single) implements Spec {
        @Override
        public int fit(JsonNode node) {
            return node.isArray() || (single && node.isNumber()) ? 1 : 0;
        }
    }

    /** A JSON array. */
    record Items(Spec item, Axis axis, int minItems, int maxItems) implements Spec {
        /** Whether these are an OM's draws, which are too many to be shown or compared one by one. */
        public boolean holdsDraws() {
            return item instanceof Group group && group.type() == Draw.class;
        }

        @Override
        public int fit(JsonNode node) {
            return node.isArray() ? 1 : 0;
        }
    }

    /** A JSON object whose keys are years, where the axis is YEAR, or else names. */
    record Entries(Spec value, Axis axis, int minItems, int maxItems) implements Spec {
        @Override
        public int fit(JsonNode node) {
            return node.isObject() ? 1 : 0;
        }
    }

    /** A JSON object with declared keys. {@code range} is what its inheriting fields take. */
    record Group(Class<?> type, String range) implements Spec {
        public List<Field> fields() {
            return Specs.fieldsOf(this);
        }

        public List<String> keys() {
            return fields().stream().map(Field::key).toList();
        }

        @Override
        public int fit(JsonNode node) {
            int fit = 0;
            for (Field field : node.isObject() ? fields() : List.<Field>of()) {
                fit += node.has(field.key()) ? 2 : 0;
            }
            return fit;
        }
    }

    /** One of several forms: named under {@code tagKey}, or, where that is empty, recognised by shape and keys. */
    record Union(Class<?> type, String range, String tagKey) implements Spec {
        public List<Form> forms() {
            return Specs.formsOf(this);
        }

        /** The form that a JSON value takes, if any. */
        public Optional<Form> formOf(JsonNode node) {
            if (!tagKey.isEmpty()) {
                return forms().stream()
                        .filter(form -> form.tag().equals(node.path(tagKey).textValue()))
                        .findFirst();
            }
            Form best = null;
            int bestFit = 0;
            for (Form form : forms()) {
                int fit = form.spec().fit(node);
                if (fit > bestFit) {
                    best = form;
                    bestFit = fit;
                }
            }
            return Optional.ofNullable(best);
        }

        @Override
        public int fit(JsonNode node) {
            return formOf(node)
                    .map(form -> tagKey.isEmpty() ? form.spec().fit(node) : 2)
                    .orElse(0);
        }
    }

    /**
     * One form of a union.
     *
     * @param spec what the JSON value is: for a bare form, its only parameter's spec
     */
    record Form(Class<?> type, String tag, String label, String help, boolean bare, Spec spec) {}

    /**
     * One key of a group.
     *
     * @param param its label, help, unit and name in openMSE; a unit of "biomass", "numbers" or "length" is the OM's own
     * @param fallback the value that holds where the key is left out, if there is one; callers must not change it
     */
    record Field(
            String key, Param param, Spec spec, @Nullable JsonNode fallback, boolean required) {}
}
