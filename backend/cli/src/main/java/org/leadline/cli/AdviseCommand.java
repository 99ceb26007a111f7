package org.leadline.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.output.WarningLines;
import org.leadline.engine.definition.Range;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.result.AdviceJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "advise", description = "Applies an MP to real data, and prints the TAC with each step that led to it.")
@SuppressWarnings("NullAway.Init")
final class AdviseCommand extends PrintingCommand implements Runnable {

    @Parameters(index = "0", paramLabel = "MP", description = "A procedure file.")
    private Path procedureFile;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DATA", description = DataOptions.FILE)
    private List<Path> dataFiles;

    @Mixin
    private DataOptions dataOptions;

    @Option(
            names = "--year",
            paramLabel = "Y",
            description =
                    "The advice year. Default: the year after the last catch, or the year that replayed data are for.")
    private @Nullable Integer year;

    @Option(
            names = "--last-tac",
            paramLabel = "X",
            description =
                    "Default: the table's TAC for Y - 1, else the MP's own since its first year, else the last catch that it may see.")
    private @Nullable Double lastTac;

    @Option(
            names = "--last-historical-year",
            paramLabel = "Y",
            description = "Where calibration ends. Default: the file's own, else that of the last catch.")
    private @Nullable Integer lastHistoricalYear;

    @Override
    public void run() {
        InputFiles.require(
                lastTac == null || Range.of("[0, )").contains(lastTac),
                "--last-tac",
                "must be a number from 0 to 1e15");
        Procedure procedure = InputFiles.procedure(procedureFile);
        DataSet data = withLastHistoricalYear(dataOptions.read(dataFiles, err()));
        Advice advice = InputFiles.from(
                procedureFile, () -> Advice.on(data, DataOptions.label(dataFiles), procedure, year, lastTac));
        advice.allRemarks().stream().map(WarningLines::of).forEach(err()::println);
        print(AdviceJson.of(advice));
    }

    private DataSet withLastHistoricalYear(DataSet data) {
        if (lastHistoricalYear == null) {
            return data;
        }
        InputFiles.require(
                lastHistoricalYear >= data.firstYear() && lastHistoricalYear <= data.lastYear(),
                "--last-historical-year",
                "must be a year of " + DataOptions.label(dataFiles) + ", from " + data.firstYear() + " to "
                        + data.lastYear());
        return data.withLastHistoricalYear(lastHistoricalYear);
    }
}
