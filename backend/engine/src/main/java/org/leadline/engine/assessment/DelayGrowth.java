package org.leadline.engine.assessment;

import java.util.Set;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;

/**
 * Growth in a delay-difference model (Hilborn and Walters 1992): fish recruit at the age of maturity, and a fish's weight
 * next year is {@code alpha + rho ×} its weight now.
 */
public record DelayGrowth(int delay, double recruitWeight, double alpha, double rho) {
    public static final Set<Datum> READS = Set.copyOf(Datum.growthAnd(
            Datum.WEIGHT_A, Datum.WEIGHT_B, Datum.LENGTH_50, Datum.MAXIMUM_AGE, Datum.NATURAL_MORTALITY));

    /** Fish that spawn at the end of a year have offspring that are a year younger at the same delay. */
    public static DelayGrowth of(Data data, boolean spawnLate) {
        Growth growth = Growth.of(data);
        double mature = growth.age(data.value(Datum.LENGTH_50, data.lastYear()));
        int delay = (int) Math.ceil(Math.min(mature, data.value(Datum.MAXIMUM_AGE, data.lastYear()) / 2));
        int age = spawnLate ? delay - 1 : delay;
        double heaviest = growth.a() * Portable.pow(growth.linf(), growth.b());
        double rho = (heaviest - growth.weight(age + 2)) / (heaviest - growth.weight(age + 1));
        return new DelayGrowth(delay, growth.weight(age), heaviest * (1 - rho), rho);
    }

    /** At a yearly survival. */
    public double biomassPerRecruit(double survival) {
        return (survival * alpha / (1 - survival) + recruitWeight) / (1 - rho * survival);
    }

    /** The biomass a year on. */
    public double next(double biomass, double numbers, double survival, double recruits) {
        return survival * (alpha * numbers + rho * biomass) + recruitWeight * recruits;
    }
}
