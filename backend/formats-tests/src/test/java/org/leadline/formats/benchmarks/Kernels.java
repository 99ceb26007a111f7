package org.leadline.formats.benchmarks;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.util.FastMath;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.Outcome;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.ScoreBlock;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.StudyFiles;
import org.leadline.formats.result.BlockCodec;
import org.leadline.formats.text.Json;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The loops in which a run spends its time, on the OM of {@code examples/benchmarks}, and the processor's limit beside them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class Kernels {
    private static final int AGES = 16;
    private static final int CELLS = 1600;
    private static final int YEARS = 50;
    private static final int SIMULATIONS = 64;

    private final Study study = Definitions.study(
            StudyFiles.resolve(Path.of(System.getProperty("leadline.root"), "examples/benchmarks/emp.json")));
    private final Simulator simulator = Simulator.of(study, 0);
    private final Population population = new Population(study.model(0), YEARS, 1);
    private final ResultBlock block = simulator.simulate(1, SIMULATIONS);
    private final byte[] packed = BlockCodec.encode(block);
    private final double[] z = new SplittableRandom(1).doubles(CELLS, 0.1, 1.5).toArray();
    private final double[] survival = new double[CELLS];
    private final Assessment production = Definitions.assessment(Json.object().put("model", "sp"));
    private final Assessment catchAtAge = Definitions.assessment(Json.object().put("model", "sca"));
    private final Setting setting = Setting.of(study.model(0), () -> null);
    private final DataSet data = simulator.replay(1, 0).seenFor(2026);
    private int simulation;

    public Kernels() {
        population.simulateHistory(1);
    }

    /** One multiplication or addition that waits for no other: the most that scalar code can do. */
    @Benchmark
    @OperationsPerInvocation(24 * CELLS)
    public double scalarOperation() {
        double a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8, i = 9, j = 10, k = 11, l = 12;
        for (double x : z) {
            a = a * 0.5 + x;
            b = b * 0.5 + x;
            c = c * 0.5 + x;
            d = d * 0.5 + x;
            e = e * 0.5 + x;
            f = f * 0.5 + x;
            g = g * 0.5 + x;
            h = h * 0.5 + x;
            i = i * 0.5 + x;
            j = j * 0.5 + x;
            k = k * 0.5 + x;
            l = l * 0.5 + x;
        }
        return a + b + c + d + e + f + g + h + i + j + k + l;
    }

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public double[] expPortable() {
        for (int c = 0; c < CELLS; c++) {
            survival[c] = Portable.exp(-z[c]);
        }
        return survival;
    }

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public double[] expOfJava() {
        for (int c = 0; c < CELLS; c++) {
            survival[c] = Math.exp(-z[c]);
        }
        return survival;
    }

    @Benchmark
    @OperationsPerInvocation(CELLS)
    public double[] expOfCommonsMath() {
        for (int c = 0; c < CELLS; c++) {
            survival[c] = FastMath.exp(-z[c]);
        }
        return survival;
    }

    /** An exponential without a table, which the JIT can vectorise, over the ages of a hundred years at once. */
    @Benchmark
    @OperationsPerInvocation(CELLS)
    public double[] expVectorisedLong() {
        return series(z.length);
    }

    /** The same over one year's ages, which is all that a closed loop has at a time. */
    @Benchmark
    @OperationsPerInvocation(AGES)
    public double[] expVectorisedShort() {
        return series(z.length / (CELLS / AGES));
    }

    private double[] series(int count) {
        double[] in = z;
        double[] out = survival;
        for (int c = 0; c < count; c++) {
            double x = in[c] * (-1.0 / 64);
            out[c] = x
                    * (1
                            + x
                                    * (0.5
                                            + x
                                                    * (1.0 / 6
                                                            + x
                                                                    * (1.0 / 24
                                                                            + x
                                                                                    * (1.0 / 120
                                                                                            + x
                                                                                                    * (1.0 / 720
                                                                                                            + x
                                                                                                                    * (1.0
                                                                                                                            / 5040)))))));
        }
        for (int c = 0; c < count; c++) {
            double e = out[c] * (2 + out[c]);
            e *= 2 + e;
            e *= 2 + e;
            e *= 2 + e;
            e *= 2 + e;
            out[c] = 1 + e * (2 + e);
        }
        return out;
    }

    /** Recruitment, the catch equation and ageing, for one age of one year. */
    @Benchmark
    @OperationsPerInvocation(YEARS * AGES)
    public double projectedAgeYear() {
        Stock stock = population.stock();
        for (int y = YEARS; y < 2 * YEARS; y++) {
            stock.open(y);
            stock.land(y, 0.1 * stock.biomass(y), Double.POSITIVE_INFINITY);
        }
        return stock.ssb(2 * YEARS - 1);
    }

    /** A simulation's biology, its history scaled to a depletion, and its reference points. */
    @Benchmark
    public Population history() {
        population.simulateHistory(1 + simulation++ % SIMULATIONS);
        return population;
    }

    @Benchmark
    @OperationsPerInvocation(SIMULATIONS)
    public ScoreBlock wholeSimulation() {
        return ScoreBlock.of(study, simulator.simulateForMetrics(1, SIMULATIONS));
    }

    @Benchmark
    public Outcome firstProductionFit() {
        return production.assessor(setting).assess(data, null);
    }

    @Benchmark
    public Outcome firstCatchAtAgeFit() {
        return catchAtAge.assessor(setting).assess(data, null);
    }

    @Benchmark
    @OperationsPerInvocation(SIMULATIONS)
    public byte[] encodeSimulation() {
        return BlockCodec.encode(block);
    }

    @Benchmark
    @OperationsPerInvocation(SIMULATIONS)
    public ResultBlock decodeSimulation() {
        return BlockCodec.decode(packed);
    }
}
