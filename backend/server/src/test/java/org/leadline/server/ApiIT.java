package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.definition.Examples;
import org.leadline.server.embedded.DataDirectory;
import org.leadline.server.embedded.DatabaseAddress;
import org.leadline.server.embedded.EmbeddedDatabase;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.TestServer;

/** The REST API of one packaged server, with its own workers. */
class ApiIT {
    private static final TestServer server = SharedServer.server();
    private static final ApiClient api = server.api();

    private static long id(JsonNode created) {
        return created.required("id").asLong();
    }

    private static String newProject() {
        return "/projects/" + id(api.post("/projects", Map.of("name", "Tests")));
    }

    private static JsonNode refused(HttpResponse<String> response, int status) {
        assertThat(response.statusCode())
                .as("%s: %s", response.uri(), response.body())
                .isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("application/problem+json");
        return ApiClient.parse(response.body());
    }

    private static String firstPath(HttpResponse<String> response) {
        return refused(response, 400).at("/problems/0/path").asText();
    }

    @Nested
    class Security {
        @Test
        void everyRouteRefusesAMissingOrWrongToken() {
            JsonNode paths = api.get("/openapi?format=json").required("paths");
            assertThat(paths.size()).isGreaterThan(25);
            for (ApiClient stranger :
                    List.of(new ApiClient(server.url(), null), new ApiClient(server.url(), "wrong"))) {
                for (Map.Entry<String, JsonNode> route : paths.properties()) {
                    String path = route.getKey().replace("/api/v1", "").replaceAll("\\{\\w+}", "1");
                    route.getValue()
                            .fieldNames()
                            .forEachRemaining(
                                    method -> refused(stranger.send(method.toUpperCase(Locale.ROOT), path, null), 401));
                }
            }
        }

        @Test
        void aTokenWorksUntilItIsRevoked() {
            JsonNode issued = api.post("/tokens", Map.of("name", "Laptop"));
            var laptop = new ApiClient(server.url(), issued.path("secret").asText());
            assertThat(laptop.get("/me").path("username").asText()).isEqualTo("admin");
            assertThat(api.text("/tokens")).contains("Laptop").doesNotContain(laptop.token());

            assertThat(api.send("DELETE", "/tokens/" + id(issued.path("token")), null)
                            .statusCode())
                    .isEqualTo(204);
            refused(laptop.send("GET", "/me", null), 401);
        }

        @Test
        void theDescriptionTellsOfTheTokenAndOfErrors() {
            JsonNode description = api.get("/openapi?format=json");
            assertThat(description.at("/security/0").has("token")).isTrue();
            assertThat(description.at("/paths/~1api~1v1~1runs/post/responses").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrder("2XX", "default");
        }

        @Test
        void aUserNameIsTakenOnceInAnyCase() {
            api.post("/accounts", Map.of("username", "Grace", "password", TestServer.PASSWORD));
            assertThat(firstPath(api.send("POST", "/accounts", Map.of("username", "GRACE", "password", "another one"))))
                    .isEqualTo("username");
        }

        private String loginCookie() throws IOException, InterruptedException {
            HttpRequest login = HttpRequest.newBuilder(URI.create(api.url() + "/j_security_check"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(
                            "username=admin&password=" + TestServer.PASSWORD.replace(' ', '+')))
                    .build();
            HttpResponse<Void> response =
                    HttpClient.newHttpClient().send(login, HttpResponse.BodyHandlers.discarding());
            return response.headers().allValues("Set-Cookie").stream()
                    .filter(cookie -> cookie.startsWith("leadline-login="))
                    .findFirst()
                    .orElseThrow();
        }

        @Test
        void theLoginCookieIsKeptFromScriptsAndOtherSites() throws IOException, InterruptedException {
            assertThat(loginCookie()).containsIgnoringCase("HttpOnly").containsIgnoringCase("SameSite=Lax");
        }

        @Test
        void browsersThatLeaveInMidHandshakeDoNotBlockLiveUpdatesForOthers() throws IOException, InterruptedException {
            String cookie = loginCookie().replaceFirst(";.*", "");
            for (int page = 0; page < 40; page++) {
                Socket leaving = startHandshake(page, cookie);
                Thread.sleep(page % 4);
                leaving.close();
            }
            try (Socket staying = startHandshake(99, cookie)) {
                assertThat(staying.getInputStream().readNBytes(12))
                        .asString(StandardCharsets.US_ASCII)
                        .isEqualTo("HTTP/1.1 101");
            }
        }

        private Socket startHandshake(int page, String cookie) throws IOException {
            URI address = URI.create(api.url());
            var socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort());
            socket.setSoTimeout(30_000);
            String request = String.join(
                    "\r\n",
                    "GET /VAADIN/push?v-r=push&v-uiId=" + page + " HTTP/1.1",
                    "Host: " + address.getAuthority(),
                    "Cookie: " + cookie,
                    "Connection: Upgrade",
                    "Upgrade: websocket",
                    "Sec-WebSocket-Version: 13",
                    "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
                    "",
                    "");
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return socket;
        }

        @Test
        void theEmbeddedDatabaseNeedsItsPassword() throws IOException {
            try (DataDirectory directory = DataDirectory.join(server.dataDir())) {
                DatabaseAddress real = EmbeddedDatabase.addressIn(directory);
                DataSource guess = new DatabaseAddress(real.url(), real.user(), "postgres").dataSource();
                assertThatThrownBy(guess::getConnection).hasMessageContaining("password authentication failed");
            }
        }
    }

