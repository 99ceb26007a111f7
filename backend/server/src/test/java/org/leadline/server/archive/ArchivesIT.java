package org.leadline.server.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** One project with a row in every table goes out and comes back under other ids. */
class ArchivesIT {
    private static final String WHEN = "'author_id': 'maria', 'created_at': '2024-05-06 07:08:09.123456+00'";

    private static ApiClient api;
    private static long project;
    private static long run;
    private static long tuning;
    private static byte[] archive;

    @BeforeAll
    static void fillAProject() throws Exception {
        api = SharedServer.api();
        project = SharedServer.newProject("To move");
        String in = "/projects/" + project;
        ObjectNode study = Studies.small("Moved", 4);
        long model = id(api.post(in + "/operating-models", study.at("/operatingModels/0/model")));
        JsonNode procedure = api.post(in + "/procedures", study.at("/procedures/1"));
        JsonNode set = api.post(
                in + "/sets", Map.of("name", "Set", "members", List.of(Map.of("versionId", model, "weight", 2))));
        Map<String, Object> request = Map.of(
                "name",
                "Moved",
                "simulations",
                6,
                "seed",
                3,
                "projectionYears",
                12,
                "setVersionIds",
                List.of(set.get("versionId")),
                "procedureVersionIds",
                List.of(id(procedure)));
        run = id(api.post(in + "/runs", request));
        Map<String, Object> search =
                Map.of("parameter", "tune", "range", List.of(0.2, 3), "target", Map.of("metric", "PGK", "value", 0.5));
        tuning = id(api.post(in + "/tunings", Map.of("study", request, "search", search)));
        String data = Files.readString(LeadlineProcess.ROOT.resolve("examples/conditioning/data.csv"));
        long dataVersion =
                api.post(in + "/data-sets?name=Data", data).findValue("id").asLong();
        api.post(in + "/adopted-advice", Map.of("dataVersionId", dataVersion, "procedureVersionId", id(procedure)));
        Map<String, Object> life = Map.of(
                "naturalMortality", 0.2, "linf", 290, "k", 0.165, "t0", -2.1, "ageAtMaturity", 5, "ageAtSelection", 1);
        long conditioning = id(api.post(
                in + "/conditionings", Map.of("name", "Fit", "dataVersionId", dataVersion, "lifeHistory", life)));
        for (String work : List.of("/runs/" + run, "/tunings/" + tuning, "/conditionings/" + conditioning)) {
            await().atMost(LeadlineProcess.PATIENCE).until(() -> api.get(work).hasNonNull("finishedAt"));
        }
        api.post(
                "/tunings/" + tuning + "/procedures",
                Map.of(
                        "evaluationId",
                        id(api.get("/tunings/" + tuning + "/evaluations").get(0))));
        long comment = id(api.post("/runs/" + run + "/comments", Map.of("text", "Is \"ü\" kept?\nYes")));
        api.post("/runs/" + run + "/comments", Map.of("text", "A reply", "replyTo", comment));
        api.post(in + "/shortlist", Map.of("versionId", id(procedure)));
        api.post(in + "/invitations", Map.of("name", "Guest", "role", "editor", "days", 1));
        api.post("/runs/" + run + "/links", Map.of("name", "Public"));

        // Views and reports are made on pages, so they are written into the archive.
        Unpacked unpacked = Unpacked.of(export(project));
        unpacked.add(
                "saved_view",
                "{'id': 1, 'run_id': " + run + ", 'other_run_id': " + run
                        + ", 'query': 'a=b', 'kind': 'VIEW', 'name': 'Mine', " + WHEN + "}");
        unpacked.add(
                "report",
                "{'id': 1, 'project_id': " + project + ", 'title': 'T', 'introduction': '', 'archived': false, " + WHEN
                        + "}");
        unpacked.add(
                "report_item",
                "{'id': 1, 'report_id': 1, 'position': 0, 'run_id': " + run
                        + ", 'other_run_id': null, 'query': '', 'exhibit': 'e', 'caption': 'c'}");
        archive = unpacked.pack();
    }

