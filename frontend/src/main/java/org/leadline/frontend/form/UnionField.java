package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Sex;
import org.leadline.formats.schema.Spec;

/** A choice of form, with the fields of the chosen one. What a form held comes back when it is chosen again. */
final class UnionField {
    private static final int MOST_BESIDE_LABEL = 2;

    /** A form, or with none, the choice to leave the value out. */
    private record Option(String label, Spec.@Nullable Form form) {}

    private final Fields fields;
    private final FormRow row;
    private final DraftPlace slot;
    private final Spec.Union union;
    private final List<Option> options = new ArrayList<>();
    private final Map<Option, JsonNode> held = new HashMap<>();

    UnionField(Fields fields, FormRow row, DraftPlace slot, Spec.Union union) {
        this.fields = fields;
        this.row = row;
        this.slot = slot;
        this.union = union;
        if (!slot.required() && slot.fallback().isMissingNode() && !StartingValues.canBePlain(union)) {
            options.add(new Option("None", null));
        }
        for (Spec.Form form : StartingValues.formsOf(union)) {
            if (form.spec() instanceof Spec.Union inner) {
                for (Spec.Form part : StartingValues.formsOf(inner)) {
                    options.add(new Option(part.bare() ? form.label() : part.label(), part));
                }
            } else {
                options.add(new Option(form.label(), form));
            }
        }
    }

    void build() {
        Option current = current();
        Select<Option> select = InlineControls.select(
                slot.trail() + " › form",
                options.stream()
                        .filter(option -> option.equals(current) || isUseful(option))
                        .toList());
        select.addClassName(union.tagKey().isEmpty() ? "form-kind" : "form-type");
        select.setItemLabelGenerator(Option::label);
        select.setValue(current);
        select.addValueChangeListener(change -> choose(change.getOldValue(), change.getValue()));
        row.addFixture(select);
        show(current);
    }

    /** One sex or season has nothing to differ from, and blocks of years within a block say nothing new. */
    private boolean isUseful(Option option) {
        Spec.Form form = option.form();
        if (form == null) {
            return true;
        }
        if (!fields.offers(slot, form)) {
            return false;
        }
        boolean bySex = form.spec() instanceof Spec.Entries entries && entries.axis() == Axis.SEX;
        if (bySex && slot.dimensions().names(Axis.SEX).size() < 2) {
            return false;
        }
        // Seasons are added beside the settlement, whose choice is not built again for them.
        if (form.type() == Schedule.BySeason.class
                && slot.dimensions().seasons() < 2
                && !DraftPlace.isWithin(slot.path(), "seasons")) {
            return false;
        }
        return !union.tagKey().isEmpty()
                || Stream.iterate(slot.parent(), Optional::isPresent, above -> above.flatMap(DraftPlace::parent))
                        .flatMap(Optional::stream)
                        .noneMatch(above -> above.form().equals(form.spec())
                                || (bySex && above.form() instanceof Spec.Group group && group.type() == Sex.class));
    }

    private @Nullable Option current() {
        JsonNode shown = slot.shown();
        Spec.Form form = union.formOf(shown).orElse(null);
        if (form != null && form.spec() instanceof Spec.Union inner) {
            form = inner.formOf(shown).orElse(null);
        }
        for (Option option : options) {
            if (form != null && form.equals(option.form())) {
                return option;
            }
        }
        boolean plain = StartingValues.canBePlain(union) && !shown.isContainerNode();
        return plain || (shown.isMissingNode() && !slot.required()) ? options.get(0) : null;
    }

    private void choose(@Nullable Option before, Option now) {
        JsonNode previous = slot.shown().deepCopy();
        if (before != null) {
            held.put(before, slot.value().deepCopy());
        }
        Spec.Form form = now.form();
        JsonNode value = NullNode.getInstance();
        if (form != null) {
            value = held.get(now);
            if (value == null) {
                value = StartingValues.tagged(
                        union,
                        form,
                        fields.starter(form)
                                .orElseGet(() -> new StartingValues(slot.dimensions()).from(form.spec(), previous)));
            }
            if (!union.tagKey().isEmpty()
                    && value instanceof ObjectNode object
                    && form.spec() instanceof Spec.Group to) {
                carry(previous, before == null ? null : before.form(), object, to);
            }
        }
        slot.set(value);
        row.empty();
        show(now);
        row.findAncestorForm().ifPresent(SectionForm::markFields);
    }

    /** Keeps the parameters that both forms have, and the keys that the old one did not know. */
    private void carry(JsonNode previous, Spec.@Nullable Form before, ObjectNode value, Spec.Group to) {
        List<Spec.Field> old = before != null && before.spec() instanceof Spec.Group from ? from.fields() : List.of();
        for (Map.Entry<String, JsonNode> entry : previous.properties()) {
            String key = entry.getKey();
            Optional<String> meaning = labelOf(key, old);
            if (!key.equals(union.tagKey()) && (meaning.isEmpty() || meaning.equals(labelOf(key, to.fields())))) {
                value.set(key, entry.getValue());
            }
        }
    }

    private static Optional<String> labelOf(String key, List<Spec.Field> among) {
        return among.stream()
                .filter(field -> field.key().equals(key))
                .map(field -> field.param().label())
                .findFirst();
    }

    private void show(@Nullable Option option) {
        Spec.Form form = option == null ? null : option.form();
        if (form == null) {
            if (!slot.value().isMissingNode()) {
                row.addParts(Fields.raw(slot));
            }
            return;
        }
        if (!form.help().isEmpty()) {
            row.addParts(FormRow.styled(new Div(form.help()), "form-note"));
        }
        DraftPlace chosen = slot.as(form.spec());
        if (!union.tagKey().isEmpty() || !(form.spec() instanceof Spec.Group group)) {
            fields.fill(row, chosen);
            return;
        }
        List<DraftPlace> parts = group.fields().stream().map(chosen::field).toList();
        DraftPlace only = parts.size() == 1 ? parts.get(0) : null;
        if (only == null || only.spec() instanceof Spec.Union) {
            fields.fill(row, chosen);
        } else if (only.spec() instanceof Spec.Group && only.value().isObject() && fitBesideLabel(only.children())) {
            only.children()
                    .forEach(part -> row.addInputs(InlineControls.captioned(InlineControls.of(part), part.label())));
        } else {
            if (only.spec() instanceof Spec.Items || only.spec() instanceof Spec.Entries) {
                only.param().ifPresent(param -> row.addParts(FormRow.styled(new Div(param.help()), "form-note")));
            }
            fields.fill(row, only);
        }
    }

    private static boolean fitBesideLabel(List<DraftPlace> parts) {
        return parts.size() <= MOST_BESIDE_LABEL
                && parts.stream().allMatch(part -> part.spec() instanceof Spec.Numeric);
    }
}
