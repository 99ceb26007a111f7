package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;

@Variant(
        tag = "optimum-length",
        label = "Effort by the optimum length",
        help = "Moves the effort with the mean length over the length at which a cohort weighs most.")
public record OptimumLength(
        @Param(
                label = "Years",
                help = "The length is averaged over this many years.",
                range = "[1, 100]",
                fallback = "3",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Buffer",
                help = "The share taken off the effort at each update.",
                range = "[0, 1]",
                fallback = "0.1",
                openMse = "buffer")
        double buffer)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        double optimum =
                fishery.step("Optimum length", fishery.known(fishery.data().optimumLength()));
        return fishery.lastEffort()
                * change(fishery.step(
                                "Recent mean length",
                                fishery.series(Datum.MEAN_LENGTH).recent(years))
                        / optimum);
    }

    private double change(double ratio) {
        return (1 - buffer) * (1 + ratio) / 2;
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(Data.FOR_OPTIMUM_LENGTH, Datum.MEAN_LENGTH);
    }

    @Override
    public Output output() {
        return Output.EFFORT;
    }

    @Override
    public Response response() {
        return new Response("Mean length / optimum length", output().change(), new Pair(0, 2), this::change);
    }

    @Override
    public Start start() {
        return Start.lastAdvice(TuningRange.ofMethod("buffer", 0, 0.3));
    }
}
