package org.leadline.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leadline.server.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Fills a new data folder or an empty database from a backup.",
        showDefaultValues = true)
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    private Path file = Path.of("");

    @Mixin
    private final DatabaseOptions database = new DatabaseOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Restore restore = Restore.from(file);
        System.out.println("Restored " + database.alone(restore::into) + " rows from " + file);
        return 0;
    }
}
