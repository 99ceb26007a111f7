package org.leadline.formats.r;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reals, integers or logicals, with NaN for NA. A long vector's values are left in the file until they are asked for. */
final class NumberVector {
    /** In the place of a position, for numbers that do not lie in the file one by one. */
    static final int NOT_STORED = -1;

    /** Among the file's vectors of numbers, in the order of reading. */
    final int position;

    final int length;
    double @Nullable [] values;
    private double first;
    private double step;

    NumberVector(int position, int length) {
        this.position = position;
        this.length = length;
    }

    static NumberVector of(double... values) {
        NumberVector vector = new NumberVector(NOT_STORED, values.length);
        vector.values = values;
        return vector;
    }

    /** R saves a range such as 1:100 by its ends. */
    static NumberVector range(double first, double step, int length) {
        NumberVector vector = new NumberVector(NOT_STORED, length);
        vector.first = first;
        vector.step = step;
        return vector;
    }

    double[] rangeValues() {
        return IntStream.range(0, length).mapToDouble(i -> first + i * step).toArray();
    }
}
