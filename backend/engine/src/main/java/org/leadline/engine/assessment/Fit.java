package org.leadline.engine.assessment;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Portable;

/**
 * An assessment's fit, for people to judge. Series are by calendar year; biomass stands at the start of a year and runs
 * to one past the data.
 *
 * @param objective the negative log-likelihood with priors, up to a constant
 * @param parameters further estimates by name, such as R0
 * @param recruits empty for a model without ages, as are {@code selectivity} and {@code ageSamples}
 * @param series the fit to the catch and then to each index
 */
public record Fit(
        boolean converged,
        double objective,
        StockEstimate.Benchmarks benchmarks,
        Map<String, Double> parameters,
        NavigableMap<Integer, Double> ssb,
        NavigableMap<Integer, Double> biomass,
        NavigableMap<Integer, Double> f,
        NavigableMap<Integer, Double> recruits,
        NavigableMap<Integer, Double> selectivity,
        List<Series> series,
        List<AgeSample> ageSamples,
        Uncertainty uncertainty) {
    /** A fit without intervals. */
    public Fit(
            boolean converged,
            double objective,
            StockEstimate.Benchmarks benchmarks,
            Map<String, Double> parameters,
            NavigableMap<Integer, Double> ssb,
            NavigableMap<Integer, Double> biomass,
            NavigableMap<Integer, Double> f,
            NavigableMap<Integer, Double> recruits,
            NavigableMap<Integer, Double> selectivity,
            List<Series> series,
            List<AgeSample> ageSamples) {
        this(
                converged,
                objective,
                benchmarks,
                parameters,
                ssb,
                biomass,
                f,
                recruits,
                selectivity,
                series,
                ageSamples,
                Uncertainty.NONE);
    }

    /** The fit of a model that reports no ages. */
    static Fit of(
            boolean converged,
            double objective,
            int firstYear,
            FittedStock stock,
            List<Series> series,
            Uncertainty uncertainty) {
        return new Fit(
                converged,
                objective,
                stock.benchmarks(),
                new TreeMap<>(stock.parameters()),
                keyed(firstYear, stock.ssb()),
                keyed(firstYear, stock.biomass()),
                keyed(firstYear, stock.f()),
                keyed(firstYear, stock.recruits()),
                new TreeMap<>(),
                series,
                List.of(),
                uncertainty);
    }

    public record Series(String name, NavigableMap<Integer, Double> observed, NavigableMap<Integer, Double> predicted) {
        /** log(observed / predicted), in the years that have both. */
        public NavigableMap<Integer, Double> residuals() {
            NavigableMap<Integer, Double> residuals = new TreeMap<>();
            observed.forEach((year, value) ->
                    residuals.put(year, Portable.log(value / predicted.getOrDefault(year, Double.NaN))));
            residuals.values().removeIf(residual -> !Double.isFinite(residual));
            return residuals;
        }
    }

    /** One year's observed and predicted shares by age, and the sample size that the fit gave them. */
    public record AgeSample(
            int year, double size, NavigableMap<Integer, Double> observed, NavigableMap<Integer, Double> predicted) {}

    static NavigableMap<Integer, Double> keyed(int first, double[] values) {
        return keyed(first, values.length, i -> values[i]);
    }

    /** Values keyed by consecutive years or ages, without the missing ones. */
    static NavigableMap<Integer, Double> keyed(int first, int count, IntToDoubleFunction value) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        IntStream.range(0, count).forEach(i -> values.put(first + i, value.applyAsDouble(i)));
        values.values().removeIf(entry -> !Double.isFinite(entry));
        return values;
    }
}
