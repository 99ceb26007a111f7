package org.leadline.frontend.tuning;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.engine.tuning.Tuning;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.accounts.User;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;

/** The content of a tuning's page. Its parts change in place as evaluations arrive. */
final class TuningBoard extends Div {

    private final User user;
    private final Feed<Update> feed;
    private final Div state = PageParts.div("row");
    private final Div notices = PageParts.styled(new Div(), "stack", "reports");
    private final Button cancel;
    private final Button resume;
    private final Button repeat;
    private final Button delete;
    private final Button save;
    private final Button compare;
    private final Div answers = PageParts.styled(new Div(), "cards", "filling");
    private final Map<Integer, AnswerCard> answerCards = new HashMap<>();
    private final Div panels = PageParts.div("panels");
    private final Map<String, PanelCard> panelCards = new HashMap<>();
    private final TradeOffCard tradeOff;
    private final TrialTable table;
    private final Paragraph note = PageParts.styled(new Paragraph(), "note");
    private final TuningFacts facts;
    private final TuningActions actions;
    private final List<Remark> warnings;
    private TuningState standing;
    private volatile TradeOff.Axes axes;

    /** What is computed off the UI's lock. */
    record Update(TuningState standing, List<Panel> panels, TradeOff tradeOff) {}

    TuningBoard(
            User user,
            TuningState first,
            TradeOff.Axes chosen,
            Supplier<TuningState> read,
            TuningActions actions,
            Background background) {
        this.user = user;
        this.actions = actions;
        standing = first;
        warnings = first.tuner().warnings();
        axes = chosen;
        feed = background.feed(this, () -> compute(read.get()), this::show);
        cancel = PageParts.button("Cancel", () -> actions.cancel(occasion()));
        resume = PageParts.button("Continue", () -> actions.continueWith(occasion()));
        repeat = PageParts.button("Repeat", () -> actions.repeat(occasion()));
        delete = PageParts.button("Delete", () -> actions.delete(occasion()));
        save = PageParts.button("Save the tuned MPs", () -> actions.saveAll(occasion()));
        compare = PageParts.primaryButton("Compare in a run", () -> actions.compare(occasion()));
        List.of(cancel, resume, repeat, delete, save, compare).forEach(PageParts::forEditors);
        tradeOff = new TradeOffCard(first.metrics(), first.tuner().basis(), chosen, this::choose, this::pick);
        table = new TrialTable(first, this::pick);
        facts = new TuningFacts(PageParts.card(
                "Note",
                "",
                note,
                new Div(PageParts.forEditors(PageParts.button("Edit the note", () -> actions.annotate(occasion()))))));
        layOut();
        show(compute(first));
    }

    Feed<Update> feed() {
        return feed;
    }

    private void layOut() {
        Tuning tuning = standing.tuning();
        addClassName("page");
        state.getElement().setAttribute("role", "status");
        answers.setVisible(tuning.kind() != Tuning.Kind.SCOPE);
        panels.setClassName("themes", tuning.kind() == Tuning.Kind.SCOPE);
        add(
                PageParts.header(
                        standing.entry().name(),
                        "Tuning " + standing.entry().number() + " looks "
                                + (tuning.kind() == Tuning.Kind.SCOPE ? "at " : "for ") + TuningWording.aim(tuning)
                                + ", varying " + TuningWording.ranges(tuning) + ", on "
                                + TuningWording.size(standing.entry())
                                + ".",
                        cancel,
                        resume,
                        repeat,
                        delete,
                        save,
                        compare),
                state,
                notices,
                answers,
                panels,
                tradeOff,
                PageParts.card(
                        "Evaluations",
                        "Each is over the weighted reference OMs, with its Monte Carlo standard error. Scroll sideways for every metric.",
                        table),
                facts);
    }

    private Update compute(TuningState latest) {
        return new Update(latest, SearchPlots.of(latest), TradeOff.of(latest, axes));
    }

    private void show(Update update) {
        standing = update.standing();
        showState(standing.entry());
        for (TuningAnswer answer : standing.entry().answers()) {
            answerCards
                    .computeIfAbsent(answer.position(), position -> {
                        var card = new AnswerCard(
                                answer.name(),
                                () -> actions.saveAnswer(
                                        occasion(), standing.entry().answers().get(position)));
                        answers.add(card);
                        return card;
                    })
                    .show(standing, answer);
        }
        for (Panel panel : update.panels()) {
            panelCards
                    .computeIfAbsent(panel.title(), title -> {
                        var card = new PanelCard();
                        panels.add(card);
                        return card;
                    })
                    .show(panel);
        }
        panels.setVisible(!panelCards.isEmpty());
        tradeOff.show(standing, update.tradeOff());
        table.show(standing);
        facts.show(standing);
    }

    private void showState(TuningEntry entry) {
        boolean active = entry.status().isActive();
        state.removeAll();
        state.add(TuningWording.tag(entry), PageParts.hint(TuningWording.work(entry)));
        notices.removeAll();
        if (entry.failure() != null) {
            notices.add(PageParts.notice("This tuning failed. " + entry.failure(), Tone.BAD));
        }
        if (entry.stale()) {
            notices.add(PageParts.notice(
                    "An OM or a set has a later version than the one used here. Press Repeat to tune on the latest.",
                    Tone.CAUTION));
        }
        StatusBasis basis = standing.tuner().basis();
        if (!basis.isUsual()) {
            notices.add(PageParts.notice(basis.sentence(), basis.differs() ? Tone.CAUTION : Tone.INFO));
        }
        warnings.forEach(warning -> notices.add(PageParts.notice(warning.message() + ".", Tone.CAUTION)));
        cancel.setVisible(active);
        resume.setVisible(!active);
        repeat.setVisible(!active);
        delete.setVisible(!active);
        save.setVisible(!active && !standing.unsaved().isEmpty());
        compare.setVisible(
                !active && !(standing.unsaved().isEmpty() && standing.saved().isEmpty()));
        note.setText(entry.note().isEmpty() ? "None yet. Say why this was tuned, or what was decided." : entry.note());
        note.setClassName("hint", entry.note().isEmpty());
    }

    private void choose(TradeOff.Axes chosen) {
        axes = chosen;
        TuningEntry entry = standing.entry();
        var query = QueryParameters.simple(new TreeMap<>(Map.of("x", chosen.x(), "y", chosen.y())));
        UI.getCurrent()
                .getPage()
                .getHistory()
                .replaceState(null, new Location(Links.tuning(entry.projectId(), entry.id()), query));
        feed.refreshNow();
    }

    private void pick(Trial trial) {
        actions.savePicked(
                occasion(),
                trial,
                Stream.concat(Stream.of(axes.x(), axes.y()), standing.watched().stream())
                        .distinct()
                        .toList());
    }

    private TuningActions.Occasion occasion() {
        return new TuningActions.Occasion(user, standing, feed::refreshNow);
    }
}
