package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;

/** Values by year and age, each counted from 0. */
final class AtAge {
    private final double[][] byYear;

    @FunctionalInterface
    interface Cell {
        double at(int y, int a);
    }

    AtAge(int years, int ages, Cell cell) {
        byYear = new double[years][];
        Arrays.setAll(byYear, y -> Vectors.of(ages, a -> cell.at(y, a)));
    }

    double at(int y, int a) {
        return byYear[y][a];
    }

    /** Do not change them. */
    double[] in(int y) {
        return byYear[y];
    }

    double sum(int y) {
        return Arrays.stream(byYear[y]).sum();
    }

    double largest(int y) {
        return Arrays.stream(byYear[y]).max().orElse(0);
    }

    boolean any(DoublePredicate test) {
        return Arrays.stream(byYear).flatMapToDouble(Arrays::stream).anyMatch(test);
    }

    /** To the six digits that an OM keeps. */
    boolean isSame(AtAge other) {
        return IntStream.range(0, byYear.length).allMatch(y -> Schedules.same(byYear[y], other.byYear[y]));
    }

    /** Each NaN replaced by the age's value of the year before, or else by its first value, or else by the given one. */
    AtAge filled(double otherwise) {
        AtAge filled = new AtAge(byYear.length, byYear[0].length, this::at);
        for (int a = 0; a < byYear[0].length; a++) {
            int age = a;
            double known = Arrays.stream(byYear)
                    .mapToDouble(year -> year[age])
                    .filter(value -> !Double.isNaN(value))
                    .findFirst()
                    .orElse(otherwise);
            for (double[] year : filled.byYear) {
                known = Double.isNaN(year[a]) ? known : year[a];
                year[a] = known;
            }
        }
        return filled;
    }
}
