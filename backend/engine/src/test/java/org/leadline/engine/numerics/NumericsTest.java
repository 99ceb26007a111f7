package org.leadline.engine.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class NumericsTest {
    @Test
    void expIsWithinTwoUnitsInTheLastPlace() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            double x = random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-6, 2.85));
            assertThat(Math.abs(Portable.exp(x) - StrictMath.exp(x)))
                    .isLessThanOrEqualTo(2 * Math.ulp(StrictMath.exp(x)));
        }
        assertThat(Portable.exp(0)).isEqualTo(1);
        assertThat(Portable.exp(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Portable.exp(Double.NaN)).isNaN();
    }

    @Test
    void logIsWithinThreeUnitsInTheLastPlace() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            double x = Math.exp(random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-9, 2.85)));
            assertThat(Math.abs(Portable.log(x) - StrictMath.log(x)))
                    .isLessThanOrEqualTo(3 * Math.ulp(StrictMath.log(x)));
        }
        assertThat(Portable.log(1)).isZero();
        assertThat(Portable.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Portable.log(-1)).isNaN();
    }

    @Test
    void aDrawDependsOnItsKeyAlone() {
        KeyedRandom busy = new KeyedRandom(7, "om");
        busy.startSimulation(1);
        busy.at(1, 1990).nextNormal();
        busy.startSimulation(3);
        assertThat(busy.at(5, 2030).nextNormal()).isEqualTo(draw(7, "om", 3, 5, 2030));
        assertThat(List.of(
                        draw(7, "om", 3, 5, 2030),
                        draw(8, "om", 3, 5, 2030),
                        draw(7, "mo", 3, 5, 2030),
                        draw(7, "om", 4, 5, 2030),
                        draw(7, "om", 3, 6, 2030),
                        draw(7, "om", 3, 5, 2031),
                        draw(7, "om", 5, 3, 2030)))
                .doesNotHaveDuplicates();
    }

    /** With 20,000 draws, 0.03 is over four standard errors of a mean, a deviation or a correlation. */
    @Test
    void neighbouringKeysGiveIndependentStandardNormals() {
        double[] base = IntStream.range(0, 20_000)
                .mapToDouble(sim -> draw(1, "om", sim, 0, 2000))
                .toArray();
        double[] nextYear = IntStream.range(0, 20_000)
                .mapToDouble(sim -> draw(1, "om", sim, 0, 2001))
                .toArray();
        double[] nextSimulation = IntStream.range(0, 20_000)
                .mapToDouble(sim -> draw(1, "om", sim + 1, 0, 2000))
                .toArray();
        assertThat(new DescriptiveStatistics(base).getMean()).isCloseTo(0, within(0.03));
        assertThat(new DescriptiveStatistics(base).getStandardDeviation()).isCloseTo(1, within(0.03));
        assertThat(new PearsonsCorrelation().correlation(base, nextYear)).isCloseTo(0, within(0.03));
        assertThat(new PearsonsCorrelation().correlation(base, nextSimulation)).isCloseTo(0, within(0.03));
    }

    @Test
    void findsThePeakFromAnyStartAndStopsAtTheBound() {
        for (double start : new double[] {0, 0.01, 0.3, 4.9}) {
            assertThat(Peak.follow(x -> x * Math.exp(-4 * x), start, 5)).isCloseTo(0.25, within(1e-7));
            assertThat(Peak.follow(x -> Math.max(0, x * (0.02 - x)), start, 5)).isCloseTo(0.01, within(1e-8));
            assertThat(Peak.follow(x -> x / (1 + x), start, 5)).isEqualTo(5);
            assertThat(Peak.follow(x -> 0, start, 5)).isZero();
        }
    }

    @Test
    void solvesASystemThatNeedsPivoting() {
        double[] rightSide = {7, 4, 3};
        LinearSystem.solve(new double[] {0, 2, 1, 1, 0, 1, 1, 1, 0}, rightSide, 3);
        assertThat(rightSide).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    }

    private static double draw(long seed, String model, int simulation, long purpose, int year) {
        KeyedRandom random = new KeyedRandom(seed, model);
        random.startSimulation(simulation);
        return random.at(purpose, year).nextNormal();
    }

    @Test
    void aRootIsFoundOfASteepAFlatAndAJumpingFunction() {
        assertThat(Root.between(x -> Math.exp(-40 * x) - 0.001, 0, 0.999, 5, -0.001, 1e-13))
                .isCloseTo(Math.log(1000) / 40, within(1e-10));
        assertThat(Root.between(x -> Math.pow(x - 1, 3), 0, -1, 3, 8, 1e-15)).isCloseTo(1, within(1e-5));
        assertThat(Root.between(x -> x < 0.3 ? 1 : -700, 0, 1, 1, -700, 1e-9)).isCloseTo(0.3, within(1e-12));
    }
}
