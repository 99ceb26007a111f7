package org.leadline.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimises by limited-memory BFGS (Nocedal 1980), with a Hessian as its preconditioner. The Hessian comes from
 * differences of the exact gradient and is renewed between rounds. Given that of a similar problem, as when an assessment
 * is refitted to a few more years, one round is usually enough.
 */
public final class Minimizer {
    private static final int MOST_ROUNDS = 12;
    private static final int STEPS_PER_ROUND = 50;
    private static final int MOST_BACKTRACKS = 14;
    private static final double LONGEST_STEP = 1.5;
    private static final double DIFFERENCE = 2e-7;
    /** A round ends when a step promises less gain than this. */
    private static final double SETTLED = 1e-11;
    /** A fit has converged when a full Newton step would gain less than this. */
    private static final double CONVERGED = 1e-7;
    /** A likelihood ratio needs no more digits than this. */
    private static final double ROUGHLY = 1e-4;
    /** Less curvature than this is indistinguishable from none. */
    private static final double FLAT = 1e-5;

    private final Objective objective;
    private final int n;
    private double[] x;
    private double[] gradient;
    private double value;

    /**
     * Where a search ended.
     *
     * @param hessian row-major
     * @param factor that of the Hessian; null unless the search converged
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(
            double[] point,
            double value,
            double[] hessian,
            @Nullable Cholesky factor) {
        /** Whether the gradient vanishes and the Hessian is positive definite. */
        public boolean converged() {
            return factor != null;
        }
    }

    private Minimizer(Objective objective, double[] start) {
        this.objective = objective;
        n = start.length;
        x = start.clone();
        gradient = new double[n];
        value = objective.evaluate(x, gradient);
    }

    /** Searches from a start, with a guess at the Hessian if there is one. */
    public static Result minimize(Objective objective, double[] start, double @Nullable [] hessianGuess) {
        return new Minimizer(objective, start).search(hessianGuess);
    }

    /** The lowest value with the first parameter held where it starts: a point of its profile. It takes no new Hessian. */
    public static double lowestWithFirstFixed(Objective objective, double[] start, double[] hessianGuess) {
        int n = start.length;
        double[] hessian = hessianGuess.clone();
        for (int i = 0; i < n; i++) {
            hessian[i] = i == 0 ? 1 : 0;
            hessian[i * n] = hessian[i];
        }
        Minimizer minimizer = new Minimizer(
                (x, gradient) -> {
                    double value = objective.evaluate(x, gradient);
                    gradient[0] = 0;
                    return value;
                },
                start);
        Cholesky preconditioner = minimizer.damped(hessian);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && before - minimizer.value > ROUGHLY; round++) {
            before = minimizer.value;
            minimizer.descend(preconditioner, ROUGHLY);
        }
        return minimizer.value;
    }

    private Result search(double @Nullable [] guess) {
        if (!Double.isFinite(value)) {
            return new Result(x, Double.NaN, new double[n * n], null);
        }
        double[] hessian = guess == null ? hessian() : guess;
        Cholesky factor = Cholesky.of(hessian, n, 0);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = value;
            descend(factor == null ? damped(hessian) : factor, SETTLED);
            hessian = hessian();
            factor = Cholesky.of(hessian, n, -FLAT);
            if (factor != null) {
                double[] step = gradient.clone();
                factor.solve(step);
                if (Vectors.dot(step, gradient) < CONVERGED) {
                    return new Result(x, value, hessian, factor);
                }
            }
            if (round > 0 && before - value < CONVERGED) {
                break;
            }
        }
        return new Result(x, value, hessian, null);
    }

    private Cholesky damped(double[] hessian) {
        double[] usable =
                Arrays.stream(hessian).allMatch(entry -> Math.abs(entry) < 1e100) ? hessian : new double[n * n];
        for (double shift = 0.01; ; shift *= 8) {
            Cholesky factor = Cholesky.of(usable, n, shift);
            if (factor != null) {
                return factor;
            }
        }
    }

    private void descend(Cholesky preconditioner, double settled) {
        List<double[]> moves = new ArrayList<>();
        List<double[]> turns = new ArrayList<>();
        for (int i = 0; i < STEPS_PER_ROUND; i++) {
            double[] direction = direction(preconditioner, moves, turns);
            double promise = Vectors.dot(direction, gradient);
            double[] from = x;
            double[] fromGradient = gradient;
            if (!(promise > settled) || !stepAgainst(direction, promise)) {
                return;
            }
            double[] move = x.clone();
            double[] turn = gradient.clone();
            addTo(move, -1, from);
            addTo(turn, -1, fromGradient);
            if (Vectors.dot(move, turn) > 0) {
                moves.add(move);
                turns.add(turn);
            }
        }
    }

    /** The two-loop recursion: the approximate inverse Hessian times the gradient. */
    private double[] direction(Cholesky preconditioner, List<double[]> moves, List<double[]> turns) {
        double[] direction = gradient.clone();
        double[] alpha = new double[moves.size()];
        double[] curvature = new double[moves.size()];
        for (int k = moves.size() - 1; k >= 0; k--) {
            curvature[k] = Vectors.dot(moves.get(k), turns.get(k));
            alpha[k] = Vectors.dot(moves.get(k), direction) / curvature[k];
            addTo(direction, -alpha[k], turns.get(k));
        }
        preconditioner.solve(direction);
        for (int k = 0; k < moves.size(); k++) {
            addTo(direction, alpha[k] - Vectors.dot(turns.get(k), direction) / curvature[k], moves.get(k));
        }
        return direction;
    }

    /** Backtracks until the value falls by a share of what the slope promises; false where it never does. */
    private boolean stepAgainst(double[] direction, double promise) {
        double longest = 0;
        for (double part : direction) {
            longest = Math.max(longest, Math.abs(part));
        }
        double length = Math.min(1, LONGEST_STEP / longest);
        double[] nextGradient = new double[n];
        for (int i = 0; i < MOST_BACKTRACKS; i++) {
            double[] next = x.clone();
            addTo(next, -length, direction);
            double nextValue = objective.evaluate(next, nextGradient);
            if (Double.isFinite(nextValue) && nextValue <= value - 1e-4 * length * promise) {
                x = next;
                gradient = nextGradient;
                value = nextValue;
                return true;
            }
            double parabola = promise * length / (2 * (nextValue - value + promise * length));
            length *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
        }
        return false;
    }

    private double[] hessian() {
        double[] hessian = new double[n * n];
        double[] above = new double[n];

        double[] point = x.clone();
        for (int i = 0; i < n; i++) {
            point[i] = x[i] + DIFFERENCE;
            objective.gradient(point, above);

            point[i] = x[i];
            addDifferences(above, i, hessian);
        }
        return hessian;
    }

    /** Half of each difference goes to the row and half to the column, which keeps the matrix symmetric. */
    private void addDifferences(double[] above, int i, double[] hessian) {
        for (int j = 0; j < n; j++) {
            double half = (above[j] - gradient[j]) * (0.5 / DIFFERENCE);
            hessian[i * n + j] += half;
            hessian[j * n + i] += half;
        }
    }

    private static void addTo(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }
}
