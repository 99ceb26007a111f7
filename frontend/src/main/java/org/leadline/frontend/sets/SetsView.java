package org.leadline.frontend.sets;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelSet;
import org.leadline.service.library.ModelSets;

/** A project's sets of OMs. */
@PermitAll
@Route(value = "projects/:project/sets", layout = MainLayout.class)
@StyleSheet("context://editors/editors.css")
public final class SetsView extends TitledPage {
    private final User user;
    private final Library library;
    private final ModelSets sets;
    private final TextField search = PageParts.searchField("Search");
    private final Checkbox archive = new Checkbox("Show the archive");
    private final Div list = new Div();
    private long project;

    @Inject
    public SetsView(CurrentUser currentUser, Library library, ModelSets sets) {
        this.user = currentUser.get();
        this.library = library;
        this.sets = sets;
        search.setAriaLabel("Search");
        search.addValueChangeListener(change -> refresh());
        archive.addValueChangeListener(change -> refresh());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        project = Links.id(event, "project");
        refresh();
        start("Sets");
        add(
                PageParts.header(
                        "Sets",
                        "Weighted groups of operating models. A reference set spans the main uncertainties; a"
                                + " robustness set adds less likely cases.",
                        newLink()),
                PageParts.div("row", search, archive),
                list);
    }

    private Anchor newLink() {
        return PageParts.primaryLink("New set", Links.section(project, "sets/new"));
    }

    private void refresh() {
        List<LibraryItem> items =
                library.list(user, project, ItemKind.MODEL_SET, search.getValue(), archive.getValue());
        list.removeAll();
        if (items.isEmpty()) {
            list.add(emptyState());
            return;
        }
        ListTable table = new ListTable("Sets", "Name", "Operating models", "Version", "Last change", "");
        for (LibraryItem item : items) {
            table.addRow(
                    new Div(
                            new Anchor(Links.section(project, "sets/" + item.id()), item.name()),
                            PageParts.hint(item.description())),
                    new Span(contents(sets.get(user, item.id()))),
                    new Span("v" + item.version()),
                    Moment.by(item.updatedBy(), item.updatedAt()),
                    actions(item));
        }
        list.add(table);
    }

    private Div emptyState() {
        if (!search.getValue().isBlank()) {
            return PageParts.emptyState("No set matches", "Try fewer words.");
        }
        return archive.getValue()
                ? PageParts.emptyState("The archive is empty", "Sets that you archive are kept here.")
                : PageParts.emptyState(
                        "No sets yet",
                        "Cross factors of an operating model, say three values of natural mortality by three of steepness.",
                        newLink());
    }

    private static String contents(ModelSet set) {
        return set.members().stream()
                .collect(Collectors.groupingBy(member -> member.choice().role(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(role -> role.getValue() + " " + role.getKey().key())
                .collect(Collectors.joining(", "));
    }

    private Div actions(LibraryItem item) {
        return PageParts.forEditors(PageParts.div(
                "actions",
                PageParts.rowButton("Duplicate", item.name(), () -> {
                    Feedback.done("Made " + library.duplicate(user, item.id()).name() + ".");
                    refresh();
                }),
                PageParts.rowButton(item.archived() ? "Restore" : "Archive", item.name(), () -> {
                    library.setArchived(user, item.id(), !item.archived());
                    Feedback.done((item.archived() ? "Restored " : "Archived ") + item.name() + ".");
                    refresh();
                })));
    }
}
