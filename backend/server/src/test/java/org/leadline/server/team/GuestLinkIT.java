package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.LeadlineProcess;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;
import org.leadline.server.harness.WebClient;

/** A dashboard for someone who has no account. */
class GuestLinkIT {
    @Test
    void aGuestExploresOneRunAndNothingElseUntilTheLinkIsRevoked() {
        Colleague ada = Colleague.regular("ada");
        long project = ada.api()
                .post("/projects", Map.of("name", "Confidential project"))
                .path("id")
                .asLong();
        long other = ada.api()
                .post("/runs?project=" + project, Studies.small("Confidential run", 2))
                .path("id")
                .asLong();
        long shared = ada.api()
                .post("/runs?project=" + project, Studies.small("For the council", 4))
                .path("id")
                .asLong();
        ada.api().post("/runs/" + shared + "/comments", Map.of("text", "Confidential remark"));
        Visitor owner = ada.opens("/projects/" + project + "/team/members");
        owner.press("Share");
        owner.field("Who it is for").fill("The council");
        owner.press("Create a link");
        String link = owner.field("The link").inputValue();
        Chromium.screenshot(owner.page(), "share");
        ada.api().awaitEnd(shared);

        try (var guest = new Visitor(SharedServer.browser())) {
            Page page = guest.page();
            page.navigate(link);
            guest.see("12 simulations");
            page.locator("leadline-chart svg").first().waitFor();
            Chromium.screenshot(page, "guest");
            assertThat(page.locator("a:visible:not([download], [href='manual/dashboards'])")
                            .all())
                    .isNotEmpty()
                    .allMatch(anchor -> anchor.getAttribute("href").contains("shared/"));
            assertThat(page.content()).doesNotContain("Confidential");
            page.locator("nav.tabs a").nth(1).click();
            page.waitForURL(url -> url.startsWith(link + "?view="));
            page.locator(".dashboard:not(.stale)").waitFor();
            assertThat(guest.errors()).isEmpty();

            var browser = new WebClient(SharedServer.url());
            String path = link.replace(SharedServer.url(), "");
            assertThat(browser.view(path)).contains("For the council");
            assertThat(browser.view(path + "?view=runs&with=" + other)).doesNotContain("Confidential");
            assertThat(browser.view("/projects/" + project + "/runs/" + shared)).contains("vaadin-login-form");
            assertThat(browser.get("/api/v1/runs/" + shared + "/files/metrics.csv")
                            .statusCode())
                    .isEqualTo(401);
            assertThat(new ApiClient(SharedServer.url(), path.replace("/shared/", ""))
                            .send("GET", "/runs/" + shared, null)
                            .statusCode())
                    .isEqualTo(401);
            ada.api().send("DELETE", "/runs/" + shared, null);
            assertThat(browser.view(path)).contains("This link does not work");
            ada.api().post("/runs/" + shared + "/restore", null);
            assertThat(browser.view(path)).contains("For the council");

            owner.press("Revoke The council");
            await().atMost(LeadlineProcess.PATIENCE)
                    .until(() -> ada.api().get("/runs/" + shared + "/links").isEmpty());
            page.locator("nav.tabs a").first().click();
            guest.see("This link does not work");
        }
    }
}
