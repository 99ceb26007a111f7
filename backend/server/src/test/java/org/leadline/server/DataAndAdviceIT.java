package org.leadline.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.leadline.engine.Engine;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.study.Simulator;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataFiles;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** From a data file to adopted advice and exceptional circumstances, through the API and the pages. */
class DataAndAdviceIT {
    private static final String TABLE = "Year,Catch,TAC,Survey\n2020,100,,1\n2021,120,,2\n2022,140,150,3\n";
    private static final String TWO_CATCHES = "Year,Catch,Landings\n2020,1,2\n";
    private static final String AVERAGE = "{\"name\": \"Average\", \"rule\": {\"type\": \"average-catch\"}}";
    private static final String FOLLOWER =
            "{\"name\": \"Follower\", \"rule\": {\"type\": \"index-target\", \"smoothYears\": 1}}";

    private final ApiClient api = SharedServer.api();
    private final long projectId = SharedServer.newProject("Data and advice");
    private final String project = "/projects/" + projectId;

    private static long id(JsonNode node) {
        return node.required("id").asLong();
    }

    private long addData(String table) {
        return id(api.post(project + "/data-sets?name=Hake&unit=t", table));
    }

    private void assertRefused(String path, Object body, int status, String cause) {
        HttpResponse<String> response = api.send("POST", path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(ApiClient.parse(response.body()).path("detail").asText()).contains(cause);
    }

    @Test
    void aFailedImportStoresNothingAndACorrectedOneIsVersioned() {
        assertRefused(project + "/data-sets?name=Hake", TWO_CATCHES, 400, "line 1: columns 2 and 3 are both the catch");
        assertRefused(project + "/data-sets", TABLE, 400, "name: must have");
        assertThat(api.post(project + "/data-sets/preview", TWO_CATCHES).findValuesAsText("role"))
                .containsExactly("year", "catch", "catch");
        assertThat(api.get(project + "/data-sets")).isEmpty();

        JsonNode first = api.post(project + "/data-sets?name=Hake&unit=t&column=Landings=add-to-catch", TWO_CATCHES);
        String versions = "/data-sets/" + first.get("itemId") + "/versions?basedOn=1";
        assertRefused(versions, "Year,Catch\n2020,1\n2020,2", 400, "2020 is also on line 2");
        JsonNode second = api.post(versions, TABLE);
        assertRefused(versions, "Year,Catch\n2020,1", 409, "has saved version 2");

        assertThat(first.at("/definition/catches/values/2020").asDouble()).isEqualTo(3);
        assertThat(second.get("number").asInt()).isEqualTo(2);
        assertThat(second.at("/definition/unit").asText()).isEqualTo("t");
        for (String layout : List.of("wide", "openmse")) {
            DataSet back = DataFiles.read(api.text("/versions/" + id(second) + "/data.csv?layout=" + layout));
            assertThat(back)
                    .usingRecursiveComparison()
                    .ignoringFields("lifeHistory")
                    .isEqualTo(DataFiles.read(TABLE));
        }
    }

    @Test
    void adoptedAdviceKeepsItsVersionsAndIsSupersededNotChanged() {
        long data = addData(TABLE);
        long average = id(api.post(project + "/procedures", AVERAGE));
        long follower = id(api.post(project + "/procedures", FOLLOWER));
        long perfect = id(api.post(project + "/procedures", "{\"name\": \"Perfect\", \"rule\": {\"type\": \"fmsy\"}}"));
        String adopted = project + "/adopted-advice";

        JsonNode answers = api.post(
                project + "/advice",
                Map.of("dataVersionId", data, "procedureVersionIds", List.of(average, follower, perfect)));
        assertThat(answers.at("/procedures/0/advice/tac").asDouble()).isEqualTo(120);
        assertThat(answers.at("/procedures/1/advice/tac").asDouble()).isEqualTo(150 * 3 / 2.0);
        assertThat(answers.at("/procedures/2/problems/0/message").asText()).contains("works only in a simulation");

        assertRefused(
                adopted, Map.of("dataVersionId", data, "procedureVersionId", perfect), 400, "only in a simulation");
        String elsewhere = "/projects/" + SharedServer.newProject("Another fishery") + "/adopted-advice";
        assertRefused(elsewhere, Map.of("dataVersionId", data, "procedureVersionId", average), 400, "in this project");
        api.post(adopted, Map.of("dataVersionId", data, "procedureVersionId", average));
        api.post(
                adopted,
                Map.of("dataVersionId", data, "procedureVersionId", follower, "lastTac", 100, "note", "Plenary"));

        JsonNode record = api.get(adopted);
        assertThat(record.valueStream().map(one -> one.get("tac").asDouble())).containsExactly(150.0, 120.0);
        assertThat(record.findValuesAsText("superseded")).containsExactly("false", "true");
        assertThat(record.at("/0/procedure/versionId").asLong()).isEqualTo(follower);
        assertThat(record.at("/0/data/versionId").asLong()).isEqualTo(data);
        assertThat(record.at("/0/engineVersion").asText()).isEqualTo(Engine.VERSION);
        assertThat(record.at("/0/author").asText()).isEqualTo("admin");
        Colleague viewer = Colleague.regular("ada").joins(projectId, "viewer");
        assertThat(viewer.api().get(adopted)).isEqualTo(record);
        assertThat(viewer.status("POST", adopted, Map.of("dataVersionId", data, "procedureVersionId", average)))
                .isEqualTo(403);
        assertThat(viewer.status("POST", project + "/data-sets?name=Mine", TABLE))
                .isEqualTo(403);
        assertThat(api.post(
                                project + "/advice",
                                Map.of("dataVersionId", data, "procedureVersionIds", List.of(), "year", 2024))
                        .at("/cautions/0")
                        .asText())
                .contains("no TAC for 2023", "The TAC adopted for 2023 was 150");
    }

    @Test
    void aWorkbookIsCorrectedSavedUpdatedAndAdvisedOn() throws IOException {
        api.post(project + "/procedures", AVERAGE);
        api.post(project + "/procedures", FOLLOWER);
        try (Visitor visitor = SharedServer.admin()) {
            visitor.page().navigate(SharedServer.url() + project + "/data");
            visitor.follow("New data set");
            FilePayload file = new FilePayload("hake.xlsx", "application/octet-stream", workbook());
            visitor.page()
                    .waitForFileChooser(() -> visitor.press("Upload a data file"))
                    .setFiles(file);
            visitor.see("row 1: columns 2 and 3 are both the catch");
            assertThat(visitor.find(AriaRole.BUTTON, "Save the data set").isDisabled())
                    .isTrue();

            visitor.press("Role of Catch trawl Catch");
            visitor.find(AriaRole.OPTION, "Add to the catch").click();
            assertThat(visitor.series("The catch as read", "Catch").toString()).isEqualTo("[[2020,100],[2021,120]]");
            assertThat(api.get(project + "/data-sets")).isEmpty();
            assertThat(visitor.barriers()).isEmpty();
            visitor.press("Save the data set");

            visitor.follow("Upload a new version");
            visitor.see("New version of hake");
            visitor.uploadData("hake-2023.csv", TABLE);
            visitor.see("Catch: 2022 added");
            visitor.press("Save the data set");
            visitor.see("Saved as version 2");
            visitor.find(AriaRole.LINK, "Work out advice").waitFor();
            assertThat(Files.readString(visitor.download("Download a row for each year"), UTF_8))
                    .contains("\n2022,140.0,");

            visitor.follow("Work out advice");
            Locator follower = visitor.find(AriaRole.REGION, "Follower");
            assertThat(follower.innerText()).contains("TAC for 2023", "225", "+50.0%", "Recent index");
            visitor.field("Last TAC").fill("100");
            visitor.field("Last TAC").press("Enter");
            follower.locator(".advised:text-is('150')").waitFor();
            visitor.page().waitForURL(url -> url.contains("lastTac=100"));
            visitor.page().reload();
            visitor.press("Adopt this advice: Follower");
            visitor.press("Record as adopted");
            assertThat(visitor.find(AriaRole.TABLE, "Record of adopted advice").innerText())
                    .contains("2023", "TAC 150", "Follower, version 1", "hake, version 2", "admin");

            visitor.follow("hake, version 2");
            visitor.see("Changes from version 1");
            visitor.page().locator("a.button:text-is('Assess')").click();
            visitor.see("Read from hake, version 2");
            assertThat(visitor.errors()).isEmpty();
        }
    }

    @Test
    void severalFilesAreJoinedAskedAboutAndGivenTheNextYear() {
        Map<String, String> files = Map.of(
                "catch.csv",
                "Year,Catch\n2020,100\n2021,120\n",
                "cpue.csv",
                "Year,JPN\n2020,4\n2021,3\n",
                "se.csv",
                "Year,JPN\n2020,0.2\n2021,0.1\n");
        StringBuilder form = new StringBuilder();
        files.forEach((name, table) -> form.append("--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                + name + "\"\r\n\r\n" + table + "\r\n"));
        HttpResponse<String> added = api.send(
                "POST", project + "/data-sets?name=Joined", "multipart/form-data; boundary=b", form + "--b--\r\n");
        assertThat(added.statusCode()).as(added.body()).isEqualTo(201);
        assertThat(ApiClient.parse(added.body())
                        .at("/definition/indices/0/cvs/2021")
                        .asDouble())
                .isEqualTo(0.1);
        try (Visitor visitor = SharedServer.admin()) {
            visitor.page().navigate(SharedServer.url() + project + "/data/new");
            visitor.page()
                    .waitForFileChooser(() -> visitor.press("Upload a data file"))
                    .setFiles(files.entrySet().stream()
                            .map(file -> new FilePayload(
                                    file.getKey(), "text/csv", file.getValue().getBytes(UTF_8)))
                            .toArray(FilePayload[]::new));
            visitor.see("with CVs");
            visitor.see("Is \"JPN\" an index of abundance?");
            assertThat(visitor.barriers()).isEmpty();
            Chromium.screenshot(visitor.page(), "data-joined");
            visitor.press("Save the data set");
            visitor.press("Confirm as an index JPN");
            visitor.see("JPN: confirmed");
            Chromium.screenshot(visitor.page(), "data-corrections");
            visitor.press("Add 2022");
            visitor.field("CV of JPN").waitFor();
            visitor.field("Catch").fill("130");
            Chromium.screenshot(visitor.page(), "data-next-year");
            visitor.press("Save");
            visitor.see("Catch: 2022 added");
            assertThat(visitor.errors()).isEmpty();
        }
    }

    @Test
    void newDataAreHeldAgainstTheRunOfTheAdoptedProcedure() {
        JsonNode study = Studies.small("Tested", 8);
        long run = id(api.post("/runs?project=" + projectId, study));
        DataSet later = Simulator.of(Definitions.study(study), 1).replay(1, 1).seenFor(2031);
        Map<Integer, Double> index = later.indices().get(0).values();
        index.replaceAll((year, value) -> 1000 * value * (year == 2028 ? 0.1 : 1));
        index.remove(2027);
        later.tacs().put(2026, later.landings(2026) / 1.2);
        long data = addData(DataFiles.yearTable(later));
        api.awaitEnd(run);
        long mp = api.get(project + "/procedures").at("/1/versionId").asLong();
        api.post(project + "/adopted-advice", Map.of("dataVersionId", data, "procedureVersionId", mp));

        assertThat(api.post(project + "/advice", Map.of("dataVersionId", data, "procedureVersionIds", List.of(mp)))
                        .get("cautions")
                        .toString())
                .contains("Index target was tested in run " + SharedServer.api().numberOfRun(run)
                        + " with 2025 as the last historical year");
        String check = "/runs/" + run + "/exceptional-circumstances";
        assertRefused(
                check, Map.of("dataVersionId", data, "mp", 1, "protocol", Map.of("interval", 90)), 400, "interval");
        assertThat(api.post(check, Map.of("dataVersionId", data, "mp", 1))
                        .get("flags")
                        .findValuesAsText("kind"))
                .containsExactly("catch-above-tac", "missing-update", "index-below");

        try (Visitor visitor = SharedServer.admin()) {
            visitor.page().navigate(SharedServer.url() + project + "/advice");
            visitor.follow("Check for exceptional circumstances");
            visitor.see("3 flags in 2026 to 2028");
            visitor.see("The predictions are for Index target");
            assertThat(visitor.series("Combined index as observed", "Flagged")
                            .at("/0/0")
                            .asInt())
                    .isEqualTo(2028);
            assertThat(visitor.barriers()).isEmpty();

            visitor.field("Catch margin, %").fill("25");
            visitor.field("Catch margin, %").press("Enter");
            visitor.see("2 flags in 2026 to 2028");
            visitor.field("Interval, %").fill("200");
            visitor.field("Interval, %").press("Enter");
            visitor.see("Interval, %: must be a number from 50 to 99.9");
            assertThat(visitor.errors()).isEmpty();
        }
    }

    private static byte[] workbook() throws IOException {
        Object[][] rows = {{"Year", "Catch line", "Catch trawl", "Survey"}, {2020, 40, 60, 1}, {2021, 50, 70, 2}};
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Hake");
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    sheet.value(row, column, rows[row][column].toString());
                }
            }
        }
        return bytes.toByteArray();
    }
}
