package org.leadline.frontend.data;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.leadline.formats.table.DataSource;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.ProblemList;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.data.DataSets;
import org.leadline.service.data.StoredData;
import org.leadline.service.library.Library;
import org.leadline.service.projects.Access;

/** Takes files as a new data set or, with {@code ?of=ITEM}, as the next version of one. Only Save stores anything. */
@Route(value = "projects/:project/data/new", layout = MainLayout.class)
@PermitAll
public final class UploadView extends TitledPage {
    private final CurrentUser currentUser;
    private final Library library;
    private final Access access;
    private final DataSets dataSets;
    private final Background background;

    @Inject
    public UploadView(
            CurrentUser currentUser, Library library, Access access, DataSets dataSets, Background background) {
        this.currentUser = currentUser;
        this.library = library;
        this.access = access;
        this.dataSets = dataSets;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long project = Links.id(event, "project");
        access.requireWrite(user, project);
        StoredData base = DataLinks.id(Query.of(event), "of")
                .map(id -> DataSetView.itemOf(library, user, project, id))
                .map(item -> dataSets.version(user, item.versionId()))
                .orElse(null);
        String title = base == null
                ? "New data set"
                : "New version of " + base.version().name();
        var refusal = new ProblemList();
        var pending = new PendingUpload(dataSets, background, new PendingUpload.Target(user, project, base));
        start(title);
        add(
                PageParts.header(
                        title,
                        "Upload " + (base == null ? "one file or several" : "the whole of the data, old years and new")
                                + ", check how it was understood, and save. Nothing is stored until you do.",
                        DataUpload.of(
                                DataSource.MOST,
                                refusal,
                                (name, bytes) ->
                                        refusal.attempt(name + " was not added:", () -> pending.take(name, bytes)))),
                refusal,
                pending);
    }
}
