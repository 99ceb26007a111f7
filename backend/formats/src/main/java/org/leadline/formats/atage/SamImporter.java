package org.leadline.formats.atage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.r.RArray;
import org.leadline.formats.r.RValue;

/** A fit of the state-space model SAM (Nielsen and Berg 2014), as the package stockassessment returns it. */
public final class SamImporter implements Importer<RValue> {
    private static final int RICKER = 1;
    private static final int BEVERTON_HOLT = 2;
    private static final int HOCKEY_STICK = 61;

    @Override
    public String kind() {
        return "SAM fit";
    }

    @Override
    public boolean recognises(RValue object) {
        return object.is("sam") || (object.has("pl", "logN") && object.has("conf", "keyLogFsta"));
    }

    @Override
    public ImportedModel read(RValue object, String name, ImportOptions options) {
        ImportRemarks remarks = new ImportRemarks();
        SamFit sam = new SamFit(object);
        YearsAndAges span = sam.span;
        int[] fishing = IntStream.range(0, sam.fleetTypes.length)
                .filter(fleet -> sam.fleetTypes[fleet] == SamFit.CATCH_AT_AGE)
                .toArray();
        StockAtAge stock = stock(sam, fishing);
        double[] logSsb = sam.reported("logssb", "value");
        if (logSsb.length != sam.fittedYears) {
            throw object.get("sdrep", "value").refusal("lacks logssb for each year");
        }
        double[] logLandings = sam.reported("logLand", "value");
        AssessmentResults.Reported reported = new AssessmentResults.Reported(
                y -> Portable.exp(logSsb[y]),
                logLandings.length < span.years() ? null : y -> Portable.exp(logLandings[y]),
                y -> realLandings(sam, stock, fishing, y),
                y -> true,
                true);
        note(sam, logSsb, remarks);
        RValue version = object.find("Version");
        return AssessedModel.of(
                new AssessmentResults(
                        version != null && version.text().matches("[\\d.-]{1,20}") ? "SAM " + version.text() : "SAM",
                        new OperatingModel.Units(null, null, null),
                        List.of(stock),
                        reported,
                        new SamSurveys(sam, stock, remarks).all(),
                        curve(sam),
                        ReportedBenchmarks.NONE,
                        options.uncertainty() ? new SamDraws(sam, stock).all(remarks) : List.of()),
                name,
                options,
                remarks);
    }

    private static StockAtAge stock(SamFit sam, int[] fishing) {
        YearsAndAges span = sam.span;
        AtAge m = sam.biology("natMor", "mortalityModel", "logNM", Portable::exp);
        AtAge weight = sam.biology("stockMeanWeight", "stockWeightModel", "logSW", Portable::exp);
        AtAge maturity = sam.biology("propMat", "matureModel", "logitMO", logit -> 1 / (1 + Portable.exp(-logit)));
        List<StockAtAge.Fleet> fleets = new ArrayList<>();
        List<AtAge> shares = new ArrayList<>();
        for (int fleet : fishing) {
            fleets.add(new StockAtAge.Fleet(
                    fishing.length == 1 ? "Fishery" : sam.fleetName(fleet), List.of(take(sam, fleet, weight))));
            shares.add(span.withGaps(sam.fit.get("data", "propF"), fleet).filled(0));
        }
        AtAge f = span.table((y, a) -> fleets.stream()
                .mapToDouble(fleet -> fleet.bySex().get(0).f(y, a))
                .sum());
        AtAge fBefore = span.table((y, a) -> IntStream.range(0, fleets.size())
                .mapToDouble(k ->
                        fleets.get(k).bySex().get(0).f(y, a) * shares.get(k).at(y, a))
                .sum());
        AtAge mBefore = span.read(sam.fit.get("data", "propM"));
        StockAtAge.Sex sex = new StockAtAge.Sex(
                "both",
                span.complete(sam.fit.get("pl", "logN"), span.table((y, a) -> Portable.exp(sam.logN.at(a, y)))),
                m,
                weight,
                maturity,
                span.table((y, a) -> weight.at(y, a)
                        * maturity.at(y, a)
                        * Portable.exp(-m.at(y, a) * mBefore.at(y, a) - fBefore.at(y, a))));
        double time = StockAtAge.spawningTime(
                span, sex, (y, a) -> f.at(y, a) > 0 ? fBefore.at(y, a) / f.at(y, a) : mBefore.at(y, a));
        return new StockAtAge(span, sam.ofFleet(0, "conf", "maxAgePlusGroup") != 0, time, List.of(sex), fleets);
    }

