package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/** The catch is a target F times an abundance, which is observed or is a catch over 1 - exp(-F) at the recent F. */
@Variant(
        tag = "harvest-rate",
        label = "Target F times abundance",
        help = "A stand-in for FMSY from the life history, on an observed or inferred abundance.")
public record HarvestRate(
        @Param(label = "Target F", help = "What stands in for FMSY.", fallback = "{\"type\": \"ratio\"}")
        TargetF f,

        @Param(
                label = "Abundance",
                help =
                        "Observed, or from the catch and the total mortality that the last three years' ages or lengths show.",
                fallback = "\"observed\"")
        Abundance abundance,

        @Param(
                label = "Years of catch",
                help = "For an inferred abundance, the catch is averaged over this many years. Left out, over all.",
                range = "[1, 600]",
                unit = "years")
        @Nullable
        Integer catchYears,

        @Param(
                label = "Smallest F",
                help =
                        "A catch curve's F below it is raised to it, with a warning. From mean lengths, such an F gives no answer.",
                range = "(0, 1]",
                fallback = "0.005",
                openMse = "Fmin")
        double smallestF,

        @Param(
                label = "Follow the production curve",
                help = "Below a depletion D of 0.5, the catch is multiplied by 4 D (1 - D).",
                fallback = "false")
        boolean followProduction)
        implements Method {
    private static final int SAMPLED_YEARS = 3;
    private static final int FEWEST_AGES = 3;
    /** F is what is left of total mortality after M, and no M is known better than this. */
    private static final double M_CV = 0.1;

    public enum Abundance implements Keyed {
        OBSERVED,
        CATCH_CURVE,
        MEAN_LENGTH
    }

    @Override
    public double advise(Fishery fishery) {
        double target = fishery.step("Target F", f.of(fishery));
        double present = abundance == Abundance.OBSERVED ? fishery.stated(Datum.ABUNDANCE) : inferred(fishery, target);
        return target * present * (followProduction ? productionShare(fishery.depletion()) : 1);
    }

    private static double productionShare(double depletion) {
        return depletion < 0.5 ? 4 * depletion * (1 - depletion) : 1;
    }

    private double inferred(Fishery fishery, double target) {
        Estimate z = abundance == Abundance.CATCH_CURVE
                ? catchCurve(fishery)
                : new LengthIndicators(fishery).mortality(SAMPLED_YEARS);
        fishery.step("Total mortality", z.value());
        fishery.step("Standard error of total mortality", z.standardError());
        double m = fishery.stated(Datum.NATURAL_MORTALITY);
        double recent = z.value() - m;
        if (recent < smallestF) {
            fishery.failIf(abundance == Abundance.MEAN_LENGTH, Event.NO_ANSWER);
            fishery.standing().note(Event.SMALLEST_F);
        }
        double taken = fishery.step(
                "Catch",
                catchYears == null
                        ? fishery.catches().overall()
                        : fishery.catches().recent(catchYears));
        double used = fishery.step("Recent F", Math.max(smallestF, recent));
        double present = fishery.step("Abundance", taken / (1 - Portable.exp(-used)));
        double variance = z.standardError() * z.standardError() + (M_CV * m) * (M_CV * m);
        // A vast stock has an F of zero.
        Errors.ofSize(
                fishery,
                "abundance",
                Math.sqrt(variance) / (Portable.exp(used) - 1),
                recent > 0 ? recent * recent / variance : 0,
                target * present);
        return present;
    }

    /** The decline in log numbers from the most frequent age on. The last age is a plus group, and is left out. */
    private static Estimate catchCurve(Fishery fishery) {
        double[] ages = fishery.pooled(fishery.data()::catchAtAge, SAMPLED_YEARS);
        int end = ages.length - 1;
        int mode = Vectors.mode(ages, end - FEWEST_AGES + 1);
        int[] counted = IntStream.range(mode, end).filter(a -> ages[a] > 0).toArray();
        var line = new SimpleRegression();
        Arrays.stream(counted).forEach(a -> line.addData(a, Portable.log(ages[a])));
        double z = fishery.known(-line.getSlope());
        double[] residuals = Arrays.stream(counted)
                .mapToDouble(a -> Portable.log(ages[a]) - line.predict(a))
                .toArray();
        return new Estimate(z, Math.sqrt(LeastSquares.variance(residuals, 2) / line.getXSumSquares()));
    }

    @Override
    public Set<Datum> reads() {
        Set<Datum> forAbundance = switch (abundance) {
            case OBSERVED -> Set.of(Datum.ABUNDANCE);
            case CATCH_CURVE -> Set.of(Datum.AGE_SAMPLES, Datum.NATURAL_MORTALITY);
            case MEAN_LENGTH -> LengthIndicators.FOR_MORTALITY;
        };
        return Datum.union(Datum.union(f.reads(), forAbundance), followProduction ? Set.of(Datum.DEPLETION) : Set.of());
    }

    @Override
    public @Nullable Response response() {
        return followProduction
                ? new Response("Depletion", "F / target F", new Pair(0, 1), HarvestRate::productionShare)
                : null;
    }
}
