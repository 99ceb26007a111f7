package org.leadline.engine.procedure;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/** Catch = last TAC × (mean of the recent index) / (mean of the whole index × tune). */
@Variant(
        tag = "index-target",
        label = "Index target",
        help = "Moves the TAC by the ratio of the recent index to its long-term mean.")
public record IndexTarget(
        @Param(label = "Index", help = "Left out, the first.", axes = Axis.INDEX) @Nullable
        String index,

        @Param(
                label = "Recent years",
                help = "The recent index is the mean over this many years.",
                unit = "years",
                range = "[1, 100]",
                fallback = "5",
                openMse = "yrsmth")
        int smoothYears)
        implements Rule {

    @Override
    public Advisor advisor(Setting setting) {
        int position = setting.indexOf(index);
        return situation -> {
            int last = situation.data().lastYear();
            double recent = situation.step("Recent index", situation.meanIndex(position, last - smoothYears + 1, last));
            if (Double.isNaN(recent)) {
                return situation.fail(Event.NO_RECENT_INDEX);
            }
            double mean = situation.meanIndex(position, situation.data().firstYear(), last);
            double target = situation.step("Target index", mean * situation.tune());
            return situation.step("Last TAC above zero", situation.lastOpenTac()) * recent / target;
        };
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        setting.requireIndex(index, problems.at("index"));
    }

    @Override
    public void checkTune(double tune, Problems problems) {
        if (tune == 0) {
            problems.add("must be above 0, since it multiplies the target index");
        }
    }

    @Override
    public RuleCurve curve(double tune) {
        return RuleCurve.of("Recent index / long-term mean", "Catch / last TAC", 2, x -> x / tune);
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX);
    }

    @Override
    public boolean startsFromLastAdvice() {
        return true;
    }

    /** It moves the target. */
    @Override
    public boolean tuneCompounds() {
        return false;
    }
}
