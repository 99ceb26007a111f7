package org.leadline.server.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.population.Population;
import org.leadline.engine.procedure.Advice;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.table.DataFiles;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.Fits;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

@Tag("slow")
class ConditioningPagesIT {
    private static final Path SWORDFISH =
            Path.of(System.getProperty("leadline.root"), "../shared/reference/data/swordfish-north-atlantic.csv");

    /** Keeps the recent catch per unit of the index; tuning scales that rate. */
    private static final String INDEX_RATE = """
            {"name": "Index rate", "schedule": {"interval": 3, "dataLag": 2}, "management": {"maxChange": 0.25},
             "rule": {"type": "emp", "indexFactor": 1, "currentToTarget": 1, "calibrationYears": 5}}""";

    private final ApiClient api = SharedServer.api();
    private final Visitor ada = SharedServer.admin();
    private final Page page = ada.page();
    private final long project = SharedServer.newProject("Conditioning in the browser");

    @AfterEach
    void theConsoleIsClean() {
        ada.close();
        assertThat(ada.errors()).isEmpty();
    }

    private void open(String path) {
        page.navigate(SharedServer.url() + "/projects/" + project + path);
    }

    private void await(Locator what) {
        double patience = (double) LeadlineProcess.PATIENCE.toMillis();
        what.first().waitFor(new Locator.WaitForOptions().setTimeout(patience));
    }

    @Test
    void aTableOfSwordfishCatchesLeadsToATunedProcedureAndNextYearsAdvice() throws IOException {
        if (!Files.exists(SWORDFISH)) {
            System.err.println("Skipping the swordfish study: there is no ../shared/reference");
        }
        assumeTrue(Files.exists(SWORDFISH), "There is no ../shared/reference");
        String table = Files.readString(SWORDFISH);

        open("/conditionings/new");
        ada.follow("Add a data set");
        ada.uploadData("swordfish-north-atlantic.csv", table);
        ada.field("Unit of catch").fill("t");
        ada.press("Save the data set");
        ada.follow("Condition OMs");
        ada.see("Catches from 1950 to 2020, 1 index and no age samples.");
        ada.field("Name of the result").fill("Swordfish");
        Map.of(
                        "Natural mortality", "0.2",
                        "Asymptotic length", "300",
                        "Growth rate", "0.13",
                        "Age at length zero", "-2",
                        "Age at maturity", "5",
                        "Age at selection", "2")
                .forEach((label, value) -> ada.field(label).fill(value));
        page.keyboard().press("Tab");
        ada.press("Cross 3 M by 3 steepness");
        ada.see("9 fits.");
        assertThat(ada.barriers()).isEmpty();
        Chromium.screenshot(page, "conditioning-form");
        ada.press("Fit");

        await(page.getByText("All 9 converged"));
        ada.follow("M 0.2, steepness 0.8");
        ada.find(AriaRole.HEADING, "Swordfish (M 0.2, steepness 0.8)").waitFor();
        assertThat(ada.series("Fit to Combined Index", "Observed")).hasSize(58);
        assertThat(ada.series("SSB by year", "90% of simulations")).hasSize(71);
        assertThat(ada.barriers()).isEmpty();
        Chromium.screenshot(page, "conditioning");
        ada.press("Save 9 operating models");
        ada.find(AriaRole.LINK, "Swordfish (version 1)").waitFor();
        String conditioning = page.url();
        assertThatTheModelsAgreeWith(DataFiles.read(table));

        ada.follow("Add a procedure");
        ada.upload("index-rate.json", INDEX_RATE);
        ada.find(AriaRole.LINK, "Index rate").waitFor();
        page.navigate(conditioning);
        ada.press("Tune a procedure on it");
        ada.press("Remove target 3");
        ada.press("Remove target 2");
        ada.field("Value").fill("0.6");
        ada.field("Simulations").fill("10");
        ada.press("Start tuning");
        await(page.locator("[role=status] > .tag").getByText("Reached"));
        ada.press("Save the tuned MPs");
        ada.press("Save");
        ada.see(", version ");

        ada.follow("Advice");
        ada.field("Advice year").fill("2023");
        page.keyboard().press("Tab");
        ada.see("TAC for 2023");
        JsonNode tuned = latest(api.get("/projects/" + project + "/procedures")
                .valueStream()
                .reduce((earlier, later) -> later)
                .orElseThrow());
        Locator card = ada.find(AriaRole.REGION, tuned.path("name").asText());
        double tac = Double.parseDouble(card.locator(".advised").innerText().replaceAll("[, t]", ""));
        Chromium.screenshot(page, "conditioned-advice");
        assertThat(tuned.path("tune").asDouble(1)).isNotEqualTo(1);
        assertThat(tac)
                .isCloseTo(
                        Advice.on(DataFiles.read(table), "swordfish", Definitions.procedure(tuned), 2023, null)
                                .tac(),
                        within(0.51))
                .isBetween(0.75 * 13200, 1.25 * 13200);
    }

