package org.leadline.engine.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Cholesky;
import org.leadline.engine.numerics.Minimizer;
import org.leadline.engine.numerics.Portable;

/**
 * Fits an OM to the real observations that it carries. Searches for the posterior's mode alternate with updates of what
 * depends on its curvature: the indices' errors and the bias correction of recruitment.
 */
public final class Fitter {
    private static final int MOST_ROUNDS = 40;
    private static final double SMALLEST_SIZE = -7;
    private static final double SIZE_STEP = 0.125;
    private static final double SETTLED_CORRECTION = 1e-3;

    /** Two searches whose values differ by less have found the same mode. */
    private static final double SAME_VALUE = 1e-3;

    /** Beyond this standard error of log SSB, a 90% interval spans a factor of 25. */
    private static final double UNDETERMINED = 1;

    /** From this slope of the last log SSB by log R0, a search that fails is tried again in {@link LastSsbCoordinates}. */
    private static final double UNSTABLE = 30;

    private static final String REMEDY =
            " Add age samples, a prior on depletion or one on an index's q, or try other life history.";

    private final Posterior posterior;
    private final Coordinates coordinates;
    private final FitOptions options;
    private Minimizer.Result best;
    private @Nullable Linearisation around;
    private int rounds;
    private boolean settled;
    private boolean unstable;

    private Fitter(Posterior posterior, Coordinates coordinates, FitOptions options) {
        this.coordinates = coordinates;
        this.posterior = posterior;
        this.options = options;
        best = searchFrom(sizes()[0]);
    }

    /**
     * Fits an OM with a catch history, a stock-recruit curve, one area, and nothing uncertain in its past.
     *
     * @param indexCvs for each index to fit, the CV of each observation
     */
    public static Estimates fit(
            OperatingModel model, Map<String, NavigableMap<Integer, Double>> indexCvs, FitOptions options) {
        Posterior posterior = new Posterior(model, indexCvs, options);
        Fitter direct = new Fitter(posterior, posterior, options);
        Estimates estimates = direct.fit();
        if (!direct.unstable) {
            return estimates;
        }
        Posterior again = new Posterior(model, indexCvs, options);
        if (options.indexError() == FitOptions.IndexError.ESTIMATED) {
            again.indices.forEach(IndexLikelihood::loosen);
        }
        Fitter held = new Fitter(again, new LastSsbCoordinates(again), options);
        Estimates second = held.best.converged() ? held.fit() : estimates;
        return held.around == null ? estimates : second;
    }

    /** At the point of the last evaluation. */
    private boolean isUnstable(double[] x) {
        double[] slopes = new double[x.length];
        posterior.findLogSsbSlopes(x, slopes);
        return slopes[0] > UNSTABLE;
    }

    private Estimates fit() {
        settle();
        double[] sizes = sizes();
        List<Minimizer.Result> searches = new ArrayList<>(List.of(best));
        for (double size : new double[] {sizes[1], Math.min(Posterior.LARGEST_SIZE, sizes[0] + 1.5)}) {
            searches.add(searchFrom(size));
        }
        Minimizer.Result first = best;
        for (Minimizer.Result other : searches) {
            if (other.converged() && (!best.converged() || other.value() < best.value() - SAME_VALUE)) {
                best = other;
            }
        }
        double lowest = best.value();
        int agreeing = (int) searches.stream()
                .filter(other -> other.converged() && Math.abs(other.value() - lowest) < SAME_VALUE)
                .count();
        boolean rival = searches.stream()
                .anyMatch(other ->
                        other.converged() && other.value() > lowest + SAME_VALUE && other.value() < lowest + 2);
        if (!best.equals(first)) {
            settle();
        }
        return estimates(searches.size(), agreeing, rival);
    }

    /** With no deviations: the size that fits best, and one just above the smallest that yields the catches. */
    private double[] sizes() {
        double[] x = new double[posterior.size];
        double[] found = {Double.NaN, Double.NaN};
        double lowest = Double.POSITIVE_INFINITY;
        for (x[0] = Posterior.LARGEST_SIZE; x[0] > SMALLEST_SIZE; x[0] -= SIZE_STEP) {
            double value = posterior.value(x);
            if (!Double.isFinite(value)) {
                break;
            }
            found[1] = x[0] + SIZE_STEP;
            found[0] = value < lowest ? x[0] : found[0];
            lowest = Math.min(lowest, value);
        }
        if (Double.isNaN(found[0])) {
            throw new InvalidInputException(
                    "",
                    "no stock of this life history can yield the catches and be seen by the indices;"
                            + " check the ages, the selectivity and the largest F");
        }
        return found;
    }

