package org.leadline.frontend.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.OneTimeSecret;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.team.GuestLinks;

/** Makes the button with which an owner shares a run's dashboard with people who have no account. */
@ApplicationScoped
public class Sharing {
    private static final int USUAL_DAYS = 90;

    private final GuestLinks links;
    private final Runs runs;

    Sharing(GuestLinks links, Runs runs) {
        this.runs = runs;
        this.links = links;
    }

    public Component button(User user, long runId) {
        return PageParts.forOwners(PageParts.button("Share", () -> open(user, runId)));
    }

    /** A choice of the project's runs, to share one or see its links. */
    Component chooser(User user, long projectId) {
        List<Run> all = runs.list(user, projectId);
        if (all.isEmpty()) {
            return new Paragraph("There is no run to share yet.");
        }
        var run = new Select<Run>();
        run.setLabel("Run");
        run.setWidth("min(28rem, 100%)");
        run.setItems(all);
        run.setItemLabelGenerator(one -> "Run " + one.number() + ": " + one.name());
        run.setValue(all.get(0));
        return PageParts.div(
                "row",
                run,
                PageParts.button("Share", () -> open(user, run.getValue().id())));
    }

    private void open(User user, long runId) {
        var secret = new OneTimeSecret();
        var listing = new Div();
        var name = new TextField("Who it is for");
        var days = new DaysField(USUAL_DAYS, "Leave it empty for a link that works until it is revoked.");
        var problems = new ProblemList();
        list(user, runId, listing, secret);
        Dialog dialog = Prompt.closable(
                "Share run " + runs.get(user, runId).number(),
                "40rem",
                PageParts.div(
                        "stack",
                        PageParts.hint(
                                "Whoever has the link can explore this run's dashboard without an account. They see no comments and nothing else of the project, and can change nothing."),
                        secret,
                        listing,
                        name,
                        days,
                        problems));
        dialog.getFooter()
                .add(PageParts.primaryButton(
                        "Create a link",
                        () -> problems.attempt("No link was made:", () -> {
                            GuestLinks.IssuedLink issued = links.create(user, runId, name.getValue(), days.days());
                            secret.showLink(
                                    "the link for " + Words.quote(issued.link().name()), issued.path());
                            name.clear();
                            list(user, runId, listing, secret);
                        })));
        dialog.open();
    }

    private void list(User user, long runId, Div listing, OneTimeSecret secret) {
        List<GuestLinks.GuestLink> working = links.list(user, runId);
        var table = new ListTable("Links", "For", "Expires", "Actions");
        for (GuestLinks.GuestLink link : working) {
            Instant expiry = link.expiresAt();
            table.addRow(
                    new Div(new Div(link.name()), Moment.by(link.author(), link.createdAt())),
                    expiry == null ? PageParts.hint("Never") : PageParts.styled(new Moment(expiry), "hint"),
                    PageParts.div("row-actions", PageParts.rowButton("Revoke", link.name(), () -> {
                        links.revoke(user, runId, link.id());
                        secret.removeAll();
                        list(user, runId, listing, secret);
                    })));
        }
        listing.removeAll();
        listing.add(table);
        listing.setVisible(!working.isEmpty());
    }
}
