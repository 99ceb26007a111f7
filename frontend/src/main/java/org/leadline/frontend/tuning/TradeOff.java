package org.leadline.frontend.tuning;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Pareto;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.shell.Query;

/** All of a tuning's evaluations in two metrics, and those that no other beats on both. */
record TradeOff(Axes axes, List<Trial> front, Plot plot) {

    /** The names of the two metrics. The page's address holds them. */
    record Axes(String x, String y) {

        private static final String CATCH = "MeanCatch";

        /** Unless the address says otherwise: what the tuning aims at, against the metric optimised or the catch. */
        static Axes of(Query query, TuningState standing) {
            String y = Objects.requireNonNullElse(standing.tuning().optimise(), CATCH);
            String x = standing.watched().stream()
                    .filter(metric -> !metric.equals(y))
                    .findFirst()
                    .orElse(y.equals("PGK") ? CATCH : "PGK");
            return new Axes(
                    standing.metric(query.text("x").orElse(x)).name(),
                    standing.metric(query.text("y").orElse(y)).name());
        }
    }

    static TradeOff of(TuningState standing, Axes axes) {
        List<Trial> valued = standing.comparable().stream()
                .filter(trial -> trial.evaluation().metrics().keySet().containsAll(List.of(axes.x(), axes.y())))
                .toList();
        List<Trial> competing = valued.stream()
                .filter(trial -> standing.competes(trial.procedure()))
                .toList();
        Map<Candidate, Trial> byCandidate = valued.stream().collect(Collectors.toMap(Trial::candidate, trial -> trial));
        List<Trial> front = Pareto.front(
                        competing.stream().map(Trial::evaluation).toList(),
                        List.of(standing.metric(axes.x()), standing.metric(axes.y())))
                .stream()
                .map(evaluation -> Objects.requireNonNull(byCandidate.get(evaluation.candidate())))
                .toList();
        Set<Integer> onFront = front.stream().map(Trial::number).collect(Collectors.toSet());
        ToDoubleFunction<Trial> x = trial -> trial.evaluation().value(axes.x());
        ToDoubleFunction<Trial> y = trial -> trial.evaluation().value(axes.y());
        Function<Stream<Trial>, List<Plot.Mark>> marks = trials -> trials.map(trial -> new Plot.Mark(
                        trial.number(),
                        standing.label(trial),
                        x.applyAsDouble(trial),
                        Plot.Spread.exactly(y.applyAsDouble(trial))))
                .toList();

        Plot plot = new Plot(
                        "Pareto front of " + axes.y() + " against " + axes.x(),
                        standing.axis(axes.x()),
                        standing.axis(axes.y()))
                .withLegend()
                .dashedLine(
                        "Pareto front",
                        Colour.NEUTRAL,
                        front.stream().mapToDouble(x).toArray(),
                        front.stream().mapToDouble(y).toArray());
        if (onFront.size() < competing.size()) {
            plot.marks(
                    "Off the front",
                    Colour.NEUTRAL,
                    SearchPlots.SMALL,
                    marks.apply(competing.stream().filter(trial -> !onFront.contains(trial.number()))));
        }
        for (String procedure : standing.tuning().procedures()) {
            boolean competes = standing.competes(procedure);
            plot.marks(
                    standing.isYardstick(procedure) ? procedure + " (yardstick)" : procedure,
                    standing.colour(procedure),
                    competes ? SearchPlots.LARGE : SearchPlots.SMALL,
                    marks.apply((competes ? front : valued)
                            .stream().filter(trial -> trial.procedure().equals(procedure))));
        }
        front.stream().findFirst().ifPresent(first -> {
            standing.levels(axes.x())
                    .forEach((level, text) ->
                            plot.vertical(level, Words.number(level)).reaching(level, y.applyAsDouble(first)));
            standing.levels(axes.y())
                    .forEach((level, text) -> plot.horizontal(level, text).reaching(x.applyAsDouble(first), level));
        });
        return new TradeOff(axes, front, plot);
    }
}
