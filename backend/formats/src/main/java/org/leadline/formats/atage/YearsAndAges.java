package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.YearRange;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;

/** The years and ages of an assessment's history, and the reading of R's matrices over them. */
record YearsAndAges(int firstYear, int years, int firstAge, int ages) {
    private static final int MOST_YEARS = 400;
    private static final int OLDEST = 199;

    YearsAndAges {
        if (years < 2 || years > MOST_YEARS || firstYear < 0 || firstYear > ImportOptions.LATEST_YEAR) {
            throw new InvalidInputException(
                    "",
                    "has estimates for " + years + " years from " + firstYear + "; an import needs from 2 to "
                            + MOST_YEARS + " calendar years");
        }
        if (ages < 2 || firstAge < 0 || (long) firstAge + ages - 1 > OLDEST) {
            throw new InvalidInputException(
                    "", "has " + ages + " ages from age " + firstAge + "; an OM needs at least 2, from 0 to " + OLDEST);
        }
    }

    int lastYear() {
        return firstYear + years - 1;
    }

    /** The last so many years, or all where there are fewer. */
    YearRange recent(int count) {
        return new YearRange(Math.max(firstYear, lastYear() - count + 1), lastYear());
    }

    AtAge table(AtAge.Cell cell) {
        return new AtAge(years, ages, cell);
    }

    double sumOverAges(IntToDoubleFunction ofAge) {
        return IntStream.range(0, ages).mapToDouble(ofAge).sum();
    }

    /** A matrix of years by ages that must have a value of at least 0 everywhere. */
    AtAge read(RValue matrix) {
        return complete(matrix, withGaps(matrix, 0));
    }

    /** A matrix of years by ages, or one layer of an array of them, with NaN where it has no value. Its rows go by their names, if those are years. */
    AtAge withGaps(RValue matrix, int layer) {
        boolean layered = matrix.dimensions().length == 3;
        RArray array = layered ? matrix.array(-1, ages, -1) : matrix.array(-1, ages);
        if (layered && layer >= array.extent(2)) {
            throw matrix.refusal("has no values for fleet " + (layer + 1));
        }
        int[] rows = rowsOf(matrix.labels(0), array.extent(0));
        return table((y, a) -> rows[y] < 0 ? Double.NaN : layered ? array.at(rows[y], a, layer) : array.at(rows[y], a));
    }

    /** For each year its row, or -1. Rows that are named by no year of the history are taken in their order. */
    int[] rowsOf(List<String> labels, int count) {
        int[] named = IntStream.range(0, years)
                .map(y -> labels.indexOf(Integer.toString(firstYear + y)))
                .toArray();
        return Arrays.stream(named).anyMatch(row -> row >= 0)
                ? named
                : IntStream.range(0, years).map(y -> y < count ? y : -1).toArray();
    }

    /** One value for each age, the same in all years. */
    AtAge constant(RValue vector) {
        RArray values = vector.array(ages);
        return complete(vector, table((y, a) -> values.at(a)));
    }

    /** Refuses the source of a table that has a gap or a value below 0. */
    AtAge complete(RValue source, AtAge table) {
        for (int y = 0; y < years; y++) {
            for (int a = 0; a < ages; a++) {
                double value = table.at(y, a);
                if (!(value >= 0 && Double.isFinite(value))) {
                    throw source.refusal((Double.isNaN(value) ? "has no value" : "cannot be " + Words.number(value))
                            + " for age " + (firstAge + a) + " in " + (firstYear + y));
                }
            }
        }
        return table;
    }

    /** A vector with a value of at least 0 for each year. */
    IntToDoubleFunction series(RValue vector) {
        double[] values = vector.numbers();
        if (values.length < years
                || Arrays.stream(values, 0, years).anyMatch(value -> !(value >= 0 && Double.isFinite(value)))) {
            throw vector.refusal("needs a value of at least 0 for each year from " + firstYear + " to " + lastYear());
        }
        return y -> values[y];
    }

    /** The values above 0, by calendar year. */
    NavigableMap<Integer, Double> positive(IntToDoubleFunction ofPosition) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        for (int y = 0; y < years; y++) {
            double value = ofPosition.applyAsDouble(y);
            if (value > 0 && Double.isFinite(value)) {
                values.put(firstYear + y, value);
            }
        }
        return values;
    }

    /** The first of some names that must be whole numbers, each 1 above the one before. */
    static int firstOf(RValue source, List<String> labels, String what) {
        int first = !labels.isEmpty() && labels.get(0).matches("-?\\d{1,4}") ? Integer.parseInt(labels.get(0)) : 0;
        if (labels.isEmpty()
                || IntStream.range(0, labels.size())
                        .anyMatch(i -> !labels.get(i).equals(Integer.toString(first + i)))) {
            throw source.refusal("must have " + what + " that are whole numbers in a row");
        }
        return first;
    }
}
