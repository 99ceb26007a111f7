package org.leadline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** A setting that compounds is warned of where it is made, where it is tuned and where it gives advice. */
class SettingWarningsIT {
    private static final String COMPOUNDS = "The setting tune compounds";

    @Test
    void theEditorTheTuningFormAndTheAdviceWarn() {
        String project = "/projects/" + SharedServer.newProject("Compounding");
        ApiClient api = SharedServer.api();
        api.post(project + "/operating-models", Studies.small("Stock", 1).at("/operatingModels/0/model"));
        JsonNode item = api.post(
                        project + "/procedures",
                        "{\"name\": \"Slope\", \"rule\": {\"type\": \"preset\", \"name\": \"Islope1\"}, \"tune\": 0.9}")
                .get("itemId");
        api.post(
                project + "/data-sets?name=Hake",
                "Year,Catch,Survey,Other\n2020,100,1,1\n2021,120,2,1\n2022,140,3,1\n");

        try (Visitor user = SharedServer.admin()) {
            user.page().navigate(SharedServer.url() + project + "/mps/" + item);
            assertThat(user.see(COMPOUNDS).innerText()).contains("rule.method.gain");
            Chromium.screenshot(user.page(), "warning-editor");

            user.page().navigate(SharedServer.url() + project + "/tunings/new?mp=" + item);
            assertThat(user.field("Lowest").inputValue()).isEqualTo("0.1");
            assertThat(user.find(AriaRole.GROUP, "Parameter 1").innerText())
                    .contains("rule.method.gain")
                    .doesNotContain(COMPOUNDS);
            user.chooseIn("Parameter 1", "Parameter", "(tune)");
            user.see(COMPOUNDS).scrollIntoViewIfNeeded();
            Chromium.screenshot(user.page(), "warning-tuning");

            user.page().navigate(SharedServer.url() + project + "/advice");
            user.see(COMPOUNDS);
            user.see("Not read: the index \"Other\" for 2020 to 2022");
            Chromium.screenshot(user.page(), "warning-advice");
            assertThat(user.errors()).isEmpty();
        }
    }
}
