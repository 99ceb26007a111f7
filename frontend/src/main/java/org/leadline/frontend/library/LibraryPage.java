package org.leadline.frontend.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.frontend.tuning.TunedMarks;
import org.leadline.service.accounts.User;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;

/** Lists, searches and adds a project's OMs or MPs. The address holds the search, and whether the archive is shown. */
abstract class LibraryPage extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final ProcedureColours colours;
    private final TunedMarks tuned;
    private final ItemKind kind;
    private final String title;
    private final String purpose;
    private final TextField search = PageParts.searchField("Search names and descriptions");
    private final Checkbox archive = new Checkbox("Show the archive");
    private final Div listing = new Div();
    private long projectId = -1;

    LibraryPage(
            CurrentUser currentUser,
            Library library,
            ProcedureColours colours,
            TunedMarks tuned,
            ItemKind kind,
            String title,
            String purpose) {
        this.currentUser = currentUser;
        this.library = library;
        this.colours = colours;
        this.tuned = tuned;
        this.kind = kind;
        this.title = title;
        this.purpose = purpose;
        search.setAriaLabel("Search");
        search.setWidth("20rem");
        search.addValueChangeListener(change -> filterChanged(change.isFromClient()));
        archive.addValueChangeListener(change -> filterChanged(change.isFromClient()));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long entered = Links.id(event, "project");
        if (entered != projectId) {
            projectId = entered;
            start(title);
            var upload = new DefinitionUpload(library, user, projectId, kind, () -> list(user));
            Anchor importing =
                    PageParts.forEditors(PageParts.linkButton("Import", Links.library(projectId, kind) + "/import"));
            importing.setTitle("From Stock Synthesis, FLR, SAM, ASAP, BAM or openMSE");
            importing.setVisible(kind == ItemKind.OPERATING_MODEL);

            add(
                    PageParts.header(
                            title,
                            purpose,
                            PageParts.forEditors(importing),
                            upload.button(),
                            PageParts.primaryLink("New " + kind.label(), Links.library(projectId, kind) + "/new")),
                    upload,
                    PageParts.div("row", search, archive),
                    listing);
        }
        Query query = Query.of(event);
        search.setValue(query.text("search").orElse(""));
        archive.setValue(query.is("show", "archive"));
        list(user);
    }

    private void filterChanged(boolean byUser) {
        if (byUser) {
            Map<String, String> query = new LinkedHashMap<>();
            if (!search.isEmpty()) {
                query.put("search", search.getValue());
            }
            if (archive.getValue()) {
                query.put("show", "archive");
            }
            UI.getCurrent().navigate(Links.library(projectId, kind), QueryParameters.simple(query));
        }
    }

    private void list(User user) {
        List<LibraryItem> items = library.list(user, projectId, kind, search.getValue(), archive.getValue());
        listing.removeAll();
        if (items.isEmpty()) {
            listing.add(nothingFound());
            return;
        }
        Map<Long, Colour> colour = kind == ItemKind.PROCEDURE ? colours.ofProject(user, projectId) : Map.of();
        LongFunction<List<Component>> marks = tuned.inProject(user, projectId);
        var table = new ListTable(title, "Name", "Version", "Saved by", "Actions");
        for (LibraryItem item : items) {
            table.addRow(
                    name(user, item, colour.get(item.id()), marks.apply(item.versionId())),
                    PageParts.tag("Version " + item.version(), Tone.PLAIN),
                    Moment.by(item.updatedBy(), item.updatedAt()),
                    actions(user, item));
        }
        listing.add(table);
    }

    private Component name(User user, LibraryItem item, @Nullable Colour colour, List<Component> marks) {
        var link = new Anchor(
                Links.item(projectId, kind, item.id()),
                colour == null ? new Span(item.name()) : colour.label(item.name()));
        Div line = PageParts.div("row", PageParts.styled(link, "name"));
        if (kind == ItemKind.PROCEDURE && library.usesTruth(user, item.versionId())) {
            line.add(PageParts.truthTag());
        }
        line.add(marks);
        return new Div(line, PageParts.styled(PageParts.hint(item.description()), "one-line"));
    }

    private Component actions(User user, LibraryItem item) {
        Button duplicate = PageParts.rowButton("Duplicate", item.name(), () -> {
            Feedback.done(
                    "Added " + Words.quote(library.duplicate(user, item.id()).name()) + ".");
            list(user);
        });
        Button move = PageParts.rowButton(item.archived() ? "Restore" : "Archive", item.name(), () -> {
            library.setArchived(user, item.id(), !item.archived());
            Feedback.done(Words.quote(item.name())
                    + (item.archived()
                            ? " is in use again."
                            : " is in the archive. Sets and runs that use it are unchanged."));
            list(user);
        });
        Div actions = PageParts.div("row-actions", duplicate, move);
        if (kind == ItemKind.PROCEDURE && !item.archived()) {
            actions.addComponentAsFirst(PageParts.rowButton(
                    "Tune",
                    item.name(),
                    () -> UI.getCurrent()
                            .navigate(Links.newTuning(projectId), QueryParameters.of("mp", Long.toString(item.id())))));
        }
        return PageParts.forEditors(actions);
    }

    private Component nothingFound() {
        if (!search.getValue().isBlank()) {
            return PageParts.emptyState(
                    "Nothing matches", "Try fewer words" + (archive.getValue() ? "." : ", or look in the archive."));
        }
        return archive.getValue()
                ? PageParts.emptyState("The archive is empty", "What you archive waits here until you restore it.")
                : PageParts.emptyState(
                        "No " + kind.label() + "s yet",
                        "Press New " + kind.label() + " to fill in a form, or upload JSON files."
                                + (kind == ItemKind.OPERATING_MODEL
                                        ? " Import takes the files of Stock Synthesis, FLR, SAM, ASAP, BAM and openMSE."
                                        : " The catalogue has ready-made ones."));
    }
}
