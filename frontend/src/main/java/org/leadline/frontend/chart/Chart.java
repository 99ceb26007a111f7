package org.leadline.frontend.chart;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import java.util.function.IntConsumer;

/** Shows a {@link Drawing}. It fills its width, is 300 px high unless told otherwise, and follows light and dark. */
@Tag("leadline-chart")
public final class Chart extends Component implements HasSize {

    public Chart() {
        loadModule(this, "chart.js");
    }

    public Chart(Drawing plot) {
        this();
        show(plot);
    }

    /** Has a module of {@code leadline/charts} loaded with a component. {@code @JsModule} would need a bundle build. */
    public static void loadModule(Component component, String name) {
        component.addAttachListener(
                attach -> attach.getUI().getPage().addJsModule("context://leadline/charts/" + name));
    }

    /** Reports the id of each {@link Plot.Mark} that is clicked. */
    public void onPick(IntConsumer picked) {
        getElement()
                .addEventListener(
                        "pick",
                        event -> picked.accept((int) event.getEventData().getNumber("event.detail")))
                .addEventData("event.detail");
    }

    /** Replaces what is drawn, in place. */
    public void show(Drawing plot) {
        getElement().setProperty("plot", plot.json().toString());
    }
}
