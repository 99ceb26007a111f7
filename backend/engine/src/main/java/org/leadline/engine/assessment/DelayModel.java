package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.Map;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Objective;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The negative log-likelihood of a delay-difference model that starts unfished and takes the catches as known: a
 * lognormal index and normal recruitment deviations. The parameters are log R0 and the deviation of each year after the
 * first. The state is per unit of R0, and a backward pass gives the exact gradient.
 */
final class DelayModel implements Objective {
    static final double LARGEST_F = 3;
    private static final double EXCESS_PENALTY = 50;

    final double[] biomass;
    final double[] recruits;
    final double[] f;
    final double unfished;
    /** Whether some catch needed more than the largest F at the last point. */
    boolean overfished;

    private final FittedData data;
    private final DelayGrowth growth;
    private final double m;
    private final double steepness;
    private final double sigma;

    private final double fMsy;
    private final int years;
    private final double[] numbers;
    private final double[] survival;
    private final double[] deviation;
    /** By year: the derivative of survival by the log of catch over biomass. */
    private final double[] survivalSlope;
    /** Likewise of the penalty. */
    private final double[] penaltySlope;

    private final double[] pull;

    DelayModel(FittedData data, DelayGrowth growth, double m, double steepness, double sigma) {
        this.data = data;
        this.growth = growth;
        this.m = m;
        this.steepness = steepness;
        this.sigma = sigma;
        years = data.years;
        unfished = growth.biomassPerRecruit(Portable.exp(-m));
        biomass = new double[years + 1];
        numbers = new double[years + 1];
        recruits = new double[years + 1];
        deviation = new double[years + 1];
        f = new double[years];
        survival = new double[years];
        survivalSlope = new double[years];
        penaltySlope = new double[years];
        pull = new double[years];
        fMsy = Peak.search(fishing -> taken(fishing) * equilibriumBiomass(fishing), LARGEST_F);
    }

    /** The share of the biomass that an F catches. */
    double taken(double fishing) {
        return fishing * (1 - Portable.exp(-m - fishing)) / (m + fishing);
    }

    /** Per unit of R0. */
    double equilibriumBiomass(double fishing) {
        double perRecruit = growth.biomassPerRecruit(Portable.exp(-m - fishing));
        return perRecruit * StockRecruit.BEVERTON_HOLT.equilibriumRecruits(perRecruit / unfished, steepness);
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        return evaluate(x, gradient, 0);
    }

    /** The gradient of the logarithm of the biomass one year past the data. */
    double[] logSizeGradient(double[] x) {
        double[] plain = new double[x.length];
        double[] tilted = new double[x.length];
        evaluate(x, plain, 0);
        evaluate(x, tilted, 1);
        Arrays.setAll(tilted, i -> tilted[i] - plain[i] + (i == 0 ? 1 : 0));
        return tilted;
    }

    /** The gradient is that of the value plus {@code tilt} times the log of the last biomass. */
    private double evaluate(double[] x, double[] gradient, double tilt) {
        double value = run(x);
        double[] byBiomass = new double[years + 1];
        byBiomass[years] = tilt / biomass[years];
        for (int i = 0; i < data.indices.length; i++) {
            value += data.indexMisfit(i, biomass, pull);
            for (int y = 0; y < years; y++) {
                byBiomass[y] += pull[y] / biomass[y];
            }
        }
        gradient[0] = 0;
        double byNumbers = 0;
        for (int y = years - 1; y >= 0; y--) {
            double byNext = byBiomass[y + 1];
            double byRecruits = byNext * growth.recruitWeight() + byNumbers;
            if (y + 1 < years) {
                value += x[y + 1] * x[y + 1] / (2 * sigma * sigma);
                gradient[y + 1] = byRecruits * recruits[y + 1] + x[y + 1] / (sigma * sigma);
            }
            int parents = y + 1 - growth.delay();
            if (parents >= 0) {
                byBiomass[parents] += byRecruits
                        * deviation[y + 1]
                        * StockRecruit.BEVERTON_HOLT.slope(biomass[parents] / unfished, steepness)
                        / unfished;
            }
            double bySurvival = byNext * growth.next(biomass[y], numbers[y], 1, 0) + byNumbers * numbers[y];
            double byLogRate = bySurvival * survivalSlope[y] + penaltySlope[y];
            gradient[0] -= byLogRate;
            byBiomass[y] += byNext * survival[y] * growth.rho() - byLogRate / biomass[y];
            byNumbers = survival[y] * (byNext * growth.alpha() + byNumbers);
        }
        return value;
    }

