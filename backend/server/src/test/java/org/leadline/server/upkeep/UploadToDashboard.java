package org.leadline.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.DynamicTest;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** An OM's way from a file, through the forms, Kafka and a worker process, to the dashboard and the downloads. */
final class UploadToDashboard {
    private static final Path REAL = LeadlineProcess.ROOT.resolve("../shared/reference/models/sablefish-2023.json");
    private static final Path EXAMPLE = LeadlineProcess.ROOT.resolve("examples/sablefish/sablefish.json");
    private static final String MARKUP = "<script>window.ran=1</script><img src=x onerror=window.ran=1>";
    private static final List<String> MPS = List.of("Steady", MARKUP, "Cautious");
    private static final int SIMULATIONS = 51;

    private final TestServer server;
    private Visitor user;
    private Page page;

    /** The server has no worker of its own. */
    UploadToDashboard(TestServer server) {
        this.server = server;
    }

    /** Where the real model is missing, its test is skipped and the example takes the same way. */
    Stream<DynamicTest> tests() {
        DynamicTest real = dynamicTest("the sablefish assessment of 2023", () -> {
            assumeTrue(Files.exists(REAL), "The real sablefish model is not at " + REAL);
            followTheWayOf(REAL);
        });
        return Files.exists(REAL)
                ? Stream.of(real)
                : Stream.of(real, dynamicTest("the sablefish example", () -> followTheWayOf(EXAMPLE)));
    }

    private void followTheWayOf(Path model) throws IOException {
        user = new Visitor(SharedServer.browser()).signedIn(server.url(), "admin");
        page = user.page();
        page.navigate(server.url() + "/projects");
        user.press("New project");
        user.field("Name").fill(MARKUP);
        user.press("Create");
        user.follow("Add an operating model");
        user.upload("sablefish.json", Files.readString(model));
        user.see("sablefish.json was added as version 1");
        defineThreeMps();
        startTheRunAfterARefusal();

        user.see("Waiting for the first results");
        page.evaluate("window.neverReloaded = true");
        try (LeadlineProcess worker = server.startWorker()) {
            user.find(AriaRole.LINK, "metrics.csv").waitFor();
            user.see("of 30 years");
            page.locator("vaadin-details-summary:has-text('Metrics')").click();
            user.press("All metrics");
            page.locator("[data-metric=OldFish]").first().waitFor();
            checkMetricsAgainst(user.download("metrics.csv"));
            page.getByLabel(Pattern.compile("^Extend run")).click();
            user.field("Simulations for each OM, in all").fill(Integer.toString(SIMULATIONS));
            user.press("Extend");
            user.see(SIMULATIONS + " for each OM");
            user.find(AriaRole.LINK, "metrics.csv").waitFor();
        }
        checkMetricsAgainst(user.download("metrics.csv"));
        checkChartsAgainst(user.download("trajectories.csv"));
        JsonNode study = ApiClient.parse(Files.readString(user.download("study.json")));
        assertThat(study.at("/operatingModels/0/model/name"))
                .isEqualTo(ApiClient.parse(Files.readString(model)).get("name"));
        assertThat(study.at("/procedures/2/tune").asDouble()).isEqualTo(1.3);
        assertThat(study.at("/fixedTacs/2030").asDouble()).isEqualTo(17.5);
        for (String file : List.of("reference-points.csv", "warnings.csv", "convergence.csv", "fleet-catches.csv")) {
            assertThat(user.download(file)).content().startsWith("om,");
        }
        try (var zip = new ZipFile(user.download("results.zip").toFile())) {
            assertThat(zip.size()).isEqualTo(7);
        }

        Locator chart = user.chart("SSB by year");
        chart.hover(new Locator.HoverOptions().setPosition(chart.boundingBox().width * 0.8, 100));
        chart.locator(".chart-tip").getByText(MARKUP).waitFor();
        Chromium.screenshot(page, "uploaded-" + model.getFileName());
        assertThat(page.evaluate("[window.neverReloaded, 'ran' in window]")).isEqualTo(List.of(true, false));
        assertThat(page.locator("img[src=x]").count()).isZero();
        assertThat(user.errors()).isEmpty();
        user.close();
    }

