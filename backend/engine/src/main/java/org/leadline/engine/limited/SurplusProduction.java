package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leadline.engine.numerics.Loess;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;

/**
 * Recent surplus production: the change in biomass plus the catch. Biomass is the index, scaled to the abundance in the
 * last year. Both series are smoothed on the log scale by loess of degree 1 and span 0.75.
 */
final class SurplusProduction {
    /** A closed year counts as this share of the largest catch, since it has no logarithm. */
    private static final double SMALLEST_CATCH = 0.01;

    private static final Map<Integer, double[][]> WEIGHTS = new ConcurrentHashMap<>();

    final double[] biomass;
    final double[] catches;
    /** Of each year but the last. */
    final double[] production;

    private final Fishery fishery;

    SurplusProduction(Fishery fishery, int years) {
        this.fishery = fishery;
        int last = fishery.data().lastYear();
        double[] index = fishery.index().filled(last - years + 1, last);
        double scale = fishery.stated(Datum.ABUNDANCE) / index[years - 1];
        biomass = smoothed(Vectors.times(index, scale));
        double[] taken = fishery.catches().filled(last - years + 1, last);
        double least = SMALLEST_CATCH * Arrays.stream(taken).max().orElseThrow();
        catches = least > 0 ? smoothed(Vectors.of(years, y -> taken[y] > 0 ? taken[y] : least)) : taken;
        production = Vectors.of(years - 1, y -> biomass[y + 1] - biomass[y] + catches[y]);
        fishery.step("Smoothed biomass", fishery.known(lastBiomass()));
    }

    double lastBiomass() {
        return biomass[biomass.length - 1];
    }

    /** The slope of production on biomass. */
    double gradient() {
        var line = new SimpleRegression();
        IntStream.range(0, production.length).forEach(y -> line.addData(biomass[y], production[y]));
        return fishery.step("Slope of production on biomass", fishery.known(line.getSlope()));
    }

    /** The trend of production, carried on to the last year. */
    double next() {
        var line = new SimpleRegression();
        IntStream.range(0, production.length).forEach(y -> line.addData(y, production[y]));
        return fishery.step("Expected production", line.predict(production.length));
    }

    private static double[] smoothed(double[] values) {
        double[] logs = Arrays.stream(values).map(Portable::log).toArray();
        double[][] weights = WEIGHTS.computeIfAbsent(values.length, count -> {
            double[] x = IntStream.range(0, count).asDoubleStream().toArray();
            return Arrays.stream(x)
                    .mapToObj(at -> Loess.weights(x, 0.75, at, 1))
                    .toArray(double[][]::new);
        });
        return Vectors.of(logs.length, y -> Portable.exp(Vectors.dot(weights[y], 0, logs, 0, logs.length)));
    }
}
