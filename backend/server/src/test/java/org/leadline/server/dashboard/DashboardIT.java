package org.leadline.server.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.CellType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.formats.definition.Examples;
import org.leadline.formats.definition.JsonPath;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Board;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** Every view, on a run of twenty MPs with long and awkward names. */
class DashboardIT {
    private static final String MARKUP = "<script>window.ran=1</script><img src=x onerror=window.ran=1>";
    private static final String FORMULA = "=1+1 & 50% {a|b}";
    private static final List<String> TABS = List.of(
            "Time series",
            "Box plots",
            "Kobe",
            "Catch by fleet",
            "Quilt",
            "Spider",
            "Trade-off",
            "Ranking",
            "Two MPs",
            "Convergence",
            "Robustness",
            "Drivers",
            "Other run",
            "Simulations",
            "Overview");

    private static Visitor user;
    private static Page page;
    private static Board board;
    private static long otherRun;

    @BeforeAll
    static void run() {
        user = SharedServer.admin();
        page = user.page();
        ObjectNode study = Studies.small("Twenty " + MARKUP, 12);
        study.withArray("operatingModels").add(Examples.study("swordfish").at("/operatingModels/10"));
        JsonPath.set(study, "operatingModels[0].model.name", study.textNode(MARKUP));
        JsonNode rule = study.at("/procedures/2");
        ArrayNode procedures = study.putArray("procedures");
        for (int i = 0; i < 20; i++) {
            String name = i == 0
                    ? MARKUP
                    : i == 1
                            ? FORMULA
                            : "Index rate with a hockey stick and a limit on change, tuned to " + (50 + 6 * i) + "%";
            procedures.add(((ObjectNode) rule.deepCopy()).put("name", name).put("tune", 0.5 + 0.06 * i));
        }
        long project = SharedServer.newProject("Dashboard");
        board = Board.of(user, project, Board.run(project, study));
        JsonPath.set(study, "operatingModels[1].model.maxF", study.numberNode(1));
        otherRun = Board.run(project, study.put("seed", 2).put("simulations", 4));
    }

    @AfterAll
    static void leave() {
        if (user != null) {
            user.close();
        }
    }

    @AfterEach
    void namesStayedTextAndTheConsoleIsClean() {
        List<String> errors = List.copyOf(user.errors());
        user.errors().clear();
        assertThat(errors).isEmpty();
        assertInert(page);
    }

    @Test
    @Tag("slow")
    void everyViewIsDrawnWithoutBarriersInLightAndDark() {
        board.open("?standard=PGK%3E%3D0.6&with=" + otherRun);
        for (String tab : TABS) {
            board.tab(tab);
            page.waitForFunction(
                    "() => [...document.querySelectorAll('leadline-chart')].every(chart => chart.querySelector('svg path'))");
            assertThat(page.locator(".exhibit").count()).as(tab).isPositive();
            assertThat(page.locator(".exhibit.message").count()).as(tab).isZero();
            assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                    .as(tab)
                    .isEqualTo(true);
            assertThat(user.barriersIn(".board > .stack")).as(tab).isEmpty();
            assertInert(page);
            Chromium.screenshot(
                    page, "dashboard-" + tab.toLowerCase(Locale.ROOT).replace(' ', '-'));
        }
        user.press("Switch between light and dark");
        List.of("Weights", "Metrics", "Minimum standards", "Saved views").forEach(board::unfold);
        assertThat(user.barriers()).isEmpty();
        user.press("Switch between light and dark");
        assertThat(user.barriersIn(".filters, .tabs, .page-header")).isEmpty();
    }

