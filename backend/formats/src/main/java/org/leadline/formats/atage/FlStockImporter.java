package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.definition.Residuals;
import org.leadline.formats.r.RValue;

/** An FLStock of FLR (Kell et al. 2007), alone or as the stock of an FLom. Its units become sexes, and its iterations draws. */
public final class FlStockImporter implements Importer<RValue> {
    /** No correction of sums of products is larger. */
    private static final double TOTALS_APART = 2;

    private static final double LARGEST_RATE = 1 - 1e-6;

    /** Cohorts that stray less from their survivors, in log biomass, show what a harvest without units is. */
    private static final double CONCLUSIVE = 0.005;

    @Override
    public String kind() {
        return "FLStock";
    }

    @Override
    public boolean recognises(RValue object) {
        return FlStockSlots.areIn(object)
                || (object.is("FLom") && object.has("stock") && FlStockSlots.areIn(object.get("stock")));
    }

    @Override
    public ImportedModel read(RValue object, String name, ImportOptions options) {
        ImportRemarks remarks = new ImportRemarks();
        RValue stock = FlStockSlots.areIn(object) ? object : object.get("stock");
        if (!FlStockSlots.areIn(object)) {
            remarks.note("Only the FLom's stock is read, and not its stock-recruit model or reference points.");
        }
        FlStockSlots slots = new FlStockSlots(stock, remarks);
        boolean rates = areRates(slots, remarks);
        boolean plusGroup = hasPlusGroup(stock, slots, rates);
        List<StockAtAge> iterations = IntStream.range(0, slots.iterations)
                .mapToObj(i -> iteration(slots, i, rates, plusGroup))
                .toList();
        note(slots, rates, remarks);
        AssessmentResults.Reported reported =
                new AssessmentResults.Reported(iterations.get(0)::ssb, null, realLandings(slots), y -> true, true);
        OperatingModel.Units units = new OperatingModel.Units(
                slots.get("landings").units(), numbersUnit(slots.get("stock.n").units()), null);
        return AssessedModel.of(
                new AssessmentResults(
                        "an FLStock", units, iterations, reported, List.of(), null, ReportedBenchmarks.NONE, List.of()),
                name,
                options,
                remarks);
    }

    private static @Nullable String numbersUnit(@Nullable String given) {
        return given != null && given.matches("1000|10\\^3|1e\\+?0?3") ? "thousands" : given;
    }

    /** Whether the harvest is the share of the fish that is caught, and not an F. */
    private static boolean areRates(FlStockSlots slots, ImportRemarks remarks) {
        String units = Objects.toString(slots.get("harvest").units(), "").toLowerCase(Locale.ROOT);
        if (units.equals("f") || units.equals("hr")) {
            return units.equals("hr");
        }
        boolean asF = stray(iteration(slots, 0, false, true)) < CONCLUSIVE;
        boolean asRates = !slots.withGaps("harvest", 0, 0).any(value -> value > 1)
                && stray(iteration(slots, 0, true, true)) < CONCLUSIVE;
        if (asF == asRates) {
            throw slots.get("harvest")
                    .value
                    .refusal("must have the units \"f\" or \"hr\"; set them with units(harvest(x))");
        }
        remarks.note("The harvest has neither of the units f and hr. It is read as " + (asF ? "f" : "hr")
                + ", which leads from each year's numbers to the next.");
        return asRates;
    }

    /** Many stocks do not declare their plus group, so there the cohorts decide. */
    private static boolean hasPlusGroup(RValue stock, FlStockSlots slots, boolean rates) {
        RValue range = stock.find("range");
        int position = range == null ? -1 : range.names().indexOf("plusgroup");
        return (range != null && position >= 0 && position < range.length() && !Double.isNaN(range.numbers()[position]))
                || stray(iteration(slots, 0, rates, true)) <= stray(iteration(slots, 0, rates, false));
    }

    private static double stray(StockAtAge stock) {
        Residuals errors = stock.processErrors();
        return Math.abs(errors.mean()) + errors.sd();
    }

