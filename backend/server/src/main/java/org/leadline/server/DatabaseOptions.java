package org.leadline.server;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.embedded.StartupException;
import picocli.CommandLine.Option;

/** The database that a command works on by itself: the environment's, or else the embedded one of a data folder. */
final class DatabaseOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "D",
            description = "The data folder, unless LEADLINE_DATABASE_URL is set.")
    private Path dataDir = Path.of("data");

    @FunctionalInterface
    interface Work {
        long on(DatabaseAddress database) throws SQLException, IOException;
    }

    /** On a database that exists, whether or not its server runs. */
    long onExisting(Work work) throws IOException, InterruptedException {
        if (Environment.current().database().isEmpty()) {
            DataDirectory existing = DataDirectory.join(dataDir);
            if (DataDirectory.isClaimed(dataDir)) {
                return on(EmbeddedDatabase.addressIn(existing), work);
            }
        }
        return alone(work);
    }

    /** An embedded database is started for the work, in a folder that no server may be using. */
    @SuppressWarnings("try")
    long alone(Work work) throws IOException, InterruptedException {
        Optional<DatabaseAddress> external = Environment.current().database();
        if (external.isPresent()) {
            return on(external.get(), work);
        }
        try (DataDirectory directory = DataDirectory.claim(dataDir);
                EmbeddedDatabase started = EmbeddedDatabase.start(directory)) {
            return on(EmbeddedDatabase.addressIn(directory), work);
        }
    }

    private static long on(DatabaseAddress database, Work work) {
        Infrastructure.requireReachable(database);
        try {
            return work.on(database);
        } catch (SQLException | IOException e) {
            throw new StartupException("Nothing was done, because of " + e, e);
        }
    }
}
