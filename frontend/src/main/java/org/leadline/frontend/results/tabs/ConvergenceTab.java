package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.analysis.Scores;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;

/** How a metric converges as simulations are added. */
final class ConvergenceTab extends Tab {
    private static final int STEPS = 25;

    ConvergenceTab() {
        super("convergence", "Convergence");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Options.focus(view), Options.layout(view));
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        View view = reading.view();
        Metric metric = Options.focus(view).metricIn(view);
        Scale scale = reading.scale(metric);
        int most = reading.models().stream()
                .mapToInt(reading.sample()::simulations)
                .max()
                .orElseThrow();
        double[] counts = IntStream.rangeClosed(1, STEPS)
                .map(step -> Math.max(Math.min(2, most), (int) Math.ceil((double) step * most / STEPS)))
                .distinct()
                .asDoubleStream()
                .toArray();
        List<Facet> facets = Facet.of(reading, Options.layout(view).in(view));
        List<Plot> plots = new ArrayList<>();
        for (Facet facet : Facet.drawn(facets)) {
            Plot plot = facet.framed(new Plot(
                    "Convergence of " + metric.name() + facet.suffix(),
                    PlotAxis.whole("Simulations for each OM", ""),
                    scale.axis()));

            reading.standardsOf(metric)
                    .forEach(standard -> plot.horizontal(scale.of(standard.limit()), scale.text(standard)));
            for (ShownProcedure mp : facet.mps()) {
                Scores scores = reading.sample().scores(metric, mp.position(), facet.weights());
                List<Estimate> estimates = Arrays.stream(counts)
                        .parallel()
                        .mapToObj(count -> scale.of(scores.first((int) count).estimate()))
                        .toList();
                draw(plot, reading.label(mp, metric), counts, estimates, !facet.isCrowded());
            }
            plots.add(plot);
        }
        return List.of(Exhibit.charts(
                "convergence of a metric",
                "Convergence of " + metric.name(),
                scale.meaning() + ", from the first so many simulations of each OM."
                        + (facets.get(0).isCrowded() ? "" : " Bands are 95% Monte Carlo intervals.")
                        + " Four times as many simulations halve the error." + ViewResults.beyondMost(facets.size()),
                plots));
    }

    private static void draw(Plot plot, Label label, double[] counts, List<Estimate> estimates, boolean banded) {
        plot.line(
                label,
                counts,
                estimates.stream().mapToDouble(Estimate::value).toArray(),
                estimates.stream().mapToDouble(Estimate::standardError).toArray());
        if (banded) {
            List<Plot.Spread> intervals =
                    estimates.stream().map(Plot.Spread::of).toList();
            plot.band(
                    label,
                    "95% interval",
                    counts,
                    intervals.stream().mapToDouble(Plot.Spread::low).toArray(),
                    intervals.stream().mapToDouble(Plot.Spread::high).toArray());
        }
    }
}
