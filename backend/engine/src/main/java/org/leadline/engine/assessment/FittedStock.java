package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a model makes of the stock at one set of parameters. Series run from the first year of the data.
 *
 * @param parameters further estimates by name
 */
@SuppressWarnings("ArrayRecordComponent")
record FittedStock(
        StockEstimate.Benchmarks benchmarks,
        Map<String, Double> parameters,
        double[] ssb,
        double[] biomass,
        double[] f,
        double[] recruits) {
    /** Each single estimate by its name in {@link Uncertainty}. */
    Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("msy", benchmarks.msy());
        values.put("fMsy", benchmarks.fMsy());
        values.put("ssbMsy", benchmarks.ssbMsy());
        values.put("biomassMsy", benchmarks.biomassMsy());
        values.put("ssb0", benchmarks.ssb0());
        values.putAll(parameters);
        return values;
    }

    double[] series(Uncertainty.Yearly quantity) {
        return switch (quantity) {
            case SSB -> ssb;
            case BIOMASS -> biomass;
            case F -> f;
            case RECRUITS -> recruits;
            case SSB_OVER_SSB_MSY -> times(ssb, 1 / benchmarks.ssbMsy());
            case F_OVER_F_MSY -> times(f, 1 / benchmarks.fMsy());
            case DEPLETION -> times(ssb, 1 / benchmarks.ssb0());
        };
    }

    static double[] times(double[] values, double factor) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> values[i] * factor);
        return products;
    }
}
