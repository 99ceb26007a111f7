package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

class EditorsIT {
    private static Visitor user;
    private static Page page;

    private long project;

    @BeforeAll
    static void signIn() {
        user = SharedServer.admin();
        page = user.page();
        page.onDialog(Dialog::accept);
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
        project = SharedServer.newProject("Editors");
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(user.errors()).isEmpty();
    }

    private void open(String path) {
        page.navigate(SharedServer.url() + "/projects/" + project + "/" + path);
    }

    private static Locator field(String label) {
        return user.find(AriaRole.TEXTBOX, label);
    }

    private static Locator row(String path) {
        return page.locator("[data-path='" + path + "']");
    }

    private static void click(AriaRole role, String name) {
        user.find(role, name).click();
    }

    private static void tab(String title) {
        page.locator("vaadin-tab", new Page.LocatorOptions().setHasText(title)).click();
    }

    private static void choose(String path, String option) {
        Visitor.settle(page);
        row(path).locator("vaadin-select").first().click();
        click(AriaRole.OPTION, option);
    }

    private static void see(String text) {
        page.getByText(text).first().waitFor();
    }

    private static void paste(Locator cell, String text) {
        cell.focus();
        cell.evaluate("""
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  cell.dispatchEvent(new ClipboardEvent('paste', {clipboardData, cancelable: true}));
                }""", text);
    }

    /** Waits until a chart is drawn from data that hold the text. */
    private static void awaitPlot(String label, String text) {
        page.waitForFunction(
                "([label, text]) => [...document.querySelectorAll('leadline-chart')].some(chart =>"
                        + " chart.ariaLabel === label && chart.plot.includes(text) && chart.querySelector('svg, canvas'))",
                List.of(label, text));
    }

    private static JsonNode exported() throws IOException {
        Download download = page.waitForDownload(() -> click(AriaRole.LINK, "Export JSON"));
        return ApiClient.parse(Files.readString(download.path()));
    }

    private static void upload(Path file) {
        page.waitForFileChooser(() -> click(AriaRole.BUTTON, "Import JSON")).setFiles(file);
    }

    private JsonNode items(String kind) {
        return SharedServer.api().get("/projects/" + project + "/" + kind);
    }

    private JsonNode stored(String kind) {
        return SharedServer.api()
                .get("/versions/" + items(kind).get(0).get("versionId"))
                .get("definition");
    }

    @Test
    void anOmIsEditedPlottedSavedAndExported() throws IOException {
        open("oms/new");
        field("Name").fill("Hake");
        field("Ages › Plus group").fill("5");
        tab("Recruitment");
        field("Recruitment › Steepness").fill("1.5");
        row("recruitment.steepness")
                .getByText("above 0.2 and at most 1, but is 1.5")
                .waitFor();
        tab("General");
        click(AriaRole.BUTTON, "Save");
        see("Not saved. Recruitment › Steepness");
        assertThat(field("Recruitment › Steepness").inputValue()).isEqualTo("1.5");
        assertThat(page.locator("vaadin-tab[selected] .form-tab-mark").innerText())
                .isEqualTo("1");
        assertThat(items("operating-models")).isEmpty();
        Chromium.screenshot(page, "om-editor-refused");
        field("Recruitment › Steepness").fill("0,9");

        tab("Biology");
        choose("sexes[0].maturity", "Table by age");
        paste(field("Sexes › both › Maturity, Age 3"), "Age\tMature\n0\t0\n1\t0,125\n2\tmost\n3\t1\n4\t1\n5+\t1\n");
        row("sexes[0].maturity")
                .getByText("age 2: must be a number from 0 to 1")
                .waitFor();
        assertThat(page.locator("leadline-sheet [aria-invalid=true]").inputValue())
                .isEqualTo("most");
        field("Sexes › both › Maturity, Age 2").fill("0.625");
        awaitPlot("Maturity at age", "[2,0.625]");
        Chromium.screenshot(page, "om-editor");

        click(AriaRole.BUTTON, "Save");
        see("Saved as version 1");
        page.waitForURL("**/oms/" + items("operating-models").get(0).get("id"));
        JsonNode model = stored("operating-models");
        assertThat(model.at("/sexes/0/maturity")).hasToString("[0,0.125,0.625,1,1,1]");
        assertThat(model.at("/recruitment/steepness").doubleValue()).isEqualTo(0.9);
        assertThat(exported()).isEqualTo(model);

        field("Sexes › both › Natural mortality").fill("0.25");
        see("Unsaved changes");
        click(AriaRole.LINK, "Sets");
        click(AriaRole.BUTTON, "Stay");
        click(AriaRole.BUTTON, "Save");
        see("Saved as version 2");
        click(AriaRole.LINK, "Sets");
        see("No sets yet");
    }

    @Test
    void aRealAssessmentIsImportedAndSavedUnchanged() throws IOException {
        Path file = LeadlineProcess.ROOT.resolve("../shared/reference/models/sablefish-2023.json");
        Assumptions.assumeTrue(Files.exists(file), "No reference model at " + file);
        open("oms/new");
        upload(file);
        awaitPlot("Selectivity at age", "trawl, male");
        for (String title : List.of("Biology", "Recruitment", "Fleets", "Observation", "JSON", "History")) {
            tab(title);
        }
        assertThat(field("History › Landings, Year 1963, trawl").inputValue()).isEqualTo("6.2986");
        Chromium.screenshot(page, "om-editor-history");
        click(AriaRole.BUTTON, "Save");
        see("Saved as version 1");
        assertThat(stored("operating-models")).isEqualTo(ApiClient.parse(Files.readString(file)));
    }

