package org.leadline.frontend.runs;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;

/** All of a project's runs, with their progress. */
@Route(value = "projects/:project/runs", layout = MainLayout.class)
@PermitAll
public final class RunsView extends TitledPage {
    private final CurrentUser currentUser;
    private final RunTables tables;

    @Inject
    public RunsView(CurrentUser currentUser, RunTables tables) {
        this.currentUser = currentUser;
        this.tables = tables;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        long projectId = Links.id(event, "project");
        start("Runs");
        add(
                PageParts.header(
                        "Runs",
                        "Open a run to compare its procedures, even while it is under way. Extend it to make its figures more precise.",
                        PageParts.primaryLink("New run", Links.newRun(projectId))),
                tables.latest(currentUser.get(), projectId, Integer.MAX_VALUE));
    }
}
