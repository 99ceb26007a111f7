package org.leadline.engine.conditioning;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;

/**
 * A posterior with the last log SSB in the place of log R0, which is solved for. Where a stock was fished hard for long,
 * given catches blow up a small change in R0 or in an early recruitment, and the posterior is a curved valley too narrow
 * to search. With the end of the history held, it is not.
 */
final class LastSsbCoordinates implements Coordinates {
    /** Makes the differences that give a Hessian large against the rounding error of the solved R0. */
    private static final double UNIT = 200;

    private static final double LARGEST_SHIFT = 10;
    private static final double SOUGHT = 1e-11;
    private static final double REACHED = 1e-6;
    private static final double WIDENING = 4;

    private final Posterior posterior;
    /** The parameters of the last gradient, its last log SSB, and the slopes of that by the parameters. */
    private final double[] known;

    private final double[] slopes;
    private double knownLogSsb;

    LastSsbCoordinates(Posterior posterior) {
        this.posterior = posterior;
        known = new double[posterior.size];
        slopes = new double[posterior.size];
    }

    @Override
    public double unit() {
        return UNIT;
    }

    @Override
    public double[] pointAt(double[] parameters) {
        posterior.value(parameters);
        remember(parameters);
        return Vectors.of(known.length, i -> (i == 0 ? knownLogSsb : parameters[i]) / UNIT);
    }

    private void remember(double[] parameters) {
        System.arraycopy(parameters, 0, known, 0, known.length);
        knownLogSsb = Portable.log(posterior.lastSsb());
        posterior.findLogSsbSlopes(parameters, slopes);
    }

    @Override
    public double[] parametersAt(double[] point) {
        double[] x = Vectors.of(point.length, i -> UNIT * point[i]);
        double logSsb = x[0];
        double change = logSsb - knownLogSsb;
        for (int i = 1; i < x.length; i++) {
            change -= slopes[i] * (x[i] - known[i]);
        }
        double guess = known[0] + Math.max(-1, Math.min(1, change / slopes[0]));
        double wanted = Portable.exp(logSsb);
        UnivariateFunction miss = size -> {
            x[0] = size;
            return Double.isFinite(posterior.value(x)) ? posterior.lastSsb() / wanted - 1 : -1;
        };
        x[0] = solve(miss, guess);
        return x;
    }

    /** Where a rising function is 0, or as near as it gets. */
    private double solve(UnivariateFunction miss, double guess) {
        double near = guess;
        double atNear = miss.value(near);
        double step = -Math.copySign(Math.min(1, 1.5 * Math.abs(atNear / slopes[0])) + Math.ulp(guess), atNear);
        while (Math.abs(atNear) > SOUGHT && Math.abs(step) < LARGEST_SHIFT) {
            double atFar = miss.value(near + step);
            if (atFar > 0 != atNear > 0) {
                return Root.between(miss, near, atNear, near + step, atFar, SOUGHT);
            }
            near += step;
            atNear = atFar;
            step *= WIDENING;
        }
        return near;
    }

    @Override
    public double value(double[] point) {
        return isSought(point) ? valueAt(parametersAt(point), point) : Double.POSITIVE_INFINITY;
    }

    private boolean isSought(double[] point) {
        return Math.abs(UNIT * point[0] - knownLogSsb) < LARGEST_SHIFT
                && Arrays.stream(point).skip(1).allMatch(one -> Math.abs(UNIT * one) < LARGEST_SHIFT);
    }

    private double valueAt(double[] x, double[] point) {
        double value = posterior.value(x);
        return Math.abs(Portable.log(posterior.lastSsb()) - UNIT * point[0]) < REACHED
                ? value
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, Double.NaN);
        if (!isSought(point)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] x = parametersAt(point);
        if (!Double.isFinite(valueAt(x, point))) {
            return Double.POSITIVE_INFINITY;
        }
        double value = posterior.evaluate(x, gradient);
        remember(x);
        double byLogSsb = gradient[0] / slopes[0];
        Arrays.setAll(gradient, i -> UNIT * (i == 0 ? byLogSsb : gradient[i] - byLogSsb * slopes[i]));
        return value;
    }
}
