package org.leadline.frontend.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.AbstractNumberField;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.data.binder.HasValidator;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.FormResult;
import org.leadline.frontend.shell.Query;
import org.leadline.service.support.RefusedException;

/** A row of controls that ask a question {@code Q}, and whose values are kept in the page's address. */
abstract class AddressForm<Q> extends Div {
    private final List<AbstractNumberField<?, ?>> numbers = new ArrayList<>();
    private Runnable listener = () -> {};

    /** The controls' values, taken over for other threads, with the problems of those that could not be read. */
    private record Asked<Q>(Q question, List<Problem> problems) {
        <A> Outcome<Q, A> answer(Function<Q, A> work) {
            try {
                return new Outcome<>(this, problems.isEmpty() ? work.apply(question) : null, problems);
            } catch (InvalidInputException invalid) {
                return new Outcome<>(this, null, invalid.problems());
            }
        }
    }

    /** Either an answer or problems. */
    private record Outcome<Q, A>(Asked<Q> asked, @Nullable A answer, List<Problem> problems) {}

    AddressForm() {
        addClassNames("card", "controls", "advice-controls");
    }

    abstract Q read();

    /** The address that gives the controls' values again. */
    abstract String address();

    /**
     * The answer, which follows the controls. {@code work} runs off the UI's lock, and its problems are listed under
     * {@code refusal}. An answer is drawn only if its question is still the one that is asked.
     */
    final <A> Div answers(
            Background background,
            String doing,
            String refusal,
            Function<Q, A> work,
            BiFunction<Q, A, List<Component>> draw) {
        var result = new FormResult(doing);
        var latest = new AtomicReference<>(asked());
        Feed<Outcome<Q, A>> feed = background.feed(
                result, () -> Objects.requireNonNull(latest.get()).answer(work), outcome -> {
                    if (!outcome.asked().equals(latest.get())) {
                        return;
                    }
                    A answer = outcome.answer();
                    if (answer == null) {
                        result.refuse(refusal, outcome.problems());
                    } else {
                        result.show(draw.apply(outcome.asked().question(), answer));
                    }
                });
        listener = () -> {
            latest.set(asked());
            result.waitForMore();
            feed.refreshNow();
        };
        return result;
    }

    final void changed() {
        UI.getCurrent().getPage().getHistory().replaceState(null, address());
        listener.run();
    }

    /** Shows a control, and follows what the user does to it. */
    final <C extends Component & HasValue<?, ?>> void follow(C control) {
        control.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                changed();
            }
        });
        if (control instanceof HasValidator<?> number) {
            // Text that is no number leaves the value empty, so only this tells of it.
            number.addValidationStatusChangeListener(status -> changed());
        }
        if (control instanceof AbstractNumberField<?, ?> field) {
            numbers.add(field);
        }
        add(control);
    }

    /** A field that holds what it cannot take is a problem, since it would otherwise pass for an empty one. */
    private Asked<Q> asked() {
        return new Asked<>(
                read(),
                numbers.stream()
                        .filter(AbstractNumberField::isInvalid)
                        .map(field -> new Problem(field.getLabel(), field.getErrorMessage()))
                        .toList());
    }

    static IntegerField whole(String label, String help, int least, int most, Optional<Integer> value) {
        var field = new IntegerField(label);
        field.setHelperText(help);
        field.setMin(least);
        field.setMax(most);
        field.setErrorMessage("must be a whole number from " + least + " to " + most);
        field.setValue(value.orElse(null));
        return field;
    }

    static NumberField decimal(String label, String help, double least, double most, Query query, String key) {
        var field = new NumberField(label);
        field.setHelperText(help);
        field.setMin(least);
        field.setMax(most);
        field.setErrorMessage("must be a number from " + Words.number(least) + " to " + Words.number(most));
        query.text(key).ifPresent(text -> {
            if (!text.matches("\\d{1,16}(\\.\\d{1,20})?(E-?\\d{1,3})?")
                    || Double.parseDouble(text) < least
                    || Double.parseDouble(text) > most) {
                throw RefusedException.notFound("In the address, " + key + " " + field.getErrorMessage() + ".");
            }
            field.setValue(Double.valueOf(text));
        });
        return field;
    }

    /** Adds a value to an address, unless it is null. */
    static String part(String key, @Nullable Object value) {
        return value == null
                ? ""
                : "&" + URLEncoder.encode(key, StandardCharsets.UTF_8) + "="
                        + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }
}
