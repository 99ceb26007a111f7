package org.leadline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.local.LocalRun;
import org.leadline.cli.output.ResultFolder;
import org.leadline.cli.output.WarningLines;
import org.leadline.cli.remote.RemoteRun;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.result.YearlyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a study and writes its result files.")
@SuppressWarnings("NullAway.Init")
final class RunCommand extends PrintingCommand implements Callable<Integer> {

    @Parameters(paramLabel = "STUDY", description = "A study file.")
    private Path studyFile;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the result files.")
    private Path out;

    @Option(names = "--simulations", paramLabel = "N", description = "In place of the study's number.")
    private @Nullable Integer simulations;

    @Mixin
    private ExecutionOptions venue;

    @Option(names = "--metrics-only", description = "Leaves out trajectories.csv and fleet-catches.csv.")
    private boolean metricsOnly;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String server = venue.server();
        ObjectNode json = InputFiles.from(studyFile, () -> StudyFiles.resolve(studyFile));
        if (simulations != null) {
            InputFiles.requireWithin("--simulations", simulations, 1, Study.MOST_SIMULATIONS);
            json.put("simulations", simulations);
        }
        Study study = InputFiles.from(studyFile, () -> Definitions.read(Study.class, json));
        try (ResultFolder folder = ResultFolder.at(out)) {
            List<Warning> warnings = server == null
                    ? new LocalRun(study, venue.threads(), metricsOnly)
                            .writeTo(folder, err())
                            .warnings()
                    : new RemoteRun(server, ExecutionOptions.token(), err())
                            .writeTo(folder, study, json, venue.project(), metricsOnly);
            WarningLines.of(study, warnings).forEach(err()::println);
            folder.publish(name -> YearlyFile.named(name).isPresent(), err()).forEach(out()::println);
        }
        return 0;
    }
}
