package org.leadline.server.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.StartupException;
import org.postgresql.PGConnection;

/** Writes a whole database as it is at one moment, while servers go on using it. The embedded PostgreSQL has no pg_dump. */
public final class Backup {
    private Backup() {}

    /** Returns the number of rows. The file appears only once it is complete, and only its owner can read it. */
    public static long write(DatabaseAddress database, Path file) throws SQLException, IOException {
        if (Files.exists(file)) {
            throw new StartupException(file + " exists already. Choose another name.");
        }
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".part");
        try (Connection connection = database.patientConnection()) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            long rows;
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                rows = write(new Tables(connection), zip);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file);
            return rows;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static long write(Tables tables, ZipOutputStream zip) throws SQLException, IOException {
        var manifest = new Manifest(Manifest.FORMAT, tables.migrations(), tables.columns(), tables.sequences());
        if (manifest.migrations().isEmpty()) {
            throw new StartupException("Leadline has never used this database, so there is nothing to back up.");
        }
        // Most of a database is result blocks, which are compressed already.
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        long rows = 0;
        for (Map.Entry<String, String> table : manifest.columns().entrySet()) {
            zip.putNextEntry(new ZipEntry(table.getKey()));
            rows += tables.connection()
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyOut("copy " + table.getKey() + " (" + table.getValue() + ") to stdout", zip);
        }
        return rows;
    }
}
