package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.Board;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** Tuning in the browser, on the swordfish-like example or three of its OMs. */
@Tag("slow")
class TuningPagesIT {

    private static Visitor ada;
    private static Page page;

    private String project;

    @BeforeAll
    static void signIn() {
        ada = SharedServer.admin();
        page = ada.page();
    }

    @AfterAll
    static void leave() {
        if (ada != null) {
            ada.close();
        }
    }

    private static void loadTheExample() {
        page.navigate(SharedServer.url() + "/projects");
        ada.press("Load Swordfish-like reference set (illustrative)");
        ada.see("Ready to run");
        page.waitForURL("**/projects/*");
        ada.follow("Procedures");
        openTheFormForIndexRate();
    }

    /** The form starts from the project's last run. */
    private void openTheFormOnThreeOms() {
        long id = SharedServer.newProject("Three OMs");
        Board.run(id, Studies.small("Three OMs", 1).put("projectionYears", 30));
        project = SharedServer.url() + "/projects/" + id;
        page.navigate(project + "/mps");
        openTheFormForIndexRate();
    }

    private static void openTheFormForIndexRate() {
        ada.press("Tune Index rate");
        ada.see("Bring procedures to the same objective");
    }

    @AfterEach
    void theConsoleIsClean() {
        List<String> errors = List.copyOf(ada.errors());
        ada.errors().clear();
        assertThat(errors).isEmpty();
    }

    @Test
    void theSuggestedTuningLeadsToThreeMpsThatARunBearsOut() {
        loadTheExample();
        ada.follow("Tunings");
        ada.see("No tunings yet");
        ada.follow("New tuning");
        ada.field("Simulations").fill("20");
        ada.press("Start tuning");

        awaitState("Reached");
        String tuning = page.url();
        List<Double> achieved = new ArrayList<>();
        for (String variant : List.of("a", "b", "c")) {
            Locator answer = ada.find(AriaRole.REGION, "Index rate_" + variant);
            assertThat(answer.innerText()).contains("Achieved", "±", "Fresh simulations");
            achieved.add(Double.valueOf(answer.locator(".value").first().innerText()));
        }
        assertThat(achieved)
                .zipSatisfy(
                        List.of(0.51, 0.6, 0.7),
                        (value, target) -> assertThat(value).isCloseTo(target, within(0.0051)));
        assertThat(ada.series("PGK_short against tune", "Index rate")
                        .get(0)
                        .get(0)
                        .asDouble())
                .isEqualTo(0.2);
        ada.chart("PGK_short by evaluation");
        assertThat(ada.download("evaluations.csv")).content().startsWith("evaluation,mp,tune,metric");
        assertThat(ada.download("definition.json")).content().contains("\"targets\"");

        ada.press("Edit the note");
        ada.field("Note").fill("For the <b>autumn</b> meeting");
        ada.press("Save the note");
        ada.press("Save the tuned MPs");
        ada.press("Save");
        ada.see("Index rate_c, version 1");
        ada.see("For the <b>autumn</b> meeting");
        Chromium.screenshot(page, "tuning");
        ada.press("Compare in a run");
        ada.press("Run");
        ada.find(AriaRole.LINK, "metrics.csv").waitFor();
        assertThat(ada.download("metrics.csv")).content().contains("Index rate_a", "Index rate_b", "Index rate_c");
        assertThat(page.locator("[data-metric=PGK_short] .value").allInnerTexts())
                .zipSatisfy(
                        achieved,
                        (percent, value) -> assertThat(Double.parseDouble(percent.replace("%", "")))
                                .isCloseTo(100 * value, within(0.51)));

        ada.follow("Procedures");
        Locator row = page.locator("table.list tr:has-text('Index rate_b')");
        assertThat(row.innerText()).contains("From tuning").doesNotContain("OMs have changed");
        ada.follow("Operating models");
        ada.follow("Swordfish-like (M 0.1, steepness 0.8)");
        ada.field("Name").first().fill("Revised stock");
        page.keyboard().press("Tab");
        ada.see("Unsaved changes");
        ada.press("Save");
        ada.see("Saved as version 2");
        ada.follow("Procedures");
        row.getByText("OMs have changed").waitFor();
        ada.follow("Index rate_b");
        page.locator(".editor").getByText("OMs have changed").waitFor();
        page.getByText("From tuning").click();
        page.waitForURL(tuning);
        ada.see("Now at version 2");
        ada.press("Repeat");
        ada.press("Repeat the tuning");
        ada.see("Revised stock");
        ada.see("Repeats");
        awaitState("Reached");
    }

