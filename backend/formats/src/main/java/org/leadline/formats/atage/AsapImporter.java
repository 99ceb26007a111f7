package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;

/** The results of ASAP 3 (Legault and Restrepo 1999), as its .rdat file lists them. */
public final class AsapImporter implements Importer<RValue> {
    private static final int IN_WEIGHT = 1;

    @Override
    public String kind() {
        return "ASAP result";
    }

    @Override
    public boolean recognises(RValue object) {
        return object.has("N.age") && (object.has("fleet.FAA") || object.has("WAA.mats"));
    }

    @Override
    public ImportedModel read(RValue asap, String name, ImportOptions options) {
        ImportRemarks remarks = new ImportRemarks();
        YearsAndAges span = new YearsAndAges(
                (int) asap.get("parms", "styr").number(),
                (int) asap.get("parms", "nyears").number(),
                1,
                (int) asap.get("parms", "nages").number());
        StockAtAge stock = stock(asap, span, remarks);
        remarks.note("ASAP counts its ages from 1 and names no units. Biomass is in those of the catches.");
        AssessmentResults.Reported reported = new AssessmentResults.Reported(
                span.series(asap.get("SSB")),
                total(asap.get("catch.pred"), span),
                total(asap.get("catch.obs"), span),
                y -> true,
                false);
        FittedCurve curve = new FittedCurve(
                FittedCurve.Form.BEVERTON_HOLT,
                asap.get("SR.parms", "SR.alpha").number(),
                Math.max(0, asap.get("SR.parms", "SR.beta").number()),
                Double.NaN);
        return AssessedModel.of(
                new AssessmentResults(
                        "ASAP",
                        new OperatingModel.Units(null, null, null),
                        List.of(stock),
                        reported,
                        surveys(asap, span, remarks),
                        curve.level() > 0 ? curve : null,
                        benchmarks(asap, stock),
                        List.of()),
                name,
                options,
                remarks);
    }

    private static StockAtAge stock(RValue asap, YearsAndAges span, ImportRemarks remarks) {
        AtAge numbers = span.read(asap.get("N.age"));
        AtAge weight = span.read(asap.get("WAA.mats", "WAA.jan1"));
        AtAge fecundity = span.read(asap.get("fecundity"));
        AtAge z = span.read(asap.get("Z.age"));
        double time = asap.get("options", "frac.yr.spawn").number();
        StockAtAge.Sex sex = new StockAtAge.Sex(
                "both",
                numbers,
                span.read(asap.get("M.age")),
                weight,
                span.read(asap.get("maturity")),
                span.table((y, a) -> fecundity.at(y, a) * Portable.exp(-time * z.at(y, a))));
        List<StockAtAge.Fleet> fleets = new ArrayList<>();
        double count = asap.get("parms", "nfleets").number();
        for (int k = 1; k <= count; k++) {
            AtAge landedWeight =
                    CatchWeights.orElse(span, span.read(asap.get("WAA.mats", "WAA.catch.fleet" + k)), weight);
            StockAtAge.Fleet fleet = new StockAtAge.Fleet(
                    "Fleet " + k,
                    List.of(new StockAtAge.Take(
                            span.read(asap.get("fleet.FAA", "FAA.directed.fleet" + k)),
                            span.read(asap.get("fleet.FAA", "FAA.discarded.fleet" + k)),
                            landedWeight,
                            CatchWeights.orElse(
                                    span, span.read(asap.get("WAA.mats", "WAA.discard.fleet" + k)), landedWeight))));
            fleets.add(fleet);
            if (fleet.lands() && setting(asap, "directed.fleet", k - 1) == 0) {
                remarks.note(
                        fleet.name()
                                + " is not directed in ASAP, whose projections hold its F. In the OM it has a share of the TAC; give it the control \"effort\" to hold it.");
            }
        }
        return new StockAtAge(span, true, time, List.of(sex), fleets);
    }

    private static IntToDoubleFunction total(RValue byFleetAndYear, YearsAndAges span) {
        RArray values = byFleetAndYear.array(-1, span.years());
        return y -> IntStream.range(0, values.extent(0))
                .mapToDouble(k -> values.at(k, y))
                .sum();
    }

    /** Of a fleet or an index; NaN where there is none. */
    private static double setting(RValue asap, String name, int position) {
        RValue values = asap.find("control.parms", name);
        return values == null || position >= values.length() ? Double.NaN : values.numbers()[position];
    }

    private static List<Survey> surveys(RValue asap, YearsAndAges span, ImportRemarks remarks) {
        List<Survey> surveys = new ArrayList<>();
        List<String> keys = asap.has("index.obs") ? asap.get("index.obs").names() : List.of();
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            String name = "Index " + (i + 1);
            double month = setting(asap, "index.month", i);
            double units = setting(asap, "index.units.aggregate", i);
            RValue weights = asap.find("WAA.mats", "index.WAA." + key);
            if (Double.isNaN(month + units) || (units == IN_WEIGHT && weights == null)) {
                remarks.leaveOutIndex(name, "the file lacks its month, units or weights");
                continue;
            }
            surveys.add(new Survey(
                    name,
                    selectivity(asap, span, i),
                    units == IN_WEIGHT && weights != null ? span.read(weights) : null,
                    month == -1 ? 0.5 : (month - 1) / 12,
                    byYear(asap, "index.obs", key, span),
                    byYear(asap, "index.pred", key, span)));
        }
        return surveys;
    }

    private static AtAge selectivity(RValue asap, YearsAndAges span, int index) {
        double fleet = setting(asap, "index.sel.choice", index);
        RValue all = asap.get("index.sel");
        RArray own = all.array(asap.get("index.obs").length(), span.ages());
        AtAge given = fleet > 0
                ? span.read(asap.get("fleet.sel.mats", "sel.m.fleet" + (int) fleet))
                : span.complete(all, span.table((y, a) -> own.at(index, a)));
        double from = setting(asap, "index.sel.start.age", index);
        double to = setting(asap, "index.sel.end.age", index);
        return span.table((y, a) -> a + 1 < from || a + 1 > to ? 0 : given.at(y, a));
    }

    private static NavigableMap<Integer, Double> byYear(RValue asap, String part, String key, YearsAndAges span) {
        List<String> years = asap.get("index.year", key).texts();
        RArray values = asap.get(part, key).array(years.size());
        return span.positive(y -> {
            int row = years.indexOf(Integer.toString(span.firstYear() + y));
            return row < 0 ? 0 : values.at(row);
        });
    }

    /** ASAP's have the last year's biology and selectivity, and are means over some ages, as its reported F is. */
    private static ReportedBenchmarks benchmarks(RValue asap, StockAtAge stock) {
        YearsAndAges span = stock.span();
        int last = span.years() - 1;
        NavigableMap<Integer, Double> fAtSpr = new TreeMap<>();
        for (int percent : List.of(30, 40)) {
            RValue f = asap.find("Fref", "F" + percent);
            if (f != null && f.length() == 1 && asap.has("F.report")) {
                fAtSpr.put(
                        percent,
                        f.numbers()[0]
                                * span.read(asap.get("F.age")).largest(last)
                                / span.series(asap.get("F.report")).applyAsDouble(last));
            }
        }
        return ReportedBenchmarks.perRecruit(1, fAtSpr);
    }
}
