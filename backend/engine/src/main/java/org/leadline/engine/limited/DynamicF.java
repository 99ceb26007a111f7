package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** F is FMSY × exp(-gain × G), with G the slope of {@link SurplusProduction} production on biomass, tripled where it is positive. */
@Variant(
        tag = "dynamic-f",
        label = "FMSY by the slope of production",
        help = "Fishes below FMSY where more biomass would produce more, and above it otherwise.")
public record DynamicF(
        @Param(
                label = "Years",
                help = "Of catch and index.",
                range = "[6, 100]",
                fallback = "10",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Gain",
                help = "How strongly the slope acts.",
                range = "[0, 100]",
                fallback = "2",
                openMse = "gg")
        double gain,

        @Param(
                label = "Bounds",
                help = "As multiples of FMSY.",
                range = "[0, 100]",
                fallback = "[0.5, 2]",
                pair = {"Lowest", "Highest"})
        Pair bounds)
        implements Method, Checked {
    @Override
    public double advise(Fishery fishery) {
        var surplus = new SurplusProduction(fishery, years);
        return surplus.lastBiomass()
                * fishery.step("Target F", new TargetF.Ratio().of(fishery) * multiple(surplus.gradient()));
    }

    private double multiple(double slope) {
        return Math.max(bounds.first(), Math.min(bounds.second(), Portable.exp(-gain * slope * (slope > 0 ? 3 : 1))));
    }

    @Override
    public void check(Problems problems) {
        problems.at("bounds").requireOrdered(bounds);
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(new TargetF.Ratio().reads(), Datum.INDEX, Datum.ABUNDANCE);
    }

    @Override
    public Response response() {
        return new Response("Slope of production on biomass", "F / FMSY", new Pair(-0.5, 0.5), this::multiple);
    }
}
