package org.leadline.engine.assessment;

import java.util.Arrays;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Objective;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The catch-at-age model's negative log-likelihood: lognormal catches and indices, multinomial ages, and normal
 * recruitment deviations. A forward pass runs the stock; a backward pass gives the exact gradient (the adjoint method).
 *
 * <p>Numbers are per unit of R0, which therefore only scales the catch. Selectivity is scaled to a maximum of 1 after the
 * fit, not in it, since F absorbs any scale.
 */
final class CatchAtAgeModel implements Objective {
    private static final double LOG_LARGEST_F = StrictMath.log(3);
    private static final double EXCESS_PENALTY = 50;

    /** By year, to one past the data, and age. */
    final double[][] numbers;
    /** By year and age. */
    final double[][] caught;

    final double[] ssb;
    final double[] f;
    final double[] catchWeight;
    final double[] selectivity;
    /** By index and year. */
    final double[][] abundance;

    private final AgeInputs inputs;
    private final AgeParameters layout;
    private final Assessment.CatchAtAge settings;
    private final int years;
    private final int ages;
    private final double[][] survival;
    /** By year and age: the share that is caught. */
    private final double[][] taken;
    /** By year and age: the derivative of that share by the age's fishing mortality. */
    private final double[][] takenSlope;
    /** The parameters of the last run; NaN before the first. */
    private final double[] last;

    private final double[] catchNumbers;
    private final double[] deviation;
    private final double[][] selectivitySlopes;
    private final double[][] byAbundance;
    private final double[] byCatchWeight;
    private final double[] bySsb;
    private final double[] bySelectivity;
    private final double[] byNumbers;
    private final double[] byNextNumbers;

    CatchAtAgeModel(AgeInputs inputs, AgeParameters layout, Assessment.CatchAtAge settings) {
        this.inputs = inputs;
        this.layout = layout;
        this.settings = settings;
        years = inputs.series.years;
        ages = inputs.ages;
        numbers = new double[years + 1][ages];
        caught = new double[years][ages];
        survival = new double[years][ages];
        taken = new double[years][ages];
        takenSlope = new double[years][ages];
        last = new double[layout.size];
        Arrays.fill(last, Double.NaN);
        ssb = new double[years + 1];
        f = new double[years];
        catchWeight = new double[years];
        catchNumbers = new double[years];
        deviation = new double[years + 1];
        selectivity = new double[ages];
        selectivitySlopes = new double[ages][Selectivity.MOST_PARAMETERS];
        abundance = new double[inputs.indexWeight.length][years];
        byAbundance = new double[inputs.indexWeight.length][years];
        byCatchWeight = new double[years];
        bySsb = new double[years];
        bySelectivity = new double[ages];
        byNumbers = new double[ages];
        byNextNumbers = new double[ages + 1];
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        return misfitWithoutAges(x, gradient, 0) + ageMisfit();
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        misfitWithoutAges(x, gradient, 0);
    }

    /** The gradient of the logarithm of the SSB one year past the data, that year's recruits aside. */
    double[] logSizeGradient(double[] x) {
        double[] plain = new double[x.length];
        double[] tilted = new double[x.length];
        misfitWithoutAges(x, plain, 0);
        misfitWithoutAges(x, tilted, 1);
        Arrays.setAll(tilted, i -> tilted[i] - plain[i] + (i == AgeParameters.LOG_R0 ? 1 : 0));
        return tilted;
    }

    /** At the last run: the variance of the indices or of the age samples over what they claim, whichever is larger, and at least 1. */
    double dispersion() {
        FittedData series = inputs.series;
        double[] residuals = series.standardised(true, (i, y) -> series.logIndex[i][y] - Portable.log(abundance[i][y]));
        int seen = 0;
        for (double[] sample : inputs.samples) {
            for (double count : sample) {
                seen += count > 0 ? 1 : 0;
            }
        }
        return Math.max(1, Math.max(LeastSquares.sumOfSquares(residuals) / residuals.length, 2 * ageMisfit() / seen));
    }

    /**
     * Runs the stock from the given parameters, replacing each log F that is NaN by one that about takes the catch. A
     * Hessian changes one parameter at a time, so only what depends on a changed one is computed again.
     */
    void run(double[] x) {
        boolean sameSelectivity = Arrays.equals(
                x, AgeParameters.SELECTIVITY, layout.firstLogF(), last, AgeParameters.SELECTIVITY, layout.firstLogF());
        int from = sameSelectivity ? firstChangedYear(x) : 0;
        if (!sameSelectivity) {
            settings.selectivity().fill(x, AgeParameters.SELECTIVITY, inputs.firstAge, selectivity, selectivitySlopes);
        }
        if (from == 0) {
            for (int a = 0; a < ages; a++) {
                numbers[0][a] = inputs.unfished[a] * multiplier(x, -a);
            }
            ssb[0] = spawners(numbers[0]);
        }
        for (int y = from; y < years; y++) {
            runYear(x, y, sameSelectivity);
        }
        System.arraycopy(x, 0, last, 0, x.length);
    }

