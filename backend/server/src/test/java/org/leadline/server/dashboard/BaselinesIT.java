package org.leadline.server.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.leadline.formats.definition.Examples;
import org.leadline.server.harness.ApiClient;
import org.leadline.server.harness.Board;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Visitor;

/** Baselines, from a set to the Robustness view. */
class BaselinesIT {
    private final ApiClient api = SharedServer.api();
    private final long id = SharedServer.newProject("Baselines");
    private final String project = "/projects/" + id;

    private static ObjectNode model(String name) {
        return ((ObjectNode) Examples.study("swordfish").at("/operatingModels/4/model")).put("name", name);
    }

    private JsonNode add(String name) {
        return api.post(project + "/operating-models", model(name));
    }

    private static Map<String, Object> member(JsonNode version, String role, JsonNode baseline) {
        Map<String, Object> member = new HashMap<>(Map.of("versionId", version.get("id"), "weight", 1, "role", role));
        member.put("baselineVersionId", baseline == null ? null : baseline.get("id"));
        return member;
    }

    private long run(JsonNode set) {
        List<JsonNode> procedures = Examples.study("swordfish")
                .get("procedures")
                .valueStream()
                .map(procedure -> api.post(project + "/procedures", procedure).get("id"))
                .toList();
        long run = api.post(
                        project + "/runs",
                        Map.of(
                                "name",
                                "Run",
                                "simulations",
                                12,
                                "seed",
                                1,
                                "projectionYears",
                                15,
                                "setVersionIds",
                                List.of(set.get("versionId")),
                                "procedureVersionIds",
                                procedures))
                .get("id")
                .asLong();
        assertThat(api.awaitEnd(run).path("status").asText()).isEqualTo("completed");
        return run;
    }

    @Test
    void aBaselineOutlastsARenameAndMustBeInItsSet() {
        JsonNode base = add("Base");
        JsonNode test = add("Test");
        JsonNode renamed = api.post(
                "/items/" + base.get("itemId") + "/versions", Map.of("basedOn", 1, "definition", model("Central")));
        JsonNode set = api.post(
                project + "/sets",
                Map.of(
                        "name",
                        "Set",
                        "members",
                        List.of(member(renamed, "reference", null), member(test, "robustness", base))));
        Function<List<?>, String> refusal =
                members -> api.send("POST", project + "/sets", Map.of("name", "Bad", "members", members))
                        .body();

        assertThat(api.get("/runs/" + run(set) + "/files/study.json").findValuesAsText("baseline"))
                .containsExactly("Central");
        assertThat(refusal.apply(List.of(member(test, "robustness", base))))
                .contains("members[0].baselineVersionId", "not among the OMs");
        assertThat(refusal.apply(List.of(member(base, "reference", null), member(test, "reference", base))))
                .contains("only a robustness OM has a baseline");
    }

    @Test
    void aSetIsCrossedWithAStressAndComparedInPairs() {
        JsonNode set = api.post(
                project + "/sets",
                Map.of(
                        "name",
                        "Set",
                        "members",
                        List.of(
                                member(add("North"), "reference", null), member(add("South"), "reference", null),
                                member(add("Twin"), "robustness", null), member(add("Stray"), "robustness", null))));
        try (Visitor user = SharedServer.admin()) {
            Page page = user.page();
            page.navigate(SharedServer.url() + project + "/sets/" + set.get("id"));
            user.choose(page.locator("tr:has(a:text-is('Twin')) vaadin-select").last(), "South");
            user.press("Save");
            user.see("Saved as version 2");
            assertThat(user.barriers()).isEmpty();
            Chromium.screenshot(page, "set-baselines");

            user.follow("Cross with a stress");
            user.see("The factors are a stress");
            user.field("Name of the set").fill("Stressed");
            Locator card = page.locator(".set-factor").first();
            card.getByRole(AriaRole.COMBOBOX).fill("drift");
            page.getByRole(AriaRole.OPTION)
                    .filter(new Locator.FilterOptions().setHasText("drift"))
                    .first()
                    .click();
            card.locator("input[aria-label='Level 1']").fill("0.03");
            user.see("2 operating models");
            Chromium.screenshot(page, "set-stress");
            user.press("Create set");
            user.see("Saved as version 1");

            JsonNode stressed = api.get("/sets/" + page.url().replaceFirst(".*/", ""));
            Board board = Board.of(user, id, run(stressed)).open("?view=robustness&metric=MeanCatch");
            Chromium.screenshot(page, "dashboard-baselines");
            JsonNode table = board.content("changes").get("table");
            assertThat(table.at("/columns/2/title").asText()).endsWith("over 2 OMs");
            assertThat(table.at("/rows/0")
                            .valueStream()
                            .skip(2)
                            .map(cell -> cell.get("text").asText().equals("0")))
                    .as("the average catch is unchanged, but on the OM without a baseline")
                    .containsExactly(true, true, false, true, true);
            assertThat(table.at("/rows/1/2").has("shade"))
                    .as("drift moves an index target")
                    .isTrue();
            user.see("Unpaired, for want of a baseline: Stray.");

            board.tab("Ranking");
            assertThat(board.rows("ranks").get(3)).contains("75% of FMSY", "Yardstick");
            Chromium.screenshot(page, "dashboard-yardstick");
            board.tab("Trade-off");
            Chromium.screenshot(page, "dashboard-yardstick-front");
            assertThat(user.errors()).isEmpty();
        }
    }
}
