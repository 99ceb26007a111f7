package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Set;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/**
 * Depletion-based stock reduction analysis (Dick and MacCall 2011). Production lags by the age at maturity and has the
 * Pella-Tomlinson form, joined to a Schaefer curve at low biomass. K is the size at which the catches leave the stock at
 * its depletion in their last year, and the advice is the MSY harvest rate of that biomass.
 */
@Variant(
        tag = "dbsra",
        label = "Depletion-based stock reduction analysis",
        help = "Finds the unfished biomass from the catches and a depletion, and fishes at FMSY.")
public record Dbsra(
        @Param(label = "Depletion", help = "Where it comes from.", fallback = Depletion.OBSERVED)
        Depletion depletion,

        @Param(
                label = "Tolerance",
                help = "Of the search for log K.",
                range = "[1e-9, 0.1]",
                fallback = "1e-6",
                openMse = "tol")
        double tolerance)
        implements Method {
    /** Catches are scaled to this mean, so that the search does not depend on their unit. */
    private static final double MEAN_CATCH = 1000;

    private static final double SMALLEST_K = 10;
    private static final double LARGEST_K = 1e6;
    private static final double LARGEST_M = 0.9;
    /** A search that ends further than this from the depletion has found no minimum of use. */
    private static final double NEAR = 0.02;

    @Override
    public double advise(Fishery fishery) {
        double[] catches = fishery.catchHistory();
        double unit = Vectors.mean(catches) / MEAN_CATCH;
        double target = depletion.of(fishery);
        double m = Math.min(LARGEST_M, fishery.stated(Datum.NATURAL_MORTALITY));
        double fMsy = m * fishery.stated(Datum.FMSY_OVER_M);
        double rate = fishery.step("Harvest rate at MSY", fMsy / (fMsy + m) * (1 - Portable.exp(-fMsy - m)));
        var stock = new Reconstruction(
                Arrays.stream(catches).map(value -> value / unit).toArray(),
                (int) fishery.growth().age(fishery.value(Datum.LENGTH_50)),
                Math.max(0.05, Math.min(0.95, fishery.stated(Datum.BMSY_OVER_B0))),
                rate);
        double k = search(stock, target);
        if (!(Math.abs(stock.depletion(k) - target) < NEAR)) {
            k = Root.ofRising(size -> stock.depletion(size) - target, SMALLEST_K, LARGEST_K);
        }
        fishery.failIf(Double.isNaN(k), Event.NOT_CONVERGED);
        Errors.ofScalingTo(fishery, target);
        return rate * target * fishery.step("Unfished biomass", k * unit);
    }

    /** Brent's method, with the start and the tolerances of R's {@code optimize}. */
    private double search(Reconstruction stock, double target) {
        double low = Portable.log(SMALLEST_K);
        double high = Portable.log(LARGEST_K);
        return Portable.exp(new BrentOptimizer(Math.sqrt(Math.ulp(1.0)), tolerance / 3)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(logK -> stock.misfit(Portable.exp(logK), target)),
                        GoalType.MINIMIZE,
                        new SearchInterval(low, high, low + (3 - Math.sqrt(5)) / 2 * (high - low)))
                .getPoint());
    }

    private static final class Reconstruction {
        private final double[] catches;
        private final double[] level;
        private final int delay;
        private final double exponent;
        private final double height;
        private final double join;
        private double shortfalls;
        private boolean lasted;

        Reconstruction(double[] catches, int delay, double peak, double rate) {
            this.catches = catches;
            this.delay = delay;
            level = new double[catches.length];
            // The curve peaks at n^(1/(1 - n)), which has a gap at n = 1.
            double n = Root.ofRising(x -> (x == 1 ? 1 / Math.E : Portable.pow(x, 1 / (1 - x))) - peak, 0.01, 6);
            exponent = Double.isNaN(n) ? 6 : Math.abs(n - 1) < 1e-6 ? 1 + 1e-6 : n;
            height = peak * rate * Portable.pow(exponent, exponent / (exponent - 1)) / (exponent - 1);
            join = peak < 0.3 ? 0.5 * peak : peak < 0.5 ? 0.75 * peak - 0.075 : 0;
        }

        /** NaN where the stock does not last. */
        double depletion(double k) {
            double last = run(k);
            return lasted ? last : Double.NaN;
        }

        double misfit(double k, double target) {
            double miss = run(k) - target;
            return shortfalls + miss * miss;
        }

        private double run(double k) {
            level[0] = 1;
            shortfalls = 0;
            lasted = true;
            for (int y = 1; y < level.length; y++) {
                double next = level[y - 1] + production(level[Math.max(0, y - delay)]) - catches[y - 1] / k;
                if (next < 0) {
                    shortfalls += Portable.log(-next * k);
                    lasted = false;
                }
                level[y] = Math.max(1e-6 / k, next);
            }
            return level[level.length - 1];
        }

        /** As a share of K. */
        private double production(double b) {
            if (b > join) {
                return height * (b - Portable.pow(b, exponent));
            }
            double crowding = Portable.pow(join, exponent - 1);
            return b * height * (1 - crowding + (1 - exponent) * crowding * (b / join - 1));
        }
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(
                depletion.reads(),
                Datum.growthAnd(Datum.LENGTH_50, Datum.NATURAL_MORTALITY, Datum.FMSY_OVER_M, Datum.BMSY_OVER_B0));
    }

    @Override
    public boolean estimatesDepletion() {
        return true;
    }

    @Override
    public double secondsPerUpdate() {
        return 5e-5;
    }
}
