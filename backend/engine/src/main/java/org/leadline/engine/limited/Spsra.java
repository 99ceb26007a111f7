package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/** A Schaefer stock with the {@link Demography}'s r, and the K at which the catches leave it at its depletion. The advice is r/2 of it. */
@Variant(
        tag = "spsra",
        label = "Surplus production stock reduction analysis",
        help = "Finds the unfished biomass from the catches, a depletion and a demographic r.")
public record Spsra(@ParamOf(Dbsra.class) Depletion depletion) implements Method {
    @Override
    public double advise(Fishery fishery) {
        double[] catches = fishery.catchHistory();
        double mean = Vectors.mean(catches);
        double target = depletion.of(fishery);
        double r = Demography.rateOfIncrease(fishery);
        double k = Root.ofRising(size -> lastLevel(catches, 1, r, size) - target, mean, 1e5 * mean);
        fishery.failIf(Double.isNaN(k), Event.NOT_CONVERGED);
        Errors.ofScalingTo(fishery, target);
        return fishery.step("Unfished biomass", k) * target * r / 2;
    }

    /** B/K in the last year of the catches, each taken before the year's growth; NaN where the stock does not last. */
    static double lastLevel(double[] catches, double start, double r, double k) {
        double level = start;
        for (int y = 0; y < catches.length - 1 && level > 0; y++) {
            level -= catches[y] / k;
            level += r * level * (1 - level);
        }
        return level > 0 ? level : Double.NaN;
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(depletion.reads(), Demography.READS);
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
