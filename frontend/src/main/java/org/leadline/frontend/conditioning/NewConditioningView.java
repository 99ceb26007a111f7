package org.leadline.frontend.conditioning;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.conditionings.Conditioning;
import org.leadline.service.conditionings.ConditioningRequest;
import org.leadline.service.conditionings.ConditioningSubmissions;
import org.leadline.service.conditionings.Conditionings;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.projects.Access;
import org.leadline.service.support.RefusedException;

/** The form that starts a conditioning. In the address, {@code data} is a version of a data set, and {@code from} a conditioning to copy. */
@Route(value = "projects/:project/conditionings/new", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://editors/editors.css")
@StyleSheet("context://leadline/conditioning.css")
public final class NewConditioningView extends TitledPage {
    private static final int LARGEST_ID = 999_999_999;

    private final CurrentUser currentUser;
    private final Access access;
    private final Library library;
    private final Conditionings conditionings;
    private final ConditioningSubmissions submissions;

    @Inject
    NewConditioningView(
            CurrentUser currentUser,
            Access access,
            Library library,
            Conditionings conditionings,
            ConditioningSubmissions submissions) {
        this.currentUser = currentUser;
        this.access = access;
        this.library = library;
        this.conditionings = conditionings;
        this.submissions = submissions;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        access.requireWrite(user, projectId);
        List<LibraryItem> dataSets = library.inUse(user, projectId, ItemKind.DATA_SET);
        start("New conditioning");
        add(PageParts.header(
                "New conditioning",
                "Choose the data, describe the stock, and press Fit. You see how well the model fits before it"
                        + " becomes an operating model."));
        if (dataSets.isEmpty()) {
            add(PageParts.emptyState(
                    "First, bring your data",
                    "Upload a table with a row for each year, its catch and an index of abundance.",
                    PageParts.primaryLink("Add a data set", DataLinks.upload(projectId))));
            return;
        }
        var form = new ConditioningForm(
                dataSets,
                library.inUse(user, projectId, ItemKind.OPERATING_MODEL),
                item -> library.version(user, item.versionId()).definition());
        Query query = Query.of(event);
        query.number("data", 1, LARGEST_ID)
                .ifPresent(version ->
                        form.chooseData(library.version(user, version).itemId()));
        query.number("from", 1, LARGEST_ID).ifPresent(id -> {
            Conditioning earlier = conditionings.get(user, id);
            if (earlier.projectId() != projectId) {
                throw RefusedException.notFound("This project has no conditioning " + id + ".");
            }
            form.copy(earlier, conditionings.request(user, id));
        });
        var problems = new ProblemList();
        Runnable fit = () -> problems.attempt("This cannot be fitted yet:", () -> {
            ConditioningRequest request = form.request();
            long id = submissions.submit(user, projectId, request).id();
            UI.getCurrent().navigate(Links.conditioning(projectId, id));
        });
        add(
                form,
                PageParts.div(
                        "run-bar",
                        problems,
                        PageParts.div("actions", PageParts.primaryButton("Fit", fit), form.size())));
    }
}
