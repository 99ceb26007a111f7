package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Minimizer;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/** Reads the estimate and the report from a catch-at-age model that has been run at its fitted parameters. */
final class CatchAtAgeFit {
    private final CatchAtAgeModel model;
    private final AgeInputs inputs;
    private final FittedData series;
    private final double r0;
    private final double largestSelectivity;
    private final AgeStructure ages;
    private final StockEstimate.Benchmarks benchmarks;

    CatchAtAgeFit(CatchAtAgeModel model, AgeInputs inputs, StockRecruit curve, double[] x) {
        this.model = model;
        this.inputs = inputs;
        series = inputs.series;
        r0 = Portable.exp(x[AgeParameters.LOG_R0]);
        largestSelectivity = Arrays.stream(model.selectivity).max().orElseThrow();
        int n = series.years;
        ages = new AgeStructure(
                inputs.firstAge,
                inputs.ages,
                1,
                ssb -> r0 * curve.recruits(ssb / (r0 * inputs.unfishedSsb), inputs.steepness));
        for (int a = 0; a < inputs.ages; a++) {
            ages.numbers[a] = r0 * model.numbers[n][a];
            ages.naturalMortality[a] = inputs.naturalMortality[a];
            ages.weight[a] = inputs.weight[a];
            ages.maturity[a] = inputs.maturity[a];
            ages.killed[a] = model.selectivity[a];
            ages.landed[a] = model.selectivity[a];
        }
        ages.scaleSelectivity();
        ages.recruitShare[0] = 1;
        Arrays.setAll(ages.earlierSsb, i -> r0 * model.ssb[Math.max(0, n - inputs.firstAge + i)]);
        ages.meanRecruits =
                IntStream.range(0, n).mapToDouble(y -> r0 * model.numbers[y][0]).sum() / n;
        benchmarks = ages.benchmarks(curve, r0, inputs.steepness);
    }

    StockEstimate estimate() {
        int n = series.years;
        return new StockEstimate(
                series.firstYear + n,
                r0 * model.ssb[n],
                biomass(n),
                model.f[n - 1] * largestSelectivity,
                benchmarks,
                ages::catchAt,
                ages::project,
                () -> series.firstIndexFit(model.abundance[0]),
                ages);
    }

    FittedStock stock() {
        int n = series.years;
        return new FittedStock(
                benchmarks,
                Map.of("r0", r0),
                Vectors.times(model.ssb, r0),
                Vectors.over(0, n, this::biomass),
                Vectors.times(model.f, largestSelectivity),
                Vectors.over(0, n, y -> r0 * model.numbers[y][0]));
    }

    /** The catch at FMSY over the largest so far. */
    double reach() {
        return ages.catchAt(benchmarks.fMsy()) / series.largestCatch();
    }

    Fit report(Minimizer.Result result, Uncertainty uncertainty) {
        int n = series.years;
        int first = series.firstYear;
        FittedStock stock = stock();
        return new Fit(
                result.converged(),
                result.value(),
                benchmarks,
                new TreeMap<>(Map.of("r0", r0, "steepness", inputs.steepness, "sigma", inputs.sigma)),
                Fit.keyed(first, stock.ssb()),
                Fit.keyed(first, stock.biomass()),
                Fit.keyed(first, stock.f()),
                Fit.keyed(first, stock.recruits()),
                Fit.keyed(inputs.firstAge, inputs.ages, a -> ages.killed[a]),
                series.report(Vectors.times(model.catchWeight, r0), i -> model.abundance[i]),
                IntStream.range(0, n)
                        .filter(y -> inputs.sampleSize[y] > 0)
                        .mapToObj(y -> new Fit.AgeSample(
                                first + y, inputs.sampleSize[y], shares(inputs.samples[y]), shares(model.caught[y])))
                        .toList(),
                uncertainty);
    }

    private NavigableMap<Integer, Double> shares(double[] byAge) {
        double total = Arrays.stream(byAge).sum();
        return Fit.keyed(inputs.firstAge, inputs.ages, a -> byAge[a] / total);
    }

    private double biomass(int y) {
        return r0 * AgeStructure.sum(model.numbers[y], a -> inputs.weight[a]);
    }
}
