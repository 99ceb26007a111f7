package org.leadline.frontend.team;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.OneTimeSecret;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.projects.Invitations;
import org.leadline.service.projects.MemberRole;
import org.leadline.service.support.TextChecks;

/** Creates and revokes a project's invitations. */
final class InvitationList extends Div {
    private final Invitations invitations;
    private final User user;
    private final long projectId;
    private final OneTimeSecret link = new OneTimeSecret();
    private final Div listing = new Div();

    InvitationList(Invitations invitations, User user, long projectId) {
        this.invitations = invitations;
        this.user = user;
        this.projectId = projectId;
        addClassName("stack");
        add(link, listing, new Div(PageParts.primaryButton("Invite someone", this::invite)));
        list();
    }

    private void invite() {
        var name = new TextField("Who it is for");
        var role = new RoleSelect(MemberRole.VIEWER);
        var days = new DaysField(Invitations.USUAL_DAYS, "");
        Prompt.open(
                "Invite someone",
                "Leadline sends no email: pass the link on yourself. It works once, for whoever has it.",
                "Create the link",
                () -> {
                    Invitations.IssuedInvitation issued = invitations.create(
                            user,
                            projectId,
                            name.getValue(),
                            role.getValue(),
                            TextChecks.required("days", days.days()));
                    link.showLink(
                            "the link for " + Words.quote(issued.invitation().name()), issued.path());
                    list();
                },
                name,
                role,
                days);
    }

    private void list() {
        List<Invitations.Invitation> open = invitations.list(user, projectId);
        var table = new ListTable("Invitations", "For", "Role", "Invited by", "Expires", "Actions");
        for (Invitations.Invitation invitation : open) {
            table.addRow(
                    new Span(invitation.name()),
                    PageParts.tag(invitation.role().label(), PageParts.Tone.PLAIN),
                    Moment.by(invitation.author(), invitation.createdAt()),
                    PageParts.styled(new Moment(invitation.expiresAt()), "hint"),
                    PageParts.div("row-actions", PageParts.rowButton("Revoke", invitation.name(), () -> {
                        invitations.revoke(user, invitation.id());
                        link.removeAll();
                        list();
                    })));
        }
        listing.removeAll();
        listing.add(open.isEmpty() ? new Paragraph("No invitation is open.") : table);
    }
}
