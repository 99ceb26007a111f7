package org.leadline.engine.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.metric.Distribution;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;

/** The figures behind a run's charts. Quantiles pool the simulations of all OMs by weight, and by calendar year. */
public final class Charts {
    private final List<Stratum> strata;
    private final int mostSimulations;
    private final int[] ends;
    private final double[] weights;

    record Stratum(double weight, List<ResultBlock> blocks) {}

    /** The median and the middle 50% and 90% of a quantity in one year; NaN where it has no value. */
    public record Band(int year, double p5, double p25, double median, double p75, double p95) {
        static Band of(int year, Distribution values) {
            return new Band(
                    year,
                    values.quantile(0.05),
                    values.quantile(0.25),
                    values.quantile(0.5),
                    values.quantile(0.75),
                    values.quantile(0.95));
        }
    }

    /** Reads a value of an MP's trajectory, as {@link Quantity#in} does. */
    @FunctionalInterface
    public interface Reader {
        float in(ResultBlock block, int mp, int sim, int y);

        /** The values from one year to before another, as {@link Quantity#stretch} gives them. */
        default float[] stretch(ResultBlock block, int mp, int from, int to) {
            float[] values = new float[block.simulations() * (to - from)];
            for (int i = 0; i < values.length; i++) {
                values[i] = in(block, mp, i / (to - from), from + i % (to - from));
            }
            return values;
        }

        static Reader of(Quantity quantity) {
            return new Reader() {
                @Override
                public float in(ResultBlock block, int mp, int sim, int y) {
                    return quantity.in(block, mp, sim, y);
                }

                @Override
                public float[] stretch(ResultBlock block, int mp, int from, int to) {
                    return quantity.stretch(block, mp, from, to);
                }
            };
        }
    }

    /** One value for a simulation of a block. */
    @FunctionalInterface
    public interface Score {
        float of(ResultBlock block, int sim);
    }

    /** Makes what is wanted of one year's values. */
    @FunctionalInterface
    public interface Digester<T> {
        T of(int year, Distribution values);
    }

    Charts(List<Stratum> strata, int mostSimulations) {
        this.strata = strata.stream()
                .filter(stratum -> stratum.weight() > 0 && !stratum.blocks().isEmpty())
                .toList();
        this.mostSimulations = mostSimulations;
        weights = this.strata.stream().mapToDouble(Stratum::weight).toArray();
        ends = this.strata.stream()
                .mapToInt(stratum ->
                        stratum.blocks().stream().mapToInt(this::charted).sum())
                .toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
    }

    /** The charts use no more than this many of each OM's simulations, the first ones. Metrics use all. */
    public int mostSimulations() {
        return mostSimulations;
    }

    public boolean isEmpty() {
        return strata.isEmpty();
    }

    /** The first year that every OM has. The charts must not be empty. */
    public int firstYear() {
        return firstBlocks().mapToInt(ResultBlock::firstYear).max().orElseThrow();
    }

    /** The last year that is historical in every OM. The charts must not be empty. */
    public int lastHistoricalYear() {
        return firstBlocks()
                .mapToInt(block -> block.firstYear() + block.historicalYears() - 1)
                .min()
                .orElseThrow();
    }

    /** The last year that every OM reaches. The charts must not be empty. */
    public int lastYear() {
        return firstBlocks()
                .mapToInt(block -> block.firstYear() + block.years() - 1)
                .min()
                .orElseThrow();
    }

    /** The years that are historical in every OM, which all MPs share. */
    public List<Band> history(Quantity quantity) {
        return isEmpty() ? List.of() : byYear(Reader.of(quantity), 0, firstYear(), lastHistoricalYear(), Band::of);
    }

    /** An MP's projection, led by the last historical year so that it joins the history. */
    public List<Band> projection(Quantity quantity, int mp) {
        return isEmpty() ? List.of() : byYear(Reader.of(quantity), mp, lastHistoricalYear(), lastYear(), Band::of);
    }

    public Band band(Quantity quantity, int mp, int year) {
        return byYear(Reader.of(quantity), mp, year, year, Band::of).get(0);
    }

    /** What the digester makes of each calendar year's values, both ends included. */
    public <T> List<T> byYear(Reader reader, int mp, int from, int to, Digester<T> digester) {
        float[][] values = new float[to - from + 1][ends.length == 0 ? 0 : ends[ends.length - 1]];
        int position = 0;
        for (Stratum stratum : strata) {
            for (ResultBlock block : stratum.blocks()) {
                read(reader, block, mp, from - block.firstYear(), values, position);
                position += charted(block);
            }
        }
        return IntStream.rangeClosed(from, to)
                .mapToObj(year -> digester.of(year, new Distribution(values[year - from], ends, weights)))
                .toList();
    }

    /** The scores of the simulations that the charts use. */
    public Distribution bySimulation(Score score) {
        float[] values = new float[ends.length == 0 ? 0 : ends[ends.length - 1]];
        int position = 0;
        for (Stratum stratum : strata) {
            for (ResultBlock block : stratum.blocks()) {
                for (int sim = 0; sim < charted(block); sim++) {
                    values[position++] = score.of(block, sim);
                }
            }
        }
        return new Distribution(values, ends, weights);
    }

    private void read(Reader reader, ResultBlock block, int mp, int firstY, float[][] values, int position) {
        int simulations = charted(block);
        int from = Math.min(block.years(), Math.max(0, firstY));
        int to = Math.max(from, Math.min(block.years(), firstY + values.length));
        float[] stretch = reader.stretch(block, mp, from, to);
        for (int row = 0, y = firstY; row < values.length; row++, y++) {
            float[] year = values[row];
            if (y < from || y >= to) {
                Arrays.fill(year, position, position + simulations, Float.NaN);
                continue;
            }
            for (int sim = 0, i = y - from; sim < simulations; sim++, i += to - from) {
                year[position + sim] = stretch[i];
            }
        }
    }

    private int charted(ResultBlock block) {
        return Math.min(block.simulations(), mostSimulations + 1 - block.firstSimulation());
    }

    private Stream<ResultBlock> firstBlocks() {
        return strata.stream().map(stratum -> stratum.blocks().get(0));
    }
}
