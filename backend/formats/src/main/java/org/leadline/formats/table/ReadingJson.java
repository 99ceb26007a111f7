package org.leadline.formats.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.formats.text.Json;

/** How a data file was understood, as JSON. */
public final class ReadingJson {
    private ReadingJson() {}

    /** The data, where there are any, are under {@code data}, as a project would store them under the name. */
    public static ObjectNode of(DataReading reading, String name) {
        ObjectNode json = Json.object().put("layout", reading.layout().key());
        if (!reading.sheets().isEmpty()) {
            reading.sheets().forEach(json.put("sheet", reading.sheet()).putArray("sheets")::add);
        }
        ArrayNode columns = json.putArray("columns");
        for (DataReading.Field field : reading.fields()) {
            columns.addObject()
                    .put("id", field.id())
                    .put("heading", field.heading())
                    .put("role", field.meaning().key());
        }
        reading.notes().forEach(json.putArray("notes")::add);
        ArrayNode problems = json.putArray("problems");
        reading.problems()
                .forEach(problem ->
                        problems.addObject().put("path", problem.path()).put("message", problem.message()));
        if (reading.data() != null) {
            json.set("data", DataDefinition.json(name, "", reading.unit(), reading.data()));
        }
        return json;
    }
}
