package org.leadline.engine.conditioning;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * One index: log I = log q + hyperstability × log B + AR(1) error. Log q is at its mode: the generalised least-squares
 * value, of variance v, moved towards a normal prior of variance p by the weight v / (v + p). A fixed q has p = 0.
 */
final class IndexLikelihood {
    /** The error of the projection is that of so many latest observations. */
    private static final int RECENT = 10;

    final ResidualModel errors;
    final double[] residuals;

    private final String name;
    private final DifferentiableHistory stock;
    private final int[] years;
    private final double[] logObserved;
    private final double hyperstability;
    private final double timing;

    /** By observation and cell: what one fish counts for, given that the index sees it. */
    private final double[][] worth;

    /** By observation and cell: the share seen, apart from what the first fleet's selectivity adds. */
    private final double[][] seen;

    private final double firstFleetShare;
    private final double[] abundance;

    private final double[] weighted;
    private final double[] weightsInQ;
    private final double priorLogQ;
    /** Infinite where q is free. */
    private final double priorVariance;

    private double priorWeight;
    private double logQ;
    private double varianceOfLogQ;

    /** Fits the years of the index that are above zero; {@code cvs} has each of them. */
    IndexLikelihood(
            OperatingModel model,
            Index index,
            Map<Integer, Double> cvs,
            FitOptions.@Nullable Catchability known,
            DifferentiableHistory stock) {
        priorLogQ = known == null ? 0 : Portable.log(known.q());
        priorVariance =
                known == null ? Double.POSITIVE_INFINITY : Portable.logSd(known.cv()) * Portable.logSd(known.cv());
        this.stock = stock;
        name = index.name();
        int first = model.years().first();
        years = index.observed().entrySet().stream()
                .filter(year -> year.getValue() > 0)
                .mapToInt(year -> year.getKey() - first)
                .toArray();
        int n = years.length;
        logObserved = Vectors.of(n, i -> Portable.log(index.observed().getOrDefault(first + years[i], 0.0)));
        errors = new ResidualModel(
                years,
                Vectors.of(n, i -> Portable.logSd(cvs.getOrDefault(first + years[i], Double.NaN))),
                index.autocorrelation().lowest());
        hyperstability = index.hyperstability().lowest();
        timing = index.timing().lowest();
        double[] shares = fleetShares(model, index);
        firstFleetShare = shares[0];
        double[] ones = Vectors.of(stock.given.shape.cells(), c -> 1);
        worth = Arrays.stream(years)
                .mapToObj(y -> index.units() == Index.Measure.WEIGHT ? weightIn(y, model, index) : ones)
                .toArray(double[][]::new);
        seen = Arrays.stream(years).mapToObj(y -> seenIn(y, index, shares)).toArray(double[][]::new);
        abundance = new double[n];
        residuals = new double[n];
        weighted = new double[n];
        weightsInQ = new double[n];
        reweigh();
    }

    private double[] fleetShares(OperatingModel model, Index index) {
        if (index.tracks() instanceof Index.OfFleet of) {
            int fleet = model.fleetNames().indexOf(of.fleet());
            return Vectors.of(model.fleets().size(), k -> k == fleet ? 1 : 0);
        }
        return index.tracks() == Index.Portion.VULNERABLE
                ? stock.given.fleetShare
                : new double[model.fleets().size()];
    }

    private double[] weightIn(int y, OperatingModel model, Index index) {
        FixedSchedules.Year year = stock.given.years[y];
        if (index.tracks() instanceof Index.Survey survey && survey.weight() != null) {
            return stock.given.read(survey.weight(), y);
        }
        if (index.tracks() instanceof Index.OfFleet of) {
            return year.weightInLandings[model.fleetNames().indexOf(of.fleet())];
        }
        return index.tracks() == Index.Portion.SSB ? year.fecundity : year.weight;
    }

