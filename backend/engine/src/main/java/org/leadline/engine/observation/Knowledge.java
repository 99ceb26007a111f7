package org.leadline.engine.observation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * What a data set holds for data-limited MPs.
 *
 * @param values those that have no year
 * @param series those by year
 * @param lengthEdges the bounds of the length classes, one more than there are classes; empty where unknown
 */
public record Knowledge(
        Map<Datum, Double> values, Map<Datum, NavigableMap<Integer, Double>> series, List<Double> lengthEdges) {
    public static final Knowledge NONE = new Knowledge(Map.of(), Map.of(), List.of());

    double value(Datum datum, int year) {
        NavigableMap<Integer, Double> byYear = series.get(datum);
        return byYear == null ? values.getOrDefault(datum, Double.NaN) : byYear.getOrDefault(year, Double.NaN);
    }

    /** The same with only the latest of the values that a real data set has one of. */
    public Knowledge latest() {
        Map<Datum, Double> single = new EnumMap<>(Datum.class);
        Map<Datum, NavigableMap<Integer, Double>> yearly = new EnumMap<>(Datum.class);
        single.putAll(values);
        series.forEach((datum, byYear) -> {
            if (datum.form() == Datum.Form.YEARLY) {
                yearly.put(datum, byYear);
            } else if (!byYear.isEmpty()) {
                single.put(datum, byYear.lastEntry().getValue());
            }
        });
        return new Knowledge(single, yearly, lengthEdges);
    }
}
