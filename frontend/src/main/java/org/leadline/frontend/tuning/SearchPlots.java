package org.leadline.frontend.tuning;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.tuning.Tuning;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;

/** The charts of a search: its metrics by evaluation and against its parameters. */
final class SearchPlots {

    static final int SMALL = 9;
    static final int LARGE = 15;
    /** Beyond this, a scope's points and bars would hide its lines. */
    private static final int MOST_MARKS = 60;

    private final TuningState standing;
    private final Tuning tuning;

    private SearchPlots(TuningState standing) {
        this.standing = standing;
        tuning = standing.tuning();
    }

    static List<Panel> of(TuningState standing) {
        var plots = new SearchPlots(standing);
        if (standing.comparable().isEmpty()) {
            return List.of();
        }
        return standing.tuning().kind() == Tuning.Kind.SCOPE ? plots.scope() : plots.search();
    }

    private List<Panel> search() {
        List<String> metrics = standing.watched();
        List<Plot> responses = tuning.parameters().size() == 1
                ? metrics.stream().map(metric -> response(metric, 0)).toList()
                : IntStream.range(0, tuning.parameters().size())
                        .mapToObj(parameter -> response(metrics.get(0), parameter))
                        .toList();
        return List.of(
                new Panel(
                        "Convergence",
                        "Each MP's evaluations in order. Dashed lines are targets and limits; large points are the answers.",
                        metrics.stream().map(this::convergence).toList()),
                new Panel(
                        "Response",
                        "Bars are one Monte Carlo standard error each way."
                                + (tuning.parameters().size() == 1
                                        ? ""
                                        : " The other parameters vary from point to point."),
                        responses));
    }

    private Plot convergence(String metric) {
        int most = tuning.procedures().stream()
                .mapToInt(procedure -> standing.searched(procedure).size())
                .max()
                .orElseThrow();
        Plot plot =
                plot(metric + " by evaluation", PlotAxis.whole("Evaluation", "").between(0, most + 1), metric, 0);
        for (String procedure : tuning.procedures()) {
            List<Trial> own = standing.searched(procedure);
            var order = new IdentityHashMap<Trial, Integer>();
            own.forEach(trial -> order.put(trial, order.size() + 1));
            marks(
                    plot,
                    procedure,
                    own,
                    trial -> Objects.requireNonNull(order.get(trial)),
                    trial -> Plot.Spread.exactly(trial.evaluation().value(metric)));
        }
        return plot;
    }

    private Plot response(String metric, int parameter) {
        Plot plot = against(metric, parameter);
        for (String procedure : tuning.procedures()) {
            List<Trial> own = standing.searched(procedure);
            if (tuning.parameters().size() == 1) {
                line(plot, procedure, standing.colour(procedure), own, metric);
            }
            marks(plot, procedure, own, trial -> trial.value(parameter), trial -> spread(trial, metric));
        }
        return plot;
    }

    private List<Panel> scope() {
        Map<String, List<Metric>> themes = new LinkedHashMap<>(BuiltInMetrics.BY_THEME);
        themes.put("Further metrics", standing.tuner().study().metrics());
        Map<String, List<Trial>> lines = standing.comparable().stream()
                .sorted(Comparator.comparing(
                        trial -> trial.value(tuning.parameters().size() - 1)))
                .collect(Collectors.groupingBy(this::lineName, LinkedHashMap::new, Collectors.toList()));
        String hint = tuning.parameters().size() == 1
                ? "Bars, where drawn, are one Monte Carlo standard error each way."
                : "A line for each value of " + tuning.parameters().get(1).path() + ".";
        return themes.entrySet().stream()
                .map(theme -> new Panel(
                        theme.getKey(),
                        hint,
                        theme.getValue().stream()
                                .map(Metric::name)
                                .filter(standing::hasValues)
                                .map(metric -> sweep(metric, lines))
                                .toList()))
                .filter(panel -> !panel.plots().isEmpty())
                .toList();
    }

    private String lineName(Trial trial) {
        return tuning.parameters().size() == 1
                ? trial.procedure()
                : (tuning.procedures().size() == 1 ? "" : trial.procedure() + ", ") + Words.number(trial.value(1));
    }

    private Plot sweep(String metric, Map<String, List<Trial>> lines) {
        Plot plot = against(metric, 0);
        boolean grid = tuning.parameters().size() > 1;
        if (grid && lines.size() <= 12) {
            plot.withLegend();
        }
        int position = 0;
        for (Map.Entry<String, List<Trial>> line : lines.entrySet()) {
            List<Trial> trials = line.getValue();
            line(
                    plot,
                    line.getKey(),
                    grid ? Palette.series(position++) : standing.colour(line.getKey()),
                    trials,
                    metric);
            if (!grid && lines.size() * tuning.parameters().get(0).steps() <= MOST_MARKS) {
                marks(plot, line.getKey(), trials, trial -> trial.value(0), trial -> spread(trial, metric));
            }
        }
        return plot;
    }

    private Plot against(String metric, int parameter) {
        Tuning.Parameter varied = tuning.parameters().get(parameter);
        String title = standing.tuner()
                .parameters(tuning.procedures().get(0))
                .get(parameter)
                .label();
        return plot(
                metric + " against " + varied.path(),
                PlotAxis.of(title, "").between(Double.NaN, Double.NaN),
                metric,
                varied.range().first());
    }

    private Plot plot(String label, PlotAxis x, String metric, double left) {
        var plot = new Plot(label, x, standing.axis(metric));
        standing.levels(metric)
                .forEach((level, text) -> plot.horizontal(level, text).reaching(left, level));
        return tuning.procedures().size() > 1
                        && (tuning.kind() != Tuning.Kind.SCOPE
                                || tuning.parameters().size() == 1)
                ? plot.withLegend()
                : plot;
    }

    private static void line(Plot plot, String name, Colour colour, List<Trial> trials, String metric) {
        List<Trial> sorted = trials.stream()
                .sorted(Comparator.comparingDouble(trial -> trial.value(0)))
                .toList();
        plot.line(
                name,
                colour,
                sorted.stream().mapToDouble(trial -> trial.value(0)).toArray(),
                sorted.stream()
                        .mapToDouble(trial -> trial.evaluation().value(metric))
                        .toArray());
    }

    private void marks(
            Plot plot,
            String procedure,
            List<Trial> trials,
            ToDoubleFunction<Trial> x,
            Function<Trial, Plot.Spread> y) {
        for (boolean answers : new boolean[] {false, true}) {
            plot.marks(
                    procedure,
                    standing.colour(procedure),
                    answers ? LARGE : SMALL,
                    trials.stream()
                            .filter(trial -> standing.isAnswer(trial) == answers)
                            .map(trial -> new Plot.Mark(
                                    trial.number(), standing.label(trial), x.applyAsDouble(trial), y.apply(trial)))
                            .toList());
        }
    }

    private static Plot.Spread spread(Trial trial, String metric) {
        Estimate estimate = trial.evaluation().estimate(metric);
        double error = Double.isNaN(estimate.standardError()) ? 0 : estimate.standardError();
        return new Plot.Spread(estimate.value() - error, estimate.value(), estimate.value() + error);
    }
}
