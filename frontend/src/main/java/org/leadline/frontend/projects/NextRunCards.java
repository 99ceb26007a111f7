package org.leadline.frontend.projects;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.runs.RunStarter;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSuggestions;

/** Describes the run that a project suggests, and starts it with one press. */
@ApplicationScoped
class NextRunCards {
    private final RunSuggestions suggestions;
    private final RunStarter starter;
    private final Library library;
    private final ProcedureColours colours;

    NextRunCards(RunSuggestions suggestions, RunStarter starter, Library library, ProcedureColours colours) {
        this.suggestions = suggestions;
        this.starter = starter;
        this.library = library;
        this.colours = colours;
    }

    Component of(User user, long projectId) {
        RunRequest request = suggestions.forProject(user, projectId);
        int models = starter.modelNames(user, request).size();
        if (models == 0 || request.procedureVersionIds().isEmpty()) {
            return nextStep(user, projectId);
        }
        Map<Long, Colour> colour = colours.ofProject(user, projectId);
        Div procedures = PageParts.div("legend-row");
        for (long versionId : request.procedureVersionIds()) {
            LibraryVersion procedure = library.version(user, versionId);
            procedures.add(
                    colour.getOrDefault(procedure.itemId(), Colour.NEUTRAL).label(procedure.name()));
        }
        int leftOut = library.inUse(user, projectId, ItemKind.PROCEDURE).size()
                - request.procedureVersionIds().size();
        if (leftOut > 0) {
            procedures.add(
                    PageParts.hint("This leaves out " + Figures.count(leftOut, "procedure") + " in the library."));
        }
        var problems = new ProblemList();
        Section card = PageParts.card("Ready to run", "");
        card.addClassName("next-run");
        card.add(
                new Paragraph(
                        "Test " + Figures.count(request.procedureVersionIds().size(), "procedure") + " on "
                                + Figures.count(models, "operating model") + ", with "
                                + Figures.count(request.simulations(), "simulation") + " of "
                                + Figures.count(request.projectionYears(), "year")
                                + " each. The comparison fills in as you watch."),
                procedures,
                problems,
                PageParts.div(
                        "actions",
                        starter.button(user, projectId, () -> request, problems),
                        PageParts.linkButton("Change the settings", Links.newRun(projectId))));
        return card;
    }

    private Component nextStep(User user, long projectId) {
        for (ItemKind kind : List.of(ItemKind.OPERATING_MODEL, ItemKind.PROCEDURE)) {
            if (library.inUse(user, projectId, kind).isEmpty()) {
                String what = kind == ItemKind.PROCEDURE ? "a procedure" : "an operating model";
                Anchor fit = PageParts.linkButton("Fit one to your data", Links.newConditioning(projectId));
                fit.setVisible(kind == ItemKind.OPERATING_MODEL);
                return PageParts.emptyState(
                        "Next, add " + what,
                        "A run needs at least one operating model and one procedure. Fill in a form, or upload a file.",
                        PageParts.forEditors(PageParts.primaryLink("Add " + what, Links.library(projectId, kind))),
                        PageParts.forEditors(fit));
            }
        }
        return PageParts.emptyState(
                "Next, set up a run",
                "Choose the operating models and the procedures to test on them.",
                PageParts.primaryLink("New run", Links.newRun(projectId)));
    }
}
