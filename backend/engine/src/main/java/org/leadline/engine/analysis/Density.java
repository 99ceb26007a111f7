package org.leadline.engine.analysis;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The outline of a violin: a Gaussian kernel estimate with Silverman's bandwidth, within the range of the scores. */
public final class Density {
    private static final int STEPS = 48;
    private static final double TAIL = 0.005;

    private Density() {}

    /** By score, the density as a share of its peak; empty where the scores do not vary. */
    public static NavigableMap<Double, Double> of(Scores scores) {
        double[] q = scores.quantiles(TAIL, 0.25, 0.75, 1 - TAIL);
        double step = (q[3] - q[0]) / STEPS;
        NavigableMap<Double, Double> outline = new TreeMap<>();
        if (!(step > 0)) {
            return outline;
        }
        double[] binned = new double[STEPS + 1];
        double squaredWeights = 0;
        for (Scores.Entry entry : scores.entries()) {
            if (entry.value() >= q[0] && entry.value() <= q[3]) {
                binned[(int) Math.round((entry.value() - q[0]) / step)] += entry.weight();
            }
            squaredWeights += entry.weight() * entry.weight();
        }
        double bandwidth = Math.max(1, 0.9 * (q[2] - q[1]) / 1.34 * Math.pow(squaredWeights, 0.2) / step);
        double[] smooth = new double[binned.length];
        for (int i = 0; i < smooth.length; i++) {
            for (int j = 0; j < binned.length; j++) {
                double z = (i - j) / bandwidth;
                smooth[i] += binned[j] * Math.exp(-z * z / 2);
            }
        }
        double peak = Arrays.stream(smooth).max().orElseThrow();
        for (int i = 0; i < smooth.length; i++) {
            outline.put(q[0] + i * step, smooth[i] / peak);
        }
        return outline;
    }
}
