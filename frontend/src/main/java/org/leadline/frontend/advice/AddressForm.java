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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.Query;
import org.leadline.service.support.RefusedException;

/** A row of controls whose values are kept in the page's address. */
abstract class AddressForm extends Div {
    private Runnable listener = () -> {};

    AddressForm() {
        addClassNames("card", "controls", "advice-controls");
    }

    /** Takes the controls' values over for other threads, and returns the address that gives them again. */
    abstract String publish();

    final void onChange(Runnable changed) {
        listener = changed;
    }

    final void changed() {
        UI.getCurrent().getPage().getHistory().replaceState(null, publish());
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
        add(control);
    }

    /** A problem for each field that holds what it cannot take, and would otherwise pass for an empty one. */
    static List<Problem> unreadable(AbstractNumberField<?, ?>... fields) {
        return Stream.of(fields)
                .filter(AbstractNumberField::isInvalid)
                .map(field -> new Problem(field.getLabel(), field.getErrorMessage()))
                .toList();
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
