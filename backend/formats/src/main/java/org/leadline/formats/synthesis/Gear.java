package org.leadline.formats.synthesis;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a unit of a fleet's F takes from one fish of each age, in numbers and in weight. */
final class Gear {
    final double[] caught;
    final double[] landed;
    final double[] dead;
    final double[] caughtWeight;
    final double[] landedWeight;
    final double[] deadWeight;

    Gear(int ages) {
        caught = new double[ages];
        landed = new double[ages];
        dead = new double[ages];
        caughtWeight = new double[ages];
        landedWeight = new double[ages];
        deadWeight = new double[ages];
    }

    /** Adds what another gear takes of a cohort, which counts by one share in numbers and by another in weight. */
    void add(Gear other, AssessmentDimensions.Cohort cohort, double inNumbers, double inWeight) {
        int age = cohort.age();
        int from = cohort.reportAge();
        caught[age] += inNumbers * other.caught[from];
        landed[age] += inNumbers * other.landed[from];
        dead[age] += inNumbers * other.dead[from];
        caughtWeight[age] += inWeight * other.caughtWeight[from];
        landedWeight[age] += inWeight * other.landedWeight[from];
        deadWeight[age] += inWeight * other.deadWeight[from];
    }

    double largestSelectivity() {
        return Arrays.stream(caught).max().orElse(0);
    }

    double[] retention() {
        return IntStream.range(0, caught.length)
                .mapToDouble(age -> caught[age] > 0 ? Math.min(1, landed[age] / caught[age]) : 1)
                .toArray();
    }

    double[] discardMortality() {
        return IntStream.range(0, caught.length)
                .mapToDouble(age -> isSome(caught[age] - landed[age], age)
                        ? Math.max(0, Math.min(1, (dead[age] - landed[age]) / (caught[age] - landed[age])))
                        : 1)
                .toArray();
    }

    /** The mean weight of a landed fish; where none is landed, that of one caught, or else 0. */
    double[] meanLanded() {
        return IntStream.range(0, caught.length)
                .mapToDouble(age -> landed[age] > 0
                        ? landedWeight[age] / landed[age]
                        : caught[age] > 0 ? caughtWeight[age] / caught[age] : 0)
                .toArray();
    }

    /** The mean weight of a released fish that dies; where none does, that of a landed one. */
    double[] meanDiscarded() {
        double[] ofLanded = meanLanded();
        return IntStream.range(0, caught.length)
                .mapToDouble(age -> isSome(dead[age] - landed[age], age)
                        ? Math.max(0, (deadWeight[age] - landedWeight[age]) / (dead[age] - landed[age]))
                        : ofLanded[age])
                .toArray();
    }

    /** Whether a difference is more than the rounding of the report's six digits. */
    private boolean isSome(double difference, int age) {
        return difference > 1e-4 * caught[age];
    }
}
