package org.leadline.frontend.conditioning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.conditioning.ConditioningFiles;
import org.leadline.formats.text.Json;
import org.leadline.frontend.login.CurrentUser;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.MainLayout;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Query;
import org.leadline.frontend.shell.TitledPage;
import org.leadline.service.accounts.User;
import org.leadline.service.conditionings.CellSummary;
import org.leadline.service.conditionings.ConditionedModels;
import org.leadline.service.conditionings.Conditioning;
import org.leadline.service.conditionings.ConditioningEvents;
import org.leadline.service.conditionings.Conditionings;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.Library;
import org.leadline.service.queue.WorkStatus;
import org.leadline.service.support.RefusedException;

/** One conditioning, which fills in by push. In the address, {@code cell} says whose fit is shown in full. */
@Route(value = "projects/:project/conditionings/:conditioning", layout = MainLayout.class)
@PermitAll
@StyleSheet("context://leadline/conditioning.css")
public final class ConditioningView extends TitledPage {
    private final User user;
    private final Conditionings conditionings;
    private final ConditionedModels models;
    private final ConditioningEvents events;
    private final Library library;
    private final Background background;

    private record State(Conditioning conditioning, List<CellSummary> cells) {}

    @Inject
    ConditioningView(
            CurrentUser currentUser,
            Conditionings conditionings,
            ConditionedModels models,
            ConditioningEvents events,
            Library library,
            Background background) {
        this.user = currentUser.get();
        this.conditionings = conditionings;
        this.models = models;
        this.events = events;
        this.library = library;
        this.background = background;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        long id = Links.id(event, "conditioning");
        State first = read(id);
        Conditioning conditioning = first.conditioning();
        if (conditioning.projectId() != Links.id(event, "project")) {
            throw RefusedException.notFound("This project has no conditioning " + id + ".");
        }
        var board = new Board(
                id, Query.of(event).number("cell", 1, conditioning.cells()).orElse(1));
        board.show(first);
        board.feed.follow(events, user, conditioning.projectId(), changed -> changed.id() == id);
        start("Conditioning " + conditioning.number() + ": " + conditioning.name());
        add(board);
    }

    private State read(long id) {
        return new State(conditionings.get(user, id), conditionings.cells(user, id));
    }

    /** The summary follows every change. The chosen fit is drawn once, as it never changes. */
    private final class Board extends Div {
        private final int chosen;
        private final Div summary = PageParts.div("page");
        private final Div fit = PageParts.div("page");
        private final Feed<State> feed;
        private @Nullable State shown;

        Board(long id, int chosen) {
            this.chosen = chosen;
            feed = background.feed(this, () -> read(id), this::show);
            addClassNames("page", "conditioning");
            add(summary, fit);
        }

        void show(State state) {
            if (state.equals(shown)) {
                return;
            }
            shown = state;
            Conditioning conditioning = state.conditioning();
            summary.removeAll();
            summary.add(header(conditioning), facts(conditioning));
            nextStep(conditioning).ifPresent(summary::add);
            if (conditioning.cells() > 1 && !state.cells().isEmpty()) {
                summary.add(GridCard.of(conditioning, state.cells(), chosen));
            }
            if (fit.getComponentCount() == 0 && state.cells().stream().anyMatch(cell -> cell.number() == chosen)) {
                fit.add(CellCards.of(conditionings.cell(user, conditioning.id(), chosen), conditioning.unit()));
            }
        }

        private Div header(Conditioning conditioning) {
            long id = conditioning.id();
            Div actions = PageParts.div("actions", ConditioningWording.of(conditioning));
            if (conditioning.status().isActive()) {
                actions.add(PageParts.forEditors(
                        PageParts.button("Cancel", () -> change(() -> conditionings.cancel(user, id)))));
            } else {
                actions.add(PageParts.forEditors(PageParts.linkButton(
                        "Change and fit again", Links.newConditioning(conditioning.projectId()) + "?from=" + id)));
            }
            return PageParts.header(
                    conditioning.name(),
                    "How the model fits the data, and what it says of the stock. Intervals hold 90% of the simulations.",
                    actions);
        }

