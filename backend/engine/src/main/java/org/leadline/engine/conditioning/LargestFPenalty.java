package org.leadline.engine.conditioning;

import org.leadline.engine.numerics.Portable;

/**
 * A penalty that is 0 until a year's F nears the largest F, and grows without bound from there. It lets a search slide
 * along that limit where it would otherwise stall. A fit that ends with any of it has failed, so no estimate depends on it.
 */
record LargestFPenalty(DifferentiableHistory stock) {
    /** The share of the largest F at which it starts. */
    private static final double START = 0.9;

    /** The sum of -log(1 - t) - t - t²/2, which starts without a kink, where t goes from 0 to 1 at the largest F. */
    double value() {
        double total = 0;
        for (int y = 0; y < stock.ssb.length; y++) {
            double t = depth(y);
            total += t > 0 ? -Portable.log(1 - t) - t - t * t / 2 : 0;
        }
        return total;
    }

    void addDerivatives() {
        for (int y = 0; y < stock.ssb.length; y++) {
            double t = depth(y);
            stock.byZ[y][stock.hardestFished[y]] += t * t / (1 - t) / ((1 - START) * stock.given.maxF);
        }
    }

    private double depth(int y) {
        return Math.max(0, (stock.apicalF(y) / stock.given.maxF - START) / (1 - START));
    }
}
