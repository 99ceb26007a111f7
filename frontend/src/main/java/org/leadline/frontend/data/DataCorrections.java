package org.leadline.frontend.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.leadline.engine.observation.DataSet;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Prompt;

/** What can be changed in the latest version of a data set without a file. Each change is saved as the next version. */
final class DataCorrections {

    private final DataSet data;
    private final BiConsumer<DataSet, String> save;

    /** {@code save} takes the changed data and a note of what has changed. */
    DataCorrections(DataSet data, BiConsumer<DataSet, String> save) {
        this.data = data;
        this.save = save;
    }

    Section card() {
        int next = data.lastCatchYear() + 1;
        Div rows = PageParts.div("stack");
        if (data.catches().isGuess()) {
            rows.add(PageParts.div(
                    "row",
                    new Span("The catch, from "
                            + String.join(", ", data.catches().guessedColumns())),
                    PageParts.tag("A guess", Tone.CAUTION),
                    PageParts.rowButton(
                            "Confirm",
                            "the catch",
                            () -> save.accept(
                                    data.withSeries(data.catches().confirmed(), data.indices()),
                                    "The catch confirmed"))));
        }
        for (int i = 0; i < data.indices().size(); i++) {
            rows.add(row(i));
        }
        return PageParts.card(
                "Correct the data",
                "Each change is saved as a new version. A procedure that names no index reads the default one.",
                PageParts.div(
                        "row",
                        PageParts.button("Add " + next, () -> YearForm.open("Add " + next, data, next, save)),
                        PageParts.button(
                                "Correct a year",
                                () -> YearForm.open("Correct a year", data, data.lastCatchYear(), save))),
                rows);
    }

    private Div row(int position) {
        DataSet.Series index = data.indices().get(position);
        String name = index.name();
        Div row = PageParts.div("row", PageParts.styled(new Span(name), "name"));
        if (position == 0) {
            row.add(PageParts.tag("Default index", Tone.PLAIN));
        }
        if (index.isGuess()) {
            row.add(
                    PageParts.tag("A guess", Tone.CAUTION),
                    PageParts.rowButton(
                            "Confirm as an index",
                            name,
                            () -> move(position, position, name + " confirmed as an index")));
        }
        if (position > 0) {
            row.add(PageParts.rowButton(
                    "Make the default", name, () -> move(position, 0, name + " made the default index")));
        }
        row.add(PageParts.rowButton(
                "Remove",
                name,
                () -> Prompt.open(
                        "Remove " + name,
                        "Earlier versions keep it.",
                        "Remove the index",
                        () -> move(position, -1, name + " removed"))));
        return row;
    }

    /** Confirms an index and gives it a position, or none with -1. */
    private void move(int from, int to, String note) {
        List<DataSet.Series> indices = new ArrayList<>(data.indices());
        DataSet.Series index = indices.remove(from);
        if (to >= 0) {
            indices.add(to, index.confirmed());
        }
        save.accept(data.withSeries(data.catches(), indices), note);
    }
}
