package org.leadline.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.metric.Pool;
import org.leadline.engine.numerics.Vectors;

/** One MP's value of one metric in each simulation, with the OMs' weights. NaN is a simulation without a value. */
public final class Scores {
    private final Metric metric;
    private final Metric.OverSimulations reduction;
    private final double[][] values;
    private final Futures futures;
    private final Weights weights;
    private final Pool pool = new Pool();
    /** The weight of one simulation of each OM; those with a value add up to 1. */
    private final double[] masses;

    private final int[] counts;

    /**
     * A simulation and its score.
     *
     * @param position among the OM's simulations in the {@link Sample}
     */
    public record Entry(int om, int position, double value, double weight) {}

    /** The values are by OM, and none for an OM of weight 0. */
    Scores(Metric metric, double[][] values, Weights weights, Futures futures) {
        this(metric, metric.overSimulations(), values, weights, futures);
    }

    private Scores(
            Metric metric, Metric.OverSimulations reduction, double[][] values, Weights weights, Futures futures) {
        this.metric = metric;
        this.reduction = reduction;
        this.futures = futures;
        this.values = values;
        this.weights = weights;
        counts = new int[values.length];
        double total = 0;
        for (int om = 0; om < values.length; om++) {
            pool.add(values[om], weights.at(om));
            for (double value : values[om]) {
                counts[om] += Double.isNaN(value) ? 0 : 1;
            }
            total += counts[om] > 0 ? weights.at(om) : 0;
        }
        masses = new double[values.length];
        for (int om = 0; om < values.length; om++) {
            masses[om] = counts[om] > 0 ? weights.at(om) / total / counts[om] : 0;
        }
    }

    public Metric metric() {
        return metric;
    }

    public Estimate estimate() {
        return futures.areSharedAmong(weights.models()) ? figure().estimate() : pool.estimate(reduction);
    }

    Futures futures() {
        return futures;
    }

    /** The weighted mean of anything about some of the {@link #entries}. */
    Estimate mean(List<Entry> some, ToDoubleFunction<Entry> value) {
        double[][] chosen = new double[values.length][];
        double[] shares = new double[values.length];
        Arrays.setAll(chosen, om -> Vectors.of(values[om].length, i -> Double.NaN));
        for (Entry entry : some) {
            chosen[entry.om()][entry.position()] = value.applyAsDouble(entry);
            shares[entry.om()] += entry.weight();
        }
        return new Scores(
                        metric,
                        Metric.OverSimulations.MEAN,
                        chosen,
                        new Weights(Arrays.stream(shares).boxed().toList()),
                        futures)
                .estimate();
    }

    /** As {@link Pool#quantiles}. */
    public double[] quantiles(double... probabilities) {
        return pool.quantiles(probabilities);
    }

    /** The score of a simulation of an OM that counts. */
    public double at(int om, int position) {
        return values[om][position];
    }

    /** The scores of no more than so many of each OM's simulations, the first ones. */
    public Scores first(int simulations) {
        return new Scores(
                metric,
                Arrays.stream(values)
                        .map(own -> Arrays.copyOf(own, Math.min(simulations, own.length)))
                        .toArray(double[][]::new),
                weights,
                futures);
    }

    /** The simulations with a value, by OM and position. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int om = 0; om < values.length; om++) {
            for (int i = 0; i < values[om].length; i++) {
                if (!Double.isNaN(values[om][i])) {
                    entries.add(new Entry(om, i, values[om][i], masses[om]));
                }
            }
        }
        return entries;
    }

    /**
     * For each share, in rising order, the simulation that has that share of the weight at or below it, from the worst
     * score to the best. Empty where no simulation has a value.
     */
    public List<Entry> ladder(double... shares) {
        List<Entry> rising = entries();
        rising.sort(Comparator.comparingDouble(entry -> metric.better().sign() * entry.value()));
        List<Entry> steps = new ArrayList<>();
        double cumulative = 0;
        for (int i = 0; i < rising.size(); i++) {
            cumulative += rising.get(i).weight();
            while (steps.size() < shares.length
                    && (i == rising.size() - 1 || cumulative >= shares[steps.size()] - Pool.TIE)) {
                steps.add(rising.get(i));
            }
        }
        return steps;
    }

    /**
     * The estimate, with each simulation's part in its error: the deviation from the OM's mean for a mean, and the side
     * of the median for a median. All the error of an extreme lies with the simulation that gives it.
     */
    public Figure figure() {
        Estimate estimate = pool.estimate(reduction);
        double[][] influence = new double[values.length][];
        double squares = 0;
        for (int om = 0; om < values.length; om++) {
            influence[om] = influence(om, estimate.value());
            for (double part : influence[om]) {
                squares += part * part;
            }
        }
        double scale = squares > 0 ? estimate.standardError() / Math.sqrt(squares) : 0;
        return new Figure(estimate.value(), futures.sum(influence), scale, !Double.isNaN(estimate.standardError()));
    }

    private double[] influence(int om, double estimate) {
        double[] parts = new double[values[om].length];
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            double value = values[om][i];
            if (!Double.isNaN(value)) {
                parts[i] = switch (reduction) {
                    case MEAN -> value;
                    case MEDIAN -> Math.signum(value - estimate);
                    case MIN, MAX -> value == estimate ? 1 : 0;
                };
                sum += parts[i];
            }
        }
        double scale = masses[om] * Math.sqrt(counts[om] / Math.max(1.0, counts[om] - 1));
        double centre = reduction == Metric.OverSimulations.MIN || reduction == Metric.OverSimulations.MAX
                ? 0
                : sum / counts[om];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = Double.isNaN(values[om][i]) ? 0 : scale * (parts[i] - centre);
        }
        return parts;
    }
}
