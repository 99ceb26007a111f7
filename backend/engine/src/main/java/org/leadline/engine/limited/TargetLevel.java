package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/**
 * Geromont and Butterworth (2015). The answer is half of a base at the limit, the whole at the target and on a straight
 * line above the limit, and falls with the square of the signal below it. The base is the reduced historical catch, or
 * the last effort.
 */
@Variant(
        tag = "target-level",
        label = "Index or mean length against a target",
        help = "Scales a catch or the effort by where a signal stands between a limit and a target.")
public record TargetLevel(
        @Param(label = "Signal", help = "What is followed.", fallback = "\"mean-length\"")
        Signal signal,

        @Param(label = "Advice", help = "A share of the historical catch, or of the last effort.", fallback = "\"tac\"")
        Output output,

        @Param(
                label = "Years",
                help =
                        "Catch and signal are averaged over this many years, and the historical signal over twice as many.",
                range = "[1, 100]",
                fallback = "5",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Limit",
                help = "As a multiple of the historical signal, or of the length at 50% maturity.",
                range = "(0, 100]",
                fallback = "0.9")
        double limit,

        @Param(
                label = "Target",
                help = "As a multiple of the historical signal, or of the length at 95% maturity.",
                range = "(0, 100]",
                fallback = "1.05",
                openMse = "xL, Imulti")
        double target,

        @Param(
                label = "Reduction",
                help = "The share taken off the historical catch.",
                range = "[0, 1]",
                fallback = "0",
                openMse = "xx")
        double reduction)
        implements Method, Checked {
    public enum Signal implements Keyed {
        INDEX,
        MEAN_LENGTH,
        MEAN_LENGTH_AGAINST_MATURITY
    }

    @Override
    public double advise(Fishery fishery) {
        YearlySeries series = signal == Signal.INDEX ? fishery.index() : fishery.series(Datum.MEAN_LENGTH);
        double recent =
                fishery.step(signal == Signal.INDEX ? "Recent index" : "Recent mean length", series.recent(years));
        boolean byMaturity = signal == Signal.MEAN_LENGTH_AGAINST_MATURITY;
        double lower = byMaturity ? fishery.value(Datum.LENGTH_50) : series.historical(2 * years);
        double upper = byMaturity ? fishery.value(Datum.LENGTH_95) : lower;
        return share(fishery, recent, limit * lower, target * upper, 0.5)
                * (output == Output.TAC ? new RecentCatch(years, reduction).advise(fishery) : fishery.lastEffort());
    }

    static double share(Fishery fishery, double level, double limit, double target, double atLimit) {
        fishery.failIf(fishery.step("Limit", limit) >= fishery.step("Target", target), Event.NO_ANSWER);
        return curve(level, limit, target, atLimit);
    }

    private static double curve(double level, double limit, double target, double atLimit) {
        return level > limit
                ? atLimit + (1 - atLimit) * (level - limit) / (target - limit)
                : atLimit * level * level / (limit * limit);
    }

    @Override
    public void check(Problems problems) {
        if (target <= limit) {
            problems.at("target").add("must be above the limit");
        }
    }

    @Override
    public Set<Datum> reads() {
        return switch (signal) {
            case INDEX -> Set.of(Datum.INDEX);
            case MEAN_LENGTH -> Set.of(Datum.MEAN_LENGTH);
            case MEAN_LENGTH_AGAINST_MATURITY -> Set.of(Datum.MEAN_LENGTH, Datum.LENGTH_50, Datum.LENGTH_95);
        };
    }

    @Override
    public Response response() {
        return new Response(
                "Recent level / reference level",
                output == Output.TAC ? "Catch / historical catch" : output.change(),
                new Pair(0, 1.25 * target),
                level -> curve(level, limit, target, 0.5) * (output == Output.TAC ? 1 - reduction : 1));
    }

    @Override
    public Start start() {
        double lowest = Math.floor(100 * limit + 2.001) / 100;
        return output == Output.EFFORT
                ? Start.lastAdvice(TuningRange.ofMethod("target", lowest, Math.min(100, 2 * target)))
                : Start.AFRESH;
    }
}
