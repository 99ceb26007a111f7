package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;
import org.leadline.engine.result.Event;

/** A stand-in for FMSY, from the life history. */
@Tagged
public sealed interface TargetF permits TargetF.Ratio, TargetF.Demographic, TargetF.PerRecruit, TargetF.Beddington {
    double of(Fishery fishery);

    Set<Datum> reads();

    /** Gulland (1971). */
    @Variant(tag = "ratio", label = "FMSY/M times M", help = "Both as the data give them.")
    record Ratio() implements TargetF {
        @Override
        public double of(Fishery fishery) {
            return fishery.stated(Datum.FMSY_OVER_M) * fishery.stated(Datum.NATURAL_MORTALITY);
        }

        @Override
        public Set<Datum> reads() {
            return Set.of(Datum.FMSY_OVER_M, Datum.NATURAL_MORTALITY);
        }
    }

    @Variant(tag = "demographic", label = "Half of r", help = "With r from the Euler-Lotka equation.")
    record Demographic() implements TargetF {
        @Override
        public double of(Fishery fishery) {
            return Demography.rateOfIncrease(fishery) / 2;
        }

        @Override
        public Set<Datum> reads() {
            return Demography.READS;
        }
    }

    /** Yield per recruit is 1 - exp(-F) of the biomass from the age at full selection on, at the start of a year. */
    @Variant(tag = "f01", label = "F0.1", help = "Where yield per recruit rises a tenth as steeply as without fishing.")
    record PerRecruit(
            @Param(
                    label = "Step",
                    help = "F is tried in steps of this size, up to 3.",
                    range = "[1e-4, 0.1]",
                    fallback = "0.001")
            double step)
            implements TargetF {
        private static final double LARGEST_F = 3;

        @Override
        public double of(Fishery fishery) {
            Growth growth = fishery.growth();
            int oldest = (int) fishery.value(Datum.MAXIMUM_AGE);
            double length = Math.min(0.8 * growth.linf(), fishery.value(Datum.FULL_SELECTION));
            int selected = (int) fishery.step("Age at selection", Math.min(oldest, Math.rint(growth.age(length))));
            double[] weight = Vectors.over(selected, oldest, growth::weight);
            double m = fishery.stated(Datum.NATURAL_MORTALITY);
            double yield = yieldAt(step, m, weight);
            double wanted = fishery.known(yield / 10);
            double rise = yield;
            int steps = 0;
            while ((steps + 1) * step < LARGEST_F) {
                double next = yieldAt((steps + 2) * step, m, weight);
                if (Math.abs(next - yield - wanted) >= Math.abs(rise - wanted)) {
                    break;
                }
                rise = next - yield;
                yield = next;
                steps++;
            }
            return steps * step;
        }

        private static double yieldAt(double f, double m, double[] weight) {
            return (1 - Portable.exp(-f)) * Demography.discounted(weight, m + f);
        }

        @Override
        public Set<Datum> reads() {
            return Datum.growthAnd(
                    Datum.NATURAL_MORTALITY, Datum.MAXIMUM_AGE, Datum.WEIGHT_A, Datum.WEIGHT_B, Datum.FULL_SELECTION);
        }
    }

    /** Beddington and Kirkwood (2005). */
    @Variant(
            tag = "beddington-kirkwood",
            label = "Fmax from growth",
            help = "0.6 K / (0.67 - length at first capture / Linf).")
    record Beddington() implements TargetF {
        @Override
        public double of(Fishery fishery) {
            double room = 0.67 - fishery.stated(Datum.FIRST_CAPTURE) / fishery.stated(Datum.LINF);
            fishery.failIf(room <= 0, Event.NO_ANSWER);
            return 0.6 * fishery.stated(Datum.K) / room;
        }

        @Override
        public Set<Datum> reads() {
            return Set.of(Datum.FIRST_CAPTURE, Datum.LINF, Datum.K);
        }
    }
}
