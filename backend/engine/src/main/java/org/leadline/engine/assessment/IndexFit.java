package org.leadline.engine.assessment;

import java.util.stream.IntStream;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;

/**
 * How an assessment predicts its first index, which interim advice starts from.
 *
 * @param index the index's position in the data
 * @param lastPredicted the predicted value in the last year of data
 * @param residualSd the sample standard deviation of the log residuals
 */
public record IndexFit(int index, double lastPredicted, double residualSd) {
    /** Fits q to an abundance that is given for each year from {@code firstYear}. */
    static IndexFit of(Data data, int index, int firstYear, double[] abundance) {
        int years = Math.min(abundance.length, data.lastYear() - firstYear + 1);
        double[] logRatios = IntStream.range(0, years)
                .mapToDouble(y -> Portable.log(data.index(index, firstYear + y) / abundance[y]))
                .filter(Double::isFinite)
                .toArray();
        double logQ = Vectors.mean(logRatios);

        return new IndexFit(
                index,
                years > 0 ? Portable.exp(logQ) * abundance[years - 1] : Double.NaN,
                Math.sqrt(Vectors.squaresAround(logQ, logRatios) / (logRatios.length - 1)));
    }
}