    @Nested
    class Starting {
        @Test
        void aSecondServerOnTheSameFolderIsRefused() {
            try (var second = LeadlineProcess.server(
                    Map.of(),
                    List.of(
                            "serve",
                            "--port",
                            "0",
                            "--data-dir",
                            server.dataDir().toString()))) {
                assertThat(second.awaitExit()).isEqualTo(2);
                assertThat(second.output()).startsWith("Another Leadline server is using the data folder");
            }
        }

        @Test
        void aPortInUseIsNamed(@TempDir Path other) {
            String port = Integer.toString(URI.create(server.url()).getPort());
            try (var second = LeadlineProcess.server(
                    Map.of(), List.of("serve", "--port", port, "--data-dir", other.toString()))) {
                assertThat(second.awaitExit()).isEqualTo(2);
                assertThat(second.output()).startsWith("Cannot listen on port " + port);
            }
        }
    }

    @Nested
    class Libraries {
        private final ObjectNode model = ((ObjectNode) Studies.small("", 1).at("/operatingModels/0/model"))
                .put("name", "Base")
                .put("description", "Søuthern stock");

        @Test
        void savingAddsAVersionAndKeepsTheEarlierOne() {
            JsonNode first = api.post(newProject() + "/operating-models", model);
            String versions = "/items/" + first.path("itemId") + "/versions";
            ObjectNode edited = model.deepCopy().put("maxF", 2);

            assertThat(api.post(versions, Map.of("basedOn", 1, "definition", edited))
                            .path("number")
                            .asInt())
                    .isEqualTo(2);
            assertThat(api.get("/versions/" + id(first)).path("definition")).hasToString(model.toString());
            refused(
                    api.send(
                            "POST",
                            versions,
                            Map.of("basedOn", 1, "definition", model.deepCopy().put("maxF", 1))),
                    409);
            assertThat(firstPath(
                            api.send("POST", versions, Map.of("basedOn", 2, "definition", edited.put("maxF", -1)))))
                    .isEqualTo("maxF");
            assertThat(api.get(versions).findValuesAsText("author")).containsExactly("admin", "admin");
        }

        @Test
        void itemsAreSearchedDuplicatedAndArchived() {
            String models = newProject() + "/operating-models";
            String item = "/items/" + api.post(models, model).path("itemId");
            api.post(item + "/duplicate", null);
            api.post(item + "/duplicate", null);
            assertThat(api.get(models + "?search=S%C3%98UTH+copy").findValuesAsText("name"))
                    .containsExactly("Base (copy)", "Base (copy 2)");

            api.post(item + "/archive", null);
            assertThat(api.get(models)).hasSize(2);
            assertThat(api.get(models + "?archived=true").findValuesAsText("name"))
                    .containsExactly("Base");
            api.post(item + "/restore", null);
            assertThat(api.get(models)).hasSize(3);
        }

