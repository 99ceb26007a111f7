package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Simplex;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;

/**
 * The lengths of the catch from a stock at equilibrium, which depend on M/K, F/M and a logistic selectivity (Hordyk et
 * al. 2015). Time runs in steps of equal natural mortality, and length at each step is normal.
 */
final class LengthComposition {
    private static final int STEPS = 70;
    /** The natural mortality of one step. After all steps, a thousandth of an unfished cohort is left. */
    private static final double STEP = StrictMath.log(1000) / STEPS;

    private static final double DEFAULT_CV = 0.1;
    private static final double LOG_19 = StrictMath.log(19);
    private static final double LARGEST_LOG_RATIO = 3;

    private final double linf;
    private final double[] middles;
    /** By step and length class: the share of the fish. */
    private final double[][] spread;

    private final double[] spawningWeight = new double[STEPS];
    private final double[] numbers = new double[STEPS];
    private final double[] selectivity;
    private final double[] predicted;

    LengthComposition(Fishery fishery) {
        List<Double> edges = fishery.data().lengthEdges();
        linf = fishery.value(Datum.LINF);
        middles = Vectors.of(edges.size() - 1, i -> (edges.get(i) + edges.get(i + 1)) / 2);
        spread = new double[STEPS][middles.length];
        selectivity = new double[middles.length];
        predicted = new double[middles.length];
        double given = fishery.data().value(Datum.LENGTH_CV, fishery.data().lastYear());
        double cv = given > 0 ? given : DEFAULT_CV;
        double growthPerStep = STEP * fishery.value(Datum.K) / fishery.value(Datum.NATURAL_MORTALITY);
        double half = fishery.value(Datum.LENGTH_50);
        double slope = LOG_19 / Math.max(1e-6 * linf, fishery.value(Datum.LENGTH_95) - half);
        double power = fishery.value(Datum.WEIGHT_B);
        for (int step = 0; step < STEPS; step++) {
            double mean = linf * (1 - Portable.exp(-growthPerStep * (step + 0.5)));
            double shorter = 0;
            for (int i = 0; i < middles.length; i++) {
                double z = (edges.get(i + 1) - mean) / (cv * mean);
                double upTo = i == middles.length - 1 || z > 5 ? 1 : z < -5 ? 0 : (1 + Erf.erf(z / Math.sqrt(2))) / 2;
                spread[step][i] = upTo - shorter;
                shorter = upTo;
                spawningWeight[step] += spread[step][i]
                        * Portable.pow(middles[i] / linf, power)
                        / (1 + Portable.exp(slope * (half - middles[i])));
            }
        }
    }

    /** The SPR at the F/M and selectivity that fit a sample best; NaN for an empty one. */
    Estimate spr(double[] sample) {
        int mode = Vectors.mode(sample, sample.length);
        double[] best = sample.length == 0 || sample[mode] == 0
                ? null
                : Simplex.minimize(
                        x -> misfit(x, sample),
                        new double[] {0, Portable.log(0.85 * middles[mode] / linf), Portable.log(0.1)});
        if (best == null) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        // The errors are taken in F/M itself, since its logarithm has none to give near zero.
        double[] fitted = {Portable.exp(best[0]), best[1], best[2]};
        double size = Arrays.stream(sample).sum();
        int[] seen =
                IntStream.range(0, sample.length).filter(i -> sample[i] > 0).toArray();
        var errors = new LeastSquares(
                x -> {
                    double total = predict(x, x[0]);
                    return Vectors.over(
                            seen[0],
                            seen[seen.length - 1],
                            i -> LeastSquares.ofCount(sample[i], size * predicted[i] * selectivity[i] / total));
                },
                fitted);
        return new Estimate(sprAt(fitted), errors.error(this::sprAt));
    }

    private double sprAt(double[] x) {
        survive(x, 0);
        double unfished = Vectors.dot(numbers, 0, spawningWeight, 0, STEPS);
        survive(x, x[0]);
        return Vectors.dot(numbers, 0, spawningWeight, 0, STEPS) / unfished;
    }

    /** Finds the numbers at length, and returns how many of them are selected. */
    private double predict(double[] x, double fOverM) {
        survive(x, fOverM);
        Arrays.fill(predicted, 0);
        for (int step = 0; step < STEPS; step++) {
            for (int i = 0; i < predicted.length; i++) {
                predicted[i] += numbers[step] * spread[step][i];
            }
        }
        return Vectors.dot(predicted, selectivity);
    }

    /** The multinomial's negative log-likelihood for one fish, at log F/M and the logs of SL50 and SL95 - SL50 over Linf. */
    private double misfit(double[] x, double[] sample) {
        if (x[0] > LARGEST_LOG_RATIO || x[1] > 0 || x[2] > 0) {
            return Double.NaN;
        }
        double total = predict(x, Portable.exp(x[0]));
        double misfit = 0;
        double size = 0;
        for (int i = 0; i < sample.length; i++) {
            misfit -= sample[i] * Portable.log(1e-9 + predicted[i] * selectivity[i] / total);
            size += sample[i];
        }
        return misfit / size;
    }

    /** Finds the numbers in the middle of each step. */
    private void survive(double[] x, double fOverM) {
        double half = linf * Portable.exp(x[1]);
        double slope = LOG_19 / (linf * Portable.exp(x[2]));
        for (int i = 0; i < middles.length; i++) {
            selectivity[i] = 1 / (1 + Portable.exp(slope * (half - middles[i])));
        }
        double alive = 1;
        for (int step = 0; step < STEPS; step++) {
            double halfWay = Portable.exp(
                    -STEP / 2 * (1 + fOverM * Vectors.dot(spread[step], 0, selectivity, 0, middles.length)));
            numbers[step] = alive * halfWay;
            alive *= halfWay * halfWay;
        }
    }
}
