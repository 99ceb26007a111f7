package org.leadline.frontend.results;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.runs.RunActions;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.frontend.team.Discussions;
import org.leadline.frontend.team.Sharing;
import org.leadline.service.accounts.User;
import org.leadline.service.audit.Topic;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.RunEvents;
import org.leadline.service.runs.RunSubmissions;
import org.leadline.service.runs.Runs;
import org.leadline.service.views.Reports;
import org.leadline.service.views.SavedViews;

/** A run's results, which fill in by push while it goes on. */
@Route(value = "projects/:project/runs/:run", layout = MainLayout.class)
@PermitAll
public final class ResultsView extends TitledPage {
    private final CurrentUser currentUser;
    private final Runs runs;
    private final RunSubmissions submissions;
    private final ResultReader reader;
    private final RunEvents events;
    private final SavedViews views;
    private final Reports reports;
    private final Sharing sharing;
    private final Discussions discussions;
    private final Background background;
    private @Nullable Open open;

    private record Open(ShownRun subject, Dashboard dashboard, Feed<DashboardContent> feed) {}

    @Inject
    public ResultsView(
            CurrentUser currentUser,
            Runs runs,
            RunSubmissions submissions,
            ResultReader reader,
            RunEvents events,
            SavedViews views,
            Reports reports,
            Sharing sharing,
            Discussions discussions,
            Background background) {
        this.currentUser = currentUser;
        this.runs = runs;
        this.submissions = submissions;
        this.reader = reader;
        this.events = events;
        this.views = views;
        this.reports = reports;
        this.sharing = sharing;
        this.discussions = discussions;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        Run run = Links.run(event, id -> runs.get(user, id));
        QueryParameters query = event.getLocation().getQueryParameters();
        if (open != null && open.subject().run().id() == run.id()) {
            open.dashboard().select(View.of(open.subject(), query));
            open.feed().refreshNow();
            return;
        }
        ShownRun subject = reader.subject(user, run);
        var actions = new RunActions(runs, submissions, user, run);
        var dashboard = new Dashboard(
                View.of(subject, query),
                new SavingServices(user, views, reports),
                actions,
                sharing.button(user, run.id()));
        Feed<DashboardContent> feed =
                background.feed(dashboard, () -> reader.snapshot(user, dashboard.view()), snapshot -> {
                    actions.show(snapshot.run());
                    dashboard.show(snapshot);
                });
        feed.follow(events, user, run.projectId(), changed -> changed.id() == run.id());
        open = new Open(subject, dashboard, feed);
        start("Run " + run.number() + ": " + run.name());
        add(dashboard, discussions.of(user, run.projectId(), Topic.RUN, run.id()));
    }
}
