package org.leadline.server.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.StartupException;
import org.postgresql.PGConnection;

/** Fills an empty database from a {@link Backup} of this version or an earlier one: with all of its rows, or none. */
public final class Restore {
    private static final int LARGEST_MANIFEST = 1 << 20;

    private final Path file;
    private final Manifest manifest;

    private Restore(Path file, Manifest manifest) {
        this.file = file;
        this.manifest = manifest;
    }

    /** Refuses a file that is no backup, or one from a later version, before any database is touched. */
    public static Restore from(Path file) {
        Manifest manifest;
        try (ZipInputStream zip = open(file)) {
            ZipEntry first = zip.getNextEntry();
            if (first == null || !first.getName().equals(Manifest.ENTRY)) {
                throw new StartupException(
                        file + " is not a backup of Leadline. A project's archive is imported, not restored.");
            }
            manifest = new ObjectMapper().readValue(zip.readNBytes(LARGEST_MANIFEST), Manifest.class);
        } catch (IOException e) {
            throw new StartupException("Cannot read " + file + " as a backup (" + e + ").", e);
        }
        if (manifest.format() != Manifest.FORMAT || !new Migrations(manifest.migrations()).areKnown()) {
            throw new StartupException(file + " is from a later version of Leadline. Restore it with that version.");
        }
        return new Restore(file, manifest);
    }

    /** Returns the number of rows. */
    public long into(DatabaseAddress database) throws SQLException {
        try (Connection connection = database.patientConnection()) {
            var tables = new Tables(connection);
            List<String> applied = tables.migrations();
            // What a failed restore leaves behind counts as empty.
            if (applied.isEmpty()
                    ? !tables.columns().isEmpty()
                    : !applied.equals(manifest.migrations()) || tables.hasAccounts()) {
                throw new StartupException("The database is in use already, and a restore replaces nothing."
                        + " Restore into a new data folder or an empty database.");
            }
            new Migrations(manifest.migrations()).applyTo(database);
            connection.setAutoCommit(false);
            long rows = fill(tables);
            connection.commit();
            return rows;
        } catch (IOException e) {
            throw new StartupException(file + " is damaged (" + e.getMessage() + "). Nothing was restored.", e);
        }
    }

    private long fill(Tables tables) throws SQLException, IOException {
        Map<String, String> missing = tables.columns();
        if (!missing.equals(manifest.columns())) {
            throw new IOException("its tables are not those of its migrations");
        }
        // Without foreign keys the tables can come in any order, and adding the keys again checks every row.
        Map<String, String> keys = tables.foreignKeys();
        tables.execute(String.join(";", keys.keySet()));
        long rows = 0;
        try (ZipInputStream zip = open(file)) {
            zip.getNextEntry();
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String columns = missing.remove(entry.getName());
                if (columns == null) {
                    throw new IOException("it has an entry that is no table");
                }
                rows += tables.connection()
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + entry.getName() + " (" + columns + ") from stdin", zip);
            }
        }
        if (!missing.isEmpty()) {
            throw new IOException(
                    "it ends before the table " + missing.keySet().iterator().next());
        }
        tables.execute(String.join(";", keys.values()));
        for (Map.Entry<String, String> sequence : manifest.sequences().entrySet()) {
            try (PreparedStatement set =
                    tables.connection().prepareStatement("select setval(?::regclass, ?::bigint)")) {
                set.setString(1, sequence.getKey());
                set.setString(2, sequence.getValue());
                set.execute();
            }
        }
        tables.execute("analyze " + String.join(", ", manifest.columns().keySet()));
        return rows;
    }

    /** Unlike ZipFile, this stream verifies each entry's checksum. */
    private static ZipInputStream open(Path file) throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }
}