    private void defineThreeMps() {
        user.follow("Procedures");
        user.follow("New procedure");
        user.field("Name").fill("Steady");
        user.press("Save");
        user.see("Saved as version 1");

        user.follow("Procedures");
        user.upload(
                "fixed.json", "{\"name\": \"" + MARKUP + "\", \"rule\": {\"type\": \"constant-catch\", \"tac\": 20}}");
        user.see("fixed.json was added");
        user.press("Duplicate Steady");
        user.follow("Steady (copy)");
        user.field("Name").fill("Cautious");
        user.field("Tuning parameter").fill("1.3");
        user.press("Save");
        user.see("Saved as version 2");
    }

    private void startTheRunAfterARefusal() {
        user.follow("Runs");
        user.follow("New run");
        user.field("Simulations").fill("20");
        user.press("Add a year");
        user.field("Year").fill("1900");
        user.field("TAC").fill("17.5");
        user.press("Add a metric");
        page.locator(".own-metric")
                .getByLabel("Name", new Locator.GetByLabelOptions().setExact(true))
                .fill("Mine");
        user.press("Run");
        assertThat(user.see("The run was not started").innerText())
                .contains("Fixed TACs, 1900: must be a year of the projection of \"");
        assertThat(user.field("Simulations").inputValue()).isEqualTo("20");
        user.field("Year").fill("2030");
        user.press("Run");
    }

    /** Each figure on the page is the file's, to the digit that it shows. */
    private void checkMetricsAgainst(Path metrics) throws IOException {
        List<Map<String, String>> whole = rows(metrics).stream()
                .filter(row -> row.get("om").equals("all"))
                .toList();
        assertThat(whole)
                .hasSizeGreaterThan(80)
                .anyMatch(row -> row.get("metric").equals("Mine"));
        JsonNode shown = ApiClient.parse((String) page.evaluate("""
                JSON.stringify(Object.groupBy([...document.querySelectorAll('[data-metric]')], cell => cell.dataset.metric),
                  (key, value) => value instanceof Element ? value.querySelector('.value').textContent : value)"""));
        for (Map<String, String> row : whole) {
            String text =
                    shown.get(row.get("metric")).get(MPS.indexOf(row.get("mp"))).asText();
            var number = new BigDecimal(text.replaceAll("[,%]", ""));
            double exact = Double.parseDouble(row.get("value")) * (text.endsWith("%") ? 100 : 1);
            // The zeros that end a whole number may stand for digits that were rounded away; two digits never are.
            int decimals = number.scale() > 0 || text.endsWith("%")
                    ? number.scale()
                    : Math.min(0, Math.max(number.stripTrailingZeros().scale(), 2 - number.precision()));
            assertThat(number.doubleValue()).as("%s", row).isCloseTo(exact, within(0.51 * Math.pow(10, -decimals)));
        }
    }

    private void checkChartsAgainst(Path trajectories) throws IOException {
        List<Map<String, String>> all = rows(trajectories);
        user.choose("Scale", "Absolute");
        for (Map.Entry<String, String> chart : Map.of("ssb", "SSB by year", "f", "F by year", "catch", "Catch by year")
                .entrySet()) {
            for (String mp : MPS) {
                JsonNode last = user.series(chart.getValue(), mp).get(30);
                double[] values = all.stream()
                        .filter(row -> row.get("mp").equals(mp)
                                && Integer.parseInt(row.get("year"))
                                        == last.get(0).asInt())
                        .mapToDouble(row -> Double.parseDouble(row.get(chart.getKey())))
                        .sorted()
                        .toArray();
                assertThat(values).hasSize(SIMULATIONS);
                assertThat(last.get(1).asDouble())
                        .as("median %s of %s", chart.getKey(), mp)
                        .isCloseTo(values[SIMULATIONS / 2], withinPercentage(0.01));
            }
        }
    }

    private static List<Map<String, String>> rows(Path csv) throws IOException {
        List<String[]> lines = Files.readAllLines(csv).stream()
                // An OM's name may hold a comma.
                .map(line -> line.replaceFirst("^\"[^\"]*\"", "om").split(",", -1))
                .toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
                .toList();
    }
}
