package org.leadline.engine.assessment;

import org.leadline.engine.metric.Estimate;

/**
 * Whether the data determine the size of a stock. Two things must hold. The 95% interval of the present size stays within
 * a factor of four of the estimate. And the fit is clearly more likely than that of a stock too large for the catches to
 * leave a mark on, since a local optimum or a prior can make an interval narrow on noise. The further a fit would take the
 * catch beyond any seen, the more likely it must be.
 *
 * @param logError the standard error of the logarithm of the present size
 * @param likelihoodRatio twice the log of the ratio of the fit's likelihood to that of the vast stock
 * @param reach the catch that the fit allows, over the largest so far
 */
public record Determinacy(double logError, double likelihoodRatio, double reach) {
    /** A stock this many times the fitted one counts as vast. */
    public static final double VAST = 1000;

    private static final double LARGEST_LOG_ERROR = StrictMath.log(4) / Estimate.Z;
    /** The 95% point of chi-squared for two parameters: a size and a productivity. */
    private static final double SIGNIFICANT = 6;

    private static final double LARGEST_DEPLETION = 0.8;

    /** False where any figure is NaN. */
    public boolean holds() {
        return isNarrow(logError) && likelihoodRatio >= requiredRatio(reach);
    }

    static double requiredRatio(double reach) {
        return SIGNIFICANT * Math.max(1, reach);
    }

    public static boolean isNarrow(double logError) {
        return logError <= LARGEST_LOG_ERROR;
    }

    /**
     * Whether a depletion D that is taken as known can scale a stock to its catches. The size goes as 1 / (1 - D), so
     * near 1 it hangs on digits of D that nobody knows.
     */
    public static boolean followsFrom(double depletion) {
        return depletion <= LARGEST_DEPLETION;
    }
}
