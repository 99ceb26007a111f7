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
                lower[i * n + j] = (matrix[i * n + j] - Vectors.dot(lower, i * n, lower, j * n, j)) / lower[j * n + j];
            }
            double pivot = matrix[i * n + i] + shift - Vectors.dot(lower, i * n, lower, i * n, i);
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
        solveLower(b);
        solveUpper(b);
    }

    /** b' A⁻¹ b: where A is a precision, the variance of a quantity with the gradient b. */
    public double inverseForm(double[] b) {
        double[] whitened = b.clone();
        solveLower(whitened);
        return Vectors.dot(whitened, 0, whitened, 0, n);
    }

    private void solveLower(double[] b) {
        for (int i = 0; i < n; i++) {
            b[i] = (b[i] - Vectors.dot(lower, i * n, b, 0, i)) / lower[i * n + i];
        }
    }

    /** Replaces b by the solution of L' x = b. Where A is a precision, that turns standard normal values into errors. */
    public void solveUpper(double[] b) {
        for (int i = n - 1; i >= 0; i--) {
            double value = b[i] / lower[i * n + i];
            b[i] = value;
            for (int j = 0; j < i; j++) {
                b[j] -= lower[i * n + j] * value;
            }
        }
    }
}
