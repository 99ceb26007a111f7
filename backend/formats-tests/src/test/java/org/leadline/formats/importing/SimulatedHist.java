package org.leadline.formats.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.numerics.Vectors;

/** A small Hist with a seed, simulated apart from the engine and written as R's dput would. Every array differs by simulation and year. */
final class SimulatedHist {
    static final int SIMULATIONS = 2;
    static final int PAST = 6;
    static final int YEARS = 10;
    static final int FIRST_YEAR = 2015;
    static final double TAC = 40;
    static final double BETA = 0.7;
    private static final int AGES = 4;
    private static final double STEEPNESS = 0.7;
    private static final double SSB_PER_RECRUIT = 2;
    private static final double R0 = 500;

    final double[][] ssb = new double[SIMULATIONS][YEARS];
    final double[][] biomass = new double[SIMULATIONS][YEARS];
    final double[][] landings = new double[SIMULATIONS][YEARS];
    final double[][] indexErrors;
    private final double[][] discards = new double[SIMULATIONS][YEARS];
    private final double[][][] numbers = new double[SIMULATIONS][YEARS][AGES];
    private final Random random;
    private final double[][][] mortality;
    private final double[][][] weight;
    private final double[][][] catchWeight;
    private final double[][][] eggs;
    private final double[][][] killed;
    private final double[][][] landed;
    private final double[][] deviations;
    private final double[][] overage;
    private final double[][] f;

    /** It is projected under {@link #TAC}, of the dead catch. */
    SimulatedHist(long seed) {
        random = new Random(seed);
        mortality = atAge(0.5, 0.4, 0.3, 0.3);
        weight = atAge(0.1, 0.5, 1, 1.5);
        catchWeight = atAge(0.3, 0.8, 1.2, 1.6);
        eggs = atAge(0, 0.1, 0.7, 1.4);
        killed = atAge(0, 0.5, 0.8, 0.8);
        landed = atAge(0, 0.2, 0.5, 0.5);
        deviations = around(1, YEARS + AGES - 1);
        overage = around(1.1, YEARS - PAST);
        indexErrors = around(1, YEARS);
        f = around(0.3, YEARS);
        IntStream.range(0, SIMULATIONS).forEach(this::simulate);
    }

    private void simulate(int s) {
        Arrays.fill(numbers[s][0], 300 + 50 * s);
        for (int y = 0; y < YEARS; y++) {
            double[] n = numbers[s][y];
            ssb[s][y] = Vectors.dot(n, 0, eggs[s][y], 0, AGES);
            if (y > 0) {
                n[0] = deviations[s][y + AGES - 1]
                        * 4
                        * STEEPNESS
                        * R0
                        * ssb[s][y]
                        / (SSB_PER_RECRUIT * R0 * (1 - STEEPNESS) + (5 * STEEPNESS - 1) * ssb[s][y]);
            }
            biomass[s][y] = Vectors.dot(n, 0, weight[s][y], 0, AGES);
            for (int step = 0; y >= PAST && step < 60; step++) {
                f[s][y] *= TAC * overage[s][y - PAST] / taken(s, y, killed);
            }
            landings[s][y] = taken(s, y, landed);
            discards[s][y] = taken(s, y, killed) - landings[s][y];
            for (int age = 0; y + 1 < YEARS && age < AGES; age++) {
                numbers[s][y + 1][Math.min(age + 1, AGES - 1)] +=
                        n[age] * Math.exp(-mortality[s][y][age] - f[s][y] * killed[s][y][age]);
            }
        }
    }

    private double taken(int s, int y, double[][][] share) {
        return IntStream.range(0, AGES)
                .mapToDouble(age -> {
                    double z = mortality[s][y][age] + f[s][y] * killed[s][y][age];
                    return f[s][y]
                            * share[s][y][age]
                            / z
                            * (1 - Math.exp(-z))
                            * numbers[s][y][age]
                            * catchWeight[s][y][age];
                })
                .sum();
    }

