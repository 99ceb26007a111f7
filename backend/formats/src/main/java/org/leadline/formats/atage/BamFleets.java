package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;
import org.leadline.formats.r.RValue;

/** The fleets of a result of BAM, each with the part of F that it has of the dead fish. Discards go with the landings of the same name. */
final class BamFleets {
    private static final String CATCHES = "CLD.est.mats";

    private final BamResult bam;
    private final YearsAndAges span;
    private final AtAge f;
    private final AtAge stockWeight;
    private final ImportRemarks remarks;
    private final List<String> landing;
    private final List<String> discarding;

    BamFleets(BamResult bam, AtAge f, AtAge stockWeight, ImportRemarks remarks) {
        this.bam = bam;
        this.f = f;
        this.stockWeight = stockWeight;
        this.remarks = remarks;
        span = bam.span;
        landing = bam.named(CATCHES, "Ln.", "");
        discarding = bam.named(CATCHES, "Dn.", "");
    }

    List<StockAtAge.Fleet> all() {
        List<String> names =
                Stream.concat(landing.stream(), discarding.stream()).distinct().toList();
        if (landing.isEmpty() || names.size() > OperatingModel.MOST_FLEETS) {
            throw bam.bam
                    .get(CATCHES)
                    .refusal("must have the landings at age, as Ln.NAME, of from 1 to " + OperatingModel.MOST_FLEETS
                            + " fleets");
        }
        List<AtAge> landed = names.stream().map(name -> table("Ln." + name)).toList();
        List<AtAge> discarded = names.stream().map(name -> table("Dn." + name)).toList();
        AtAge dead = span.table((y, a) -> Stream.concat(landed.stream(), discarded.stream())
                .mapToDouble(table -> table.at(y, a))
                .sum());
        UnaryOperator<AtAge> partOfF =
                numbers -> span.table((y, a) -> dead.at(y, a) > 0 ? f.at(y, a) * numbers.at(y, a) / dead.at(y, a) : 0);
        List<StockAtAge.Fleet> fleets = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            StockAtAge.Fleet fleet = new StockAtAge.Fleet(
                    name,
                    List.of(new StockAtAge.Take(
                            partOfF.apply(landed.get(k)),
                            partOfF.apply(discarded.get(k)),
                            weight("Lw.", name, landing, landed.get(k)),
                            weight("Dw.", name, discarding, discarded.get(k)))));
            if (fleet.lands() || fleet.discards()) {
                fleets.add(fleet);
            } else {
                remarks.note("The fleet " + name + " has no catch, and is left out.");
            }
        }
        return fleets;
    }

    @Nullable
    IntToDoubleFunction predictedLandings() {
        return bam.first("t.series", "total.L.klb", "total.L.mt") == null
                ? null
                : bam.series("total.L.klb", "total.L.mt");
    }

    /** A fleet's data may be in numbers, so its weight is the predicted one times the observed over the predicted. */
    double realLandings(StockAtAge stock, int y) {
        return stock.fleets().stream()
                .mapToDouble(fleet -> {
                    double ratio = bam.series("L." + fleet.name() + ".ob").applyAsDouble(y)
                            / bam.series("L." + fleet.name() + ".pr").applyAsDouble(y);
                    return stock.landings(fleet, y) * (ratio >= 0 && Double.isFinite(ratio) ? ratio : 1);
                })
                .sum();
    }

    /** With 0 in the years, or for the fleets, that it does not have. */
    private AtAge table(String name) {
        RValue matrix = bam.bam.find(CATCHES, name);
        if (matrix == null) {
            return span.table((y, a) -> 0);
        }
        AtAge given = span.withGaps(matrix, 0);
        return span.complete(matrix, span.table((y, a) -> Double.isNaN(given.at(y, a)) ? 0 : given.at(y, a)));
    }

    /** A table of weights that is spelled otherwise than its numbers is known by its place in the list. */
    private AtAge weight(String prefix, String name, List<String> counted, AtAge numbers) {
        List<String> weighed = bam.named(CATCHES, prefix, "");
        boolean byPlace = !weighed.contains(name) && counted.contains(name) && weighed.size() == counted.size();
        AtAge total = table(prefix + (byPlace ? weighed.get(counted.indexOf(name)) : name));
        return CatchWeights.orElse(
                span,
                span.table((y, a) -> numbers.at(y, a) > 0 && total.at(y, a) > 0
                                ? total.at(y, a) / numbers.at(y, a)
                                : Double.NaN)
                        .filled(0),
                stockWeight);
    }
}
