package org.leadline.engine.assessment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.leadline.engine.numerics.Vectors;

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
    /** What a model without ages tells a control rule. */
    StockEstimate estimate(FittedData data, DoubleUnaryOperator catchAtF, StockEstimate.Projection projection) {
        int n = data.years;
        Supplier<IndexFit> indexFit = () -> data.firstIndexFit(biomass);
        return new StockEstimate(
                data.firstYear + n, ssb[n], biomass[n], f[n - 1], benchmarks, catchAtF, projection, indexFit, null);
    }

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
            case SSB_OVER_SSB_MSY -> Vectors.times(ssb, 1 / benchmarks.ssbMsy());
            case F_OVER_F_MSY -> Vectors.times(f, 1 / benchmarks.fMsy());
            case DEPLETION -> Vectors.times(ssb, 1 / benchmarks.ssb0());
        };
    }
}
