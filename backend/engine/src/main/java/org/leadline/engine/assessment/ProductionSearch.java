package org.leadline.engine.assessment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a {@link ProductionModel}'s best fit by profiling: the best MSY for each FMSY, and the best FMSY along that
 * profile. A stock that has passed through a low point gives a valley so narrow and curved that steps in both parameters
 * at once make no headway.
 */
final class ProductionSearch {
    private static final int MOST_STEPS = 60;
    private static final double LONGEST_STEP = 1;
    private static final double SHORTEST_REACH = 1e-3;
    /** Wherever a search stops, it has converged only if a Newton step promises less than this. */
    private static final double NEGLIGIBLE_GAIN = 1e-3;

    private static final double SAME_LEVEL = 0.1;
    private static final double INNER_GAIN = 1e-9;
    private static final double OUTER_GAIN = 1e-8;
    /** A search that comes this near in log FMSY to a known minimum, from above, is bound for it. */
    private static final double SAME_VALLEY = 0.1;
    /** Less curvature than this is indistinguishable from none. */
    private static final double FLAT = 1e-5;

    /** At this curvature the last digits of MSY decide the stock's fate, and no minimum can be located. */
    private static final double STEEPEST = 1e28;
    /** Stands in for the profile's curvature where rounding has swallowed it. */
    private static final double USUAL_CURVATURE = 10;

    private static final double LOG_SMALLEST_F_MSY = StrictMath.log(1e-3);
    private static final double LOG_LARGEST_F_MSY = StrictMath.log(2);

    private final ProductionModel model;
    private final List<Point> minima = new ArrayList<>();

    /**
     * The model at one log FMSY and log MSY.
     *
     * @param drift how the best log MSY moves with log FMSY
     * @param profileSlope with {@code profileCurvature}, by log FMSY along that drift
     * @param overfished whether some catch needs more than the largest F
     */
    record Point(
            double logFMsy,
            double logMsy,
            double value,
            double slope,
            double curvature,
            double drift,
            double profileSlope,
            double profileCurvature,
            double level,
            double levelSlope,
            boolean overfished) {
        double[] parameters() {
            return new double[] {logFMsy, logMsy};
        }

        /** Whether this is a minimum that the data determine, and not one at a bound or in a flat. */
        boolean isDetermined() {
            return curvature > FLAT
                    && curvature <= STEEPEST
                    && profileCurvature > FLAT
                    && logFMsy > LOG_SMALLEST_F_MSY
                    && logFMsy < LOG_LARGEST_F_MSY;
        }
    }

    record Result(Point point, boolean converged) {
        /** A converged result beats one that is not; otherwise the lower does. */
        Result orBetter(Result other) {
            return (other.converged == converged ? other.point.value < point.value - 1e-6 : other.converged)
                    ? other
                    : this;
        }
    }

    ProductionSearch(ProductionModel model) {
        this.model = model;
    }

    Result from(double logFMsy, double logMsy) {
        Result end = descend(bestAt(logFMsy, logMsy), true);
        boolean converged = end.converged() && end.point().isDetermined();
        if (converged) {
            minima.add(end.point());
        }
        return new Result(end.point(), converged);
    }

    private @Nullable Point knownMinimumNear(Point point) {
        for (Point known : minima) {
            double distance = point.logFMsy() - known.logFMsy();
            if (Math.abs(distance) < SAME_VALLEY
                    && distance * point.profileSlope() > 0
                    && known.value() <= point.value()) {
                return known;
            }
        }
        return null;
    }

    /** The best MSY for an FMSY, sought from the side on which the stock can bear its catches. */
    private Point bestAt(double logFMsy, double logMsy) {
        Point point = at(logFMsy, logMsy);
        for (double rise = 1e-4; point.overfished() && rise < 20; rise *= 5) {
            point = at(logFMsy, logMsy + rise);
        }
        return descend(point, false).point();
    }

    /**
     * The best MSY for an FMSY near a point on the profile. Just above the MSY at which the stock collapses, a change in
     * the ninth digit decides how low it stays, so the search starts where the stock is as large as at that point.
     */
    private Point bestBeside(Point known, double logFMsy) {
        Point point = at(logFMsy, known.logMsy() + (logFMsy - known.logFMsy()) * known.drift());
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double rise = 1e-4;
        for (int i = 0; i < MOST_STEPS && !(Math.abs(point.level() / known.level() - 1) < SAME_LEVEL); i++) {
            high = point.level() > known.level() ? point.logMsy() : high;
            low = point.level() > known.level() ? low : point.logMsy();
            double next = point.logMsy()
                    + Math.max(
                            -LONGEST_STEP,
                            Math.min(LONGEST_STEP, (known.level() - point.level()) / point.levelSlope()));
            if (!(next > low && next < high)) {
                next = Double.isFinite(high - low)
                        ? (low + high) / 2
                        : point.logMsy() + (Double.isFinite(low) ? rise : -rise);
                rise *= 5;
            }
            if (!(next > low && next < high) || (rise > 100 && !Double.isFinite(high - low))) {
                break;
            }
            point = at(logFMsy, next);
        }
        return descend(point, false).point();
    }

