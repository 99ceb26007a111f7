package org.leadline.frontend.runs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problem;
import org.leadline.frontend.shell.PageParts;

/** The TACs that a run fixes, one year to a row. */
final class FixedTacRows extends Div {
    private final List<Row> rows = new ArrayList<>();
    private final Div listing = PageParts.div("reports");

    private record Row(IntegerField year, NumberField tac) {}

    FixedTacRows(Map<Integer, Double> tacs) {
        tacs.forEach(this::addRow);
        add(listing, PageParts.button("Add a year", this::addNextYear));
    }

    void check(List<Problem> found) {
        Set<Integer> seen = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            String place = "Fixed TACs, row " + (i + 1);
            if (row.year().isEmpty() || row.tac().isEmpty()) {
                found.add(new Problem(place, "needs a year and a TAC; fill them in or remove the row"));
            } else if (!seen.add(row.year().getValue())) {
                found.add(new Problem(place, row.year().getValue() + " already has a TAC"));
            }
        }
    }

    /** Call once {@link #check} has found nothing. */
    Map<Integer, Double> byYear() {
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> row.year().getValue(), row -> row.tac().getValue()));
    }

    private void addNextYear() {
        Integer last = rows.isEmpty() ? null : rows.get(rows.size() - 1).year().getValue();
        addRow(last == null ? null : last + 1, null).year().focus();
    }

    private Row addRow(@Nullable Integer year, @Nullable Double tac) {
        var row = new Row(new IntegerField("Year"), new NumberField("TAC"));
        row.year().setValue(year);
        row.year().setWidth("7rem");
        row.tac().setValue(tac);
        row.tac().setHelperText("In the OMs' unit of biomass");
        Div line = PageParts.div("row", row.year(), row.tac());
        line.add(PageParts.rowButton("Remove", "this fixed TAC", () -> {
            rows.remove(row);
            listing.remove(line);
        }));
        rows.add(row);
        listing.add(line);
        return row;
    }
}
