package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.Studies;
import org.leadline.server.harness.Visitor;

/** Two people at work in one project: versions, conflicts, comments, the shortlist, the trash and the activity. */
@Tag("slow")
class TogetherIT {
    private final Colleague ada = Colleague.regular("ada");
    private final Colleague ben = Colleague.regular("ben");
    private final long project =
            ada.api().post("/projects", Map.of("name", "Swordfish")).path("id").asLong();
    private final String path = "/projects/" + project;
    private final long procedure = ada.api()
            .post(path + "/procedures", rule("First try", 1))
            .path("itemId")
            .asLong();
    private final String item = "/items/" + procedure;
    private final String page = path + "/mps/" + procedure;

    private static Map<String, Object> rule(String description, double tune) {
        return Map.of("name", "Rule", "description", description, "rule", Map.of("type", "index-target"), "tune", tune);
    }

    private JsonNode latest() {
        return ada.api().get(item + "/versions").get(0);
    }

    private void adaSaves(String description, double tune) {
        ada.api()
                .post(
                        item + "/versions",
                        Map.of("basedOn", latest().path("number").asInt(), "definition", rule(description, tune)));
    }

    @BeforeEach
    void benJoins() {
        ben.joins(project, "editor");
        Stream.of(ada, ben).forEach(colleague -> colleague.visitor().errors().clear());
    }

    @AfterEach
    void theConsolesAreClean() {
        assertThat(List.of(ada.visitor().errors(), ben.visitor().errors())).allMatch(List::isEmpty);
    }

    @Test
    void theHistoryShowsWhatChangedAndRestoresAVersion() {
        adaSaves("More cautious", 0.8);
        Visitor visitor = ben.opens(page);
        visitor.follow("History");
        visitor.see("More cautious");
        assertThat(visitor.page().locator(".differences .after").allInnerTexts())
                .containsExactlyInAnyOrder("More cautious", "0.8");
        Chromium.screenshot(visitor.page(), "history");
        assertThat(visitor.barriers()).isEmpty();
        visitor.press("Restore version 1");
        visitor.see("Restored version 1.");
        assertThat(latest().path("number").asInt()).isEqualTo(3);
        assertThat(ada.api().get(item + "/versions/3/differences?from=1")).isEmpty();
    }

    @Test
    void theSecondToSaveSeesTheConflictAndCombinesBothChanges() {
        Visitor second = conflict();
        assertThat(second.find(AriaRole.TABLE, "Their changes").innerText()).contains("0.8", "By Ada");
        assertThat(second.find(AriaRole.TABLE, "Changed by both").innerText())
                .contains("By Ada", "By Ben")
                .doesNotContain("0.8");
        Chromium.screenshot(second.page(), "conflict");
        second.press("Combine in the form");
        second.see("The form now has the changes of both");
        assertThat(latest().path("number").asInt()).isEqualTo(2);
        second.press("Save");
        second.see("Saved as version 3");
        assertThat(latest().at("/definition/tune").asDouble()).isEqualTo(0.8);
        assertThat(latest().at("/definition/description").asText()).isEqualTo("By Ben");
    }

    @Test
    void theSecondToSaveCanKeepACopyInstead() {
        Visitor second = conflict();
        second.press("Save as a copy");
        second.see("Saved as version 1");
        assertThat(ada.api().get(path + "/procedures").findValuesAsText("description"))
                .containsExactly("By Ada", "By Ben");
    }

    private Visitor conflict() {
        Visitor second = ben.opens(page);
        second.field("Description").fill("By Ben");
        second.see("Unsaved changes");
        adaSaves("By Ada", 0.8);
        second.press("Save");
        second.see(ada.username() + " has saved version 2");
        return second;
    }

