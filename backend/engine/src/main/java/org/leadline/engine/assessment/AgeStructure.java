package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.population.ReferencePoints;

/** A stock by sex and age, fished with one selectivity: what per-recruit reference points and projections work on. */
public final class AgeStructure {
    private static final double LARGEST_F = 20;

    final double[] numbers;
    final double[] naturalMortality;
    final double[] weight;
    final double[] maturity;
    /** The mean weight of a landed fish; NaN where it is {@link #weight}. */
    final double[] weightInLandings;
    /** The mortality that an F of 1 causes. */
    final double[] killed;
    /** The mortality from fleets that only discard, which no F changes. */
    final double[] bycatch;

    /** The part of {@link #killed} that is landed. */
    final double[] landed;

    /** The share of the fishing mortality that comes before spawning. */
    final double[] beforeSpawning;

    final double[] recruitShare;
    /** The SSB of the years before this one that recruits are still to come from, oldest first. */
    final double[] earlierSsb;

    double meanRecruits;

    private final int firstAge;
    private final int ages;
    private final DoubleUnaryOperator recruitsFromSsb;

    AgeStructure(int firstAge, int ages, int sexes, DoubleUnaryOperator recruitsFromSsb) {
        this.firstAge = firstAge;
        this.ages = ages;
        this.recruitsFromSsb = recruitsFromSsb;
        numbers = new double[ages * sexes];
        naturalMortality = new double[numbers.length];
        weight = new double[numbers.length];
        maturity = new double[numbers.length];
        weightInLandings = new double[numbers.length];
        Arrays.fill(weightInLandings, Double.NaN);
        killed = new double[numbers.length];
        bycatch = new double[numbers.length];
        landed = new double[numbers.length];
        beforeSpawning = new double[numbers.length];
        recruitShare = new double[sexes];
        earlierSsb = new double[firstAge];
    }

    /** Scales selectivity to a maximum of 1 for each sex. */
    void scaleSelectivity() {
        for (int first = 0; first < numbers.length; first += ages) {
            double largest = Arrays.stream(killed, first, first + ages).max().orElseThrow();
            for (int c = first; largest > 0 && c < first + ages; c++) {
                killed[c] /= largest;
                landed[c] /= largest;
            }
        }
    }

    /** The mean over all years before this one, of all sexes together. */
    public double meanRecruits() {
        return meanRecruits;
    }

    public double meanAge() {
        return meanAge(numbers);
    }

    /** The mean age of a stock in equilibrium at an F. */
    public double meanAgeAt(double f) {
        return meanAge(perRecruit(f, true));
    }

    public double numbers(double fromAge, double toAge) {
        return sum(numbers, c -> age(c) >= fromAge && age(c) <= toAge ? 1 : 0);
    }

    public double biomass(double fromAge, double toAge) {
        return sum(numbers, c -> age(c) >= fromAge && age(c) <= toAge ? weight[c] : 0);
    }

    public double ssb(double fromAge, double toAge) {
        return sum(numbers, c -> age(c) >= fromAge && age(c) <= toAge ? weight[c] * maturity[c] : 0);
    }

    /** This year's landings at an F, by the Baranov equation. */
    public double catchAt(double f) {
        return landings(numbers, f);
    }

    /** Where the slope of yield per recruit is a tenth of that at the origin; NaN where it never falls so far. */
    public double f01() {
        UnivariateFunction slope = f -> (yieldPerRecruit(f + 1e-6) - yieldPerRecruit(f - 1e-6)) / 2e-6;
        double tenth = slope.value(0) / 10;
        return firstRoot(f -> slope.value(f) - tenth);
    }

    /** The lowest F at which a function that starts above 0 reaches it; NaN where it does not. */
    static double firstRoot(UnivariateFunction function) {
        double low = 0;
        for (double high = LARGEST_F / 256; high <= LARGEST_F && function.value(low) > 0; high *= 2) {
            if (function.value(high) <= 0) {
                return new BrentSolver(1e-10, 1e-12, 0).solve(200, function, low, high);
            }
            low = high;
        }
        return Double.NaN;
    }

