package org.leadline.engine.analysis;

import org.leadline.engine.metric.Estimate;

/** A minimum standard: a limit that an MP's estimate of the named metric must keep to. The limit itself passes. */
public record Standard(String metric, boolean atMost, double limit) {
    /** A sum of shares that equals the limit may miss it in the last bits. */
    private static final double ROUNDING = 1e-9;

    /** An estimate without a value meets no standard. */
    public boolean isMetBy(Estimate estimate) {
        double slack = ROUNDING * Math.abs(limit);
        return atMost ? estimate.value() <= limit + slack : estimate.value() >= limit - slack;
    }

    /** Whether more simulations could well reverse the outcome. */
    public boolean isCloseTo(Estimate estimate) {
        return Math.abs(estimate.value() - limit) < Estimate.Z * estimate.standardError();
    }
}
