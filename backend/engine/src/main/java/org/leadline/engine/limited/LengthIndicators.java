package org.leadline.engine.limited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.numerics.LeastSquares;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Simplex;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/** What the length samples say of mean length and mortality. */
final class LengthIndicators {
    static final Set<Datum> FOR_MORTALITY = Set.of(Datum.LENGTH_SAMPLES, Datum.LINF, Datum.K, Datum.NATURAL_MORTALITY);

    private static final int FEWEST_YEARS = 5;
    private static final double LOG_LARGEST_Z = StrictMath.log(5);

    private final Fishery fishery;
    private final Data data;
    private final List<Double> edges;

    LengthIndicators(Fishery fishery) {
        this.fishery = fishery;
        data = fishery.data();
        edges = data.lengthEdges();
    }

    /** The mean length over the last so many years, in the classes whose middle is at least the given length. */
    double mean(int years, double shortest) {
        return fishery.known(meanFrom(fishery.pooled(data::catchAtLength, years), shortest));
    }

    /**
     * Total mortality at equilibrium, K (Linf - mean) / (mean - Lc) (Beverton and Holt 1956). Lc is where the most frequent
     * class starts. The error is that of sampling the fish or that which the single years show, whichever is larger.
     */
    Estimate mortality(int years) {
        double[] sample = fishery.pooled(data::catchAtLength, years);
        double cut = fishery.step("Length from which fish count", modalEdge(sample));
        double mean = fishery.step("Mean length above it", meanFrom(sample, cut));
        double z = fishery.known(mortality(mean, cut));
        double count = 0;
        double squares = 0;
        for (int i = edges.indexOf(cut); i < sample.length; i++) {
            double distance = (edges.get(i) + edges.get(i + 1)) / 2 - mean;
            count += sample[i];
            squares += sample[i] * distance * distance;
        }
        double sampling = (z + fishery.value(Datum.K)) / (mean - cut) * Math.sqrt(squares) / count;
        double[] single = IntStream.rangeClosed(
                        Math.max(data.firstYear(), data.lastYear() - years + 1), data.lastYear())
                .mapToObj(data::catchAtLength)
                .filter(one -> one != null && Arrays.stream(one).sum() > 0)
                .mapToDouble(one -> mortality(meanFrom(one, modalEdge(one)), modalEdge(one)) - z)
                .toArray();
        double between = LeastSquares.sumOfSquares(single) / (single.length * Math.max(1, single.length - 1));
        return new Estimate(z, Math.max(sampling, Math.sqrt(between)));
    }

    private double mortality(double mean, double cut) {
        return fishery.value(Datum.K) * (fishery.value(Datum.LINF) - mean) / (mean - cut);
    }

    /** Total mortality before and after a change, with the errors of their logarithms as the first two parameters. */
    record Change(double before, double after, LeastSquares errors) {}

    /** One change, fitted to every year's mean length above Lc (Gedamke and Hoenig 2006). */
    Change changeInMortality() {
        int years = data.lastYear() - data.firstYear() + 1;
        double cut =
                fishery.step("Length from which fish count", modalEdge(fishery.pooled(data::catchAtLength, years)));
        List<Observed> means = new ArrayList<>();
        for (int year = data.firstYear(); year <= data.lastYear(); year++) {
            double[] sample = data.catchAtLength(year);
            if (sample != null && !Double.isNaN(meanFrom(sample, cut))) {
                means.add(new Observed(
                        year, meanFrom(sample, cut), Arrays.stream(sample).sum()));
            }
        }
        fishery.failIf(means.size() < FEWEST_YEARS, Event.LACKS_DATA);
        double linf = fishery.value(Datum.LINF);
        double k = fishery.value(Datum.K);
        double logM = Portable.log(fishery.value(Datum.NATURAL_MORTALITY));
        int first = means.get(0).year();
        int span = means.get(means.size() - 1).year() - first;
        UnaryOperator<double[]> misses = x -> {
            double change = first + span * (1 + x[2]) / 2;
            double before = Portable.exp(x[0]);
            double after = Portable.exp(x[1]);
            return Vectors.of(means.size(), i -> {
                double since = Math.max(0, means.get(i).year() - change);
                return means.get(i).mean() - linf + (linf - cut) * shareToGrow(before, after, k, since);
            });
        };
        double[] best = Simplex.minimize(
                x -> {
                    if (Math.max(x[0], x[1]) > LOG_LARGEST_Z || Math.abs(x[2]) > 1) {
                        return Double.NaN;
                    }
                    double[] miss = misses.apply(x);
                    double squares = 1e-12;
                    for (int i = 0; i < miss.length; i++) {
                        squares += means.get(i).size() * miss[i] * miss[i];
                    }
                    return Portable.log(squares);
                },
                new double[] {logM, logM, 0});
        if (best == null) {
            throw fishery.fail(Event.NOT_CONVERGED);
        }
        UnaryOperator<double[]> residuals = x -> {
            double[] miss = misses.apply(x);
            return Vectors.of(miss.length, i -> miss[i] * Math.sqrt(means.get(i).size()));
        };
        return new Change(Portable.exp(best[0]), Portable.exp(best[1]), new LeastSquares(residuals, best));
    }

    private record Observed(int year, double mean, double size) {}

    /** (Linf - mean) / (Linf - Lc), so many years after total mortality changed. */
    private static double shareToGrow(double before, double after, double k, double years) {
        return before
                * after
                * (before + k + (after - before) * Portable.exp(-(after + k) * years))
                / ((before + k) * (after + k) * (before + (after - before) * Portable.exp(-after * years)));
    }

    private double modalEdge(double[] sample) {
        return edges.get(Vectors.mode(sample, sample.length));
    }

    private double meanFrom(double[] sample, double shortest) {
        return Data.meanLength(sample, edges, shortest);
    }
}
