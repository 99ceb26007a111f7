package org.leadline.engine.procedure;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/**
 * Geromont and Butterworth (2014). With C the reduced mean catch of the last n historical years, A the mean index of
 * the last 2n, R that of the latest n years, T = A × targetMultiplier × tune and L = 0.8 A, the catch is
 * C/2 × (1 + (R - L)/(T - L)) above L, and C/2 × (R/L)^2 below.
 */
@Variant(
        tag = "itarget",
        label = "Itarget",
        help = "Scales the recent catch by where the index stands between a limit and a target.")
public record Itarget(
        @ParamOf(IndexTarget.class) @Nullable String index,

        @Param(
                label = "Recent years",
                help = "Catch and index are averaged over this many years.",
                unit = "years",
                range = "[1, 100]",
                fallback = "5",
                openMse = "yrsmth")
        int smoothYears,

        @Param(
                label = "Catch reduction",
                help = "The share taken off the historical catch.",
                range = "[0, 1]",
                fallback = "0",
                openMse = "xx")
        double catchReduction,

        @Param(
                label = "Target",
                help = "As a multiple of the historical index.",
                range = "(0, 100]",
                fallback = "1.5",
                openMse = "Imulti")
        double targetMultiplier)
        implements Rule {
    private static final double LIMIT = 0.8;

    @Override
    public Advisor advisor(Setting setting) {
        int position = setting.indexOf(index);
        return situation -> {
            Data data = situation.data();
            int end = data.calibrationEnd();
            double meanCatch = situation.step("Historical catch", data.meanLandings(end - smoothYears + 1, end));
            double average =
                    situation.step("Historical index", situation.meanIndex(position, end - 2 * smoothYears + 1, end));
            double recent = situation.step(
                    "Recent index", situation.meanIndex(position, data.lastYear() - smoothYears + 1, data.lastYear()));
            if (Double.isNaN(recent)) {
                return situation.fail(Event.NO_RECENT_INDEX);
            }
            if (Double.isNaN(meanCatch + average)) {
                return situation.fail(Event.NO_CALIBRATION);
            }
            return meanCatch
                    * situation.step("Share of the historical catch", response(recent / average, situation.tune()));
        };
    }

    private double response(double level, double tune) {
        double shape = level > LIMIT
                ? 1 + (level - LIMIT) / (targetMultiplier * tune - LIMIT)
                : level * level / (LIMIT * LIMIT);
        return (1 - catchReduction) * shape / 2;
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        setting.requireIndex(index, problems.at("index"));
    }

    @Override
    public void checkTune(double tune, Problems problems) {
        if (targetMultiplier * tune <= LIMIT) {
            problems.add("tune × targetMultiplier must be above 0.8, so that the target lies above the limit");
        }
    }

    @Override
    public RuleCurve curve(double tune) {
        return RuleCurve.of(
                "Recent index / historical index",
                "Catch / historical catch",
                Math.max(2, 1.25 * targetMultiplier * tune),
                x -> response(x, tune));
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX);
    }

    @Override
    public TuningRange tuningRange() {
        Pair usual = TuningRange.USUAL.range();
        double lowest = Math.max(usual.first(), Math.floor(100 * LIMIT / targetMultiplier + 1.001) / 100);
        return TuningRange.of(TuningRange.TUNE, lowest, Math.max(usual.second(), 3 * lowest));
    }
}
