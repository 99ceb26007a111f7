package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Examples;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

/** MPs with assessments and formulas, from the editor to the diagnostics, the replay and the Assess page. */
class AssessmentsIT {
    /** Catch and index rise together for ever, which says nothing about the size of the stock. */
    private static final String UNINFORMATIVE =
            "Year,Catch,Survey\n2001,10,1\n2002,20,2\n2003,30,3\n2004,40,4\n2005,50,5\n2006,60,6\n";

    /** A fall in the index too slight to tell from its noise. */
    private static final String FLAT =
            "Year,Catch,Survey\n2001,10,1.1\n2002,10,0.9\n2003,10,1.1\n2004,10,0.9\n2005,10,0.7\n2006,10,0.9\n2007,10,0.7\n2008,10,0.7\n";

    private static Visitor user;
    private static Page page;

    private String project;

    @BeforeAll
    static void signIn() {
        user = SharedServer.admin();
        page = user.page();
    }

    @AfterAll
    static void leave() {
        if (user != null) {
            user.close();
        }
    }

    @BeforeEach
    void newProject() {
        user.errors().clear();
        project = "/projects/" + SharedServer.newProject("Assessments");
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(user.errors()).isEmpty();
    }

    @Test
    void composedMpsAreRunDiagnosedReplayedAndTheirDataAssessed() throws IOException {
        SharedServer.api().post(project + "/operating-models", swordfish());
        composeAnAssessedMp();
        writeAFormulaThatFailsIn2028();
        user.follow("Procedures");
        user.upload("preset.json", "{\"rule\": {\"type\": \"preset\", \"name\": \"mp_f40\"}}");
        user.see("preset.json was added");
        user.see("Uses the truth");
        user.upload(
                "effort.json",
                "{\"name\": \"Slot\", \"rule\": {\"type\": \"effort\", \"effort\": 0.8}, \"measures\": {\"minimumSize\": 125}}");
        user.see("effort.json was added");
        user.follow("mp_f40");
        user.see("Fref above Bref");
        assertThat(page.getByText("Unsaved changes").count()).isZero();

        startARun();
        user.find(AriaRole.LINK, "convergence.csv").waitFor();
        String results = page.url();
        checkDiagnostics();

        Locator failure = page.locator(".notice.bad:has-text('The rule gave no finite catch')");
        assertThat(failure.innerText()).contains("Trend", "4 years in 4 simulations");
        failure.getByText("Replay the first case (2028)").click();
        user.see("The advice for 2028");
        user.see("The rule gave no finite catch");

        user.choose("Procedure", "Slot");
        user.see("Effort is 0.8 times");
        user.see("Fish under 125");
        pictures("replay-effort");

        user.choose("Procedure", "Ages");
        user.see("No model was fitted for 2028");
        page.getByText("See the assessment for").click();
        JsonNode estimated = user.series("SSB, estimated and true", "Estimated");
        JsonNode truth = user.series("SSB, estimated and true", "True");
        assertThat(truth).hasSameSizeAs(estimated).isNotEqualTo(estimated);
        assertThat(user.series("True SSB by year", "SSB")).containsAll(truth);
        pictures("replay-fit");
        assertThat(page.url()).startsWith(results);
        assessAgain(Files.readString(user.download("Download in the openMSE Data layout")), estimated);
    }

    private void composeAnAssessedMp() {
        open("/mps/new");
        user.field("Name").fill("Ages");
        choose("rule", "Assessment and control rule");
        choose("rule.assessment", "Statistical catch at age");
        choose("rule.between", "Interim");
        choose("rule.between.index", "Mean");
        user.see("Years averaged");
        assertThat(row("rule.between.span").isVisible()).isFalse();
        choose("rule.diagnostics", "Full");
        page.locator("vaadin-tab:has-text('Other measures')").click();
        user.field("Other measures › Effort limit").fill("3");

        pictures("editor-measures");

        save();
    }

    private void writeAFormulaThatFailsIn2028() {
        open("/mps/new");
        user.field("Name").fill("Trend");
        choose("rule", "Formula");
        Locator text = user.field("Rule › Formula");
        text.fill("step = 1 + gain * slope(index, 5);\nlastTak * step");
        user.see("line 2, column 1");
        assertThat(page.locator(".formula-fault mark").innerText()).isEqualTo("lastTak");
        user.see("Variables and functions").click();
        pictures("editor-formula-fault");

        page.locator(".formula-fault").click();
        page.waitForFunction("document.activeElement.selectionEnd - document.activeElement.selectionStart === 7");
        user.press("Insert lastTac");
        page.locator(".formula-fault").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
        assertThat(text.inputValue()).endsWith("\nlastTac * step");

        user.field("lastTac").fill("200");
        page.waitForCondition(
                () -> user.series("The control rule", "Catch").at("/0/1").asDouble() == 150);
        pictures("editor-formula");
        text.fill("if(year == 2028, sqrt(-1), lastTac * (1 + gain * slope(index, 5)))");
        user.field("year").waitFor();
        save();
    }