        @Test
        void factorsCrossIntoAWeightedSet() {
            String project = newProject();
            JsonNode set = api.post(
                    project + "/sets/cross", """
                    {"name": "Grid", "baseVersionId": %d, "factors": [
                      {"name": "M", "path": "sexes[*].naturalMortality", "levels": [0.1, 0.2], "weights": [1, 3]},
                      {"name": "h", "path": "recruitment.steepness", "levels": [0.7, 0.8], "weights": [1, 2]}]}
                    """.formatted(id(api.post(project + "/operating-models", model))));

            assertThat(set.findValues("weight")).extracting(JsonNode::asDouble).containsExactly(1.0, 2.0, 3.0, 6.0);
            JsonNode last = api.get("/versions/" + set.at("/members/3/choice/versionId"));
            assertThat(last.at("/definition/recruitment/steepness").asDouble()).isEqualTo(0.8);
            assertThat(api.get(project + "/operating-models")).hasSize(5);
        }

        @Test
        void badBodiesAreRefusedWithTheirPlace() {
            String project = newProject();
            assertThat(firstPath(api.send("POST", "/projects", "{\"name\": \"a\", \"nmae\": 1}")))
                    .isEqualTo("nmae");
            assertThat(firstPath(api.send("POST", "/projects", "{\"name\": \"a\\u0000\"}")))
                    .isEqualTo("name");
            assertThat(firstPath(api.send(
                            "POST", project + "/sets", "{\"name\": \"a\", \"members\": [{\"versionId\": 1}]}")))
                    .isEqualTo("members[0].weight");
            assertThat(firstPath(api.send(
                            "POST",
                            project + "/sets",
                            Map.of("name", "a", "members", List.of(Map.of("versionId", 1, "weight", 1))))))
                    .as("a version of another project")
                    .isEqualTo("members[0].versionId");
            refused(api.send("POST", "/projects", "{\"name\": "), 400);
            refused(api.send("POST", "/projects", ""), 400);
            refused(api.send("GET", "/projects/999999", null), 404);
            refused(api.send("GET", "/projects/x", null), 404);
            refused(api.send("GET", "/projcets", null), 404);
            refused(api.send("POST", "/projcets", "{}"), 405);
        }
    }

    @Nested
    class Running {
        @Test
        void theFirstAccountFindsAnExampleThatIsReadyToRun(@TempDir Path scratch) throws IOException {
            ObjectNode request = (ObjectNode) api.get("/projects/1/suggested-run");
            long run = id(api.post("/projects/1/runs", request.put("simulations", 3)));

            Studies.assertSameAsLocal(api, run, Examples.study("swordfish").put("simulations", 3), scratch);
            assertThat(api.get("/runs/" + run + "/inputs").findValuesAsText("kind"))
                    .filteredOn("operating-model"::equals)
                    .hasSize(13);
            assertThat(api.get("/runs/" + run + "/replay?om=8&mp=1&simulation=3"))
                    .hasSize(30);
        }

        @Test
        void everyExampleLoadsAndRuns() {
            for (String key : Examples.IDS) {
                String project = "/projects/" + id(api.post("/examples/" + key + "/load", null));
                ObjectNode request = (ObjectNode) api.get(project + "/suggested-run");
                long run = id(api.post(project + "/runs", request.put("simulations", 2)));
                api.awaitEnd(run);
                assertThat(api.get("/runs/" + run + "/metrics").findValuesAsText("metric"))
                        .as(key)
                        .contains("PGK");
            }
        }

        @Test
        void anInvalidStudyIsRefusedNamingTheFieldAndLeavesNothing() {
            ObjectNode study = Studies.small("Invalid", 5);
            ((ObjectNode) study.at("/operatingModels/1/model/recruitment")).put("steepness", 1.5);

            assertThat(firstPath(api.send("POST", "/runs", study)))
                    .isEqualTo("operatingModels[1].model.recruitment.steepness");
            assertThat(api.get("/projects").findValuesAsText("name")).doesNotContain("Invalid");
        }

        @Test
        void extendingKeepsTheEarlierSimulations(@TempDir Path scratch) throws IOException {
            long run = id(api.post("/runs", Studies.small("Extended", 7)));
            api.awaitEnd(run);
            List<String> before =
                    api.text("/runs/" + run + "/files/trajectories.csv").lines().toList();
            api.get("/runs/" + run + "/metrics");
            assertThat(firstPath(api.send("POST", "/runs/" + run + "/extend", Map.of("simulations", 7))))
                    .isEqualTo("simulations");

            api.post("/runs/" + run + "/extend", Map.of("simulations", 12));
            api.post("/runs/" + run + "/extend", Map.of("simulations", 20));

            Studies.assertSameAsLocal(api, run, Studies.small("Extended", 20), scratch);
            Set<String> after =
                    api.text("/runs/" + run + "/files/trajectories.csv").lines().collect(Collectors.toSet());
            assertThat(before).allMatch(after::contains).hasSizeLessThan(after.size());
        }