    /** Its real index is 2 in the last historical year but one, and missing in the last. */
    String text() {
        return """
            structure(list(OM = list(Name = "Test", maxage = 3, CurrentYr = 2020, maxF = 3),
              AtAge = list(Number = %s, F.Mortality = %s),
              TSdata = list(SBiomass = %s, Biomass = %s, Landings = %s, Discards = %s),
              Data = list(Cat = %s, Ind = %s),
              SampPars = list(
                Stock = list(M_ageArray = %s, Wt_age = %s, Mat_age = %s, Fec_Age = %s, Perr_y = %s,
                  SRrel = c(1L, 1L), R0 = 500, hs = 0.7, SSBpR = 2, procsd = c(0.3, 0.4)),
                Fleet = list(V_real = %s, retA_real = %s, Wt_age_C = %s, Fdisc_array1 = %s, Find = %s, qs = 1),
                Obs = list(Cbias = 1, Csd = 0, Cobs_y = %s, Isd = 0.2, I_beta = 0.7, Ierr_y = %s),
                Imp = list(TACFrac = 1.1, TACSD = 0.1, TAC_y = %s, E_y = %s))),
              class = "Hist")""".formatted(
                        array(at -> numbers[at[0]][at[2]][at[1]], SIMULATIONS, AGES, PAST, 1),
                        array(at -> f[at[0]][at[2]] * killed[at[0]][at[2]][at[1]], SIMULATIONS, AGES, PAST, 1),
                        series(ssb, PAST, 1),
                        series(biomass, PAST, 1),
                        series(landings, PAST, 1),
                        series(discards, PAST, 1),
                        series(landings, PAST),
                        array(at -> at[1] == PAST - 1 ? Double.NaN : 2, SIMULATIONS, PAST),
                        schedule(mortality),
                        schedule(weight),
                        array(at -> at[1] / 3.0, SIMULATIONS, AGES, YEARS),
                        schedule(eggs),
                        series(deviations, YEARS + AGES - 1),
                        schedule(killed),
                        schedule(landed),
                        schedule(catchWeight),
                        array(at -> 0.9 + 0.1 * at[0], SIMULATIONS, AGES, YEARS),
                        series(f, PAST),
                        array(at -> 1, SIMULATIONS, YEARS),
                        series(indexErrors, YEARS),
                        series(overage, YEARS - PAST),
                        series(overage, YEARS - PAST));
    }

    private static String schedule(double[][][] values) {
        return array(at -> values[at[0]][at[2]][at[1]], SIMULATIONS, AGES, YEARS);
    }

    private static String series(double[][] values, int... further) {
        return array(
                at -> values[at[0]][at[1]],
                IntStream.concat(IntStream.of(SIMULATIONS), IntStream.of(further))
                        .toArray());
    }

    private static String array(ToDoubleFunction<int[]> values, int... extents) {
        List<Double> cells = new ArrayList<>();
        for (int cell = 0; cell < IntStream.of(extents).reduce(1, (a, b) -> a * b); cell++) {
            int[] at = new int[extents.length];
            for (int d = 0, rest = cell; d < at.length; rest /= extents[d++]) {
                at[d] = rest % extents[d];
            }
            cells.add(values.applyAsDouble(at));
        }
        return ("structure(c" + cells + ", dim = c" + Arrays.toString(extents) + ")")
                .replace('[', '(')
                .replace(']', ')');
    }

    private double[][][] atAge(double... means) {
        return Stream.generate(() -> Stream.generate(
                                () -> Arrays.stream(means).map(this::near).toArray())
                        .limit(YEARS)
                        .toArray(double[][]::new))
                .limit(SIMULATIONS)
                .toArray(double[][][]::new);
    }

    private double[][] around(double mean, int years) {
        return Stream.generate(() -> Vectors.of(years, y -> near(mean)))
                .limit(SIMULATIONS)
                .toArray(double[][]::new);
    }

    private double near(double mean) {
        return mean * (0.85 + 0.3 * random.nextDouble());
    }
}
