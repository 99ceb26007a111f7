package org.leadline.engine.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Smooths yearly series with gaps, keeping the {@link Loess} weights of each pattern of years. Not thread-safe. */
public final class LoessCache {
    private static final int MOST_PATTERNS = 4096;

    private final Map<BitSet, double[]> weightsByPattern = new HashMap<>();
    private final BitSet pattern = new BitSet();
    private final IntToDoubleFunction spanForCount;

    /** Creates a smoother whose span is a function of the number of observations. */
    public LoessCache(IntToDoubleFunction spanForCount) {
        this.spanForCount = spanForCount;
    }

    /** The fit at the last of the first {@code length} values, which must be present. NaN marks a gap. */
    public double latest(double[] series, int length, DoubleUnaryOperator transform) {
        pattern.clear();
        pattern.set(0, length);
        for (int i = 0; i < length; i++) {
            if (Double.isNaN(series[i])) {
                pattern.clear(i);
            }
        }
        double[] weights = weightsByPattern.get(pattern);
        if (weights == null) {
            weights = weigh(length);
            if (weightsByPattern.size() == MOST_PATTERNS) {
                weightsByPattern.clear();
            }
            weightsByPattern.put((BitSet) pattern.clone(), weights);
        }
        double fit = 0;
        for (int i = 0, first = length - weights.length; i < weights.length; i++) {
            if (weights[i] != 0) {
                fit += weights[i] * transform.applyAsDouble(series[first + i]);
            }
        }
        return fit;
    }

    /** The weight of each year, from the first that has any. */
    private double[] weigh(int length) {
        double[] x = pattern.stream().asDoubleStream().toArray();
        double[] byPoint = Loess.weights(x, spanForCount.applyAsDouble(x.length), length - 1);
        double[] byYear = new double[length];
        int first = length - 1;
        for (int point = x.length - 1; point >= 0; point--) {
            byYear[(int) x[point]] = byPoint[point];
            first = byPoint[point] == 0 ? first : (int) x[point];
        }
        return Arrays.copyOfRange(byYear, first, length);
    }
}
