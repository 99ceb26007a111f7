package org.leadline.frontend.results.tabs;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.analysis.Ranking;
import org.leadline.engine.analysis.Scorecard;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;

/** The MPs in order of a score that weighs the chosen metrics. */
final class Ranks extends Tab {
    Ranks() {
        super("ranking", "Ranking");
    }

    @Override
    public boolean needsMetrics() {
        return true;
    }

    @Override
    public List<Option> options(View view) {
        return sliders(view);
    }

    static List<Double> priorities(View view) {
        return sliders(view).stream().map(option -> option.numberIn(view)).toList();
    }

    private static List<Option> sliders(View view) {
        return view.metrics().chosen().stream()
                .map(metric ->
                        Option.number("priority." + metric.name(), metric.name(), Option.Kind.SLIDER, 0, 10, "5"))
                .toList();
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        List<Metric> metrics = reading.metrics();
        List<Double> priorities = priorities(reading.view());
        Scorecard card = reading.scorecard();
        List<Ranking> ranking = Ranking.of(card, priorities);
        String unranked = Verdicts.yardsticks(card, "Yardsticks use the truth, and are not ranked.");
        if (ranking.isEmpty()) {
            return List.of(Exhibit.message(
                    "Nothing to rank by",
                    "Choose at least two MPs, and raise the slider of a metric in which they differ." + unranked));
        }
        var plot =
                new RowPlot("Ranking of the MPs", PlotAxis.of("Score", "of 100").between(0, 100));
        var table = new FigureTable(
                FigureTable.Column.of("Procedure"),
                FigureTable.Column.of("Rank"),
                FigureTable.Column.of("Score", "of 100"),
                FigureTable.Column.of("Standing"));
        for (Ranking place : ranking) {
            ShownProcedure mp = reading.mps().get(place.mp());
            Label label = reading.label(mp);
            RowPlot.Row row = plot.row(
                    card.passes(place.mp())
                            ? label
                            : new Label(mp.name() + " (fails)", mp.colour(), mp.tag(), label.href()));
            double sum = 0;
            for (int m = 0; m < metrics.size(); m++) {
                double part = 100 * place.parts().get(m);
                if (priorities.get(m) > 0) {
                    row.bar(metrics.get(m).name(), Palette.part(m), sum, sum + part);
                }
                sum += part;
            }
            var score = new Estimate(
                    100 * place.score().value(), 100 * place.score().standardError());
            row.estimate("Score", Colour.INK, score);
            table.add(
                    Cell.of(mp).linkedTo(label.href()),
                    Cell.text(Integer.toString(place.rank())),
                    Cell.number(score),
                    Verdicts.of(reading, card, place.mp()));
        }
        for (int mp = 0; mp < card.procedures(); mp++) {
            if (card.isYardstick(mp)) {
                ShownProcedure yardstick = reading.mps().get(mp);
                table.add(
                        Cell.of(yardstick).linkedTo(reading.label(yardstick).href()),
                        Cell.text(Figures.NONE),
                        Cell.number(new Estimate(Double.NaN, Double.NaN)),
                        Verdicts.of(reading, card, mp));
            }
        }
        String weights = IntStream.range(0, metrics.size())
                .mapToObj(m -> metrics.get(m).name() + " " + View.text(priorities.get(m)))
                .collect(Collectors.joining(", ", " Priorities: ", "."));
        return List.of(
                Exhibit.chart(
                        "ranking",
                        "Weighted ranking",
                        "In each metric the worst MP shown scores 0 and the best 100, so scores change with the MPs chosen. The dot has the 95% Monte Carlo interval."
                                + unranked + weights + Verdicts.standards(reading),
                        plot),
                Exhibit.table(
                        "ranks",
                        "Ranks and scores",
                        "MPs that fail a standard come last. A metric without a value scores 0." + unranked + weights,
                        table));
    }
}
