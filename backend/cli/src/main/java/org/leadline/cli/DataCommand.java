package org.leadline.cli;

import java.nio.file.Path;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.ReadingJson;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "data", description = "Prints how a data file is understood, and the data that it holds.")
@SuppressWarnings("NullAway.Init")
final class DataCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "DATA", description = DataOptions.FILE)
    private Path dataFile;

    @Mixin
    private DataOptions dataOptions;

    @Override
    public void run() {
        DataReading reading = dataOptions.examine(dataFile);
        String name = reading.nameOr(String.valueOf(dataFile.getFileName()));
        command.commandLine().getOut().print(Json.pretty(ReadingJson.of(reading, name)));
        InputFiles.from(dataFile, reading::require);
    }
}
