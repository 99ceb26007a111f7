package org.leadline.cli;

import java.nio.file.Path;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.ReadingJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "data", description = "Prints how a data file is understood, and the data that it holds.")
@SuppressWarnings("NullAway.Init")
final class DataCommand extends PrintingCommand implements Runnable {

    @Parameters(index = "0", paramLabel = "DATA", description = DataOptions.FILE)
    private Path dataFile;

    @Mixin
    private DataOptions dataOptions;

    @Override
    public void run() {
        DataReading reading = dataOptions.examine(dataFile);
        String name = reading.nameOr(String.valueOf(dataFile.getFileName()));
        print(ReadingJson.of(reading, name));
        InputFiles.from(dataFile, reading::require);
    }
}
