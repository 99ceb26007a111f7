package org.leadline.engine.assessment;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;
import org.leadline.engine.result.Event;

/** Scales a {@link HarvestedStock} so that its biomass ends at an assumed depletion (Cope 2013). Selectivity follows maturity. It fits no data, and so has no standard errors. */
final class SimpleSynthesis implements Assessor {
    /** The plus group starts where this share of a cohort is left without fishing. */
    private static final double SURVIVING = 0.01;

    private static final int OLDEST = 200;

    private final double depletion;

    SimpleSynthesis(double depletion) {
        this.depletion = depletion;
    }

    @Override
    public Outcome assess(Data data, @Nullable Truth truth) {
        FittedData series = new FittedData(data, new int[0], 1, 1);
        if (!(series.meanCatch > 0) || series.years < 2) {
            return Outcome.MISSING_DATA;
        }
        HarvestedStock stock = stockOf(data);
        int n = series.years;
        double scale = series.meanCatch / stock.unfishedBiomassPerRecruit();
        double r0 = Root.ofRising(
                size -> {
                    HarvestedStock.Course course = stock.run(size, series.catches);
                    return course.biomass()[n - 1] / course.biomass()[0] - depletion;
                },
                scale / 10,
                scale * 1e5);
        if (Double.isNaN(r0)) {
            return new Outcome(null, Event.NOT_CONVERGED.bit(), null);
        }
        HarvestedStock.Course course = stock.run(r0, series.catches);
        double[] recruits = Vectors.of(n, y -> course.numbers()[y][0]);
        var fitted = new FittedStock(
                stock.benchmarks(r0), Map.of("r0", r0), course.ssb(), course.biomass(), course.rate(), recruits);
        StockEstimate.Projection projection = (rate, years) -> stock.project(course.numbers()[n], r0, rate, years);
        double miss = Portable.log(course.biomass()[n - 1] / course.biomass()[0] / depletion);
        boolean reached = Math.abs(miss) < 0.01;
        boolean undetermined = reached && !Determinacy.followsFrom(depletion);
        Supplier<StockEstimate> estimate =
                () -> fitted.estimate(series, rate -> projection.catches(rate, 1)[0], projection);
        Outcome outcome = Outcome.of(reached, undetermined, series, estimate, () -> {
            double[] catches = Vectors.of(n, y -> course.rate()[y] * course.vulnerable()[y]);
            var uncertainty = new Uncertainty(undetermined, Map.of(), Map.of());
            return Fit.of(
                    reached,
                    miss * miss,
                    series.firstYear,
                    fitted,
                    series.report(catches, i -> course.biomass()),
                    uncertainty);
        });
        return course.yielded()
                ? outcome
                : new Outcome(outcome.estimate(), outcome.events() | Event.CATCH_NOT_MODELLED.bit(), outcome.fit());
    }

    private static HarvestedStock stockOf(Data data) {
        int year = data.lastYear();
        Growth growth = Growth.of(data);
        double m = data.value(Datum.NATURAL_MORTALITY, year);
        int lastAge = (int) Math.max(2, Math.min(OLDEST, -Portable.log(SURVIVING) / m));
        double age50 = Math.min(lastAge / 2.0, growth.age(data.value(Datum.LENGTH_50, year)));
        double age95 = Math.max(age50 + 0.5, growth.age(data.value(Datum.LENGTH_95, year)));
        double fullySelected = Math.min(age95, 0.74 * lastAge);
        return new HarvestedStock(
                m,
                data.value(Datum.STEEPNESS, year),
                lastAge,
                growth,
                ogive(age50, age95 - age50, lastAge),
                ogive(fullySelected - (age95 - age50), age95 - age50, lastAge));
    }

    /** A logistic curve that is 1 at the last age. */
    private static IntToDoubleFunction ogive(double age50, double to95, int lastAge) {
        IntToDoubleFunction odds = age -> 1 + Portable.pow(19, (age50 - age) / to95);
        return age -> odds.applyAsDouble(lastAge) / odds.applyAsDouble(age);
    }
}