    @Test
    void aViewIsSetOnThePageKeptInItsAddressAndSaved() {
        board.open("?view=ranking&mps=1,2,20");
        board.unfold("Metrics");
        board.change(() -> user.press("Yield metrics"));
        user.press("Add a metric");
        user.field("Name").fill(FORMULA);
        user.field("Name").press("Tab");
        board.change(() -> board.confirm("Add"));
        assertThat(board.rows("ranks").get(0)).contains("tuned to 164%");
        board.change(() -> user.find(AriaRole.SLIDER, "Priority of MeanCatch").press("End"));
        board.unfold("Minimum standards");
        user.press("Add a standard");
        user.choose("Metric to hold", "PGK");
        user.field("Limit").fill("50");
        user.field("Limit").press("Tab");
        board.change(() -> board.confirm("Add"));
        List<String> ranks = board.rows("ranks");
        assertThat(ranks.get(2)).contains("tuned to 164%", "Fails PGK at least 50%");

        board.unfold("Saved views");
        for (String what : List.of("Save this view", "Save these filters")) {
            user.press(what);
            user.field("Name").fill(what.endsWith("view") ? MARKUP : "Three");
            board.confirm("Save");
        }
        page.reload();
        user.see("MeanCatch 10");
        assertThat(board.rows("ranks")).isEqualTo(ranks);

        board.open("?view=quilt").unfold("Saved views");
        board.change(() -> user.press("Three"));
        assertThat(board.rows("quilt")).hasSize(3);
        board.change(() -> user.press(MARKUP));
        assertThat(board.rows("ranks")).isEqualTo(ranks);
        board.change(page::goBack);
        // The address changes before the server hears of it.
        board.card("quilt").waitFor();
        assertThat(board.rows("quilt")).hasSize(3);
    }

    @Test
    void aChartLeadsToOneSimulationAndItsReplay() {
        board.open("?view=boxes&metric=PGK&mps=1");
        Locator chart = user.chart("PGK in each simulation");
        double across = chart.boundingBox().width * 0.8;
        chart.hover(new Locator.HoverOptions().setPosition(across, 40));
        chart.locator(".chart-tip").getByText(MARKUP).waitFor();
        board.change(() -> chart.click(new Locator.ClickOptions().setPosition(across, 40)));

        Locator worst = board.card("cases").locator("tr:has-text('Worst') a");
        String simulation = worst.first().innerText();
        board.change(() -> worst.first().click());
        user.see(simulation + " under " + MARKUP);
        worst.last().click();
        user.see("The steps that led to");
        assertThat(page.url()).contains("&mp=1&sim=" + simulation.split(" ", 3)[1] + "&");
    }

    @Test
    void eachFleetHasItsCatchAndAnMsyWithoutMeaningHasNoKobePlot(@TempDir Path scratch) throws IOException {
        ObjectNode study = Studies.small("Fleets", 6);
        study.withArray("operatingModels").remove(2);
        JsonPath.set(study, "operatingModels[0].model.recruitment.steepness", study.numberNode(1));
        JsonPath.set(
                study,
                "operatingModels[1].model.referencePoints",
                ApiClient.parse("{\"target\": {\"type\": \"spr\"}}"));
        for (JsonNode member : study.get("operatingModels")) {
            ArrayNode fleets = member.withArray("/model/fleets");
            fleets.add(((ObjectNode) fleets.get(0)).put("share", 0.5).deepCopy().put("name", FORMULA));
        }
        ObjectNode rule = study.withObject("/procedures/2")
                .putArray("byFleet")
                .addObject()
                .put("tacFor", "fleets");
        rule.putArray("fleets").add(FORMULA);
        rule.putObject("rule").put("type", "no-fishing");
        long project = SharedServer.newProject("Fleets");
        long run = Board.run(project, study);
        Studies.assertSameAsLocal(SharedServer.api(), run, study, scratch, "fleet-catches.csv");

        Board fleets = Board.of(user, project, run).open("?view=fleets");
        fleets.choose("Fleet", FORMULA);
        assertThat(fleets.rows("fleet means").get(2)).contains("100%");
        Chromium.screenshot(page, "fleets");
        page.navigate(fleets.url() + "/replay?mp=3");
        user.see(FORMULA + ": Catch from the rule");
        user.chart("Landings of each fleet by year").waitFor();
        Chromium.screenshot(page, "fleets-replay");

        fleets.open("");
        user.chart("SSB / target SSB by year").waitFor();
        Chromium.screenshot(page, "fleets-overview");
        fleets.open("?view=kobe&om=1");
        assertThat(page.locator(".exhibit leadline-chart").count()).isZero();
        Chromium.screenshot(page, "fleets-no-kobe");
        fleets.card("kobe").locator("tbody a").click();
        page.waitForURL(url -> !url.contains("/runs/"));
    }

