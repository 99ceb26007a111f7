package org.leadline.engine.limited;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.result.Event;

/** A series by calendar year, with gaps. A window that holds too few values ends the method with the given cause. */
record YearlySeries(Fishery fishery, IntToDoubleFunction values, Event lacking) {
    double in(int year) {
        return require(values.applyAsDouble(year));
    }

    /** The mean of the last so many years of data. */
    double recent(int years) {
        return mean(end() - years + 1, end());
    }

    /** The mean of the last so many historical years. */
    double historical(int years) {
        int last = fishery.data().calibrationEnd();
        return mean(last - years + 1, last);
    }

    double overall() {
        return mean(start(), end());
    }

    double mean(int from, int to) {
        double total = 0;
        int count = 0;
        for (int year = Math.max(from, start()); year <= to; year++) {
            double value = values.applyAsDouble(year);
            total += Double.isNaN(value) ? 0 : value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        return require(total / count);
    }

    /** The least-squares line through the last so many years, with the last year at 0. */
    SimpleRegression trend(int years, DoubleUnaryOperator transform) {
        var line = new SimpleRegression();
        for (int year = Math.max(start(), end() - years + 1); year <= end(); year++) {
            double value = transform.applyAsDouble(values.applyAsDouble(year));
            if (Double.isFinite(value)) {
                line.addData(year - end(), value);
            }
        }
        require(line.getSlope());
        return line;
    }

    /** The values of some years, with straight lines across gaps and level ones beyond the ends. At least two must be known. */
    double[] filled(int from, int to) {
        List<Pair> known = new ArrayList<>();
        for (int year = Math.max(from, start()); year <= to; year++) {
            double value = values.applyAsDouble(year);
            if (!Double.isNaN(value)) {
                known.add(new Pair(year, value));
            }
        }
        fishery.failIf(known.size() < 2, lacking);
        return known.size() == to - from + 1
                ? known.stream().mapToDouble(Pair::second).toArray()
                : Vectors.over(from, to, year -> Pair.interpolate(known, year));
    }

    /** The first year with a value. */
    int firstYear() {
        return yearWithValue(start(), 1);
    }

    int lastYear() {
        return yearWithValue(end(), -1);
    }

    private int yearWithValue(int from, int direction) {
        for (int year = from; year >= start() && year <= end(); year += direction) {
            if (!Double.isNaN(values.applyAsDouble(year))) {
                return year;
            }
        }
        throw fishery.fail(lacking);
    }

    private int start() {
        return fishery.data().firstYear();
    }

    private int end() {
        return fishery.data().lastYear();
    }

    private double require(double value) {
        fishery.failIf(Double.isNaN(value), lacking);
        return value;
    }
}
