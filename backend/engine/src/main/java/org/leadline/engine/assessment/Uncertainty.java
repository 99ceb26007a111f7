package org.leadline.engine.assessment;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.numerics.Portable;

/**
 * How sure a fit's estimates are, given its model and what that holds fixed. A fit that did not converge has no
 * intervals, and neither has one that follows from an assumption alone.
 *
 * @param undetermined whether the size of the stock fails the test of {@link Determinacy}; the intervals are then too narrow
 * @param values those of {@code msy}, {@code fMsy}, {@code ssbMsy}, {@code biomassMsy}, {@code ssb0} and the estimated parameters
 */
public record Uncertainty(
        boolean undetermined, Map<String, Interval> values, Map<Yearly, NavigableMap<Integer, Interval>> series) {
    public static final Uncertainty NONE = new Uncertainty(false, Map.of(), Map.of());

    /** The share of a standard deviation by which parameters are moved to take derivatives. */
    static final double STEP = 1e-3;

    public enum Yearly {
        SSB("ssb"),
        BIOMASS("biomass"),
        F("f"),
        RECRUITS("recruits"),
        SSB_OVER_SSB_MSY("ssbOverSsbMsy"),
        F_OVER_F_MSY("fOverFMsy"),
        DEPLETION("depletion");

        private final String key;

        Yearly(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /**
     * An estimate with its lognormal 95% interval.
     *
     * @param logError the standard error of its logarithm, which is about its CV
     */
    public record Interval(double value, double logError) {
        public double lower() {
            return value / Portable.exp(Estimate.Z * logError);
        }

        public double upper() {
            return value * Portable.exp(Estimate.Z * logError);
        }
    }

    /** By year; empty where there are none. */
    public NavigableMap<Integer, Interval> of(Yearly quantity) {
        return series.getOrDefault(quantity, Collections.emptyNavigableMap());
    }

    /**
     * The delta method.
     *
     * @param moved the stock with its parameters moved by {@link #STEP} along each of their independent errors
     */
    static Uncertainty of(boolean undetermined, int firstYear, FittedStock best, List<FittedStock> moved) {
        Map<String, Interval> values = new LinkedHashMap<>();
        List<Map<String, Double>> movedValues =
                moved.stream().map(FittedStock::values).toList();
        best.values()
                .forEach((name, value) -> values.put(name, interval(value, movedValues, other -> other.get(name))));
        Map<Yearly, NavigableMap<Integer, Interval>> series = new EnumMap<>(Yearly.class);
        for (Yearly quantity : Yearly.values()) {
            double[] estimates = best.series(quantity);
            List<double[]> others =
                    moved.stream().map(other -> other.series(quantity)).toList();
            for (int y = 0; y < estimates.length; y++) {
                int at = y;
                series.computeIfAbsent(quantity, key -> new TreeMap<>())
                        .put(firstYear + y, interval(estimates[y], others, other -> other[at]));
            }
        }
        return new Uncertainty(undetermined, values, series);
    }

    private static <T> Interval interval(double value, List<T> moved, ToDoubleFunction<T> valueIn) {
        double squares = 0;
        for (T stock : moved) {
            double other = valueIn.applyAsDouble(stock);
            double change = other == value ? 0 : Portable.log(other / value);
            squares += change * change;
        }
        return new Interval(value, Math.sqrt(squares) / STEP);
    }
}
