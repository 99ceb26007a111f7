package org.leadline.formats.atage;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.r.RValue;

/** The results of the Beaufort Assessment Model (Williams and Shertzer 2015), as its .rdat file lists them. */
public final class BamImporter implements Importer<RValue> {
    /** BAM's benchmarks weigh the fleets by their F in so many last years, as a rule. */
    private static final int RECENT_YEARS = 3;

    @Override
    public String kind() {
        return "BAM result";
    }

    @Override
    public boolean recognises(RValue object) {
        return object.has("N.age") && object.has("t.series") && object.has("a.series");
    }

    @Override
    public ImportedModel read(RValue object, String name, ImportOptions options) {
        ImportRemarks remarks = new ImportRemarks();
        BamResult bam = new BamResult(object);
        YearsAndAges span = bam.span;
        AtAge numbers = span.read(object.get("N.age"));
        AtAge m = object.has("M.age") ? span.read(object.get("M.age")) : span.constant(object.get("a.series", "M"));
        AtAge z = span.read(object.get("Z.age"));
        AtAge f = object.has("F.age")
                ? span.read(object.get("F.age"))
                : span.table((y, a) -> Math.max(0, z.at(y, a) - m.at(y, a)));
        AtAge weight = weight(bam, numbers);
        double time = object.get("parms", "spawn.time").number();
        RValue mature = bam.first("a.series", "mat.female", "mat.fem.endyr", "mat.female.endyr", "mat.fem");
        // Without a maturity, the ages that add to SSB count as mature.
        AtAge maturity = mature == null ? span.table((y, a) -> 0) : span.constant(mature);
        StockAtAge.Sex sex = new StockAtAge.Sex(
                "both",
                numbers,
                m,
                weight,
                maturity,
                spawning(bam, numbers, span.table((y, a) -> Portable.exp(-time * z.at(y, a)))));
        BamFleets fleets = new BamFleets(bam, f, weight, remarks);
        StockAtAge stock = new StockAtAge(span, true, time, List.of(sex), fleets.all());
        IntToDoubleFunction deviations = bam.series("logR.dev");
        AssessmentResults.Reported reported = new AssessmentResults.Reported(
                span.series(object.get("t.series", "SSB")),
                fleets.predictedLandings(),
                y -> fleets.realLandings(stock, y),
                y -> deviations.applyAsDouble(y) != 0,
                false);
        note(bam, remarks);
        return AssessedModel.of(
                new AssessmentResults(
                        "BAM",
                        new OperatingModel.Units(bam.units("landings"), bam.units("naa"), null),
                        List.of(stock),
                        reported,
                        new BamIndices(bam, stock, remarks).all(),
                        curve(bam),
                        benchmarks(bam, stock, remarks),
                        List.of()),
                name,
                options,
                remarks);
    }

    /** In the units of the landings, which are those of the catch limits. */
    private static AtAge weight(BamResult bam, AtAge numbers) {
        RValue pounds = bam.first("a.series", "wgt.klb");
        if (pounds != null && Objects.toString(bam.units("landings"), "lb").contains("lb")) {
            return bam.span.constant(pounds);
        }
        AtAge biomass = bam.span.read(bam.bam.get("B.age"));
        return bam.span
                .table((y, a) -> numbers.at(y, a) > 0 ? biomass.at(y, a) / numbers.at(y, a) : Double.NaN)
                .filled(0);
    }

    private static AtAge spawning(BamResult bam, AtAge numbers, AtAge survival) {
        YearsAndAges span = bam.span;
        if (bam.bam.has("SSB.age.pred")) {
            AtAge ssb = span.read(bam.bam.get("SSB.age.pred"));
            return span.table((y, a) -> numbers.at(y, a) > 0 ? ssb.at(y, a) / numbers.at(y, a) : Double.NaN)
                    .filled(0);
        }
        RValue given = bam.first("a.series", "reprod", "reprod.endyr");
        AtAge output = span.constant(given == null ? bam.bam.get("a.series", "reprod") : given);
        // In the first year BAM's spawners have died at the rate of the years before.
        AtAge spawners = bam.bam.has("N.age.spawn") ? span.read(bam.bam.get("N.age.spawn")) : null;
        return span.table((y, a) -> output.at(y, a)
                * (y == 0 && spawners != null && numbers.at(y, a) > 0
                        ? spawners.at(y, a) / numbers.at(y, a)
                        : survival.at(y, a)));
    }

