package org.leadline.formats.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Knowledge;

/** Gathers numbers by year and by age or length, and lays them out in even classes. */
final class Samples {

    private static final int OLDEST = 200;
    private static final int MOST_CLASSES = 500;
    /** Lengths are told apart to three decimals. */
    private static final double STEPS = 1000;

    private final NavigableSet<Double> sizes = new TreeSet<>();
    private final NavigableMap<Integer, Map<Double, Double>> counts = new TreeMap<>();

    /** Makes a class known that may stay empty. Returns whether it is new. */
    boolean declare(double size) {
        return sizes.add(size + 0.0);
    }

    /** Returns whether the class is new to that year. */
    boolean add(int year, double size, double count) {
        declare(size);
        Map<Double, Double> sample = counts.computeIfAbsent(year, key -> new TreeMap<>());
        boolean first = !sample.containsKey(size);
        sample.merge(size, count, Double::sum);
        return first;
    }

    /** From age 0, with none at the ages that were not given. */
    void addAgesTo(FileContent part, String place) {
        for (double age : sizes) {
            if (age > OLDEST || age != Math.rint(age)) {
                throw new InvalidInputException(
                        place, "an age must be a whole number up to " + OLDEST + ", but one is " + Words.number(age));
            }
        }
        if (!counts.isEmpty()) {
            part.ageSamples = laidOut(0, (long) STEPS, sizes.last().intValue() + 1);
        }
    }

    /** In the widest even classes that keep all lengths apart. Lengths that are too finely measured for that are grouped. */
    void addLengthsTo(FileContent part, boolean lowerBounds, ReadingLog findings) {
        if (counts.isEmpty()) {
            return;
        }
        long shortest = steps(sizes.first());
        long first = shortest;
        long span = steps(sizes.last()) - first;
        long width = span == 0
                ? (long) STEPS
                : sizes.stream()
                        .map(size -> BigInteger.valueOf(steps(size) - shortest))
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue();
        boolean grouped = span / width >= MOST_CLASSES;
        if (grouped) {
            width = 1;
            while (span / width >= MOST_CLASSES - 1) {
                width *= 10;
            }
            first -= first % width;
        }
        int classes = (int) ((steps(sizes.last()) - first) / width) + 1;
        double start = lowerBounds || grouped ? first : first - width / 2.0;
        List<Double> edges = new ArrayList<>();
        for (int i = 0; i <= classes; i++) {
            edges.add(Math.max(0, (start + (double) i * width) / STEPS));
        }
        part.lengthSamples = laidOut(first, width, classes);
        part.knowledge = new Knowledge(part.knowledge.values(), part.knowledge.series(), List.copyOf(edges));
        String classesOf = "classes of " + Words.number(width / STEPS);
        findings.note(
                grouped
                        ? "The lengths were grouped into " + classesOf + "."
                        : lowerBounds
                                ? "The lengths were taken for the lower bounds of " + classesOf + "."
                                : "The lengths were taken for the middles of " + classesOf
                                        + (findings.layout == DataReading.Layout.SAMPLES
                                                ? "; the role length-from makes them lower bounds."
                                                : "."));
    }

    private NavigableMap<Integer, List<Double>> laidOut(long first, long width, int classes) {
        NavigableMap<Integer, List<Double>> samples = new TreeMap<>();
        counts.forEach((year, sample) -> {
            double[] numbers = new double[classes];
            sample.forEach((size, count) -> numbers[(int) ((steps(size) - first) / width)] += count);
            samples.put(year, Arrays.stream(numbers).boxed().toList());
        });
        return samples;
    }

    private static long steps(double size) {
        return Math.round(size * STEPS);
    }
}
