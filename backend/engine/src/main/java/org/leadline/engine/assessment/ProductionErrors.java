package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The errors of a {@link ProductionModel} that has been run at its best fit, by Gauss and Newton. The valley of the fit can
 * be too narrow for differences or for inverting a matrix, so the model's own derivatives are split into two independent
 * errors: one along the valley and one across it.
 */
final class ProductionErrors {
    /** FMSY and MSY, beside each index's q. */
    private static final int PARAMETERS = 2;

    private final ProductionModel model;
    private final FittedData data;
    private final double likelihoodRatio;
    private final Move along;
    private final Move across;

    /** One standard deviation of an error, in log r and log K. */
    private record Move(double logR, double logK) {
        static Move of(double logFMsy, double logMsy) {
            return new Move(logFMsy, logMsy - logFMsy);
        }
    }

    ProductionErrors(ProductionModel model, FittedData data, Assessment.Production settings) {
        this.model = model;
        this.data = data;
        boolean byCvs = data.indices.length > 1;
        int values = data.indexValues;
        double[] residuals = data.standardised(byCvs, (i, y) -> data.logIndex[i][y] - Portable.log(model.depletion[y]));
        double[] flat = data.standardised(byCvs, (i, y) -> data.logIndex[i][y]);
        int estimated = PARAMETERS + data.indices.length;
        double variance = LeastSquares.variance(residuals, estimated);
        if (byCvs) {
            variance = Math.max(1, variance);
        }
        likelihoodRatio = LeastSquares.likelihoodRatio(
                (LeastSquares.sumOfSquares(flat) - LeastSquares.sumOfSquares(residuals)) / variance,
                values - estimated);
        double[] byR = data.standardised(byCvs, (i, y) -> model.logDepletionByR[y]);
        double[] byK = data.standardised(byCvs, (i, y) -> model.logDepletionByK[y]);
        // The derivatives of each index value's residual and then of each prior's, in standard deviations.
        double[] byFMsy = new double[values + PARAMETERS];
        double[] byMsy = new double[values + PARAMETERS];
        double sd = Math.sqrt(variance);
        for (int k = 0; k < values; k++) {
            byFMsy[k] = (byR[k] - byK[k]) / sd;
            byMsy[k] = byK[k] / sd;
        }
        byFMsy[values] = slope(settings.rPrior());
        byMsy[values + 1] = slope(settings.msyPrior());
        double curvature = LeastSquares.sumOfSquares(byMsy);
        double drift = -Vectors.dot(byFMsy, 0, byMsy, 0, byMsy.length) / curvature;
        Arrays.setAll(byFMsy, k -> byFMsy[k] + drift * byMsy[k]);
        double fMsyError = 1 / Math.sqrt(LeastSquares.sumOfSquares(byFMsy));
        along = Move.of(fMsyError, drift * fMsyError);
        across = Move.of(0, 1 / Math.sqrt(curvature));
    }

    private static double slope(Assessment.@Nullable Prior prior) {
        return prior == null ? 0 : 1 / prior.sd();
    }

    /** The vast stock has a flat index. Priors are left out of that comparison, since they are no data. */
    Determinacy determinacy(double allowedCatch) {
        return new Determinacy(
                Math.sqrt(LeastSquares.sumOfSquares(
                        new double[] {logBiomass(along, data.years), logBiomass(across, data.years)})),
                likelihoodRatio,
                allowedCatch / data.largestCatch());
    }

    /** The stocks that {@link Uncertainty} takes its derivatives from. */
    List<FittedStock> moved(double[] best) {
        return List.of(moved(best, along), moved(best, across));
    }

    private FittedStock moved(double[] best, Move move) {
        return model.stock(
                new double[] {
                    best[0] + Uncertainty.STEP * move.logR(), best[1] + Uncertainty.STEP * (move.logR() + move.logK())
                },
                moved(model.depletion, y -> logBiomass(move, y) - move.logK()),
                moved(model.f, y -> model.logF(y, move.logR(), move.logK())));
    }

    private static double[] moved(double[] values, IntToDoubleFunction logChange) {
        return Vectors.of(values.length, y -> values[y] * Portable.exp(Uncertainty.STEP * logChange.applyAsDouble(y)));
    }

    private double logBiomass(Move move, int y) {
        return model.logDepletionByR[y] * move.logR() + (1 + model.logDepletionByK[y]) * move.logK();
    }
}
