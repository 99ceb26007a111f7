package org.leadline.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.EditorForm;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** OMs from a report that was simulated for the tests, through the API and the page. */
class ImportsIT {
    private static final Path STOCKS =
            LeadlineProcess.ROOT.resolve("backend/server/src/test/resources/simulated-stocks.rdat");

    private static String report;

    private final ApiClient api = SharedServer.api();

    @BeforeAll
    static void readReport() throws IOException {
        report = Files.readString(
                LeadlineProcess.ROOT.resolve("backend/server/src/test/resources/simulated-report.sso"));
    }

    @Test
    void theApiStoresSeveralReportsAsASetOrNothing() throws Exception {
        long project = SharedServer.newProject("Imports by API");
        String models = "/projects/" + project + "/operating-models";

        HttpResponse<String> refused = upload(project, "", report, report.replace("V3.30.15", "V3.04.15"));
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("Report.sso", "only 3.24 and 3.30 can be read");
        assertThat(upload(project, "?set=%20", report, report).statusCode()).isEqualTo(400);
        HttpResponse<String> preview = upload(project, "?preview=true&uncertainty=true", report);
        assertThat(preview.statusCode()).as(preview.body()).isEqualTo(200);
        assertThat(ApiClient.parse(preview.body())
                        .at("/models/0/figures/1/quantity")
                        .asText())
                .isEqualTo("MSY");
        assertThat(ApiClient.parse(preview.body()).at("/models/0/definition/draws"))
                .hasSize(500);
        String stocks = Files.readString(STOCKS);
        assertThat(upload(project, "", stocks).body()).contains("north", "south");
        assertThat(ApiClient.parse(upload(project, "?preview=true&object=north&recruitment=ricker", stocks)
                                .body())
                        .at("/models/0/recruitment/chosen")
                        .asText())
                .isEqualTo("ricker");
        assertThat(upload(project, "?stepsPerYear=0", report).body()).contains("must be from 1 to 12");
        assertThat(api.get(models)).isEmpty();

        HttpResponse<String> stored = upload(project, "?set=Grid", report, report);
        assertThat(stored.statusCode()).isEqualTo(201);
        assertThat(api.get(models).findValuesAsText("name")).containsExactly("Report", "Report 2");
        JsonNode set = api.get("/sets/" + ApiClient.parse(stored.body()).get("setId"));
        assertThat(set.get("name").asText()).isEqualTo("Grid");
        assertThat(set.get("members")).hasSize(2);
    }

    @Test
    void thePageShowsEachReportAgainstItsOmAndLeadsToARun() throws IOException {
        long project = SharedServer.newProject("Imports by page");
        try (Visitor user = SharedServer.admin()) {
            user.page().navigate(SharedServer.url() + "/projects/" + project + "/oms");
            user.follow("Import");
            user.page().waitForFileChooser(() -> user.press("Choose files")).setFiles(STOCKS);
            user.choose("Object to import", "north (FLStock)");
            user.see("(taken)");
            user.choose("Future recruitment", "Resampled history");
            user.see("Resampled history (taken)");
            assertThat(user.series("Recruits against", "Estimated")).hasSize(19);
            assertThat(user.barriers()).isEmpty();
            Chromium.screenshot(user.page(), "import-flstock");
            user.press("Remove the objects of simulated-stocks.rdat");
            user.page().waitForFileChooser(() -> user.press("Choose files")).setFiles(new FilePayload[] {
                zipped("base/Report.sso", report.replaceFirst("Dead_Catch_MSY \\S+", "Dead_Catch_MSY 100")),
                file("catches.csv", "year,catch"),
                file("in pieces.sso", padded())
            });
            user.see("catches.csv: is neither a Report.sso");
            user.see("in pieces.sso");
            user.page().getByLabel("Include the assessment's uncertainty").check();
            user.see("2 OMs, with uncertainty; 1 with a failed check; 1 refused file left out.");
            user.field("Name of the set").fill("Two runs");
            assertThat(user.series("SSB in the assessment", "OM, run forward")).hasSize(20);
            assertThat(user.barriers()).isEmpty();
            assertThat(api.get("/projects/" + project + "/operating-models")).isEmpty();

            user.press("Save and set up a run");
            user.see("An OM disagrees with its assessment");
            assertThat(api.get("/projects/" + project + "/operating-models")).isEmpty();
            user.press("Save anyway");
            user.see("ITarget_1");
            user.page().waitForURL("**/runs/new");
            user.press("Run");
            user.page().waitForURL(url -> url.matches(".*/runs/\\d+.*"));
            JsonNode run = api.awaitEnd(
                    api.get("/projects/" + project + "/runs").get(0).get("id").asLong());
            assertThat(run.get("status").asText()).isEqualToIgnoringCase("completed");
            assertThat(api.text("/runs/" + run.get("id") + "/files/metrics.csv"))
                    .contains("in pieces,ITarget_1,PGK,", "base,mp_f40,PGK,");
            assertThat(user.errors()).isEmpty();
        }
    }