    @Test
    void everyRowComesBackAndRunsGiveTheSameFiles() throws Exception {
        long copy = imported(archive);
        Unpacked before = Unpacked.of(archive);
        Unpacked after = Unpacked.of(export(copy));
        before.tables().forEach((table, rows) -> {
            assertThat(rows)
                    .as("%s needs a row for this test to cover it", table)
                    .isNotEmpty();
            assertThat(withoutIds(after.tables().get(table)).subList(0, rows.size()))
                    .as(table)
                    .isEqualTo(withoutIds(rows));
        });
        assertThat(after.tables().toString()).doesNotContain("token_hash", "password");

        String in = "/projects/" + copy;
        JsonNode moved = api.get(in + "/runs").get(0);
        for (String file : Studies.FILES) {
            assertThat(api.text("/runs/" + id(moved) + "/files/" + file))
                    .isEqualTo(api.text("/runs/" + run + "/files/" + file));
        }
        assertThat(api.get("/runs/" + id(moved) + "/comments").findValuesAsText("text"))
                .contains("Is \"ü\" kept?\nYes", "A reply");
        String tuned = "/tunings/" + id(api.get(in + "/tunings").get(0));
        assertThat(api.text(tuned + "/files/tuning.json"))
                .isEqualTo(api.text("/tunings/" + tuning + "/files/tuning.json"));
        assertThat(api.get(tuned + "/evaluations").findValues("id"))
                .contains(api.get(tuned).at("/answers/0/evaluationId"));

        // Each of these reads ids out of stored JSON, and refuses those of another project.
        api.post(in + "/runs", api.get(in + "/suggested-run"));
        long again = id(api.post("/runs/" + id(moved) + "/repeat", null));
        api.awaitEnd(again);
        assertThat(api.text("/runs/" + again + "/files/metrics.csv"))
                .isEqualTo(api.text("/runs/" + run + "/files/metrics.csv"));
        api.post("/tunings/" + id(api.post(tuned + "/repeat", null)) + "/cancel", null);
    }

    @Test
    void authorsStayNamesAndNobodyGainsAccess() throws Exception {
        long copy = imported(archive);
        String in = "/projects/" + copy;
        assertThat(api.get(in + "/runs").get(0).get("author").asText()).isEqualTo("admin (imported)");
        assertThat(api.get(in + "/members").findValuesAsText("username")).containsExactly("admin");
        assertThat(api.get(in + "/invitations")).isEmpty();
        assertThat(api.get("/runs/" + id(api.get(in + "/runs").get(0)) + "/links"))
                .isEmpty();
        assertThat(api.get("/accounts").findValuesAsText("username")).noneMatch(name -> name.contains("imported"));
        assertThat(api.send("PUT", in + "/members/maria%20(imported)", Map.of("role", "editor"))
                        .statusCode())
                .isBetween(400, 404);
    }

    @Test
    void workUnderWayArrivesCancelled() throws Exception {
        Unpacked busy = Unpacked.of(archive);
        busy.first("work").put("status", "RUNNING").putNull("finished_at");
        busy.first("tuning").put("status", "RUNNING").putNull("finished_at");
        JsonNode answer = ApiClient.parse(upload(busy.pack()).body());
        assertThat(answer.get("cancelled").asInt()).isEqualTo(2);
        for (String work : List.of("/runs", "/tunings")) {
            assertThat(api.get("/projects/" + answer.at("/project/id") + work)
                            .get(0)
                            .get("status")
                            .asText())
                    .isEqualTo("cancelled");
        }
    }

