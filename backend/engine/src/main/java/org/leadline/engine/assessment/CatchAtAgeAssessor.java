package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Minimizer;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Data;

/** Fits a {@link CatchAtAgeModel}: from the last fit and its Hessian where there is one, and afresh where that fails. */
final class CatchAtAgeAssessor implements Assessor {
    private static final int SCALES_TRIED = 14;
    /** A guess at what the age samples add to the curvature of a new deviation. */
    private static final double DEVIATION_CURVATURE = 20;

    /** A Hessian is trusted where it promises this many times the likelihood ratio required. */
    private static final double MARGIN = 4;

    private final Assessment.CatchAtAge settings;
    private final int[] indices;
    private @Nullable Earlier earlier;

    private record Earlier(AgeParameters layout, Minimizer.Result result, boolean determined) {}

    CatchAtAgeAssessor(Assessment.CatchAtAge settings, int[] indices) {
        this.settings = settings;
        this.indices = indices;
    }

    @Override
    public Outcome assess(Data data, @Nullable Truth truth) {
        AgeInputs inputs = new AgeInputs(settings, data, indices);
        if (!inputs.series.canBeFitted() || inputs.firstSample() < 0) {
            return Outcome.MISSING_DATA;
        }
        AgeParameters layout = new AgeParameters(inputs, settings);
        CatchAtAgeModel model = new CatchAtAgeModel(inputs, layout, settings);
        Minimizer.Result warm = earlier == null ? null : refit(model, inputs, layout, earlier);
        boolean continues = warm != null && warm.converged();
        Minimizer.Result result =
                warm != null && continues ? warm : Minimizer.minimize(model, start(model, inputs, layout), null);
        model.run(result.point());
        CatchAtAgeFit fitted = new CatchAtAgeFit(model, inputs, settings.stockRecruit(), result.point());
        if (!result.converged()) {
            return Outcome.of(
                    false, false, inputs.series, fitted::estimate, () -> fitted.report(result, Uncertainty.NONE));
        }
        Optimum optimum = new Optimum(result, model.dispersion());
        boolean wasDetermined = continues && earlier != null && earlier.determined();
        boolean determined = determinacy(model, layout, optimum, fitted.reach(), wasDetermined)
                .holds();
        earlier = new Earlier(layout, result, determined);
        return Outcome.of(true, !determined, inputs.series, fitted::estimate, () -> {
            List<FittedStock> moved = optimum.moved(x -> {
                model.run(x);
                return new CatchAtAgeFit(model, inputs, settings.stockRecruit(), x).stock();
            });
            model.run(result.point());
            return fitted.report(result, Uncertainty.of(!determined, inputs.series.firstYear, fitted.stock(), moved));
        });
    }

    /**
     * Leaves the model at its best fit. A likelihood that is quadratic in 1 / R0 has the ratio 1 / variance of log R0
     * against a vast stock. That saves fitting one where it leaves a wide margin, in a fit that follows on from a determined one.
     */
    private static Determinacy determinacy(
            CatchAtAgeModel model, AgeParameters layout, Optimum optimum, double reach, boolean wasDetermined) {
        double[] best = optimum.result().point();
        double error = optimum.logR0Error();
        double ratio = 1 / (error * error);
        if (!(wasDetermined && ratio > MARGIN * Determinacy.requiredRatio(reach))) {
            double[] vast = best.clone();
            vast[AgeParameters.LOG_R0] += Optimum.LOG_VAST;
            Arrays.fill(vast, layout.firstLogF(), layout.firstDeviation(), Double.NaN);
            model.run(vast);
            ratio = optimum.likelihoodRatio(model, vast);
        }
        return new Determinacy(optimum.error(model.logSizeGradient(best)), ratio, reach);
    }

    private static Minimizer.Result refit(
            CatchAtAgeModel model, AgeInputs inputs, AgeParameters layout, Earlier earlier) {
        int[] positions = layout.positionsIn(earlier.layout());
        int n = layout.size;
        double[] x = new double[n];
        double[] hessian = new double[n * n];
        for (int i = 0; i < n; i++) {
            x[i] = positions[i] >= 0
                    ? earlier.result().point()[positions[i]]
                    : i < layout.firstDeviation() ? Double.NaN : 0;
            hessian[i * n + i] = DEVIATION_CURVATURE
                    + (i < layout.firstDeviation()
                            ? inputs.catchPrecision[inputs.series.years - 1]
                            : 1 / (inputs.sigma * inputs.sigma));
            for (int j = 0; positions[i] >= 0 && j < n; j++) {
                if (positions[j] >= 0) {
                    hessian[i * n + j] =
                            earlier.result().hessian()[positions[i] * earlier.layout().size + positions[j]];
                }
            }
        }
        model.run(x);
        return Minimizer.minimize(model, x, hessian);
    }

    /** No deviations, full selection at the modal age, and the best of a range of stock sizes with F taking the catches. */
    private static double[] start(CatchAtAgeModel model, AgeInputs inputs, AgeParameters layout) {
        double logScale =
                Portable.log(inputs.series.meanCatch / AgeStructure.sum(inputs.unfished, a -> inputs.weight[a]));
        double[] gradient = new double[layout.size];
        double[] best = new double[layout.size];
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SCALES_TRIED; i++) {
            double[] x = new double[layout.size];
            x[AgeParameters.LOG_R0] = logScale + 1 + 0.35 * i;
            x[AgeParameters.SELECTIVITY] =
                    Selectivity.startingAt(inputs.firstAge + inputs.modalAge() + 1, inputs.firstAge + inputs.ages - 1);
            Arrays.stream(layout.logF).filter(position -> position >= 0).forEach(position -> x[position] = Double.NaN);
            double value = model.evaluate(x, gradient);
            if (value < lowest) {
                lowest = value;
                best = x;
            }
        }
        return best;
    }
}
