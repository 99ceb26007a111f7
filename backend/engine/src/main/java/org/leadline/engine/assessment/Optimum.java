package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Cholesky;
import org.leadline.engine.numerics.Minimizer;
import org.leadline.engine.numerics.Objective;
import org.leadline.engine.numerics.Portable;

/**
 * The errors of a converged fit whose first parameter is log R0. The covariance is the inverse Hessian times the dispersion.
 *
 * @param dispersion how many times the data's variance around the fit exceeds what their CVs and sample sizes claim; at least 1
 */
record Optimum(Minimizer.Result result, double dispersion) {
    static final double LOG_VAST = Portable.log(Determinacy.VAST);

    /** The standard error of a quantity with this gradient. */
    double error(double[] gradient) {
        return Math.sqrt(dispersion * factor().inverseForm(gradient));
    }

    double logR0Error() {
        double[] gradient = new double[result.point().length];
        gradient[0] = 1;
        return error(gradient);
    }

    /** Against the best fit with the R0 of a vast stock, which is sought from the given parameters. */
    double likelihoodRatio(Objective model, double[] vast) {
        return 2 * (Minimizer.lowestWithFirstFixed(model, vast, result.hessian()) - result.value()) / dispersion;
    }

    /** The stocks that {@link Uncertainty} takes its derivatives from. */
    List<FittedStock> moved(Function<double[], FittedStock> stockAt) {
        double[] best = result.point();
        return IntStream.range(0, best.length)
                .mapToObj(i -> {
                    double[] x = new double[best.length];
                    x[i] = Uncertainty.STEP * Math.sqrt(dispersion);
                    factor().solveUpper(x);
                    Arrays.setAll(x, j -> best[j] + x[j]);
                    return stockAt.apply(x);
                })
                .toList();
    }

    private Cholesky factor() {
        return Objects.requireNonNull(result.factor());
    }
}
