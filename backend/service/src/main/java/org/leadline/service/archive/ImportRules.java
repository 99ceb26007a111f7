package org.leadline.service.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.OperatingModel;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataDefinition;
import org.leadline.service.library.ItemKind;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.TextChecks;
import org.leadline.service.tunings.TuningStatus;
import org.leadline.worker.messaging.ContentHash;

/** What is checked and changed in the rows of particular tables when they arrive. */
final class ImportRules {
    private static final Set<String> UNDER_WAY = Set.of("QUEUED", "RUNNING");
    private static final Map<String, String> TOPICS =
            Map.of("PROJECT", "project", "ITEM", "library_item", "RUN", "run", "TUNING", "tuning");

    private ImportRules() {}

    static void project(ObjectNode row, ImportState arrival) {
        row.put("name", TextChecks.name("name", row.path("name").textValue()));
        row.put(
                "description",
                TextChecks.text("description", row.path("description").textValue()));
        row.put("deleted", false);
        arrival.renumberJson(row, "run_settings");
    }

    static void item(ObjectNode row, ImportState arrival) {
        try {
            arrival.kinds.put(
                    row.path("id").asLong(), ItemKind.valueOf(row.path("kind").asText()));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("kind", "is unknown to this server, which may be older than the archive");
        }
    }

    static void version(ObjectNode row, ImportState arrival) {
        requireHash(row);
        ItemKind kind = arrival.kinds.get(row.path("item_id").asLong());
        if (kind == null) {
            throw new InvalidInputException("item_id", "is not in the archive");
        }
        JsonNode definition = ImportState.json(row, "source");
        switch (kind) {
            case OPERATING_MODEL -> Definitions.read(OperatingModel.class, definition);
            case PROCEDURE -> Definitions.procedure(definition);
            case DATA_SET -> DataDefinition.read(definition);
            case MODEL_SET -> {
                arrival.renumberJson(row, "source");
                row.put("content_hash", ContentHash.of(row.path("source").asText()));
            }
        }
    }

    /** Projects share studies by their hash, so a false one would change what another project runs. */
    static void study(ObjectNode row, ImportState arrival) {
        requireHash(row);
        arrival.studies.add(row.path("content_hash").asText());
    }

    /** Work or a tuning that was under way keeps its results so far, as one that was cancelled does. */
    static void work(ObjectNode row, ImportState arrival) {
        row.putNull("request_key");
        if (UNDER_WAY.contains(row.path("status").asText())) {
            row.put("status", "CANCELLED").put("finished_at", Instant.now().toString());
            arrival.cancelled++;
        }
    }

    static void tuning(ObjectNode row, ImportState arrival) {
        JsonNode answers = ImportState.json(row, "answers");
        for (JsonNode answer : answers) {
            if (answer instanceof ObjectNode open
                    && open.path("status").asText().equalsIgnoreCase("running")) {
                open.set("status", JsonText.tree(TuningStatus.CANCELLED));
                open.put("message", "The project was exported before this search had ended.");
            }
        }
        row.put("answers", answers.toString());
        arrival.renumberJson(row, "answers");
        arrival.renumberJson(row, "selection");
    }

    /** The topic names the table that the subject is in. */
    static void subject(ObjectNode row, ImportState arrival) {
        String table = TOPICS.get(row.path("topic").asText());
        if (table == null || !row.hasNonNull("project_id")) {
            throw new InvalidInputException("topic", "is unknown to this server, which may be older than the archive");
        }
        row.put("subject_id", arrival.newId(table, row.path("subject_id"), "subject_id"));
    }

    private static void requireHash(ObjectNode row) {
        if (!ContentHash.of(row.path("source").asText())
                .equals(row.path("content_hash").asText())) {
            throw new InvalidInputException("source", "does not match its hash, so it was changed after the export");
        }
    }
}
