package org.leadline.engine.metric;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One year's values of a quantity as one weighted sample, with the figures of {@link Pool}. A page needs a thousand of
 * these at each redraw, so the values are dealt into buckets, and only a bucket that holds a quantile is ever sorted.
 * It belongs to one thread.
 */
public final class Distribution {
    private static final int VALUES_PER_BUCKET = 8;

    private final float[] values;
    private final int[] ends;
    private final int[] counts;
    /** The weight of one value of each stratum. */
    private final double[] masses;

    private final int size;
    private final int lowest;
    private final int highest;
    /** Each value's ordered bits and then its stratum, bucket by bucket. Empty until a quantile is asked for. */
    private long[] dealt = {};

    private int[] bucketEnds = {};
    private double[] massUpTo = {};
    private final BitSet sorted = new BitSet();

    /**
     * Pools strata, leaving out NaN. The arrays are not copied.
     *
     * @param values the strata, one after the other
     * @param ends where each stratum ends in {@code values}
     * @param weights of the strata, above 0
     */
    public Distribution(float[] values, int[] ends, double[] weights) {
        this.values = values;
        this.ends = ends;
        counts = new int[ends.length];
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        int size = 0;
        double total = 0;
        for (int s = 0, i = 0; s < ends.length; s++) {
            int count = 0;
            for (; i < ends[s]; i++) {
                if (!Float.isNaN(values[i])) {
                    int key = keyOf(values[i]);
                    lowest = Math.min(lowest, key);
                    highest = Math.max(highest, key);
                    count++;
                }
            }
            counts[s] = count;
            size += count;
            total += count > 0 ? weights[s] : 0;
        }
        masses = new double[ends.length];
        for (int s = 0; s < ends.length; s++) {
            masses[s] = counts[s] > 0 ? weights[s] / total / counts[s] : 0;
        }
        this.size = size;
        this.lowest = lowest;
        this.highest = highest;
    }

    private void deal() {
        dealt = new long[size];
        bucketEnds = new int[2 + size / VALUES_PER_BUCKET];
        massUpTo = new double[bucketEnds.length];
        int shift = 0;
        while (((long) highest - lowest) >> shift >= bucketEnds.length) {
            shift++;
        }
        deal(lowest, shift);
    }

    private void deal(long least, int shift) {
        for (int s = 0, i = 0; s < ends.length; s++) {
            for (; i < ends[s]; i++) {
                if (!Float.isNaN(values[i])) {
                    int bucket = (int) ((keyOf(values[i]) - least) >> shift);
                    bucketEnds[bucket]++;
                    massUpTo[bucket] += masses[s];
                }
            }
        }
        // Each bucket's entry holds its start while it is filled, and so ends up as its end.
        for (int bucket = 0, start = 0; bucket < bucketEnds.length; bucket++) {
            int count = bucketEnds[bucket];
            bucketEnds[bucket] = start;
            start += count;
            massUpTo[bucket] += bucket == 0 ? 0 : massUpTo[bucket - 1];
        }
        for (int s = 0, i = 0; s < ends.length; s++) {
            for (; i < ends[s]; i++) {
                if (!Float.isNaN(values[i])) {
                    int key = keyOf(values[i]);
                    dealt[bucketEnds[(int) ((key - least) >> shift)]++] = (long) key << Integer.SIZE | s;
                }
            }
        }
    }

    /** As {@link Pool#quantiles} defines it. */
    public double quantile(double probability) {
        if (size == 0) {
            return Double.NaN;
        }
        if (dealt.length == 0) {
            deal();
        }
        int bucket = 0;
        while (bucketEnds[bucket] < dealt.length && massUpTo[bucket] < probability - Pool.TIE) {
            bucket++;
        }
        int next = sort(bucket);
        double cumulative = bucket == 0 ? 0 : massUpTo[bucket - 1];
        do {
            cumulative += masses[(int) dealt[next++]];
        } while (next < bucketEnds[bucket] && cumulative < probability - Pool.TIE);
        double value = valueAt(next - 1);
        if (next == dealt.length || Math.abs(cumulative - probability) > Pool.TIE) {
            return value;
        }
        while (bucketEnds[bucket] <= next) {
            bucket++;
        }
        sort(bucket);
        return (value + valueAt(next)) / 2;
    }

    public Estimate mean() {
        double mean = 0;
        double variance = 0;
        for (int s = 0; s < ends.length; s++) {
            int start = s == 0 ? 0 : ends[s - 1];
            double sum = 0;
            for (int i = start; i < ends[s]; i++) {
                sum += Float.isNaN(values[i]) ? 0 : values[i];
            }
            double own = sum / counts[s];
            double squares = 0;
            for (int i = start; i < ends[s]; i++) {
                double deviation = Float.isNaN(values[i]) ? 0 : values[i] - own;
                squares += deviation * deviation;
            }
            mean += masses[s] * sum;
            variance += masses[s] * masses[s] * squares * counts[s] / (counts[s] - 1);
        }
        return estimate(mean, Math.sqrt(variance));
    }

    public Estimate median() {
        double median = quantile(0.5);
        double variance = 0;
        for (int s = 0, i = 0; s < ends.length; s++) {
            int halves = 0;
            for (; i < ends[s]; i++) {
                halves += (values[i] < median ? 1 : 0) + (values[i] <= median ? 1 : 0);
            }
            double below = halves / 2.0;
            variance += masses[s] * masses[s] * below * (counts[s] - below) / Math.max(1, counts[s] - 1);
        }
        double reach = Math.min(0.5, Estimate.Z * Math.sqrt(variance));
        return estimate(median, (quantile(0.5 + reach) - quantile(0.5 - reach)) / (2 * Estimate.Z));
    }

    private Estimate estimate(double value, double error) {
        if (size == 0) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        return new Estimate(value, Arrays.stream(counts).anyMatch(count -> count == 1) ? Double.NaN : error);
    }

    /** Sorts a bucket, and returns its start. */
    private int sort(int bucket) {
        int start = bucket == 0 ? 0 : bucketEnds[bucket - 1];
        if (!sorted.get(bucket)) {
            Arrays.sort(dealt, start, bucketEnds[bucket]);
            sorted.set(bucket);
        }
        return start;
    }

    private double valueAt(int position) {
        return Float.intBitsToFloat(flip((int) (dealt[position] >> Integer.SIZE)));
    }

    private static int keyOf(float value) {
        return flip(Float.floatToRawIntBits(value));
    }

    /** Turns a float's bits into an integer of the same order, and back. */
    private static int flip(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }
}
