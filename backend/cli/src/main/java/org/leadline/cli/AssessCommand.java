package org.leadline.cli;

import java.nio.file.Path;
import java.util.List;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.FitJson;
import org.leadline.formats.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "assess",
        description = "Fits an assessment to real data, and prints its estimates, their intervals and its fits.")
@SuppressWarnings("NullAway.Init")
final class AssessCommand extends PrintingCommand implements Runnable {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A file with an assessment, such as {\"model\": \"sp\"}.")
    private Path modelFile;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DATA", description = DataOptions.FILE)
    private List<Path> dataFiles;

    @Mixin
    private DataOptions dataOptions;

    @Option(names = "--retrospective", paramLabel = "N", description = "Refits with the last 1 to N years left out.")
    private int peels;

    @Override
    public void run() {
        InputFiles.requireWithin("--retrospective", peels, 0, AssessmentReport.MOST_PEELS);
        Assessment assessment = InputFiles.from(modelFile, () -> Definitions.assessment(Json.read(modelFile)));
        DataSet data = dataOptions.read(dataFiles, err());
        AssessmentReport report = InputFiles.from(
                modelFile, () -> AssessmentReport.of(assessment, data, DataOptions.label(dataFiles), peels));
        if (!report.fit().converged()) {
            err().println("Warning: the fit did not converge, so its estimates cannot be relied on");
        }
        report.warnings().forEach(warning -> err().println("Warning: " + warning));
        print(FitJson.of(report));
    }
}
