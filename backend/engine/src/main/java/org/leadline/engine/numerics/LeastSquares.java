package org.leadline.engine.numerics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The errors of a fit of a few parameters, from its residuals: the covariance is s² (J'J)⁻¹, with J their derivatives
 * and s² their own {@link #variance}. Parameters should be of a size near 1, as logarithms are.
 */
public final class LeastSquares {
    private static final double DIFFERENCE = 1e-6;
    /** A standard deviation of 10, so that a parameter that does not matter leaves the others their errors. */
    private static final double LEAST_PRECISION = 0.01;

    private static final double SMALLEST_VARIANCE = 1e-12;
    private static final double LARGEST_CORRELATION = 0.9;

    private final double[] best;
    private final double squares;
    private final double variance;
    private final @Nullable Cholesky factor;

    /**
     * Takes the derivatives at the best fit.
     *
     * @param residuals of about equal variance, in the order of their years, ages or lengths
     * @param priorPrecisions 1 over the variance of the prior on each of the first parameters
     */
    public LeastSquares(UnaryOperator<double[]> residuals, double[] best, double... priorPrecisions) {
        this.best = best;
        int n = best.length;
        double[] atBest = residuals.apply(best);
        squares = sumOfSquares(atBest);
        variance = variance(atBest, n);
        double[][] slopes = new double[n][];
        double[] precision = new double[n * n];
        for (int i = 0; i < n; i++) {
            double[] above = residuals.apply(shifted(i));
            Arrays.setAll(above, k -> (above[k] - atBest[k]) / DIFFERENCE);
            slopes[i] = above;
            for (int j = 0; j <= i; j++) {
                precision[i * n + j] = Vectors.dot(above, 0, slopes[j], 0, above.length) / variance;
            }
            precision[i * n + i] += i < priorPrecisions.length ? priorPrecisions[i] : 0;
        }
        factor = Double.isFinite(variance) ? Cholesky.of(precision, n, LEAST_PRECISION) : null;
    }

    /** The standard error of a function of the parameters, by the delta method; infinite where there is none. */
    public double error(ToDoubleFunction<double[]> quantity) {
        double atBest = quantity.applyAsDouble(best);
        double[] gradient = Vectors.of(best.length, i -> (quantity.applyAsDouble(shifted(i)) - atBest) / DIFFERENCE);
        double error = factor == null ? Double.NaN : Math.sqrt(factor.inverseForm(gradient));
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** Twice the log of the ratio of this fit's likelihood to that of a simpler one with the given residuals. */
    public double likelihoodRatio(double[] simpler) {
        return likelihoodRatio((sumOfSquares(simpler) - squares) / variance, simpler.length - best.length);
    }

    /** From the fall in the sum of squares over a variance that was estimated with so many degrees of freedom. */
    public static double likelihoodRatio(double fall, int freedom) {
        return fall > 0 && freedom > 0 ? freedom * Portable.log(1 + fall / freedom) : 0;
    }

    /**
     * The variance that stands for a series of residuals in a normal interval. It is widened to that of Student's t, and
     * by the residuals' {@link #redundancy}. It is infinite where the parameters leave no freedom.
     */
    public static double variance(double[] residuals, int parameters) {
        int freedom = residuals.length - parameters;
        // With one or two degrees of freedom t has no variance, and these divisors match its 95% interval.
        double divisor = freedom > 2 ? freedom - 2 : freedom == 2 ? 0.41 : freedom == 1 ? 0.024 : 0;
        return (SMALLEST_VARIANCE + sumOfSquares(residuals)) / divisor * redundancy(residuals);
    }

    /** How many residuals tell as much as one independent value: (1 + ρ) / (1 - ρ), at a correlation ρ of neighbours above 0. */
    public static double redundancy(double[] residuals) {
        double correlation = Vectors.dot(residuals, 0, residuals, 1, residuals.length - 1) / sumOfSquares(residuals);
        double counted = correlation > 0 ? Math.min(LARGEST_CORRELATION, correlation) : 0;
        return (1 + counted) / (1 - counted);
    }

    /** The residual of a count, whose variance is about 1 whatever is expected (Freeman and Tukey). */
    public static double ofCount(double seen, double expected) {
        return 2 * (Math.sqrt(seen) - Math.sqrt(expected));
    }

    public static double sumOfSquares(double[] values) {
        return Vectors.dot(values, values);
    }

    private double[] shifted(int parameter) {
        double[] point = best.clone();
        point[parameter] += DIFFERENCE;
        return point;
    }
}
