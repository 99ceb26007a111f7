package org.leadline.formats.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.leadline.engine.numerics.Cholesky;
import org.leadline.engine.numerics.LinearSystem;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's own solvers beside those of Commons Math, on problems of the sizes that the closed loop has. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class Solvers {
    private static final int FLEETS = 3;
    private static final int PARAMETERS = 120;

    private final double[][] jacobian = positiveDefinite(FLEETS);
    private final double[][] hessian = positiveDefinite(PARAMETERS);
    private final double[] flatJacobian = flat(jacobian);
    private final double[] flatHessian = flat(hessian);
    private final double[] side = new SplittableRandom(2).doubles(FLEETS).toArray();
    private final double[] gradient =
            new SplittableRandom(3).doubles(PARAMETERS).toArray();
    private final UnivariateFunction yield =
            f -> f / (f + 0.2) * (1 - Portable.exp(-f - 0.2)) * (perRecruit(f) - 0.1 * perRecruit(0));
    private final UnivariateFunction surplus = f -> perRecruit(f) / perRecruit(0) - 0.4;
    private final double lastPeak = 1.02 * Peak.search(yield, 5);
    private final double atLow = surplus.value(0.05);
    private final double atHigh = surplus.value(0.4);

    @Benchmark
    public double[] linearSystem() {
        double[] solution = side.clone();
        LinearSystem.solve(flatJacobian.clone(), solution, FLEETS);
        return solution;
    }

    @Benchmark
    public Object linearSystemOfCommonsMath() {
        return new LUDecomposition(new Array2DRowRealMatrix(jacobian, false))
                .getSolver()
                .solve(new ArrayRealVector(side, false));
    }

    @Benchmark
    public double[] cholesky() {
        double[] step = gradient.clone();
        Cholesky.of(flatHessian, PARAMETERS, 0).solve(step);
        return step;
    }

    @Benchmark
    public Object choleskyOfCommonsMath() {
        return new CholeskyDecomposition(new Array2DRowRealMatrix(hessian, false))
                .getSolver()
                .solve(new ArrayRealVector(gradient, false));
    }

    @Benchmark
    public double root() {
        return Root.between(surplus, 0.05, atLow, 0.4, atHigh, 1e-9);
    }

    @Benchmark
    public double rootOfCommonsMath() {
        return new BrentSolver(1e-10, 1e-10, 1e-9).solve(200, surplus, 0.05, 0.4);
    }

    @Benchmark
    public double peak() {
        return Peak.follow(yield, lastPeak, 5);
    }

    @Benchmark
    public double peakOfCommonsMath() {
        return new BrentOptimizer(1e-7, 1e-14)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(yield),
                        GoalType.MAXIMIZE,
                        new SearchInterval(lastPeak / 1.6, lastPeak * 1.6, lastPeak))
                .getPoint();
    }

    private static double perRecruit(double f) {
        double biomass = 0;
        for (int age = 0; age < 16; age++) {
            biomass += age * age * Portable.exp(-(0.2 + f) * age);
        }
        return biomass;
    }

    private static double[][] positiveDefinite(int n) {
        return IntStream.range(0, n)
                .mapToObj(i -> IntStream.range(0, n)
                        .mapToDouble(j -> Math.pow(0.7, Math.abs(i - j)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }
}
