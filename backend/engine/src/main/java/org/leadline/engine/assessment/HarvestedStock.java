package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Growth;

/**
 * An age-structured stock without recruitment variation that starts unfished and gives up its catches in mid-year
 * (Pope's approximation). Ages run from 0 to a plus group, and recruitment follows Beverton and Holt.
 */
public final class HarvestedStock {
    private static final double LARGEST_RATE = 0.975;

    private final double halfSurvival;
    private final double steepness;
    private final double[] weight;
    private final double[] spawningWeight;
    private final double[] selectivity;
    private final double[] unfished;
    private final double unfishedSsb;

    /**
     * The stock through the years. Biomasses stand at the start of a year, to one past the catches.
     *
     * @param vulnerable in mid-year, before the catch
     * @param rate the share of fully selected fish that is taken
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Course(double[][] numbers, double[] biomass, double[] ssb, double[] vulnerable, double[] rate) {
        public boolean yielded() {
            return Arrays.stream(rate).allMatch(share -> share <= LARGEST_RATE);
        }
    }

    public HarvestedStock(
            double naturalMortality,
            double steepness,
            int lastAge,
            Growth growth,
            IntToDoubleFunction maturity,
            IntToDoubleFunction selected) {
        halfSurvival = Portable.exp(-naturalMortality / 2);
        this.steepness = Math.min(1, steepness);
        weight = Vectors.over(0, lastAge, growth::weight);
        spawningWeight = Vectors.over(0, lastAge, a -> a == 0 ? 0 : weight[a] * maturity.applyAsDouble(a));
        selectivity = Vectors.over(0, lastAge, selected);
        unfished = perRecruit(0);
        unfishedSsb = Vectors.dot(unfished, spawningWeight);
    }

    public double unfishedBiomassPerRecruit() {
        return Vectors.dot(unfished, weight);
    }

    /** A catch that needs more than the largest rate takes a rate between that and 1. */
    public Course run(double r0, double[] catches) {
        double[] first = Vectors.times(unfished, r0);
        int years = catches.length;
        var course = new Course(
                new double[years + 1][],
                new double[years + 1],
                new double[years + 1],
                new double[years + 1],
                new double[years]);
        for (int y = 0; y <= years; y++) {
            double[] now = y == 0 ? first : next(course.numbers()[y - 1], course.rate()[y - 1], r0);
            course.numbers()[y] = now;
            course.biomass()[y] = Vectors.dot(now, weight);
            course.ssb()[y] = Vectors.dot(now, spawningWeight);
            course.vulnerable()[y] = vulnerable(now);
            if (y < years) {
                double needed = catches[y] / course.vulnerable()[y];
                double room = 1 - LARGEST_RATE;
                course.rate()[y] = needed <= LARGEST_RATE ? needed : 1 - room * room / (room + needed - LARGEST_RATE);
            }
        }
        return course;
    }

    /** The catches of further years at a constant harvest rate. */
    double[] project(double[] numbers, double r0, double rate, int years) {
        double[] catches = new double[years];
        double[] now = numbers;
        for (int y = 0; y < years; y++) {
            catches[y] = Math.min(rate, LARGEST_RATE) * vulnerable(now);
            now = next(now, Math.min(rate, LARGEST_RATE), r0);
        }
        return catches;
    }

    /** Its {@code fMsy} is a harvest rate. */
    public StockEstimate.Benchmarks benchmarks(double r0) {
        double rate = Peak.search(u -> u * vulnerable(equilibrium(u)), 0.99);
        double[] numbers = equilibrium(rate);
        return new StockEstimate.Benchmarks(
                r0 * unfishedSsb,
                r0 * Vectors.dot(numbers, spawningWeight),
                r0 * Vectors.dot(numbers, weight),
                rate,
                r0 * rate * vulnerable(numbers));
    }

    private double[] next(double[] now, double rate, double r0) {
        int last = now.length - 1;
        double[] next = new double[now.length];
        for (int a = 0; a <= last; a++) {
            next[Math.min(a + 1, last)] += now[a] * survival(a, rate);
        }
        next[0] = r0
                * StockRecruit.BEVERTON_HOLT.recruits(
                        Vectors.dot(next, spawningWeight) / (r0 * unfishedSsb), steepness);
        return next;
    }

    private double[] equilibrium(double rate) {
        double[] numbers = perRecruit(rate);
        double recruits = StockRecruit.BEVERTON_HOLT.equilibriumRecruits(
                Vectors.dot(numbers, spawningWeight) / unfishedSsb, steepness);
        return Vectors.times(numbers, recruits);
    }

    private double[] perRecruit(double rate) {
        int last = weight.length - 1;
        double[] numbers = new double[last + 1];
        numbers[0] = 1;
        for (int a = 0; a < last; a++) {
            numbers[a + 1] = numbers[a] * survival(a, rate);
        }
        numbers[last] /= 1 - survival(last, rate);
        return numbers;
    }

    private double survival(int age, double rate) {
        return halfSurvival * halfSurvival * (1 - selectivity[age] * rate);
    }

    private double vulnerable(double[] numbers) {
        return Vectors.sumOfProducts(numbers, weight, selectivity) * halfSurvival;
    }
}
