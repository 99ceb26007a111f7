package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** Geromont and Butterworth (2015). */
@Variant(tag = "recent-catch", label = "Recent catch", help = "A share of the mean catch of the last historical years.")
public record RecentCatch(
        @Param(
                label = "Years",
                help = "The catch is averaged over this many years.",
                range = "[1, 100]",
                fallback = "5",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Reduction",
                help = "The share taken off that catch.",
                range = "[0, 1]",
                fallback = "0",
                openMse = "xx")
        double reduction)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        return (1 - reduction)
                * fishery.step("Historical catch", fishery.catches().historical(years));
    }

    @Override
    public Set<Datum> reads() {
        return Set.of();
    }
}
