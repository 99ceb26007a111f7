package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.metric.Metric;
import org.leadline.frontend.chart.SpiderPlot;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;

/** Each MP's profile over the chosen metrics, with better always further out. */
final class Spider extends Tab {
    private static final int FEWEST_SPOKES = 3;
    private static final Option SPOKES =
            Option.choice("spokes", "Spokes", "best", "Share of the best", "range", "Worst to best");

    Spider() {
        super("spider", "Spider");
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Options.layout(view), SPOKES);
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        List<Metric> metrics = reading.metrics();
        if (metrics.size() < FEWEST_SPOKES) {
            return List.of(Exhibit.message("A spider plot needs three metrics", "Tick more of them under Metrics."));
        }
        String layout = Options.layout(reading.view()).in(reading.view());
        boolean ranged = SPOKES.is(reading.view(), "range");
        List<Facet> facets = Facet.of(reading, layout);
        List<SpiderPlot> plots = new ArrayList<>();
        for (Facet facet : Facet.drawn(facets)) {
            Scorecard card =
                    layout.equals(Options.BY_MODEL) ? reading.scorecard(metrics, facet.weights()) : reading.scorecard();
            SpiderPlot plot = facet.titled(new SpiderPlot(
                    "Spider plot" + facet.suffix(),
                    metrics.stream().map(Metric::name).toList(),
                    facets.size() > 1 ? 230 : 520,
                    !layout.equals(Options.APART)));
            for (ShownProcedure contender : facet.mps()) {
                int mp = reading.mps().indexOf(contender);
                plot.web(
                        ViewResults.marked(contender, reading.label(contender)),
                        IntStream.range(0, metrics.size())
                                .mapToDouble(m -> ranged && !Double.isNaN(card.shareOfRange(mp, m))
                                        ? card.shareOfRange(mp, m)
                                        : card.shareOfBest(mp, m))
                                .toArray(),
                        IntStream.range(0, metrics.size())
                                .mapToObj(m -> reading.scale(metrics.get(m)).text(card.estimate(mp, m)))
                                .toList());
            }
            plots.add(plot);
        }
        return List.of(Exhibit.charts(
                "spider",
                "Spider plot",
                "Further out is better on every spoke, and the rim is the furthest that any MP shown reaches. "
                        + (ranged
                                ? "The worst lies near the middle, so even a small difference fills a spoke."
                                : "A spoke shows the share of the best value. Where lower is better it is mirrored, and a risk is shown as the chance of avoiding it.")
                        + " A metric without a value lies at the very middle."
                        + ViewResults.beyondMost(facets.size()),
                plots));
    }
}
