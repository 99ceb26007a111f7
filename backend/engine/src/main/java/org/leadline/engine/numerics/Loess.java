package org.leadline.engine.numerics;

import java.util.Arrays;

/**
 * Loess as R computes it by default (Cleveland and Grosse 1991): local quadratics with tricube weights, fitted at
 * the vertices of a tree and joined by cubic Hermite interpolation. The fit is linear in y, so this class gives the
 * weight of each observation.
 *
 * <p>Where a neighbourhood has too few points for a quadratic, R warns and uses a pseudo-inverse, whose answer
 * depends on the units of y. Here the degree drops instead.
 */
public final class Loess {
    private static final double MARGIN = 0.005;
    private static final double CELL = 0.2;

    private Loess() {}

    /** Weights w such that the fit at a point within the strictly increasing x is the sum of w[i] y[i]. */
    public static double[] weights(double[] x, double span, double at) {
        return weights(x, span, at, 2);
    }

    /** The same with local polynomials of degree 1 or 2. */
    public static double[] weights(double[] x, double span, double at, int degree) {
        int n = x.length;
        if (n == 1) {
            return new double[] {1};
        }
        double margin = MARGIN * (x[n - 1] - x[0]);
        double left = x[0] - margin;
        double right = x[n - 1] + margin;
        int largestLeaf = Math.max(1, (int) Math.floor(n * span * CELL));
        int low = 0;
        int high = n - 1;
        while (high - low + 1 > largestLeaf) {
            int middle = (low + high) / 2;
            if (at <= x[middle]) {
                right = x[middle];
                high = middle;
            } else {
                left = x[middle];
                low = middle + 1;
            }
        }
        double width = right - left;
        double u = (at - left) / width;
        double v = 1 - u;
        double[] weights = new double[n];
        addVertex(x, span, degree, left, v * v * (1 + 2 * u), u * v * v * width, weights);
        addVertex(x, span, degree, right, u * u * (3 - 2 * u), -u * u * v * width, weights);
        return weights;
    }

    /** Adds the weights of valueFactor times the local fit's value plus slopeFactor times its slope. */
    private static void addVertex(
            double[] x,
            double span,
            int degree,
            double vertex,
            double valueFactor,
            double slopeFactor,
            double[] weights) {
        int n = x.length;
        double[] distances =
                Arrays.stream(x).map(xi -> Math.abs(xi - vertex)).sorted().toArray();
        int neighbours = (int) Math.min(n, Math.max(3, Math.floor(n * span + 1e-5)));
        double reach = distances[neighbours - 1];
        double radius = reach * Math.sqrt(Math.max(1, span));
        double[] kernel = new double[n];
        int used = 0;
        for (int i = 0; i < n; i++) {
            double r = Math.abs(x[i] - vertex) / radius;
            if (r < 1) {
                double t = 1 - r * r * r;
                kernel[i] = t * t * t;
                used++;
            }
        }
        int terms = Math.min(degree + 1, used);
        double[] moments = new double[terms * terms];
        for (int i = 0; i < n; i++) {
            double z = (x[i] - vertex) / reach;
            double[] basis = {1, z, z * z};
            for (int j = 0; j < moments.length; j++) {
                moments[j] += kernel[i] * basis[j / terms] * basis[j % terms];
            }
        }
        double[] c = {valueFactor, terms > 1 ? slopeFactor / reach : 0, 0};
        LinearSystem.solve(moments, c, terms);
        for (int i = 0; i < n; i++) {
            double z = (x[i] - vertex) / reach;
            weights[i] += kernel[i] * (c[0] + z * (c[1] + z * c[2]));
        }
    }
}
