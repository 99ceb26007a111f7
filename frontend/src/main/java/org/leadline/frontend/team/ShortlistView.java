package org.leadline.frontend.team;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.runs.RunStarter;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.runs.RunRequest;
import org.leadline.service.runs.RunSuggestions;
import org.leadline.service.support.RefusedException;
import org.leadline.service.team.Shortlist;

/** The MPs that the team has put forward, and a run of just those. */
@Route(value = "projects/:project/team/shortlist", layout = MainLayout.class)
@PermitAll
public final class ShortlistView extends TitledPage {
    private final CurrentUser currentUser;
    private final Shortlist shortlist;
    private final Library library;
    private final RunSuggestions suggestions;
    private final RunStarter starter;
    private final ProcedureColours colours;

    @Inject
    ShortlistView(
            CurrentUser currentUser,
            Shortlist shortlist,
            Library library,
            RunSuggestions suggestions,
            RunStarter starter,
            ProcedureColours colours) {
        this.currentUser = currentUser;
        this.shortlist = shortlist;
        this.library = library;
        this.suggestions = suggestions;
        this.starter = starter;
        this.colours = colours;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(currentUser.get(), Links.id(event, "project"));
    }

    private void show(User user, long project) {
        List<Shortlist.Candidate> candidates = shortlist.list(user, project);
        start("Shortlist");
        add(TeamTabs.SHORTLIST.shown(project));
        add(PageParts.header(
                "Shortlist",
                "The candidate procedures, and why. Each stays at the version that was put forward, whatever is saved later.",
                PageParts.forEditors(PageParts.primaryButton("Add a candidate", () -> choose(user, project)))));
        if (candidates.isEmpty()) {
            add(PageParts.emptyState(
                    "No candidates yet",
                    "Once runs and tunings have narrowed the field, an editor puts procedures forward here."));
            return;
        }
        Map<Long, Colour> colour = colours.ofProject(user, project);
        var table = new ListTable("Shortlist", "Procedure", "Version", "Put forward by", "Actions");
        for (Shortlist.Candidate candidate : candidates) {
            var name = new Anchor(
                    Links.history(project, ItemKind.PROCEDURE, candidate.itemId()) + "?to=" + candidate.version(),
                    colour.getOrDefault(candidate.itemId(), Colour.NEUTRAL).label(candidate.name()));
            table.addRow(
                    new Div(PageParts.styled(name, "name"), PageParts.hint(candidate.note())),
                    version(candidate),
                    Moment.by(candidate.author(), candidate.createdAt()),
                    actions(user, project, candidate));
        }
        add(table, PageParts.forEditors(runCard(user, project, candidates)));
    }

    private static Component version(Shortlist.Candidate candidate) {
        Div tags = PageParts.div("row", PageParts.tag("Version " + candidate.version(), PageParts.Tone.PLAIN));
        if (candidate.latestVersion() > candidate.version()) {
            tags.add(PageParts.tag("Version " + candidate.latestVersion() + " is the latest", PageParts.Tone.CAUTION));
        }
        if (candidate.archived()) {
            tags.add(PageParts.tag("Archived", PageParts.Tone.CAUTION));
        }
        return tags;
    }

    private Component actions(User user, long project, Shortlist.Candidate candidate) {
        Div actions = PageParts.div("row-actions", PageParts.rowButton("Remove", candidate.name(), () -> {
            shortlist.remove(user, project, candidate.itemId());
            show(user, project);
        }));
        if (candidate.latestVersion() > candidate.version()) {
            actions.addComponentAsFirst(PageParts.rowButton(
                    "Use version " + candidate.latestVersion(), "of " + candidate.name(), () -> {
                        shortlist.put(
                                user,
                                project,
                                library.version(user, candidate.itemId(), candidate.latestVersion())
                                        .id(),
                                candidate.note());
                        show(user, project);
                    }));
        }
        return PageParts.forEditors(actions);
    }

    private Component runCard(User user, long project, List<Shortlist.Candidate> candidates) {
        RunRequest usual = suggestions.forProject(user, project);
        RunRequest request = usual.with(
                usual.setVersionIds(),
                usual.operatingModels(),
                candidates.stream().map(Shortlist.Candidate::versionId).toList());
        var problems = new ProblemList();
        return PageParts.card(
                "Compare the candidates",
                "Runs these versions with the project's latest settings: "
                        + Figures.count(starter.modelNames(user, request).size(), "operating model") + ", "
                        + Figures.count(request.simulations(), "simulation") + " and "
                        + Figures.count(request.projectionYears(), "year") + ".",
                problems,
                new Div(starter.button(user, project, () -> request, problems)));
    }

    private void choose(User user, long project) {
        List<LibraryItem> procedures = library.inUse(user, project, ItemKind.PROCEDURE);
        if (procedures.isEmpty()) {
            throw RefusedException.conflict("The project has no procedure yet. Add one under Procedures.");
        }
        var procedure = new Select<LibraryItem>();
        procedure.setLabel("Procedure");
        procedure.setItems(procedures);
        procedure.setItemLabelGenerator(item -> item.name() + ", version " + item.version());
        procedure.setValue(procedures.get(0));
        var note = new TextArea("Why it is a candidate");
        Prompt.open(
                "Add a candidate",
                "One that is on the shortlist already gets this version and note.",
                "Add",
                () -> {
                    shortlist.put(user, project, procedure.getValue().versionId(), note.getValue());
                    show(user, project);
                },
                procedure,
                note);
    }
}
