package org.leadline.engine.limited;

import java.util.Set;
import java.util.function.Supplier;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;

/**
 * Follows the spawning potential ratio that {@link LengthComposition} finds in each year's sample, smoothed by a Kalman
 * filter on a random walk. With x = SPR / target - 1, effort changes by cubicGain × x³ + gain × x (Hordyk et al. 2015).
 */
@Variant(
        tag = "lbspr",
        label = "Length-based SPR",
        help =
                "Estimates the spawning potential ratio from length samples, and moves the effort or brings in the MP's other measures.")
public record Lbspr(
        @Param(
                label = "Action",
                help = "Move the effort; or keep it, and put the other measures in force once SPR is below the target.",
                fallback = "\"effort\"")
        Action action,

        @Param(
                label = "Target",
                help = "The spawning potential ratio aimed at.",
                range = "(0, 1]",
                fallback = "0.4",
                openMse = "SPRtarg")
        double target,

        @Param(
                label = "Gain",
                help = "On the relative distance from the target.",
                range = "[0, 10]",
                fallback = "0.05",
                openMse = "theta2")
        double gain,

        @Param(label = "Cubic gain", help = "On its cube.", range = "[0, 10]", fallback = "0.3", openMse = "theta1")
        double cubicGain,

        @Param(
                label = "Years",
                help = "The samples of this many years are fitted, each by itself.",
                range = "[1, 30]",
                fallback = "5",
                openMse = "n",
                unit = "years")
        int years,

        @Param(
                label = "Smoothing",
                help = "The variance of an estimate over that of a year's true change; 0 takes the latest estimate.",
                range = "[0, 1000]",
                fallback = "10")
        double smoothing)
        implements Method {
    public enum Action implements Keyed {
        EFFORT,
        MEASURES
    }

    @Override
    public double advise(Fishery fishery) {
        Estimate smoothed = smoothed(fishery);
        double spr = fishery.step("Spawning potential ratio", smoothed.value());
        Errors.ofLog(fishery, "SPR", smoothed.standardError() / spr);
        if (action == Action.EFFORT) {
            return fishery.lastEffort() * change(spr);
        }
        if (spr < target) {
            fishery.standing().imposeMeasures();
        }
        return 1;
    }

    private Estimate smoothed(Fishery fishery) {
        Data data = fishery.data();
        var composition = new LengthComposition(fishery);
        double level = Double.NaN;
        double variance = smoothing;
        double squaredError = Double.NaN;
        for (int year = data.lastYear() - years + 1; year <= data.lastYear(); year++) {
            double[] sample = data.catchAtLength(year);
            Estimate fitted = sample == null
                    ? new Estimate(Double.NaN, Double.NaN)
                    : once(fishery, year, () -> composition.spr(sample));
            double estimate = fitted.value();
            double own = fitted.standardError() * fitted.standardError();
            if (Double.isNaN(level)) {
                level = estimate;
                squaredError = own;
            } else if (Double.isNaN(estimate)) {
                variance += 1;
            } else {
                double weight = (variance + 1) / (variance + 1 + smoothing);
                level += weight * (estimate - level);
                variance = weight * smoothing;
                squaredError = weight * weight * own + (weight < 1 ? (1 - weight) * (1 - weight) * squaredError : 0);
            }
        }
        return new Estimate(fishery.known(level), Math.sqrt(squaredError));
    }

    /** A year's sample is fitted once. Its error is kept under the year's complement, which is no year. */
    private static Estimate once(Fishery fishery, int year, Supplier<Estimate> fit) {
        double[] error = {Double.NaN};
        double value = fishery.once(year, () -> {
            Estimate fitted = fit.get();
            error[0] = fitted.standardError();
            return fitted.value();
        });
        return new Estimate(value, fishery.once(~year, () -> error[0]));
    }

    private double change(double spr) {
        double distance = spr / target - 1;
        return Math.max(0, 1 + distance * (gain + cubicGain * distance * distance));
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(
                Datum.LENGTH_SAMPLES,
                Datum.LINF,
                Datum.K,
                Datum.NATURAL_MORTALITY,
                Datum.WEIGHT_B,
                Datum.LENGTH_50,
                Datum.LENGTH_95);
    }

    @Override
    public Output output() {
        return Output.EFFORT;
    }

    @Override
    public boolean triggersMeasures() {
        return action == Action.MEASURES;
    }

    @Override
    public double secondsPerUpdate() {
        return 3e-3;
    }

    @Override
    public Response response() {
        return new Response(
                "Spawning potential ratio",
                output().change(),
                new Pair(0, 1),
                spr -> action == Action.EFFORT ? change(spr) : 1);
    }
}
