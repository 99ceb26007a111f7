package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** Where a method gets its depletion from. */
@Tagged
public sealed interface Depletion permits Depletion.Observed, Depletion.Assumed, Depletion.FromLengths {
    String OBSERVED = "{\"type\": \"observed\"}";

    /** Also makes it the fishery's, for a ramp. */
    double of(Fishery fishery);

    Set<Datum> reads();

    @Variant(tag = "observed", label = "Observed", help = "The estimate that comes with the data.")
    record Observed() implements Depletion {
        @Override
        public double of(Fishery fishery) {
            return fishery.depletion();
        }

        @Override
        public Set<Datum> reads() {
            return Set.of(Datum.DEPLETION);
        }
    }

    @Variant(tag = "assumed", label = "Assumed", help = "The same whatever the data say.")
    record Assumed(
            @Param(label = "Depletion", help = "SSB over unfished SSB.", range = "(0, 1)", fallback = "0.4")
            double value)
            implements Depletion {
        @Override
        public double of(Fishery fishery) {
            return fishery.estimateDepletion(value);
        }

        @Override
        public Set<Datum> reads() {
            return Set.of();
        }
    }

    /** Catch over harvest rate gives the abundance in the first three years and in the last three. */
    @Variant(
            tag = "mean-length",
            label = "From mean lengths",
            help = "Early and recent F come from one change in the mean length of the catch.")
    record FromLengths(
            @Param(
                    label = "Smallest F",
                    help = "An estimate below it is raised to it.",
                    range = "(0, 1]",
                    fallback = "0.05")
            double smallestF,

            @Param(
                    label = "Largest depletion",
                    help = "An estimate above it is lowered to it.",
                    range = "(0, 1)",
                    fallback = "0.8")
            double largest)
            implements Depletion {
        @Override
        public double of(Fishery fishery) {
            LengthIndicators.Change z = new LengthIndicators(fishery).changeInMortality();
            double m = fishery.stated(Datum.NATURAL_MORTALITY);
            double early = fishery.step("Early F", Math.max(smallestF, z.before() - m));
            double recent = fishery.step("Recent F", Math.max(smallestF, z.after() - m));
            YearlySeries catches = fishery.catches();
            double before = catches.mean(catches.firstYear(), catches.firstYear() + 2) / (1 - Portable.exp(-early));
            double now = catches.recent(3) / (1 - Portable.exp(-recent));
            double depletion = fishery.estimateDepletion(fishery.known(Math.min(largest, now / before)));
            fishery.step("Standard error of early F", z.errors().error(x -> Portable.exp(x[0])));
            fishery.step("Standard error of recent F", z.errors().error(x -> Portable.exp(x[1])));
            double error = z.errors()
                    .error(x -> Portable.exp(x[0]) / (Portable.exp(early) - 1)
                            - Portable.exp(x[1]) / (Portable.exp(recent) - 1));
            Errors.ofLog(fishery, "depletion", error);
            // A stock that may not have fallen at all may be of any size.
            Errors.warnUnless(fishery, now / before * Portable.exp(Estimate.Z * error) < 1);
            return depletion;
        }

        @Override
        public Set<Datum> reads() {
            return LengthIndicators.FOR_MORTALITY;
        }
    }
}
