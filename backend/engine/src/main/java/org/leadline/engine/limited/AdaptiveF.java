package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;

/** Moves the recent harvest rate against the slope of {@link SurplusProduction} production, on a logit scale between two bounds (Carruthers et al. 2016). */
@Variant(
        tag = "adaptive-f",
        label = "Recent F by the slope of production",
        help = "Lowers the recent F where more biomass would produce more, and raises it otherwise.")
public record AdaptiveF(
        @Param(
                label = "Years",
                help = "Of catch and index.",
                range = "[6, 100]",
                fallback = "7",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Gain",
                help = "How strongly the slope acts.",
                range = "[0, 100]",
                fallback = "1",
                openMse = "gg")
        double gain,

        @ParamOf(DynamicF.class) Pair bounds)
        implements Method, Checked {
    /** The logit of a recent rate that lies outside the bounds. */
    private static final double OUTSIDE = 2;

    @Override
    public double advise(Fishery fishery) {
        var surplus = new SurplusProduction(fishery, years);
        double fMsy = new TargetF.Ratio().of(fishery);
        double recent = fishery.step(
                "Recent harvest rate", Vectors.mean(Vectors.of(years, y -> surplus.catches[y] / surplus.biomass[y])));
        double width = bounds.second() - bounds.first();
        double place = (recent / fMsy - bounds.first()) / width;
        double logit = place <= 0 ? -OUTSIDE : place >= 1 ? OUTSIDE : Portable.log(place / (1 - place));
        double multiple = bounds.first() + width / (1 + Portable.exp(gain * surplus.gradient() - logit));
        return surplus.lastBiomass() * fishery.step("Target F", fMsy * multiple);
    }

    @Override
    public void check(Problems problems) {
        problems.at("bounds").requireOrdered(bounds);
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(new TargetF.Ratio().reads(), Datum.INDEX, Datum.ABUNDANCE);
    }
}