    private double[] seenIn(int y, Index index, double[] shares) {
        FixedSchedules.Year year = stock.given.years[y];
        if (index.tracks() instanceof Index.Survey survey) {
            return stock.given.read(survey.selectivity(), y);
        }
        if (index.tracks() == Index.Portion.SSB) {
            return year.maturity;
        }
        return Vectors.of(
                year.weight.length,
                c -> index.tracks() == Index.Portion.BIOMASS
                        ? 1
                        : IntStream.range(1, shares.length)
                                .mapToDouble(k -> shares[k] * year.selectivity[k][c])
                                .sum());
    }

    /** Starts the errors out wide, so that a first search is not forced to follow the index closely. */
    void loosen() {
        errors.loosen();
        reweigh();
    }

    /** Finds the weights of the years in q again, after the errors changed. */
    void reweigh() {
        errors.weigh(Vectors.of(years.length, i -> 1), weightsInQ);
        varianceOfLogQ = 1 / Arrays.stream(weightsInQ).sum();
        Arrays.setAll(weightsInQ, i -> weightsInQ[i] * varianceOfLogQ);
        priorWeight = varianceOfLogQ / (varianceOfLogQ + priorVariance);
        varianceOfLogQ *= 1 - priorWeight;
    }

    /** The negative log likelihood of the trajectory and of the prior on q, without its constant. */
    double value() {
        logQ = 0;
        for (int i = 0; i < years.length; i++) {
            int y = years[i];
            double[] selectivity = stock.given.years[y].selectivity[0];
            double total = 0;
            for (int c = 0; c < selectivity.length; c++) {
                total += stock.numbers[y][c] * perFish(i, c) * (seen[i][c] + firstFleetShare * selectivity[c]);
            }
            abundance[i] = total;
            residuals[i] = logObserved[i] - hyperstability * Portable.log(total);
            logQ += weightsInQ[i] * residuals[i];
        }
        logQ = (1 - priorWeight) * logQ + priorWeight * priorLogQ;
        for (int i = 0; i < years.length; i++) {
            residuals[i] -= logQ;
        }
        double ofPrior = priorVariance > 0 ? (logQ - priorLogQ) * (logQ - priorLogQ) / (2 * priorVariance) : 0;
        return errors.weigh(residuals, weighted) + ofPrior;
    }

    /** Adds the derivatives of the last value. That by q is 0, since q is at its best or fixed. */
    void addDerivatives() {
        for (int i = 0; i < years.length; i++) {
            int y = years[i];
            double[] selectivity = stock.given.years[y].selectivity[0];
            double byAbundance = -weighted[i] * hyperstability / abundance[i];
            for (int c = 0; c < selectivity.length; c++) {
                double bySeen = byAbundance * perFish(i, c);
                double byFish = bySeen * (seen[i][c] + firstFleetShare * selectivity[c]);
                stock.byNumbers[y][c] += byFish;
                stock.byZ[y][c] -= timing * byFish * stock.numbers[y][c];
                stock.bySelectivity[c] += firstFleetShare * bySeen * stock.numbers[y][c];
            }
        }
    }

    private double perFish(int i, int cell) {
        return timing == 0 ? worth[i][cell] : worth[i][cell] * Portable.exp(-timing * stock.z[years[i]][cell]);
    }

    double varianceOfLogQ() {
        return varianceOfLogQ;
    }

    Estimates.OfIndex estimates() {
        NavigableMap<Integer, Double> weights = new TreeMap<>();
        NavigableMap<Integer, Double> sds = new TreeMap<>();
        for (int i = 0; i < years.length; i++) {
            weights.put(stock.given.shape.firstYear() + years[i], weightsInQ[i]);
            sds.put(stock.given.shape.firstYear() + years[i], errors.sd(i));
        }
        double recentSd = new Median()
                .evaluate(IntStream.range(Math.max(0, years.length - RECENT), years.length)
                        .mapToDouble(errors::sd)
                        .toArray());
        return new Estimates.OfIndex(
                name,
                Portable.exp(logQ),
                Math.sqrt(Portable.exp(recentSd * recentSd) - 1),
                errors.correlation(),
                errors.scale(),
                sds,
                weights,
                priorWeight);
    }
}
