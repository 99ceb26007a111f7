package org.leadline.server.backup;

import java.util.List;
import java.util.Map;

/**
 * The first entry of a backup. One entry follows for each table, with its rows in the text format of PostgreSQL's COPY.
 *
 * @param migrations the scripts that made the schema of the tables
 * @param columns by table
 */
record Manifest(int format, List<String> migrations, Map<String, String> columns, Map<String, String> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "leadline-backup.json";
}