        @Test
        void aRequestThatIsSentAgainUnderItsKeyStartsOneRun() throws Exception {
            HttpRequest request = HttpRequest.newBuilder(URI.create(server.url() + "/api/v1/runs"))
                    .headers(
                            "Authorization",
                            "Bearer " + TestServer.TOKEN,
                            "Content-Type",
                            "application/json",
                            "Idempotency-Key",
                            "once")
                    .POST(HttpRequest.BodyPublishers.ofString(
                            Studies.small("Sent twice", 1).toString()))
                    .build();
            HttpClient http =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            var one = http.sendAsync(request, HttpResponse.BodyHandlers.ofString());
            var other = http.sendAsync(request, HttpResponse.BodyHandlers.ofString());

            JsonNode run = ApiClient.parse(one.get().body());
            assertThat(id(ApiClient.parse(other.get().body()))).isEqualTo(id(run));
            assertThat(api.get("/projects/" + run.path("projectId") + "/runs")).hasSize(1);
        }

        @Test
        void aRepeatHasTheSameResultsAndAnUnchangedStudyAddsNoVersions() {
            JsonNode first = api.post("/runs", Studies.small("Repeated", 5));
            JsonNode repeat = api.post("/runs/" + id(first) + "/repeat", null);
            JsonNode again = api.post("/runs", Studies.small("Repeated", 5));
            List.of(first, repeat, again).forEach(run -> api.awaitEnd(id(run)));

            assertThat(repeat.path("repeatOf")).isEqualTo(first.path("id"));
            assertThat(api.text("/runs/" + id(repeat) + "/files/metrics.csv"))
                    .isEqualTo(api.text("/runs/" + id(first) + "/files/metrics.csv"));
            assertThat(api.get("/runs/" + id(again) + "/inputs"))
                    .hasSize(7)
                    .isEqualTo(api.get("/runs/" + id(first) + "/inputs"));
        }

        @Test
        void aSmallRunOvertakesAHugeOneWhichCanBeCancelled() {
            String huge = "/runs/" + id(api.post("/runs", Studies.endless("Huge")));
            await().atMost(LeadlineProcess.PATIENCE).until(() -> api.get(huge).has("secondsLeft"));

            JsonNode small = api.awaitEnd(id(api.post("/runs", Studies.small("Small", 1))));
            assertThat(small.path("status").asText()).isEqualTo("completed");
            assertThat(api.get(huge).path("status").asText()).isEqualTo("running");
            assertThat(api.get(huge + "/metrics")).isNotEmpty();

            JsonNode cancelled = api.post(huge + "/cancel", null);
            assertThat(cancelled.path("status").asText()).isEqualTo("cancelled");
            api.awaitEnd(id(api.post("/runs", Studies.small("Small", 1))));
            assertThat(api.get(huge).path("completedSimulations")).isEqualTo(cancelled.path("completedSimulations"));
            refused(api.send("GET", huge + "/files/metrics.csv", null), 409);
            refused(api.send("POST", huge + "/extend", Map.of("simulations", 60_000)), 409);
        }

        @Test
        void theCommandHonoursItsFlagsAndReportsARefusal(@TempDir Path scratch) throws IOException {
            ObjectNode study = Studies.small("Command", 50);
            Path local = Studies.runToEnd(study, scratch.resolve("local"), "--simulations", "4", "--metrics-only");
            Path remote = Studies.runToEnd(
                    study, scratch.resolve("remote"), "--simulations", "4", "--metrics-only", "--server", server.url());
            assertThat(remote.resolve("metrics.csv")).hasSameBinaryContentAs(local.resolve("metrics.csv"));
            assertThat(remote.resolve("trajectories.csv")).doesNotExist();

            try (var lost =
                    Studies.run(study, scratch.resolve("lost"), "--server", server.url(), "--project", "999999")) {
                assertThat(lost.awaitExit()).isEqualTo(2);
                assertThat(lost.output()).contains("There is no project 999999");
            }
        }
    }
}
