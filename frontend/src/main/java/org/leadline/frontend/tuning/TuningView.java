package org.leadline.frontend.tuning;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.function.Supplier;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.frontend.team.Discussions;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.tunings.TuningEvents;

/** One tuning, which fills in by push while it goes on. */
@Route(value = "projects/:project/tunings/:tuning", layout = MainLayout.class)
@PermitAll
public final class TuningView extends TitledPage {

    private final CurrentUser currentUser;
    private final TuningStates standings;
    private final TuningActions actions;
    private final TuningEvents events;
    private final Background background;
    private final Discussions discussions;

    @Inject
    TuningView(
            CurrentUser currentUser,
            TuningStates standings,
            TuningActions actions,
            TuningEvents events,
            Background background,
            Discussions discussions) {
        this.discussions = discussions;
        this.currentUser = currentUser;
        this.standings = standings;
        this.actions = actions;
        this.events = events;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        long projectId = Links.id(event, "project");
        long id = Links.id(event, "tuning");
        Supplier<TuningState> read = () -> standings.read(user, projectId, id);
        TuningState first = read.get();
        var board = new TuningBoard(user, first, TradeOff.Axes.of(Query.of(event), first), read, actions, background);
        board.feed().follow(events, user, projectId, tuning -> tuning.id() == id);
        start("Tuning " + first.entry().number() + ": " + first.entry().name());
        add(board, discussions.of(user, projectId, Topic.TUNING, id));
    }
}