    private static StockAtAge.Take take(SamFit sam, int fleet, AtAge stockWeight) {
        YearsAndAges span = sam.span;
        RValue states = sam.fit.get("pl", "logF");
        RArray logF = states.array(-1, sam.fittedYears);
        int[] key = sam.key("keyLogFsta", fleet, logF.extent(0));
        AtAge f = span.complete(states, span.table((y, a) -> key[a] < 0 ? 0 : Portable.exp(logF.at(key[a], y))));
        Function<String, AtAge> data = table -> span.withGaps(sam.fit.get("data", table), fleet);
        AtAge caught = CatchWeights.orElse(span, data.apply("catchMeanWeight"), stockWeight);
        AtAge landed = span.complete(
                sam.fit.get("data", "landFrac"), data.apply("landFrac").filled(1));
        return StockAtAge.Take.of(
                span,
                f,
                span.table((y, a) -> Math.min(1, landed.at(y, a))),
                CatchWeights.orElse(span, data.apply("landMeanWeight"), caught),
                CatchWeights.orElse(span, data.apply("disMeanWeight"), caught));
    }

    /** An age without an observation has the fit's catch, and a year without any has no value. */
    private static double realLandings(SamFit sam, StockAtAge stock, int[] fishing, int y) {
        double total = 0;
        boolean any = false;
        for (int k = 0; k < fishing.length; k++) {
            StockAtAge.Take take = stock.fleets().get(k).bySex().get(0);
            for (int a = 0; a < sam.span.ages(); a++) {
                double caught = sam.observed(fishing[k], y, a);
                any |= caught >= 0;
                total += take.landedF().at(y, a)
                        * take.landedWeight().at(y, a)
                        * (caught >= 0 && take.f(y, a) > 0 ? caught / take.f(y, a) : stock.meanNumbers(0, y, a));
            }
        }
        return any ? total : Double.NaN;
    }

    /** SAM's curves give the median: R = e^a S exp(-e^b S), R = e^a S / (1 + e^b S), or e^a from an SSB of e^b on. */
    private static @Nullable FittedCurve curve(SamFit sam) {
        boolean joined = sam.fit.has("pl", "rec_pars");
        double a = sam.ofFleet(0, "pl", joined ? "rec_pars" : "rec_loga");
        double b = joined ? sam.ofFleet(1, "pl", "rec_pars") : sam.ofFleet(0, "pl", "rec_logb");
        double sigma =
                Portable.exp(sam.ofFleet(Math.max(0, (int) sam.ofFleet(0, "conf", "keyVarLogN")), "pl", "logSdLogN"));
        if (!Double.isFinite(a + b + sigma)) {
            return null;
        }
        return switch ((int) sam.ofFleet(0, "conf", "stockRecruitmentModelCode")) {
            case RICKER -> FittedCurve.ofMedian(FittedCurve.Form.RICKER, Portable.exp(a - b), Portable.exp(-b), sigma);
            case BEVERTON_HOLT ->
                FittedCurve.ofMedian(FittedCurve.Form.BEVERTON_HOLT, Portable.exp(a - b), Portable.exp(-b), sigma);
            case HOCKEY_STICK ->
                FittedCurve.ofMedian(FittedCurve.Form.HOCKEY_STICK, Portable.exp(a), Portable.exp(b), sigma);
            default -> null;
        };
    }

    private static void note(SamFit sam, double[] logSsb, ImportRemarks remarks) {
        YearsAndAges span = sam.span;
        if (sam.fittedYears > span.years()) {
            remarks.note("The history ends in " + span.lastYear()
                    + ", the last year with catches; the fit's later F is only carried forward. The projection starts from that year's survivors and new recruits, so its SSB in "
                    + (span.lastYear() + 1) + " need not be the fit's "
                    + Words.brief(Portable.exp(logSsb[span.years()])) + ", and later survey values are left out.");
        }
        if (sam.ofFleet(0, "conf", "noScaledYears") > 0) {
            remarks.note(
                    "The fit scales the catches of some years. The OM's history has the scaled catches, and MPs see the reported ones.");
        }
        remarks.note("A fit names no units. Biomass is in those of its numbers times its weights.");
        if (sam.ofFleet(0, "opt", "convergence") > 0 || sam.ofFleet(0, "sdrep", "pdHess") == 0) {
            remarks.warnings()
                    .add(
                            "The fit has not converged, or its Hessian is not positive definite, so its estimates may be arbitrary.");
        }
    }
}
