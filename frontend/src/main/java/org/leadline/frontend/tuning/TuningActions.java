package org.leadline.frontend.tuning;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.engine.tuning.Tuning;
import org.leadline.frontend.shell.Feedback;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.accounts.User;
import org.leadline.service.runs.Run;
import org.leadline.service.tunings.Continuation;
import org.leadline.service.tunings.TunedProcedure;
import org.leadline.service.tunings.TunedProcedures;
import org.leadline.service.tunings.TunedRunRequest;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;
import org.leadline.service.tunings.TuningStatus;
import org.leadline.service.tunings.TuningSubmissions;
import org.leadline.service.tunings.Tunings;

/** What a user can do with a tuning. Each action says what will happen before it does. */
@ApplicationScoped
class TuningActions {

    private static final String NAMES = "A name that is in use becomes that MP's next version.";
    private static final int LARGEST_BUDGET = 2000;

    private final Tunings tunings;
    private final TuningSubmissions submissions;
    private final TunedProcedures tuned;

    /** Who acts on what, and what brings their page up to date afterwards. */
    record Occasion(User user, TuningState standing, Runnable refresh) {
        int number() {
            return standing.entry().number();
        }

        long id() {
            return standing.entry().id();
        }
    }

    TuningActions(Tunings tunings, TuningSubmissions submissions, TunedProcedures tuned) {
        this.tunings = tunings;
        this.submissions = submissions;
        this.tuned = tuned;
    }

    void cancel(Occasion on) {
        Prompt.open(
                "Cancel tuning " + on.number() + "?",
                "The evaluations so far stay on its page, and are reused if you continue it.",
                "Cancel the tuning",
                () -> {
                    tunings.cancel(on.user(), on.id());
                    on.refresh().run();
                });
    }

    void delete(Occasion on) {
        Prompt.open(
                "Delete tuning " + on.number() + "?",
                "It goes to the trash, under Team, from where it can be restored. The MPs and runs that came of it stay.",
                "Delete the tuning",
                () -> UI.getCurrent()
                        .navigate(Links.tunings(
                                tunings.setDeleted(on.user(), on.id(), true).projectId())));
    }

    void continueWith(Occasion on) {
        TuningEntry entry = on.standing().entry();
        Tuning tuning = on.standing().tuning();
        var budget = new NumberBox("Budget", true).allowing(Range.of("[1, " + LARGEST_BUDGET + "]"), true);
        budget.setNumber(
                entry.status() == TuningStatus.EXHAUSTED
                        ? Math.min(LARGEST_BUDGET, 2 * entry.budget())
                        : entry.budget());
        budget.setVisible(tuning.kind() != Tuning.Kind.SCOPE || tuning.budget() != null);
        List<List<Double>> before = tuning.parameters().stream()
                .map(one -> List.of(one.range().first(), one.range().second()))
                .toList();
        List<List<NumberBox>> ends = before.stream()
                .map(range -> List.of(end("Lowest", range.get(0)), end("Highest", range.get(1))))
                .toList();
        var fields = new Div(budget);
        for (int i = 0; i < ends.size(); i++) {
            fields.add(PageParts.styled(
                    new Div(
                            new Span(entry.parameters().get(i)),
                            ends.get(i).get(0),
                            ends.get(i).get(1)),
                    "row",
                    "member"));
        }
        Prompt.open(
                "Continue tuning " + on.number(),
                "Starts a new tuning on the same versions and seed, with a larger budget or other ranges. Settings that were evaluated are reused, and count towards the budget.",
                "Continue the search",
                () -> {
                    List<Problem> found = new ArrayList<>();
                    Integer most = budget.isVisible() ? budget.read("", found).intValue() : null;
                    List<List<Double>> ranges = IntStream.range(0, ends.size())
                            .mapToObj(i -> ends.get(i).stream()
                                    .map(end -> end.read(entry.parameters().get(i), found)
                                            .doubleValue())
                                    .toList())
                            .toList();
                    if (!found.isEmpty()) {
                        throw new InvalidInputException(found);
                    }
                    try {
                        open(submissions.continueWith(
                                on.user(), on.id(), new Continuation(most, ranges.equals(before) ? null : ranges)));
                    } catch (InvalidInputException invalid) {
                        throw new InvalidInputException(invalid.problems().stream()
                                .map(problem -> TuningPlaces.named(problem).orElse(problem))
                                .toList());
                    }
                },
                fields);
    }

