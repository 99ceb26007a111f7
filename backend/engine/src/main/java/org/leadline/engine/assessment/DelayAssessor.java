package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Minimizer;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.LifeHistory;

/** Fits a {@link DelayModel}: from the last fit where there is one, and from the best of many stock sizes where that fails. */
final class DelayAssessor implements Assessor {
    private static final double SMALLEST_INDEX_SD = 0.05;

    private static final int SIZES_TRIED = 24;

    private final Assessment.DelayDifference settings;
    private final int[] indices;
    private double[] earlier = {};

    DelayAssessor(Assessment.DelayDifference settings, int[] indices) {
        this.settings = settings;
        this.indices = indices;
    }

    @Override
    public Outcome assess(Data data, @Nullable Truth truth) {
        FittedData series = new FittedData(data, indices, settings.defaultCv(), SMALLEST_INDEX_SD);
        if (!series.canBeFitted()) {
            return Outcome.MISSING_DATA;
        }
        LifeHistory biology = Objects.requireNonNull(data.lifeHistory());
        double sigma = AgeInputs.sigma(settings.sigma(), biology);
        var model = new DelayModel(
                series,
                DelayGrowth.of(data, false),
                data.value(Datum.NATURAL_MORTALITY, data.lastYear()),
                Math.min(1, biology.steepness()),
                sigma);
        Minimizer.Result result = fit(model, series, sigma);
        model.run(result.point());
        // A stock that did not yield its catches is no fit to them.
        boolean converged = result.converged() && !model.overfished;
        earlier = converged ? result.point() : earlier;
        return outcome(model, series, result, converged);
    }

    private Minimizer.Result fit(DelayModel model, FittedData series, double sigma) {
        int n = series.years;
        double[] curvature = new double[n * n];
        for (int i = 0; i < n; i++) {
            curvature[i * n + i] = i == 0 ? 100 : 2 / (sigma * sigma);
        }
        if (earlier.length > 0) {
            Minimizer.Result warm = Minimizer.minimize(model, Arrays.copyOf(earlier, n), curvature);
            model.run(warm.point());
            if (warm.converged() && !model.overfished) {
                return warm;
            }
        }
        double[] best = new double[n];
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SIZES_TRIED; i++) {
            double[] x = new double[n];
            x[0] = Portable.log(series.meanCatch / model.unfished) + 1 + 0.2 * i;
            double value = model.evaluate(x, new double[n]);
            if (value < lowest) {
                lowest = value;
                best = x;
            }
        }
        return Minimizer.minimize(model, best, curvature);
    }

    private static Outcome outcome(DelayModel model, FittedData series, Minimizer.Result result, boolean converged) {
        int n = series.years;
        double[] x = result.point();
        double r0 = Portable.exp(x[0]);
        FittedStock stock = model.stock(x);
        double[] biomass = stock.biomass();

        // With the deviations as data too, twice the misfit is chi-squared for the index values less R0 and each q.
        Optimum optimum = new Optimum(
                result, Math.max(1, 2 * result.value() / Math.max(1, series.indexValues - series.indices.length - 1)));
        double reach = model.taken(stock.benchmarks().fMsy()) * biomass[n] / series.largestCatch();
        boolean undetermined = converged && !determinacy(model, optimum, reach).holds();
        StockEstimate.Projection projection = (f, years) -> Vectors.times(model.project(f, years), r0);
        Supplier<StockEstimate> estimate =
                () -> stock.estimate(series, f -> projection.catches(f, 1)[0], projection);
        return Outcome.of(converged, undetermined, series, estimate, () -> {
            Uncertainty uncertainty = converged
                    ? Uncertainty.of(undetermined, series.firstYear, stock, optimum.moved(model::stock))
                    : Uncertainty.NONE;
            model.run(x);
            double[] catches = Vectors.of(n, y -> model.taken(model.f[y]) * biomass[y]);
            return Fit.of(
                    converged,
                    result.value(),
                    series.firstYear,
                    stock,
                    series.report(catches, i -> biomass),
                    uncertainty);
        });
    }

    /** Leaves the model at its best fit. */
    private static Determinacy determinacy(DelayModel model, Optimum optimum, double reach) {
        double[] best = optimum.result().point();
        double[] vast = best.clone();
        vast[0] += Optimum.LOG_VAST;
        double ratio = optimum.likelihoodRatio(model, vast);
        return new Determinacy(optimum.error(model.logSizeGradient(best)), ratio, reach);
    }
}
