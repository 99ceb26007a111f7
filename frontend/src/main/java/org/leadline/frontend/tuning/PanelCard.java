package org.leadline.frontend.tuning;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.ArrayList;
import java.util.List;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.shell.PageParts;

/** Shows a {@link Panel}, redrawing its charts in place. */
final class PanelCard extends Section {
    private final H2 title = new H2();
    private final Paragraph hint = PageParts.hint("");
    private final Div plots = PageParts.div("plots");
    private final List<Chart> charts = new ArrayList<>();

    PanelCard() {
        addClassNames("card", "panel");
        add(PageParts.div("row", title, hint), plots);
    }

    void show(Panel panel) {
        title.setText(panel.title());
        hint.setText(panel.hint());
        setClassName("several", panel.plots().size() > 1);
        while (charts.size() > panel.plots().size()) {
            plots.remove(charts.remove(charts.size() - 1));
        }
        for (int i = 0; i < panel.plots().size(); i++) {
            if (i == charts.size()) {
                charts.add(new Chart());
                plots.add(charts.get(i));
            }
            charts.get(i).show(panel.plots().get(i));
        }
    }
}
