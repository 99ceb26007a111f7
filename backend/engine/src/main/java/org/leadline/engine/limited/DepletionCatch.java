package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

@Variant(
        tag = "depletion-catch",
        label = "Mean catch by depletion",
        help = "The mean of all catches, times the depletion over the level at which that catch is taken.")
public record DepletionCatch(
        @Param(
                label = "Level",
                help = "The depletion at which the advice is the mean catch.",
                range = "(0, 1]",
                fallback = "0.5")
        double level)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        return fishery.step("Mean catch", fishery.catches().overall()) * fishery.depletion() / level;
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.DEPLETION);
    }

    @Override
    public Response response() {
        return new Response("Depletion", "Catch / mean catch", new Pair(0, 1), depletion -> depletion / level);
    }
}