    /**
     * Newton and secant steps in one parameter, within a bracket that closes on the minimum. A long step along the profile
     * can lose a narrow valley. Its worse value then says nothing of where the minimum lies, and only shortens the steps.
     */
    private Result descend(Point start, boolean alongProfile) {
        Point point = start;
        double enough = alongProfile ? OUTER_GAIN : INNER_GAIN;
        double curvature = alongProfile ? point.profileCurvature() : point.curvature();
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double reach = LONGEST_STEP;
        for (int i = 0; i < MOST_STEPS && Double.isFinite(point.value()); i++) {
            Point known = alongProfile ? knownMinimumNear(point) : null;
            if (known != null) {
                return new Result(known, true);
            }
            double here = alongProfile ? point.logFMsy() : point.logMsy();
            double slope = alongProfile ? point.profileSlope() : point.slope();
            double room = (slope > 0 ? here - low : high - here) / 2;
            double length = Math.min(room, Math.abs(slope) / Math.max(curvature, Double.MIN_NORMAL));
            double wanted = here - Math.copySign(Math.min(length, reach), slope);
            double next = alongProfile ? Math.max(LOG_SMALLEST_F_MSY, Math.min(LOG_LARGEST_F_MSY, wanted)) : wanted;
            double step = next - here;
            if (!(Math.abs(slope * step) > enough)
                    || reach < SHORTEST_REACH
                    || (alongProfile && point.curvature() > STEEPEST)) {
                return new Result(point, slope * slope < NEGLIGIBLE_GAIN * curvature);
            }
            Point trial = alongProfile ? bestBeside(point, next) : at(point.logFMsy(), next);
            double trialSlope = alongProfile ? trial.profileSlope() : trial.slope();
            boolean better = trial.value() <= point.value();
            if (better) {
                double secant = (trialSlope - slope) / step;
                curvature = secant > 0 ? secant : curvature / 4;
                reach = Math.min(LONGEST_STEP, 2 * reach);
                boolean jumped =
                        alongProfile && point.value() - trial.value() > 2 * Math.abs(slope * step) + NEGLIGIBLE_GAIN;
                point = trial;
                if (jumped) {
                    // It has found another valley, of which the bracket knows nothing.
                    low = Double.NEGATIVE_INFINITY;
                    high = Double.POSITIVE_INFINITY;
                    curvature = point.profileCurvature();
                    continue;
                }
            } else if (alongProfile && !(trial.curvature() > FLAT && isOneValley(point, trial))) {
                reach = Math.abs(step) / 4;
                continue;
            } else {
                double parabola = 2 * (trial.value() - point.value() - slope * step) / (step * step);
                curvature = Math.min(
                        Double.isNaN(parabola) ? Double.POSITIVE_INFINITY : parabola, 8 * Math.abs(slope / step));
            }
            double passed = better ? here : next;
            low = (step > 0) == better ? passed : low;
            high = (step > 0) == better ? high : passed;
        }
        return new Result(point, false);
    }

    /** Whether a worse trial rises steeply enough to lie on one convex profile with the point. */
    private static boolean isOneValley(Point point, Point trial) {
        return trial.profileSlope() * (trial.logFMsy() - point.logFMsy()) >= trial.value() - point.value();
    }

    private Point at(double logFMsy, double logMsy) {
        double[] gradient = new double[2];
        double value = model.evaluate(new double[] {logFMsy, logMsy}, gradient);
        double[] curvature = model.curvature;
        double drift = curvature[2] > 0 ? -curvature[1] / curvature[2] : 0;
        double alongProfile = curvature[0] + drift * curvature[1];
        double rounding = 16 * Math.ulp(curvature[0]);
        boolean swallowed = rounding > 1 && alongProfile < rounding;
        return new Point(
                logFMsy,
                logMsy,
                value,
                gradient[1],
                curvature[2],
                drift,
                gradient[0] + drift * gradient[1],
                swallowed ? USUAL_CURVATURE : alongProfile,
                model.level,
                model.levelSlope,
                !Double.isFinite(value) || model.overfished);
    }
}
