package org.leadline.engine.numerics;

/** Sums over arrays. */
public final class Vectors {
    private Vectors() {}

    /** The inner product of two stretches, in four running sums, since a single one would wait for each addition. */
    public static double dot(double[] a, int aStart, double[] b, int bStart, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += a[aStart + i] * b[bStart + i];
            second += a[aStart + i + 1] * b[bStart + i + 1];
            third += a[aStart + i + 2] * b[bStart + i + 2];
            fourth += a[aStart + i + 3] * b[bStart + i + 3];
        }
        for (; i < length; i++) {
            first += a[aStart + i] * b[bStart + i];
        }
        return first + second + (third + fourth);
    }
}
