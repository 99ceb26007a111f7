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
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.support.RefusedException;
import org.leadline.service.tunings.TuningEvents;

/** The tunings that the address names, side by side. */
@Route(value = "projects/:project/tunings/compare", layout = MainLayout.class)
@PermitAll
public final class ComparisonView extends TitledPage {

    static final int MOST = 10;

    private final CurrentUser currentUser;
    private final TuningStates standings;
    private final TuningEvents events;
    private final Background background;

    @Inject
    ComparisonView(CurrentUser currentUser, TuningStates standings, TuningEvents events, Background background) {
        this.currentUser = currentUser;
        this.standings = standings;
        this.events = events;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        List<Long> ids = Query.of(event).numbers("ids", 1, Integer.MAX_VALUE).orElse(List.of()).stream()
                .map(Long::valueOf)
                .distinct()
                .toList();
        if (ids.isEmpty() || ids.size() > MOST) {
            throw RefusedException.notFound(
                    "In the address, ids must list from 1 to " + MOST + " tunings. Tick them under Tunings.");
        }
        Supplier<List<TuningState>> read = () ->
                ids.stream().map(id -> standings.read(user, projectId, id)).toList();
        var comparison = new Comparison();
        comparison.show(read.get());
        background
                .feed(comparison, read, comparison::show)
                .follow(events, user, projectId, tuning -> ids.contains(tuning.id()));
        start("Tunings side by side");
        add(
                PageParts.header(
                        "Tunings side by side",
                        "A column for each answer: what was asked, what was found, and how that MP performs.",
                        PageParts.linkButton("Choose others", Links.tunings(projectId))),
                comparison);
    }
}
