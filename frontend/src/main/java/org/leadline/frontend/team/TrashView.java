package org.leadline.frontend.team;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.Tunings;

/** What was deleted or archived in a project, ready to be restored. */
@Route(value = "projects/:project/team/trash", layout = MainLayout.class)
@PermitAll
public final class TrashView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final Runs runs;
    private final Tunings tunings;

    private record Thing(String name, String what, String href, Runnable restore) {}

    @Inject
    TrashView(CurrentUser currentUser, Library library, Runs runs, Tunings tunings) {
        this.currentUser = currentUser;
        this.library = library;
        this.runs = runs;
        this.tunings = tunings;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(currentUser.get(), Links.id(event, "project"));
    }

    private void show(User user, long project) {
        List<Thing> things = things(user, project);
        var table = new ListTable("Trash", "Name", "What it is", "Actions");
        for (Thing thing : things) {
            table.addRow(
                    PageParts.styled(new Anchor(thing.href(), thing.name()), "name"),
                    new Span(thing.what()),
                    PageParts.div(
                            "row-actions", PageParts.forEditors(PageParts.rowButton("Restore", thing.name(), () -> {
                                thing.restore().run();
                                Feedback.done(Words.quote(thing.name()) + " is in use again.");
                                show(user, project);
                            }))));
        }
        start("Trash");
        add(TeamTabs.TRASH.shown(project));
        add(
                PageParts.header(
                        "Trash",
                        "Deleted runs and tunings, and archived items. They are kept for good, and whatever used them still works."),
                things.isEmpty()
                        ? PageParts.emptyState(
                                "The trash is empty", "What you delete or archive waits here until you restore it.")
                        : table);
    }

    private List<Thing> things(User user, long project) {
        List<Thing> things = new ArrayList<>();
        for (Run run : runs.list(user, project, true)) {
            things.add(new Thing(
                    run.name(),
                    "Run " + run.number(),
                    Links.run(project, run.id()),
                    () -> runs.setDeleted(user, run.id(), false)));
        }
        for (TuningEntry tuning : tunings.list(user, project, true)) {
            things.add(new Thing(
                    tuning.name(),
                    "Tuning " + tuning.number(),
                    Links.tuning(project, tuning.id()),
                    () -> tunings.setDeleted(user, tuning.id(), false)));
        }
        for (ItemKind kind : ItemKind.values()) {
            for (LibraryItem item : library.list(user, project, kind, "", true)) {
                things.add(new Thing(
                        item.name(),
                        "Archived " + kind.label(),
                        Links.item(project, kind, item.id()),
                        () -> library.setArchived(user, item.id(), false)));
            }
        }
        return things;
    }
}
