package org.leadline.frontend.tuning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.formats.tuning.Tunables.Tunable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.tunings.TunedProcedure;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningStatus;

/** Where the search stands for one MP and one aim. Only a result is coloured and worded as one. */
final class AnswerCard extends Section {

    private final Div heading = PageParts.div("row");
    private final Div facts = PageParts.div("facts");
    private final Paragraph message = PageParts.styled(new Paragraph(), "blurb");
    private final Div saved = PageParts.div("row");
    private final Button save;
    private List<Object> shown = List.of();

    AnswerCard(String name, Runnable saving) {
        addClassNames("card", "answer");
        getElement().setAttribute("aria-label", name);
        save = PageParts.forEditors(PageParts.button("Save", saving));
        save.addThemeVariants(ButtonVariant.LUMO_SMALL);
        add(heading, facts, message, PageParts.div("row", save, saved));
    }

    void show(TuningState standing, TuningAnswer answer) {
        List<TunedProcedure> links = standing.savedFrom(answer);
        if (shown.equals(List.of(answer, links))) {
            return;
        }
        shown = List.of(answer, links);
        TuningStatus status = answer.status();
        getElement()
                .setAttribute(
                        "data-tone",
                        TuningWording.tone(status, TuningWording.isDoubted(answer))
                                .name()
                                .toLowerCase(Locale.ROOT));
        heading.removeAll();
        heading.add(new H2(standing.colour(answer.procedure()).label(answer.name())), TuningWording.tag(answer));
        facts.removeAll();
        fact("Aim", new Text(TuningWording.aim(standing.tuning(), answer)));
        standing.best(answer).ifPresent(best -> showBest(standing, answer, best));
        message.setText(answer.message());
        save.setVisible(answer.evaluationId() != null && links.isEmpty() && !status.isActive());
        save.setText(status.isSuccess() ? "Save as an MP" : "Save it anyway");
        save.setAriaLabel(save.getText() + ": " + answer.name());
        saved.removeAll();
        links.forEach(link -> saved.add(PageParts.hint("Saved as"), TuningFacts.procedure(standing, link)));
    }

    private void showBest(TuningState standing, TuningAnswer answer, Trial best) {
        List<Tunable> parameters = standing.tuner().parameters(answer.procedure());
        for (int i = 0; i < parameters.size(); i++) {
            fact(parameters.get(i).label(), PageParts.styled(new Span(Words.number(best.value(i))), "name", "setting"));
        }
        List<String> metrics = answer.target() == null
                ? standing.watched()
                : Stream.ofNullable(answer.metric()).toList();
        fact(TuningWording.outcome(answer.status()), estimates(best, metrics));
        standing.binding(answer)
                .ifPresent(binding -> fact(
                        standing.broken(best).contains(binding) ? "Fails" : "Binds", new Text(binding.describe())));
        standing.confirmation(answer).ifPresent(fresh -> {
            Div check = estimates(fresh, metrics);
            check.add(verdict(standing, answer, fresh));
            fact("Fresh simulations", check);
        });
        if (!standing.tuning().confirm()) {
            fact("Fresh simulations", new Text("not asked for"));
        }
    }

    private static Span verdict(TuningState standing, TuningAnswer answer, Trial fresh) {
        if (TuningWording.isDoubted(answer)) {
            return PageParts.tag("Not confirmed", Tone.CAUTION);
        }
        return standing.broken(fresh).isEmpty()
                ? PageParts.tag("Agrees within the error", Tone.GOOD)
                : PageParts.tag("Misses a limit, within the error", Tone.CAUTION);
    }

    static Div estimates(Trial trial, List<String> metrics) {
        Div line = PageParts.styled(new Div(), "row", "achieved");
        metrics.forEach(metric -> line.add(new Span(
                new Text(metric + " "),
                TuningWording.estimate(trial.evaluation().estimate(metric)))));
        return line;
    }

    private void fact(String title, Component value) {
        facts.add(PageParts.hint(title), new Div(value));
    }
}
