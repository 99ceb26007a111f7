package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Datum;

/** Geromont and Butterworth (2015). A first TAC starts from the reduced historical catch. */
@Variant(
        tag = "length-step",
        label = "Steps by mean length",
        help = "Steps the last advice down or up as the mean length leaves its historical level.")
public record LengthStep(
        @Param(label = "Advice", help = "What is stepped.", fallback = "\"tac\"")
        Output output,

        @Param(
                label = "Years",
                help =
                        "Catch and length are averaged over this many years, and the historical length over twice as many.",
                range = "[1, 100]",
                fallback = "5",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Step",
                help = "As a share of the last advice.",
                range = "[0, 0.5]",
                fallback = "0.05",
                openMse = "stepsz")
        double step,

        @Param(
                label = "Down below",
                help = "Ratios of recent to historical mean length.",
                range = "(0, 10]",
                fallback = "[0.96, 0.98]",
                openMse = "llim",
                pair = {"Two steps", "One step"})
        Pair down,

        @Param(
                label = "Up above",
                help = "The ratio above which it takes one step up.",
                range = "(0, 10]",
                fallback = "1.05",
                openMse = "llim")
        double up,

        @Param(
                label = "Reduction",
                help = "The share taken off the historical catch, for the first TAC.",
                range = "[0, 1]",
                fallback = "0",
                openMse = "xx")
        double reduction)
        implements Method, Checked {
    @Override
    public double advise(Fishery fishery) {
        YearlySeries lengths = fishery.series(Datum.MEAN_LENGTH);
        double ratio = fishery.step("Recent mean length", lengths.recent(years))
                / fishery.step("Historical mean length", lengths.historical(2 * years));
        boolean starts = output == Output.TAC
                && (fishery.standing().isFirstAdvice() || !fishery.standing().hasTac());
        return change(ratio) * (starts ? new RecentCatch(years, reduction).advise(fishery) : output.last(fishery));
    }

    private double change(double ratio) {
        return 1 + step * (ratio < down.first() ? -2 : ratio < down.second() ? -1 : ratio > up ? 1 : 0);
    }

    @Override
    public void check(Problems problems) {
        problems.at("down").requireOrdered(down);
        if (up < down.second()) {
            problems.at("up").add("must be at least " + Words.number(down.second()));
        }
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.MEAN_LENGTH);
    }

    @Override
    public Response response() {
        return new Response(
                "Recent / historical mean length",
                output.change(),
                new Pair(0.9 * down.first(), 1.1 * up),
                this::change);
    }

    @Override
    public Start start() {
        return Start.lastAdvice(
                output == Output.TAC
                        ? TuningRange.ofMethod("reduction", 0, 0.8)
                        : TuningRange.ofMethod("step", 0.01, 0.25));
    }
}
