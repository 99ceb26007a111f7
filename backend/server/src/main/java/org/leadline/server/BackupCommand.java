package org.leadline.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.leadline.server.backup.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Writes the whole database to a file. The server may be running.",
        showDefaultValues = true)
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The zip file to create.")
    private Path file = Path.of("");

    @Mixin
    private final DatabaseOptions database = new DatabaseOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        long rows = database.onExisting(address -> Backup.write(address, file));
        System.out.println("Wrote " + rows + " rows to " + file);
        return 0;
    }
}
