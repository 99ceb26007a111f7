package org.leadline.frontend.replay;

import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.leadline.engine.procedure.Step;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;

/** Each step from data to advice. */
public final class StepTable {
    public static final int DIGITS = 5;

    private StepTable() {}

    public static ListTable of(String label, List<Step> steps) {
        var table = PageParts.styled(new ListTable(label, "Step", "Value"), "steps");
        for (Step step : steps) {
            // Without separators, since some steps are years.
            table.addRow(
                    new Span(step.label()),
                    new Span(Figures.significant(step.value(), DIGITS).replace(",", "")));
        }
        return table;
    }
}
