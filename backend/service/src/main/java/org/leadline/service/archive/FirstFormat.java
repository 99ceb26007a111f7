package org.leadline.service.archive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads an archive of format 1 as today's tables. Its table of runs holds their work too, and that of conditionings. */
final class FirstFormat {
    private static final List<String> OF_RUNS = List.of("name", "seed", "repeat_of", "deleted");

    private FirstFormat() {}

    static void read(ArchiveFile archive, String table, ArchiveFile.RowReader reader) throws IOException, SQLException {
        Map<Long, ObjectNode> fits = new HashMap<>();
        if (table.equals("conditioning")) {
            archive.readStored("run", row -> {
                if (isFit(row)) {
                    fits.put(row.path("id").asLong(), row.retain("id", "project_id", "name"));
                }
            });
        }
        archive.readStored(table.equals("work") ? "run" : table, row -> {
            if (table.equals("run") && isFit(row)) {
                return;
            }
            switch (table) {
                case "work" ->
                    row.put("kind", isFit(row) ? "FIT" : "RUN")
                            .remove(OF_RUNS)
                            .remove(List.of("conditioning", "tuning_id"));
                case "run" ->
                    row.retain(Stream.concat(Stream.of("id", "project_id"), OF_RUNS.stream())
                            .toList());
                case "conditioning" -> {
                    row.setAll(fits.getOrDefault(row.path("run_id").asLong(), row.objectNode()));
                    row.remove(List.of("run_id", "cell_names"));
                }
                case "result_block", "evaluation" -> row.set("work_id", row.remove("run_id"));
                default -> {}
            }
            reader.read(row);
        });
    }

    private static boolean isFit(ObjectNode run) {
        return run.path("conditioning").asBoolean();
    }
}