    private static StockAtAge iteration(FlStockSlots slots, int i, boolean rates, boolean plusGroup) {
        YearsAndAges span = slots.span;
        List<StockAtAge.Sex> sexes = new ArrayList<>();
        List<StockAtAge.Take> takes = new ArrayList<>();
        for (int unit = 0; unit < slots.units.size(); unit++) {
            AtAge harvest = slots.complete("harvest", unit, i);
            if (rates && harvest.any(rate -> rate > 1)) {
                throw slots.get("harvest").value.refusal("has the units hr, and a rate above 1");
            }
            AtAge f =
                    rates ? span.table((y, a) -> -Portable.log(1 - Math.min(LARGEST_RATE, harvest.at(y, a)))) : harvest;
            AtAge m = slots.complete("m", unit, i);
            AtAge weight = slots.complete("stock.wt", unit, i);
            AtAge maturity = slots.complete("mat", unit, i);
            AtAge mBefore = slots.withGaps("m.spwn", unit, i).filled(0);
            AtAge fBefore = slots.withGaps("harvest.spwn", unit, i).filled(0);
            AtAge spawning = span.table((y, a) -> weight.at(y, a)
                    * maturity.at(y, a)
                    * Portable.exp(-m.at(y, a) * mBefore.at(y, a))
                    * (rates ? 1 - harvest.at(y, a) * fBefore.at(y, a) : Portable.exp(-f.at(y, a) * fBefore.at(y, a))));
            sexes.add(new StockAtAge.Sex(
                    slots.units.get(unit), slots.complete("stock.n", unit, i), m, weight, maturity, spawning));
            AtAge caught = CatchWeights.orElse(span, slots.withGaps("catch.wt", unit, i), weight);
            takes.add(StockAtAge.Take.of(
                    span,
                    f,
                    landedShare(slots, unit, i),
                    CatchWeights.orElse(span, slots.withGaps("landings.wt", unit, i), caught),
                    CatchWeights.orElse(span, slots.withGaps("discards.wt", unit, i), caught)));
        }
        double time = StockAtAge.spawningTime(
                span, sexes.get(0), slots.withGaps("harvest.spwn", 0, i).filled(0)::at);
        return new StockAtAge(span, plusGroup, time, sexes, List.of(new StockAtAge.Fleet("Fishery", takes)));
    }

    /** From any two of the numbers caught, landed and discarded. */
    private static AtAge landedShare(FlStockSlots slots, int unit, int i) {
        AtAge caught = slots.withGaps("catch.n", unit, i);
        AtAge landed = slots.withGaps("landings.n", unit, i);
        AtAge discarded = slots.withGaps("discards.n", unit, i);
        return slots.span
                .table((y, a) -> {
                    double kept =
                            Double.isNaN(landed.at(y, a)) ? caught.at(y, a) - discarded.at(y, a) : landed.at(y, a);
                    double all = Double.isNaN(discarded.at(y, a)) ? caught.at(y, a) : kept + discarded.at(y, a);
                    return all > 0 ? Math.max(0, Math.min(1, kept / all)) : Double.NaN;
                })
                .filled(1);
    }

    private static @Nullable IntToDoubleFunction realLandings(FlStockSlots slots) {
        double[] first = landings(slots, 0);
        return IntStream.range(1, slots.iterations).allMatch(i -> Arrays.equals(landings(slots, i), first))
                ? y -> first[y]
                : null;
    }

    private static boolean isApart(double total, double sum) {
        return total > 0 && sum > 0 && Math.max(total / sum, sum / total) > TOTALS_APART;
    }

    private static double[] sumsOfLandings(FlStockSlots slots, int i) {
        double[] sums = new double[slots.span.years()];
        for (int unit = 0; unit < slots.units.size(); unit++) {
            AtAge numbers = slots.withGaps("landings.n", unit, i);
            AtAge weight = slots.withGaps("landings.wt", unit, i);
            Arrays.setAll(
                    sums,
                    y -> sums[y]
                            + slots.span.sumOverAges(
                                    a -> numbers.at(y, a) == 0 ? 0 : numbers.at(y, a) * weight.at(y, a)));
        }
        return sums;
    }

    /** The totals, or else the sums over the ages. */
    private static double[] landings(FlStockSlots slots, int i) {
        double[] sums = sumsOfLandings(slots, i);
        return Vectors.of(sums.length, y -> {
            double total = slots.total("landings", y, i);
            return total > 0 && !isApart(total, sums[y]) ? total : sums[y];
        });
    }

    private static void note(FlStockSlots slots, boolean rates, ImportRemarks remarks) {
        if (rates) {
            remarks.note("The harvest is a rate. The OM fishes all year, with the F that leaves the same survivors.");
        }
        if (slots.units.size() > 1) {
            remarks.note("The units " + String.join(", ", slots.units)
                    + " become the OM's sexes. SSB is the sum of all, each by its own maturity.");
        }
        double[] sums = sumsOfLandings(slots, 0);
        long apart = IntStream.range(0, sums.length)
                .filter(y -> isApart(slots.total("landings", y, 0), sums[y]))
                .count();
        if (apart > 0) {
            remarks.warnings()
                    .add(
                            "In " + apart
                                    + " of the years the slot landings is more than twice, or less than half, landings.n times landings.wt. MPs see that product there.");
        }
        Map<String, String> standIns = new LinkedHashMap<>();
        standIns.put("m.spwn", "that of another year, or else 0");
        standIns.put("harvest.spwn", "that of another year, or else 0");
        standIns.put("landings.wt", "the weight in the catch, or else in the stock");
        standIns.put(
                "discards.n",
                "what catch.n leaves over landings.n, or else the landed share of another year, or else 0");
        standIns.forEach((slot, standIn) -> {
            if (slots.withGaps(slot, 0, 0).any(Double::isNaN)) {
                remarks.note("Where " + slot + " is NA, it is taken to be " + standIn + ".");
            }
        });
    }
}
