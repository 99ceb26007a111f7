package org.leadline.frontend.tuning;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningEvents;
import org.leadline.service.tunings.TuningFilter;
import org.leadline.service.tunings.Tunings;

/** All of a project's tunings, kept up to date by push. The address holds the filters. */
@Route(value = "projects/:project/tunings", layout = MainLayout.class)
@PermitAll
public final class HistoryView extends TitledPage {

    private final CurrentUser currentUser;
    private final Tunings tunings;
    private final TuningEvents events;
    private final Background background;

    @Inject
    HistoryView(CurrentUser currentUser, Tunings tunings, TuningEvents events, Background background) {
        this.currentUser = currentUser;
        this.tunings = tunings;
        this.events = events;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        Supplier<List<TuningEntry>> read = () -> tunings.list(user, projectId, TuningFilter.ALL);
        var history = new TuningHistory(projectId);
        history.show(read.get());
        history.filter(HistoryFilter.of(Query.of(event)));
        background.feed(history, read, history::show).follow(events, user, projectId, tuning -> true);
        start("Tunings");
        add(history);
    }
}
