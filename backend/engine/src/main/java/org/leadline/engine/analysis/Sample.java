package org.leadline.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leadline.engine.metric.BlockScores;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.Charts;
import org.leadline.engine.summary.RunSummary;

/** A run's simulations at one moment, so that every figure of a page rests on the same ones. */
public final class Sample {
    private final Evidence evidence;
    private final List<List<RunSummary.Part>> parts;
    private final Map<Metric, Map<Simulation, BlockScores>> later;
    private final int[][] numbers;
    private final Futures futures;

    Sample(Evidence evidence, List<List<RunSummary.Part>> parts, Map<Metric, Map<Simulation, BlockScores>> later) {
        this.evidence = evidence;
        this.parts = parts;
        this.later = later;
        numbers = parts.stream()
                .map(blocks -> blocks.stream()
                        .map(RunSummary.Part::scored)
                        .flatMapToInt(block ->
                                IntStream.range(block.firstSimulation(), block.firstSimulation() + block.simulations()))
                        .toArray())
                .toArray(int[][]::new);
        futures = new Futures(
                IntStream.range(0, numbers.length)
                        .map(evidence.summary().study()::futuresOf)
                        .toArray(),
                numbers);
    }

    public Study study() {
        return evidence.summary().study();
    }

    /** How many of an OM's simulations are there. */
    public int simulations(int om) {
        return numbers[om].length;
    }

    /** The simulation at a position among those of an OM that are there. A run under way may have gaps. */
    public Simulation simulation(int om, int position) {
        return new Simulation(om, numbers[om][position]);
    }

    /** A simulation's position among those of its OM; negative where it is not there. */
    public int position(Simulation simulation) {
        return Arrays.binarySearch(numbers[simulation.om()], simulation.number());
    }

    /** Whether the two have the same OMs by name, in the same order, with the same random numbers in each simulation. */
    public boolean sharesFuturesWith(Sample other) {
        return study().seed() == other.study().seed()
                && Arrays.deepEquals(numbers, other.numbers)
                && IntStream.range(0, numbers.length)
                        .allMatch(om -> study().model(om)
                                        .name()
                                        .equals(other.study().model(om).name())
                                && study().randomKey(om).equals(other.study().randomKey(om)));
    }

    public Charts charts(Weights weights) {
        return evidence.summary().charts(weights.byModel(), parts);
    }

    /** An MP's scores in one of the study's metrics, or in one that this sample was asked for. */
    public Scores scores(Metric metric, int mp, Weights weights) {
        double[][] values = new double[parts.size()][];
        Arrays.setAll(values, om -> weights.at(om) > 0 ? values(metric, om, mp) : new double[0]);
        return new Scores(metric, values, weights, futures);
    }

    /**
     * An MP on robustness OMs against itself on their baselines, in the simulations that both have.
     *
     * @param tests of robustness OMs, each with a baseline that none of the others has
     */
    public Contrast againstBaselines(Metric metric, int mp, Weights tests) {
        double[][] tested = new double[parts.size()][0];
        double[][] untested = new double[parts.size()][0];
        double[] shares = new double[parts.size()];
        for (int om : tests.models()) {
            int baseline = study().baseline(om).orElseThrow();
            if (shares[baseline] > 0) {
                throw new IllegalArgumentException("Two of the OMs have the same baseline");
            }
            shares[baseline] = tests.at(om);
            double[] own = values(metric, om, mp);
            untested[baseline] = values(metric, baseline, mp);
            tested[baseline] = new double[simulations(baseline)];
            for (int i = 0; i < tested[baseline].length; i++) {
                int twin = position(new Simulation(om, numbers[baseline][i]));
                tested[baseline][i] = twin < 0 ? Double.NaN : own[twin];
                untested[baseline][i] = twin < 0 ? Double.NaN : untested[baseline][i];
            }
        }
        Weights weights = Weights.of(study(), om -> shares[om]);
        return Contrast.of(
                new Scores(metric, tested, weights, futures), new Scores(metric, untested, weights, futures));
    }

    /** One simulation's values of a quantity under an MP, by calendar year. The simulation must be there. */
    public NavigableMap<Integer, Double> trajectory(Quantity quantity, int mp, Simulation simulation) {
        return trajectory(Charts.Reader.of(quantity), mp, simulation);
    }

    /** The same of whatever a reader reads. */
    public NavigableMap<Integer, Double> trajectory(Charts.Reader reader, int mp, Simulation simulation) {
        ResultBlock block = evidence.blockOf(parts.get(simulation.om()).stream()
                .filter(part -> part.scored().firstSimulation() <= simulation.number())
                .reduce((earlier, last) -> last)
                .orElseThrow());
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int y = 0; y < block.years(); y++) {
            values.put(block.firstYear() + y, (double)
                    reader.in(block, mp, simulation.number() - block.firstSimulation(), y));
        }
        return values;
    }

    /** A quantity in the last historical year of each of an OM's simulations. */
    double[] atEndOfHistory(Quantity quantity, int om) {
        return parts.get(om).stream()
                .map(evidence::blockOf)
                .flatMapToDouble(block -> IntStream.range(0, block.simulations())
                        .mapToDouble(sim -> quantity.in(block, 0, sim, block.historicalYears() - 1)))
                .toArray();
    }

    private double[] values(Metric metric, int om, int mp) {
        Map<Simulation, BlockScores> own = later.get(metric);
        int position = own != null ? 0 : evidence.summary().metrics().indexOf(metric);
        double[] values = new double[simulations(om)];
        int filled = 0;
        for (RunSummary.Part part : parts.get(om)) {
            BlockScores scores = own == null
                    ? part.scored().scores()
                    : Objects.requireNonNull(
                            own.get(new Simulation(om, part.scored().firstSimulation())));
            scores.copy(mp, position, values, filled);
            filled += scores.simulations();
        }
        return values;
    }
}