    /** MSY under a stock-recruit curve, whose R0 goes with the unfished state of this biology. */
    StockEstimate.Benchmarks benchmarks(StockRecruit curve, double r0, double steepness) {
        double unfished = spawners(perRecruit(0, true));
        UnivariateFunction recruits =
                f -> r0 * curve.equilibriumRecruits(spawners(perRecruit(f, true)) / unfished, steepness);
        double fMsy = Peak.search(f -> recruits.value(f) * yieldPerRecruit(f), ReferencePoints.LARGEST_F);
        double[] atMsy = perRecruit(fMsy, true);
        double r = recruits.value(fMsy);
        return new StockEstimate.Benchmarks(
                r0 * unfished, r * spawners(atMsy), r * sum(atMsy, c -> weight[c]), fMsy, r * yieldPerRecruit(fMsy));
    }

    double[] project(double f, int years) {
        double[] catches = new double[years];
        double[] ssb = Arrays.copyOf(earlierSsb, firstAge + years + 1);
        double[] now = numbers;
        ssb[firstAge] = spawners(now);
        for (int y = 0; y < years; y++) {
            catches[y] = landings(now, f);
            double[] next = new double[now.length];
            for (int c = 0; c < now.length; c++) {
                next[c % ages == ages - 1 ? c : c + 1] += now[c] * Portable.exp(-mortality(c, f));
            }
            double recruits = recruitsFromSsb.applyAsDouble(firstAge == 0 ? spawners(next) : ssb[y + 1]);
            for (int s = 0; s < recruitShare.length; s++) {
                next[s * ages] = recruits * recruitShare[s];
            }
            ssb[firstAge + y + 1] = spawners(next);
            now = next;
        }
        return catches;
    }

    /** The equilibrium numbers from one recruit a year. */
    double[] perRecruit(double f, boolean plusGroup) {
        return perRecruit(c -> mortality(c, f), plusGroup);
    }

    /** The same, less those that are caught before they spawn. */
    double[] spawnersPerRecruit(double f, boolean plusGroup) {
        double[] alive = perRecruit(f, plusGroup);
        return Vectors.of(
                alive.length,
                c -> beforeSpawning[c] == 0
                        ? alive[c]
                        : alive[c] * Portable.exp(-beforeSpawning[c] * (bycatch[c] + f * killed[c])));
    }

    /** The same with no fishing at all, bycatch included. */
    double[] unfishedPerRecruit(boolean plusGroup) {
        return perRecruit(c -> naturalMortality[c], plusGroup);
    }

    private double[] perRecruit(IntToDoubleFunction mortality, boolean plusGroup) {
        double[] alive = new double[numbers.length];
        for (int c = 0; c < alive.length; c++) {
            alive[c] = c % ages == 0
                    ? recruitShare[c / ages]
                    : alive[c - 1] * Portable.exp(-mortality.applyAsDouble(c - 1));
            if (plusGroup && c % ages == ages - 1) {
                alive[c] /= 1 - Portable.exp(-mortality.applyAsDouble(c));
            }
        }
        return alive;
    }

    int age(int cell) {
        return firstAge + cell % ages;
    }

    static double sum(double[] numbers, IntToDoubleFunction valueOfCell) {
        double total = 0;
        for (int c = 0; c < numbers.length; c++) {
            total += numbers[c] * valueOfCell.applyAsDouble(c);
        }
        return total;
    }

    private double yieldPerRecruit(double f) {
        return landings(perRecruit(f, true), f);
    }

    private double landings(double[] present, double f) {
        return sum(
                present,
                c -> (Double.isNaN(weightInLandings[c]) ? weight[c] : weightInLandings[c])
                        * f
                        * landed[c]
                        * (1 - Portable.exp(-mortality(c, f)))
                        / mortality(c, f));
    }

    private double spawners(double[] present) {
        return sum(present, c -> weight[c] * maturity[c]);
    }

    private double meanAge(double[] present) {
        return sum(present, this::age) / sum(present, c -> 1);
    }

    private double mortality(int cell, double f) {
        return naturalMortality[cell] + bycatch[cell] + f * killed[cell];
    }
}
