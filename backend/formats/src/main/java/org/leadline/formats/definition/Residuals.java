package org.leadline.formats.definition;

import java.util.Arrays;
import java.util.NavigableMap;

/** Log deviations by year, which may have gaps. */
public record Residuals(NavigableMap<Integer, Double> byYear) {
    private static final int FEWEST_PAIRS = 5;
    private static final double STRONGEST = 0.9;
    private static final double ROUNDING = 1e-4;

    public double mean() {
        return byYear.values().stream().mapToDouble(value -> value).average().orElse(0);
    }

    /** The sample standard deviation; 0 for fewer than two values. */
    public double sd() {
        return byYear.size() < 2 ? 0 : Math.sqrt(squares() / (byYear.size() - 1));
    }

    /** At lag 1, from 0 to 0.9; 0 where fewer than five pairs of years follow each other. */
    public double autocorrelation() {
        double mean = mean();
        double[] products = byYear.keySet().stream()
                .filter(year -> byYear.containsKey(year + 1))
                .mapToDouble(
                        year -> (byYear.getOrDefault(year, mean) - mean) * (byYear.getOrDefault(year + 1, mean) - mean))
                .toArray();
        if (products.length < FEWEST_PAIRS || sd() < ROUNDING) {
            return 0;
        }
        double covariance = Arrays.stream(products).sum() / (products.length + 1);
        return Math.max(0, Math.min(STRONGEST, covariance / (squares() / byYear.size())));
    }

    private double squares() {
        double mean = mean();
        return byYear.values().stream()
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
    }
}
