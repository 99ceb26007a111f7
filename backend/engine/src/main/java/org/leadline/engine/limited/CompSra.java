package org.leadline.engine.limited;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Determinacy;
import org.leadline.engine.assessment.HarvestedStock;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Growth;
import org.leadline.engine.result.Event;

/**
 * Fits the size of a {@link HarvestedStock} to the last years' age samples. Selection and maturity are knife-edged, and
 * only the selected ages are fitted. The advice is the MSY harvest rate of the vulnerable biomass.
 */
@Variant(
        tag = "comp-sra",
        label = "Stock reduction analysis of age samples",
        help = "Finds the stock size at which the catches explain the latest age samples.")
public record CompSra(
        @Param(
                label = "Years",
                help = "The samples of this many years are fitted.",
                range = "[1, 100]",
                fallback = "3",
                unit = "years")
        int years)
        implements Method {
    /** The stock is sought up to this multiple of the smallest that yields the catches. Beyond it, ages say nothing of size. */
    private static final double LARGEST_MULTIPLE = 100;

    @Override
    public double advise(Fishery fishery) {
        double[] catches = fishery.catchHistory();
        int first = fishery.catches().firstYear();
        Growth growth = fishery.growth();
        int lastAge = (int) fishery.value(Datum.MAXIMUM_AGE);
        double entering = Math.min(0.7 * lastAge, growth.age(fishery.value(Datum.FIRST_CAPTURE)));
        double full = Math.min(0.9 * lastAge, growth.age(fishery.value(Datum.FULL_SELECTION)));
        int firstAge = Objects.requireNonNull(fishery.data().lifeHistory()).firstAge();
        int selected = (int) fishery.step("Age at selection", Math.max(firstAge, Math.ceil((entering + full) / 2)));
        int mature = (int) Math.min(lastAge, growth.age(fishery.value(Datum.LENGTH_50)));
        var stock = new HarvestedStock(
                fishery.stated(Datum.NATURAL_MORTALITY),
                fishery.stated(Datum.STEEPNESS),
                lastAge,
                growth,
                age -> age >= mature ? 1 : 0,
                age -> age >= selected ? 1 : 0);
        fishery.pooled(fishery.data()::catchAtAge, years);

        double scale = Arrays.stream(catches).max().orElseThrow() / stock.unfishedBiomassPerRecruit();
        double smallest = Root.ofRising(r0 -> stock.run(r0, catches).yielded() ? 1 : -1, scale, 1e5 * scale);
        DoubleUnaryOperator likelihood = extra -> {
            HarvestedStock.Course course = stock.run(smallest * (1 + extra), catches);
            double total = 0;
            for (int y = Math.max(0, catches.length - years); y < catches.length; y++) {
                total += logLikelihood(fishery.data().catchAtAge(first + y), firstAge, course.numbers()[y], selected);
            }
            // Positive, and rising with the likelihood.
            return 1 / (1 - total);
        };
        double extra = Peak.search(likelihood::applyAsDouble, LARGEST_MULTIPLE);
        double r0 = smallest * (1 + extra);
        HarvestedStock.Course course = stock.run(r0, catches);
        fishery.failIf(!course.yielded() || extra > 0.99 * LARGEST_MULTIPLE, Event.NOT_CONVERGED);
        fishery.estimateDepletion(course.ssb()[catches.length] / course.ssb()[0]);
        double advice = fishery.step("Harvest rate at MSY", stock.benchmarks(r0).fMsy())
                * fishery.step("Vulnerable biomass", course.vulnerable()[catches.length]);

        Function<double[], HarvestedStock.Course> scaled = x -> stock.run(r0 * Portable.exp(x[0]), catches);
        UnaryOperator<double[]> residuals = x -> {
            double[][] numbers = scaled.apply(x).numbers();
            double[] seen = new double[lastAge + 1];
            double[] expected = new double[seen.length];
            for (int y = Math.max(0, catches.length - years); y < catches.length; y++) {
                pool(fishery.data().catchAtAge(first + y), firstAge, numbers[y], selected, seen, expected);
            }
            return Vectors.over(selected, lastAge, age -> LeastSquares.ofCount(seen[age], expected[age]));
        };
        var errors = new LeastSquares(residuals, new double[1]);
        Errors.ofSize(
                fishery,
                "vulnerable biomass",
                errors.error(x -> Portable.log(scaled.apply(x).vulnerable()[catches.length])),
                errors.likelihoodRatio(residuals.apply(new double[] {Portable.log(Determinacy.VAST)})),
                advice);
        return advice;
    }

    /** Adds a year's counts by age, and those expected. The years see the same cohorts, so they count as one sample. */
    private static void pool(
            double @Nullable [] sample,
            int firstAge,
            double[] numbers,
            int selected,
            double[] seen,
            double[] expected) {
        double size = 0;
        for (int age = selected; sample != null && age - firstAge < sample.length; age++) {
            seen[Math.min(age, numbers.length - 1)] += sample[age - firstAge];
            size += sample[age - firstAge];
        }
        double present = Arrays.stream(numbers, selected, numbers.length).sum();
        for (int age = selected; age < numbers.length; age++) {
            expected[age] += size * numbers[age] / present;
        }
    }

    private static double logLikelihood(double @Nullable [] sample, int firstAge, double[] numbers, int selected) {
        double present = Arrays.stream(numbers, selected, numbers.length).sum();
        double total = 0;
        for (int age = selected; sample != null && age - firstAge < sample.length; age++) {
            double seen = sample[age - firstAge];
            total += seen > 0 ? seen * Portable.log(numbers[Math.min(age, numbers.length - 1)] / present) : 0;
        }
        return total;
    }

    @Override
    public Set<Datum> reads() {
        return Datum.growthAnd(
                Datum.AGE_SAMPLES,
                Datum.NATURAL_MORTALITY,
                Datum.STEEPNESS,
                Datum.MAXIMUM_AGE,
                Datum.WEIGHT_A,
                Datum.WEIGHT_B,
                Datum.LENGTH_50,
                Datum.FIRST_CAPTURE,
                Datum.FULL_SELECTION);
    }

    @Override
    public boolean estimatesDepletion() {
        return true;
    }

    @Override
    public double secondsPerUpdate() {
        return 8e-4;
    }
}
