package org.leadline.server.conditioning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Fits;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;

class ConditioningApiIT {
    private final ApiClient api = SharedServer.api();
    private final long project = SharedServer.newProject("Conditioning by API");

    @TempDir
    Path folder;

    private JsonNode fitted(JsonNode conditioning) {
        return Fits.awaitEnd(api, api.post("/conditionings?project=" + project, conditioning));
    }

    private JsonNode models() {
        return api.get("/projects/" + project + "/operating-models");
    }

    private Path condition(Path file, String out, String... flags) {
        List<String> arguments = new ArrayList<>(List.of(
                "condition", file.toString(), "--out", folder.resolve(out).toString()));
        arguments.addAll(List.of(flags));
        try (var command = LeadlineProcess.cli(Map.of("LEADLINE_TOKEN", TestServer.TOKEN), arguments)) {
            assertThat(command.awaitExit()).as(command.output()).isZero();
        }
        return folder.resolve(out);
    }

    @Test
    void theCommandWritesTheSameFilesThroughAServerAndLeavesASetThere() throws IOException {
        Path file =
                Files.writeString(folder.resolve("cod.json"), Fits.small("Cod").toString());

        Path local = condition(file, "local", "--threads", "1");
        Path remote = condition(file, "remote", "--server", SharedServer.url(), "--project", Long.toString(project));

        String[] names = local.toFile().list();
        assertThat(names).hasSize(4).containsExactlyInAnyOrder(remote.toFile().list());
        for (String name : names) {
            assertThat(remote.resolve(name)).hasSameBinaryContentAs(local.resolve(name));
        }
        JsonNode conditioning =
                api.get("/projects/" + project + "/conditionings").get(0);
        assertThat(conditioning.at("/saved/kind").asText()).isEqualTo("set");
        assertThat(models().findValuesAsText("name")).containsExactly("Cod (h 0.7)", "Cod (h 0.9)");
        assertThat(api.get("/projects/" + project + "/runs")).isEmpty();
        assertThat(api.send("GET", "/runs/" + conditioning.path("id"), null).statusCode())
                .isEqualTo(404);
    }

    @Test
    void newDataGiveNewVersionsThatNameTheirData() {
        ObjectNode json = Fits.small("Hake");
        String save = "/conditionings/" + fitted(json).path("id") + "/save";
        JsonNode first = api.post(save, Map.of());
        assertThat(api.post(save, Map.of())).isEqualTo(first);

        json.withObject("/data/catches/values").put("2025", 9000);
        JsonNode second = api.post("/conditionings/" + fitted(json).path("id") + "/save", Map.of());

        assertThat(second.at("/saved/itemId")).isEqualTo(first.at("/saved/itemId"));
        assertThat(second.at("/saved/version").asInt()).isEqualTo(2);
        assertThat(models()).hasSize(2);
        assertThat(api.get("/items/" + models().get(0).path("id") + "/versions").findValuesAsText("note"))
                .containsExactly(
                        "Fitted to version 2 of the data set \"data\" in conditioning " + second.path("number") + ".",
                        "Fitted to version 1 of the data set \"data\" in conditioning " + first.path("number") + ".");
    }

    @Test
    void aFitThatDidNotConvergeIsLeftOutOnlyOnRequest() {
        JsonNode ended = fitted(Fits.halfFailing("Ling"));
        String path = "/conditionings/" + ended.path("id");

        assertThat(ended.path("convergedCells").asInt()).isEqualTo(1);
        assertThat(api.get(path + "/cells/2").has("model")).isFalse();
        assertThat(api.get(path + "/cells").get(1).path("failure").asText()).contains("largest F");
        assertThat(api.get(path + "/report").path("converged").asBoolean()).isFalse();
        HttpResponse<String> refused = api.send("POST", path + "/save", Map.of());
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(refused.body()).contains("1 of 2 fits did not converge");
        assertThat(models()).isEmpty();

        api.post(path + "/save", Map.of("leaveOutFailed", true));

        assertThat(models().findValuesAsText("name")).containsExactly("Ling (F 3)");
        assertThat(api.text("/projects/" + project + "/sets")).contains("it lacks 1 of 2 cells");
    }

    @Test
    void aBadRequestNamesItsPlaceAndStoresNothing() {
        ObjectNode json = Fits.small("Bad");
        json.withObject("/lifeHistory").put("steepness", 1.5);

        HttpResponse<String> refused = api.send("POST", "/conditionings?project=" + project, json);
        HttpResponse<String> unknown =
                api.send("POST", "/projects/" + project + "/conditionings", Map.of("name", "Bad", "dataVersionId", 0));

        assertThat(refused.statusCode()).isEqualTo(unknown.statusCode()).isBetween(400, 422);
        assertThat(refused.body()).contains("lifeHistory.steepness");
        assertThat(unknown.body()).contains("dataVersionId");
        assertThat(api.get("/projects/" + project + "/conditionings")).isEmpty();
        assertThat(api.get("/projects/" + project + "/data-sets")).isEmpty();
    }
}
