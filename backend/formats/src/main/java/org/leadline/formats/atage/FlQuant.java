package org.leadline.formats.atage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;

/** A slot of an FLStock, by age, year, unit and iteration. One with a single iteration serves all. */
final class FlQuant {
    final RValue value;
    private final RArray array;

    /** Of so many ages, and the years and units of the stock's numbers. */
    FlQuant(RValue value, int ages, int years, int units) {
        this.value = value;
        array = value.array(ages, years, units, 1, 1, -1);
        if (iterations() == 0) {
            throw value.refusal("has no iterations");
        }
    }

    int iterations() {
        return array.extent(5);
    }

    double at(int age, int year, int unit, int iteration) {
        return array.at(age, year, unit, 0, 0, iterations() == 1 ? 0 : iteration);
    }

    /** Its values in a year, in the first so many iterations. */
    DoubleStream in(int year, int mostIterations) {
        int cells = array.extent(0) * array.extent(2);
        return IntStream.range(0, cells * Math.min(mostIterations, iterations()))
                .mapToDouble(i -> at(i % array.extent(0), year, i % cells / array.extent(0), i / cells));
    }

    /** Null where it names none. */
    @Nullable
    String units() {
        RValue units = value.find("units");
        String text = units == null ? "" : units.text().strip();
        return text.isEmpty() || text.equals("NA") ? null : text;
    }
}
