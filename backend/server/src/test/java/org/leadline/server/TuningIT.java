package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.text.Json;
import org.leadline.formats.tuning.Tuner;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;
import org.leadline.worker.messaging.ContentHash;

/** Tunings through the API and the command line. Each test has its own project, so none reuses another's evaluations. */
class TuningIT {
    private static final String MP = "Index rate";
    private static final String TARGETS = """
            {"range": [0.2, 3], "targets": [{"metric": "PGK_short", "value": 0.51, "tolerance": 0.02},
                                            {"metric": "PGK_short", "value": 0.7, "tolerance": 0.02}]}""";

    @TempDir
    Path scratch;

    private static final TestServer server = SharedServer.server();
    private static final ApiClient api = server.api();

    @Test
    @Tag("slow")
    void aKilledServerResumesAndWritesTheFilesOfALocalTuning() throws Exception {
        ObjectNode tuning = tuning("Killed", 200, TARGETS);
        Path local = scratch.resolve("local");
        Path remote = scratch.resolve("remote");
        try (var command = tune(tuning, local)) {
            assertThat(command.awaitExit()).as(command.output()).isZero();
        }
        String finished =
                "select count(e.finished_at) from evaluation e join tuning t on t.id = tuning_id where name = 'Killed'";

        try (var command = tune(tuning, remote, "--server", server.url())) {
            await().atMost(LeadlineProcess.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> number(finished) > 0);
            server.process().kill();
            try {
                assertThat(number("select count(*) from tuning where name = 'Killed' and status = 'RUNNING'"))
                        .isOne();
            } finally {
                server.start("--workers", "2");
            }

            assertThat(command.awaitExit()).as(command.output()).isZero();
            assertThat(command.output()).contains(MP + ": tune ", "reached");
        }
        assertThat(contents(remote))
                .containsKeys("tuning.json", "procedure-2.json")
                .isEqualTo(contents(local));
    }

    @Test
    @Tag("slow")
    void twoNodesShareASearchThatTakesTheSameStepsAsOnOne() throws IOException {
        String grid = """
                {"parameters": [{"path": "tune", "range": [0.5, 2], "steps": 12}]}""";
        JsonNode alone = ended(api.post("/tunings", tuning("One node", 10, grid)));

        try (var second = server.secondNode(scratch.resolve("node"), "--workers", "0")) {
            JsonNode shared = ended(second.api().post("/tunings", tuning("Two nodes", 10, grid)));

            assertThat(status(shared)).isEqualTo("completed");
            assertThat(shared.at("/work/evaluations").asInt()).isEqualTo(12);
            assertThat(shared.at("/work/reused").asInt())
                    .as("from another project")
                    .isZero();
            assertThat(api.text(path(shared) + "/files/evaluations.csv"))
                    .isEqualTo(api.text(path(alone) + "/files/evaluations.csv"));
            assertThat(second.process().output() + server.process().output()).doesNotContain("A step of tuning");
        }
    }

    @Test
    void aPlainRunOfTheSavedProceduresGivesExactlyWhatTheyAchieved() throws Exception {
        JsonNode tuning = ended(api.post("/tunings", tuning("Saved", 40, TARGETS)));
        assertThat(status(tuning)).isEqualTo("reached");
        assertThat(api.get(project(tuning) + "/runs")).isEmpty();
        assertThat(number("select count(*) from work where group_id = " + tuning.get("id")))
                .isZero();

        long run = api.post(path(tuning) + "/runs", Map.of()).path("id").asLong();
        api.awaitEnd(run);

        JsonNode metrics = api.get("/runs/" + run + "/metrics");
        assertThat(tuning.get("answers")).hasSize(2);
        for (JsonNode answer : tuning.get("answers")) {
            ObjectNode plain = Json.object();
            metrics.valueStream()
                    .filter(row -> row.get("om").asText().equals("all")
                            && row.get("mp").equals(answer.get("name")))
                    .forEach(row -> plain.set(
                            row.get("metric").asText(),
                            row.<ObjectNode>deepCopy().retain("value", "se")));
            assertThat(answer.get("achieved")).isEqualTo(plain.get("PGK_short"));
            assertThat(first(
                                    api.get(path(tuning) + "/evaluations"),
                                    "id",
                                    answer.get("evaluationId").asText())
                            .get("metrics"))
                    .isEqualTo(plain);
        }
        assertThat(api.get(path(tuning) + "/procedures").findValuesAsText("name"))
                .containsExactly(MP + "_a", MP + "_b");
        assertThat(api.post(path(tuning) + "/procedures", Map.of("answer", 0))
                        .path("version")
                        .asInt())
                .as("saved again")
                .isOne();
    }

