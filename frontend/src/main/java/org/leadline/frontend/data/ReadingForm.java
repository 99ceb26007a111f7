package org.leadline.frontend.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.DataReading.Field;
import org.leadline.formats.table.Grid;
import org.leadline.formats.table.Meaning;
import org.leadline.formats.table.ReadOptions;
import org.leadline.formats.table.Role;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** Shows how a file was understood, and takes the user's corrections. */
final class ReadingForm extends Div {
    private static final int MOST_FIELDS = 80;
    private static final List<String> MARKS = List.of("Automatic", "Point: 1,234.5", "Comma: 1.234,5");

    private final Consumer<ReadOptions> changed;
    private final Select<String> sheet = new Select<>();
    private final Select<String> decimal = new Select<>();
    private final Paragraph layout = PageParts.hint("");
    private final Div fields = new Div();
    private final Div notes = PageParts.div("stack");
    private final Div excerpt = new Div();
    private final Map<String, Meaning> corrections = new LinkedHashMap<>();
    private @Nullable String chosenSheet;
    /** The list that was used last, which gets the focus back when the rows are made anew. */
    private String lastUsed = "";

    ReadingForm(Consumer<ReadOptions> changed) {
        this.changed = changed;
        sheet.setLabel("Sheet");
        sheet.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                chosenSheet = change.getValue();
                corrections.clear();
                publish("");
            }
        });
        decimal.setLabel("Decimal mark");
        decimal.setItems(MARKS);
        decimal.setValue(MARKS.get(0));
        decimal.addValueChangeListener(change -> publish(""));
        addClassNames("pair", "top");
        add(
                PageParts.card(
                        "How the file was understood", "", layout, PageParts.div("row", sheet, decimal), fields, notes),
                PageParts.card("The file", "Its first rows, as they are written.", excerpt));
    }

    private void publish(String used) {
        lastUsed = used;
        int mark = MARKS.indexOf(decimal.getValue());
        changed.accept(new ReadOptions(chosenSheet, mark == 0 ? null : mark == 2, Map.copyOf(corrections)));
    }

    void show(DataReading reading) {
        sheet.setVisible(reading.sheets().size() > 1);
        if (sheet.getListDataView().getItemCount() == 0) {
            sheet.setItems(reading.sheets());
        }
        sheet.setValue(reading.sheet().isEmpty() ? null : reading.sheet());
        layout.setText(
                reading.fields().isEmpty()
                        ? "No columns were found."
                        : "It is " + reading.layout().label() + ". Correct whatever is wrong.");
        fields.removeAll();
        if (!reading.fields().isEmpty()) {
            fields.add(table(reading.fields()));
        }
        notes.removeAll();
        reading.notes().forEach(note -> notes.add(PageParts.notice(note, Tone.INFO)));
        if (reading.fields().size() > MOST_FIELDS) {
            notes.add(PageParts.notice("Only the first " + MOST_FIELDS + " columns are listed.", Tone.INFO));
        }
        excerpt.removeAll();
        excerpt.add(excerpt(reading.firstRows()));
    }

    private ListTable table(List<Field> all) {
        List<Field> shown = all.stream().limit(MOST_FIELDS).toList();
        var table = PageParts.styled(new ListTable("Columns", "In the file", "First values", "Understood as"), "roles");
        for (Field field : shown) {
            table.addRow(
                    new Div(
                            PageParts.styled(new Span(field.title()), "name"),
                            PageParts.hint(isSeries(field) ? "series" : field.place())),
                    PageParts.hint(field.examples().isEmpty() ? "none" : String.join("  \u00b7  ", field.examples())),
                    chooser(field, shown));
        }
        return table;
    }

    private static boolean isSeries(Field field) {
        return field.id().startsWith("series ");
    }

    private Select<Meaning> chooser(Field field, List<Field> all) {
        Map<Meaning, String> options = new LinkedHashMap<>();
        for (Role role : field.roles()) {
            if (role != Role.CV) {
                options.put(Meaning.of(role), role.label());
                continue;
            }
            all.stream()
                    .filter(other -> other.meaning().role().takesCv() && isSeries(other) == isSeries(field))
                    .filter(other -> !other.equals(field))
                    .forEach(other -> options.put(new Meaning(Role.CV, other.id()), "CV of " + other.title()));
        }
        options.putIfAbsent(field.meaning(), field.meaning().role().label());
        var select = new Select<Meaning>();
        select.setAriaLabel("Role of " + field.title());
        select.setItems(List.copyOf(options.keySet()));
        select.setItemLabelGenerator(meaning -> options.getOrDefault(meaning, ""));
        select.setValue(field.meaning());
        select.addValueChangeListener(change -> {
            if (!isSeries(field)) {
                // The series of a long table follow from its columns.
                corrections.keySet().removeIf(id -> id.startsWith("series "));
            }
            corrections.put(field.id(), change.getValue());
            publish(field.id());
        });
        if (field.id().equals(lastUsed)) {
            select.focus();
        }
        return select;
    }

    private static Component excerpt(List<Grid.Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        var table = new ListTable(
                "First rows",
                IntStream.rangeClosed(0, width)
                        .mapToObj(column -> column == 0 ? "Row" : Integer.toString(column))
                        .toArray(String[]::new));
        for (Grid.Row row : rows) {
            NativeTableRow line = table.getBody().addRow();
            line.addDataCell().setText(Integer.toString(row.line()));
            IntStream.range(0, width).forEach(column -> line.addDataCell().setText(row.cell(column)));
        }
        return rows.isEmpty() ? PageParts.hint("None could be read.") : ValueTable.scrolling("The first rows", table);
    }
}
