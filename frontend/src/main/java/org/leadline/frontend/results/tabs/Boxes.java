package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.leadline.engine.analysis.Density;
import org.leadline.engine.analysis.Scores;
import org.leadline.engine.metric.Metric;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;

/** How each metric varies between simulations. */
final class Boxes extends Tab {
    private static final Option SHAPE =
            Option.choice("shape", "Shape", "box", "Boxes", "violin", "Violins", "both", "Boxes and violins");
    private static final Option LAYOUT =
            Option.choice("charts", "Charts", Options.TOGETHER, "By metric", Options.BY_MODEL, "By OM");

    Boxes() {
        super("boxes", "Box plots");
    }

    @Override
    public boolean needsMetrics() {
        return true;
    }

    @Override
    public List<Option> options(View view) {
        return view.query().is(LAYOUT.key(), Options.BY_MODEL)
                ? List.of(SHAPE, LAYOUT, Options.focus(view))
                : List.of(SHAPE, LAYOUT);
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        View view = reading.view();
        List<Metric> metrics =
                LAYOUT.is(view, Options.BY_MODEL) ? List.of(Options.focus(view).metricIn(view)) : reading.metrics();
        List<Facet> facets = Facet.of(reading, LAYOUT.in(view));
        return metrics.stream().map(metric -> exhibit(reading, metric, facets)).toList();
    }

    private static Exhibit exhibit(ViewResults reading, Metric metric, List<Facet> facets) {
        Scale scale = reading.scale(metric);
        String shape = SHAPE.in(reading.view());
        PlotAxis axis = metric.isProbability() ? scale.axis().between(0, 100) : scale.axis();
        List<RowPlot> plots = new ArrayList<>();
        for (Facet facet : Facet.drawn(facets)) {
            RowPlot plot = facet.titled(new RowPlot(metric.name() + " in each simulation" + facet.suffix(), axis));
            reading.standardsOf(metric).forEach(standard -> plot.vertical(scale.of(standard.limit()), "Standard"));
            for (ShownProcedure mp : facet.mps()) {
                Scores scores = reading.sample().scores(metric, mp.position(), facet.weights());
                RowPlot.Row row = plot.row(reading.label(mp, metric));
                if (isYesOrNo(metric)) {
                    row.bar("", mp.colour(), 0, scale.of(scores.estimate().value()));
                } else {
                    spread(row, scores, scale, shape);
                }
                row.estimate(metric.name(), Colour.INK, scale.of(scores.estimate()));
            }
            plots.add(plot);
        }
        RowPlot.shareAxis(plots);
        String spread = shape.equals("violin")
                ? " Violins are wide where many simulations lie."
                : " Boxes hold the middle 50% of simulations, and whiskers 90%.";
        return Exhibit.charts(
                        "boxes of " + metric.name(),
                        metric.name(),
                        scale.explanation()
                                + (isYesOrNo(metric)
                                        ? " It is yes or no in each simulation, so bars take the place of boxes."
                                        : spread)
                                + " The dot is the metric, with its 95% Monte Carlo interval."
                                + ViewResults.beyondMost(facets.size()),
                        plots)
                .halved();
    }

    private static void spread(RowPlot.Row row, Scores scores, Scale scale, String shape) {
        if (!shape.equals("box")) {
            NavigableMap<Double, Double> outline = new TreeMap<>();
            Density.of(scores).forEach((value, width) -> outline.put(scale.of(value), width));
            row.violin(outline);
        }
        if (!shape.equals("violin")) {
            row.box(Arrays.stream(scores.quantiles(0.05, 0.25, 0.5, 0.75, 0.95))
                    .map(scale::of)
                    .toArray());
        }
    }

    /** Whether each simulation scores 0 or 1, which leaves no spread to draw. */
    private static boolean isYesOrNo(Metric metric) {
        boolean oneYear = Objects.equals(metric.to(), metric.from());
        return metric.isProbability()
                && (oneYear
                        || metric.overYears() == Metric.OverYears.MAX
                        || metric.overYears() == Metric.OverYears.MIN);
    }
}
