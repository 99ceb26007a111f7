package org.leadline.service.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import org.leadline.service.library.ItemKind;

/**
 * What one import knows of the archive's rows. Every reference must lead to one of them, so that nothing imported can
 * point into another project.
 */
final class ImportState {
    /** By the id in the archive. */
    final Map<Long, ItemKind> kinds = new HashMap<>();

    final Set<String> studies = new HashSet<>();
    /** Runs and tunings that were under way. */
    int cancelled;

    /** By table: the ids in the archive, ascending, and then the ids here. */
    private final Map<String, long[][]> ids = new HashMap<>();

    void renumber(String table, long[] there, long[] here) {
        ids.put(table, new long[][] {there, here});
    }

    /** A run has the id of its work. */
    long newId(String table, JsonNode id, String column) {
        long[][] known = ids.getOrDefault(table.equals("run") ? "work" : table, new long[2][0]);
        int at = id.isIntegralNumber() ? Arrays.binarySearch(known[0], id.asLong()) : -1;
        if (at < 0) {
            throw new InvalidInputException(column, "refers to a row of " + table + " that is not in the archive");
        }
        return known[1][at];
    }

    /** Renumbers the library versions and evaluations that a column's JSON names, under the keys that the API uses. */
    void renumberJson(ObjectNode row, String column) {
        if (row.hasNonNull(column)) {
            JsonNode json = json(row, column);
            renumberWithin(json, column);
            row.put(column, json.toString());
        }
    }

    static JsonNode json(ObjectNode row, String column) {
        return Definitions.from(column, () -> Json.parse(row.path(column).asText()));
    }

    private void renumberWithin(JsonNode json, String column) {
        for (Map.Entry<String, JsonNode> property : json.properties()) {
            String key = property.getKey();
            JsonNode value = property.getValue();
            if (value.isIntegralNumber() && key.matches("(v|.+V)ersionId|evaluationId")) {
                ((ObjectNode) json)
                        .put(key, newId(key.equals("evaluationId") ? "evaluation" : "library_version", value, column));
            } else if (value instanceof ArrayNode list && key.endsWith("VersionIds")) {
                for (int i = 0; i < list.size(); i++) {
                    list.set(i, newId("library_version", list.get(i), column));
                }
            }
        }
        json.forEach(child -> renumberWithin(child, column));
    }
}
