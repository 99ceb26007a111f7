package org.leadline.engine.limited;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

@Variant(
        tag = "index-reference",
        label = "Index against its reference",
        help = "Multiplies the last advice by the recent index over its level at MSY.")
public record IndexReference(
        @Param(label = "Advice", help = "What is multiplied.", fallback = "\"tac\"")
        Output output,

        @Param(
                label = "Years",
                help =
                        "The index is averaged over this many years. Left out, over 4 / M^0.25, and the change is at most 0.05 + M/4 and 0.2.",
                range = "[1, 100]",
                openMse = "yrsmth",
                unit = "years")
        @Nullable
        Integer years,

        @Param(label = "Target", help = "As a multiple of the reference level.", range = "(0, 100]", fallback = "1")
        double target)
        implements Method {

    public IndexReference(Output output, @Nullable Integer years) {
        this(output, years, 1);
    }

    @Override
    public double advise(Fishery fishery) {
        double reference = target * fishery.stated(Datum.INDEX_REFERENCE);
        if (years != null) {
            return output.last(fishery)
                    * fishery.step("Recent index", fishery.index().recent(years))
                    / reference;
        }
        double m = fishery.stated(Datum.NATURAL_MORTALITY);
        double change = fishery.step("Largest change", Math.min(0.2, 0.05 + m / 4));
        double ratio =
                fishery.step("Recent index", fishery.index().recent((int) (4 / Math.sqrt(Math.sqrt(m))))) / reference;
        return output.last(fishery) * Math.max(1 - change, Math.min(1 + change, ratio));
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(
                years == null ? Set.of(Datum.NATURAL_MORTALITY) : Set.of(), Datum.INDEX, Datum.INDEX_REFERENCE);
    }

    @Override
    public Response response() {
        return new Response("Recent index / reference", output.change(), new Pair(0, 2), ratio -> ratio / target);
    }

    @Override
    public Start start() {
        return Start.lastAdvice(TuningRange.ofMethod("target", 0.3, 3));
    }
}
