package org.leadline.engine.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Which simulations met the same random numbers: those of the same number in a robustness OM and its baseline. Together
 * they are one observation of the Monte Carlo error.
 */
final class Futures {
    /** By OM, the OM whose random numbers it draws. */
    private final int[] sources;
    /** By OM and position, the simulation's place among all that there are of its source's futures. */
    private final int[][] places;

    /** The numbers are those of each OM's simulations, in rising order. */
    Futures(int[] sources, int[][] numbers) {
        this.sources = sources;
        Map<Integer, int[]> met = new HashMap<>();
        for (int om = 0; om < sources.length; om++) {
            met.merge(sources[om], numbers[om], Futures::union);
        }
        places = new int[sources.length][];
        Arrays.setAll(places, om -> {
            int[] all = Objects.requireNonNull(met.get(sources[om]));
            return Arrays.stream(numbers[om])
                    .map(number -> Arrays.binarySearch(all, number))
                    .toArray();
        });
    }

    private static int[] union(int[] some, int[] others) {
        return IntStream.concat(Arrays.stream(some), Arrays.stream(others))
                .distinct()
                .sorted()
                .toArray();
    }

    int source(int om) {
        return sources[om];
    }

    int place(int om, int position) {
        return places[om][position];
    }

    boolean areSharedAmong(List<Integer> models) {
        return models.stream().map(this::source).distinct().count() < models.size();
    }

    /** Adds up values by OM and position into sums by source and place. */
    double[][] sum(double[][] values) {
        double[][] sums = new double[values.length][0];
        for (int om = 0; om < values.length; om++) {
            int source = sources[om];
            for (int i = values[om].length - 1; i >= 0; i--) {
                if (places[om][i] >= sums[source].length) {
                    sums[source] = Arrays.copyOf(sums[source], places[om][i] + 1);
                }
                sums[source][places[om][i]] += values[om][i];
            }
        }
        return sums;
    }
}