    @Test
    void aBadArchiveIsRefusedWithItsCauseAndStoresNothing() throws Exception {
        int projects = api.get("/projects").size();
        refused(changed -> changed.manifest().put("version", 3), "format version");
        refused(changed -> changed.add("later", "{'id': 1}"), "holds the table");
        refused(changed -> changed.first("shortlist").put("colour", "red"), "has the column");
        refused(changed -> changed.first("study").put("source", "{}"), "does not match its hash");
        refused(changed -> changed.tables().get("study").clear(), "refers to a study that is not in the archive");
        refused(changed -> changed.first("shortlist").put("version_id", 0), "shortlist.jsonl, line 1: version_id");
        refused(changed -> changed.first("comment").put("subject_id", 0), "subject_id: refers to a row of run");
        refused(changed -> changed.first("activity").put("created_at", "soon"), "cannot be stored");
        refused(changed -> changed.first("activity").putNull("text"), "cannot be stored");
        byte[] flipped = archive.clone();
        flipped[flipped.length / 2] ^= 0x55;
        for (byte[] damaged : List.of(
                flipped,
                Arrays.copyOf(archive, archive.length - 30),
                new byte[0],
                new byte[66 << 20],
                "text".getBytes(UTF_8))) {
            HttpResponse<String> response = upload(damaged);
            assertThat(response.statusCode()).as(response.body()).isEqualTo(400);
        }
        assertThat(api.get("/projects")).hasSize(projects);
    }

    @Test
    void theCommandsAndThePagesMoveAProject(@TempDir Path folder) {
        Path file = folder.resolve("moved.zip");
        command("export", Long.toString(project), "--out", file.toString());
        try (Visitor user = SharedServer.admin()) {
            user.page().navigate(SharedServer.url() + "/projects");
            user.page().waitForFileChooser(() -> user.press("Import a project")).setFiles(file);
            user.page().waitForURL(url -> url.matches(".*/projects/\\d+"));
            assertThat(user.page().url()).doesNotEndWith("/" + project);
            user.page().navigate(user.page().url() + "/team/members");
            assertThat(command("import", user.download("Export the project").toString()))
                    .contains("\"name\": \"To move\"");
            assertThat(user.errors()).isEmpty();
        }
    }

    private static String command(String... words) {
        var arguments = new ArrayList<>(List.of("project"));
        arguments.addAll(List.of(words));
        arguments.addAll(List.of("--server", SharedServer.url()));
        try (var process = LeadlineProcess.cli(Map.of("LEADLINE_TOKEN", TestServer.TOKEN), arguments)) {
            assertThat(process.awaitExit()).as(process.output()).isZero();
            return process.output();
        }
    }

    @Test
    void aSetKeepsItsBaselines() throws Exception {
        long example = api.post("/examples/swordfish/load", null).get("id").asLong();
        JsonNode sets = api.get("/projects/" + imported(export(example)) + "/sets");
        JsonNode members = api.get("/sets/" + sets.at("/0/id")).get("members");

        assertThat(members.findValues("baselineVersionId")).hasSize(4).containsOnly(members.at("/4/choice/versionId"));
    }

    /** What an import must leave as it was: all but ids, in columns and in JSON, and the mark on authors. */
    private static List<String> withoutIds(List<ObjectNode> rows) {
        return rows.stream()
                .map(row -> row.deepCopy()
                        .without(List.of("content_hash", "request_key"))
                        .toString()
                        .replaceAll("(\"(id|\\w+_id|\\w+_of|reply_to|reused_from)\":|Ids?\\\\\":\\[?)[\\d,]*\\d", "$1")
                        .replace(" (imported)", "")
                        .replaceAll("\"2024-05-0[^\"]*:09.123456[^\"]*\"", "in any time zone"))
                .toList();
    }

    private static void refused(Consumer<Unpacked> change, String message) throws Exception {
        Unpacked changed = Unpacked.of(archive);
        change.accept(changed);
        HttpResponse<String> response = upload(changed.pack());
        assertThat(response.body()).contains(message);
        assertThat(response.statusCode()).isEqualTo(400);
    }

    private static long imported(byte[] bytes) throws Exception {
        HttpResponse<String> response = upload(bytes);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(201);
        return ApiClient.parse(response.body()).at("/project/id").asLong();
    }

    private static HttpResponse<String> upload(byte[] bytes) throws IOException, InterruptedException {
        HttpRequest request = request("/archives")
                .header("Content-Type", "application/zip")
                .POST(HttpRequest.BodyPublishers.ofByteArray(bytes))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    private static byte[] export(long id) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(request("/projects/" + id + "/archive").build(), HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(SharedServer.url() + "/api/v1" + path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + TestServer.TOKEN);
    }

    private static long id(JsonNode made) {
        return made.required("id").asLong();
    }
}
