package org.leadline.engine.conditioning;

import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Schedule;

/**
 * Where a fit ended.
 *
 * @param failure why it cannot be used; null where it converged
 * @param multipliers the recruitment multiplier of each historical year
 * @param initialNumbers by sex and age
 * @param selectivity the first fleet's; null where it was not estimated
 * @param ssb of each historical year
 * @param uncertainty as a conditioned history holds it; empty where the fit failed
 */
public record Estimates(
        @Nullable String failure,
        double r0,
        List<Double> multipliers,
        List<Double> initialNumbers,
        @Nullable Schedule selectivity,
        List<Double> ssb,
        List<Double> uncertainty,
        List<OfIndex> indices,
        NavigableMap<Integer, FitReport.AgeFit> ages,
        FitReport.Search search) {

    /**
     * One index's estimates.
     *
     * @param q the median of the index for each unit of abundance
     * @param cv of the latest observations, and so of the projection
     * @param errorScale the fitted standard deviations over the given ones
     * @param logSds by year, the standard deviation of the log error
     * @param weightsInQ by year; they add up to 1
     * @param priorWeight that of the prior in log q, against the observations: 0 where q is free and 1 where it is fixed
     */
    public record OfIndex(
            String name,
            double q,
            double cv,
            double autocorrelation,
            double errorScale,
            NavigableMap<Integer, Double> logSds,
            NavigableMap<Integer, Double> weightsInQ,
            double priorWeight) {

        /** With q estimated freely. */
        public OfIndex(
                String name,
                double q,
                double cv,
                double autocorrelation,
                double errorScale,
                NavigableMap<Integer, Double> logSds,
                NavigableMap<Integer, Double> weightsInQ) {
            this(name, q, cv, autocorrelation, errorScale, logSds, weightsInQ, 0);
        }
    }
}