    private int firstChangedYear(double[] x) {
        for (int a = 0; a < ages; a++) {
            if (changed(x, layout.deviation(-a))) {
                return 0;
            }
        }
        int y = 0;
        while (y < years && !changed(x, layout.logF[y]) && !changed(x, layout.deviation(y + 1))) {
            y++;
        }
        return y;
    }

    private boolean changed(double[] x, int position) {
        return position >= 0 && x[position] != last[position];
    }

    private void runYear(double[] x, int y, boolean sameSelectivity) {
        int position = layout.logF[y];
        if (!sameSelectivity || changed(x, position)) {
            if (position >= 0 && Double.isNaN(x[position])) {
                x[position] = guessLogF(y, x);
            }
            f[y] = position < 0 ? 0 : Portable.exp(x[position]);
            findMortality(y);
        }
        fish(y);
        double[] next = numbers[y + 1];
        ssb[y + 1] = spawners(next);
        deviation[y + 1] = multiplier(x, y + 1);
        next[0] = deviation[y + 1] * settings.stockRecruit().recruits(parentDepletion(y + 1), inputs.steepness);
        ssb[y + 1] += next[0] * inputs.spawningWeight[0];
    }

    private void findMortality(int y) {
        for (int a = 0; a < ages; a++) {
            double fishing = f[y] * selectivity[a];
            double z = inputs.naturalMortality[a] + fishing;
            double inverse = 1 / z;
            double survives = Portable.exp(-z);
            double alive = (1 - survives) * inverse;
            survival[y][a] = survives;
            taken[y][a] = fishing * alive;
            takenSlope[y][a] = alive + fishing * (survives - alive) * inverse;
        }
    }

    private void fish(int y) {
        double[] now = numbers[y];
        double[] next = numbers[y + 1];
        double[] landed = caught[y];
        double[] share = taken[y];
        double[] survives = survival[y];
        double[] each = inputs.weight;
        double weight = 0;
        double count = 0;
        double arriving = 0;
        for (int a = 0; a < now.length; a++) {
            landed[a] = now[a] * share[a];
            weight += landed[a] * each[a];
            count += landed[a];
            next[a] = arriving;
            arriving = now[a] * survives[a];
        }
        next[ages - 1] += arriving;
        catchWeight[y] = weight;
        catchNumbers[y] = count;
        for (int i = 0; i < abundance.length; i++) {
            abundance[i][y] = inputs.followsFishery[i]
                    ? Vectors.sumOfProducts(now, inputs.indexWeight[i], selectivity)
                    : Vectors.dot(now, 0, inputs.indexWeight[i], 0, ages);
        }
    }

    /** Everything but the value of the age samples' likelihood, whose logarithms the gradient does not need. The gradient has that of {@code tilt} times the log of the last SSB added. */
    private double misfitWithoutAges(double[] x, double[] gradient, double tilt) {
        run(x);
        Arrays.fill(gradient, 0);
        double value = settings.selectivity().prior(x, AgeParameters.SELECTIVITY, gradient);
        for (int i = layout.firstDeviation(); i < layout.size; i++) {
            value += x[i] * x[i] / (2 * inputs.sigma * inputs.sigma);
            gradient[i] = x[i] / (inputs.sigma * inputs.sigma);
        }
        for (int y = 0; y < years; y++) {
            int position = layout.logF[y];
            if (position >= 0) {
                double residual = x[AgeParameters.LOG_R0] + Portable.log(catchWeight[y]) - inputs.logCatch[y];
                double excess = Math.max(0, x[position] - LOG_LARGEST_F);
                value += inputs.catchPrecision[y] * residual * residual / 2 + EXCESS_PENALTY * excess * excess;
                gradient[AgeParameters.LOG_R0] += inputs.catchPrecision[y] * residual;
                gradient[position] = 2 * EXCESS_PENALTY * excess;
                byCatchWeight[y] = inputs.catchPrecision[y] * residual / catchWeight[y];
            }
        }
        for (int i = 0; i < abundance.length; i++) {
            value += inputs.series.indexMisfit(i, abundance[i], byAbundance[i]);
        }
        backward(gradient, tilt / ssb[years]);
        return value;
    }

    /** The multinomial deviance, halved: 0 for a perfect fit. */
    private double ageMisfit() {
        double value = 0;
        for (int y = 0; y < years; y++) {
            for (int a = 0; inputs.sampleSize[y] > 0 && a < ages; a++) {
                double seen = inputs.samples[y][a];
                value += seen > 0
                        ? seen * Portable.log(seen * catchNumbers[y] / (inputs.sampleSize[y] * caught[y][a]))
                        : 0;
            }
        }
        return value;
    }

