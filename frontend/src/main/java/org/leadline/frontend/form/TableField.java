package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.text.Json;

/** A {@link Sheet} on screen. Its cells are plain inputs that the browser draws, so that a large table opens quickly. */
@JavaScript("context://editors/sheet.js")
final class TableField extends Div implements ProblemMarker {
    private static final int MOST_ROWS_SHOWN = 1000;
    private static final String ROW = "event.detail.row";
    private static final String COLUMN = "event.detail.column";
    private static final String TEXT = "event.detail.text";

    private final DraftPlace slot;
    private final Sheet sheet;
    private final Element cells = new Element("leadline-sheet");
    private final Span status = FormRow.styled(new Span(), "form-sheet-status");
    private final Button fill;
    private int revision;
    private int rowsShown;
    private int columnsShown;

    private interface CellAction {
        void at(int row, int column, String text);
    }

    TableField(DraftPlace slot) {
        this.slot = slot;
        sheet = new Sheet(slot);
        addClassName("form-sheet");
        status.getElement().setAttribute("role", "status");
        fill = Buttons.quiet("Fill gaps", () -> {
            sheet.fillGaps();
            commit("Each empty cell took the value before it, or 0 where there was none.");
        });
        Button clear = Buttons.quiet("Clear", () -> {
            sheet.clear();
            commit(hint());
        });
        getElement().appendChild(cells);
        add(FormRow.styled(new Div(status, fill, clear), "form-sheet-foot"));
        listen("cell-edit", this::edit);
        listen("cell-paste", this::paste);
        listen("row-remove", (row, column, text) -> {
            sheet.removeRow(row);
            commit(hint());
        });
        status.setText(hint());
        draw();
    }

    private String hint() {
        if (sheet.usedRows() > MOST_ROWS_SHOWN) {
            return "The first " + MOST_ROWS_SHOWN + " of " + sheet.usedRows() + " rows. The JSON has all.";
        }
        String title = sheet.rowTitle().toLowerCase(Locale.ROOT);
        return "Type, or paste from a spreadsheet"
                + (sheet.keyed()
                        ? " with a " + title + " column."
                        : sheet.hasFixedRows() ? ", with or without " + title + "s." : ".");
    }

    private void listen(String name, CellAction action) {
        cells.addEventListener(name, event -> {
                    int row = (int) event.getEventData().getNumber(ROW);
                    int column = (int) event.getEventData().getNumber(COLUMN);
                    if (row >= 0
                            && row < rowsShown
                            && column >= (sheet.keyed() ? Sheet.KEY : 0)
                            && column < columnsShown) {
                        action.at(row, column, event.getEventData().getString(TEXT));
                    }
                })
                .addEventData(ROW)
                .addEventData(COLUMN)
                .addEventData(TEXT);
    }

    private void edit(int row, int column, String text) {
        if (column == Sheet.KEY) {
            sheet.putKey(row, text.strip());
        } else {
            sheet.put(row, column, TypedText.number(text));
        }
        if (rows() > rowsShown || sheet.columns().size() > columnsShown) {
            draw();
        }
        fill.setVisible(sheet.hasGaps());
        slot.type(sheet.json());
    }

    private void paste(int row, int column, String text) {
        try {
            commit(Paste.into(sheet, row, column, text));
        } catch (InvalidInputException refused) {
            status.setText("Nothing was pasted: " + refused.problems().get(0).message() + ".");
            status.addClassName("form-refused");
        }
    }

    private void commit(String report) {
        revision++;
        draw();
        status.setText(report);
        status.removeClassName("form-refused");
        slot.set(sheet.json());
    }

    private int rows() {
        return Math.min(sheet.rows(), MOST_ROWS_SHOWN);
    }

    private void draw() {
        List<String> columns = sheet.columns();
        rowsShown = rows();
        columnsShown = columns.size();
        ObjectNode data = Json.object()
                .put("revision", revision)
                .put("label", slot.trail())
                .put("rowTitle", sheet.rowTitle())
                .put("keyed", sheet.keyed())
                .put("strip", sheet.shape() == Sheet.Shape.LIST)
                .put("removable", !sheet.hasFixedRows());
        columns.forEach(data.putArray("columns")::add);
        ArrayNode rows = data.putArray("rows");
        for (int row = 0; row < rowsShown; row++) {
            ArrayNode line = rows.addArray().add(sheet.rowLabel(row));
            for (int column = 0; column < columnsShown; column++) {
                line.add(TypedText.text(sheet.cell(row, column)));
            }
        }
        cells.setAttribute("sheet", data.toString());
        fill.setVisible(sheet.hasGaps());
    }

    @Override
    public void mark(List<PlacedProblem> findings) {
        Set<String> paths = findings.stream().map(PlacedProblem::path).collect(Collectors.toSet());
        StringJoiner faults = new StringJoiner(" ");
        for (int row = 0; row < rowsShown && !paths.isEmpty(); row++) {
            for (int column = sheet.keyed() ? Sheet.KEY : 0; column < columnsShown; column++) {
                if (sheet.isAtFault(row, column, paths)) {
                    faults.add(row + ":" + column);
                }
            }
        }
        cells.setAttribute("faults", faults.toString());
    }
}
