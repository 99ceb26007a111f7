package org.leadline.service.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import org.leadline.engine.definition.InvalidInputException;

/** JSON as it is stored: compact, and in the order it was given. */
public final class JsonText {
    /**
     * The longest text that this server takes on at once, such as a study with all its OMs. It is held as text, as a
     * tree and as records, which together take about ten times its length.
     */
    public static final int LARGEST =
            (int) Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 16);

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private JsonText() {}

    /** The text to store. Refuses the few characters that PostgreSQL cannot keep. */
    public static String of(JsonNode json) {
        requireStorable(json, "");
        return json.toString();
    }

    /** Refuses OMs of so many bytes in all, if the server's memory could not hold them in one run. */
    public static void requireRoom(String path, double bytes) {
        if (bytes > LARGEST) {
            throw new InvalidInputException(
                    path,
                    "the OMs take " + (long) Math.ceil(bytes / (1 << 20))
                            + " MB together, and this server runs at most " + (LARGEST >> 20)
                            + " MB at once; use fewer OMs or fewer draws, or give the server a larger heap");
        }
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
