package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.table.DataFiles;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.PageParts;

/** The data that the MP could see when it advised. */
final class DataSection {

    private DataSection() {}

    static Component of(ReplayContext scene) {
        ReplayPosition spot = scene.spot();
        DataSet seen = scene.replay().seenFor(spot.year());
        Div plots =
                PageParts.div("plots", chart(scene, seen, seen.catches(), PlotAxis.of("Reported catch", scene.unit())));
        seen.indices().forEach(index -> plots.add(chart(scene, seen, index, PlotAxis.of("Index", ""))));
        String file = "om" + (spot.om() + 1) + "-mp" + (spot.mp() + 1) + "-sim" + spot.simulation() + "-for-"
                + spot.year() + ".csv";
        return PageParts.card(
                "What the MP saw",
                "The catches and indices up to " + seen.lastYear() + ", with their errors of observation.",
                plots,
                PageParts.div(
                        "downloads",
                        PageParts.download(
                                "Download in the openMSE Data layout",
                                "openmse-" + file,
                                "text/csv",
                                () -> DataFiles.openMseLayout(seen)),
                        PageParts.hint(
                                "with samples, life history and the MP's earlier advice, to assess them or to give this advice again"),
                        PageParts.download(
                                "Download these data as CSV",
                                "data-" + file,
                                "text/csv",
                                () -> DataFiles.yearTable(seen)),
                        PageParts.hint("the catches, indices and earlier advice, a row for each year")));
    }

    private static Chart chart(ReplayContext scene, DataSet seen, DataSet.Series series, PlotAxis axis) {
        return new Chart(new Plot(
                        series.name() + " as observed, by year",
                        PlotAxis.years().between(seen.firstYear(), scene.spot().year()),
                        axis)
                .withLegend()
                .dots(series.name(), Colour.INK, series.values()));
    }
}
