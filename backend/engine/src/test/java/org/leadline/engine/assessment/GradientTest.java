package org.leadline.engine.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Objective;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.LifeHistory;

/** Exact gradients against central differences, whose own error at a step of 1e-6 is near 1e-7 of the largest part. */
class GradientTest {
    private static final int YEARS = 24;
    private static final int AGES = 8;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    /** Made-up data with gaps, a closed year, and an index of each kind. */
    private static DataSet data(SplittableRandom random, int firstAge) {
        DataSet.Series catches = series("Catch", random, 50, 0, IndexBasis.BIOMASS);
        catches.values().put(2007, 0.0);
        List<Double> survey = random.doubles(AGES).boxed().toList();
        List<DataSet.Series> indices = List.of(
                series("A", random, 1, 0.2, IndexBasis.BIOMASS),
                series("B", random, 7, 0.5, new IndexBasis(Index.Portion.VULNERABLE, List.of(), false)),
                series("C", random, 3, 0.3, new IndexBasis(Index.Portion.SSB, List.of(), false)),
                series("D", random, 2, 0.3, new IndexBasis(Index.Portion.BIOMASS, survey, true)));
        TreeMap<Integer, List<Double>> samples = new TreeMap<>();
        for (int year = 2000 + random.nextInt(12); year < 2000 + YEARS; year += 1 + random.nextInt(2)) {
            samples.put(
                    year,
                    IntStream.range(0, AGES)
                            .mapToObj(a -> (double) random.nextInt(a == 2 ? 60 : 12))
                            .toList());
        }
        LifeHistory biology = new LifeHistory(
                firstAge,
                byAge(a -> 0.4 - 0.02 * a),
                byAge(a -> 1 + a),
                byAge(a -> Math.min(1, 0.1 + 0.2 * a)),
                1,
                1,
                0,
                0.7,
                0.4);
        return new DataSet(
                2000, 1999 + YEARS, 1999 + YEARS, catches, new TreeMap<>(), indices, samples, new TreeMap<>(), biology);
    }

    private static List<Double> byAge(IntToDoubleFunction value) {
        return IntStream.range(0, AGES).mapToDouble(value).boxed().toList();
    }

    private static DataSet.Series series(
            String name, SplittableRandom random, double level, double gaps, IndexBasis basis) {
        DataSet.Series series = new DataSet.Series(name, new TreeMap<>(), new TreeMap<>(), basis);
        for (int year = 2000; year < 2000 + YEARS; year++) {
            if (random.nextDouble() >= gaps) {
                series.values().put(year, level * random.nextDouble(0.5, 1.5));
                series.cvs().put(year, random.nextDouble(0.1, 0.4));
            }
        }
        return series;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofSurplusProduction(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Assessment.Prior prior = seed % 3 == 0 ? new Assessment.Prior(0.5, 0.3) : null;
        FittedData series = new FittedData(data(random, 0), seed % 4 < 2 ? new int[] {0} : new int[] {0, 1}, 0.2, 0.01);
        ProductionModel model =
                new ProductionModel(series, new Assessment.Schaefer(List.of(), prior, prior, 0.2), seed % 2 == 0);
        double[] x = {Math.log(random.nextDouble(0.1, 0.5)), Math.log(seed < 18 ? random.nextDouble(55, 90) : 20)};
        assertMatches(model, x);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofCatchAtAge(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Assessment.CatchAtAge settings = new Assessment.CatchAtAge(
                seed % 2 == 0 ? StockRecruit.RICKER : StockRecruit.BEVERTON_HOLT,
                seed % 4 < 2 ? Selectivity.DOME : Selectivity.LOGISTIC,
                List.of(),
                50,
                null,
                null,
                null,
                null,
                0.2);
        AgeInputs inputs = new AgeInputs(settings, data(random, seed % 3), new int[] {0, 1, 2, 3});
        AgeParameters layout = new AgeParameters(inputs, settings);
        double[] x = random.doubles(layout.size, -0.5, 0.5).toArray();
        x[AgeParameters.LOG_R0] = 4;
        Arrays.stream(layout.logF).filter(position -> position >= 0).forEach(position -> x[position] -= 1.5);
        x[layout.logF[3]] = 1.3;
        assertMatches(new CatchAtAgeModel(inputs, layout, settings), x);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofDelayDifference(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FittedData series =
                new FittedData(data(random, 0), seed % 2 == 0 ? new int[] {0} : new int[] {0, 1}, 0.2, 0.01);
        double[] x = random.doubles(series.years, -0.5, 0.5).toArray();
        x[0] = Math.log(seed < 18 ? random.nextDouble(60, 120) : 15);
        assertMatches(new DelayModel(series, new DelayGrowth(1 + seed % 4, 1, 0.8, 0.85), 0.25, 0.7, 0.5), x);
    }

    private static void assertMatches(Objective objective, double[] x) {
        double[] exact = new double[x.length];
        double[] ignored = new double[x.length];
        assertThat(objective.evaluate(x, exact)).isFinite();
        double[] differences = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double[] point = x.clone();
            point[i] = x[i] + 1e-6;
            double above = objective.evaluate(point, ignored);
            point[i] = x[i] - 1e-6;
            differences[i] = (above - objective.evaluate(point, ignored)) / 2e-6;
        }
        assertThat(exact)
                .containsExactly(
                        differences,
                        within(1e-6 * Arrays.stream(exact).map(Math::abs).max().orElseThrow()));
    }
}
