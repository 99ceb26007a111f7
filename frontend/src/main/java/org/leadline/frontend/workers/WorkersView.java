package org.leadline.frontend.workers;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.leadline.engine.Engine;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.queue.Workers;

/** The workers that are alive, and the work that waits for them. */
@Route(value = Links.WORKERS, layout = MainLayout.class)
@PermitAll
public final class WorkersView extends TitledPage {
    private static final Duration REFRESH = Duration.ofSeconds(2);

    private final Workers workers;
    private final Background background;

    private record State(List<Workers.Live> live, Workers.Backlog backlog) {}

    @Inject
    public WorkersView(Workers workers, Background background) {
        this.workers = workers;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        start("Workers");
        Div body = PageParts.div("stack");
        background
                .feed(body, () -> new State(workers.live(), workers.backlog()), state -> show(body, state))
                .followChanges(changed -> background.every(REFRESH, changed));
        add(
                PageParts.header(
                        "Workers",
                        "The processes that do the simulations of every project on this server. The page keeps itself up to date."),
                body);
    }

    private static void show(Div body, State state) {
        Workers.Backlog backlog = state.backlog();
        body.removeAll();
        body.add(new Paragraph(
                backlog.work() == 0
                        ? "No work is waiting."
                        : Figures.count(backlog.dispatched(), "job") + " under way and "
                                + Figures.whole(backlog.waiting()) + " waiting, of about a second each."));
        if (state.live().stream().noneMatch(WorkersView::matches)) {
            body.add(
                    PageParts.emptyState(
                            "No worker can take jobs",
                            "Runs wait until one starts. Start one with \"leadline worker\", or start the server without \"--workers 0\"."));
        }
        if (!state.live().isEmpty()) {
            var table = new ListTable("Live workers", "Process and host", "Threads", "Jobs in hand", "Engine version");
            for (Workers.Live worker : state.live()) {
                table.addRow(
                        PageParts.styled(new Span(worker.name()), "name"),
                        new Span(Figures.count(worker.threads(), "thread")),
                        new Span(worker.jobs() == 0 ? "Idle" : Figures.count(worker.jobs(), "job")),
                        matches(worker)
                                ? new Span(worker.engineVersion())
                                : PageParts.tag(
                                        worker.engineVersion() + ": gets no jobs, as the server has " + Engine.VERSION,
                                        Tone.BAD));
            }
            body.add(table);
        }
    }

    private static boolean matches(Workers.Live worker) {
        return worker.engineVersion().equals(Engine.VERSION);
    }
}
