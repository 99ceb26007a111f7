package org.leadline.engine.conditioning;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a conditioned OM fits its data. Every series comes from simulating that OM, and has a value for each historical
 * year.
 *
 * @param failure why the fit gives no OM; null where it converged
 * @param cautions what a user should know before trusting a fit
 * @param series by key: {@code ssb}, {@code depletion}, {@code ssbOverSsbMsy}, {@code f}, {@code fOverFMsy}, {@code
 *     recruits} and {@code recruitmentMultiplier}
 * @param quantities by key: {@code r0}, {@code ssb0}, {@code msy}, {@code fMsy} and {@code ssbMsy}
 * @param selectivity the first fleet's at each age, for the first sex in the last year
 * @param ages by year, the age samples that were fitted
 * @param draws null where the fit failed before any was made
 * @param target what stands for "MSY" in the reference points, such as SPR40%
 */
public record FitReport(
        boolean converged,
        @Nullable String failure,
        List<String> cautions,
        Search search,
        @Nullable Draws draws,
        int firstYear,
        int firstAge,
        Map<String, Interval> quantities,
        Map<String, List<Interval>> series,
        List<Interval> selectivity,
        List<Double> observedCatch,
        List<Double> fittedCatch,
        List<IndexFit> indices,
        Map<Integer, AgeFit> ages,
        String target) {
    public static final String MSY = "MSY";

    /** A stored report that names no target is of MSY. */
    public FitReport {
        target = Objects.requireNonNullElse(target, MSY);
    }

    /** A report against MSY. */
    public FitReport(
            boolean converged,
            @Nullable String failure,
            List<String> cautions,
            Search search,
            @Nullable Draws draws,
            int firstYear,
            int firstAge,
            Map<String, Interval> quantities,
            Map<String, List<Interval>> series,
            List<Interval> selectivity,
            List<Double> observedCatch,
            List<Double> fittedCatch,
            List<IndexFit> indices,
            Map<Integer, AgeFit> ages) {
        this(
                converged,
                failure,
                cautions,
                search,
                draws,
                firstYear,
                firstAge,
                quantities,
                series,
                selectivity,
                observedCatch,
                fittedCatch,
                indices,
                ages,
                MSY);
    }

    /** The best fit, and the 5th, 50th and 95th percentiles of the draws. Without draws all four are the same. */
    public record Interval(double fit, double lower, double median, double upper) {}

    /**
     * How the search went.
     *
     * @param objective the negative log posterior, without its constants
     * @param rounds how often the indices' errors and the bias correction were updated
     * @param settled whether the last of those updates changed next to nothing
     * @param startsAgreeing how many of the searches from different stock sizes found this minimum
     * @param rivalMinimum whether one found another minimum that fits nearly as well
     * @param logSsbError the standard error of the last log SSB; null where there is no minimum
     */
    public record Search(
            int parameters,
            double objective,
            Map<String, Double> objectiveParts,
            double largestGradient,
            boolean positiveDefinite,
            int rounds,
            boolean settled,
            int starts,
            int startsAgreeing,
            boolean rivalMinimum,
            @Nullable Double logSsbError) {
        /** Whether the 90% interval of the last SSB spans more than a factor of 5. */
        public boolean saysLittleOfSize() {
            return logSsbError != null && logSsbError > 0.5;
        }
    }

    /**
     * The simulations behind the intervals.
     *
     * @param discarded the draws that could not yield the catches, and were replaced
     * @param largestCatchError the largest relative difference from an observed catch, over simulations and years
     * @param largestSsbError the largest relative difference between the SSB of the fit and of the simulated best fit
     */
    public record Draws(int simulations, int discarded, double largestCatchError, double largestSsbError) {}

    /**
     * One index.
     *
     * @param q the median of the index for each unit of abundance
     * @param cv the error with which the index goes on
     * @param rmse the root mean square of the log residuals
     * @param rmseOfDraws the median of that over the draws
     */
    public record IndexFit(
            String name,
            double q,
            double cv,
            double autocorrelation,
            double rmse,
            double rmseOfDraws,
            List<Observed> observed,
            List<Interval> predicted) {}

    /** An index value, the fitted standard deviation of its logarithm, and log(observed / predicted). */
    public record Observed(int year, double value, double logSd, double residual) {}

    /** A year's shares at age, and the effective sample size that they were given. */
    public record AgeFit(double sampleSize, List<Double> observed, List<Double> predicted) {}

    public int lastYear() {
        return firstYear + observedCatch.size() - 1;
    }

    public Interval quantity(String key) {
        return Objects.requireNonNull(quantities.get(key), key);
    }

    public List<Interval> byYear(String key) {
        return Objects.requireNonNull(series.get(key), key);
    }

    /** A series' value in the last historical year. */
    public Interval latest(String key) {
        return byYear(key).get(observedCatch.size() - 1);
    }
}
