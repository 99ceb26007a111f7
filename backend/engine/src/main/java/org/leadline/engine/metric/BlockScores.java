package org.leadline.engine.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;

/** Each metric's value in each simulation of one block, for every MP. */
public final class BlockScores {
    /** By MP, metric and simulation. */
    private final double[][][] values;

    /**
     * Scores a block.
     *
     * @param firstUpdates by MP, the calendar year in which it first sets the TAC
     */
    public BlockScores(ResultBlock block, List<Metric> metrics, int[] firstUpdates) {
        values = new double[firstUpdates.length][metrics.size()][block.simulations()];
        Map<Quantity, List<Integer>> readers = IntStream.range(0, metrics.size())
                .boxed()
                .collect(Collectors.groupingBy(m -> metrics.get(m).quantity()));
        float[] series = new float[block.years()];
        double[] scratch = new double[block.years()];
        readers.forEach((quantity, positions) -> {
            for (int mp = 0; mp < firstUpdates.length; mp++) {
                int start = firstUpdates[mp] - block.firstYear();
                for (int sim = 0; sim < block.simulations(); sim++) {
                    int length = read(quantity, block, mp, sim, start, series);
                    for (int m : positions) {
                        values[mp][m][sim] = metrics.get(m).reduce(series, length, scratch);
                    }
                }
            }
        });
    }

    /** Takes over stored values, by MP, metric and simulation. */
    public BlockScores(double[][][] values) {
        this.values = values;
    }

    public int procedures() {
        return values.length;
    }

    public int metrics() {
        return values[0].length;
    }

    public int simulations() {
        return values[0][0].length;
    }

    private static int read(Quantity quantity, ResultBlock block, int mp, int sim, int start, float[] series) {
        for (int y = start; y < block.years(); y++) {
            series[y - start] = quantity.in(block, mp, sim, y);
        }
        return block.years() - start;
    }

    public DoubleStream of(int mp, int metric) {
        return Arrays.stream(values[mp][metric]);
    }

    /** Copies an MP's values of a metric, in order of simulation. */
    public void copy(int mp, int metric, double[] target, int start) {
        System.arraycopy(values[mp][metric], 0, target, start, simulations());
    }

    /** The scores of one of the metrics. */
    public BlockScores only(int metric) {
        return new BlockScores(
                Arrays.stream(values).map(mp -> new double[][] {mp[metric]}).toArray(double[][][]::new));
    }
}
