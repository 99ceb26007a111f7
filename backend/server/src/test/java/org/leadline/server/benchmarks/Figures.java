package org.leadline.server.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Repeats measurements and prints them. */
final class Figures {
    private Figures() {}

    static List<Double> repeat(int times, Supplier<? extends Number> measurement) {
        return Stream.generate(() -> measurement.get().doubleValue())
                .limit(times)
                .toList();
    }

    static double quantile(List<? extends Number> values, double share) {
        return values.stream()
                .mapToDouble(Number::doubleValue)
                .sorted()
                .toArray()[(int) Math.ceil(share * values.size()) - 1];
    }

    /** Prints the median and the range, and returns the median. */
    static double print(String what, List<? extends Number> values) {
        double median = quantile(values, 0.5);
        System.out.printf(
                Locale.ROOT,
                "%-62s %9.3f   (%.3f to %.3f, n = %d)%n",
                what,
                median,
                quantile(values, 1e-9),
                quantile(values, 1),
                values.size());
        return median;
    }

    static void print(String what, double value) {
        System.out.printf(Locale.ROOT, "%-62s %9.3f%n", what, value);
    }
}