    @Test
    void aFaultyWorkbookIsMendedInTheEditor() throws IOException {
        long project = SharedServer.newProject("A faulty workbook");
        try (Visitor user = SharedServer.admin()) {
            user.page().navigate(SharedServer.url() + "/projects/" + project + "/oms/import");
            user.page()
                    .waitForFileChooser(() -> user.press("Choose files"))
                    .setFiles(workbook(
                            "Stock;maxage,12;M,0.2;Mgrad,0,0.1;h,1.7;Perr,0.3;Linf,60;K,0.2x;L50,30;L50_95,4;D,0.3",
                            "Fleet;nyears,20;EffYears,1,20;EffLower,0,1;EffUpper,0,1;L5,20;LFS,30;isRel,FALSE",
                            "Obs;Iobs,0.2",
                            "Imp;TACFrac,1",
                            "OM;Name,Bream"));
            user.see("bream.xlsx: sheet Stock, row 4 (h): must be");
            Chromium.screenshot(user.page(), "workbook-refused");
            user.press("Open in the editor: bream.xlsx");

            var form = new EditorForm(user);
            user.see("sheet Stock, row 7 (K)");
            Chromium.screenshot(user.page(), "workbook-in-editor");
            assertThat(form.row("sexes[0].growth.k").innerText()).contains("must be");
            assertThat(user.barriers()).isEmpty();
            assertThat(api.get("/projects/" + project + "/operating-models")).isEmpty();
            form.row("sexes[0].growth.k").locator("input").first().fill("0.2");
            form.tab("Recruitment");
            form.row("recruitment.steepness").locator("input").first().fill("0.7");
            form.saveAs(1);
            assertThat(user.errors()).isEmpty();
        }
    }

    /** Each sheet is its name and then its rows, parted by semicolons. */
    private static FilePayload workbook(String... sheets) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Test", "1.0")) {
            for (String text : sheets) {
                String[] rows = text.split(";", -1);
                Worksheet sheet = book.newWorksheet(rows[0]);
                for (int row = 1; row < rows.length; row++) {
                    String[] cells = rows[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row - 1, column, cells[column]);
                    }
                }
            }
        }
        return new FilePayload("bream.xlsx", "application/octet-stream", bytes.toByteArray());
    }

    /** The report with more than one piece of an upload in a section that is not read, ahead of those that are. */
    private static String padded() {
        return report.replace(
                "\nDEFINITIONS", "\nAGE_LENGTH_KEY\n" + ("0.5 ".repeat(256) + "\n").repeat(9 * 1024) + "\nDEFINITIONS");
    }

    private static FilePayload zipped(String path, String content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(path));
            zip.write(content.getBytes(UTF_8));
        }
        return new FilePayload("runs.zip", "application/zip", bytes.toByteArray());
    }

    private static FilePayload file(String name, String content) {
        return new FilePayload(name, "application/octet-stream", content.getBytes(UTF_8));
    }

    private static HttpResponse<String> upload(long project, String query, String... files)
            throws IOException, InterruptedException {
        StringBuilder body = new StringBuilder();
        for (String file : files) {
            body.append("--PART\r\nContent-Disposition: form-data; name=\"file\"; filename=\"Report.sso\"\r\n\r\n")
                    .append(file)
                    .append("\r\n");
        }
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(SharedServer.url() + "/api/v1/projects/" + project + "/imports" + query))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", "Bearer " + TestServer.TOKEN)
                .header("Content-Type", "multipart/form-data; boundary=PART")
                .POST(HttpRequest.BodyPublishers.ofString(body + "--PART--\r\n"))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }
}
