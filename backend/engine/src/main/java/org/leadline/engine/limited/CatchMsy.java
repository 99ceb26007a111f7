package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/**
 * Catch-MSY (Martell and Froese 2013). It draws Schaefer stocks, with r from a class of resilience, and keeps those that
 * end at a depletion that the catches suggest. The advice is the median of their r/2 × biomass.
 */
@Variant(
        tag = "catch-msy",
        label = "Catch-MSY",
        help = "Draws production models, and keeps those that the catches leave at a plausible depletion.")
public record CatchMsy(
        @Param(label = "Draws", help = "How many stocks are tried.", range = "[100, 100000]", fallback = "1000")
        int draws)
        implements Method {
    private static final double TAIL = 0.025;
    /** The range of r, from the most resilient class to the least. */
    private static final List<Pair> RESILIENCE =
            List.of(new Pair(0.6, 1.5), new Pair(0.2, 1), new Pair(0.05, 0.5), new Pair(0.015, 0.1));

    @Override
    public double advise(Fishery fishery) {
        double[] catches = fishery.catchHistory();
        double mean = Vectors.mean(catches);
        double half = Arrays.stream(catches).max().orElseThrow() / 2;
        Pair rates = resilience(fishery);
        Pair first = catches[0] < half ? new Pair(0.5, 0.9) : new Pair(0.3, 0.6);
        Pair last = catches[catches.length - 1] < half ? new Pair(0.01, 0.4) : new Pair(0.3, 0.7);
        KeyedRandom random = fishery.random();
        double[] advice = new double[draws];
        int kept = 0;
        for (int i = 0; i < draws; i++) {
            double r = within(rates, random);
            double k = within(new Pair(1, 10), random) * mean / r;
            double level = Spsra.lastLevel(catches, within(first, random), r, k);
            if (level >= last.first() && level <= last.second()) {
                advice[kept++] = k * level * r / 2;
            }
        }
        fishery.failIf(fishery.step("Stocks kept", kept) == 0, Event.NOT_CONVERGED);
        Arrays.sort(advice, 0, kept);
        int tail = (int) (TAIL * kept);
        fishery.step("Lower end of 95% of their catches", advice[tail]);
        fishery.step("Upper end of 95% of their catches", advice[kept - 1 - tail]);
        double[] logs = Arrays.stream(advice, 0, kept).map(Portable::log).toArray();
        Errors.ofLog(fishery, "catch", kept > 1 ? Math.sqrt(StatUtils.variance(logs)) : Double.POSITIVE_INFINITY);
        return (advice[(kept - 1) / 2] + advice[kept / 2]) / 2;
    }

    /** The mean of the classes that growth, age at maturity and maximum age point to. */
    private static Pair resilience(Fishery fishery) {
        double k = fishery.value(Datum.K);
        double mature = fishery.growth().age(fishery.value(Datum.LENGTH_50));
        double oldest = fishery.value(Datum.MAXIMUM_AGE);
        int byGrowth = k > 0.3 ? 0 : k > 0.16 ? 1 : k > 0.05 ? 2 : 3;
        int byMaturity = mature < 1.5 ? 0 : mature < 4.5 ? 1 : mature < 10 ? 2 : 3;
        int byAge = oldest < 4 ? 0 : oldest < 11 ? 1 : oldest < 31 ? 2 : 3;
        Pair rates = RESILIENCE.get(Math.round((byGrowth + byMaturity + byAge) / 3f));
        fishery.step("Lowest r", rates.first());
        fishery.step("Highest r", rates.second());
        return rates;
    }

    private static double within(Pair range, KeyedRandom random) {
        return range.first() + (range.second() - range.first()) * random.nextDouble();
    }

    @Override
    public Set<Datum> reads() {
        return Datum.growthAnd(Datum.LENGTH_50, Datum.MAXIMUM_AGE);
    }

    @Override
    public double secondsPerUpdate() {
        return 3e-7 * draws;
    }
}