        private Div facts(Conditioning conditioning) {
            long projectId = conditioning.projectId();
            Conditioning.Item base = conditioning.base();
            Paragraph inputs = PageParts.hint("Conditioning " + conditioning.number() + ", on ");
            inputs.add(ConditioningWording.link(projectId, conditioning.data()), new Text(", from "));
            inputs.add(base == null ? new Text("a life history") : ConditioningWording.link(projectId, base));
            Div row = PageParts.div("row", inputs, Moment.by(conditioning.author(), conditioning.createdAt()));
            if (conditioning.status() == WorkStatus.COMPLETED) {
                row.add(PageParts.download(
                        "Download the report",
                        ConditioningFiles.REPORT,
                        "application/json",
                        () -> Json.pretty(conditionings.report(user, conditioning.id()))));
            }
            return row;
        }

        private Optional<Component> nextStep(Conditioning conditioning) {
            return switch (conditioning.status()) {
                case QUEUED, RUNNING, CANCELLED -> Optional.empty();
                case FAILED -> Optional.of(PageParts.notice(String.valueOf(conditioning.failure()), Tone.BAD));
                case COMPLETED -> {
                    Conditioning.Item saved = conditioning.saved();
                    yield Optional.of(saved == null ? saving(conditioning) : using(conditioning, saved));
                }
            };
        }

        private Component saving(Conditioning conditioning) {
            int converged = conditioning.convergedCells();
            int failed = conditioning.cells() - converged;
            if (converged == 0) {
                return PageParts.notice(
                        "No fit converged, so there is no operating model. Read why below, then change and fit again.",
                        Tone.BAD);
            }
            String what = Figures.count(converged, "operating model");
            Runnable save = () -> change(() -> models.save(user, conditioning.id(), failed > 0));
            return failed == 0
                    ? step(
                            "Look at the fit",
                            "If it follows the data, save it to test procedures on.",
                            PageParts.primaryButton("Save " + what, save))
                    : step(
                            "The grid is incomplete",
                            Figures.count(failed, "fit") + " did not converge. An incomplete set leaves out part of"
                                    + " the uncertainty, so it is better to change and fit again.",
                            PageParts.button("Save only the " + what + " that converged", save));
        }

        private Component using(Conditioning conditioning, Conditioning.Item saved) {
            long projectId = conditioning.projectId();
            boolean hasProcedures =
                    !library.inUse(user, projectId, ItemKind.PROCEDURE).isEmpty();
            var card = hasProcedures
                    ? step(
                            "Saved",
                            "",
                            PageParts.primaryButton(
                                    "Run procedures on it", () -> use(conditioning, Links.newRun(projectId))),
                            PageParts.button(
                                    "Tune a procedure on it", () -> use(conditioning, Links.newTuning(projectId))))
                    : step(
                            "Saved",
                            "Next, add a procedure to test, then come back to run or tune it.",
                            PageParts.primaryLink("Add a procedure", Links.library(projectId, ItemKind.PROCEDURE)));
            card.addComponentAtIndex(
                    1,
                    new Paragraph(
                            new Text(saved.kind() == ItemKind.MODEL_SET ? "As the set " : "As the operating model "),
                            ConditioningWording.link(projectId, saved)));
            return card;
        }

        private Section step(String title, String hint, Component... actions) {
            return PageParts.styled(
                    PageParts.card(title, hint, PageParts.forEditors(PageParts.div("actions", actions))), "next-run");
        }

        private void use(Conditioning conditioning, String page) {
            models.suggestForRuns(user, conditioning.id());
            UI.getCurrent().navigate(page);
        }

        private void change(Runnable action) {
            action.run();
            feed.refreshNow();
        }
    }
}
