package org.leadline.frontend.projects;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import org.leadline.frontend.archive.ArchiveActions;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.archive.ProjectArchives;
import org.leadline.service.examples.ExampleProjects;
import org.leadline.service.projects.Project;
import org.leadline.service.projects.Projects;

/** Lists the projects, and the examples that can become one. */
@Route(value = "projects", layout = MainLayout.class)
@PermitAll
public final class ProjectsView extends TitledPage {
    private final CurrentUser currentUser;
    private final Projects projects;
    private final ExampleProjects examples;
    private final ProjectArchives archives;

    @Inject
    public ProjectsView(
            CurrentUser currentUser, Projects projects, ExampleProjects examples, ProjectArchives archives) {
        this.currentUser = currentUser;
        this.projects = projects;
        this.examples = examples;
        this.archives = archives;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        start("Projects");
        add(PageParts.header(
                "Projects",
                "A project holds the work on one fishery or question. Open one, start your own, or load an example.",
                ArchiveActions.importButton(archives, user),
                PageParts.primaryButton(
                        "New project",
                        () -> ProjectPrompt.open(
                                "New project",
                                "Create",
                                "",
                                "",
                                (name, description) -> open(projects.create(user, name, description))))));
        List<Project> all = projects.list(user);
        add(
                all.isEmpty()
                        ? PageParts.emptyState(
                                "No projects yet",
                                "Load an example below to see a whole evaluation at work, or ask a project's owner to add you.")
                        : PageParts.div(
                                "cards", all.stream().map(ProjectsView::card).toArray(Component[]::new)));
        add(new H2("Examples"));
        add(PageParts.div(
                "cards",
                examples.list().stream().map(example -> card(user, example)).toArray(Component[]::new)));
        showDeleted(user);
    }

    private void showDeleted(User user) {
        List<Project> deleted = projects.deleted(user);
        var table = new ListTable("Deleted projects", "Name", "Created by", "Actions");
        for (Project project : deleted) {
            table.addRow(
                    new Span(project.name()),
                    Moment.by(project.author(), project.createdAt()),
                    PageParts.div(
                            "row-actions",
                            PageParts.rowButton(
                                    "Restore", project.name(), () -> open(projects.restore(user, project.id())))));
        }
        if (!deleted.isEmpty()) {
            add(new H2("Deleted projects"), table);
        }
    }

    private static Component card(Project project) {
        return PageParts.styled(
                new Div(
                        new H2(new Anchor(Links.project(project.id()), project.name())),
                        PageParts.styled(PageParts.hint(project.description()), "blurb"),
                        PageParts.div(
                                "row",
                                PageParts.tag(project.role().label(), PageParts.Tone.PLAIN),
                                Moment.by(project.author(), project.createdAt()))),
                "card",
                "linked");
    }

    private Component card(User user, ExampleProjects.Example example) {
        Button load = PageParts.button("Load as a project", () -> open(examples.load(user, example.key())));
        load.setAriaLabel("Load " + example.name());
        return PageParts.div(
                "card",
                new H3(example.name()),
                PageParts.styled(PageParts.hint(example.description()), "blurb"),
                new Div(load));
    }

    private static void open(Project project) {
        UI.getCurrent().navigate(Links.project(project.id()));
    }
}
