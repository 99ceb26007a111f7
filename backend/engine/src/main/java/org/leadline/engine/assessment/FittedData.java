package org.leadline.engine.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Data;

/** The catches and indices that a model is fitted to: the years from the first catch to the last. */
final class FittedData {
    private static final int FEWEST_INDEX_VALUES = 3;

    final int firstYear;
    final int years;
    final double[] catches;
    final double meanCatch;
    final int[] indices;
    /** By index and year; NaN where missing. */
    final double[][] logIndex;
    /** By index and year: 1 over the variance of the log error. */
    final double[][] precision;

    final boolean hadZeroIndex;
    /** How many values the indices have in all. */
    final int indexValues;

    private final Data data;

    FittedData(Data data, int[] indices, double defaultCv, double smallestSd) {
        this.data = data;
        this.indices = indices;
        int first = data.firstYear();
        int last = data.lastYear();
        while (first <= last && Double.isNaN(data.landings(first))) {
            first++;
        }
        while (last >= first && Double.isNaN(data.landings(last))) {
            last--;
        }
        firstYear = first;
        years = Math.max(0, last - first + 1);
        catches = new double[years];
        double total = 0;
        for (int y = 0; y < years; y++) {
            catches[y] = data.landings(firstYear + y);
            total += catches[y];
        }
        meanCatch = total / years;
        logIndex = new double[indices.length][years];
        precision = new double[indices.length][years];
        boolean zero = false;
        int values = 0;
        for (int i = 0; i < indices.length; i++) {
            for (int y = 0; y < years; y++) {
                double value = data.index(indices[i], firstYear + y);
                zero |= value == 0;
                values += value > 0 && value < Double.POSITIVE_INFINITY ? 1 : 0;
                logIndex[i][y] = value > 0 ? Portable.log(value) : Double.NaN;
                precision[i][y] = precision(data.indexCv(indices[i], firstYear + y), defaultCv, smallestSd);
            }
        }
        hadZeroIndex = zero;
        indexValues = values;
    }

    static double precision(double cv, double defaultCv, double smallestSd) {
        double sd = Math.max(smallestSd, Portable.logSd(Double.isNaN(cv) ? defaultCv : cv));
        return 1 / (sd * sd);
    }

    /** Whether there are indices, and none has a value in the last five years of the fit. */
    boolean isStale() {
        return logIndex.length > 0
                && Arrays.stream(logIndex)
                        .allMatch(logs -> Arrays.stream(logs, Math.max(0, years - 5), years)
                                .allMatch(Double::isNaN));
    }

    /** Whether the catches are unbroken and not all zero, and the indices have enough values to fit. */
    boolean canBeFitted() {
        return meanCatch > 0 && indexValues >= FEWEST_INDEX_VALUES;
    }

    /**
     * The log residuals of an index around q times an abundance, with log q the mean log ratio. They are written to
     * {@code residuals}, as 0 in a year without a value. Returns the number of values.
     */
    int residuals(int index, double[] abundance, double[] residuals) {
        double total = 0;
        int count = 0;
        for (int y = 0; y < years; y++) {
            boolean seen = !Double.isNaN(logIndex[index][y]);
            residuals[y] = seen ? logIndex[index][y] - Portable.log(abundance[y]) : 0;
            total += residuals[y];
            count += seen ? 1 : 0;
        }
        double mean = total / count;
        for (int y = 0; y < years; y++) {
            residuals[y] -= Double.isNaN(logIndex[index][y]) ? 0 : mean;
        }
        return count;
    }

    /**
     * An index's negative log-likelihood under its own CVs. Its derivative by each year's log abundance, through q as
     * well, is written to {@code byLogAbundance}.
     */
    double indexMisfit(int index, double[] abundance, double[] byLogAbundance) {
        int count = residuals(index, abundance, byLogAbundance);
        double misfit = 0;
        double pull = 0;
        for (int y = 0; y < years; y++) {
            misfit += precision[index][y] * byLogAbundance[y] * byLogAbundance[y] / 2;
            pull += precision[index][y] * byLogAbundance[y];
        }
        for (int y = 0; y < years; y++) {
            byLogAbundance[y] =
                    Double.isNaN(logIndex[index][y]) ? 0 : pull / count - precision[index][y] * byLogAbundance[y];
        }
        return misfit;
    }

    /** A value for each index and year. */
    @FunctionalInterface
    interface ByIndexAndYear {
        double at(int index, int year);
    }

    /**
     * The values in the years that each index has, index after index, less the index's mean as q takes it, and in the
     * standard deviations that the CVs give. A production model's lone index has no use for its CVs.
     */
    double[] standardised(boolean byCvs, ByIndexAndYear value) {
        double[] values = new double[indexValues];
        int end = 0;
        for (int i = 0; i < indices.length; i++) {
            int start = end;
            double total = 0;
            for (int y = 0; y < years; y++) {
                if (Double.isFinite(logIndex[i][y])) {
                    values[end] = value.at(i, y);
                    total += values[end++];
                }
            }
            double mean = total / (end - start);
            for (int y = 0, k = start; y < years; y++) {
                if (Double.isFinite(logIndex[i][y])) {
                    values[k] = (values[k] - mean) * (byCvs ? Math.sqrt(precision[i][y]) : 1);
                    k++;
                }
            }
        }
        return values;
    }

    double largestCatch() {
        return Arrays.stream(catches).reduce(0, Math::max);
    }

    /** A model that fits no index still predicts the first that the data have. */
    IndexFit firstIndexFit(double[] abundance) {
        return IndexFit.of(data, indices.length == 0 ? 0 : indices[0], firstYear, Arrays.copyOf(abundance, years));
    }

    /** The fits to the catch and to each index, from the abundance that each follows. */
    List<Fit.Series> report(double[] predictedCatch, IntFunction<double[]> abundanceOfIndex) {
        List<Fit.Series> series = new ArrayList<>();
        series.add(new Fit.Series("Catch", Fit.keyed(firstYear, catches), Fit.keyed(firstYear, predictedCatch)));
        for (int i = 0; i < indices.length; i++) {
            double[] abundance = abundanceOfIndex.apply(i);
            double[] logs = logIndex[i];
            double q = IndexFit.of(data, indices[i], firstYear, Arrays.copyOf(abundance, years))
                            .lastPredicted()
                    / abundance[years - 1];
            series.add(new Fit.Series(
                    data.indexNames().get(indices[i]),
                    Fit.keyed(firstYear, years, y -> Portable.exp(logs[y])),
                    Fit.keyed(firstYear, years, y -> q * abundance[y])));
        }
        return series;
    }
}
