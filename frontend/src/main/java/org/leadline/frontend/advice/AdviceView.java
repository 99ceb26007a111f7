package org.leadline.frontend.advice;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.Objects;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.data.OfferedVersion;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.advice.Adoptions;
import org.leadline.service.advice.AdviceRequest;
import org.leadline.service.advice.Advising;
import org.leadline.service.advice.Proposal;
import org.leadline.service.advice.Proposals;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;

/** Applies MPs to a data set side by side, and lists the advice that was adopted. The address holds every choice. */
@Route(value = "projects/:project/advice", layout = MainLayout.class)
@PermitAll
public final class AdviceView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final Advising advising;
    private final Adoptions adoptions;
    private final ProcedureColours colours;
    private final Background background;

    @Inject
    public AdviceView(
            CurrentUser currentUser,
            Library library,
            Advising advising,
            Adoptions adoptions,
            ProcedureColours colours,
            Background background) {
        this.currentUser = currentUser;
        this.library = library;
        this.advising = advising;
        this.adoptions = adoptions;
        this.colours = colours;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long project = Links.id(event, "project");
        var form = new AdviceForm(library, user, project, Query.of(event));
        var record = new Div(AdoptedCard.of(project, adoptions.list(user, project)));
        start("Advice");
        add(PageParts.header(
                "Advice",
                "Apply procedures to your real data, follow each step from the data to the TAC, and record the advice that is adopted.",
                PageParts.linkButton("Check for exceptional circumstances", DataLinks.circumstances(project))));
        if (!form.hasData()) {
            add(PageParts.emptyState(
                    "No data to advise on",
                    "Upload your fishery's catches and indices first.",
                    PageParts.primaryLink("New data set", DataLinks.upload(project))));
        } else if (!form.hasProcedures()) {
            add(PageParts.emptyState(
                    "No procedures to apply",
                    "Add a management procedure, then come back.",
                    PageParts.primaryLink("Go to the procedures", Links.library(project, ItemKind.PROCEDURE))));
        } else {
            add(form, answers(user, project, form, () -> {
                record.removeAll();
                record.add(AdoptedCard.of(project, adoptions.list(user, project)));
            }));
        }
        add(record);
    }

    private Div answers(User user, long project, AdviceForm form, Runnable adopted) {
        return form.answers(
                background,
                "Working out the advice",
                "No advice can be given:",
                question -> advising.compare(user, project, question.request(), question.procedures()),
                (question, proposals) -> {
                    form.showDefaults(proposals);
                    return ProposalCards.of(
                            proposals,
                            colours.ofProject(user, project),
                            proposal -> adopt(user, project, question.request(), proposals, proposal, adopted));
                });
    }

    private void adopt(
            User user, long project, AdviceRequest request, Proposals all, Proposal proposal, Runnable adopted) {
        boolean replaces = adoptions.list(user, project).stream().anyMatch(other -> other.year() == all.year());
        var note = new TextField("Note");
        note.setHelperText("Such as the meeting that decided it.");
        Prompt.open(
                "Adopt the advice for " + all.year(),
                "This records "
                        + ProposalCards.inWords(
                                Objects.requireNonNull(proposal.advice()),
                                all.data().unit())
                        + ", from " + OfferedVersion.of(proposal.procedure()).label() + " on "
                        + OfferedVersion.of(all.data().version()).label() + ". The record cannot be changed"
                        + (replaces ? ", and supersedes the earlier one for this year." : "."),
                "Record as adopted",
                () -> {
                    advising.adopt(user, project, request, proposal.procedure().id(), note.getValue());
                    Feedback.done("The advice for " + all.year() + " is recorded at the foot of this page.");
                    adopted.run();
                },
                note);
    }
}
