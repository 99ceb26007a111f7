package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Examples;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.EditorForm;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

/** MPs with assessments and formulas, from the editor to the diagnostics, the replay and the Assess page. */
@Tag("slow")
class AssessmentsIT {
    /** Catch and index rise together for ever, which says nothing about the size of the stock. */
    private static final String UNINFORMATIVE =
            "Year,Catch,Survey\n2001,10,1\n2002,20,2\n2003,30,3\n2004,40,4\n2005,50,5\n2006,60,6\n";

    private static Visitor user;
    private static Page page;
    private static EditorForm form;

    private String project;

    @BeforeAll
    static void signIn() {
        user = SharedServer.admin();
        page = user.page();
        form = new EditorForm(user);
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
        Chromium.screenshot(page, "replay-effort");

        user.choose("Procedure", "Ages");
        user.see("No model was fitted for 2028");
        page.getByText("See the assessment for").click();
        JsonNode estimated = user.series("SSB, estimated and true", "Estimated");
        JsonNode truth = user.series("SSB, estimated and true", "True");
        assertThat(truth).hasSameSizeAs(estimated).isNotEqualTo(estimated);
        assertThat(user.series("True SSB by year", "SSB")).containsAll(truth);
        Chromium.screenshot(page, "replay-fit");
        assertThat(page.url()).startsWith(results);
        assessAgain(Files.readString(user.download("Download in the openMSE Data layout")), estimated);
    }

    private void composeAnAssessedMp() {
        open("/mps/new");
        user.field("Name").fill("Ages");
        form.choose("rule", "Assessment and control rule");
        form.choose("rule.assessment", "Statistical catch at age");
        form.choose("rule.between", "Interim");
        form.choose("rule.between.index", "Mean");
        user.see("Years averaged");
        assertThat(form.row("rule.between.span").isVisible()).isFalse();
        form.choose("rule.diagnostics", "Full");
        form.tab("Other measures");
        user.field("Other measures › Effort limit").fill("3");

        Chromium.screenshot(page, "editor-measures");

        form.saveAs(1);
    }

    private void writeAFormulaThatFailsIn2028() {
        open("/mps/new");
        user.field("Name").fill("Trend");
        form.choose("rule", "Formula");
        Locator text = user.field("Rule › Formula");
        text.fill("step = 1 + gain * slope(index, 5);\nlastTak * step");
        user.see("line 2, column 1");
        assertThat(page.locator(".formula-fault mark").innerText()).isEqualTo("lastTak");
        user.see("Variables and functions").click();
        Chromium.screenshot(page, "editor-formula-fault");

        page.locator(".formula-fault").click();
        page.waitForFunction("document.activeElement.selectionEnd - document.activeElement.selectionStart === 7");
        user.press("Insert lastTac");
        page.locator(".formula-fault").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
        assertThat(text.inputValue()).endsWith("\nlastTac * step");

        user.field("lastTac").fill("200");
        page.waitForCondition(
                () -> user.series("The control rule", "Catch").at("/0/1").asDouble() == 150);
        Chromium.screenshot(page, "editor-formula");
        text.fill("if(year == 2028, sqrt(-1), lastTac * (1 + gain * slope(index, 5)))");
        user.field("year").waitFor();
        form.saveAs(1);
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
        Chromium.screenshot(page, "results-diagnostics");
    }

    /** A fresh fit to the downloaded data finds what the MP found, in the browser and through the API. */
    private void assessAgain(String csv, JsonNode ssbInTheLoop) throws IOException {
        user.follow("Assess");
        user.uploadData("seen.csv", csv);
        user.see("Read from seen.csv");
        form.choose("assessment", "Statistical catch at age");
        user.chart("Estimated selectivity");
        user.see("Mohn's rho, SSB");
        assertThat(user.series("Estimated SSB", "95% interval").valueStream())
                .hasSameSizeAs(ssbInTheLoop)
                .allMatch(year -> year.get(1).asDouble() < year.get(2).asDouble());
        Chromium.screenshot(page, "assess");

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
        Chromium.screenshot(page, "presets");
        user.press("Use SCA_4010");
        user.see("Stock-recruit curve");
        form.saveAs(1);

        startARun();
        assertThat(user.see("The run was not started").innerText())
                .contains("SCA_4010", "needs age samples of the catch");
    }

    @Test
    void aFitThatDidNotConvergeIsDrawnAndAPerfectOneIsRefused() {
        open("/assess");
        user.uploadData("short.csv", UNINFORMATIVE);
        user.see("The fit did not converge");
        assertThat(user.series("Fit to Survey", "Fitted, not converged")).isNotEmpty();
        assertThat(page.url()).endsWith("/assess");
        Chromium.screenshot(page, "assess-not-converged");
        user.follow("Sablefish-like");
        user.chart("Estimated selectivity");
        user.chart("Kobe trajectory");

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
}
