package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** After a candidate procedure for southern bluefin tuna: the mean of the last catch and of the reference catch scaled by recruitment. */
@Variant(
        tag = "recruitment-trend",
        label = "Reference catch by recruitment",
        help = "Moves halfway from the last catch to the reference catch, scaled by recent recruitment.")
public record RecruitmentTrend(
        @Param(
                label = "Recent years",
                help = "Recruitment over this many years is compared.",
                range = "[1, 100]",
                fallback = "5",
                openMse = "tauR",
                unit = "years")
        int recentYears,

        @Param(
                label = "Reference years",
                help = "With that over this many.",
                range = "[1, 100]",
                fallback = "10",
                unit = "years")
        int referenceYears,

        @Param(
                label = "Asymmetry",
                help = "The ratio is raised to 1 plus this below 1, and to 1 less this above.",
                range = "[0, 1]",
                fallback = "0.75",
                openMse = "epsR")
        double asymmetry)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        YearlySeries recruits = fishery.series(Datum.RECRUITMENT);
        double ratio = fishery.step(
                "Recent over reference recruitment",
                fishery.known(recruits.recent(recentYears) / recruits.recent(referenceYears)));
        return (fishery.lastCatch() + fishery.stated(Datum.CATCH_REFERENCE) * scale(ratio)) / 2;
    }

    private double scale(double ratio) {
        return Portable.pow(ratio, ratio < 1 ? 1 + asymmetry : 1 - asymmetry);
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.RECRUITMENT, Datum.CATCH_REFERENCE);
    }

    @Override
    public Response response() {
        return new Response(
                "Recent / reference recruitment", "Catch aimed at / reference catch", new Pair(0, 2), this::scale);
    }

    @Override
    public Start start() {
        return Start.lastCatch(TuningRange.of(TuningRange.TUNE, 0.5, 1.3));
    }
}
