package org.leadline.frontend.editor;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leadline.formats.text.Json;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.history.Versions;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.VersionSummary;
import org.leadline.service.support.RefusedException;

/** The versions of an OM or an MP, and what changed between any two. The address holds which two. */
@Route(value = "projects/:project/oms/:item/history", layout = MainLayout.class)
@RouteAlias(value = "projects/:project/mps/:item/history", layout = MainLayout.class)
@PermitAll
public final class VersionsView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final Versions versions;

    @Inject
    VersionsView(CurrentUser currentUser, Library library, Versions versions) {
        this.currentUser = currentUser;
        this.library = library;
        this.versions = versions;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        LibraryItem item = library.get(user, Links.id(event, "item"));
        if (item.projectId() != Links.id(event, "project")) {
            throw RefusedException.notFound(item.kind().label(), item.id());
        }
        int to = Query.of(event).number("to", 1, item.version()).orElse(item.version());
        int from = Query.of(event).number("from", 1, item.version()).orElse(Math.max(1, to - 1));
        start("History of " + item.name());
        add(
                PageParts.header(
                        "History of " + item.name(),
                        "Every version that was saved. Restoring one saves it again as the latest, so nothing is lost and runs keep theirs.",
                        PageParts.linkButton("Open the latest", Links.item(item.projectId(), item.kind(), item.id()))),
                item.version() == 1
                        ? PageParts.card(
                                "Changes",
                                "There is one version so far. Once there is another, their differences show here.")
                        : PageParts.card(
                                "Changes",
                                "",
                                PageParts.div(
                                        "row",
                                        choice("From", item, from, number -> open(item, number, to)),
                                        choice("To", item, to, number -> open(item, from, number))),
                                new DifferenceTable(
                                        "Changes",
                                        "Version " + from,
                                        "Version " + to,
                                        versions.differences(user, item.id(), from, to))),
                table(user, item));
    }

    private static Component choice(String label, LibraryItem item, int chosen, Consumer<Integer> choose) {
        var select = new Select<Integer>();
        select.setLabel(label);
        select.setItems(IntStream.rangeClosed(1, item.version()).boxed().toList());
        select.setItemLabelGenerator(number -> "Version " + number);
        select.setValue(chosen);
        select.addValueChangeListener(change -> choose.accept(change.getValue()));
        return select;
    }

    private Component table(User user, LibraryItem item) {
        var table = new ListTable("Versions", "Version", "Saved by", "Actions");
        for (VersionSummary version : library.summaries(user, item.id())) {
            int number = version.number();
            String subject = "version " + number;
            Anchor download = PageParts.download(
                    "Download",
                    "version-" + number + ".json",
                    "application/json",
                    () -> Json.pretty(library.version(user, item.id(), number).definition()));
            download.setAriaLabel("Download " + subject);
            Div actions = PageParts.div("row-actions", PageParts.styled(download, "row-link"));
            if (number > 1) {
                actions.addComponentAsFirst(
                        PageParts.rowButton("Changes", "of " + subject, () -> open(item, number - 1, number)));
            }
            if (number < item.version()) {
                actions.addComponentAsFirst(PageParts.forEditors(
                        PageParts.rowButton("Restore", subject, () -> restore(user, item, number))));
            }
            table.addRow(
                    new Div(
                            PageParts.styled(new Span("Version " + number + ": " + version.name()), "name"),
                            PageParts.hint(version.note())),
                    Moment.by(version.author(), version.createdAt()),
                    actions);
        }
        return table;
    }

    private void restore(User user, LibraryItem item, int number) {
        int restored = versions.restore(user, item.id(), number).number();
        Feedback.done("Version " + restored + ", the latest, is the same as version " + number + ".");
        open(item, item.version(), restored);
    }

    private static void open(LibraryItem item, int from, int to) {
        UI.getCurrent()
                .navigate(
                        Links.history(item.projectId(), item.kind(), item.id()),
                        QueryParameters.fromString("from=" + from + "&to=" + to));
    }
}
