package org.leadline.server.team;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leadline.server.harness.Chromium;
import org.leadline.server.harness.Colleague;
import org.leadline.server.harness.SharedServer;
import org.leadline.server.harness.TestServer;
import org.leadline.server.harness.Visitor;

/** Roles and invitations. {@code AccessWalkIT} tries every route with every role. */
@Tag("slow")
class MembersIT {
    private final Colleague ada = Colleague.regular("ada");
    private final Colleague ben = Colleague.regular("ben");
    private final long project =
            ada.api().post("/projects", Map.of("name", "Cod")).path("id").asLong();
    private final String path = "/projects/" + project;

    private String invitation(String role) {
        return ada.api()
                .post(path + "/invitations", Map.of("name", "Someone", "role", role))
                .path("path")
                .asText();
    }

    private static Map<String, String> secretOf(String link) {
        return Map.of("secret", link.substring(link.lastIndexOf('/') + 1));
    }

    @Test
    void anInvitationMakesOneNewAccountAMember() {
        Visitor owner = ada.opens(path + "/team/members");
        owner.press("Invite someone");
        owner.field("Who it is for").fill("Cleo");
        owner.press("Create the link");
        String link = owner.field("The link").inputValue();
        Chromium.screenshot(owner.page(), "members");
        String cleo = Colleague.freshName("cleo");
        try (var newcomer = new Visitor(SharedServer.browser())) {
            newcomer.page().navigate(link);
            newcomer.see("invites you to this project as a viewer");
            newcomer.field("Username").fill(ben.username());
            newcomer.page().locator("input[type=password]").fill(TestServer.PASSWORD);
            newcomer.press("Create account");
            newcomer.see("is already taken");
            Chromium.screenshot(newcomer.page(), "invitation");
            newcomer.field("Username").fill(cleo);
            newcomer.press("Create account");
            newcomer.see("View only");
            assertThat(newcomer.page().url()).endsWith(path);
            newcomer.page().navigate(link);
            newcomer.see("This invitation does not work");
            assertThat(newcomer.errors()).isEmpty();
        }
        assertThat(ada.api().get(path + "/members").findValuesAsText("username"))
                .containsExactly(ada.username(), cleo);
        assertThat(ada.api().get(path + "/invitations")).isEmpty();
    }

    @Test
    void someoneWithAnAccountSignsInAndJoins() {
        try (var visitor = new Visitor(SharedServer.browser())) {
            visitor.page().navigate(SharedServer.url() + "/" + invitation("editor"));
            visitor.press("I have an account");
            visitor.page().waitForURL("**/login");
            Chromium.signIn(visitor.page(), ben.username(), TestServer.PASSWORD);
            visitor.press("Join as " + ben.username());
            visitor.page().waitForURL("**" + path);
        }
        String lesser = invitation("viewer");
        ben.api().post("/invitations/accept", secretOf(lesser));
        assertThat(ben.api().get(path).path("role").asText()).isEqualTo("editor");
        assertThat(ada.api().get(path + "/invitations"))
                .as("it is still there for whom it was meant")
                .hasSize(1);
    }

    @Test
    void anInvitationEndsWhenItIsRevokedOrItsAuthorIsNoOwner() {
        String revoked = invitation("editor");
        ada.api()
                .send(
                        "DELETE",
                        "/invitations/" + ada.api().get(path + "/invitations").at("/0/id"),
                        null);
        assertThat(ben.status("POST", "/invitations/accept", secretOf(revoked))).isEqualTo(404);
        String keptForLater = invitation("owner");
        ben.joins(project, "owner");
        ben.api().send("DELETE", path + "/members/" + ada.username(), null);
        assertThat(ada.status("POST", "/invitations/accept", secretOf(keptForLater)))
                .isEqualTo(404);
        assertThat(ada.api().get("/projects").findValuesAsText("id")).doesNotContain(Long.toString(project));
    }

    @Test
    void aProjectKeepsAnOwner() {
        String self = path + "/members/" + ada.username();
        assertThat(ada.status("DELETE", self, null)).isEqualTo(409);
        assertThat(ada.status("PUT", self, Map.of("role", "viewer"))).isEqualTo(409);
        assertThat(ada.api().send("PUT", self, Map.of("role", "chief")).body()).contains("must be one of");
        ben.joins(project, "owner");
        assertThat(ada.status("DELETE", self, null)).isEqualTo(204);
    }

    @Test
    void aChangeOfRoleReachesAPageThatIsOpen() {
        Visitor owner = ada.opens(path + "/team/members");
        owner.press("Add a member");
        owner.field("Username").fill(ben.username());
        owner.press("Add");
        owner.find(AriaRole.BUTTON, "Remove " + ben.username()).waitFor();
        Visitor editor = ben.opens(path);
        editor.press("Rename");
        editor.field("Name").fill("Mine now");
        ben.joins(project, "viewer");
        editor.press("Save");
        editor.see("You are a viewer in this project");

        ben.opens(path + "/team").see("made " + ben.username() + " a viewer");
        ada.opens(path + "/team").see("created the project");
        ada.api().send("DELETE", path + "/members/" + ben.username(), null);
        ada.api().send("PUT", path, Map.of("name", "Confidential"));
        owner.see("named the project \"Confidential\"");
        assertThat(editor.page().content()).as("push stops for a former member").doesNotContain("Confidential");
    }

    @Test
    void aDeletedProjectIsGoneForAllUntilAnOwnerRestoresIt() {
        String name = Colleague.freshName("Hake");
        ada.api().send("PUT", path, Map.of("name", name));
        ben.joins(project, "editor");
        Visitor owner = ada.opens(path + "/team/members");
        owner.press("Delete the project");
        owner.press("Delete");
        owner.see("Deleted projects");
        assertThat(ben.status("GET", path, null)).isEqualTo(404);
        assertThat(ben.status("POST", path + "/restore", null)).isEqualTo(404);
        owner.press("Restore " + name);
        owner.page().waitForURL("**" + path);
        assertThat(ben.api().get(path).path("role").asText()).isEqualTo("editor");
    }
}
