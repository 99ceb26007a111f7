package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Simulation;
import org.leadline.engine.analysis.Weights;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.summary.Charts;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.ShownProcedure;

/**
 * Draws a quantity by year, from the history into each MP's projection.
 *
 * @param rules horizontal lines, by their labels
 * @param singles the simulations to draw on their own, of those that a chart pools
 */
record Fans(ViewResults reading, Series series, Fan.Style style, Map<String, Double> rules, Singles singles) {
    static final int RECENT_YEARS = 20;

    static final double REACH = 2.25;

    @FunctionalInterface
    interface Singles {
        Singles NONE = weights -> List.of();

        List<Simulation> among(Weights weights);
    }

    /**
     * What is drawn.
     *
     * @param hint completes the hint of the charts
     * @param hasGaps whether only some years have a value
     */
    record Series(Charts.Reader reader, String label, String unit, String hint, List<String> caveats, boolean hasGaps) {
        static Series of(ViewResults reading, Quantity quantity) {
            return new Series(
                    Charts.Reader.of(quantity),
                    reading.basis().label(quantity),
                    reading.unit(quantity),
                    reading.basisOf(quantity),
                    reading.caveats(quantity),
                    quantity == Quantity.TAC_CHANGE);
        }
    }

    private record Drawn(Facet facet, Charts charts, Fan history, List<Fan> projections) {}

    Exhibit exhibit(String id, String title, List<Facet> facets) {
        boolean banded = !facets.get(0).isCrowded();
        Fan.Style shown = banded ? style : new Fan.Style(style.mean(), 0, 0);
        Map<Weights, Fan> histories = new HashMap<>();
        List<Drawn> all = new ArrayList<>();
        for (Facet facet : Facet.drawn(facets)) {
            Charts charts = reading.sample().charts(facet.weights());
            if (!charts.isEmpty()) {
                all.add(new Drawn(
                        facet,
                        charts,
                        histories.computeIfAbsent(facet.weights(), weights -> history(charts)),
                        facet.mps().parallelStream()
                                .map(mp -> Fan.of(
                                        charts,
                                        series.reader(),
                                        mp.position(),
                                        charts.lastHistoricalYear(),
                                        charts.lastYear(),
                                        shown))
                                .toList()));
            }
        }
        double least = rules.values().stream()
                .filter(Double::isFinite)
                .mapToDouble(rule -> 1.1 * rule)
                .max()
                .orElse(0);
        AxisLimit reach = AxisLimit.of(
                all.stream()
                        .flatMap(drawn -> Stream.concat(Stream.of(drawn.history()), drawn.projections().stream()))
                        .flatMap(fan -> fan.years().stream())
                        .toList(),
                least,
                REACH);
        return Exhibit.charts(
                        id,
                        title,
                        shown.words()
                                + (banded
                                        ? ""
                                        : " For the bands, choose charts by MP, or no more than " + Facet.MOST_TOGETHER
                                                + " MPs.")
                                + (reach.cuts() ? " Cut off at the top." : "")
                                + ViewResults.beyondMost(facets.size())
                                + series.hint(),
                        all.stream().map(drawn -> plot(drawn, shown, reach)).toList())
                .warning(series.caveats());
    }

    private Fan history(Charts charts) {
        int last = charts.lastHistoricalYear();
        int recent = Options.HISTORY.is(reading.view(), "all") ? 0 : last + 1 - RECENT_YEARS;
        return Fan.of(charts, series.reader(), 0, Math.min(last, Math.max(charts.firstYear(), recent)), last, style);
    }

    private Plot plot(Drawn drawn, Fan.Style shown, AxisLimit reach) {
        Facet facet = drawn.facet();
        Plot plot = facet.framed(new Plot(
                        series.label() + " by year" + facet.suffix(),
                        PlotAxis.years(),
                        PlotAxis.of(series.label(), series.unit()).between(0, reach.end()))
                .vertical(drawn.charts().lastHistoricalYear(), "End of history"));

        rules.forEach((label, value) -> plot.horizontal(value, label));
        drawn.history().draw(plot, Label.of("History", Colour.NEUTRAL), style);
        int first = drawn.history().years().get(0).year();
        for (int i = 0; i < facet.mps().size(); i++) {
            ShownProcedure mp = facet.mps().get(i);
            Fan fan = drawn.projections().get(i);
            (series.hasGaps() ? fan.withoutGaps() : fan).draw(plot, reading.label(mp), shown);
            for (Simulation single : singles.among(facet.weights())) {
                plot.thinLine(
                        mp.label()
                                .linkedTo(Simulations.of(reading.view(), mp, single)
                                        .href()),
                        Simulations.name(reading.study(), single),
                        reading.sample()
                                .trajectory(series.reader(), mp.position(), single)
                                .subMap(first, true, drawn.charts().lastYear(), true));
            }
        }
        return plot;
    }
}
