package org.leadline.frontend.data;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Prompt;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.LibraryVersion;
import org.leadline.service.support.RefusedException;

/** One version of a data set, and the list of all its versions. */
@Route(value = "projects/:project/data/:item(\\d+)", layout = MainLayout.class)
@PermitAll
public final class DataSetView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final DataSets dataSets;

    @Inject
    public DataSetView(CurrentUser currentUser, Library library, DataSets dataSets) {
        this.currentUser = currentUser;
        this.library = library;
        this.dataSets = dataSets;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long project = Links.id(event, "project");
        LibraryItem item = itemOf(library, user, project, Links.id(event, "item"));
        int number = Query.of(event).number("version", 1, item.version()).orElse(item.version());
        StoredData stored = dataSets.numbered(user, item.id(), number);
        String onThese = "?data=" + stored.version().id();
        start(stored.version().name());
        add(PageParts.header(
                stored.version().name(),
                stored.description().isBlank()
                        ? "Check that these are your data, then condition OMs on them, assess them or work out advice. Add each new year below, or upload a new version."
                        : stored.description(),
                PageParts.forEditors(PageParts.button("Rename", () -> rename(user, item))),
                PageParts.forEditors(
                        PageParts.linkButton("Upload a new version", DataLinks.upload(project) + "?of=" + item.id())),
                PageParts.forEditors(PageParts.linkButton("Condition OMs", Links.newConditioning(project) + onThese)),
                PageParts.linkButton("Assess", Links.assess(project) + onThese),
                PageParts.primaryLink("Work out advice", DataLinks.advice(project) + onThese)));
        if (number < item.version()) {
            add(PageParts.notice(
                    "This is version " + number + ". The latest is version " + item.version() + ".", Tone.CAUTION));
        }
        if (item.archived()) {
            add(PageParts.notice("This data set is in the archive.", Tone.INFO));
        }
        Section versions = versions(user, item, number);
        if (number > 1) {
            versions.add(
                    new H3("Changes from version " + (number - 1)),
                    DataChanges.between(
                            dataSets.numbered(user, item.id(), number - 1).data(), stored.data()));
        }
        add(DataCard.of("Version " + number + ".", stored.unit(), stored.data()));
        if (number == item.version() && !item.archived()) {
            add(PageParts.forEditors(new DataCorrections(
                            stored.data(),
                            (changed, note) ->
                                    open(item, dataSets.save(user, stored.with(stored.unit(), changed), note)))
                    .card()));
        }
        add(PageParts.styled(new Div(ValueTable.card(stored.data()), versions), "pair", "top"));
    }

    /** The data set with this id, which must be one of the project's. */
    static LibraryItem itemOf(Library library, User user, long project, long id) {
        LibraryItem item = library.get(user, id);
        if (item.projectId() != project || item.kind() != ItemKind.DATA_SET) {
            throw RefusedException.notFound("This project has no data set " + id + ".");
        }
        return item;
    }

    private Section versions(User user, LibraryItem item, int shown) {
        var table = new ListTable("All versions", "Version", "Saved by");
        for (LibraryVersion version : library.versions(user, item.id())) {
            var link = new Anchor(
                    DataLinks.version(item.projectId(), item.id(), version.number()), "Version " + version.number());
            if (version.number() == shown) {
                link.addClassName("name");
                link.getElement().setAttribute("aria-current", "true");
            }
            table.addRow(
                    new Div(link, PageParts.hint(version.note())), Moment.by(version.author(), version.createdAt()));
        }
        return PageParts.card(
                "Versions", "A version never changes, so advice can always be traced to its data.", table);
    }

    private void rename(User user, LibraryItem item) {
        var name = new TextField("Name");
        name.setValue(item.name());
        var description = new TextArea("Description");
        description.setValue(item.description());
        Prompt.open(
                "Rename the data set",
                "This saves the latest data as a new version.",
                "Save",
                () -> open(item, dataSets.rename(user, item.id(), name.getValue(), description.getValue())),
                name,
                description);
    }

    private static void open(LibraryItem item, StoredData saved) {
        UI.getCurrent()
                .navigate(
                        Links.item(item.projectId(), ItemKind.DATA_SET, item.id()),
                        QueryParameters.of(
                                "version", Integer.toString(saved.version().number())));
    }
}
