package org.leadline.frontend.results.tabs;

import java.util.List;
import org.leadline.engine.analysis.Contrast;
import org.leadline.engine.analysis.Contrast.Verdict;
import org.leadline.engine.analysis.Scores;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.chart.RowPlot;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;

/** Whether two MPs can be told apart, from their differences in the same futures. */
final class TwoProcedures extends Tab {
    TwoProcedures() {
        super("pair", "Two MPs");
    }

    @Override
    public boolean needsMetrics() {
        return true;
    }

    @Override
    public List<Option> options(View view) {
        return List.of(Option.procedure("a", "Procedure A", view, 0), Option.procedure("b", "Procedure B", view, 1));
    }

    @Override
    public List<Exhibit> exhibits(ViewResults reading) {
        ShownProcedure a = options(reading.view()).get(0).procedureIn(reading.view());
        ShownProcedure b = options(reading.view()).get(1).procedureIn(reading.view());
        if (a.equals(b)) {
            return List.of(Exhibit.message("A and B are the same MP", "Choose two different ones above."));
        }
        var table = new FigureTable(
                FigureTable.Column.of("Metric"),
                FigureTable.Column.of("A", a.markedName()),
                FigureTable.Column.of("B", b.markedName()),
                FigureTable.Column.of("A less B", "percentages in points"),
                FigureTable.Column.of("Can they be told apart?"));
        var plot = new RowPlot(
                "Share of futures in which each MP does better",
                PlotAxis.of("Simulations", "%").between(0, 100));
        int simulations = reading.models().stream()
                .mapToInt(reading.sample()::simulations)
                .min()
                .orElseThrow();
        for (Metric metric : reading.metrics()) {
            Scale scale = reading.scale(metric);
            Scores first = reading.scores(metric, a);
            Scores second = reading.scores(metric, b);
            Contrast contrast = Contrast.of(first, second);
            table.add(
                    scale.nameCell(),
                    scale.cell(first.estimate()).shaded(contrast.verdict() == Verdict.FIRST_BETTER ? 0.7 : Double.NaN),
                    scale.cell(second.estimate())
                            .shaded(contrast.verdict() == Verdict.SECOND_BETTER ? 0.7 : Double.NaN),
                    scale.differenceCell(contrast.difference()),
                    Cell.text(words(contrast, simulations)));
            RowPlot.Row row = plot.row(Label.of(metric.name(), Colour.NEUTRAL)
                    .linkedTo(reading.label(a, metric).href()));
            double ahead = 100 * contrast.firstBetter();
            double level = 100 * (1 - contrast.secondBetter());
            row.bar("A is better: " + a.name(), a.colour(), 0, ahead);
            row.bar("The same", Colour.FAINT, ahead, level);
            row.bar("B is better: " + b.name(), b.colour(), level, 100);
        }
        return List.of(
                Exhibit.table(
                        "differences",
                        a.markedName() + " against " + b.markedName(),
                        "Both MPs met the same futures, so their difference is often much surer than either value. They are told apart where its 95% interval leaves out 0."
                                + " That says the simulations suffice, not that the difference matters.",
                        table),
                Exhibit.chart(
                        "futures",
                        "Future by future",
                        "The weighted share of simulations in which each MP has the better value.",
                        plot));
    }

    /** The simulations are those that each OM has now. */
    static String words(Contrast contrast, int simulations) {
        return switch (contrast.verdict()) {
            case FIRST_BETTER -> "Yes: A is better.";
            case SECOND_BETTER -> "Yes: B is better.";
            case IDENTICAL -> "No: they are the same in every simulation.";
            case EXTREME -> "Not by this metric: it is one simulation's extreme, which more simulations do not settle.";
            case UNKNOWN -> "Unknown: an MP has no value, or there are too few simulations.";
            case UNCLEAR -> "Not yet. " + more(contrast.needed(), simulations);
        };
    }

    private static String more(double needed, int simulations) {
        if (Double.isInfinite(needed)) {
            return "The two values are equal, so there is no telling how many simulations it would take.";
        }
        if (needed > Study.MOST_SIMULATIONS) {
            return "A difference this small would take more than " + Figures.whole(Study.MOST_SIMULATIONS)
                    + " simulations for each OM.";
        }
        double step = Math.pow(10, Math.max(0, Figures.magnitude(needed - simulations) - 1));
        long more = (long) (Math.ceil((needed - simulations) / step) * step);
        return "If the difference is real, about " + Figures.count(more, "more simulation")
                + " for each OM would show it 4 times in 5.";
    }
}
