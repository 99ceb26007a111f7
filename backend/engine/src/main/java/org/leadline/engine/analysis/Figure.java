package org.leadline.engine.analysis;

import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;

/**
 * An estimate with each simulation's part in its Monte Carlo error. Sums and differences of figures from the same
 * futures get the error of the paired simulations (the delta method), in which what the futures share cancels.
 */
public final class Figure {
    private final double value;
    /** By the source and place of each of the {@link Futures}, times {@link #scale}; none for an OM that plays no part. */
    private final double[][] influence;

    private final double scale;
    private final boolean hasError;

    Figure(double value, double[][] influence, double scale, boolean hasError) {
        this.value = value;
        this.influence = influence;
        this.scale = scale;
        this.hasError = hasError;
    }

    public double value() {
        return value;
    }

    public Estimate estimate() {
        double variance = 0;
        for (int om = 0; om < influence.length; om++) {
            variance += variance(om);
        }
        return new Estimate(value, hasError && !Double.isNaN(value) ? Math.sqrt(variance) : Double.NaN);
    }

    public Figure minus(Figure other) {
        return plus(other.times(-1));
    }

    Figure times(double factor) {
        return new Figure(value * factor, influence, scale * factor, hasError);
    }

    /** The same error around another value. */
    Figure around(double other) {
        return new Figure(other, influence, scale, hasError);
    }

    Figure plus(Figure other) {
        double[][] sum = new double[influence.length][];
        for (int om = 0; om < sum.length; om++) {
            double[] own = influence[om];
            double[] others = other.influence[om];
            sum[om] = new double[Math.max(own.length, others.length)];
            for (int i = 0; i < sum[om].length; i++) {
                sum[om][i] = (i < own.length ? scale * own[i] : 0) + (i < others.length ? other.scale * others[i] : 0);
            }
        }
        return new Figure(value + other.value, sum, 1, hasError && other.hasError);
    }

    /** The variance that there would be with one simulation of each OM; with n, it is an n-th of this. */
    double unitVariance() {
        return IntStream.range(0, influence.length)
                .mapToDouble(om -> variance(om) * influence[om].length)
                .sum();
    }

    private double variance(int om) {
        double squares = 0;
        for (double part : influence[om]) {
            squares += part * part;
        }
        return scale * scale * squares;
    }
}
