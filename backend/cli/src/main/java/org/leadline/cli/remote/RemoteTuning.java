package org.leadline.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.cli.local.LocalTuning;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.formats.tuning.Tuner;

/** Runs a tuning on a server, with a line on stderr for each evaluation, and fetches the files of a local tuning. */
public final class RemoteTuning extends Submission {
    public RemoteTuning(String url, @Nullable String token, PrintWriter err) {
        super(url, token, err, "tuning");
    }

    /**
     * Submits a self-contained tuning, waits for it, and returns its files by name.
     *
     * @param projectId null for the user's project with the study's name
     */
    public Map<String, byte[]> files(Tuner tuner, JsonNode json, @Nullable Long projectId) throws InterruptedException {
        JsonNode tuning = start(json, projectId);
        String path = "/tunings/" + tuning.path("id").asLong();
        Set<Long> reported = new HashSet<>();
        awaitEnd(path, state -> report(tuner, path, state.path("work"), reported));

        Map<String, byte[]> files = new LinkedHashMap<>();
        for (JsonNode listed : server.get(path + "/files")) {
            String name = listed.asText();
            if (!name.matches("[\\w-]+\\.(json|csv)")) {
                throw new IllegalStateException("The server offers a file with the unusable name " + listed);
            }
            files.put(name, server.bytes(path + "/files/" + name));
        }
        return files;
    }

    /** Prints the evaluations that have finished since the last poll. */
    private void report(Tuner tuner, String path, JsonNode work, Set<Long> reported) throws InterruptedException {
        if (work.path("evaluations").asInt() + work.path("confirmations").asInt() > reported.size()) {
            for (JsonNode evaluation : server.get(path + "/evaluations")) {
                if (reported.add(evaluation.path("id").asLong())) {
                    err.println(LocalTuning.describe(tuner, evaluation(evaluation))
                            + (evaluation.has("reusedFrom") ? " (reused)" : ""));
                }
            }
        }
    }

    private static Evaluation evaluation(JsonNode json) {
        var candidate = new Candidate(
                json.path("procedure").asText(),
                json.path("parameters").valueStream().map(JsonNode::asDouble).toList(),
                json.path("confirmation").asBoolean());
        Map<String, Estimate> metrics = new LinkedHashMap<>();
        json.path("metrics")
                .forEachEntry((name, estimate) -> metrics.put(
                        name,
                        new Estimate(
                                estimate.path("value").asDouble(),
                                estimate.path("se").asDouble(Double.NaN))));
        return new Evaluation(
                candidate,
                metrics,
                json.path("failedSimulations").asInt(),
                json.path("problem").textValue());
    }
}
