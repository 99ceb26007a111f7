package org.leadline.service.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.leadline.engine.Engine;
import org.leadline.formats.text.Json;

/** Writes a project's rows as they are read: a zip with a line of JSON for each row, and a manifest at its end. */
final class ArchiveWriter {
    private static final int ROWS_AT_ONCE = 8;
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private ArchiveWriter() {}

    /** The connection's transaction must see one moment of the database. A failure leaves a zip that cannot be opened. */
    static void write(Connection connection, long projectId, OutputStream out) throws SQLException, IOException {
        ObjectNode manifest = Json.object()
                .put("format", ArchiveFile.FORMAT)
                .put("version", ArchiveFile.VERSION)
                .put("engineVersion", Engine.VERSION)
                .put("exportedAt", Instant.now().toString());
        ObjectNode counts = manifest.putObject("rows");
        var zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        for (ArchivedTable table : ArchivedTables.CARRIED) {
            zip.putNextEntry(new ZipEntry(ArchivedTable.entry(table.name())));
            counts.put(table.name(), writeRows(connection, table, projectId, zip));
        }
        zip.putNextEntry(new ZipEntry(ArchiveFile.MANIFEST));
        zip.write(Json.file(manifest));
        zip.close();
    }

    private static long writeRows(Connection connection, ArchivedTable table, long projectId, OutputStream out)
            throws SQLException, IOException {
        List<DatabaseColumn> columns = DatabaseColumn.of(connection, table.name());
        String query = "select "
                + columns.stream().map(column -> selected(table, column)).collect(Collectors.joining(", "))
                + " from " + table.rowsOf(projectId) + " order by "
                + columns.stream()
                        .filter(DatabaseColumn::inPrimaryKey)
                        .map(column -> table.name() + "." + column.quoted())
                        .collect(Collectors.joining(", "));
        long count = 0;
        try (PreparedStatement statement = connection.prepareStatement(query);
                JsonGenerator json = JSON.createGenerator(out).setRootValueSeparator(null)) {
            statement.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet rows = statement.executeQuery()) {
                for (; rows.next(); count++) {
                    json.writeStartObject();
                    for (int i = 0; i < columns.size(); i++) {
                        json.writeFieldName(columns.get(i).name());
                        json.writeObject(rows.getObject(i + 1));
                    }
                    json.writeEndObject();
                    json.writeRaw('\n');
                }
            }
        }
        return count;
    }

    /** Authors go by name. What JSON has no exact form for goes as PostgreSQL's own text, which it reads back to the bit. */
    private static String selected(ArchivedTable table, DatabaseColumn column) {
        if (column.isAuthor()) {
            return "(select username from account where account.id = " + table.name() + "." + column.quoted() + ")";
        }
        boolean plain = List.of("bigint", "integer", "boolean", "bytea").contains(column.type());
        return column.quoted() + (plain ? "" : "::text");
    }
}
