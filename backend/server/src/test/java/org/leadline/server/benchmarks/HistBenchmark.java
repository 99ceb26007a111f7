package org.leadline.server.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** Times ICCAT's western skipjack MSE from its Hist: on the command line, and from an upload through Kafka with a heap of 1 GB. */
class HistBenchmark {
    private static final Path HIST = LeadlineProcess.ROOT.resolve("../shared/reference/data/field/r/skipjack-001.hist");
    private static final int SIMULATIONS = 5000;
    private static final List<String> PROCEDURES = List.of(
            procedure("Fixed", "'type': 'constant-catch', 'tac': 20000"),
            procedure("Higher", "'type': 'constant-catch', 'tac': 30000"),
            procedure("Rate", "'type': 'formula', 'formula': '20000 * (mean(index, 3) / mean(index, 2018, 2020))^2'"));

    @TempDir
    Path folder;

    @Test
    void skipjack() throws IOException {
        assumeTrue(Files.exists(HIST), "There is no ../shared/reference");
        Timed.command(Map.of(), "--version");
        Figures.print(
                "skipjack: import, s",
                Timed.command(
                                Map.of(),
                                "import",
                                HIST.toString(),
                                "--out",
                                folder.resolve("om.json").toString())
                        .elapsed());
        Path study = Files.writeString(
                folder.resolve("study.json"),
                "{\"simulations\": %d, \"projectionYears\": 40, \"operatingModels\": [\"om.json\"], \"procedures\": %s}"
                        .formatted(SIMULATIONS, PROCEDURES));
        Figures.print(
                "skipjack: CPU per simulation, ms",
                Figures.repeat(
                        3,
                        () -> 1000.0
                                / SIMULATIONS
                                * Timed.command(
                                                Map.of("LEADLINE_JAVA_OPTIONS", "-Xmx512m"),
                                                "run",
                                                study.toString(),
                                                "--metrics-only",
                                                "--threads",
                                                "1",
                                                "--out",
                                                folder.toString())
                                        .cpu()));

        try (TestServer server = TestServer.withAdmin(folder.resolve("server"), "--workers", "2");
                var browser = new Chromium();
                Visitor user = new Visitor(browser).signedIn(server.url(), "admin")) {
            ApiClient api = server.api();
            String project = "/projects/"
                    + api.post("/projects", Map.of("name", "Skipjack")).get("id");
            PROCEDURES.forEach(procedure -> api.post(project + "/procedures", procedure));
            user.page().navigate(server.url() + project + "/oms/import");
            user.page().waitForFileChooser(() -> user.press("Choose files")).setFiles(HIST);
            user.chart("SSB in the assessment");
            Chromium.screenshot(user.page(), "import-hist");
            user.press("Save and set up a run");
            user.page().waitForURL("**/runs/new");
            user.field("Simulations").fill(Integer.toString(SIMULATIONS));
            user.field("Projection years").fill("40");
            user.field("Projection years").press("Tab");
            long start = System.nanoTime();
            user.press("Run");
            user.page().waitForURL(url -> url.matches(".*/runs/\\d+.*"));
            JsonNode run =
                    api.awaitEnd(api.get(project + "/runs").get(0).get("id").asLong());
            Figures.print("skipjack: through Kafka, with every trajectory, s", (System.nanoTime() - start) / 1e9);

            assertThat(run.get("status").asText()).isEqualToIgnoringCase("completed");
            assertThat(api.text("/runs/" + run.get("id") + "/files/metrics.csv")
                            .lines()
                            .filter(line -> line.startsWith("all,")))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(Files.readAllLines(folder.resolve("metrics.csv")).stream()
                            .filter(line -> line.startsWith("all,"))
                            .toList());
            user.page().locator(".dashboard .plot svg").first().waitFor();
            Chromium.screenshot(user.page(), "run-hist");
        }
    }

    private static String procedure(String name, String rule) {
        return "{'name': '%s', 'rule': {%s}, 'schedule': {'interval': 3}, 'management': {'tacCounts': 'dead-catch'}}"
                .formatted(name, rule)
                .replace('\'', '"');
    }
}
