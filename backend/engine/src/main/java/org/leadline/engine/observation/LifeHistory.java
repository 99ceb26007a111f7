package org.leadline.engine.observation;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What MPs believe of the stock's biology. A value that is not known is NaN, and such a list is empty.
 *
 * @param naturalMortality at each age from the first to the last
 * @param weight at each age
 * @param maturity at each age: what a unit of weight adds to SSB, which has any fecundity in it
 * @param sigma the standard deviation of log recruitment
 * @param adultMortality the one M that data-limited MPs read; where NaN, the mean over the ages, weighted by {@code maturity}
 */
public record LifeHistory(
        int firstAge,
        List<Double> naturalMortality,
        List<Double> weight,
        List<Double> maturity,
        double linf,
        double k,
        double t0,
        double steepness,
        double sigma,
        double adultMortality) {
    public LifeHistory(
            int firstAge,
            List<Double> naturalMortality,
            List<Double> weight,
            List<Double> maturity,
            double linf,
            double k,
            double t0,
            double steepness,
            double sigma) {
        this(firstAge, naturalMortality, weight, maturity, linf, k, t0, steepness, sigma, Double.NaN);
    }

    /** The data that follow from these; NaN for any other. */
    double value(Datum datum) {
        return switch (datum) {
            case LINF -> linf;
            case K -> k;
            case T0 -> t0;
            case STEEPNESS -> steepness;
            case MAXIMUM_AGE -> naturalMortality.isEmpty() ? Double.NaN : firstAge + naturalMortality.size() - 1;
            case NATURAL_MORTALITY ->
                !Double.isNaN(adultMortality)
                        ? adultMortality
                        : adultMean(
                                naturalMortality.size(),
                                naturalMortality::get,
                                age -> maturity.isEmpty() ? 1 : maturity.get(age));
            default -> Double.NaN;
        };
    }

    static double adultMean(int ages, IntToDoubleFunction value, IntToDoubleFunction mature) {
        double total = 0;
        double weights = 0;
        for (int age = 0; age < ages; age++) {
            total += mature.applyAsDouble(age) * value.applyAsDouble(age);
            weights += mature.applyAsDouble(age);
        }
        return total / weights;
    }
}
