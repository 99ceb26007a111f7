package org.leadline.engine.numerics;

import org.jspecify.annotations.Nullable;

/** The factor L of a symmetric positive definite matrix, A = L L', on flat arrays. */
public final class Cholesky {
    private final double[] lower;
    private final int n;

    private Cholesky(double[] lower, int n) {
        this.lower = lower;
        this.n = n;
    }

    /** The factor of the row-major matrix with {@code shift} added to its diagonal; null where that is not positive definite. */
    public static @Nullable Cholesky of(double[] matrix, int n, double shift) {
        double[] lower = new double[n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                lower[i * n + j] = (matrix[i * n + j] - dot(lower, i * n, lower, j * n, j)) / lower[j * n + j];
            }
            double pivot = matrix[i * n + i] + shift - dot(lower, i * n, lower, i * n, i);
            if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return null;
            }
            lower[i * n + i] = Math.sqrt(pivot);
        }
        return new Cholesky(lower, n);
    }

    /** An entry of L. */
    public double at(int row, int column) {
        return lower[row * n + column];
    }

    /** Replaces b by the solution of A x = b. */
    public void solve(double[] b) {
        for (int i = 0; i < n; i++) {
            b[i] = (b[i] - dot(lower, i * n, b, 0, i)) / lower[i * n + i];
        }
        for (int i = n - 1; i >= 0; i--) {
            double value = b[i] / lower[i * n + i];
            b[i] = value;
            for (int j = 0; j < i; j++) {
                b[j] -= lower[i * n + j] * value;
            }
        }
    }

    /** Four running sums, since a single one would have to wait for each addition. */
    static double dot(double[] a, int aStart, double[] b, int bStart, int length) {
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
