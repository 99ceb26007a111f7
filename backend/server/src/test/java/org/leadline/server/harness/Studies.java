package org.leadline.server.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leadline.formats.definition.Examples;

/** Studies for system tests, and their results when run without a server. */
public final class Studies {
    public static final List<String> FILES =
            List.of("trajectories.csv", "metrics.csv", "reference-points.csv", "warnings.csv", "convergence.csv");

    private Studies() {}

    /** Three of the swordfish example's OMs, with unequal weights, under all of its MPs. */
    public static ObjectNode small(String name, int simulations) {
        ObjectNode study = Examples.study("swordfish")
                .put("name", name)
                .put("simulations", simulations)
                .put("projectionYears", 12);
        JsonNode all = study.get("operatingModels");
        ArrayNode chosen = study.putArray("operatingModels");
        for (int i = 0; i < 3; i++) {
            chosen.add(((ObjectNode) all.get(4 * i)).put("weight", i + 1));
        }
        return study;
    }

    /** So large that it is still running whenever a test looks. */
    public static ObjectNode endless(String name) {
        return small(name, 50_000).put("projectionYears", 100);
    }

    /** Starts {@code leadline run} on the study, writing to {@code out}. */
    public static LeadlineProcess run(JsonNode study, Path out, String... flags) throws IOException {
        Path file = Files.writeString(out.resolveSibling(out.getFileName() + ".json"), study.toString());
        List<String> arguments = new ArrayList<>(List.of("run", file.toString(), "--out", out.toString()));
        arguments.addAll(List.of(flags));
        return LeadlineProcess.cli(Map.of("LEADLINE_TOKEN", TestServer.TOKEN), arguments);
    }

    public static Path runToEnd(JsonNode study, Path out, String... flags) throws IOException {
        try (LeadlineProcess process = run(study, out, flags)) {
            assertThat(process.awaitExit()).as(process.output()).isZero();
        }
        return out;
    }

    /** Checks that a run on a server has the files that a local run of the study writes. */
    public static void assertSameAsLocal(ApiClient api, long runId, JsonNode study, Path scratch, String... further)
            throws IOException {
        assertThat(api.awaitEnd(runId).path("status").asText()).isEqualTo("completed");
        Path local = runToEnd(study, scratch.resolve("local-" + runId));
        for (String file : Stream.concat(FILES.stream(), Stream.of(further)).toList()) {
            Path fetched = Files.writeString(scratch.resolve(file), api.text("/runs/" + runId + "/files/" + file));
            assertThat(Files.mismatch(fetched, local.resolve(file))).as(file).isEqualTo(-1);
        }
    }
}
