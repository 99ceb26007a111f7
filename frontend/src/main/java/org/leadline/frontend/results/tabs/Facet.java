package org.leadline.frontend.results.tabs;

import java.util.List;
import org.leadline.engine.analysis.Weights;
import org.leadline.frontend.chart.Drawing;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.results.view.ShownProcedure;

/**
 * What one of several charts shows.
 *
 * @param title empty where it is the only one
 */
record Facet(String title, Weights weights, List<ShownProcedure> mps) {
    /** The bands or webs of more MPs than this hide each other. */
    static final int MOST_TOGETHER = 6;

    /** All that a layout asks for; {@link ViewResults#MOST_APART} of them are drawn. */
    static List<Facet> of(ViewResults reading, String layout) {
        return switch (layout) {
            case Options.APART ->
                reading.mps().stream()
                        .map(mp -> new Facet(mp.numberedName(), reading.weights(), List.of(mp)))
                        .toList();
            case Options.BY_MODEL ->
                reading.models().stream()
                        .map(om -> new Facet(
                                reading.study().model(om).name(), Weights.only(reading.study(), om), reading.mps()))
                        .toList();
            default -> List.of(new Facet("", reading.weights(), reading.mps()));
        };
    }

    static List<Facet> drawn(List<Facet> all) {
        return all.subList(0, Math.min(all.size(), ViewResults.MOST_APART));
    }

    boolean isCrowded() {
        return mps.size() > MOST_TOGETHER;
    }

    /** The plot with its title, and with a legend unless the title names its one MP. */
    Plot framed(Plot plot) {
        return titled(title.isEmpty() || mps.size() > 1 ? plot.withLegend() : plot);
    }

    /** Ends a chart's label. */
    String suffix() {
        return title.isEmpty() ? "" : ": " + title;
    }

    <D extends Drawing> D titled(D drawing) {
        drawing.entitle(title);
        return drawing;
    }
}
