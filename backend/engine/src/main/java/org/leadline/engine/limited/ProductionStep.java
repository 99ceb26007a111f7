package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** After Maunder (2014). */
@Variant(
        tag = "production-step",
        label = "Last year's production",
        help = "Cuts the last catch where the index fell, and takes last year's surplus production where it rose.")
public record ProductionStep(
        @Param(
                label = "Steady range",
                help = "Of the last index over the one before. Within it the catch stays.",
                range = "[0, 100]",
                fallback = "[0.8, 1.2]",
                openMse = "alp",
                pair = {"Lowest", "Highest"})
        Pair steady,

        @Param(
                label = "Multipliers",
                help = "Of the last catch below that range, and of the production above it.",
                range = "[0, 100]",
                fallback = "[0.8, 1.2]",
                openMse = "bet",
                pair = {"Below", "Above"})
        Pair multipliers)
        implements Method, Checked {
    @Override
    public double advise(Fishery fishery) {
        double ratio = fishery.step("Last index over the one before", lastRatio(fishery));
        if (ratio > steady.second()) {
            return multipliers.second() * production(fishery);
        }
        return fishery.lastCatch() * (ratio < steady.first() ? multipliers.first() : 1);
    }

    /** From the year before the last to the last, with the index scaled to the abundance. */
    static double production(Fishery fishery) {
        double gained = fishery.stated(Datum.ABUNDANCE) * (1 - 1 / lastRatio(fishery));
        return fishery.step(
                "Surplus production",
                gained + fishery.catches().in(fishery.data().lastYear() - 1));
    }

    private static double lastRatio(Fishery fishery) {
        int last = fishery.data().lastYear();
        return fishery.index().in(last) / fishery.index().in(last - 1);
    }

    @Override
    public void check(Problems problems) {
        problems.at("steady").requireOrdered(steady);
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX, Datum.ABUNDANCE);
    }

    @Override
    public Start start() {
        return Start.lastCatch(TuningRange.ofMethod("multipliers[0]", 0.4, 1));
    }
}