    @Test
    void anotherRunComesWithWhatStandsInTheWay() {
        board.open("?view=runs&mps=3&metric=PGK");
        board.choose("Compare with", "Run " + SharedServer.api().numberOfRun(otherRun) + ": Twenty " + MARKUP);

        assertThat(board.card("run table").locator(".notice").allInnerTexts())
                .containsExactly(
                        "The seeds differ (1 and 2), so the two runs met different futures.",
                        "The OM versions differ: Swordfish-like (M 0.2, steepness 0.8) (version 1 and version 2).");
    }

    @Test
    void chartsAndTablesExportWithNamesAsText() throws Exception {
        board.open("?mps=1,2");
        user.press("Switch between light and dark");
        Path svg = board.export("ssb", "SVG");
        user.press("Switch between light and dark");

        var picture =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(picture.getDocumentElement().getTextContent())
                .contains("Spawning biomass", FORMULA, "<script>", "Seed 1");
        assertThat(picture.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg).content().as("the first MP's colour on white").contains("#0072b2");
        assertThat(ImageIO.read(board.export("kobe", "PNG").toFile()).getWidth())
                .isEqualTo(1920);
        JsonNode last = user.series("SSB / SSBMSY by year", FORMULA).get(12);
        assertThat(board.export("ssb", "CSV"))
                .content()
                .startsWith("series,part,Year,SSB / SSBMSY,se,low,high\n")
                .contains("\n'" + FORMULA + ",,2037," + last.get(1) + ",")
                .doesNotContain("\n=");
        assertThat(board.spreadsheet("quilt").get(2).get(0))
                .satisfies(cell -> assertThat(cell.getType()).isEqualTo(CellType.STRING))
                .satisfies(cell -> assertThat(cell.getText()).isEqualTo(FORMULA));
    }

    @Test
    void aReportIsOneFileThatNeedsNothingElse(@TempDir Path folder) throws IOException {
        board.open("?weights=3,1,1,1");
        for (String exhibit : List.of("quilt", "kobe")) {
            board.card(exhibit).getByText("Add to report").click();
            user.field("Caption").fill(exhibit + MARKUP);
            user.field("Caption").press("Tab");
            board.confirm("Add");
        }
        user.follow("Reports");
        user.follow("Twenty " + MARKUP);
        user.press("Up kobe" + MARKUP);
        page.locator(".exhibit:first-child:has-text('Figure 1')").waitFor();
        assertThat(user.barriers()).isEmpty();
        Path file = folder.resolve("report.html");
        page.waitForDownload(() -> user.press("Save as HTML")).saveAs(file);

        try (var reader = new Visitor(SharedServer.browser())) {
            List<String> requests = new ArrayList<>();
            reader.page().onRequest(request -> requests.add(request.url()));
            reader.page().navigate(file.toUri().toString());
            assertThat(requests).hasSize(1);
            assertThat(reader.page().locator("h2").allInnerTexts())
                    .containsExactly(
                            "Figure 1. kobe" + MARKUP, "Table 1. quilt" + MARKUP, "How to reproduce this report");
            assertThat(reader.page().locator("main").innerText())
                    .contains("Seed 1, engine version", "Weights: " + MARKUP + ": 3;", "version 1", FORMULA)
                    .containsPattern("admin, .*20\\d\\d");
            assertThat(reader.page().locator("tbody tr").count()).isEqualTo(20);
            assertThat(reader.page().locator("svg path").count()).isGreaterThan(40);
            assertThat(reader.page().locator("script, button, vaadin-button").count())
                    .isZero();
            assertInert(reader.page());
            assertThat(reader.errors()).isEmpty();
            reader.page()
                    .pdf(new Page.PdfOptions()
                            .setFormat("A4")
                            .setPath(LeadlineProcess.ROOT.resolve("backend/server/target/screenshots/report.pdf")));
        }
    }

    private static void assertInert(Page shown) {
        assertThat(shown.evaluate("'ran' in window || !!document.querySelector('img[src=x]')"))
                .isEqualTo(false);
    }
}
