package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** ICES's "two over three" (Jardim et al. 2015). */
@Variant(
        tag = "index-ratio",
        label = "Ratio of the index",
        help = "The last catch, times the index of the last years over that of the years before.")
public record IndexRatio(
        @Param(
                label = "Recent years",
                help = "The numerator is the mean of this many years.",
                range = "[1, 50]",
                fallback = "2",
                openMse = "yrs",
                unit = "years")
        int recentYears,

        @Param(
                label = "Earlier years",
                help = "The denominator is the mean of this many before them.",
                range = "[1, 50]",
                fallback = "3",
                openMse = "yrs",
                unit = "years")
        int earlierYears)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        int end = fishery.data().lastYear() - recentYears;
        return fishery.lastCatch()
                * fishery.step("Recent index", fishery.index().recent(recentYears))
                / fishery.step("Earlier index", fishery.index().mean(end - earlierYears + 1, end));
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX);
    }

    @Override
    public Response response() {
        return new Response("Recent index / earlier index", "Catch / last catch", new Pair(0, 2), ratio -> ratio);
    }

    @Override
    public Start start() {
        return Start.lastCatch(TuningRange.NEAR_ONE);
    }
}