    private Minimizer.Result searchFrom(double size) {
        double[] start = new double[posterior.size];
        start[0] = size;
        Minimizer.Result found = Minimizer.minimize(coordinates, coordinates.pointAt(start), null);
        return found.converged() ? found : Minimizer.minimize(coordinates, found.point(), null);
    }

    /** Updates and searches again until nothing moves. The last search is with the final weights. */
    private void settle() {
        settled = false;
        for (int round = 0; ; round++) {
            Cholesky hessian = best.converged() ? Cholesky.of(best.hessian(), posterior.size, 0) : null;
            around = hessian == null ? null : new Linearisation(posterior, coordinates, best.point(), hessian);
            if (around == null || settled || round == MOST_ROUNDS) {
                return;
            }
            rounds++;
            settled = options.indexError() == FitOptions.IndexError.GIVEN || around.refitIndexErrors();
            settled &= posterior.correctBias(around.covariance) < SETTLED_CORRECTION;
            posterior.settleInitialNumbers();
            best = Minimizer.minimize(coordinates, feasible(best.point()), best.hessian());
        }
    }

    /** The point, with as much larger a stock as it needs to yield the catches after an update. */
    private double[] feasible(double[] point) {
        double[] x = point.clone();
        double start = x[0];
        double unit = coordinates.unit();
        while (!Double.isFinite(coordinates.value(x)) && (x[0] - start) * unit < 2 * Posterior.LARGEST_SIZE) {
            x[0] += SIZE_STEP / unit;
        }
        return x;
    }

    private Estimates estimates(int starts, int agreeing, boolean rival) {
        double[] point = feasible(best.point());
        double[] gradient = new double[point.length];
        double value = coordinates.evaluate(point, gradient);
        double[] x = coordinates.parametersAt(point);
        Cholesky factor = around == null ? null : around.factorWithSsb();
        unstable = around == null && isUnstable(x);
        String failure = failure(x, factor);
        FitReport.Search search = new FitReport.Search(
                x.length,
                Digits.shown(value),
                posterior.parts(x),
                Digits.shown(Arrays.stream(gradient).map(Math::abs).max().orElseThrow() / coordinates.unit()),
                Cholesky.of(best.hessian(), x.length, 0) != null,
                rounds,
                settled,
                starts,
                agreeing,
                rival,
                around == null ? null : Digits.shown(around.logSsbError()));
        return new Estimates(
                failure,
                posterior.r0(x),
                Arrays.stream(posterior.logMultipliers).mapToObj(Portable::exp).toList(),
                Arrays.stream(posterior.stock.numbers[0]).boxed().toList(),
                posterior.selectivity(x),
                Arrays.stream(posterior.stock.ssb).boxed().toList(),
                failure == null ? rows(Objects.requireNonNull(factor), x.length) : List.of(),
                posterior.indices.stream().map(IndexLikelihood::estimates).toList(),
                posterior.ages.fits(),
                search);
    }

    private @Nullable String failure(double[] x, @Nullable Cholesky factor) {
        if (x[0] > Posterior.LARGEST_SIZE - SIZE_STEP) {
            return "The data do not bound the size of the stock: they are fitted best where the catches leave no mark."
                    + REMEDY;
        }
        if (posterior.barrier.value() > 0) {
            return "The search ended where the stock can barely yield the catches, near the largest F of "
                    + Words.brief(posterior.stock.given.maxF)
                    + ". Check the selectivity, what the indices follow, the depletion in the first year, and that limit.";
        }
        if (unstable) {
            return "The search found no minimum: the stock would have to be fished so hard for so long that the least"
                    + " change in R0 leaves it collapsed or far too large. Check the catches, natural mortality, the"
                    + " depletion in the first year, and any q or index error that was given.";
        }
        if (around == null || factor == null) {
            return "The search found no minimum at which the gradient vanishes and the Hessian is positive definite."
                    + REMEDY;
        }
        double error = around.logSsbError();
        return error < UNDETERMINED
                ? null
                : "The data do not determine the size of the stock: the last log SSB has a standard error of "
                        + Words.brief(error) + "." + REMEDY;
    }

    private static List<Double> rows(Cholesky factor, int n) {
        List<Double> entries = new ArrayList<>();
        for (int row = 0; row < n; row++) {
            for (int column = 0; column <= row; column++) {
                entries.add(Math.rint(factor.at(row, column) * 1e5) / 1e5 + 0.0);
            }
        }
        return entries;
    }
}
