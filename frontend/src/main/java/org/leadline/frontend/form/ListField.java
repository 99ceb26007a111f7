package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leadline.engine.definition.Axis;
import org.leadline.formats.schema.Spec;

/** A list or a map whose entries are fields of their own, such as the fleets or a schedule's blocks of years. */
final class ListField {
    private static final int MOST_OPEN = 2;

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
        row.addParts(entries);
        draw(-1);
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
            fresh.focusInput();
        }
    }

    private void drawList(Spec.Items items, int added) {
        int count = slot.shown().size();
        for (int i = 0; i < count; i++) {
            DraftPlace item = slot.item(i, items.item());
            FormRow entry = new FormRow(item);
            if (items.item() instanceof Spec.Group group) {
                entry.addClassName("form-card");
                boolean open = count <= MOST_OPEN || i == added || !group.keys().contains("name");
                entry.fold(open, () -> fields.fill(entry, item));
            } else {
                fields.fill(entry, item);
            }
            offerRemoval(entry, item, count > items.minItems());
            entries.add(entry);
        }
        if (count < items.maxItems()) {
            entries.add(Buttons.add("Add " + noun(items.item()), () -> {
                slot.item(count, items.item()).set(next(items.item()));
                draw(count);
            }));
        }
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

    private static String noun(Spec item) {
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
            names.forEach(name -> entries.add(fields.row(slot.entry(name, map.value()))));
            return;
        }
        boolean years = map.axis() == Axis.YEAR;
        List<String> keys = slot.shown().propertyStream().map(Map.Entry::getKey).toList();
        for (String key : keys) {
            DraftPlace value = slot.entry(key, map.value());
            FormRow entry = fields.row(value);
            entry.replaceLabel(new Span(years ? "Year" : "Name"), InlineControls.key(value, years ? "Year" : "Name"));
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
