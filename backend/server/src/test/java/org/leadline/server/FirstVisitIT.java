package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** The pages, as the first user of a fresh server meets them. */
@Tag("slow")
class FirstVisitIT {
    @TempDir
    static Path data;

    private static TestServer server;
    private static Visitor ada;
    private static Page page;
    private static String landing;

    @BeforeAll
    static void createTheFirstAccount() {
        ada = new Visitor(SharedServer.browser());
        server = TestServer.fresh(data, "--workers", "1");
        page = ada.page();
        page.navigate(server.printedLink());
        ada.field("Username").fill("ada");
        page.locator("input[type=password]").fill(TestServer.PASSWORD);
        ada.press("Create account");
        ada.see("Ready to run");
        page.waitForURL("**/projects/*");
        landing = page.url();
    }

    @AfterAll
    static void stop() {
        if (ada != null) {
            ada.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @AfterEach
    void theConsoleIsClean() {
        List<String> errors = List.copyOf(ada.errors());
        ada.errors().clear();
        assertThat(errors).isEmpty();
    }

    @Test
    void onePressOfRunFillsTheDashboard() {
        page.navigate(landing);
        ada.see("Swordfish-like reference set");
        ada.press("Run");
        ada.find(AriaRole.LINK, "metrics.csv").waitFor();
        assertThat(ada.series("SSB / SSBMSY by year", "Index target")).hasSize(31);
        assertThat(ada.series("Kobe plot", "Index rate")).hasSize(1);
        assertThat(page.locator("[data-metric=PGK] .value").allInnerTexts())
                .hasSize(4)
                .allMatch(value -> value.matches("[\\d.]+%"));
        assertThat(page.getByText("Part of the catch could not be taken").count())
                .as("one warning for all OMs")
                .isOne();
        Chromium.screenshot(page, "results");

        ada.find(AriaRole.CHECKBOX, "1 · Average catch").uncheck();
        page.waitForURL(url -> url.contains("mps=2"));
        ada.choose("Operating models", "Swordfish-like (M 0.1, steepness 0.8)");
        page.waitForURL(url -> url.contains("om=2"));
        page.locator(".dashboard:not(.stale)").waitFor();
        List<String> chosen = page.locator("[data-metric=PGK] .value").allInnerTexts();
        page.reload();
        ada.chart("Kobe plot");
        assertThat(page.locator("[data-metric=PGK] .value").allInnerTexts())
                .hasSize(3)
                .isEqualTo(chosen);

        page.getByText("Replay the first case").first().click();
        ada.see("The steps that led to");
        ada.see("Part of the catch could not be taken");
        assertThat(page.url()).contains("/replay?om=2&mp=2&");
        ada.field("Year of advice").fill("2029");
        page.keyboard().press("Enter");
        ada.see("The catches and indices up to 2026");
        assertThat(ada.download("Download these data as CSV"))
                .content()
                .startsWith("Year,Catch")
                .containsPattern("\n2026,\\d")
                // The years that the lag hides have nothing but the TAC and the ABC.
                .containsPattern("\n2027,+[\\d.]+,[\\d.]+\n2028,+[\\d.]+,[\\d.]+\n$");
    }

    @Test
    void aLongRunGrowsOnThePageAndSaysSoWhenCancelled() {
        load("Sablefish-like stock (illustrative)");
        ada.follow("Change the settings");
        ada.field("Simulations").fill("100000");
        ada.press("Run");
        String earlier = ada.see("The figures rest on").innerText();
        assertThat(earlier).contains("partial").contains("of 100,000 simulations");
        page.waitForCondition(() -> !ada.see("The figures rest on").innerText().equals(earlier));
        ada.see("The metrics use all of them");

        ada.follow("Runs");
        page.locator("table .run-progress")
                .getByText(Pattern.compile("\\d+%, about .* left"))
                .waitFor();
        page.getByLabel(Pattern.compile("^Cancel run")).click();
        ada.press("Cancel the run");
        page.locator("table").getByText("Cancelled").waitFor();
        page.locator("table a").click();
        ada.see("This run was cancelled, so its results are partial");
        ada.chart("Kobe plot");
        assertThat(page.locator(".facts a[download]").allInnerTexts()).containsExactly("study.json");

        String cancelled = page.url();
        page.getByLabel(Pattern.compile("^Repeat run")).click();
        page.waitForURL(url -> !url.equals(cancelled));
        ada.see("Repeats");
        page.getByLabel(Pattern.compile("^Cancel run")).click();
        ada.press("Cancel the run");
        ada.see("This run was cancelled");
    }

    @Test
    void aLibraryIsSearchedArchivedAndRestored() {
        load("Sablefish-like stock (illustrative)");
        ada.follow("Procedures");
        ada.see("Uses the truth");
        Locator names = page.locator("table .name");
        assertThat(page.locator("tr:has-text('Uses the truth') .name").allInnerTexts())
                .containsExactlyInAnyOrder("mp_f40", "mp_5perc", "mp_25cap");
        ada.field("Search").fill("survey longline");
        page.waitForCondition(() -> names.count() == 1);
        ada.press("Archive Survey rate");
        ada.see("Nothing matches");
        ada.find(AriaRole.CHECKBOX, "Show the archive").check();
        page.waitForURL(url -> url.contains("show=archive"));
        page.reload();
        ada.press("Restore Survey rate");
        ada.see("is in use again");

        ada.follow("Procedures");
        page.waitForCondition(() -> names.count() == 4);
        ada.upload("typo.json", "{\"rule\": {\"type\": \"constant-catch\", \"tak\": 3}}");
        assertThat(ada.see("typo.json was not added").innerText()).contains("rule.tak", "did you mean \"tac\"");
        assertThat(names.count()).isEqualTo(4);
    }

    @Test
    void aTokenIsShownOnceAndAColleagueCanSignIn() {
        page.navigate(server.url() + "/account");
        ada.press("New token");
        ada.field("Name").fill("Laptop");
        ada.press("Create");
        var api = new ApiClient(server.url(), ada.field("Your new token").inputValue());
        assertThat(api.send("GET", "/projects", null).statusCode()).isEqualTo(200);
        page.reload();
        ada.see("Laptop");
        assertThat(ada.field("Your new token").count()).isZero();
        ada.press("Revoke Laptop");
        ada.press("Revoke");
        ada.see("You have no tokens");
        assertThat(api.send("GET", "/projects", null).statusCode()).isEqualTo(401);

        ada.press("Add an account");
        ada.field("Username").fill("ben");
        page.locator("input[type=password]").fill(TestServer.PASSWORD);
        ada.press("Add");
        ada.see("ben can now sign in");
        try (var ben = new Visitor(SharedServer.browser())) {
            ben.page().navigate(server.url() + "/account");
            Chromium.signIn(ben.page(), "ben", TestServer.PASSWORD);
            ben.see("Ask an administrator");
            ben.press("Sign out");
            ben.page().waitForURL("**/login");
            ben.page().navigate(landing);
            ben.see("No account yet?");
        }
    }

    @Test
    void darkFollowsTheSystemUntilItIsSwitched() {
        page.navigate(landing);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        page.locator("html[theme=dark]").waitFor();
        ada.press("Switch between light and dark");
        page.reload();
        ada.see("Ready to run");
        assertThat(page.locator("html").getAttribute("theme")).isEqualTo("light");
    }

    @Test
    void anAddressOfNothingSaysSo() {
        page.navigate(landing + "/runs/999");
        assertThat(ada.see("There is no run").innerText()).isEqualTo("There is no run 999.");
        page.navigate(server.url() + "/projects/999/mps");
        assertThat(ada.see("There is no project").innerText()).isEqualTo("There is no project 999.");
    }

    private static void load(String example) {
        page.navigate(server.url() + "/projects");
        ada.press("Load " + example);
        ada.see("Ready to run");
    }
}