    void repeat(Occasion on) {
        Prompt.open(
                "Repeat tuning " + on.number(),
                "Starts the same search, with the same MPs and seed, on the latest version of each set and OM."
                        + (on.standing().entry().stale() ? "" : " None has changed, so the answers will not either."),
                "Repeat the tuning",
                () -> open(submissions.repeat(on.user(), on.id())));
    }

    void annotate(Occasion on) {
        var note = new TextArea("Note");
        note.setValue(on.standing().entry().note());
        note.setMinRows(4);
        note.setValueChangeMode(ValueChangeMode.EAGER);
        Prompt.open(
                "Note on tuning " + on.number(),
                "Everyone in the project can read it, and the history's search finds it.",
                "Save the note",
                () -> {
                    tunings.annotate(on.user(), on.id(), note.getValue());
                    on.refresh().run();
                },
                note);
    }

    void saveAll(Occasion on) {
        List<TuningAnswer> answers = on.standing().unsaved();
        Prompt.open(
                "Save the tuned MPs",
                "These go into the library, linked to this tuning. " + NAMES,
                "Save",
                () -> {
                    answers.forEach(answer -> tuned.saveAnswer(on.user(), on.id(), answer.position(), null));
                    Feedback.done("Saved " + Figures.count(answers.size(), "MP") + ".");
                    on.refresh().run();
                },
                PageParts.bullets(answers.stream().map(TuningAnswer::name).toList()));
    }

    void saveAnswer(Occasion on, TuningAnswer answer) {
        boolean success = answer.status().isSuccess();
        TextField name = name(answer.name() + (success ? "" : " (nearest)"));
        Prompt.open(
                "Save " + answer.name(),
                NAMES,
                "Save",
                () -> saved(on, tuned.saveAnswer(on.user(), on.id(), answer.position(), name.getValue())),
                name,
                success
                        ? PageParts.hint(answer.message())
                        : PageParts.notice(
                                TuningWording.status(answer.status()) + ". " + answer.message(), Tone.CAUTION));
    }

    /** Offers to save an evaluation, showing its values of the metrics. */
    void savePicked(Occasion on, Trial trial, List<String> metrics) {
        TextField name = name(trial.procedure() + " " + on.number() + "." + trial.number());
        Div about = PageParts.div(
                "stack",
                PageParts.styled(new Span(TuningWording.values(on.standing().tuning(), trial.candidate())), "name"),
                AnswerCard.estimates(trial, metrics));
        on.standing()
                .broken(trial)
                .forEach(constraint ->
                        about.add(PageParts.notice("It fails " + constraint.describe() + ".", Tone.CAUTION)));
        Prompt.open(
                "Save evaluation " + trial.number() + " as an MP",
                NAMES,
                "Save",
                () -> saved(
                        on,
                        tuned.saveEvaluation(on.user(), on.id(), trial.stored().id(), name.getValue())),
                name,
                about);
    }

    /** Runs the successful answers and whatever else was saved; of versions with one name, the last. */
    void compare(Occasion on) {
        List<TuningAnswer> answers = on.standing().unsaved();
        Map<String, Long> versions = new LinkedHashMap<>();
        on.standing().saved().forEach(link -> versions.put(link.name(), link.versionId()));
        answers.forEach(answer -> versions.remove(answer.name()));
        Prompt.open(
                "Compare in a run",
                "Runs these MPs on the tuning's OMs, settings and seed, and opens the results."
                        + (answers.isEmpty() ? "" : " They are saved first. " + NAMES),
                "Run",
                () -> {
                    Run run = tuned.run(
                            on.user(),
                            on.id(),
                            new TunedRunRequest(
                                    null,
                                    answers.stream().map(TuningAnswer::position).toList(),
                                    List.copyOf(versions.values())));
                    UI.getCurrent().navigate(Links.run(run.projectId(), run.id()));
                },
                PageParts.bullets(Stream.concat(answers.stream().map(TuningAnswer::name), versions.keySet().stream())
                        .toList()));
    }

    private static void saved(Occasion on, TunedProcedure link) {
        Feedback.done("Saved " + Words.quote(link.name()) + " as version " + link.version() + ".");
        on.refresh().run();
    }

    private static void open(TuningEntry tuning) {
        UI.getCurrent().navigate(Links.tuning(tuning.projectId(), tuning.id()));
    }

    private static NumberBox end(String label, double value) {
        var box = new NumberBox(label, true);
        box.setNumber(value);
        return box;
    }

    private static TextField name(String suggestion) {
        var name = new TextField("Name");
        name.setValue(suggestion);
        return name;
    }
}
