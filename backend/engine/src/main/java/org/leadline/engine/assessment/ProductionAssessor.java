package org.leadline.engine.assessment;

import java.util.function.DoubleUnaryOperator;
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
        FittedData series = new FittedData(data, indices, settings.defaultCv(), SMALLEST_SD);
        if (!series.canBeFitted()) {
            return Outcome.MISSING_DATA;
        }
        ProductionModel model = new ProductionModel(series, settings, fox);
        ProductionSearch.Result result = fit(new ProductionSearch(model), series);
        previous = result.converged() ? result.point() : previous;
        double[] x = result.point().parameters();
        model.evaluate(x, new double[2]);
        FittedStock stock = model.stock(x, model.depletion, model.f);
        double[] biomass = stock.biomass();

        int n = series.years;
        DoubleUnaryOperator catchAtF = f -> (1 - Portable.exp(-f)) * biomass[n];
        ProductionErrors errors = result.converged() ? new ProductionErrors(model, series, settings) : null;
        boolean undetermined = errors != null
                && !errors.determinacy(catchAtF.applyAsDouble(stock.benchmarks().fMsy()))
                        .holds();
        return Outcome.of(
                result.converged(),
                undetermined,
                series,
                () -> stock.estimate(series, catchAtF, (f, years) -> model.project(x, model.depletion[n], f, years)),
                () -> Fit.of(
                        result.converged(),
                        result.point().value(),
                        series.firstYear,
                        stock,
                        series.report(model.predictedCatch, i -> biomass),
                        errors == null
                                ? Uncertainty.NONE
                                : Uncertainty.of(undetermined, series.firstYear, stock, errors.moved(x))));
    }

    private ProductionSearch.Result fit(ProductionSearch search, FittedData series) {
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
