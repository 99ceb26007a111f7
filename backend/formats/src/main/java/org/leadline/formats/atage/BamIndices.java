package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.r.RValue;

/**
 * The indices of a result of BAM. It does not say what each one counts, so of the selectivities that it lists, in numbers
 * or in weight, the one is taken that gives the index's predicted values.
 */
final class BamIndices {
    /** An index that strays further from every reading, in log terms, measures something else. */
    private static final double LARGEST_STRAY = 0.05;

    private static final int MOST_SELECTIVITIES = 60;

    private final BamResult bam;
    private final StockAtAge stock;
    private final YearsAndAges span;
    private final ImportRemarks remarks;

    /** One thing that an index may count, with its amount in each year. */
    private record Reading(
            String words,
            AtAge selectivity,
            @Nullable AtAge weight,
            double timing,
            NavigableMap<Integer, Double> abundance) {}

    BamIndices(BamResult bam, StockAtAge stock, ImportRemarks remarks) {
        this.bam = bam;
        this.stock = stock;
        this.remarks = remarks;
        span = bam.span;
    }

    List<Survey> all() {
        List<Reading> readings = readings();
        List<Survey> surveys = new ArrayList<>();
        List<String> taken = new ArrayList<>();
        for (String name : bam.named("t.series", "U.", ".ob")) {
            NavigableMap<Integer, Double> predicted = span.positive(bam.series("U." + name + ".pr"));
            NavigableMap<Integer, Double> perQ = span.positive(y -> predicted.getOrDefault(span.firstYear() + y, 0.0)
                    / bam.series("q." + name).applyAsDouble(y));
            ToDoubleFunction<Reading> stray = reading -> Math.min(
                    stray(predicted, reading),
                    perQ.size() == predicted.size() ? stray(perQ, reading) : Double.POSITIVE_INFINITY);
            Reading best = Collections.min(readings, Comparator.comparingDouble(stray));
            if (stray.applyAsDouble(best) > LARGEST_STRAY) {
                remarks.leaveOutIndex(
                        name, "its predicted values follow none of the selectivities that the file lists");
            } else {
                surveys.add(new Survey(
                        name,
                        best.selectivity(),
                        best.weight(),
                        best.timing(),
                        span.positive(bam.series("U." + name + ".ob")),
                        predicted));
                taken.add(name + ", " + best.words());
            }
        }
        if (!taken.isEmpty()) {
            remarks.note(
                    "The file does not say what its indices count. Each is taken to follow what gives its predicted values best: "
                            + String.join("; ", taken) + ".");
        }
        return surveys;
    }

    private static double stray(NavigableMap<Integer, Double> predicted, Reading reading) {
        Residuals ratios = Survey.logRatios(predicted, reading.abundance());
        return predicted.size() > 1 && ratios.byYear().size() == predicted.size()
                ? ratios.sd()
                : Double.POSITIVE_INFINITY;
    }

    private List<Reading> readings() {
        Map<String, AtAge> selectivities = new LinkedHashMap<>();
        selectivities.put("the recruits", span.table((y, a) -> a == 0 ? 1 : 0));
        for (String name : bam.named("sel.age", "sel.", "").stream()
                .limit(MOST_SELECTIVITIES)
                .toList()) {
            RValue given = bam.bam.get("sel.age", "sel." + name);
            int[] extents = given.dimensions();
            if (given.isNumeric() && extents.length <= 2 && extents[extents.length - 1] == span.ages()) {
                AtAge table = extents.length == 1 ? span.table((y, a) -> given.numbers()[a]) : span.withGaps(given, 0);
                selectivities.put("sel." + name, table.filled(0));
            }
        }
        List<AtAge> weights = Stream.concat(
                        Stream.of(stock.sexes().get(0).weight()),
                        stock.fleets().stream()
                                .limit(1)
                                .map(fleet -> fleet.bySex().get(0).landedWeight()))
                .toList();
        List<Reading> readings = new ArrayList<>();
        selectivities.forEach((name, selectivity) -> {
            for (double timing : List.of(0.5, 0.0)) {
                readings.add(reading(name + " in numbers", selectivity, null, timing));
                weights.stream()
                        .filter(weight -> name.startsWith("sel."))
                        .forEach(weight -> readings.add(reading(name + " in weight", selectivity, weight, timing)));
            }
        });
        return readings;
    }

    private Reading reading(String words, AtAge selectivity, @Nullable AtAge weight, double timing) {
        AtAge numbers = stock.sexes().get(0).numbers();
        return new Reading(
                words,
                selectivity,
                weight,
                timing,
                span.positive(y -> span.sumOverAges(a -> numbers.at(y, a)
                        * Portable.exp(-timing * stock.z(0, y, a))
                        * selectivity.at(y, a)
                        * (weight == null ? 1 : weight.at(y, a)))));
    }
}
