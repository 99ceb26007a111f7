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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataReading;
import org.leadline.formats.table.DataReading.Field;
import org.leadline.formats.table.DataSource;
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
    private static final int MOST_QUESTIONS = 12;
    private static final List<String> MARKS = List.of("Automatic", "Point: 1,234.5", "Comma: 1.234,5");

    private static final String AUTOMATIC = "As their headings say";

    private final Runnable changed;
    private final Select<String> stock = new Select<>();
    private final Select<String> allSeries = new Select<>();
    private final Select<String> further = new Select<>();
    private final Div questions = PageParts.div("stack");
    private final Select<String> sheet = new Select<>();
    private final Select<String> decimal = new Select<>();
    private final Paragraph layout = PageParts.hint("");
    private final Div fields = new Div();
    private final Div notes = PageParts.div("stack");
    private final Div excerpt = new Div();
    private final Map<String, Meaning> corrections = new LinkedHashMap<>();
    private DataSource source;
    private @Nullable String chosenSheet;
    /** The list that was used last, which gets the focus back when the rows are made anew. */
    private String lastUsed = "";

    /** {@code joined} takes a further sheet or object of the same file. */
    ReadingForm(DataSource source, Runnable changed, Consumer<DataSource> joined, Consumer<ReadingForm> removed) {
        this.source = source;
        this.changed = changed;
        chosenSheet = source.options().sheet();
        stock.setLabel("Stock");
        stock.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                publish("");
            }
        });
        allSeries.setLabel("All series of this file");
        allSeries.setItems(Stream.concat(
                        Stream.of(AUTOMATIC), ReadOptions.ROLES_OF_ALL.stream().map(Role::label))
                .toList());
        allSeries.setValue(AUTOMATIC);
        allSeries.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                publish("");
            }
        });
        further.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                further.clear();
                // Named, the sheet that was found by itself no longer reports the others as unread.
                chosenSheet = sheet.getValue();
                this.source = this.source.with(options());
                joined.accept(source.with(new ReadOptions(change.getValue(), null, Map.of())));
            }
        });
        setVisible(false);
        sheet.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                chosenSheet = change.getValue();
                corrections.clear();
                stock.clear();
                allSeries.setValue(AUTOMATIC);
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
                        "How " + source.name() + " was understood",
                        "",
                        questions,
                        layout,
                        PageParts.div("intake-fields", sheet, stock, decimal, allSeries, further),
                        fields,
                        notes,
                        new Div(PageParts.rowButton("Leave out", source.label(), () -> removed.accept(this)))),
                PageParts.card("The file", "Its first rows, as they are written.", excerpt));
    }

    /** The file with the corrections made so far. */
    DataSource source() {
        return source;
    }

    private ReadOptions options() {
        int mark = MARKS.indexOf(decimal.getValue());
        Map<String, Meaning> columns = new LinkedHashMap<>(corrections);
        ReadOptions.ROLES_OF_ALL.stream()
                .filter(role -> role.label().equals(allSeries.getValue()))
                .forEach(role -> columns.put(ReadOptions.ALL_SERIES, Meaning.of(role)));
        return new ReadOptions(chosenSheet, mark == 0 ? null : mark == 2, columns, stock.getValue());
    }

    private void publish(String used) {
        lastUsed = used;
        source = source.with(options());
        changed.run();
    }

    private static void offer(Select<String> select, List<String> choices) {
        select.setVisible(choices.size() > 1);
        if (choices.size() > 1 && !select.getListDataView().getItems().toList().equals(choices)) {
            select.setItems(choices);
        }
    }

    /** Asks about each column whose meaning is a guess. */
    private void ask(List<Field> all, @Nullable DataSet data) {
        questions.removeAll();
        List<String> guessed = data == null
                ? List.of()
                : Stream.concat(Stream.of(data.catches()), data.indices().stream())
                        .flatMap(series -> series.guessedColumns().stream())
                        .toList();
        List<Field> open = all.stream()
                .filter(field -> guessed.contains(field.heading()) && !corrections.containsKey(field.id()))
                .filter(field -> List.of(Role.INDEX, Role.CATCH, Role.CATCH_PART)
                        .contains(field.meaning().role()))
                .toList();
        questions.setVisible(!open.isEmpty());
        if (open.isEmpty()) {
            return;
        }
        Div notice = PageParts.notice(
                "These headings do not say what they hold. Until you answer, advice that reads them warns of the guess.",
                Tone.CAUTION);
        for (Field field : open.stream().limit(MOST_QUESTIONS).toList()) {
            Role role = field.meaning().role();
            notice.add(PageParts.div(
                    "row",
                    new Span("Is " + Words.quote(field.title())
                            + (role == Role.INDEX
                                    ? " an index of abundance?"
                                    : role == Role.CATCH ? " the catch?" : " a part of the catch?")),
                    PageParts.rowButton("Yes", field.title(), () -> answer(List.of(field), true)),
                    PageParts.rowButton("No", field.title(), () -> answer(List.of(field), false))));
        }
        if (open.size() > 1) {
            notice.add(new Div(PageParts.button("Yes to all " + open.size(), () -> answer(open, true))));
        }
        questions.add(notice);
    }

    private void answer(List<Field> asked, boolean yes) {
        asked.forEach(field -> corrections.put(field.id(), yes ? field.meaning() : Meaning.of(Role.IGNORED)));
        publish("");
    }

    /** {@code data} are those of all files together; null while there are problems. */
    void show(DataReading reading, @Nullable DataSet data) {
        setVisible(true);
        boolean objects = !reading.objects().isEmpty();
        sheet.setLabel(objects ? "Object" : "Sheet");
        further.setLabel(objects ? "Join another object" : "Join another sheet");
        offer(sheet, objects ? reading.objects() : reading.sheets());
        offer(further, objects ? reading.objects() : reading.sheets());
        offer(
                stock,
                reading.stocks().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList());
        sheet.setValue(reading.sheet().isEmpty() || !sheet.isVisible() ? null : reading.sheet());
        allSeries.setVisible(reading.layout() == DataReading.Layout.WIDE
                || reading.layout() == DataReading.Layout.LONG
                || !AUTOMATIC.equals(allSeries.getValue()));
        ask(reading.fields(), data);
        layout.setText(
                reading.fields().isEmpty() && reading.layout() == DataReading.Layout.WIDE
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
            if (!role.isError()) {
                options.put(Meaning.of(role), role.label());
                continue;
            }
            all.stream()
                    .filter(other -> other.meaning().role().takesCv() && isSeries(other) == isSeries(field))
                    .filter(other -> !other.equals(field))
                    .forEach(
                            other -> options.put(new Meaning(role, other.id()), role.label() + " of " + other.title()));
            if (all.stream().noneMatch(other -> other.meaning().role().takesCv() && !other.equals(field))) {
                options.put(Meaning.of(role), role.label() + " of another file's series");
            }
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
