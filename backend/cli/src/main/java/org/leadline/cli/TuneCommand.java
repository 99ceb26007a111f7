package org.leadline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.leadline.cli.local.LocalTuning;
import org.leadline.cli.output.ResultFolder;
import org.leadline.cli.output.WarningLines;
import org.leadline.cli.remote.RemoteTuning;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tuner;
import org.leadline.formats.tuning.TuningFiles;
import org.leadline.formats.tuning.TuningReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tune", description = "Tunes, optimises or scopes MPs, and writes tuning.json and the tuned MPs.")
@SuppressWarnings("NullAway.Init")
final class TuneCommand extends PrintingCommand implements Callable<Integer> {

    @Parameters(paramLabel = "TUNING", description = "A tuning file.")
    private Path tuningFile;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the result files.")
    private Path out;

    @Mixin
    private ExecutionOptions venue;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String server = venue.server();
        ObjectNode json = InputFiles.from(tuningFile, () -> TuningFiles.resolve(tuningFile));
        Tuner tuner = InputFiles.from(tuningFile, () -> Tuner.of(json));
        tuner.warnings().stream().map(WarningLines::of).forEach(err()::println);
        try (ResultFolder folder = ResultFolder.at(out)) {
            Map<String, byte[]> files = server == null
                    ? TuningReport.files(tuner, LocalTuning.run(tuner, venue.threads(), err()))
                    : new RemoteTuning(server, ExecutionOptions.token(), err()).files(tuner, json, venue.project());
            folder.write(files);
            for (JsonNode result : Json.parse(Objects.requireNonNull(files.get(TuningReport.FILE)))
                    .get("results")) {
                err().println(result.get("procedure").textValue() + ": "
                        + result.get("status").textValue() + ". "
                        + result.get("message").textValue());
            }
            folder.publish(TuningReport.PROCEDURE_FILES.asMatchPredicate(), err())
                    .forEach(out()::println);
        }
        return 0;
    }
}
