package org.leadline.engine.metric;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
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
        Map<Quantity, float[]> read = new EnumMap<>(Quantity.class);
        for (int mp = 0; mp < firstUpdates.length; mp++) {
            int start = Math.min(block.years(), firstUpdates[mp] - block.firstYear());
            read.clear();
            for (int m = 0; m < metrics.size(); m++) {
                Quantity quantity = metrics.get(m).quantity();
                float[] series = read.get(quantity);
                if (series == null) {
                    series = quantity.stretch(block, mp, start, block.years());
                    read.put(quantity, series);
                }
                new Reduction(metrics.get(m), block.years() - start).apply(series, values[mp][m]);
            }
        }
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