    private void backward(double[] gradient, double byLastSsb) {
        for (int a = 0; a <= ages; a++) {
            byNextNumbers[a] = byLastSsb * inputs.spawningWeight[Math.min(a, ages - 1)];
        }
        Arrays.fill(bySsb, 0);
        Arrays.fill(bySelectivity, 0);
        for (int y = years - 1; y >= 0; y--) {
            backThroughFishing(y, gradient);
            backThroughIndices(y);
            backThroughRecruitment(y, gradient);
        }
        for (int p = 0; p < settings.selectivity().parameters; p++) {
            for (int a = 0; a < ages; a++) {
                gradient[AgeParameters.SELECTIVITY + p] += bySelectivity[a] * selectivitySlopes[a][p];
            }
        }
    }

    private void backThroughRecruitment(int y, double[] gradient) {
        // Age 0 does not spawn, so its recruits can pass their effect to this year's SSB before that is passed on.
        double byRecruits = byNumbers[0] + bySsb[y] * inputs.spawningWeight[0];
        if (y > 0 && y >= inputs.firstAge) {
            bySsb[y - inputs.firstAge] += byRecruits
                    * deviation[y]
                    * settings.stockRecruit().slope(parentDepletion(y), inputs.steepness)
                    / inputs.unfishedSsb;
        }
        double bySpawners = bySsb[y];
        for (int a = 0; a < ages; a++) {
            byNextNumbers[a] = byNumbers[a] + bySpawners * inputs.spawningWeight[a];
        }
        byNextNumbers[ages] = byNextNumbers[ages - 1];
        for (int a = 0; a < (y == 0 ? ages : 1); a++) {
            if (layout.deviation(y - a) >= 0) {
                gradient[layout.deviation(y - a)] += byNextNumbers[a] * numbers[y][a];
            }
        }
    }

    private void backThroughFishing(int y, double[] gradient) {
        double byCount = inputs.sampleSize[y] > 0 ? inputs.sampleSize[y] / catchNumbers[y] : 0;
        double byWeight = byCatchWeight[y];
        double fullF = f[y];
        double[] seen = inputs.samples[y];
        double[] now = numbers[y];
        double[] landed = caught[y];
        double[] share = taken[y];
        double[] slope = takenSlope[y];
        double[] survives = survival[y];
        double byLogF = 0;
        for (int a = 0; a < now.length; a++) {
            // An age that is neither seen nor caught adds 0, with no branch to mispredict.
            double byCaught = byWeight * inputs.weight[a] + byCount - seen[a] / (landed[a] + Double.MIN_NORMAL);
            double bySurvivor = byNextNumbers[a + 1] * survives[a];
            double bySelected = fullF * now[a] * (byCaught * slope[a] - bySurvivor);
            byNumbers[a] = byCaught * share[a] + bySurvivor;
            byLogF += bySelected * selectivity[a];
            bySelectivity[a] += bySelected;
        }
        if (layout.logF[y] >= 0) {
            gradient[layout.logF[y]] += byLogF;
        }
    }

    private void backThroughIndices(int y) {
        for (int i = 0; i < abundance.length; i++) {
            double byTotal = byAbundance[i][y] / abundance[i][y];
            for (int a = 0; a < ages; a++) {
                double byFish = byTotal * inputs.indexWeight[i][a];
                if (inputs.followsFishery[i]) {
                    byNumbers[a] += byFish * selectivity[a];
                    bySelectivity[a] += byFish * numbers[y][a];
                } else {
                    byNumbers[a] += byFish;
                }
            }
        }
    }

    /** Before the data begin, the stock is taken to have been unfished. */
    private double parentDepletion(int y) {
        return y < inputs.firstAge ? 1 : ssb[y - inputs.firstAge] / inputs.unfishedSsb;
    }

    private double multiplier(double[] x, int cohort) {
        int position = layout.deviation(cohort);
        return position < 0 ? 1 : Portable.exp(x[position] - inputs.sigma * inputs.sigma / 2);
    }

    private double spawners(double[] present) {
        return Vectors.dot(present, 0, inputs.spawningWeight, 0, ages);
    }

    private double guessLogF(int y, double[] x) {
        double vulnerable = AgeStructure.sum(
                numbers[y], a -> selectivity[a] * inputs.weight[a] * Portable.exp(-inputs.naturalMortality[a] / 2));
        double rate = Math.min(0.7, Portable.exp(inputs.logCatch[y] - x[AgeParameters.LOG_R0]) / vulnerable);
        return Portable.log(rate / (1 - rate / 2));
    }
}
