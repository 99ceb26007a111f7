package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.procedure.Procedure;

/**
 * Named MPs that users know from other software. A rule {@code {"type": "preset", "name": ...}} stands for the preset's
 * rule, with its schedule, management and measures wherever the MP gives none of its own.
 */
public final class Presets {
    private static final List<String> RULE_KEYS = List.of("type", "name");

    private Presets() {}

    /**
     * A preset.
     *
     * @param source where its method is published
     * @param json the whole MP, with its name and description; the caller's to change
     */
    public record Preset(String name, String description, String source, ObjectNode json) {
        /** Whether all of the words occur in the name, description or source, in any case. */
        public boolean matches(String search) {
            String text = (name + " " + description + " " + source).toLowerCase(Locale.ROOT);
            return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+", -1)).allMatch(text::contains);
        }

        public Procedure procedure() {
            return Definitions.procedure(json);
        }
    }

    /** Read only when a preset is first asked for. */
    private static final class Loaded {
        static final Map<String, JsonNode> BY_NAME = new LinkedHashMap<>();

        static {
            for (JsonNode entry : Examples.resource("/org/leadline/formats/presets.json")) {
                BY_NAME.put(entry.path("name").asText(), entry);
            }
        }
    }

    public static List<Preset> list() {
        return Loaded.BY_NAME.values().stream().map(Presets::preset).toList();
    }

    /** Every preset as a whole MP, with its name and description. */
    public static List<ObjectNode> all() {
        return list().stream().map(Preset::json).toList();
    }

    public static Optional<Preset> named(String name) {
        return Optional.ofNullable(Loaded.BY_NAME.get(name)).map(Presets::preset);
    }

    private static Preset preset(JsonNode entry) {
        return new Preset(
                entry.path("name").asText(),
                entry.path("description").asText(),
                entry.path("source").asText(),
                entry.<ObjectNode>deepCopy().without("source"));
    }

    /** The MP with its preset written out; any other is returned as it is. */
    public static JsonNode expand(JsonNode procedure) {
        JsonNode rule = procedure.path("rule");
        if (!"preset".equals(rule.path("type").textValue())) {
            return procedure;
        }
        Problems problems = new Problems().at("rule");
        rule.fieldNames().forEachRemaining(key -> problems.at(key).requireKnown("key", key, RULE_KEYS));
        problems.at("name").requireKnown("preset", rule.path("name").asText(), Loaded.BY_NAME.keySet());
        problems.throwIfAny();
        ObjectNode expanded = named(rule.path("name").asText()).orElseThrow().json();
        for (Map.Entry<String, JsonNode> own :
                procedure.<ObjectNode>deepCopy().without("rule").properties()) {
            if (expanded.get(own.getKey()) instanceof ObjectNode defaults
                    && own.getValue() instanceof ObjectNode given) {
                defaults.setAll(given);
            } else {
                expanded.set(own.getKey(), own.getValue());
            }
        }
        return expanded;
    }
}
