package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

@Variant(
        tag = "depletion-target",
        label = "Effort by depletion",
        help = "Multiplies the last effort by the depletion over a target.")
public record DepletionTarget(
        @Param(label = "Target", help = "SSB over unfished SSB.", range = "(0, 1]", fallback = "0.4", openMse = "alpha")
        double target)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        return fishery.lastEffort() * fishery.stated(Datum.DEPLETION) / target;
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.DEPLETION);
    }

    @Override
    public Output output() {
        return Output.EFFORT;
    }

    @Override
    public Response response() {
        return new Response("Depletion", output().change(), new Pair(0, 1), depletion -> depletion / target);
    }

    @Override
    public Start start() {
        return Start.lastAdvice(TuningRange.ofMethod("target", 0.1, 0.8));
    }
}
