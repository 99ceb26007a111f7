package org.leadline.engine.observation;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is known of a fishery, simulated or real. A value that is missing, or lies outside the years, is NaN or null. */
public interface Data {
    int firstYear();

    /** The last year that can be seen. */
    int lastYear();

    /** The last year before management by the MP began. */
    int lastHistoricalYear();

    double landings(int year);

    /** The CV of a year's landings. */
    double landingsCv(int year);

    List<String> indexNames();

    double index(int index, int year);

    double indexCv(int index, int year);

    IndexBasis indexBasis(int index);

    /** The numbers sampled at each age from {@link LifeHistory#firstAge()} on. Callers only read the array. */
    double @Nullable [] catchAtAge(int year);

    /** The numbers sampled in each length class. Callers only read the array. */
    double @Nullable [] catchAtLength(int year);

    @Nullable
    LifeHistory lifeHistory();

    /** What {@link #optimumLength} reads. */
    Set<Datum> FOR_OPTIMUM_LENGTH = Set.of(Datum.LINF, Datum.K, Datum.NATURAL_MORTALITY, Datum.WEIGHT_B);

    /** A datum as it was known in a year. One that is constant has the same value in every year. */
    default double value(Datum datum, int year) {
        LifeHistory biology = lifeHistory();
        return biology == null ? Double.NaN : biology.value(datum);
    }

    /** The bounds of the classes of {@link #catchAtLength}, one more than there are classes; empty where unknown. */
    default List<Double> lengthEdges() {
        return List.of();
    }

    /** Differs between simulations, and is fixed on real data. A rule that draws by it cannot repeat its advice on replayed data. */
    default long randomKey() {
        return 0;
    }

    /** The length at which an unfished cohort weighs most: Linf b / (b + M/K). */
    default double optimumLength() {
        double b = value(Datum.WEIGHT_B, firstYear());
        return value(Datum.LINF, firstYear())
                * b
                / (b + value(Datum.NATURAL_MORTALITY, firstYear()) / value(Datum.K, firstYear()));
    }

    /** The mean length of a sample, in the classes whose middle is at least the given length. */
    static double meanLength(double[] sample, List<Double> edges, double shortest) {
        double count = 0;
        double total = 0;
        for (int i = 0; i < Math.min(sample.length, edges.size() - 1); i++) {
            double middle = (edges.get(i) + edges.get(i + 1)) / 2;
            count += middle >= shortest ? sample[i] : 0;
            total += middle >= shortest ? sample[i] * middle : 0;
        }
        return total / count;
    }

    /** The position of an index's name, else of the first that differs from it only in letter case, else -1. */
    static int positionOf(String name, List<String> indexNames) {
        int position = indexNames.indexOf(name);
        for (int i = 0; position < 0 && i < indexNames.size(); i++) {
            position = indexNames.get(i).equalsIgnoreCase(name) ? i : -1;
        }
        return position;
    }

    /** Whether an index has no value in the last five years that can be seen. */
    default boolean isStale(int index) {
        return IntStream.range(0, 5)
                .noneMatch(back -> lastYear() - back >= firstYear() && index(index, lastYear() - back) > 0);
    }

    /** The year in which calibration windows end: the last historical one, or the last seen if that is earlier. */
    default int calibrationEnd() {
        return Math.min(lastHistoricalYear(), lastYear());
    }

    /** The mean of the landings that are known from one year to another. */
    default double meanLandings(int from, int to) {
        double total = 0;
        int count = 0;
        for (int year = Math.max(from, firstYear()); year <= to; year++) {
            double value = landings(year);
            if (!Double.isNaN(value)) {
                total += value;
                count++;
            }
        }
        return total / count;
    }
}
