package org.leadline.frontend.results.tabs;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.leadline.frontend.shell.Figures;

/**
 * The end of an axis that holds every centre of some fans, and their bands as far as is legible. A collapsing stock
 * sends F far up, which would flatten everything else.
 *
 * @param cuts whether a band goes beyond it
 */
record AxisLimit(double end, boolean cuts) {
    /** The end is a round number, no less than {@code least}, and about {@code times} the highest centre at the most. */
    static AxisLimit of(List<Fan.Year> years, double least, double times) {
        double centre = highest(years, year -> year.centre().value());
        double band = Math.max(
                highest(years, year -> year.outer().to()),
                highest(years, year -> year.inner().to()));
        double needed = Math.max(Math.max(least, centre), centre > 0 ? Math.min(band, times * centre) : band);
        if (needed == 0) {
            return new AxisLimit(1, false);
        }
        double power = Math.pow(10, Figures.magnitude(needed));
        double end = DoubleStream.of(1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8)
                .map(step -> step * power)
                .filter(round -> round >= needed)
                .findFirst()
                .orElse(10 * power);
        return new AxisLimit(end, band > end);
    }

    private static double highest(List<Fan.Year> years, ToDoubleFunction<Fan.Year> value) {
        return years.stream().mapToDouble(value).filter(Double::isFinite).max().orElse(0);
    }
}
