package org.leadline.engine.conditioning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Pool;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Population;

/**
 * Reports a fit by simulating the OM that was made of it, so that what is shown is what runs will use. An OM that does
 * not reproduce its fit, or most of whose draws are unusable, counts as failed.
 */
public final class FitReporter {
    /** The first simulations of a run with seed 1 are the same ones. */
    public static final int SIMULATIONS = 200;

    private static final double REPRODUCED = 1e-4;

    private final OperatingModel model;
    private final Estimates estimates;
    private final List<Double> catches;
    private final SimulatedHistory fit;
    private final List<SimulatedHistory> draws = new ArrayList<>();
    private int discarded;

    private FitReporter(OperatingModel model, Estimates estimates) {
        this.model = model;
        this.estimates = estimates;
        catches = List.copyOf(model.observation().observedCatch().values());
        List<String> names =
                estimates.indices().stream().map(Estimates.OfIndex::name).toList();
        Population population = new Population(model, 0, 1);
        population.simulateBestFit(1);
        fit = new SimulatedHistory(population, names);
        try {
            while (estimates.failure() == null && draws.size() < SIMULATIONS && discarded <= SIMULATIONS) {
                population.simulateHistory(draws.size() + 1);
                discarded += population.discardedDraws();
                draws.add(new SimulatedHistory(population, names));
            }
        } catch (InvalidInputException noUsableDraw) {
            discarded += population.discardedDraws() + 1;
        }
    }

    /** The report on an OM that holds these estimates and a real catch for each historical year. */
    public static FitReport report(OperatingModel conditioned, Estimates estimates) {
        return report(conditioned, estimates, List.of());
    }

    /** As the other, with cautions that come before the report's own. */
    public static FitReport report(OperatingModel conditioned, Estimates estimates, List<String> cautions) {
        return new FitReporter(conditioned, estimates).report(cautions);
    }

    private FitReport report(List<String> earlier) {
        FitReport.Draws made = estimates.failure() != null
                ? null
                : new FitReport.Draws(draws.size(), discarded, largestCatchError(), largestSsbError());
        String failure = made == null ? estimates.failure() : failure(made);
        if (failure != null) {
            draws.clear();
        }
        Map<String, FitReport.Interval> quantities = new LinkedHashMap<>();
        for (String key : fit.quantities.keySet()) {
            quantities.put(key, interval(one -> Objects.requireNonNull(one.quantities.get(key))));
        }
        Map<String, List<FitReport.Interval>> series = new LinkedHashMap<>();
        for (String key : fit.series.keySet()) {
            series.put(key, intervals(one -> Objects.requireNonNull(one.series.get(key))));
        }
        List<FitReport.IndexFit> indices = IntStream.range(
                        0, estimates.indices().size())
                .mapToObj(this::index)
                .toList();
        List<String> cautions = new ArrayList<>(earlier);
        if (failure == null && made != null) {
            List<FitReport.Interval> ssb = Objects.requireNonNull(series.get("ssb"));
            cautions.addAll(FitWarnings.of(model, estimates, made, indices, ssb.get(ssb.size() - 1)));
        }
        return new FitReport(
                failure == null,
                failure,
                List.copyOf(cautions),
                estimates.search(),
                made,
                model.years().first(),
                model.ages().first(),
                quantities,
                series,
                intervals(one -> one.selectivity),
                catches,
                Digits.shown(fit.landings),
                indices,
                estimates.ages(),
                model.referencePoints().target().symbol());
    }

    private static @Nullable String failure(FitReport.Draws made) {
        if (!(made.largestSsbError() < REPRODUCED)) {
            return "The simulated OM differs from the fit by " + Words.brief(100 * made.largestSsbError())
                    + "% in SSB: its history is too sensitive to the estimates to be used.";
        }
        return made.discarded() > made.simulations()
                ? "More than half of the draws from the fit's uncertainty cannot yield the catches."
                        + " Check the catches, the selectivity and the depletion in the first year."
                : null;
    }

    private double largestSsbError() {
        double[] simulated = Objects.requireNonNull(fit.series.get("ssb"));
        return Digits.shown(IntStream.range(0, simulated.length)
                .mapToDouble(y -> Math.abs(simulated[y] / estimates.ssb().get(y) - 1))
                .max()
                .orElseThrow());
    }

    private double largestCatchError() {
        return Digits.shown(draws.stream()
                .flatMapToDouble(draw -> IntStream.range(0, catches.size())
                        .filter(y -> catches.get(y) > 0)
                        .mapToDouble(y -> Math.abs(draw.landings[y] / catches.get(y) - 1)))
                .max()
                .orElse(0));
    }

    private FitReport.IndexFit index(int position) {
        Estimates.OfIndex index = estimates.indices().get(position);
        Map<Integer, Double> values = model.observation()
                .indices()
                .get(model.observation().indexNames().indexOf(index.name()))
                .observed();
        Function<SimulatedHistory, List<FitReport.Observed>> residuals = one -> index.logSds().entrySet().stream()
                .map(year -> {
                    double value = Objects.requireNonNull(values.get(year.getKey()));
                    double predicted = one.indices
                            .get(position)[year.getKey() - model.years().first()];
                    return new FitReport.Observed(
                            year.getKey(), value, year.getValue(), Portable.log(value / predicted));
                })
                .toList();
        FitReport.Interval rmse = interval(one -> Math.sqrt(residuals.apply(one).stream()
                .mapToDouble(year -> year.residual() * year.residual())
                .average()
                .orElseThrow()));
        return new FitReport.IndexFit(
                index.name(),
                Digits.shown(index.q()),
                Digits.shown(index.cv()),
                index.autocorrelation(),
                rmse.fit(),
                rmse.median(),
                residuals.apply(fit).stream()
                        .map(year -> new FitReport.Observed(
                                year.year(), year.value(), Digits.shown(year.logSd()), Digits.shown(year.residual())))
                        .toList(),
                intervals(one -> one.indices.get(position)));
    }

    private List<FitReport.Interval> intervals(Function<SimulatedHistory, double[]> values) {
        return IntStream.range(0, values.apply(fit).length)
                .mapToObj(i -> interval(one -> values.apply(one)[i]))
                .toList();
    }

    private FitReport.Interval interval(ToDoubleFunction<SimulatedHistory> value) {
        double[] values = (draws.isEmpty() ? List.of(fit) : draws)
                .stream().mapToDouble(value).toArray();
        List<Double> spread = Digits.shown(new Pool().add(values, 1).quantiles(0.05, 0.5, 0.95));
        return new FitReport.Interval(
                Digits.shown(value.applyAsDouble(fit)), spread.get(0), spread.get(1), spread.get(2));
    }
}
