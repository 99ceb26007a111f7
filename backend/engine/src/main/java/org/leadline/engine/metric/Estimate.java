package org.leadline.engine.metric;

/** A metric's value and its Monte Carlo standard error; either is NaN where the simulations cannot give it. */
public record Estimate(double value, double standardError) {
    /** So many standard errors on each side make a 95% interval. */
    public static final double Z = 1.96;
}
