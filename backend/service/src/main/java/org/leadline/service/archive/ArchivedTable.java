package org.leadline.service.archive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;

/**
 * A table that an archive carries. Its columns and foreign keys are read from the database, and need no mention.
 *
 * @param rows the condition on the table's rows, in which {@code :project} is the project's id
 * @param arriving changes a row at import, before its keys are renumbered: for what no foreign key shows, such as ids in JSON
 */
record ArchivedTable(String name, String rows, BiConsumer<ObjectNode, ImportState> arriving) {

    static ArchivedTable of(String name, String rows) {
        return new ArchivedTable(name, rows, (row, arrival) -> {});
    }

    ArchivedTable onArrival(BiConsumer<ObjectNode, ImportState> change) {
        return new ArchivedTable(name, rows, arriving.andThen(change));
    }

    static String entry(String name) {
        return "tables/" + name + ".jsonl";
    }

    String rowsOf(long projectId) {
        return name + " where " + rows.replace(":project", Long.toString(projectId));
    }
}
