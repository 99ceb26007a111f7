package org.leadline.engine.numerics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes arrays, and sums over them. */
public final class Vectors {
    private Vectors() {}

    /** The values at the positions from 0 to before the length. */
    public static double[] of(int length, IntToDoubleFunction value) {
        return over(0, length - 1, value);
    }

    /** The values from one year or age to another, both included. */
    public static double[] over(int first, int last, IntToDoubleFunction value) {
        double[] values = new double[Math.max(0, last - first + 1)];
        Arrays.setAll(values, i -> value.applyAsDouble(first + i));
        return values;
    }

    /** The same, without the values that are missing. */
    public static DoubleStream known(int first, int last, IntToDoubleFunction value) {
        return IntStream.rangeClosed(first, last).mapToDouble(value).filter(Double::isFinite);
    }

    public static double[] times(double[] values, double factor) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> values[i] * factor);
        return products;
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    public static double squaresAround(double centre, double[] values) {
        return Arrays.stream(values)
                .map(value -> (value - centre) * (value - centre))
                .sum();
    }

    /** The position of the first of the largest counts before an end; 0 where there are none. */
    public static int mode(double[] counts, int end) {
        return IntStream.range(1, end).reduce(0, (a, b) -> counts[b] > counts[a] ? b : a);
    }

    /** The sum of a[i] b[i] c[i] over the length of a. */
    public static double sumOfProducts(double[] a, double[] b, double[] c) {
        double total = 0;
        for (int i = 0; i < a.length; i++) {
            total += a[i] * b[i] * c[i];
        }
        return total;
    }

    /** The inner product over the length of a. */
    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** The inner product of two stretches, in four running sums, since a single one would wait for each addition. */
    public static double dot(double[] a, int aStart, double[] b, int bStart, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += a[aStart + i] * b[bStart + i];
            second += a[aStart + i + 1] * b[bStart + i + 1];
            third += a[aStart + i + 2] * b[bStart + i + 2];
            fourth += a[aStart + i + 3] * b[bStart + i + 3];
        }
        for (; i < length; i++) {
            first += a[aStart + i] * b[bStart + i];
        }
        return first + second + (third + fourth);
    }
}