    private void checkDiagnostics() throws IOException {
        List<String[]> counts = Files.readAllLines(user.download("convergence.csv")).stream()
                .filter(line -> line.contains(",Ages,"))
                .map(line -> line.substring(line.indexOf(",Ages,") + 6).split(",", -1))
                .toList();
        int tried =
                counts.stream().mapToInt(cells -> Integer.parseInt(cells[1])).sum();
        int converged =
                counts.stream().mapToInt(cells -> Integer.parseInt(cells[2])).sum();
        assertThat(tried).isGreaterThanOrEqualTo(8);
        assertThat(page.locator("[data-exhibit=convergence] tr:has-text('Ages')")
                        .innerText())
                .contains(converged + " of " + tried);
        assertThat(page.locator("[data-exhibit=convergence] tr:has-text('mp_f40')")
                        .innerText())
                .contains("set the MP's Diagnostics to Full");
        assertThat(user.series("Estimated / true biomass", "Ages").valueStream())
                .hasSameSizeAs(counts)
                .allMatch(year -> year.get(1).asDouble() > 0.3 && year.get(1).asDouble() < 3);
        user.see("because there was no new answer from");
        pictures("results-diagnostics");
    }

    /** A fresh fit to the downloaded data finds what the MP found, in the browser and through the API. */
    private void assessAgain(String csv, JsonNode ssbInTheLoop) throws IOException {
        user.follow("Assess");
        user.uploadData("seen.csv", csv);
        user.see("Read from seen.csv");
        choose("assessment", "Statistical catch at age");
        user.chart("Estimated selectivity");
        user.see("Mohn's rho, SSB");
        assertThat(user.series("Estimated SSB", "95% interval").valueStream())
                .hasSameSizeAs(ssbInTheLoop)
                .allMatch(year -> year.get(1).asDouble() < year.get(2).asDouble());
        pictures("assess");

        JsonNode result = ApiClient.parse(Files.readString(user.download("Download the result as JSON")));
        assertThat(result.at("/retrospective/peels")).hasSize(5);
        for (JsonNode year : ssbInTheLoop) {
            assertThat(result.get("ssb")
                            .get(Integer.toString(year.get(0).asInt()))
                            .asDouble())
                    .isCloseTo(year.get(1).asDouble(), withinPercentage(0.5));
        }
        assertThat(SharedServer.api()
                        .post("/assess", Map.of("assessment", Map.of("model", "sca"), "data", csv, "retrospective", 5)))
                .isEqualTo(result);
    }

    @Test
    void anMpThatNeedsDataTheOmLacksIsRefusedSayingWhich() {
        ObjectNode model = swordfish();
        model.withObjectProperty("observation").remove("catchAtAge");
        SharedServer.api().post(project + "/operating-models", model);
        open("/mps/new");
        user.press("Start from a preset");
        user.see("A catch-at-age model, with the 40-10 rule");
        pictures("presets");
        user.press("Use SCA_4010");
        user.see("Stock-recruit curve");
        save();

        startARun();
        assertThat(user.see("The run was not started").innerText())
                .contains("SCA_4010", "needs age samples of the catch");
    }

    @Test
    void theAssessPageSaysWhatWentWrongAndShowsNoEstimatesOfAFailedFit() {
        open("/assess");
        user.see("Upload a data file, or try an example");
        for (String example : List.of("Albacore", "Swordfish", "Sablefish")) {
            user.follow(example + "-like");
            user.see("Read from the simulated " + example);
            user.chart("Kobe trajectory");
        }
        user.uploadData("typo.csv", "Year,Catch,Survey\n2001,ten,1\n");
        assertThat(user.see("typo.csv was not read").innerText()).contains("ten");
        user.see("Read from the simulated sablefish-like example");

        user.uploadData("short.csv", UNINFORMATIVE);
        user.see("needs age samples of the catch");
        user.see("Nothing was fitted");
        choose("assessment", "Surplus production (Schaefer)");
        user.see("The fit did not converge");
        assertThat(user.series("Fit to Survey", "Fitted, not converged")).isNotEmpty();
        assertThat(page.locator(".estimates, [aria-label^='Kobe']").count()).isZero();
        assertThat(page.url()).endsWith("/assess");
        pictures("assess-not-converged");
        user.uploadData("flat.csv", FLAT);
        user.see("Size not determined");
        user.see("The data do not determine the size of the stock");
        pictures("assess-undetermined");
        user.follow("Sablefish-like");
        user.chart("Estimated selectivity");

        HttpResponse<String> refused = SharedServer.api()
                .send("POST", "/assess", Map.of("assessment", Map.of("model", "perfect"), "data", UNINFORMATIVE));
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("works only in a simulation");
    }

    private static ObjectNode swordfish() {
        return ((ObjectNode) Examples.study("swordfish").at("/operatingModels/4/model")).put("name", "Swordfish");
    }

    private void open(String path) {
        page.navigate(SharedServer.url() + project + path);
    }

    private static void startARun() {
        user.follow("Runs");
        user.follow("New run");
        user.field("Simulations").fill("4");
        user.field("Projection years").fill("11");
        user.press("Run");
    }

    private static void save() {
        user.press("Save");
        user.see("Saved as version 1");
    }

    private static Locator row(String path) {
        return page.locator("[data-path='" + path + "']");
    }

    private static void choose(String path, String option) {
        Visitor.settle(page);
        row(path).locator("vaadin-select").first().click();
        user.find(AriaRole.OPTION, option).click();
        page.locator("vaadin-select-overlay[opened]")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
    }

    /** The whole page, dark and light, under {@code target/screenshots}. */
    private static void pictures(String name) {
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.evaluate("window.scrollTo(0, 0)");
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            page.screenshot(new Page.ScreenshotOptions()
                    .setAnimations(ScreenshotAnimations.DISABLED)
                    .setFullPage(true)
                    .setPath(LeadlineProcess.ROOT.resolve("backend/server/target/screenshots/" + name + "-"
                            + scheme.name().toLowerCase(Locale.ROOT) + ".png")));
        }
    }
}