    @Test
    void anUnreachableTargetIsNoSuccessAndCanBeContinuedAndCompared() {
        loadTheExample();
        ada.press("Remove target 3");
        ada.press("Remove target 2");
        ada.field("Simulations").fill("10");
        ada.field("Lowest").fill("1.5");
        ada.field("Value").fill("60");
        ada.press("Start tuning");
        assertThat(ada.see("The tuning was not started").innerText())
                .contains("Target 1, Value: must be")
                .contains("\"60\"");
        ada.field("Value").fill("0.6");
        ada.field("Projection years").fill("10");
        ada.chooseIn("Target 1", "Metric", "PGK_long:");
        ada.press("Start tuning");
        ada.see("Target 1, Metric: PGK_long starts in year 21");
        assertThat(ada.field("Lowest").inputValue()).isEqualTo("1.5");
        ada.chooseIn("Target 1", "Metric", "PGK_short:");
        ada.press("Start tuning");

        awaitState("Unreachable");
        assertThat(ada.find(AriaRole.REGION, "Index rate").innerText())
                .contains("Nearest", "Try a range that goes below 1.5")
                .doesNotContain("Achieved");
        assertThat(page.locator(".tag.good").count()).isZero();
        assertThat(ada.find(AriaRole.BUTTON, "Save the tuned MPs").count()).isZero();

        ada.press("Continue");
        ada.field("Lowest").fill("0.2");
        ada.field("Budget").fill("3");
        ada.press("Continue the search");
        awaitState("Budget exhausted");
        ada.see("Best so far");
        ada.see("Reused from tuning");
        assertThat(page.locator(".tag.good").count()).isZero();

        ada.follow("Tunings");
        Locator names = page.locator("table .name:visible");
        page.waitForCondition(() -> names.count() == 2);
        ada.choose("Status", "Unreachable");
        page.waitForURL(url -> url.endsWith("status=unreachable"));
        page.reload();
        page.waitForCondition(() -> names.count() == 1);
        ada.choose("Status", "Any");
        page.waitForCondition(() -> names.count() == 2);
        page.locator("table").getByRole(AriaRole.CHECKBOX).all().forEach(Locator::check);
        ada.press("Compare 2 tunings");
        page.waitForURL(url -> url.contains("/compare?ids="));
        page.reload();
        ada.see("Outcome");
        assertThat(page.locator("thead .tag").allInnerTexts()).containsExactly("Unreachable", "Budget exhausted");
        assertThat(page.locator("[data-metric=MeanCatch] .value").count()).isEqualTo(2);
        Chromium.screenshot(page, "tunings-compared");
    }

    @Test
    void aPointOnTheParetoFrontIsSavedByClickOrByKeyboard() {
        openTheFormOnThreeOms();
        page.getByText("Optimise", new Page.GetByTextOptions().setExact(true)).click();
        ada.press("Add a parameter");
        ada.chooseIn("Parameter 2", "Parameter", "(management.maxChange)");
        ada.field("Simulations").fill("5");
        ada.field("Budget").fill("17");
        ada.press("Start tuning");
        awaitState("Budget exhausted");

        Locator chart = ada.chart("Pareto front of MeanCatch against PGK_short");
        JsonNode front = ada.series("Pareto front", "Index rate");
        for (int i = 1; i < front.size(); i++) {
            assertThat(front.get(i).get(1).asDouble())
                    .as("catch falls as PGK_short rises")
                    .isLessThanOrEqualTo(front.get(i - 1).get(1).asDouble());
        }
        // The front's points are drawn last.
        chart.locator("svg path[transform^=matrix]").last().click();
        ada.see("Save evaluation " + front.get(front.size() - 1).get(4).asInt() + " as an MP");
        ada.field("Name").fill("Cautious");
        ada.press("Save");
        ada.see("Cautious, version 1");
        ada.awaitNoDialog();

        Locator first = page.locator(".front tbody tr").first();
        String tune = first.innerText().replaceAll("(?s).*tune = ([\\d.]+),.*", "$1");
        first.getByRole(AriaRole.BUTTON).press("Enter");
        ada.field("Name").fill("Bold");
        ada.field("Name").press("Enter");
        ada.follow("Bold, version 1");
        ada.see("Picked from tuning");
        String item = page.url().substring(page.url().lastIndexOf('/') + 1);
        assertThat(SharedServer.api()
                        .get("/versions/"
                                + SharedServer.api().get("/items/" + item).get("versionId"))
                        .at("/definition/tune")
                        .asDouble())
                .isEqualTo(Double.parseDouble(tune));
    }

    @Test
    void twoMpsAreTunedUnderConstraintsThatIncludeAMetricOfOnesOwn() {
        openTheFormOnThreeOms();
        page.getByText("Tune under constraints").click();
        ada.find(AriaRole.CHECKBOX, "Average catch").check();
        ada.press("Add a metric");
        ada.chooseIn("Constraint 2", "Metric", "Metric 1:");
        ada.field("Simulations").fill("5");
        ada.press("Start tuning");

        awaitState("Reached");
        ada.see("PGK_short at least 0.6, Metric 1 at least 0.15");
        for (String procedure : List.of("Average catch", "Index rate")) {
            Locator answer = ada.find(AriaRole.REGION, procedure);
            assertThat(answer.innerText()).containsPattern("Binds\\s+PGK_short at least 0.6");
            assertThat(Double.parseDouble(answer.locator(".value").first().innerText()))
                    .isBetween(0.6, 0.65);
        }
        ada.choose("Across", "LRP: Probability of SSB ever falling below 40% of SSBMSY");
        page.waitForURL(url -> url.contains("x=LRP"));
        page.reload();
        ada.chart("Pareto front of MeanCatch against LRP");
    }

    @Test
    void aScopePlotsEveryMetricAndALongOneCanBeCancelled() {
        openTheFormOnThreeOms();
        page.getByText("Scope", new Page.GetByTextOptions().setExact(true)).click();
        ada.field("Steps").fill("4");
        ada.press("Add a parameter");
        ada.chooseIn("Parameter 2", "Parameter", "(management.maxChange)");
        ada.field("Steps").last().fill("2");
        ada.field("Simulations").fill("5");
        ada.press("Start tuning");
        awaitState("Completed");
        assertThat(ada.series("MeanCatch against tune", "0.125")).hasSize(4);
        assertThat(ada.series("LRP against tune", "0.5")).hasSize(4);

        page.navigate(project + "/tunings/new");
        ada.field("Simulations").fill("70000");
        ada.press("Start tuning");
        awaitState("Searching");
        ada.press("Cancel");
        ada.press("Cancel the tuning");
        awaitState("Cancelled");
        ada.see("was cancelled before this search had ended");
    }

    private static void awaitState(String state) {
        page.locator("[role=status] > .tag").getByText(state).waitFor();
    }
}