    @Test
    void commentsReachOthersAsTextWithoutDisturbingWhatTheyType() {
        ben.joins(project, "viewer");
        Visitor viewer = ben.opens(page);
        viewer.field("New comment").fill("Half a thought");
        Visitor owner = ada.opens(page);
        owner.field("New comment").fill("Is <b>20%</b> too much?");
        owner.press("Comment");
        viewer.see("Is <b>20%</b> too much?");
        assertThat(viewer.field("New comment").inputValue()).isEqualTo("Half a thought");
        viewer.press("Reply to " + ada.username());
        viewer.field("Your reply").fill("Not for the fleet.");
        viewer.press("Send");
        owner.see("Not for the fleet.").scrollIntoViewIfNeeded();
        assertThat(owner.page().locator(".thread").count()).isOne();
        Chromium.screenshot(owner.page(), "comments");

        JsonNode first = ada.api().get(item + "/comments").get(0);
        assertThat(ben.status("DELETE", "/comments/" + first.path("id"), null)).isEqualTo(403);
        owner.press("Delete the comment of " + ada.username());
        viewer.see("This comment was deleted");
        assertThat(ben.api().text(item + "/comments"))
                .doesNotContain("too much")
                .contains("Not for the fleet");
        assertThat(ada.api().post("/comments/" + first.path("id") + "/restore", null))
                .isEqualTo(first);
        assertThat(ada.status("POST", item + "/comments", Map.of("text", " "))).isEqualTo(400);
    }

    @Test
    void theShortlistKeepsItsVersionAndRunsIt() {
        ada.api().post(path + "/operating-models", Studies.small("", 1).at("/operatingModels/0/model"));
        Visitor visitor = ben.opens(path + "/team/shortlist");
        visitor.press("Add a candidate");
        visitor.field("Why it is a candidate").fill("Stable catches");
        visitor.press("Add");
        visitor.see("Compare the candidates");
        adaSaves("Changed since", 0.5);
        ben.opens(path + "/team/shortlist").see("Version 2 is the latest");
        Chromium.screenshot(visitor.page(), "shortlist");
        assertThat(visitor.barriers()).isEmpty();
        visitor.press("Run");
        visitor.page().waitForURL("**/runs/*");
        String run = "/runs/" + ada.api().get(path + "/runs").at("/0/id");
        assertThat(ada.api().text(run + "/files/study.json"))
                .contains("First try")
                .doesNotContain("Changed since");
        ada.api().post(run + "/cancel", null);
    }

    @Test
    void whatIsDeletedComesBackWholeAndBreaksNoRun() {
        long id = ben.api()
                .post("/runs?project=" + project, Studies.small("Trial", 2))
                .path("id")
                .asLong();
        String run = "/runs/" + id;
        ben.api().awaitEnd(id);
        String metrics = ben.api().text(run + "/files/metrics.csv");
        ben.api()
                .get(run + "/inputs")
                .findValuesAsText("itemId")
                .forEach(used -> ben.api().post("/items/" + used + "/archive", null));
        Visitor visitor = ben.opens(path + "/runs");
        visitor.press("Delete run " + SharedServer.api().numberOfRun(id));
        visitor.press("Delete the run");
        visitor.see("No runs yet");
        long again = ben.api().post(run + "/repeat", null).path("id").asLong();
        ben.api().awaitEnd(again);
        assertThat(ben.api().text("/runs/" + again + "/files/metrics.csv")).isEqualTo(metrics);

        visitor.follow("Team");
        visitor.see("deleted the run \"Trial\"");
        Chromium.screenshot(visitor.page(), "activity");
        assertThat(visitor.barriers()).isEmpty();
        visitor.follow("Trash");
        visitor.press("Restore Trial");
        visitor.see("is in use again");
        Chromium.screenshot(visitor.page(), "trash");
        assertThat(ada.api().get(path + "/runs")).hasSize(2);
        assertThat(ada.api().text(run + "/files/metrics.csv")).isEqualTo(metrics);
    }

    @Test
    void theActivityHoldsEveryChangeAndNoRefusedOne() {
        assertThat(ben.status("POST", item + "/versions", Map.of("basedOn", 7, "definition", rule("Stale", 2))))
                .isEqualTo(409);
        ben.api().post(item + "/versions", Map.of("basedOn", 1, "definition", rule("Bolder", 2), "note", "As agreed"));
        JsonNode entries = ada.api().get(path + "/activity");
        assertThat(entries.valueStream()
                        .map(entry -> entry.path("author").asText() + " "
                                + entry.path("text").asText()))
                .containsExactly(
                        ben.username() + " saved version 2 of the procedure \"Rule\": As agreed",
                        "admin added " + ben.username() + " as an editor",
                        ada.username() + " added the procedure \"Rule\"",
                        ada.username() + " created the project \"Swordfish\"");
        assertThat(ada.api().get(path + "/activity?before=" + entries.at("/2/id")))
                .containsExactly(entries.get(3));
    }
}
