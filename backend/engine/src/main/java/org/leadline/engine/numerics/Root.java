package org.leadline.engine.numerics;

import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Finds where a function crosses zero, by the method of Anderson and Björck (1973). Unlike Commons Math's solvers it
 * takes the values at the ends as known, which matters where each costs a whole history.
 */
public final class Root {
    private static final int MOST_STEPS = 200;
    /** So many steps in a row on one side are followed by a bisection. */
    private static final int PATIENCE = 3;

    private Root() {}

    /**
     * A point between two whose values differ in sign, at which the value is within the tolerance of zero. Where the
     * function jumps past zero, it is the place of the jump.
     */
    public static double between(
            UnivariateFunction function, double a, double atA, double b, double atB, double tolerance) {
        double kept = a;
        double atKept = atA;
        double latest = b;
        double atLatest = atB;
        int onOneSide = 0;
        for (int i = 0;
                i < MOST_STEPS && Math.abs(atLatest) > tolerance && Math.abs(latest - kept) > 4 * Math.ulp(latest);
                i++) {
            double next = latest - atLatest * (latest - kept) / (atLatest - atKept);
            if (onOneSide >= PATIENCE || !((next - kept) * (next - latest) < 0)) {
                next = (kept + latest) / 2;
                onOneSide = 0;
            }
            double atNext = function.value(next);
            if (atNext > 0 == atLatest > 0) {
                double shrinking = 1 - atNext / atLatest;
                atKept *= shrinking > 0 ? shrinking : 0.5;
                onOneSide++;
            } else {
                kept = latest;
                atKept = atLatest;
                onOneSide = 0;
            }
            latest = next;
            atLatest = atNext;
        }
        return latest;
    }

    /**
     * The smallest positive number in a range at which a rising function reaches zero, to eleven digits, by bisection of
     * its logarithm. NaN counts as below zero. Returns NaN where the function is below zero at the top.
     */
    public static double ofRising(UnivariateFunction function, double lowest, double highest) {
        if (!(function.value(highest) >= 0)) {
            return Double.NaN;
        }
        double low = lowest;
        double high = highest;
        while (high > low * (1 + 1e-11)) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (function.value(middle) >= 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
