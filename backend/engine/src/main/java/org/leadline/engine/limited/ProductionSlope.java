package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** After Maunder (2014): as {@link ProductionStep}, on the index that its log-linear trend predicts for the next year. */
@Variant(
        tag = "production-slope",
        label = "Production by the index's trend",
        help =
                "Cuts the recent catch where the index is heading down, and takes the surplus production where it is heading up.")
public record ProductionSlope(
        @Param(
                label = "Years",
                help = "Of the trend and of the mean catch.",
                range = "[2, 100]",
                fallback = "4",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Steady range",
                help = "Of the predicted index over the last. Within it the advice is the mean catch.",
                range = "[0, 100]",
                fallback = "[0.9, 1.1]",
                openMse = "alp",
                pair = {"Lowest", "Highest"})
        Pair steady,

        @Param(
                label = "Gain",
                help = "Below that range, the catch falls by this times the predicted decline.",
                range = "[0, 100]",
                fallback = "1.5",
                openMse = "bet")
        double gain,

        @Param(
                label = "Share of production",
                help = "Taken above that range.",
                range = "[0, 100]",
                fallback = "0.9",
                openMse = "bet")
        double share)
        implements Method, Checked {
    @Override
    public double advise(Fishery fishery) {
        double predicted =
                Portable.exp(fishery.index().trend(years, Portable::log).predict(1));
        double ratio = fishery.step(
                "Predicted over last index",
                predicted / fishery.index().in(fishery.data().lastYear()));
        if (ratio > steady.second()) {
            return share * Math.max(0, ProductionStep.production(fishery));
        }
        return fishery.step("Recent catch", fishery.catches().recent(years))
                * (ratio < steady.first() ? Math.max(0, 1 - gain * (1 - ratio)) : 1);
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
        return Start.lastCatch(TuningRange.ofMethod("gain", 0.5, 5));
    }
}
