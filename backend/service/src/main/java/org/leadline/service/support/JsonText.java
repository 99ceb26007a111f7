package org.leadline.service.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;

/** JSON as it is stored: compact, and in the order it was given. */
public final class JsonText {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonText() {}

    /** The text to store. Refuses the few characters that PostgreSQL cannot keep. */
    public static String of(JsonNode json) {
        requireStorable(json, "");
        return json.toString();
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static JsonNode parse(String stored) {
        return parse(stored, JsonNode.class);
    }

    public static <T> T parse(String stored, Class<T> type) {
        try {
            return MAPPER.readValue(stored, type);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Stored JSON is damaged: " + e.getOriginalMessage(), e);
        }
    }

    private static void requireStorable(JsonNode json, String path) {
        if (json.isTextual()) {
            TextChecks.requireStorable(path, json.textValue());
        }
        for (int i = 0; json.isArray() && i < json.size(); i++) {
            if (!json.get(i).isNumber()) {
                requireStorable(json.get(i), path + "[" + i + "]");
            }
        }
        for (Map.Entry<String, JsonNode> property : json.properties()) {
            TextChecks.requireStorable(path, property.getKey());
            requireStorable(property.getValue(), (path.isEmpty() ? "" : path + ".") + property.getKey());
        }
    }
}