    /** BAM's parameters give the median, and its benchmarks multiply that by the bias correction. */
    private static @Nullable FittedCurve curve(BamResult bam) {
        double sigma = bam.parameter("R.sigma.par", "R.sigma.logdevs");
        double r0 = bam.parameter("BH.R0", "Rick.R0", "Mean.R0", "R0");
        double unfished = bam.parameter("SSB0");
        double h = bam.parameter("BH.steep");
        double ricker = bam.parameter("Rick.steep");
        double correction = bam.parameter("BH.biascorr", "Rick.biascorr");
        if (!(r0 > 0 && sigma >= 0 && unfished > 0)) {
            return null;
        }
        double mean = r0 * (correction > 0 ? correction : bam.parameter("R.virgin.bc") / r0);
        FittedCurve curve = h > 0.2 && h <= 1
                ? new FittedCurve(
                        FittedCurve.Form.BEVERTON_HOLT,
                        mean * 4 * h / (5 * h - 1),
                        unfished * (1 - h) / (5 * h - 1),
                        sigma)
                : ricker > 0
                        ? new FittedCurve(
                                FittedCurve.Form.RICKER, mean * Portable.exp(ricker) / ricker, unfished / ricker, sigma)
                        : bam.parameter("Mean.R0") > 0
                                ? new FittedCurve(FittedCurve.Form.BEVERTON_HOLT, mean, 0, sigma)
                                : null;
        return mean > 0 ? curve : null;
    }

    private static ReportedBenchmarks benchmarks(BamResult bam, StockAtAge stock, ImportRemarks remarks) {
        NavigableMap<Integer, Double> fAtSpr = new TreeMap<>();
        for (int percent : List.of(30, 40)) {
            RValue f = bam.first("spr.brps", "F" + percent);
            fAtSpr.put(percent, f != null && f.length() == 1 ? f.numbers()[0] : bam.parameter("F" + percent));
        }
        RValue tried = bam.first("eq.series", "F.eq");
        double largest = tried == null
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(tried.numbers()).max().orElse(0);
        fAtSpr.values().removeIf(f -> !(f < largest));
        double unfished = bam.parameter("SSB0") * bam.parameter("R.virgin.bc") / bam.parameter("R0");
        if (bam.parameter("Fmsy") >= largest) {
            remarks.note(
                    "The assessment's FMSY is the largest F that it tried, and no maximum, so its MSY is not compared.");
            return new ReportedBenchmarks(
                    RECENT_YEARS, RECENT_YEARS, true, unfished, Double.NaN, Double.NaN, Double.NaN, fAtSpr);
        }
        boolean discards = stock.fleets().stream().anyMatch(StockAtAge.Fleet::discards);
        double dead = bam.parameter("msy.klb", "msy.mt") + (discards ? bam.parameter("Dmsy.klb", "D.msy.klb") : 0);
        remarks.note("The assessment's figures are compared as the OM has them: unfished SSB with the bias correction"
                + (discards ? ", and MSY with its dead discards." : "."));
        return new ReportedBenchmarks(
                RECENT_YEARS,
                RECENT_YEARS,
                true,
                unfished,
                dead,
                bam.parameter("Fmsy"),
                bam.parameter("SSBmsy"),
                fAtSpr);
    }

    private static void note(BamResult bam, ImportRemarks remarks) {
        remarks.note("Biomass is in the units of the landings, and SSB in the assessment's own"
                + (bam.units("ssb") == null ? "" : ", " + bam.units("ssb"))
                + ". The sexes are together, and their ratio at age is part of the fecundity.");
        double lag = bam.parameter("rec.lag");
        if (lag >= 0 && lag != bam.span.firstAge()) {
            remarks.note("The file gives a lag of " + Words.number(lag)
                    + " from spawning to recruitment. The OM's is its first age, " + bam.span.firstAge() + ".");
        }
    }
}
