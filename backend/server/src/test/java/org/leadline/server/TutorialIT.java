package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

/** Follows docs/tutorial.md from the data to a tuning and takes its pictures, and opens the served manual. */
@Tag("slow")
class TutorialIT {
    private final Visitor user = SharedServer.admin();
    private final Page page = user.page();

    @AfterEach
    void theConsoleIsClean() {
        user.close();
        assertThat(user.errors()).isEmpty();
    }

    @Test
    void theTutorialCanBeFollowed() throws IOException {
        page.setViewportSize(1200, 960);
        page.navigate(SharedServer.url() + "/projects/" + SharedServer.newProject("Tutorial") + "/data/new");
        user.uploadData("data.csv", Files.readString(LeadlineProcess.ROOT.resolve("examples/conditioning/data.csv")));
        page.locator("leadline-chart").first().waitFor();
        picture("data");
        user.press("Save the data set");
        condition();
        screen();
        tune();
    }

    private void condition() {
        user.follow("Condition OMs");
        user.field("Name of the result").fill("Swordfish");
        Map.of("Natural mortality", "0.2", "Asymptotic length", "290", "Growth rate", "0.165", "Age at maturity", "5")
                .forEach((label, value) -> user.field(label).fill(value));
        page.keyboard().press("Tab");
        user.press("Cross 3 M by 3 steepness");
        user.see("9 fits.");
        user.press("Fit");
        await(page.getByText("All 9 converged"));
        picture("fits");
        user.press("Save 9 operating models");
        user.find(AriaRole.LINK, "Swordfish (version 1)").waitFor();
    }

    private void screen() {
        user.follow("Catalogue");
        user.choose("Check against", "Swordfish (set of operating models)");
        user.press("Screen all feasible procedures");
        user.field("Simulations for each OM").fill("10");
        user.press("Run");
        await(page.getByText("Completed"));
        page.locator(".dashboard:not(.stale)").waitFor();
        picture("screening");
    }

    private void tune() {
        user.follow("Catalogue");
        user.follow("Open Itarget1");
        user.press("Save");
        user.see("Saved as version");
        user.follow("Procedures");
        user.press("Tune Itarget1");
        user.field("Simulations").fill("10");
        user.press("Start tuning");
        await(page.locator("[role=status] > .tag").getByText("Reached"));
        picture("tuning");
    }

    @Test
    void aPageNamesTheVersionsAndLeadsToItsPageOfTheManual() {
        page.navigate(SharedServer.url() + "/projects/" + SharedServer.newProject("Reading") + "/tunings");
        user.find(AriaRole.HEADING, "Tunings").waitFor();
        assertThat(page.locator(".versions").innerText()).matches("Leadline \\d\\S+, engine \\d+");
        page.navigate(
                SharedServer.url() + "/" + user.find(AriaRole.LINK, "Manual").getAttribute("href"));
        user.find(AriaRole.HEADING, "Tuning").waitFor();
        page.waitForFunction("document.images.length && [...document.images].every(image => image.naturalWidth)");
        assertThat(user.barriers()).isEmpty();
        Chromium.screenshot(page, "manual");

        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        user.follow("Contents");
        page.waitForFunction("Math.abs(document.getElementById('the-manual')?.getBoundingClientRect().top) < 50");
        Chromium.screenshot(page, "manual-dark");
    }

    private void picture(String name) {
        Visitor.settle(page);
        page.evaluate("window.scrollTo(0, 0)");
        page.mouse().move(0, 0);
        Chromium.screenshot(page, "tutorial-" + name);
    }

    private static void await(Locator what) {
        what.first().waitFor(new Locator.WaitForOptions().setTimeout((double) LeadlineProcess.PATIENCE.toMillis()));
    }
}
