package org.leadline.formats.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.formats.text.Json;

/** How a data file was understood, as JSON. */
public final class ReadingJson {
    private ReadingJson() {}

    /** The data, where there are any, are under {@code data}, as a project would store them under the name. */
    public static ObjectNode of(DataReading reading, String name) {
        return withOutcome(ofFile(reading), reading, name);
    }

    /** The same for one file. For several, each one's columns are under {@code files}. */
    public static ObjectNode of(JoinedReading reading, String name) {
        if (reading.files().size() == 1) {
            return of(reading.whole(), name);
        }
        ObjectNode json = Json.object();
        ArrayNode files = json.putArray("files");
        for (int i = 0; i < reading.files().size(); i++) {
            files.addObject()
                    .put("file", reading.sources().get(i).name())
                    .setAll(ofFile(reading.files().get(i)));
        }
        return withOutcome(json, reading.whole(), name);
    }

    private static ObjectNode ofFile(DataReading reading) {
        ObjectNode json = Json.object().put("layout", reading.layout().key());
        if (!reading.sheets().isEmpty()) {
            reading.sheets().forEach(json.put("sheet", reading.sheet()).putArray("sheets")::add);
        }
        if (!reading.objects().isEmpty()) {
            reading.objects().forEach(json.put("object", reading.sheet()).putArray("objects")::add);
        }
        reading.stocks().forEach(stock -> json.withArrayProperty("stocks").add(stock));
        ArrayNode columns = json.putArray("columns");
        for (DataReading.Field field : reading.fields()) {
            columns.addObject()
                    .put("id", field.id())
                    .put("heading", field.heading())
                    .put("role", field.meaning().key());
        }
        return json;
    }

    private static ObjectNode withOutcome(ObjectNode json, DataReading reading, String name) {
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
