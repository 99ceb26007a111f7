package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.output.ProgressBar;
import org.leadline.cli.output.ResultFolder;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Warning;
import org.leadline.formats.result.ResultFiles;
import org.leadline.formats.result.YearlyFile;

/** Runs a study on a server, and fetches the files that a local run would have written. */
public final class RemoteRun extends Submission {
    public RemoteRun(String url, @Nullable String token, PrintWriter err) {
        super(url, token, err, "run");
    }

    /**
     * Submits a self-contained study, waits for it, writes its files and returns its warnings.
     *
     * @param projectId null for the user's project with the study's name
     */
    public List<Warning> writeTo(
            ResultFolder folder, Study study, JsonNode definition, @Nullable Long projectId, boolean metricsOnly)
            throws InterruptedException {
        JsonNode run = start(definition, projectId);
        String path = "/runs/" + run.path("id").asLong();

        try (var progress =
                new ProgressBar(err, "simulations", run.path("totalSimulations").asLong())) {
            awaitEnd(
                    path,
                    state -> progress.show(state.path("completedSimulations").asLong()));
        }
        if (!metricsOnly) {
            for (YearlyFile file :
                    YearlyFile.of(study, run.path("engineVersion").asText())) {
                server.download(path + "/files/" + file.fileName(), folder, file.fileName());
            }
        }
        for (ResultFiles file : ResultFiles.values()) {
            server.download(path + "/files/" + file.fileName(), folder, file.fileName());
        }
        List<Warning> warnings = server.get(path + "/warnings")
                .valueStream()
                .map(RemoteRun::warning)
                .toList();
        if (!server.get(path).path("studyHash").equals(run.path("studyHash"))) {
            throw new IllegalStateException(
                    "Someone extended run " + run.path("number") + ", so its files are not those of this study");
        }
        return warnings;
    }

    private static Warning warning(JsonNode json) {
        return new Warning(
                json.path("om").asInt(),
                json.path("mp").asInt(),
                json.path("kind").asText(),
                json.path("message").asText(),
                json.path("simulations").asInt(),
                json.path("years").asLong(),
                json.path("firstSimulation").asInt(),
                json.path("firstYear").asInt());
    }
}
