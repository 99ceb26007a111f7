package org.leadline.frontend.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Datum;
import org.leadline.formats.table.YearRow;
import org.leadline.frontend.form.TypedText;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;

/** The dialog that corrects one year of a data set, or adds the next. */
final class YearForm {

    private final DataSet data;
    private final IntegerField year = new IntegerField("Year");
    private final IntegerField lastHistorical = new IntegerField("Last historical year");
    private final List<TextField> cells;

    private YearForm(DataSet data, int first) {
        this.data = data;
        cells = YearRow.headings(data).stream()
                .map(heading -> new TextField(heading))
                .toList();
        year.setStepButtonsVisible(true);
        year.addValueChangeListener(change -> year.getOptionalValue().ifPresent(this::fill));
        year.setValue(first);
        lastHistorical.setValue(data.lastHistoricalYear());
        lastHistorical.setHelperText("Where procedures end their calibration.");
    }

    /** {@code save} takes the changed data and a note of what has changed. */
    static void open(String title, DataSet data, int year, BiConsumer<DataSet, String> save) {
        var form = new YearForm(data, year);
        Div fields = PageParts.div("intake-fields", form.year);
        form.cells.forEach(fields::add);
        fields.add(form.lastHistorical);
        boolean dated = data.knowledge().values().keySet().stream().anyMatch(Datum::isDated);
        Prompt.open(
                title,
                "Leave a field empty where there is no value. This saves a new version."
                        + (dated
                                ? " Estimates such as the current depletion count as those of the last catch's year; to renew them, upload a new version."
                                : ""),
                "Save",
                () -> {
                    DataSet changed = form.changed();
                    save.accept(
                            changed,
                            form.year.getValue()
                                    + (form.year.getValue() > data.lastCatchYear() ? " added" : " corrected"));
                },
                fields);
    }

    private void fill(int shown) {
        List<Double> values = YearRow.of(data, shown).values();
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).setValue(values.get(i).isNaN() ? "" : TypedText.text(DoubleNode.valueOf(values.get(i))));
        }
    }

    private DataSet changed() {
        Problems problems = new Problems();
        List<Double> values = new ArrayList<>();
        for (TextField cell : cells) {
            JsonNode typed = TypedText.number(cell.getValue());
            if (typed.isTextual()) {
                problems.at(cell.getLabel()).add("must be a number without thousands separators, or empty");
            }
            values.add(typed.isNumber() ? typed.doubleValue() : Double.NaN);
        }
        Stream.of(year, lastHistorical)
                .filter(IntegerField::isEmpty)
                .forEach(field -> problems.at(field.getLabel()).add("must be a year"));
        problems.throwIfAny();
        DataSet changed = new YearRow(year.getValue(), values).putInto(data);
        int end = lastHistorical.getValue();
        if (end != data.lastHistoricalYear() && (end < changed.firstYear() || end > changed.lastYear())) {
            throw new InvalidInputException(
                    "Last historical year", "must be from " + changed.firstYear() + " to " + changed.lastYear());
        }
        return changed.withLastHistoricalYear(end);
    }
}
