package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/**
 * Jardim et al. (2015). At FMSY the mean length above Lc, the length at full selection, is
 * (θ Linf + (γ + 1) Lc) / (θ + γ + 1), with θ = K/M and γ = FMSY/M.
 */
@Variant(
        tag = "length-ratio",
        label = "Mean length against that at MSY",
        help = "The last catch, times the mean length over the one expected at FMSY.")
public record LengthRatio(
        @Param(
                label = "Years",
                help = "The samples of this many years are pooled.",
                range = "[1, 100]",
                fallback = "3",
                openMse = "yrsmth",
                unit = "years")
        int years,

        @Param(
                label = "Use the life history",
                help = "Otherwise M/K is taken as 1.5 and FMSY/M as 1.",
                fallback = "true")
        boolean lifeHistory,

        @Param(
                label = "Only selected fish",
                help =
                        "Whether the mean leaves out fish below the length at full selection, as the expected mean does.",
                fallback = "true")
        boolean onlySelected,

        @Param(label = "Target", help = "As a multiple of the mean length at MSY.", range = "(0, 10]", fallback = "1")
        double target)
        implements Method {

    public LengthRatio(int years, boolean lifeHistory, boolean onlySelected) {
        this(years, lifeHistory, onlySelected, 1);
    }

    @Override
    public double advise(Fishery fishery) {
        double selected = fishery.stated(Datum.FULL_SELECTION);
        double theta = lifeHistory ? fishery.stated(Datum.K) / fishery.stated(Datum.NATURAL_MORTALITY) : 1 / 1.5;
        double gamma = lifeHistory ? fishery.stated(Datum.FMSY_OVER_M) : 1;
        double expected = (theta * fishery.stated(Datum.LINF) + (gamma + 1) * selected) / (theta + gamma + 1);
        return fishery.lastCatch()
                * fishery.step("Mean length", new LengthIndicators(fishery).mean(years, onlySelected ? selected : 0))
                / (target * fishery.step("Mean length at MSY", expected));
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(
                lifeHistory ? Set.of(Datum.K, Datum.NATURAL_MORTALITY, Datum.FMSY_OVER_M) : Set.of(),
                Datum.LENGTH_SAMPLES,
                Datum.LINF,
                Datum.FULL_SELECTION);
    }

    @Override
    public Response response() {
        return new Response(
                "Mean length / that at MSY", "Catch / last catch", new Pair(0.5, 1.5), ratio -> ratio / target);
    }

    @Override
    public Start start() {
        return Start.lastCatch(TuningRange.ofMethod("target", 0.8, 1.25));
    }
}
