package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.Residuals;

/**
 * An index of abundance, with its values by calendar year.
 *
 * @param selectivity on any scale; null for an index of SSB
 * @param weight of a fish seen; null for an index in numbers, or of SSB
 * @param timing as a share of the year
 * @param predicted by the assessment; empty where it does not say
 */
record Survey(
        String name,
        @Nullable AtAge selectivity,
        @Nullable AtAge weight,
        double timing,
        NavigableMap<Integer, Double> observed,
        NavigableMap<Integer, Double> predicted) {
    /** Whether it sees a single age in a year, as an index of recruits does. */
    boolean seesOneAge(int y) {
        return selectivity != null
                && Arrays.stream(selectivity.in(y)).filter(share -> share > 0).count() == 1;
    }

    /** Of values over others, in the years where both are above 0. */
    static Residuals logRatios(NavigableMap<Integer, Double> values, Map<Integer, Double> over) {
        NavigableMap<Integer, Double> ratios = new TreeMap<>();
        values.forEach((year, value) -> ratios.put(year, Portable.log(value / over.getOrDefault(year, Double.NaN))));
        ratios.values().removeIf(ratio -> !Double.isFinite(ratio));
        return new Residuals(ratios);
    }
}