    @Test
    void anMpIsEditedInItsFormAndAsJson(@TempDir Path folder) throws IOException {
        open("mps/new");
        upload(Files.writeString(
                folder.resolve("mp.json"), "{\"name\": \"Ramp\", \"rule\": {\"type\": \"emp\", \"slope\": 2}}"));
        see("unknown key \"slope\"");
        row("rule").getByText("Remove \"slope\"").click();
        see("Uses the truth");
        field("Rule › Index factor").fill("1");
        field("Rule › Current over target index").fill("1");
        field("Rule › Control points: index › Upper").fill("0.8");
        field("Rule › Control points: catch › Above").fill("1.25");
        awaitPlot("The control rule", ",1.25]");
        page.getByText("Uses the truth").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
        Chromium.screenshot(page, "mp-editor");

        tab("Schedule");
        click(AriaRole.BUTTON, "Add Fixed TACs");
        field("Schedule › Fixed TACs, Year of row 1").pressSequentially("2026");
        page.keyboard().press("Tab");
        page.keyboard().type("1200");
        field("Schedule › Fixed TACs, Year of row 2").waitFor();

        tab("JSON");
        page.waitForCondition(() -> field("JSON").inputValue().contains("1200"));
        String text = field("JSON").inputValue();
        field("JSON").fill(text + "}");
        see("not valid JSON");
        tab("Rule");
        click(AriaRole.BUTTON, "Save");
        see("Not saved. The text in the JSON tab");
        assertThat(field("JSON").inputValue()).isEqualTo(text + "}");
        field("JSON").fill(text.replace("Ramp", "Steep ramp"));
        click(AriaRole.BUTTON, "Save");
        see("Saved as version 1");
        assertThat(stored("procedures")).isEqualTo(ApiClient.parse("""
                {"name": "Steep ramp", "schedule": {"fixedTacs": {"2026": 1200}},
                 "rule": {"type": "emp", "indexFactor": 1, "currentToTarget": 1, "hcrBiomass": [0, 0.8], "hcrCatch": [0, 1.25]}}
                """));
    }

    private static void fillFactor(int position, String parameter, String... levels) {
        Locator card = page.locator(".set-factor").nth(position);
        card.getByRole(AriaRole.COMBOBOX).fill(parameter);
        click(AriaRole.OPTION, parameter);
        for (int i = 0; i < levels.length; i++) {
            card.locator("input[aria-label='Level " + (i + 1) + "']").fill(levels[i]);
        }
    }

    @Test
    void twoFactorsAreCrossedIntoAWeightedSet() throws IOException {
        SharedServer.api()
                .post(
                        "/projects/" + project + "/operating-models",
                        Files.readString(LeadlineProcess.ROOT.resolve("examples/swordfish/swordfish.json")));
        open("sets/new");
        field("Name of the set").fill("Reference grid");
        fillFactor(0, "All sexes › Natural mortality", "0.1", "0.2", "0.3");
        fillFactor(1, "Recruitment › Steepness", "0.69", "0.8", "8.8");
        see("Level 3 must be a number above 0.2 and at most 1");
        field("Level 3").last().fill("0.88");
        field("Weight 2").first().fill("2");
        see("16.7%");
        Chromium.screenshot(page, "set-cross");
        click(AriaRole.BUTTON, "Create set");
        see("Saved as version 1");

        String set = "/sets/" + items("sets").get(0).get("id");
        JsonNode members = SharedServer.api().get(set).get("members");
        assertThat(members.findValuesAsText("weight"))
                .containsExactly("1.0", "1.0", "1.0", "2.0", "2.0", "2.0", "1.0", "1.0", "1.0");
        JsonNode last = SharedServer.api()
                .get("/versions/" + members.at("/8/choice/versionId"))
                .get("definition");
        assertThat(last.findValuesAsText("naturalMortality")).containsExactly("0.3", "0.3");
        assertThat(last.at("/recruitment/steepness").doubleValue()).isEqualTo(0.88);

        page.getByLabel("Add an operating model").click();
        click(AriaRole.OPTION, "Swordfish-like");
        field("Weight of Swordfish-like").fill("3");
        page.locator(".set-members tr").last().locator("vaadin-select").first().click();
        click(AriaRole.OPTION, "Robustness");
        click(AriaRole.BUTTON, "Save");
        see("Saved as version 2");
        assertThat(SharedServer.api().get(set).at("/members/9/choice/weight").doubleValue())
                .isEqualTo(3);
        Chromium.screenshot(page, "set");

        click(AriaRole.LINK, "Sets");
        see("9 reference, 1 robustness");
        click(AriaRole.BUTTON, "Duplicate Reference grid");
        click(AriaRole.BUTTON, "Archive Reference grid (copy)");
        see("Archived Reference grid (copy)");
        assertThat(items("sets")).hasSize(1);
    }
}
