package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Examples;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

/** From the catalogue to a shortlist. */
@Tag("slow")
class CatalogueIT {
    @Test
    void feasibleProceduresAreScreenedOnDataAndOnAnOmAndNarrowedDown() {
        String project = "/projects/" + SharedServer.newProject("Catalogue");
        SharedServer.api()
                .post(
                        project + "/operating-models",
                        ((ObjectNode) Examples.study("swordfish").at("/operatingModels/4/model"))
                                .put("name", "Swordfish"));
        try (Visitor user = SharedServer.admin()) {
            Page page = user.page();
            page.navigate(SharedServer.url() + project + "/data/new");
            user.uploadData("catches.csv", "Year,Catch\n2022,10\n2023,20\n2024,60\n");
            user.press("Save the data set");
            user.see("Saved as version 1");
            user.follow("Catalogue");
            user.choose("Check against", "catches (data set)");
            user.press("Screen all feasible procedures");
            page.locator("tr:has(:text-is('AvC')):has-text('TAC 30')").waitFor();
            assertThat(page.locator("tr:has(:text-is('Islope1'))").innerText()).contains("an index of abundance");
            assertThat(user.barriers()).isEmpty();

            user.choose("Check against", "Swordfish (operating model)");
            user.choose("Advice", "Closed area");
            user.see("0 of 3 procedures can run");
            user.choose("Advice", "Effort");
            page.locator("tr:has(:text-is('DTe40'))").waitFor();
            user.press("Screen all feasible procedures");
            user.field("Simulations for each OM").fill("3");
            user.field("Projection years").fill("8");
            user.press("Run");
            user.see("Completed");
            page.locator(".dashboard:not(.stale)").waitFor();
            user.press("Top 10 of the ranking");
            user.see("MPs: 10 of");
            user.field("Choose MPs by name").fill("dte, curE75");
            page.keyboard().press("Enter");
            user.see("MPs: 3 of");
            assertThat(user.errors()).isEmpty();
        }
    }
}
