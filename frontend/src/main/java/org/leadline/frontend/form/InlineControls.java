package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextAreaVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** The controls for values that fit beside their label. */
final class InlineControls {
    private static final int PAUSE_MILLIS = 350;

    private InlineControls() {}

    /** A text input that turns red where a problem lies at, above or within its place. */
    private static final class Input extends TextField implements ProblemMarker {
        private final DraftPlace slot;

        Input(DraftPlace slot, String text) {
            this.slot = slot;
            setValue(text);
            setAriaLabel(slot.trail());
            setManualValidation(true);
            setAutocomplete(Autocomplete.OFF);
            TypedText.follow(this);
            setValueChangeTimeout(PAUSE_MILLIS);
            addThemeVariants(TextFieldVariant.LUMO_SMALL);
        }

        @Override
        public void mark(List<PlacedProblem> findings) {
            setInvalid(findings.stream()
                    .anyMatch(found -> DraftPlace.isWithin(slot.path(), found.path()) && found.stray() == null));
        }
    }

    /** The control for a number, text, flag, choice or pair. */
    static Component of(DraftPlace slot) {
        Spec spec = slot.spec();
        if (spec instanceof Spec.Two two) {
            return pair(slot, two);
        }
        if (spec instanceof Spec.Flag) {
            Checkbox box = new Checkbox(slot.shown().booleanValue());
            box.setAriaLabel(slot.trail());
            box.addValueChangeListener(change -> slot.set(BooleanNode.valueOf(change.getValue())));
            return box;
        }
        if (spec instanceof Spec.Choice choice) {
            Map<String, String> labels = new LinkedHashMap<>();
            choice.options().forEach(option -> labels.put(option.key(), option.label()));
            return choice(slot, labels);
        }
        if (spec instanceof Spec.Text text) {
            Map<String, String> names = new LinkedHashMap<>();
            slot.dimensions().names(text.names()).forEach(name -> names.put(name, name));
            return names.isEmpty() ? text(slot) : choice(slot, names);
        }
        TextField number = FormRow.styled(input(slot), "form-number");
        number.addValueChangeListener(change -> slot.type(TypedText.number(change.getValue())));
        return number;
    }

    private static TextField input(DraftPlace slot) {
        Input input = new Input(slot, TypedText.text(slot.value()));
        boolean optional = !slot.required() && slot.fallback().isMissingNode();
        input.setPlaceholder(
                optional ? "optional" : slot.fallback().isValueNode() ? TypedText.text(slot.fallback()) : "");
        return input;
    }

    private static TextField text(DraftPlace slot) {
        TextField text = FormRow.styled(input(slot), "form-text");
        text.addValueChangeListener(change -> slot.type(textNode(change.getValue())));
        return text;
    }

    static TextArea paragraph(DraftPlace slot) {
        TextArea area = FormRow.styled(new TextArea(), "form-paragraph");
        area.setValue(TypedText.text(slot.value()));
        area.setAriaLabel(slot.trail());
        area.addThemeVariants(TextAreaVariant.LUMO_SMALL);
        TypedText.follow(area);
        area.addValueChangeListener(change -> slot.type(textNode(change.getValue())));
        return area;
    }

    private static JsonNode textNode(String text) {
        return text.isEmpty() ? NullNode.getInstance() : TextNode.valueOf(text);
    }

    /** The input for an entry's own year or name. */
    static TextField key(DraftPlace slot, String label) {
        TextField key = FormRow.styled(new TextField(), "form-number");
        key.setValue(slot.label());
        key.setAriaLabel(label);
        key.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        TypedText.follow(key);
        key.addValueChangeListener(change -> slot.rename(change.getValue().strip()));
        return key;
    }

    private static Component choice(DraftPlace slot, Map<String, String> labels) {
        String given = TypedText.text(slot.shown());
        if (!given.isEmpty()) {
            labels.putIfAbsent(given, given);
        }
        if (!slot.required() && slot.fallback().isMissingNode()) {
            labels.put("", "Left out");
        }
        Select<String> select = select(slot.trail(), List.copyOf(labels.keySet()));
        select.setItemLabelGenerator(key -> labels.getOrDefault(key, key));
        select.setValue(labels.containsKey(given) ? given : null);
        select.addValueChangeListener(change -> slot.set(textNode(change.getValue())));
        return FormRow.styled(select, "form-text");
    }

    static <T> Select<T> select(String label, List<T> items) {
        Select<T> select = new Select<>();
        select.setItems(items);
        select.setAriaLabel(label);
        select.setPlaceholder("Choose");
        select.addThemeVariants(SelectVariant.LUMO_SMALL);
        select.getStyle().set("--vaadin-select-overlay-width", "19rem");
        return select;
    }

    private static Component pair(DraftPlace slot, Spec.Two two) {
        List<TextField> halves = new ArrayList<>();
        Div pair = FormRow.styled(new Div(), "form-pair");
        for (int i = 0; i < 2; i++) {
            String label = i < two.labels().size() ? two.labels().get(i) : String.valueOf(i + 1);
            Input half = new Input(slot.item(i, two.item()), TypedText.text(half(slot.value(), i)));
            half.setAriaLabel(slot.trail() + " › " + label);
            half.setPlaceholder(TypedText.text(half(slot.fallback(), i)));
            half.addValueChangeListener(change -> slot.type(pairOf(halves, slot.fallback())));
            halves.add(half);
            pair.add(captioned(FormRow.styled(half, "form-number"), label));
        }
        return pair;
    }

    private static JsonNode half(JsonNode pair, int position) {
        return pair.isArray() ? pair.path(position) : pair;
    }

    private static JsonNode pairOf(List<TextField> halves, JsonNode fallback) {
        if (halves.stream().allMatch(half -> half.getValue().isBlank())) {
            return NullNode.getInstance();
        }
        ArrayNode pair = Json.object().arrayNode();
        for (int i = 0; i < 2; i++) {
            String text = halves.get(i).getValue();
            pair.add(TypedText.number(text.isBlank() ? TypedText.text(half(fallback, i)) : text));
        }
        return pair;
    }

    static Component captioned(Component input, String caption) {
        return FormRow.styled(
                new Div(input, new Span(caption.equals("CV") ? caption : caption.toLowerCase(Locale.ROOT))),
                "form-half");
    }
}
