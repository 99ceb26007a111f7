package org.leadline.engine.conditioning;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.leadline.engine.numerics.Portable;

/**
 * A normal AR(1) series with mean 0 that is seen in some years only. Its standard deviation in a year is a common scale
 * times that year's own figure, and the correlation over a gap of g years is rho^g.
 */
final class ResidualModel {
    private static final double SMALLEST_SD = 0.05;
    private static final int FEWEST_FOR_CORRELATION = 10;
    private static final int LOWEST_PERCENT = -50;
    private static final int HIGHEST_PERCENT = 90;

    private final int[] years;
    private final double[] ownSd;
    private final double[] link;
    private double scale = 1;
    private double correlation;

    ResidualModel(int[] years, double[] ownSd, double correlation) {
        this.years = years;
        this.ownSd = ownSd;
        link = new double[years.length];
        correlate(correlation);
    }

    double scale() {
        return scale;
    }

    double correlation() {
        return correlation;
    }

    double sd(int i) {
        return scale * ownSd[i];
    }

    /** Takes a median standard deviation of 1, and the highest correlation. */
    void loosen() {
        scale = 1 / new Median().evaluate(ownSd);
        correlate(HIGHEST_PERCENT / 100.0);
    }

    private void correlate(double rho) {
        correlation = rho;
        for (int i = 1; i < years.length; i++) {
            link[i] = StrictMath.pow(rho, years[i] - years[i - 1]);
        }
    }

    /** Writes the inverse covariance times the values, and returns half of their quadratic form. */
    double weigh(double[] values, double[] weighted) {
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            double innovation = values[i] / sd(i) - (i == 0 ? 0 : link[i] * values[i - 1] / sd(i - 1));
            double pull = innovation / (1 - link[i] * link[i]);
            total += innovation * pull / 2;
            weighted[i] = pull / sd(i);
            if (i > 0) {
                weighted[i - 1] -= link[i] * pull / sd(i - 1);
            }
        }
        return total;
    }

    /**
     * Takes the scale and the correlation with the highest expected likelihood, and returns whether they have settled.
     *
     * @param squares the expected square of each value
     * @param products the expected product of each value with the one before
     */
    boolean refit(double[] squares, double[] products) {
        double scaleBefore = scale;
        double correlationBefore = correlation;
        double smallest = SMALLEST_SD / new Median().evaluate(ownSd);
        boolean enough = years.length >= FEWEST_FOR_CORRELATION;
        boolean evenGaps = Arrays.stream(years).allMatch(year -> (year - years[0]) % 2 == 0);
        double best = Double.POSITIVE_INFINITY;
        double bestCorrelation = 0;
        for (int percent = enough && !evenGaps ? LOWEST_PERCENT : 0;
                percent <= (enough ? HIGHEST_PERCENT : 0);
                percent++) {
            correlate(percent / 100.0);
            double sum = squares[0] / (ownSd[0] * ownSd[0]);
            double logDeterminant = 0;
            for (int i = 1; i < years.length; i++) {
                double remaining = 1 - link[i] * link[i];
                sum += (squares[i] / (ownSd[i] * ownSd[i])
                                - 2 * link[i] * products[i] / (ownSd[i] * ownSd[i - 1])
                                + link[i] * link[i] * squares[i - 1] / (ownSd[i - 1] * ownSd[i - 1]))
                        / remaining;
                logDeterminant += Portable.log(remaining);
            }
            double variance = Math.max(smallest * smallest, sum / years.length);
            double value = years.length * Portable.log(variance) + logDeterminant + sum / variance;
            if (value < best) {
                best = value;
                bestCorrelation = correlation;
                scale = Math.sqrt(variance);
            }
        }
        correlate(bestCorrelation);
        return correlation == correlationBefore && Math.abs(scale / scaleBefore - 1) < 0.003;
    }
}
