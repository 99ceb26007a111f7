package org.leadline.frontend.data;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;

/** A project's data sets. */
@Route(value = "projects/:project/data", layout = MainLayout.class)
@PermitAll
public final class DataSetsView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;

    @Inject
    public DataSetsView(CurrentUser currentUser, Library library) {
        this.currentUser = currentUser;
        this.library = library;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        show(currentUser.get(), Links.id(event, "project"), Query.of(event).is("show", "archive"));
    }

    private void show(User user, long project, boolean archived) {
        List<LibraryItem> items = library.list(user, project, ItemKind.DATA_SET, "", archived);
        start("Data sets");
        add(PageParts.header(
                archived ? "Archived data sets" : "Data sets",
                "The real catches, indices and samples of your fishery. Models are conditioned on them, and procedures give advice from them. Each upload is kept as a version.",
                PageParts.linkButton(
                        archived ? "Back to the data sets" : "Show the archive",
                        DataLinks.dataSets(project) + (archived ? "" : "?show=archive")),
                PageParts.primaryLink("New data set", DataLinks.upload(project))));
        if (items.isEmpty()) {
            add(
                    archived
                            ? PageParts.emptyState(
                                    "The archive is empty", "What you archive waits here until you restore it.")
                            : PageParts.emptyState(
                                    "No data sets yet",
                                    "Press New data set, and upload a CSV file or an xlsx workbook with years, catches and indices."));
            return;
        }
        var table = new ListTable("Data sets", "Name", "Version", "Saved by", "Actions");
        for (LibraryItem item : items) {
            table.addRow(
                    new Div(
                            PageParts.styled(
                                    new Anchor(Links.item(project, ItemKind.DATA_SET, item.id()), item.name()), "name"),
                            PageParts.styled(PageParts.hint(item.description()), "one-line")),
                    PageParts.tag("Version " + item.version(), Tone.PLAIN),
                    Moment.by(item.updatedBy(), item.updatedAt()),
                    PageParts.forEditors(PageParts.div(
                            "row-actions", PageParts.rowButton(archived ? "Restore" : "Archive", item.name(), () -> {
                                library.setArchived(user, item.id(), !archived);
                                Feedback.done(Words.quote(item.name())
                                        + (archived
                                                ? " is in use again."
                                                : " is in the archive. What was made from it is unchanged."));
                                show(user, project, archived);
                            }))));
        }
        add(table);
    }
}
