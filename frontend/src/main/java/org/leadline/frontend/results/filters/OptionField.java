package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts;

/** The field for an {@link Option}. */
record OptionField(Option option, Component component, Consumer<String> shows) {
    static OptionField of(Option option, ViewNavigator steering) {
        return switch (option.kind()) {
            case CHOICE, METRIC -> choice(option, steering);
            case NUMBER, WHOLE_NUMBER -> number(option, steering, option::set);
            case SLIDER -> slider(option, steering);
        };
    }

    /** Whether this field can stand for the other option, whose fallback may differ. */
    boolean fits(Option other) {
        return option.equals(other.withFallback(option.fallback()));
    }

    private static OptionField choice(Option option, ViewNavigator steering) {
        var select = new Select<Option.Item>();
        select.setLabel(option.label());
        select.setItems(option.items());
        select.setItemLabelGenerator(Option.Item::label);
        select.setClassName(
                "wide", option.items().stream().anyMatch(item -> item.label().length() > 22));
        steering.follow(select, (view, item) -> option.set(view, item.value()));
        return new OptionField(
                option,
                select,
                value -> option.items().stream()
                        .filter(item -> item.value().equals(value))
                        .forEach(select::setValue));
    }

    static OptionField number(Option option, ViewNavigator steering, BiFunction<View, String, View> change) {
        var field = new NumberField(option.label());
        field.setManualValidation(true);
        field.setErrorMessage("Must be " + option.expectation());
        field.setStepButtonsVisible(option.kind() == Option.Kind.WHOLE_NUMBER);
        steering.follow(field, (view, number) -> {
            String text = number == null ? "" : View.text(number);
            field.setInvalid(!option.accepts(text));
            return field.isInvalid() ? view : change.apply(view, text);
        });
        return new OptionField(option, field, value -> {
            field.setInvalid(false);
            field.setValue(value.isEmpty() ? null : Double.valueOf(value));
        });
    }

    private static OptionField slider(Option option, ViewNavigator steering) {
        var slider = new RangeInput();
        slider.setMin(option.least());
        slider.setMax(option.most());
        slider.setAriaLabel("Priority of " + option.label());
        steering.follow(slider, (view, number) -> option.set(view, View.text(number)));
        var shown = new Span();
        return new OptionField(option, PageParts.div("slider", new Span(option.label()), shown, slider), value -> {
            slider.setValue(Double.valueOf(value));
            shown.setText(value);
        });
    }
}
