package org.leadline.frontend.team;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.archive.ArchiveActions;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Invitations;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.projects.Members;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;
import org.leadline.service.support.TextChecks;

/** Who is in a project. Owners add, invite and remove members here. */
@Route(value = "projects/:project/team/members", layout = MainLayout.class)
@PermitAll
public final class MembersView extends TitledPage {
    private final CurrentUser currentUser;
    private final Projects projects;
    private final Members members;
    private final Invitations invitations;
    private final Sharing sharing;
    private final Div listing = new Div();

    @Inject
    MembersView(CurrentUser currentUser, Projects projects, Members members, Invitations invitations, Sharing sharing) {
        this.sharing = sharing;
        this.currentUser = currentUser;
        this.projects = projects;
        this.members = members;
        this.invitations = invitations;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        Project project = projects.get(user, Links.id(event, "project"));
        start("Members");
        add(TeamTabs.MEMBERS.shown(project.id()));
        add(
                PageParts.header(
                        "Members",
                        "Viewers read, download and comment. Editors also change things and start runs. Owners also decide who is here. The server's administrators count as owners.",
                        PageParts.forOwners(PageParts.button("Add a member", () -> addMember(user, project)))),
                listing);
        list(user, project);
        if (project.role() == MemberRole.OWNER) {
            add(
                    PageParts.card(
                            "Invitations",
                            "An invitation is a link that lets one person join, with their account or a new one.",
                            new InvitationList(invitations, user, project.id())),
                    ArchiveActions.export(project.id()),
                    PageParts.card(
                            "Guest links",
                            "A guest link shows one run's dashboard to people without an account. Share creates and revokes them.",
                            sharing.chooser(user, project.id())),
                    PageParts.card(
                            "Delete the project",
                            "It disappears for everyone, but nothing is removed: an owner can restore it from the list of projects.",
                            new Div(PageParts.button("Delete the project", () -> delete(user, project)))));
        }
    }

    private void list(User user, Project project) {
        var table = new ListTable("Members", "Username", "Role", "Actions");
        for (Members.Member member : members.list(user, project.id())) {
            boolean self = member.username().equals(user.username());
            Div role = PageParts.div("row", PageParts.tag(member.role().label(), PageParts.Tone.PLAIN));
            if (member.disabled()) {
                role.add(PageParts.tag("Account disabled", PageParts.Tone.BAD));
            }
            table.addRow(
                    new Span(member.username() + (self ? " (you)" : "")),
                    role,
                    PageParts.div(
                            "row-actions",
                            PageParts.forOwners(PageParts.rowButton(
                                    "Change role", "of " + member.username(), () -> changeRole(user, project, member))),
                            self
                                    ? PageParts.rowButton("Leave", "the project", () -> leave(user, project))
                                    : PageParts.forOwners(PageParts.rowButton(
                                            "Remove", member.username(), () -> remove(user, project, member)))));
        }
        listing.removeAll();
        listing.add(table);
    }

    private void addMember(User user, Project project) {
        var username = new TextField("Username");
        var role = new RoleSelect(MemberRole.EDITOR);
        Prompt.open(
                "Add a member",
                "For someone who has an account on this server. Anyone else needs an invitation.",
                "Add",
                () -> put(user, project, TextChecks.name("username", username.getValue()), role.getValue()),
                username,
                role);
    }

    private void changeRole(User user, Project project, Members.Member member) {
        var role = new RoleSelect(member.role());
        Prompt.open(
                "The role of " + member.username(),
                "It applies at once.",
                "Save",
                () -> put(user, project, member.username(), role.getValue()),
                role);
    }

    private void put(User user, Project project, String username, MemberRole role) {
        if (members.put(user, project.id(), username, role).username().equals(user.username())) {
            UI.getCurrent().getPage().reload();
        } else {
            list(user, project);
        }
    }

    private void remove(User user, Project project, Members.Member member) {
        Prompt.open(
                "Remove " + member.username() + "?",
                "They lose access at once. What they have made stays.",
                "Remove",
                () -> {
                    members.remove(user, project.id(), member.username());
                    list(user, project);
                });
    }

    private void leave(User user, Project project) {
        Prompt.open("Leave the project?", "What you have made stays. An owner can add you again.", "Leave", () -> {
            members.remove(user, project.id(), user.username());
            UI.getCurrent().navigate(Links.PROJECTS);
        });
    }

    private void delete(User user, Project project) {
        Prompt.open(
                "Delete " + Words.quote(project.name()) + "?",
                "Its members lose access, and its links stop working, until an owner restores it.",
                "Delete",
                () -> {
                    projects.delete(user, project.id());
                    UI.getCurrent().navigate(Links.PROJECTS);
                });
    }
}
