package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.OperatingModel;
import org.leadline.formats.r.RValue;

/** The slots of an FLStock, over the years that have estimates and the iterations that an OM has room for. */
final class FlStockSlots {
    /** Of ages, years, units and iterations together. */
    static final int MOST_CELLS = 650_000;

    private static final double OTHER_UNITS = 30;
    private static final List<String> ESTIMATES = List.of("stock.n", "harvest", "m", "mat", "stock.wt");
    private static final List<String> CATCHES = List.of("catch.n", "landings.n", "catch", "landings");
    private static final List<String> OTHERS =
            List.of("discards.n", "catch.wt", "landings.wt", "discards.wt", "m.spwn", "harvest.spwn");

    final YearsAndAges span;
    final List<String> units;
    final int iterations;

    private final Map<String, FlQuant> slots = new HashMap<>();
    private final int skipped;

    static boolean areIn(RValue object) {
        return object.slots().containsAll(ESTIMATES) && object.slots().contains("catch.n");
    }

    FlStockSlots(RValue stock, ImportRemarks remarks) {
        RValue numbers = stock.get("stock.n");
        int[] extents = numbers.dimensions();
        refuseOtherShapes(numbers, extents);
        YearsAndAges all = new YearsAndAges(
                YearsAndAges.firstOf(numbers, numbers.labels(1), "years"),
                extents[1],
                YearsAndAges.firstOf(numbers, numbers.labels(0), "ages"),
                extents[0]);
        units = extents[2] == 1 ? List.of("both") : numbers.labels(2);
        List<String> names =
                Stream.of(ESTIMATES, CATCHES, OTHERS).flatMap(List::stream).toList();
        stock.load(names.stream().map(stock::get).toList());
        names.forEach(name -> slots.put(
                name,
                new FlQuant(
                        stock.get(name),
                        name.equals("catch") || name.equals("landings") ? 1 : all.ages(),
                        all.years(),
                        units.size())));
        int given = slots.values().stream().mapToInt(FlQuant::iterations).max().orElseThrow();
        for (String name : names) {
            if (get(name).iterations() != 1 && get(name).iterations() != given) {
                throw get(name)
                        .value
                        .refusal("has " + get(name).iterations() + " iterations, where another slot has " + given);
            }
        }
        int last = lastEstimated(all, stock);
        skipped = IntStream.rangeClosed(0, last)
                .filter(this::isEstimated)
                .findFirst()
                .orElseThrow();
        span = new YearsAndAges(all.firstYear() + skipped, last - skipped + 1, all.firstAge(), all.ages());
        iterations = Math.max(
                1, Math.min(Math.min(given, Draw.MOST), MOST_CELLS / (span.years() * span.ages() * units.size())));
        requireWeightsAlike();
        if (span.years() < all.years()) {
            remarks.note("The history is " + span.recent(span.years()).inWords() + ". The object's other years, of "
                    + all.recent(all.years()).inWords() + ", lack numbers, F, biology or catches.");
        }
        if (given > 1) {
            remarks.notes()
                    .add(
                            0,
                            "Simulation i is the object's iteration i, of "
                                    + (iterations < given
                                            ? "the first " + iterations + " of its " + given
                                                    + ", as an OM has no room for more"
                                            : given)
                                    + ". The plots, the check and the table of stock-recruit fits are of the first.");
        }
    }

    FlQuant get(String slot) {
        return Objects.requireNonNull(slots.get(slot));
    }

    /** With NaN for NA. */
    AtAge withGaps(String slot, int unit, int iteration) {
        FlQuant quant = get(slot);
        return span.table((y, a) -> quant.at(a, skipped + y, unit, iteration));
    }

    AtAge complete(String slot, int unit, int iteration) {
        return span.complete(get(slot).value, withGaps(slot, unit, iteration));
    }

    /** Of a slot without ages, over the units. */
    double total(String slot, int y, int iteration) {
        return IntStream.range(0, units.size())
                .mapToDouble(unit -> get(slot).at(0, skipped + y, unit, iteration))
                .sum();
    }

    /** The units that slots name are often left at their defaults, so the values decide. */
    private void requireWeightsAlike() {
        AtAge inStock = withGaps("stock.wt", 0, 0);
        for (String slot : List.of("catch.wt", "landings.wt")) {
            AtAge weight = withGaps(slot, 0, 0);
            double ratio = Math.exp(IntStream.range(0, span.years() * span.ages())
                    .mapToDouble(i -> Math.log(
                            weight.at(i / span.ages(), i % span.ages()) / inStock.at(i / span.ages(), i % span.ages())))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0));
            if (ratio > OTHER_UNITS || ratio < 1 / OTHER_UNITS) {
                throw get(slot)
                        .value
                        .refusal("is about " + Words.brief(ratio) + " times stock.wt; give all weights in one unit");
            }
        }
    }

    private static void refuseOtherShapes(RValue numbers, int[] extents) {
        if (extents.length != 6) {
            throw numbers.refusal("must be an FLQuant of six dimensions");
        }
        if (numbers.get("dimnames").names().contains("len")) {
            throw numbers.refusal("is by length, and an OM needs numbers at age");
        }
        if (extents[3] != 1 || extents[4] != 1) {
            throw numbers.refusal(
                    "has " + (extents[3] != 1 ? extents[3] + " seasons" : extents[4] + " areas")
                            + ", and only an FLStock of whole years and one area can be imported; merge them first, as FLCore's simplify() does");
        }
        if (extents[2] < 1
                || extents[2] > OperatingModel.MOST_SEXES
                || (extents[2] > 1 && numbers.labels(2).size() != extents[2])) {
            throw numbers.refusal("must have from 1 to " + OperatingModel.MOST_SEXES + " units, with names");
        }
    }

    /** An F in a later year than any catch is a forecast's assumption. */
    private int lastEstimated(YearsAndAges all, RValue stock) {
        int[] estimated =
                IntStream.range(0, all.years()).filter(this::isEstimated).toArray();
        if (estimated.length == 0) {
            String lacking = ESTIMATES.stream()
                    .filter(slot -> IntStream.range(0, all.years())
                            .noneMatch(y -> get(slot).in(y, 1).allMatch(Double::isFinite)))
                    .collect(Collectors.joining(", "));
            throw stock.refusal("has no year with "
                    + (lacking.isEmpty()
                            ? "all of " + String.join(", ", ESTIMATES)
                            : "values at every age in " + lacking)
                    + "; import the FLStock that holds the assessment's results");
        }
        return Arrays.stream(estimated)
                .filter(y ->
                        CATCHES.stream().anyMatch(slot -> get(slot).in(y, 1).anyMatch(Double::isFinite)))
                .max()
                .orElse(estimated[estimated.length - 1]);
    }

    private boolean isEstimated(int year) {
        return ESTIMATES.stream().allMatch(slot -> get(slot).in(year, 1).allMatch(Double::isFinite));
    }
}
