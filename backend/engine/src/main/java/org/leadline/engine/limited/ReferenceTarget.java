package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** Geromont and Butterworth (2014): {@link TargetLevel}'s curve, with the catch and the index at MSY as its target. */
@Variant(
        tag = "reference-target",
        label = "Reference catch by the index",
        help = "Scales the reference catch by where the index stands between a limit and its level at MSY.")
public record ReferenceTarget(
        @Param(
                label = "Years",
                help = "The index is averaged over this many years.",
                range = "[1, 100]",
                fallback = "4",
                unit = "years")
        int years,

        @Param(
                label = "Limit",
                help = "As a share of the mean index over one year more.",
                range = "(0, 1)",
                fallback = "0.2")
        double limit,

        @Param(
                label = "Share at the limit",
                help = "Of the reference catch.",
                range = "[0, 1]",
                fallback = "0.5",
                openMse = "w")
        double share)
        implements Method {
    @Override
    public double advise(Fishery fishery) {
        return fishery.stated(Datum.CATCH_REFERENCE)
                * TargetLevel.share(
                        fishery,
                        fishery.step("Recent index", fishery.index().recent(years)),
                        limit * fishery.index().recent(years + 1),
                        fishery.value(Datum.INDEX_REFERENCE),
                        share);
    }

    @Override
    public Set<Datum> reads() {
        return Set.of(Datum.INDEX, Datum.INDEX_REFERENCE, Datum.CATCH_REFERENCE);
    }
}
