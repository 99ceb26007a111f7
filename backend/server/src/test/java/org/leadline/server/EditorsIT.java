package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Dialog;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.EditorForm;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

@Tag("slow")
class EditorsIT {
    private static Visitor user;
    private static Page page;
    private static EditorForm form;

    private long project;

    @BeforeAll
    static void signIn() {
        user = SharedServer.admin();
        page = user.page();
        form = new EditorForm(user);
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

    private static JsonNode exported() throws IOException {
        return ApiClient.parse(Files.readString(user.download("Export JSON")));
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
    void anOmIsEditedPlottedSavedAndExported(@TempDir Path folder) throws IOException {
        open("oms/new");
        user.field("Name").fill("Hake");
        user.field("Ages › Plus group").fill("5");
        form.tab("Recruitment");
        user.field("Recruitment › Steepness").fill("1.5");
        form.row("recruitment.steepness")
                .getByText("above 0.2 and at most 1, but is 1.5")
                .waitFor();
        form.tab("General");
        user.press("Save");
        user.see("Not saved. Recruitment › Steepness");
        assertThat(user.field("Recruitment › Steepness").inputValue()).isEqualTo("1.5");
        assertThat(page.locator("vaadin-tab[selected] .form-tab-mark").innerText())
                .isEqualTo("1");
        assertThat(items("operating-models")).isEmpty();
        Chromium.screenshot(page, "om-editor-refused");
        user.field("Recruitment › Steepness").fill("0,9");

        form.tab("Biology");
        form.choose("sexes[0].maturity", "Table by age");
        form.paste("Sexes › both › Maturity, Age 3", "Age\tMature\n0\t0\n1\t0,125\n2\tmost\n3\t1\n4\t1\n5+\t1\n");
        form.row("sexes[0].maturity")
                .getByText("age 2: must be a number from 0 to 1")
                .waitFor();
        assertThat(page.locator("leadline-sheet [aria-invalid=true]").inputValue())
                .isEqualTo("most");
        user.field("Sexes › both › Maturity, Age 2").fill("0.625");
        form.awaitPlot("Maturity at age", "[2,0.625]");
        Chromium.screenshot(page, "om-editor");

        form.saveAs(1);
        page.waitForURL("**/oms/" + items("operating-models").get(0).get("id"));
        JsonNode model = stored("operating-models");
        assertThat(model.at("/sexes/0/maturity")).hasToString("[0,0.125,0.625,1,1,1]");
        assertThat(model.at("/recruitment/steepness").doubleValue()).isEqualTo(0.9);
        assertThat(exported()).isEqualTo(model);

        user.field("Sexes › both › Natural mortality").fill("0.25");
        form.tab("Seasons");
        user.press("Add season");
        form.awaitPlot("Seasonal effort", "[2,0.5]");
        Chromium.screenshot(page, "om-editor-seasons");
        form.tab("Draws");
        page.waitForFileChooser(() -> user.press("Add from a file"))
                .setFiles(Files.writeString(folder.resolve("draws.json"), "[{\"maturity\": {\"both\": 1}}]"));
        user.see("This OM has 1 draw of maturity");
        assertThat(ApiClient.parse(Files.readString(user.download("Download draws"))))
                .hasSize(1);
        Chromium.screenshot(page, "om-editor-draws");
        user.see("Unsaved changes");
        user.follow("Sets");
        user.press("Stay");
        form.saveAs(2);
        user.follow("Sets");
        user.see("No sets yet");
    }

    @Test
    void aRealAssessmentIsImportedAndSavedUnchanged() throws IOException {
        Path file = LeadlineProcess.ROOT.resolve("../shared/reference/models/sablefish-2023.json");
        Assumptions.assumeTrue(Files.exists(file), "No reference model at " + file);
        open("oms/new");
        form.importJson(file);
        form.awaitPlot("Selectivity at age", "trawl, male");
        for (String title : List.of("Biology", "Recruitment", "Fleets", "Observation", "JSON", "History")) {
            form.tab(title);
        }
        assertThat(user.field("History › Landings, Year 1963, trawl").inputValue())
                .isEqualTo("6.2986");
        Chromium.screenshot(page, "om-editor-history");
        form.saveAs(1);
        assertThat(stored("operating-models")).isEqualTo(ApiClient.parse(Files.readString(file)));
    }

    @Test
    void anMpIsEditedInItsFormAndAsJson(@TempDir Path folder) throws IOException {
        open("mps/new");
        form.importJson(Files.writeString(
                folder.resolve("mp.json"), "{\"name\": \"Ramp\", \"rule\": {\"type\": \"emp\", \"slope\": 2}}"));
        user.see("unknown key \"slope\"");
        form.row("rule").getByText("Remove \"slope\"").click();
        user.see("Uses the truth");
        user.field("Rule › Index factor").fill("1");
        user.field("Rule › Current over target index").fill("1");
        user.field("Rule › Control points: index › Upper").fill("0.8");
        user.field("Rule › Control points: catch › Above").fill("1.25");
        form.awaitPlot("The control rule", ",1.25]");
        page.getByText("Uses the truth").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
        Chromium.screenshot(page, "mp-editor");

        form.tab("Schedule");
        user.press("Add Fixed TACs");
        user.field("Schedule › Fixed TACs, Year of row 1").pressSequentially("2026");
        page.keyboard().press("Tab");
        page.keyboard().type("1200");
        user.field("Schedule › Fixed TACs, Year of row 2").waitFor();

        form.tab("JSON");
        page.waitForCondition(() -> user.field("JSON").inputValue().contains("1200"));
        String text = user.field("JSON").inputValue();
        user.field("JSON").fill(text + "}");
        user.see("not valid JSON");
        form.tab("Rule");
        user.press("Save");
        user.see("Not saved. The text in the JSON tab");
        assertThat(user.field("JSON").inputValue()).isEqualTo(text + "}");
        form.typeAndSaveAtOnce("JSON", text.replace("Ramp", "Steep ramp"));
        user.see("Saved as version 1");
        assertThat(stored("procedures")).isEqualTo(ApiClient.parse("""
                {"name": "Steep ramp", "schedule": {"fixedTacs": {"2026": 1200}},
                 "rule": {"type": "emp", "indexFactor": 1, "currentToTarget": 1, "hcrBiomass": [0, 0.8], "hcrCatch": [0, 1.25]}}
                """));
    }

    private static void fillFactor(int position, String parameter, String... levels) {
        Locator card = page.locator(".set-factor").nth(position);
        card.getByRole(AriaRole.COMBOBOX).fill(parameter);
        user.find(AriaRole.OPTION, parameter).click();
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
        user.field("Name of the set").fill("Reference grid");
        fillFactor(0, "All sexes › Natural mortality", "0.1", "0.2", "0.3");
        fillFactor(1, "Recruitment › Steepness", "0.69", "0.8", "8.8");
        user.see("Level 3 must be a number above 0.2 and at most 1");
        user.field("Level 3").last().fill("0.88");
        user.field("Weight 2").first().fill("2");
        user.see("16.7%");
        Chromium.screenshot(page, "set-cross");
        user.press("Create set");
        user.see("Saved as version 1");

        String set = "/sets/" + items("sets").get(0).get("id");
        JsonNode members = SharedServer.api().get(set).get("members");
        assertThat(members.findValuesAsText("weight"))
                .containsExactly("1.0", "1.0", "1.0", "2.0", "2.0", "2.0", "1.0", "1.0", "1.0");
        JsonNode last = SharedServer.api()
                .get("/versions/" + members.at("/8/choice/versionId"))
                .get("definition");
        assertThat(last.findValuesAsText("naturalMortality")).containsExactly("0.3", "0.3");
        assertThat(last.at("/recruitment/steepness").doubleValue()).isEqualTo(0.88);

        user.choose(page.getByLabel("Add an operating model"), "Swordfish-like");
        user.field("Weight of Swordfish-like").fill("3");
        user.choose(
                page.locator(".set-members tr").last().locator("vaadin-select").first(), "Robustness");
        form.saveAs(2);
        assertThat(SharedServer.api().get(set).at("/members/9/choice/weight").doubleValue())
                .isEqualTo(3);
        Chromium.screenshot(page, "set");

        user.follow("Sets");
        user.see("9 reference, 1 robustness");
        user.press("Duplicate Reference grid");
        user.press("Archive Reference grid (copy)");
        user.see("Archived Reference grid (copy)");
        assertThat(items("sets")).hasSize(1);
    }
}
