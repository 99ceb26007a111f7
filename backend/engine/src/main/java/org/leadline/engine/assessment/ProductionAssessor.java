package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Data;

/** Fits a {@link ProductionModel}: from the last fit where there is one, and from several starts where that fails. */
final class ProductionAssessor implements Assessor {
    private static final double[] STARTING_F_MSY = {0.2, 0.05, 0.6};
    private static final double SMALLEST_SD = 0.01;

    private final Assessment.Production settings;
    private final boolean fox;
    private final int[] indices;
    private ProductionSearch.@Nullable Point previous;

    ProductionAssessor(Assessment.Production settings, boolean fox, int[] indices) {
        this.settings = settings;
        this.fox = fox;
        this.indices = indices;
    }

    @Override
    public Outcome assess(Data data, @Nullable Truth truth) {
        Series series = new Series(data, indices, settings.defaultCv(), SMALLEST_SD);
        if (!series.canBeFitted()) {
            return Outcome.MISSING_DATA;
        }
        ProductionModel model = new ProductionModel(series, settings, fox);
        ProductionSearch.Result result = fit(new ProductionSearch(model), series);
        previous = result.converged() ? result.point() : previous;
        double[] x = result.point().parameters();
        model.evaluate(x, new double[2]);
        double k = model.k(x);
        double[] biomass = new double[model.depletion.length];
        Arrays.setAll(biomass, y -> model.depletion[y] * k);
        double fMsy = Portable.exp(x[0]);
        double msy = Portable.exp(x[1]);
        StockEstimate.Benchmarks benchmarks = new StockEstimate.Benchmarks(k, msy / fMsy, msy / fMsy, fMsy, msy);
        int n = series.years;
        return Outcome.of(
                result.converged(),
                series,
                () -> new StockEstimate(
                        series.firstYear + n,
                        biomass[n],
                        biomass[n],
                        model.f[n - 1],
                        benchmarks,
                        f -> (1 - Portable.exp(-f)) * biomass[n],
                        (f, years) -> model.project(x, model.depletion[n], f, years),
                        () -> series.firstIndexFit(biomass),
                        null),
                () -> new Fit(
                        result.converged(),
                        result.point().value(),
                        benchmarks,
                        new TreeMap<>(Map.of("r", model.r(x), "k", k)),
                        series.byYear(biomass, n + 1),
                        series.byYear(biomass, n + 1),
                        series.byYear(model.f, n),
                        new TreeMap<>(),
                        new TreeMap<>(),
                        series.report(model.predictedCatch, i -> biomass),
                        List.of()));
    }

    private ProductionSearch.Result fit(ProductionSearch search, Series series) {
        ProductionSearch.Result warm = previous == null ? null : search.from(previous.logFMsy(), previous.logMsy());
        if (warm != null && warm.converged()) {
            return warm;
        }
        double logMsy = Portable.log(1.5 * series.meanCatch);
        ProductionSearch.Result best = search.from(Portable.log(STARTING_F_MSY[0]), logMsy);
        for (int i = 1; i < STARTING_F_MSY.length; i++) {
            best = best.orBetter(search.from(Portable.log(STARTING_F_MSY[i]), logMsy));
        }
        return best;
    }
}
