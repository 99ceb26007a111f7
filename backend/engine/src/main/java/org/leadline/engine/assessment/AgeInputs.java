package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.IndexBasis;
import org.leadline.engine.observation.LifeHistory;

/** What the catch-at-age model takes as given: biology, age samples, and what each index measures. */
final class AgeInputs {
    private static final double SMALLEST_INDEX_SD = 0.05;
    private static final double SMALLEST_CATCH_SD = 0.01;
    private static final double SMALLEST_SIGMA = 0.01;
    private static final double DEFAULT_SIGMA = 0.6;

    final FittedData series;
    final int firstAge;
    final int ages;
    final double[] naturalMortality;
    final double[] weight;
    final double[] maturity;
    final double[] spawningWeight;
    /** Unfished numbers per recruit. */
    final double[] unfished;

    final double unfishedSsb;
    final double steepness;
    final double sigma;
    final double[] logCatch;
    final double[] catchPrecision;
    /** By year and age, scaled to the sample size that counts. */
    final double[][] samples;
    /** By year; 0 without a sample or without a catch. */
    final double[] sampleSize;
    /** By index and age: what one fish adds to the index, before the fishery's selectivity where that applies. */
    final double[][] indexWeight;

    final boolean[] followsFishery;

    private final double[] pooled;

    AgeInputs(Assessment.CatchAtAge settings, Data data, int[] indices) {
        LifeHistory biology = Objects.requireNonNull(data.lifeHistory());
        series = new FittedData(data, indices, settings.defaultCv(), SMALLEST_INDEX_SD);
        firstAge = biology.firstAge();
        ages = biology.weight().size();
        Double fixedM = settings.naturalMortality();
        naturalMortality = Vectors.of(
                ages, a -> fixedM != null ? fixedM : biology.naturalMortality().get(a));
        weight = Vectors.of(ages, biology.weight()::get);
        maturity =
                Vectors.of(ages, a -> firstAge + a == 0 ? 0 : biology.maturity().get(a));
        spawningWeight = Vectors.of(ages, a -> weight[a] * maturity[a]);
        unfished = Vectors.of(
                ages,
                a -> Portable.exp(-Arrays.stream(naturalMortality, 0, a).sum())
                        / (a == ages - 1 ? 1 - Portable.exp(-naturalMortality[a]) : 1));
        unfishedSsb = AgeStructure.sum(unfished, a -> spawningWeight[a]);
        double h = settings.steepness() != null ? settings.steepness() : biology.steepness();
        steepness = settings.stockRecruit() == StockRecruit.BEVERTON_HOLT ? Math.min(1, h) : h;
        sigma = sigma(settings.sigma(), biology);
        logCatch = Arrays.stream(series.catches).map(Portable::log).toArray();
        catchPrecision = Vectors.of(
                series.years,
                y -> FittedData.precision(
                        data.landingsCv(series.firstYear + y), settings.defaultCv(), SMALLEST_CATCH_SD));
        samples = new double[series.years][];
        sampleSize = new double[series.years];
        pooled = new double[ages];
        for (int y = 0; y < series.years; y++) {
            takeSample(
                    y, series.catches[y] > 0 ? data.catchAtAge(series.firstYear + y) : null, settings.maxSampleSize());
        }
        indexWeight = new double[indices.length][];
        followsFishery = new boolean[indices.length];
        for (int i = 0; i < indices.length; i++) {
            IndexBasis basis = data.indexBasis(indices[i]);
            followsFishery[i] = basis.selectivity().isEmpty() && basis.portion() == Index.Portion.VULNERABLE;
            IntToDoubleFunction seen = basis.selectivity().isEmpty()
                    ? a -> basis.portion() == Index.Portion.SSB ? maturity[a] : 1
                    : basis.selectivity()::get;
            indexWeight[i] = Vectors.of(ages, a -> (basis.inNumbers() ? 1 : weight[a]) * seen.applyAsDouble(a));
        }
    }

    /** The variability of recruitment: as given, else as observed. */
    static double sigma(@Nullable Double given, LifeHistory biology) {
        double observed = Double.isNaN(biology.sigma()) ? DEFAULT_SIGMA : Math.max(SMALLEST_SIGMA, biology.sigma());
        return given != null ? given : observed;
    }

    private void takeSample(int y, double @Nullable [] counts, double largestSize) {
        double total = counts == null ? 0 : Arrays.stream(counts).sum();
        sampleSize[y] = Math.min(total, largestSize);
        samples[y] = new double[ages];
        for (int a = 0; counts != null && total > 0 && a < ages; a++) {
            samples[y][a] = counts[a] / total * sampleSize[y];
            pooled[a] += counts[a];
        }
    }

    /** The position of the first year with an age sample, or -1. */
    int firstSample() {
        return IntStream.range(0, series.years)
                .filter(y -> sampleSize[y] > 0)
                .findFirst()
                .orElse(-1);
    }

    /** The position of the age most often sampled. */
    int modalAge() {
        return Vectors.mode(pooled, ages);
    }

    /** How many ages lie up to the last one below the mode with at most half its catch: cohorts too young to judge. */
    int unseenCohorts() {
        int mode = modalAge();
        return IntStream.range(0, mode)
                        .filter(a -> pooled[a] <= pooled[mode] / 2)
                        .max()
                        .orElse(-1)
                + 1;
    }
}
