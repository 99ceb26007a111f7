package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.conditioning.Digits;
import org.leadline.engine.definition.Words;

/** Replaces uncertain numbers of a valid OM by their means, since a fit holds for one value of each. */
final class CentralValues {
    private final List<String> fixed = new ArrayList<>();

    /** Fixes whatever is uncertain under these keys of an object at a path. */
    void fix(ObjectNode parent, String path, List<String> keys) {
        for (String key : keys) {
            if (parent.has(key)) {
                parent.set(key, central(parent.get(key), path.isEmpty() ? key : path + "." + key));
            }
        }
    }

    /** Each number that was fixed so far, as its path and value. */
    List<String> fixed() {
        return fixed;
    }

    private JsonNode central(JsonNode node, String path) {
        double mean = node.path("lognormal").path("mean").asDouble(Double.NaN);
        JsonNode listed = node.has("uniform") ? node.get("uniform") : node.path("values");
        if (node.size() == 1 && listed.isArray()) {
            mean = Digits.kept(listed.valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .average()
                    .orElseThrow());
        }
        if (!Double.isNaN(mean)) {
            fixed.add(path + " " + Words.brief(mean));
            return DoubleNode.valueOf(mean);
        }
        if (node instanceof ObjectNode object) {
            fix(
                    object,
                    path,
                    object.propertyStream().map(entry -> entry.getKey()).toList());
        } else if (node instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                list.set(i, central(list.get(i), path + "[" + i + "]"));
            }
        }
        return node;
    }
}
