package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.ProcedureColours;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.results.Results;
import org.leadline.service.runs.Run;
import org.leadline.service.runs.Runs;
import org.leadline.service.support.RefusedException;

/** One simulation of a run, year by year. Each section of the page is a function of a {@link ReplayContext}. */
@Route(value = "projects/:project/runs/:run/replay", layout = MainLayout.class)
@PermitAll
public final class ReplayView extends TitledPage {
    private final CurrentUser currentUser;
    private final Runs runs;
    private final Results results;
    private final ProcedureColours colours;
    private final Div sections = new Div();
    private final Feed<Runnable> feed;
    private @Nullable Open open;
    private volatile @Nullable Wanted wanted;

    /** The last simulation that was replayed, so that its other years show at once. */
    private volatile @Nullable Replayed replayed;

    private record Wanted(User user, Run run, Study study, ReplayPosition spot, Colour colour) {
        List<Object> simulation() {
            return List.of(run.id(), run.studyHash(), spot.om(), spot.mp(), spot.simulation());
        }
    }

    private record Replayed(List<Object> simulation, Replay replay) {}

    private record Open(long runId, String studyHash, SpotChooser chooser) {}

    @Inject
    public ReplayView(
            CurrentUser currentUser, Runs runs, Results results, ProcedureColours colours, Background background) {
        this.currentUser = currentUser;
        this.runs = runs;
        this.results = results;
        this.colours = colours;
        feed = background.feed(this, this::compute, Runnable::run);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        User user = currentUser.get();
        Run run = Links.run(event, id -> runs.get(user, id));
        Study study = results.study(user, run.id());
        ReplayPosition spot = ReplayPosition.of(Query.of(event), study);
        wanted = new Wanted(user, run, study, spot, colours.ofRun(user, run).get(spot.mp()));
        if (open == null || open.runId() != run.id() || !open.studyHash().equals(run.studyHash())) {
            open = new Open(
                    run.id(),
                    run.studyHash(),
                    new SpotChooser(study, chosen -> UI.getCurrent().navigate(chosen.href(run))));
            start("Replay of run " + run.number());
            add(
                    PageParts.header(
                            "Replay of run " + run.number(),
                            "Follow one simulation to see why a procedure gave its advice. Choose a year to see the data it had and each step it took.",
                            PageParts.linkButton("Back to the results", Links.run(run.projectId(), run.id()))),
                    open.chooser(),
                    sections);
            sections.removeAll();
            sections.add(PageParts.emptyState("Replaying the simulation", "It will appear here in a moment."));
        }
        open.chooser().show(spot);
        sections.addClassName("outdated");
        feed.refreshNow();
    }

    /** Simulates off the UI's lock, and returns what to do under it. */
    private Runnable compute() {
        Wanted now = wanted;
        if (now == null) {
            return () -> {};
        }
        try {
            var scene = new ReplayContext(now.study(), now.spot(), replay(now), now.colour());
            return () -> show(now, () -> sectionsOf(scene, now.run()));
        } catch (RefusedException refused) {
            return () -> show(now, () -> PageParts.notice(String.valueOf(refused.getMessage()), Tone.BAD));
        }
    }

    private Replay replay(Wanted now) {
        Replayed last = replayed;
        if (last == null || !last.simulation().equals(now.simulation())) {
            ReplayPosition spot = now.spot();
            last = new Replayed(
                    now.simulation(),
                    results.replay(now.user(), now.run().id(), spot.om(), spot.mp(), spot.simulation()));
            replayed = last;
        }
        return last.replay();
    }

    private void show(Wanted computed, Supplier<Component> content) {
        if (computed.equals(wanted)) {
            sections.removeClassName("outdated");
            sections.removeAll();
            sections.add(content.get());
        }
    }

    private static Div sectionsOf(ReplayContext scene, Run run) {
        Div evidence = PageParts.div("page", DataSection.of(scene));
        evidence.add(FitSection.of(scene, run));
        evidence.add(TruthSection.of(scene));
        evidence.add(FleetSection.of(scene));
        return PageParts.div("replay", AdviceSection.of(scene, run), evidence);
    }
}
