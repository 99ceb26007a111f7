package org.leadline.frontend.editor;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.history.Difference;

/** What differs between two definitions, value by value. */
final class DifferenceTable extends Div {
    private static final int MOST_SHOWN = 300;

    DifferenceTable(String label, String before, String after, List<Difference> differences) {
        addClassNames("differences", "stack");
        if (differences.isEmpty()) {
            add(PageParts.hint("No value differs."));
            return;
        }
        var table = new ListTable(label, "What", before, after);
        differences.stream()
                .limit(MOST_SHOWN)
                .forEach(difference -> table.addRow(
                        new Span(difference.place()),
                        value(difference.before(), "before"),
                        value(difference.after(), "after")));
        add(table);
        if (differences.size() > MOST_SHOWN) {
            add(PageParts.hint(
                    "And " + Figures.whole(differences.size() - MOST_SHOWN) + " more, which the API lists."));
        }
    }

    private static Span value(@Nullable String text, String className) {
        return text == null
                ? PageParts.styled(new Span("not set"), "hint")
                : PageParts.styled(new Span(text), className);
    }
}
