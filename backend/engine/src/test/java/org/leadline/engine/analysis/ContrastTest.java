package org.leadline.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leadline.engine.analysis.Contrast.Verdict;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.metric.Metric.OverSimulations;
import org.leadline.engine.result.Quantity;

/** Scores with a known difference: what the futures share is ten times as large as what they do not. */
class ContrastTest {
    private static final Weights WEIGHTS = new Weights(List.of(3.0, 1.0));
    private static final int TRIALS = 400;

    private final SplittableRandom random = new SplittableRandom(11);

    @ParameterizedTest
    @EnumSource(names = {"MEAN", "MEDIAN"})
    void theErrorIsTheSpreadOfRepeatedRuns(OverSimulations reduction) {
        List<Contrast> runs = Stream.generate(() -> contrast(reduction, 0, 300, 100))
                .limit(TRIALS)
                .toList();

        double spread = Math.sqrt(runs.stream()
                .mapToDouble(run -> Math.pow(run.difference().value(), 2))
                .average()
                .orElseThrow());
        double stated = runs.stream()
                .mapToDouble(run -> run.difference().standardError())
                .average()
                .orElseThrow();
        // The spread of 400 trials is itself known to 3.5%.
        assertThat(stated).isCloseTo(spread, withinPercentage(15));
        assertThat(runs.stream().filter(run -> run.verdict() != Verdict.UNCLEAR).count())
                .as("false alarms")
                .isBetween(4L, 36L);
    }

    @Test
    void theSimulationsThatItAsksForTellTheTwoApartFourTimesInFive() {
        Contrast first = Stream.generate(() -> contrast(OverSimulations.MEAN, 0.01, 50, 50))
                .filter(run -> Math.abs(run.difference().value() - 0.01) < 0.0005)
                .findFirst()
                .orElseThrow();
        int needed = (int) first.needed();

        assertThat(first.verdict()).isEqualTo(Verdict.UNCLEAR);
        assertThat(Stream.generate(() -> contrast(OverSimulations.MEAN, 0.01, needed, needed))
                        .limit(TRIALS)
                        .filter(run -> run.verdict() == Verdict.FIRST_BETTER)
                        .count())
                .isBetween(270L, 370L);
    }

    @Test
    void aFewDifferingSimulationsAreNoProof() {
        double[] five = new double[1000];
        Arrays.fill(five, 0, 5, 1);

        Contrast contrast =
                Contrast.of(scores(OverSimulations.MEAN, five), scores(OverSimulations.MEAN, new double[1000]));

        assertThat(contrast.difference().value()).isGreaterThan(contrast.margin());
        assertThat(contrast.verdict()).isEqualTo(Verdict.UNCLEAR);
        assertThat(contrast.needed()).isGreaterThan(1000);
    }

    @Test
    void whatCannotBeTestedIsNamed() {
        double[] some = {1, 2, 3};
        double[] none = {Double.NaN, Double.NaN, Double.NaN};

        assertThat(verdict(OverSimulations.MEAN, some, some)).isEqualTo(Verdict.IDENTICAL);
        assertThat(verdict(OverSimulations.MEAN, some, none)).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(OverSimulations.MEAN, new double[] {1}, new double[] {2}))
                .isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(OverSimulations.MAX, some, new double[] {1, 2, 9})).isEqualTo(Verdict.EXTREME);
    }

    private static Verdict verdict(OverSimulations reduction, double[] first, double[] second) {
        return Contrast.of(scores(reduction, first), scores(reduction, second)).verdict();
    }

    private Contrast contrast(OverSimulations reduction, double lead, int... simulations) {
        double[][] first = new double[2][];
        double[][] second = new double[2][];
        for (int om = 0; om < 2; om++) {
            double level = om;
            double[] shared = DoubleStream.generate(() -> level + random.nextGaussian())
                    .limit(simulations[om])
                    .toArray();
            first[om] = Arrays.stream(shared)
                    .map(value -> value + lead + 0.1 * random.nextGaussian())
                    .toArray();
            second[om] = Arrays.stream(shared)
                    .map(value -> value + 0.1 * random.nextGaussian())
                    .toArray();
        }
        return Contrast.of(scores(reduction, first), scores(reduction, second));
    }

    private static Scores scores(OverSimulations reduction, double[]... byModel) {
        var metric = new Metric(
                "m", null, Quantity.SSB, null, 1, null, Metric.OverYears.MEAN, reduction, Metric.Direction.HIGHER);
        var apart = new Futures(
                IntStream.range(0, byModel.length).toArray(),
                Arrays.stream(byModel)
                        .map(own -> IntStream.range(0, own.length).toArray())
                        .toArray(int[][]::new));
        return new Scores(metric, byModel, WEIGHTS, apart);
    }
}