    /** Runs the stock, and returns it in the unit of the catch. */
    FittedStock stock(double[] x) {
        run(x);
        double r0 = Portable.exp(x[0]);
        double[] scaled = Vectors.times(biomass, r0);
        double atMsy = r0 * equilibriumBiomass(fMsy);
        return new FittedStock(
                new StockEstimate.Benchmarks(scaled[0], atMsy, atMsy, fMsy, atMsy * taken(fMsy)),
                Map.of("r0", r0),
                scaled,
                scaled,
                f.clone(),
                Vectors.times(Arrays.copyOf(recruits, years), r0));
    }

    /** Runs the stock, and returns the penalty for catches that it cannot yield. */
    double run(double[] x) {
        double r0 = Portable.exp(x[0]);
        biomass[0] = unfished;
        numbers[0] = 1 / (1 - Portable.exp(-m));
        recruits[0] = 1;
        double penalty = 0;
        for (int y = 0; y < years; y++) {
            penalty += fish(y, data.catches[y] / (r0 * biomass[y]));
            deviation[y + 1] = y + 1 < years ? Portable.exp(x[y + 1] - sigma * sigma / 2) : 1;
            recruits[y + 1] = deviation[y + 1] * expectedRecruits(biomass, y + 1);
            biomass[y + 1] = growth.next(biomass[y], numbers[y], survival[y], recruits[y + 1]);
            numbers[y + 1] = survival[y] * numbers[y] + recruits[y + 1];
        }
        overfished = penalty > 0;
        return penalty;
    }

    private double expectedRecruits(double[] biomasses, int y) {
        return y < growth.delay()
                ? 1
                : StockRecruit.BEVERTON_HOLT.recruits(biomasses[y - growth.delay()] / unfished, steepness);
    }

    /** Finds the F that takes a share of the biomass, by Newton's method from below, and returns any penalty. */
    private double fish(int y, double share) {
        double fishing = Math.min(share * (1 + (m + share) / 2), LARGEST_F);
        double slope = 1;
        for (int i = 0; i < 50; i++) {
            double z = m + fishing;
            survival[y] = Portable.exp(-z);
            double alive = (1 - survival[y]) / z;
            slope = alive + fishing * (survival[y] - alive) / z;
            double missing = share - fishing * alive;
            if (Math.abs(missing) <= 1e-14 * share || (missing > 0 && fishing == LARGEST_F)) {
                break;
            }
            fishing = Math.max(0, Math.min(LARGEST_F, fishing + missing / slope));
        }
        f[y] = fishing;
        double excess = fishing < LARGEST_F ? 0 : Math.max(0, Portable.log(share / taken(LARGEST_F)));
        survivalSlope[y] = excess > 0 ? 0 : -survival[y] * share / slope;
        penaltySlope[y] = 2 * EXCESS_PENALTY * excess;
        return EXCESS_PENALTY * excess * excess;
    }

    /** The catches of further years at a constant F, per unit of R0. */
    double[] project(double targetF, int count) {
        double fishing = Math.min(targetF, LARGEST_F);
        double survives = Portable.exp(-m - fishing);
        double[] course = Arrays.copyOf(biomass, years + count + 1);
        double[] catches = new double[count];
        double present = numbers[years];
        for (int y = years; y < years + count; y++) {
            catches[y - years] = taken(fishing) * course[y];
            double arriving = expectedRecruits(course, y + 1);
            course[y + 1] = growth.next(course[y], present, survives, arriving);
            present = survives * present + arriving;
        }
        return catches;
    }
}
