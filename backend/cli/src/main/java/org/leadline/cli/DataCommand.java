package org.leadline.cli;

import java.nio.file.Path;
import java.util.List;
import org.leadline.formats.table.JoinedReading;
import org.leadline.formats.table.ReadingJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "data", description = "Prints how data files are understood, and the data that they hold.")
@SuppressWarnings("NullAway.Init")
final class DataCommand extends PrintingCommand implements Runnable {

    @Parameters(index = "0..*", arity = "1..*", paramLabel = "DATA", description = DataOptions.FILE)
    private List<Path> dataFiles;

    @Mixin
    private DataOptions dataOptions;

    @Override
    public void run() {
        JoinedReading reading = dataOptions.examine(dataFiles);
        print(ReadingJson.of(
                reading, reading.whole().nameOr(String.valueOf(dataFiles.get(0).getFileName()))));
        DataOptions.require(reading);
    }
}
