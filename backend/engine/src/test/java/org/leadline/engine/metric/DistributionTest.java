package org.leadline.engine.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void itGivesTheFiguresOfAPoolForAnySample() {
        var random = new SplittableRandom(5);
        for (int trial = 0; trial < 400; trial++) {
            int[] ends = random.ints(1 + random.nextInt(4), 0, trial % 2 == 0 ? 6 : 200)
                    .toArray();
            Arrays.parallelPrefix(ends, Integer::sum);
            double[] weights = random.ints(ends.length, 1, 4).asDoubleStream().toArray();
            float[] values = new float[ends[ends.length - 1]];
            for (int i = 0; i < values.length; i++) {
                values[i] = switch (random.nextInt(trial % 3 == 0 ? 3 : 12)) {
                    case 0 -> Float.NaN;
                    case 1, 2 -> random.nextInt(-1, 2);
                    default -> (float) Math.exp(3 * random.nextGaussian());
                };
            }
            var pool = new Pool();
            for (int s = 0; s < ends.length; s++) {
                pool.add(
                        IntStream.range(s == 0 ? 0 : ends[s - 1], ends[s])
                                .mapToDouble(i -> values[i])
                                .toArray(),
                        weights[s]);
            }
            var distribution = new Distribution(values, ends, weights);

            double[] probabilities = {0, 0.025, 0.05, 0.25, 0.5, 0.75, 0.9, 1};
            assertThat(Arrays.stream(probabilities).map(distribution::quantile).toArray())
                    .as("trial %d", trial)
                    .containsExactly(pool.quantiles(probabilities));
            assertSame(distribution.mean(), pool.estimate(Metric.OverSimulations.MEAN));
            assertSame(distribution.median(), pool.estimate(Metric.OverSimulations.MEDIAN));
        }
    }

    @Test
    void quantilesPoolTheSimulationsInsteadOfAveragingTheOms() {
        var distribution = new Distribution(new float[] {1, 2, 3, 100, 200}, new int[] {3, 5}, new double[] {3, 1});

        // Each of the first three has a quarter of the weight. The weighted mean of the two medians would be 39.
        assertThat(distribution.quantile(0.5)).isEqualTo(2.5);
        assertThat(distribution.quantile(0.8)).isEqualTo(100);
    }

    /** To rounding: the two add up in different orders. */
    private static void assertSame(Estimate actual, Estimate expected) {
        assertThat(actual.value()).isCloseTo(expected.value(), within(1e-7));
        assertThat(actual.standardError()).isCloseTo(expected.standardError(), within(1e-7));
    }
}
