package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataFiles;
import org.leadline.frontend.chart.Axis;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.shell.Parts;

/** The data that the MP could see when it advised. */
final class DataSection {

    private DataSection() {}

    static Component of(Scene scene) {
        Spot spot = scene.spot();
        DataSet seen = scene.replay().seenFor(spot.year());
        Div plots = Parts.div("plots", chart(scene, seen, seen.catches(), Axis.of("Reported catch", scene.unit())));
        seen.indices().forEach(index -> plots.add(chart(scene, seen, index, Axis.of("Index", ""))));
        String file = "om" + (spot.om() + 1) + "-mp" + (spot.mp() + 1) + "-sim" + spot.simulation() + "-for-"
                + spot.year() + ".csv";
        return Parts.card(
                "What the MP saw",
                "The catches and indices up to " + seen.lastYear() + ", with their errors of observation.",
                plots,
                Parts.div(
                        "downloads",
                        Parts.download(
                                "Download in the openMSE Data layout",
                                "openmse-" + file,
                                "text/csv",
                                () -> DataFiles.openMseLayout(seen)),
                        Parts.hint(
                                "with samples, life history and the MP's earlier advice, to assess them or to give this advice again"),
                        Parts.download(
                                "Download these data as CSV",
                                "data-" + file,
                                "text/csv",
                                () -> DataFiles.yearTable(seen)),
                        Parts.hint("the catches and indices, a row for each year")));
    }

    private static Chart chart(Scene scene, DataSet seen, DataSet.Series series, Axis axis) {
        return new Chart(new Plot(
                        series.name() + " as observed, by year",
                        Axis.years().between(seen.firstYear(), scene.spot().year()),
                        axis)
                .withLegend()
                .dots(series.name(), Colour.INK, series.values()));
    }
}
