package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Pre;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;

/** Builds the field for any {@link Spec}. A special field takes the place of the usual one wherever it applies. */
public final class Fields {
    private record Special(Predicate<DraftPlace> applies, BiConsumer<FormRow, DraftPlace> fill) {}

    private final List<Special> specials = new ArrayList<>();

    private BiPredicate<DraftPlace, Class<?>> withheld = (slot, variant) -> false;
    private final Map<Class<?>, JsonNode> starters = new HashMap<>();
    private Predicate<DraftPlace> idle = slot -> false;

    public Fields() {
        with(
                slot -> slot.spec() instanceof Spec.Text text
                        && (slot.key().equals("description")
                                || (text.multiline() && slot.param().isEmpty())),
                (row, slot) -> row.addParts(InlineControls.paragraph(slot)));
    }

    /**
     * Adds a special field. It puts its controls in the row, and writes to the slot; the row shows the label, the help
     * and the problems.
     */
    public Fields with(Predicate<DraftPlace> applies, BiConsumer<FormRow, DraftPlace> fill) {
        specials.add(0, new Special(applies, fill));
        return this;
    }

    /** Leaves these variants out of every choice of form. */
    public Fields without(Class<?>... variants) {
        return without((slot, variant) -> List.of(variants).contains(variant));
    }

    /** Leaves out of a place's choice of form the variants that pass the test. */
    public Fields without(BiPredicate<DraftPlace, Class<?>> unsuited) {
        withheld = withheld.or(unsuited);
        return this;
    }

    /** Gives a variant the values that it has when it is first chosen. */
    public Fields starting(Class<?> variant, JsonNode values) {
        starters.put(variant, values);
        return this;
    }

    /** Hides the fields that have no effect at present, for as long as they have no problem. */
    public Fields hiding(Predicate<DraftPlace> hasNoEffect) {
        idle = idle.or(hasNoEffect);
        return this;
    }

    boolean offers(DraftPlace slot, Spec.Form form) {
        return !withheld.test(slot, form.type());
    }

    Optional<JsonNode> starter(Spec.Form form) {
        return Optional.ofNullable(starters.get(form.type())).map(JsonNode::deepCopy);
    }

    boolean isIdle(DraftPlace slot) {
        return idle.test(slot);
    }

    FormRow row(DraftPlace slot) {
        FormRow row = new FormRow(slot);
        Spec spec = slot.spec();
        boolean titled = spec instanceof Spec.Group
                || (spec instanceof Spec.Union union && !union.tagKey().isEmpty())
                || (spec instanceof Spec.Items items && items.item() instanceof Spec.Group);
        row.setClassName("form-group", titled);
        fill(row, slot);
        return row;
    }

    void fill(FormRow row, DraftPlace slot) {
        Spec spec = slot.spec();
        Optional<Special> special =
                specials.stream().filter(one -> one.applies().test(slot)).findFirst();
        if (special.isPresent()) {
            special.get().fill().accept(row, slot);
        } else if (spec instanceof Spec.Union union) {
            new UnionField(this, row, slot, union).build();
        } else if (!hasShape(spec, slot.value())) {
            misfit(row, slot);
        } else if (DraftPlace.isPlain(spec) || spec instanceof Spec.Two) {
            row.addInputs(InlineControls.of(slot));
        } else if (spec instanceof Spec.Group group) {
            group(row, slot, group);
        } else if (Sheet.suits(slot)) {
            table(row, slot);
        } else {
            new ListField(this, row, slot).build();
        }
    }

    /** Draws a row's content again, after its value changed shape. */
    void refill(FormRow row, DraftPlace slot) {
        row.empty();
        fill(row, slot);
        row.findAncestorForm().ifPresent(SectionForm::markFields);
    }

    private static boolean hasShape(Spec spec, JsonNode value) {
        if (value.isMissingNode()) {
            return true;
        }
        if (spec instanceof Spec.Two) {
            return value.isValueNode() || (value.isArray() && value.size() == 2);
        }
        if (spec instanceof Spec.Flag) {
            return value.isBoolean();
        }
        return DraftPlace.isPlain(spec)
                ? value.isValueNode()
                : spec instanceof Spec.Items ? value.isArray() : value.isObject();
    }

    /** Shows a value that no field can hold, which only imported JSON has. */
    private void misfit(FormRow row, DraftPlace slot) {
        row.addParts(raw(slot));
        row.addInputs(Buttons.quiet("Discard this value", () -> {
            slot.set(
                    slot.required()
                            ? new StartingValues(slot.dimensions()).empty(slot.spec())
                            : NullNode.getInstance());
            refill(row, slot);
        }));
    }

    static Component raw(DraftPlace slot) {
        return FormRow.styled(new Pre(Json.pretty(slot.value())), "form-raw");
    }

    private void group(FormRow row, DraftPlace slot, Spec.Group group) {
        boolean optional = !slot.required() && slot.fallback().isMissingNode();
        if (optional && slot.value().isMissingNode()) {
            Button add = Buttons.add("Add", () -> {
                slot.set(new StartingValues(slot.dimensions()).empty(group));
                refill(row, slot);
                row.focusInput();
            });
            add.setAriaLabel("Add " + slot.label());
            row.addInputs(add);
            return;
        }
        if (optional) {
            row.addInputs(Buttons.remove(slot.label(), () -> {
                slot.set(NullNode.getInstance());
                refill(row, slot);
                row.focusInput();
            }));
        }
        group.fields().forEach(field -> row.addParts(row(slot.field(field))));
    }

    private static void table(FormRow row, DraftPlace slot) {
        if (slot.required() || !slot.shown().isEmpty()) {
            row.addParts(new TableField(slot));
            return;
        }
        Button add = Buttons.add("Add values", () -> {
            row.empty();
            row.addParts(new TableField(slot));
            row.focusInput();
        });
        add.setAriaLabel("Add " + slot.label());
        row.addInputs(add);
    }
}
