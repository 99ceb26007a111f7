package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Set;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;

/** The intrinsic rate of increase, from the Euler-Lotka equation at the origin of the stock-recruit curve (McAllister et al. 2001). */
final class Demography {
    static final Set<Datum> READS = Set.copyOf(Datum.growthAnd(
            Datum.NATURAL_MORTALITY,
            Datum.STEEPNESS,
            Datum.MAXIMUM_AGE,
            Datum.WEIGHT_A,
            Datum.WEIGHT_B,
            Datum.LENGTH_50));

    /** Age at maturity is lognormal with this spread. */
    private static final double MATURITY_SD = 0.2;

    private static final double SMALLEST_R = 1e-4;
    private static final double LARGEST_R = 1.4;

    private Demography() {}

    static double rateOfIncrease(Fishery fishery) {
        Growth growth = fishery.growth();
        double m = fishery.value(Datum.NATURAL_MORTALITY);
        double h = Math.min(0.999, fishery.value(Datum.STEEPNESS));
        double median = growth.age(fishery.value(Datum.LENGTH_50));
        double[] spawning = new double[(int) fishery.value(Datum.MAXIMUM_AGE) + 1];
        double mature = 0;
        for (int age = 2; age < spawning.length; age++) {
            double z = Portable.log(age / median) / MATURITY_SD;
            mature += Portable.exp(-z * z / 2) / age;
            spawning[age] = Portable.exp(-m * age) * growth.weight(age) * mature;
        }
        // A recruit's offspring over its life, at low stock size, number 4h / (1 - h).
        double needed = fishery.known(Arrays.stream(spawning).sum() * (1 - h) / (4 * h));
        double r = Root.ofRising(rate -> needed - discounted(spawning, rate), SMALLEST_R, LARGEST_R);
        return fishery.step("Rate of increase", Double.isNaN(r) ? LARGEST_R : r);
    }

    /** The sum over ages, each with exp(-rate) of the weight of the one before. */
    static double discounted(double[] byAge, double rate) {
        double factor = Portable.exp(-rate);
        double total = 0;
        for (int age = byAge.length - 1; age >= 0; age--) {
            total = total * factor + byAge[age];
        }
        return total;
    }
}
