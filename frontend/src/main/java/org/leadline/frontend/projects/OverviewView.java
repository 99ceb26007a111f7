package org.leadline.frontend.projects;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.runs.RunTables;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;
import org.leadline.service.tunings.TuningFilter;
import org.leadline.service.tunings.Tunings;

/** A project at a glance: what it holds, the run that it is ready for, and its latest runs. */
@Route(value = "projects/:project", layout = MainLayout.class)
@PermitAll
public final class OverviewView extends TitledPage {
    private static final int LATEST_RUNS = 5;

    private final CurrentUser currentUser;
    private final Projects projects;
    private final Library library;
    private final Tunings tunings;
    private final NextRunCards nextRun;
    private final RunTables runTables;

    @Inject
    OverviewView(
            CurrentUser currentUser,
            Projects projects,
            Library library,
            Tunings tunings,
            NextRunCards nextRun,
            RunTables runTables) {
        this.currentUser = currentUser;
        this.projects = projects;
        this.library = library;
        this.tunings = tunings;
        this.nextRun = nextRun;
        this.runTables = runTables;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        Project project = projects.get(user, Links.id(event, "project"));
        long id = project.id();
        start(project.name());
        add(PageParts.header(
                project.name(),
                project.description().isEmpty()
                        ? "Describe the fishery in operating models, add the procedures to test, then run them together."
                        : project.description(),
                PageParts.forEditors(PageParts.button("Rename", () -> rename(user, project)))));
        add(nextRun.of(user, id));
        Div shelves = PageParts.div(
                "cards",
                shelf(
                        count(user, id, ItemKind.OPERATING_MODEL),
                        "operating model",
                        Links.library(id, ItemKind.OPERATING_MODEL),
                        "An operating model (OM) is one account of how the stock, its fisheries and their data might behave."),
                shelf(
                        count(user, id, ItemKind.MODEL_SET),
                        "set",
                        Links.section(id, "sets"),
                        "A set weighs several OMs together, to cover what is uncertain about the stock."),
                shelf(
                        count(user, id, ItemKind.PROCEDURE),
                        "procedure",
                        Links.library(id, ItemKind.PROCEDURE),
                        "A management procedure (MP) turns the fishery's data into a catch limit, by a rule agreed in advance."),
                shelf(
                        tunings.list(user, id, TuningFilter.ALL).size(),
                        "tuning",
                        Links.tunings(id),
                        "A tuning brings procedures to the same objective, so that they can be compared fairly."));
        add(PageParts.styled(shelves, "filling"));
        add(new H2("Latest runs"), runTables.latest(user, id, LATEST_RUNS));
    }

    private int count(User user, long projectId, ItemKind kind) {
        return library.inUse(user, projectId, kind).size();
    }

    private static Component shelf(int count, String noun, String href, String meaning) {
        return PageParts.styled(
                new Div(new H2(new Anchor(href, Figures.count(count, noun))), PageParts.hint(meaning)),
                "card",
                "linked");
    }

    private void rename(User user, Project project) {
        ProjectPrompt.open("Rename the project", "Save", project.name(), project.description(), (name, description) -> {
            projects.rename(user, project.id(), name, description);
            UI.getCurrent().refreshCurrentRoute(false);
        });
    }
}