    @Test
    void anExhaustedTuningIsContinuedFromItsEvaluations() {
        JsonNode first =
                ended(api.post("/tunings", tuning("Continued", 40, TARGETS).put("budget", 3)));
        assertThat(status(first)).isEqualTo("exhausted");
        assertThat(api.send("POST", path(first) + "/continue", Map.of("budget", 3))
                        .body())
                .contains("must be more than the 3");

        JsonNode second = ended(api.post(path(first) + "/continue", Map.of("budget", 40)));

        assertThat(status(second)).isEqualTo("reached");
        assertThat(second.get("continuationOf")).isEqualTo(first.get("id"));
        assertThat(api.get(path(second) + "/evaluations").findValues("reusedFrom"))
                .hasSize(3)
                .containsOnly(first.get("id"));

        JsonNode third =
                ended(api.post("/tunings", tuning("Continued", 40, TARGETS).put("name", "Again")));
        assertThat(third.at("/work/reused")).isEqualTo(second.at("/work/evaluations"));
        assertThat(api.text(path(third) + "/files/tuning.json"))
                .isEqualTo(api.text(path(second) + "/files/tuning.json"));

        assertThat(api.send("PUT", path(second) + "/note", Map.of("note", "For the Commission"))
                        .statusCode())
                .isEqualTo(200);
        assertThat(listed(first, "search=commission+PGK")).containsExactly(second.get("id"));
        assertThat(listed(first, "status=reached&kind=target&author=admin"))
                .containsExactly(third.get("id"), second.get("id"));
        assertThat(api.send("GET", project(first) + "/tunings?status=fine", null)
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void anUnreachableTargetIsNoSuccessAnywhere() {
        JsonNode tuning = ended(api.post("/tunings", tuning("Unreachable", 20, """
                {"range": [2.5, 3], "target": {"metric": "PGK_short", "value": 0.99}}""")));

        assertThat(status(tuning)).isEqualTo("unreachable");
        assertThat(api.text(path(tuning) + "/files")).contains("nearest-procedure.json");
        assertThat(api.send("POST", path(tuning) + "/runs", Map.of()).statusCode())
                .isEqualTo(409);
        JsonNode saved = api.post(path(tuning) + "/procedures", Map.of("answer", 0));
        assertThat(status(saved)).isEqualTo("unreachable");
        assertThat(saved.path("name").asText()).isEqualTo(MP + " (nearest)");

        JsonNode wider = ended(api.post(path(tuning) + "/continue", "{\"ranges\": [[2, 3]]}"));
        assertThat(wider.at("/answers/0/parameters/tune").asDouble()).isLessThan(2.5);
        assertThat(wider.at("/work/reused").asInt()).isPositive();
    }

    @Test
    void aTunedProcedureIsFlaggedOnceItsModelsChangeUntilTheTuningIsRepeated() {
        String project =
                "/projects/" + api.post("/examples/swordfish/load", null).get("id");
        JsonNode original = first(api.get(project + "/procedures"), "name", MP);
        ObjectNode study = api.get(project + "/suggested-run").deepCopy();
        study.put("simulations", 6)
                .put("projectionYears", 12)
                .putArray("procedureVersionIds")
                .add(original.get("versionId"));
        JsonNode search = ApiClient.parse("""
                {"range": [0.2, 3], "constraints": [{"metric": "PGK_short", "atLeast": 0.6, "tolerance": 0.05}]}""");
        JsonNode tuning = ended(api.post(project + "/tunings", Map.of("study", study, "search", search)));
        JsonNode saved = api.post(path(tuning) + "/procedures", Map.of("answer", 0));
        assertThat(saved.get("itemId")).isEqualTo(original.get("id"));
        assertThat(saved.path("version").asInt()).isEqualTo(2);
        assertThat(api.get(project + "/tuned-procedures")).containsExactly(saved);
        assertThat(saved.get("stale").asBoolean()).isFalse();

        JsonNode model = first(api.get(path(tuning) + "/inputs"), "kind", "operating-model");
        ObjectNode edited =
                api.get("/versions/" + model.get("versionId")).get("definition").deepCopy();
        api.post(
                "/items/" + model.get("itemId") + "/versions",
                Map.of("basedOn", 1, "definition", edited.put("name", "Revised")));
        assertThat(api.get(project + "/tuned-procedures").at("/0/stale").asBoolean())
                .isTrue();
        assertThat(api.get(path(tuning)).get("stale").asBoolean()).isTrue();

        JsonNode repeat = ended(api.post(path(tuning) + "/repeat", null));
        assertThat(api.get(path(repeat) + "/definition")
                        .at("/study/operatingModels/0/model/name")
                        .asText())
                .isEqualTo("Revised");
        JsonNode evaluation = api.get(path(repeat) + "/evaluations").get(0);
        JsonNode picked = api.post(path(repeat) + "/procedures", Map.of("evaluationId", evaluation.get("id")));
        assertThat(picked.get("stale").asBoolean()).isFalse();
        assertThat(picked.has("status"))
                .as("a picked evaluation claims no success")
                .isFalse();
        assertThat(api.get("/versions/" + picked.get("versionId"))
                        .at("/definition/tune")
                        .asDouble())
                .isEqualTo(evaluation.at("/parameters/tune").asDouble());
    }

    @Test
    void aRunPassesALongTuningWhichIsThenCancelled() throws Exception {
        ObjectNode endless = tuning("Cancelled", 1, TARGETS).set("study", Studies.endless("Cancelled"));
        JsonNode tuning = api.post("/tunings", endless);
        assertThat(tuning.at("/work/underWay").asInt()).isGreaterThan(1);
        long hidden = number("select max(id) from work where group_id = " + tuning.get("id"));
        assertThat(api.send("GET", "/runs/" + hidden, null).statusCode()).isEqualTo(404);

        JsonNode run = api.awaitEnd(
                api.post("/runs", Studies.small("Passing", 1)).path("id").asLong());
        assertThat(status(run)).isEqualTo("completed");
        assertThat(api.get(path(tuning)).at("/work/evaluations").asInt()).isZero();

        JsonNode cancelled = api.post(path(tuning) + "/cancel", null);
        assertThat(cancelled.findValuesAsText("status")).hasSize(3).containsOnly("cancelled");
        assertThat(number("select count(*) from job where work_id = " + hidden)).isZero();
        assertThat(api.send("GET", path(tuning) + "/files/tuning.json", null).statusCode())
                .isEqualTo(409);
    }

    @Test
    void aJobThatKeepsFailingEndsItsTuningWithTheCause() throws Exception {
        ObjectNode json = tuning("Damaged", 5, TARGETS);
        Tuner tuner = Tuner.of(json);
        String study = tuner.evaluationStudy(
                        tuner.advance(candidate -> Optional.empty()).wanted().get(0))
                .toString();
        number("insert into study values (?, ?) returning 1", ContentHash.of(study), "damaged");

        JsonNode tuning = ended(api.post("/tunings", json));

        assertThat(tuning.findValuesAsText("status")).containsOnly("failed");
        assertThat(tuning.path("failure").asText()).contains("could not be evaluated at tune", "missing or damaged");
        assertThat(status(ended(api.post(path(tuning) + "/continue", Map.of()))))
                .isNotEqualTo("failed");
    }

    @Test
    void anInvalidTuningNamesThePlaceAndLeavesNothing() {
        HttpResponse<String> response =
                api.send("POST", "/tunings", tuning("Invalid", 5, TARGETS).put("parameter", "tuna"));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(ApiClient.parse(response.body()).at("/problems/0/path").asText())
                .isEqualTo("parameters[0].path");
        assertThat(api.get("/projects").findValuesAsText("name")).doesNotContain("Invalid");
    }

    private static ObjectNode tuning(String name, int simulations, String search) {
        return ((ObjectNode) ApiClient.parse(search))
                .put("name", name)
                .put("procedure", MP)
                .set("study", Studies.small(name, simulations));
    }

    private LeadlineProcess tune(JsonNode tuning, Path out, String... flags) throws IOException {
        Path file = Files.writeString(scratch.resolve("tuning.json"), tuning.toString());
        List<String> arguments = new ArrayList<>(List.of("tune", file.toString(), "--out", out.toString()));
        arguments.addAll(List.of(flags));
        return LeadlineProcess.cli(Map.of("LEADLINE_TOKEN", TestServer.TOKEN), arguments);
    }

    private static JsonNode ended(JsonNode tuning) {
        return await().atMost(LeadlineProcess.PATIENCE)
                .until(() -> api.get(path(tuning)), now -> now.hasNonNull("finishedAt"));
    }

    private static List<JsonNode> listed(JsonNode tuning, String query) {
        return api.get(project(tuning) + "/tunings?" + query).findValues("id");
    }

    private static String path(JsonNode tuning) {
        return "/tunings/" + tuning.get("id");
    }

    private static String project(JsonNode tuning) {
        return "/projects/" + tuning.get("projectId");
    }

    private static String status(JsonNode json) {
        return json.path("status").asText();
    }

    private static JsonNode first(JsonNode list, String key, String value) {
        return list.valueStream()
                .filter(entry -> entry.path(key).asText().equals(value))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private static long number(String query, String... parameters) throws SQLException, IOException {
        try (Connection connection = SharedServer.database();
                PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            try (ResultSet row = statement.executeQuery()) {
                assertThat(row.next()).isTrue();
                return row.getLong(1);
            }
        }
    }
}
