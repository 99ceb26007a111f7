package org.leadline.engine.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leadline.engine.numerics.Vectors;

/**
 * The simulations of several OMs as one weighted sample. Each OM has its weight whatever its number of simulations,
 * and is a stratum for standard errors.
 */
public final class Pool {
    /** Sums of weights that differ by no more than this are equal. */
    public static final double TIE = 1e-10;

    private static final int TAIL = 5;

    private final List<double[]> strata = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private double totalWeight;

    /** Adds an OM's values, leaving out NaN. */
    public Pool add(double[] values, double weight) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        if (count > 0 && weight > 0) {
            strata.add(count == sorted.length ? sorted : Arrays.copyOf(sorted, count));
            weights.add(weight);
            totalWeight += weight;
        }
        return this;
    }

    public Estimate estimate(Metric.OverSimulations reduction) {
        if (strata.isEmpty()) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        Estimate estimate = switch (reduction) {
            case MEAN -> mean();
            case MEDIAN -> median();
            case MAX -> extreme(true);
            case MIN -> extreme(false);
        };
        return strata.stream().allMatch(values -> values.length > 1)
                ? estimate
                : new Estimate(estimate.value(), Double.NaN);
    }

    private double share(int stratum) {
        return weights.get(stratum) / totalWeight;
    }

    private Estimate mean() {
        double mean = 0;
        double variance = 0;
        for (int s = 0; s < strata.size(); s++) {
            double[] values = strata.get(s);
            double own = Vectors.mean(values);
            double squares = Vectors.squaresAround(own, values);
            mean += weights.get(s) * own;
            variance += share(s) * share(s) * squares / (values.length - 1) / values.length;
        }
        return new Estimate(mean / totalWeight, Math.sqrt(variance));
    }

    /** The error is that of the share below the median, carried through the quantile function (Woodruff 1952). */
    private Estimate median() {
        double median = quantiles(0.5)[0];
        double variance = 0;
        for (int s = 0; s < strata.size(); s++) {
            double[] values = strata.get(s);
            double below = Arrays.stream(values)
                            .map(value -> value < median ? 1 : value == median ? 0.5 : 0)
                            .sum()
                    / values.length;
            variance += share(s) * share(s) * below * (1 - below) / Math.max(1, values.length - 1);
        }
        double reach = Math.min(0.5, Estimate.Z * Math.sqrt(variance));
        double[] interval = quantiles(0.5 - reach, 0.5 + reach);
        return new Estimate(median, (interval[1] - interval[0]) / (2 * Estimate.Z));
    }

    /** The error is that of a Gumbel extreme, with its scale from the few most extreme values (Weissman 1978). */
    private Estimate extreme(boolean largest) {
        int[] passed = new int[strata.size()];
        int size = strata.stream().mapToInt(values -> values.length).sum();
        double[] tail = new double[Math.min(TAIL + 1, size)];
        for (int i = 0; i < tail.length; i++) {
            int next = nextStratum(passed, largest);
            tail[i] = valueAt(next, passed[next]++, largest);
        }
        double threshold = tail[tail.length - 1];
        double scale =
                Arrays.stream(tail).map(value -> Math.abs(value - threshold)).sum() / (tail.length - 1);
        return new Estimate(tail[0], scale * Math.PI / Math.sqrt(6));
    }

    /**
     * For each probability, in rising order, the value at which the weighted distribution function reaches it, or the
     * middle between two values where it stays at that level (type 2 in Hyndman and Fan 1996). NaN for an empty pool.
     */
    public double[] quantiles(double... probabilities) {
        double[] quantiles = new double[probabilities.length];
        int[] passed = new int[strata.size()];
        double cumulative = 0;
        double value = Double.NaN;
        int next = nextStratum(passed, false);
        for (int i = 0; i < probabilities.length; i++) {
            while (next >= 0 && (Double.isNaN(value) || cumulative < probabilities[i] - TIE)) {
                value = strata.get(next)[passed[next]++];
                cumulative += share(next) / strata.get(next).length;
                next = nextStratum(passed, false);
            }
            boolean level = next >= 0 && Math.abs(cumulative - probabilities[i]) <= TIE;
            quantiles[i] = level ? (value + strata.get(next)[passed[next]]) / 2 : value;
        }
        return quantiles;
    }

    /** The stratum with the next value in rising or falling order, or -1 where all are passed. */
    private int nextStratum(int[] passed, boolean falling) {
        int best = -1;
        double bestValue = 0;
        for (int s = 0; s < passed.length; s++) {
            if (passed[s] < strata.get(s).length) {
                double value = valueAt(s, passed[s], falling);
                if (best < 0 || (falling ? value > bestValue : value < bestValue)) {
                    best = s;
                    bestValue = value;
                }
            }
        }
        return best;
    }

    private double valueAt(int stratum, int position, boolean falling) {
        double[] values = strata.get(stratum);
        return values[falling ? values.length - 1 - position : position];
    }
}
