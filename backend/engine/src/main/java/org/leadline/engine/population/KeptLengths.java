package org.leadline.engine.population;

import java.util.List;
import org.leadline.engine.numerics.Portable;

/**
 * The lengths that one fleet lands of one sex. Within an age, their density is the normal one of length at age, times
 * the fleet's curves in length, between the size limits.
 *
 * @param curves selectivity and retention, where they depend on length
 */
record KeptLengths(List<DrawnCurve> curves, double shortest, double longest) {
    /** In standard deviations, as for the share of an age that a size limit lets be kept. */
    private static final double REACH = 6;

    private static final double FINEST_STEP = 0.125;
    /** The two points of Gauss's rule lie this share of a step from its middle. */
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    /** Whether the fish landed of an age are as long as those alive. */
    boolean areUnsorted() {
        return curves.isEmpty() && shortest == Double.NEGATIVE_INFINITY && longest == Double.POSITIVE_INFINITY;
    }

    /**
     * Fills {@code shares} with the share of an age's landings in each class of length, and returns their mean length.
     * The first class and the last are open-ended.
     */
    double spread(double mean, double sd, double classWidth, double[] shares) {
        double from = Math.max(shortest, mean - REACH * sd);
        double to = Math.min(longest, mean + REACH * sd);
        double longestStep = sd;
        for (DrawnCurve curve : curves) {
            longestStep = Math.min(longestStep, Math.max(curve.width() / 2, FINEST_STEP * sd));
        }
        double total = 0;
        double moment = 0;
        for (int i = 0; i < shares.length; i++) {
            double low = i == 0 ? from : Math.max(from, i * classWidth);
            double high = i == shares.length - 1 ? to : Math.min(to, (i + 1) * classWidth);
            int steps = high > low ? (int) Math.ceil((high - low) / longestStep) : 0;
            shares[i] = 0;
            for (int point = 0; point < 2 * steps; point++) {
                double step = (high - low) / steps;
                double length = low + step * ((point >> 1) + (point % 2 == 0 ? 0.5 - GAUSS : 0.5 + GAUSS));
                double mass = step * density(length, (length - mean) / sd);
                shares[i] += mass;
                moment += mass * length;
            }
            total += shares[i];
        }
        if (total > 0) {
            for (int i = 0; i < shares.length; i++) {
                shares[i] /= total;
            }
            return moment / total;
        }
        // Without a spread, or where the curves leave none of it, all have the legal length nearest to the mean.
        double length = Math.max(shortest, Math.min(longest, mean));
        shares[(int) Math.min(shares.length - 1, length / classWidth)] = 1;
        return length;
    }

    private double density(double length, double score) {
        double density = Portable.exp(-score * score / 2);
        for (DrawnCurve curve : curves) {
            density *= curve.at(length);
        }
        return density;
    }
}
