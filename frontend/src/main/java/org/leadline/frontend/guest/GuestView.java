package org.leadline.frontend.guest;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.shared.Registration;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.manual.ManualLink;
import org.leadline.frontend.results.Dashboard;
import org.leadline.frontend.results.DashboardContent;
import org.leadline.frontend.results.ResultReader;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.ShownRun;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.results.Results;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.team.GuestLinks;

/** The dashboard that a guest link opens. It reads as the guest, even for someone who is signed in. */
@Route(value = "shared/:secret", autoLayout = false)
@AnonymousAllowed
public final class GuestView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    /** A project's events are not for guests, so the page asks while the run goes on. */
    private static final int POLL_MILLIS = 3000;

    private final GuestLinks links;
    private final Runs runs;
    private final Results results;
    private final ResultReader reader;
    private final Background background;
    private final Main content = PageParts.styled(new Main(), "content");
    private @Nullable Open open;

    private record Open(ShownRun subject, Dashboard dashboard, Feed<DashboardContent> feed) {}

    @Inject
    GuestView(GuestLinks links, Runs runs, Results results, ResultReader reader, Background background) {
        this.links = links;
        this.runs = runs;
        this.results = results;
        this.reader = reader;
        this.background = background;
        var bar = new Header(PageParts.div(
                "top-bar-row",
                PageParts.styled(new Span("Leadline"), "brand"),
                PageParts.styled(new Span("Shared with you, to read"), "account-link"),
                new ManualLink(),
                MainLayout.schemeSwitch()));
        addClassName("guest");
        add(PageParts.styled(bar, "top-bar"), content, MainLayout.versions());
        addAttachListener(attach -> {
            Registration polls = attach.getUI().addPollListener(poll -> refresh());
            addDetachListener(detach -> polls.remove());
        });
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElse("");
        QueryParameters query = event.getLocation().getQueryParameters();
        String path = "shared/" + secret;
        Optional<GuestLinks.Visit> visit = links.follow(secret);
        if (visit.isEmpty()) {
            open = null;
            content.removeAll();
            content.add(PageParts.emptyState(
                    "This link does not work", "It has expired or was revoked. Ask whoever sent it for a new one."));
        } else if (open != null && open.subject().path().equals(path)) {
            open.dashboard().select(View.of(open.subject(), query));
            refresh();
        } else {
            open = opened(visit.get(), path, query, event.getUI());
            content.removeAll();
            content.add(open.dashboard());
        }
    }

    @Override
    public String getPageTitle() {
        return (open == null ? "Shared results" : open.subject().run().name()) + " · Leadline";
    }

    private Open opened(GuestLinks.Visit visit, String path, QueryParameters query, UI ui) {
        Run run = runs.get(visit.guest(), visit.runId());
        Study study = results.study(visit.guest(), run.id());
        var subject = new ShownRun(
                run,
                study,
                List.of(),
                ShownProcedure.allOf(study, Palette.ofProcedures(visit.procedureRanks())),
                List.of(),
                path);
        var dashboard = new Dashboard(View.of(subject, query), null);
        Feed<DashboardContent> feed =
                background.feed(dashboard, () -> reader.snapshot(visit.guest(), dashboard.view()), snapshot -> {
                    ui.setPollInterval(snapshot.run().status().isActive() ? POLL_MILLIS : -1);
                    dashboard.show(snapshot);
                });
        return new Open(subject, dashboard, feed);
    }

    private void refresh() {
        if (open != null) {
            open.feed().refreshNow();
        }
    }
}
