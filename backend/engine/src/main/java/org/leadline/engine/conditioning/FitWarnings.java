package org.leadline.engine.conditioning;

import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.numerics.Portable;

/** The signs that a converged fit deserves a second look. */
final class FitWarnings {
    private static final double MANY_DISCARDED = 0.05;
    private static final double STRAYING = 1.5;
    private static final double STRONG_CORRELATION = 0.7;

    private FitWarnings() {}

    static List<String> of(
            OperatingModel model,
            Estimates estimates,
            FitReport.Draws draws,
            List<FitReport.IndexFit> indices,
            FitReport.Interval lastSsb) {
        List<String> cautions = new ArrayList<>();
        FitReport.Search search = estimates.search();
        if (search.saysLittleOfSize()) {
            cautions.add("The data say little about the size of the stock: the 90% interval of the last SSB runs"
                    + " from " + Words.brief(lastSsb.lower()) + " to " + Words.brief(lastSsb.upper())
                    + ", and is itself only a rough guide.");
        }
        if (search.rivalMinimum()) {
            cautions.add("A search from another stock size found a different minimum that fits nearly as well."
                    + " The simulations cover only the better one.");
        }
        if (!search.settled()) {
            cautions.add("The indices' errors were still changing slowly when the fit ended.");
        }
        if (draws.discarded() > MANY_DISCARDED * draws.simulations()) {
            cautions.add(draws.discarded() + " of " + (draws.simulations() + draws.discarded())
                    + " draws could not yield the catches and were replaced, which shifts the intervals upwards.");
        }
        for (FitReport.IndexFit index : indices) {
            String name = Words.quote(index.name());
            if (Math.abs(index.autocorrelation()) >= STRONG_CORRELATION) {
                cautions.add("The residuals of " + name + " run in long stretches (autocorrelation "
                        + Words.brief(index.autocorrelation()) + "): the model misses part of its trend.");
            }
            if (index.rmseOfDraws() > STRAYING * Math.max(index.rmse(), Portable.logSd(index.cv()))) {
                cautions.add("The simulations follow " + name + " markedly less well than the best fit does.");
            }
        }
        recruitment((Recruitment.Curve) model.recruitment(), estimates.multipliers(), cautions);
        return cautions;
    }

    /** A projection has deviations with mean 1, so a history that needed others was more or less productive. */
    private static void recruitment(Recruitment.Curve curve, List<Double> multipliers, List<String> cautions) {
        double mean = multipliers.stream().mapToDouble(one -> one).average().orElseThrow();
        double rho = curve.autocorrelation().lowest();
        double error = curve.sigma().lowest() * Math.sqrt((1 + rho) / (1 - rho) / multipliers.size());
        if (error > 0 && Math.abs(Portable.log(mean)) > 2 * error) {
            cautions.add("Historical recruitment is fitted at " + Math.round(100 * mean)
                    + "% of the stock-recruit curve on average, while projections are at 100%.");
        }
    }
}