    private JsonNode latest(JsonNode item) {
        return api.get("/items/" + item.path("id") + "/versions").get(0).path("definition");
    }

    /** Simulates the saved OMs afresh, under a seed that the fits never used. */
    private void assertThatTheModelsAgreeWith(DataSet data) {
        JsonNode models = api.get("/projects/" + project + "/operating-models");
        assertThat(models).hasSize(9);
        List<Integer> years = List.copyOf(data.indices().get(0).values().keySet());
        double[] logIndex = years.stream()
                .mapToDouble(year -> Math.log(data.index(0, year)))
                .toArray();
        for (JsonNode item : models) {
            Population population = new Population(Definitions.operatingModel(latest(item)), 0, 99);
            double explained = 0;
            for (int simulation = 1; simulation <= 10; simulation++) {
                population.simulateHistory(simulation);
                data.catches()
                        .values()
                        .forEach((year, landed) -> assertThat(population.stock().landings(year - 1950))
                                .isCloseTo(landed, withinPercentage(1e-6)));
                double[] logRatio = years.stream()
                        .mapToDouble(year -> Math.log(
                                data.index(0, year) / population.stock().biomass(year - 1950)))
                        .toArray();
                explained += 1 - StatUtils.variance(logRatio) / StatUtils.variance(logIndex);
            }
            assertThat(explained / 10)
                    .as("the share of the index's variance that the biomass explains")
                    .isGreaterThan(0.5);
        }
    }

    @Test
    void aCatchabilityCanBeFixedAndTheAnswerThatHangsOnItIsShown() {
        JsonNode started = api.post("/conditionings?project=" + project, Fits.halfFailing("Tusk"));
        Fits.awaitEnd(api, started);
        double free = api.get("/conditionings/" + started.path("id") + "/cells/1")
                .at("/fit/indices/0/q")
                .asDouble();
        open("/conditionings/new?from=" + started.path("id"));
        ada.press("Remove factor");
        ada.find(AriaRole.TAB, "Catchability").click();
        ada.press("Add catchability");
        ada.choose(page.getByText("Choose an index"), "CPUE");
        page.locator("input[aria-label$=' q']").fill(String.valueOf(free / 3));
        page.keyboard().press("Tab");
        assertThat(ada.barriers()).isEmpty();
        Chromium.screenshot(page, "conditioning-catchability");
        ada.press("Fit");
        await(page.getByText("The answer hangs on catchability."));
        Chromium.screenshot(page, "conditioning-hangs");
    }

    @Test
    void aFitThatDidNotConvergeIsShownAsSuchAndCanBeMended() {
        JsonNode started = api.post("/conditionings?project=" + project, Fits.halfFailing("Ling"));
        open("/conditionings");
        await(page.getByText("1 of 2 not converged"));
        ada.follow("Ling");
        ada.see("The grid is incomplete");
        ada.follow("F 0.05");
        ada.see("This fit did not converge.");
        assertThat(ada.series("SSB by year", "Not converged")).hasSize(60);
        assertThat(ada.barriers()).isEmpty();
        Chromium.screenshot(page, "conditioning-failed");
        assertThat(api.get("/conditionings/" + started.path("id")).has("saved")).isFalse();

        ada.follow("Change and fit again");
        ada.press("Remove factor");
        ada.field("Growth rate").fill("");
        page.keyboard().press("Tab");
        ada.press("Fit");
        ada.see("Growth rate: is required");
        ada.field("Growth rate").fill("0.17");
        page.keyboard().press("Tab");
        ada.press("Fit");
        await(ada.find(AriaRole.BUTTON, "Save 1 operating model"));
        ada.press("Save 1 operating model");
        ada.follow("Ling (version 1)");
        ada.find(AriaRole.TAB, "History").click();
        ada.see("Estimation uncertainty");
    }
}
