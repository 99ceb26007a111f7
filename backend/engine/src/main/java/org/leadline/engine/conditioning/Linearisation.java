package org.leadline.engine.conditioning;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Cholesky;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/** The normal approximation to a posterior around its mode, and what it implies for the residuals and the last SSB. */
final class Linearisation {
    private static final double STEP = 1e-6;

    /** Row-major: the inverse of the Hessian, by the logarithms that the coordinates stand for. */
    final double[] covariance;

    private final Posterior posterior;
    private final int n;
    private final double[] logSsbSlopes;

    /** By index: the slopes of each residual by each parameter. */
    private final List<double[][]> residualSlopes = new ArrayList<>();

    /** Leaves the posterior evaluated at the mode. */
    Linearisation(Posterior posterior, Coordinates coordinates, double[] mode, Cholesky hessian) {
        this.posterior = posterior;
        n = mode.length;
        double unit = coordinates.unit();
        covariance = new double[n * n];
        logSsbSlopes = new double[n];
        coordinates.value(mode);
        double logSsb = Portable.log(posterior.lastSsb());
        List<double[]> residuals =
                posterior.indices.stream().map(index -> index.residuals.clone()).toList();
        residuals.forEach(series -> residualSlopes.add(new double[series.length][n]));
        for (int p = 0; p < n; p++) {
            double[] column = new double[n];
            column[p] = unit * unit;
            hessian.solve(column);
            System.arraycopy(column, 0, covariance, p * n, n);
            double[] beside = mode.clone();
            beside[p] += STEP;
            coordinates.value(beside);
            logSsbSlopes[p] = (Portable.log(posterior.lastSsb()) - logSsb) / (STEP * unit);
            for (int j = 0; j < residuals.size(); j++) {
                double[] moved = posterior.indices.get(j).residuals;
                for (int i = 0; i < moved.length; i++) {
                    residualSlopes.get(j)[i][p] = (moved[i] - residuals.get(j)[i]) / (STEP * unit);
                }
            }
        }
        coordinates.value(mode);
    }

    /**
     * One EM step for each index's error, and whether all have settled. The uncertainty of the predictions counts
     * towards the residuals, or else free recruitment deviations would make an index seem more precise than it is.
     */
    boolean refitIndexErrors() {
        boolean settled = true;
        for (int j = 0; j < residualSlopes.size(); j++) {
            IndexLikelihood index = posterior.indices.get(j);
            double[][] slopes = residualSlopes.get(j);
            double[] residuals = index.residuals;
            double[] squares = new double[residuals.length];
            double[] products = new double[residuals.length];
            for (int i = 0; i < residuals.length; i++) {
                double[] spread = timesCovariance(slopes[i]);
                int before = Math.max(0, i - 1);
                squares[i] = residuals[i] * residuals[i] + dot(spread, slopes[i], 0) + index.varianceOfLogQ();
                products[i] =
                        residuals[i] * residuals[before] + dot(spread, slopes[before], 0) + index.varianceOfLogQ();
            }
            settled &= index.errors.refit(squares, products);
            index.reweigh();
        }
        return settled;
    }

    /** The standard error of the logarithm of the last SSB. */
    double logSsbError() {
        return Math.sqrt(dot(timesCovariance(logSsbSlopes), logSsbSlopes, 0));
    }

    /** The Cholesky factor of the covariance with the last log SSB in the place of log R0; null where there is none. */
    @Nullable
    Cholesky factorWithSsb() {
        double[] changed = covariance.clone();
        double[] withSsb = timesCovariance(logSsbSlopes);
        for (int p = 1; p < n; p++) {
            changed[p] = withSsb[p];
            changed[p * n] = withSsb[p];
        }
        changed[0] = dot(withSsb, logSsbSlopes, 0);
        return Cholesky.of(changed, n, 0);
    }

    private double[] timesCovariance(double[] slopes) {
        return Vectors.of(n, p -> dot(slopes, covariance, p * n));
    }

    private double dot(double[] a, double[] b, int bStart) {
        double total = 0;
        for (int i = 0; i < n; i++) {
            total += a[i] * b[bStart + i];
        }
        return total;
    }
}
