package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.model.Uncertain;
import org.leadline.formats.schema.Spec;

/** A list or a map whose entries are fields of their own, such as the fleets or a schedule's blocks of years. */
final class ListField {
    private static final int MOST_OPEN = 2;

    /** Of tables and curves, more than this many are folded, and more than {@link #MOST_LISTED} wait to be asked for. */
    private static final int MOST_UNFOLDED = 4;

    private static final int MOST_LISTED = 12;

    private final Fields fields;
    private final FormRow row;
    private final DraftPlace slot;
    private final Div entries = FormRow.styled(new Div(), "form-list");

    ListField(Fields fields, FormRow row, DraftPlace slot) {
        this.fields = fields;
        this.row = row;
        this.slot = slot;
    }

    void build() {
        if (slot.spec() instanceof Spec.Entries map
                && map.axis() == Axis.YEAR
                && slot.shown().size() > MOST_LISTED) {
            row.defer("Show all " + slot.shown().size() + " years", this::show);
        } else {
            show();
        }
    }

    private void show() {
        row.addParts(entries);
        if (slot.spec() instanceof Spec.Entries map) {
            row.redrawOnChangeOf(() -> slot.dimensions().names(map.axis()), () -> draw(-1));
        } else if (followsSeasons()) {
            row.redrawOnChangeOf(() -> slot.dimensions().seasons(), () -> draw(-1));
        }
        draw(-1);
    }

    /** Whether there is an entry for each of the OM's seasons, which are added and removed elsewhere. */
    private boolean followsSeasons() {
        return slot.spec() instanceof Spec.Items items
                && items.axis() == Axis.SEASON
                && !slot.definesSeasons()
                && slot.dimensions().extent(Axis.SEASON).isPresent();
    }

    /** An entry's row, inside a closed card where it is one of many tables or curves. */
    private FormRow folded(DraftPlace part, Supplier<FormRow> content) {
        if (slot.shown().size() <= MOST_UNFOLDED
                || !part.value().isContainerNode()
                || (part.spec() instanceof Spec.Union union && union.type() == Uncertain.class)) {
            return content.get();
        }
        FormRow card = new FormRow(part);
        card.addClassName("form-card");
        card.fold(false, () -> card.addParts(content.get()));
        return card;
    }

    private void draw(int added) {
        entries.removeAll();
        if (slot.spec() instanceof Spec.Items items) {
            drawList(items, added);
        } else if (slot.spec() instanceof Spec.Entries map) {
            drawMap(map);
        }
        row.findAncestorForm().ifPresent(SectionForm::markFields);
        if (added >= 0 && entries.getComponentAt(added) instanceof FormRow fresh) {
            fresh.open();
            fresh.focusInput();
        }
    }

    private void drawList(Spec.Items items, int added) {
        int count = Math.max(
                slot.shown().size(), followsSeasons() ? slot.dimensions().seasons() : 0);
        int fewest = followsSeasons() ? slot.dimensions().seasons() : items.minItems();
        for (int i = 0; i < count; i++) {
            DraftPlace item = slot.item(i, items.item());
            FormRow entry = items.item() instanceof Spec.Group group
                    ? card(
                            item,
                            count <= MOST_OPEN || i == added || !group.keys().contains("name"))
                    : folded(item, () -> fields.row(item));
            offerRemoval(entry, item, count > fewest);
            entries.add(entry);
        }
        if (count < items.maxItems() && !followsSeasons()) {
            entries.add(Buttons.add("Add " + noun(items.item()), () -> {
                slot.item(count, items.item()).set(next(items.item()));
                draw(count);
            }));
        }
    }

    private FormRow card(DraftPlace item, boolean open) {
        FormRow card = new FormRow(item);
        card.addClassName("form-card");
        card.fold(open, () -> fields.fill(card, item));
        return card;
    }

    /** A further sex, fleet or index starts as a copy of the last one's parameters, under a name of its own. */
    private JsonNode next(Spec item) {
        JsonNode list = slot.shown();
        JsonNode value = new StartingValues(slot.dimensions()).empty(item);
        if (!(item instanceof Spec.Group group && group.keys().contains("name") && value instanceof ObjectNode fresh)) {
            return value;
        }
        JsonNode last = list.path(list.size() - 1);
        for (Spec.Field field : group.fields()) {
            if (last.has(field.key()) && !(field.spec() instanceof Spec.Entries)) {
                fresh.set(field.key(), last.get(field.key()).deepCopy());
            }
        }
        List<String> taken =
                list.valueStream().map(other -> other.path("name").asText()).toList();
        int number = list.size() + 1;
        while (taken.contains(noun(item) + " " + number)) {
            number++;
        }
        return fresh.put("name", noun(item) + " " + number);
    }

    private String noun(Spec item) {
        if (slot.spec() instanceof Spec.Items items && items.axis() == Axis.SEASON) {
            return "season";
        }
        if (item instanceof Spec.Text text && text.multiline()) {
            return slot.label().toLowerCase(Locale.ROOT).replaceFirst("s$", "");
        }
        if (item instanceof Spec.Text text && text.names() != Axis.NONE) {
            return text.names().name().toLowerCase(Locale.ROOT);
        }
        return item instanceof Spec.Group group
                ? group.type()
                        .getSimpleName()
                        .replaceAll("(?<=.)(?=[A-Z])", " ")
                        .toLowerCase(Locale.ROOT)
                : "entry";
    }

    private void drawMap(Spec.Entries map) {
        List<String> names = slot.dimensions().names(map.axis());
        if (!names.isEmpty()) {
            // An area's own name has no place among those that its fish move to.
            String own = map.axis() == Axis.AREA
                    ? slot.parent().orElseThrow().value().path("name").asText()
                    : "";
            names.stream()
                    .filter(name -> !name.equals(own))
                    .map(name -> slot.entry(name, map.value(), slot.required()))
                    .forEach(part -> entries.add(folded(part, () -> fields.row(part))));
            return;
        }
        boolean years = map.axis() == Axis.YEAR;
        List<String> keys = slot.shown().propertyStream().map(Map.Entry::getKey).toList();
        for (String key : keys) {
            DraftPlace value = slot.entry(key, map.value());
            FormRow entry = folded(value, () -> {
                FormRow content = fields.row(value);
                content.replaceLabel(
                        new Span(years ? "Year" : "Name"), InlineControls.key(value, years ? "Year" : "Name"));
                return content;
            });
            offerRemoval(entry, value, keys.size() > map.minItems());
            entries.add(entry);
        }
        entries.add(Buttons.add(years ? "Add year" : "Add entry", this::addEntry));
    }

    private void addEntry() {
        Spec value = ((Spec.Entries) slot.spec()).value();
        JsonNode map = slot.shown();
        JsonNode last = map.valueStream().reduce(MissingNode.getInstance(), (first, second) -> second);
        String key = "";
        while (map.has(key)) {
            key += DraftPlace.REPEAT;
        }
        int position = map.size();
        slot.entry(key, value).set(new StartingValues(slot.dimensions()).from(value, last));
        draw(position);
    }

    private void offerRemoval(FormRow entry, DraftPlace part, boolean allowed) {
        if (allowed) {
            entry.addFixture(Buttons.remove(part.label(), () -> {
                part.remove(false);
                draw(-1);
            }));
        }
    }
}
