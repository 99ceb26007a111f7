package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Iterator;
import java.util.Map;
import org.leadline.formats.text.Json;

/** Copies of a tree that are never changed, and so can share what they have in common. */
final class Snapshots {
    private Snapshots() {}

    /** A copy that takes from an earlier one each part that is still the same. It is that one itself if nothing differs. */
    @SuppressWarnings("ReferenceEquality")
    static JsonNode of(JsonNode node, JsonNode earlier) {
        if (!node.isContainerNode()) {
            return node.equals(earlier) ? earlier : node;
        }
        boolean same = node.getNodeType() == earlier.getNodeType() && node.size() == earlier.size();
        if (node.isArray()) {
            ArrayNode list = JsonNodeFactory.instance.arrayNode(node.size());
            for (int i = 0; i < node.size(); i++) {
                list.add(of(node.get(i), earlier.path(i)));
                same &= list.get(i) == earlier.path(i);
            }
            return same ? earlier : list;
        }
        ObjectNode object = Json.object();
        Iterator<String> keys = earlier.fieldNames();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            JsonNode before = earlier.path(entry.getKey());
            JsonNode part = of(entry.getValue(), before);
            object.set(entry.getKey(), part);
            same = same && part == before && keys.next().equals(entry.getKey());
        }
        return same ? earlier : object;
    }
}
