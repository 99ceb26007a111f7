package org.leadline.frontend.results.tabs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;

/** Any two metrics against each other, with the Pareto front. */
final class TradeOffTab extends Tab {
    TradeOffTab() {
        super("trade-off", "Trade-off");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(
                Option.metric("x", "Across", view, Metric::isProbability),
                Option.metric("y", "Up", view, metric -> metric.quantity() == Quantity.CATCH));
    }

    List<Metric> metrics(View view) {
        return options(view).stream().map(option -> option.metricIn(view)).toList();
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        List<Metric> metrics = metrics(reading.view());
        Scorecard card = reading.scorecard(metrics);
        Scale x = reading.scale(metrics.get(0));
        Scale y = reading.scale(metrics.get(1));
        String title = y.metric().name() + " against " + x.metric().name();
        Plot plot = new Plot("Trade-off: " + title, x.axis(), y.axis()).withLegend();
        List<Integer> drawn = IntStream.range(0, card.procedures())
                .filter(mp -> !Double.isNaN(
                        card.estimate(mp, 0).value() + card.estimate(mp, 1).value()))
                .boxed()
                .toList();
        for (int mp : drawn) {
            Plot.Outline passing = card.isOnFront(mp) ? Plot.Outline.FILLED : Plot.Outline.HOLLOW;
            plot.point(
                    ViewResults.marked(
                            reading.mps().get(mp), reading.label(reading.mps().get(mp), x.metric())),
                    x.spread(card.estimate(mp, 0)),
                    y.spread(card.estimate(mp, 1)),
                    card.passes(mp) ? passing : Plot.Outline.FAILED);
        }
        List<Integer> front = drawn.stream()
                .filter(card::isOnFront)
                .sorted(Comparator.comparingDouble(mp -> card.estimate(mp, 0).value()))
                .toList();
        if (front.size() > 1) {
            plot.dashedLine(
                    "Pareto front",
                    Colour.NEUTRAL,
                    front.stream()
                            .mapToDouble(mp -> x.of(card.estimate(mp, 0).value()))
                            .toArray(),
                    front.stream()
                            .mapToDouble(mp -> y.of(card.estimate(mp, 1).value()))
                            .toArray());
        }
        drawn.stream().findFirst().ifPresent(mp -> {
            for (Standard standard : reading.standardsOf(x.metric())) {
                double limit = x.of(standard.limit());
                plot.vertical(limit, x.text(standard))
                        .area(failing(standard, limit), Plot.Extent.ALL, Colour.NEUTRAL, "")
                        .reaching(limit, y.of(card.estimate(mp, 1).value()));
            }
            for (Standard standard : reading.standardsOf(y.metric())) {
                double limit = y.of(standard.limit());
                plot.horizontal(limit, y.text(standard))
                        .area(Plot.Extent.ALL, failing(standard, limit), Colour.NEUTRAL, "")
                        .reaching(x.of(card.estimate(mp, 0).value()), limit);
            }
        });
        String corner = (y.metric().better() == Metric.Direction.HIGHER ? "top " : "bottom ")
                + (x.metric().better() == Metric.Direction.HIGHER ? "right" : "left");
        int missing = card.procedures() - drawn.size();
        return List.of(
                Exhibit.chart(
                        "trade-off",
                        title,
                        "Better is towards the " + corner
                                + ". Filled points are on the Pareto front, hollow ones are dominated, and dashed squares fail a standard."
                                + Verdicts.yardsticks(
                                        card,
                                        "Yardsticks use the truth: they are hollow too, and take no part in the front.")
                                + " Bars are 95% Monte Carlo intervals."
                                + (missing == 0
                                        ? ""
                                        : " Not drawn, for want of a value: " + Figures.count(missing, "MP") + ".")
                                + Verdicts.standards(reading),
                        plot),
                Exhibit.table(
                        "front",
                        "The front in " + x.metric().name() + " and "
                                + y.metric().name(),
                        x.metric().name() + ": " + x.explanation() + " "
                                + y.metric().name() + ": " + y.explanation(),
                        Quilt.table(reading, card, Optional.of(x.metric()), false)));
    }

    private static Plot.Extent failing(Standard standard, double limit) {
        return standard.atMost() ? Plot.Extent.above(limit) : Plot.Extent.below(limit);
    }
}
