package org.leadline.engine.limited;

import java.util.Set;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.observation.Datum;

/** The catch is the expected {@link SurplusProduction} production times 1 - gain × G, with G the slope of production on biomass (Carruthers et al. 2016). */
@Variant(
        tag = "production-control",
        label = "Surplus production by its slope",
        help = "Takes less than the surplus production where more biomass would produce more.")
public record ProductionControl(
        @Param(
                label = "Slope",
                help =
                        "From a regression; as r (1 - 2 × depletion); or from r and a parabola through the recent production.",
                fallback = "\"regression\"")
        Slope slope,

        @ParamOf(DynamicF.class) int years,

        @ParamOf(DynamicF.class) double gain,

        @Param(
                label = "Bounds",
                help = "As multiples of the smoothed last catch.",
                range = "[0, 100]",
                fallback = "[0.5, 2]",
                openMse = "glim",
                pair = {"Lowest", "Highest"})
        Pair bounds)
        implements Method, Checked {
    public enum Slope implements Keyed {
        REGRESSION,
        DEPLETION,
        PARABOLA
    }

    @Override
    public double advise(Fishery fishery) {
        var surplus = new SurplusProduction(fishery, years);
        double g = switch (slope) {
            case REGRESSION -> surplus.gradient();
            case DEPLETION ->
                fishery.step(
                        "Slope of production on biomass",
                        Demography.rateOfIncrease(fishery) * (1 - 2 * fishery.depletion()));
            case PARABOLA ->
                fishery.step(
                        "Slope of production on biomass", alongParabola(surplus, Demography.rateOfIncrease(fishery)));
        };
        double last = fishery.step("Smoothed last catch", surplus.catches[years - 1]);
        return Math.max(bounds.first() * last, Math.min(bounds.second() * last, surplus.next() * (1 - gain * g)));
    }

    /** r - 2 b B, where b is the sum of (production / B - r), times the sum of B over that of its square. */
    private static double alongParabola(SurplusProduction surplus, double r) {
        double excess = 0;
        double sum = 0;
        double squares = 0;
        for (int y = 0; y < surplus.production.length; y++) {
            double biomass = surplus.biomass[y + 1];
            excess += surplus.production[y] / biomass - r;
            sum += biomass;
            squares += biomass * biomass;
        }
        return r - 2 * excess * sum / squares * surplus.lastBiomass();
    }

    @Override
    public void check(Problems problems) {
        problems.at("bounds").requireOrdered(bounds);
    }

    @Override
    public Set<Datum> reads() {
        Set<Datum> reads =
                Datum.union(slope == Slope.REGRESSION ? Set.of() : Demography.READS, Datum.INDEX, Datum.ABUNDANCE);
        return slope == Slope.DEPLETION ? Datum.union(reads, Datum.DEPLETION) : reads;
    }

    @Override
    public Response response() {
        return new Response(
                "Slope of production on biomass",
                "Catch / production",
                new Pair(-0.5, 0.5),
                g -> Math.max(0, 1 - gain * g));
    }
}
