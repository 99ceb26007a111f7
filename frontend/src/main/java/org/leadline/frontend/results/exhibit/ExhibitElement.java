package org.leadline.frontend.results.exhibit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import org.leadline.frontend.chart.Chart;

/** Draws an {@link Exhibit}'s charts and table in the browser, each time in place of the last. */
@Tag("leadline-exhibit")
public final class ExhibitElement extends Component {
    public ExhibitElement() {
        Chart.loadModule(this, "exhibit.js");
    }

    /** The source is the line that exported pictures end with. */
    public void show(Exhibit exhibit, String source) {
        getElement().setProperty("exhibit", exhibit.json(source));
    }
}
