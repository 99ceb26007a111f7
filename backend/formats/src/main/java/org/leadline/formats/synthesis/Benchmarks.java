package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.model.ReferenceBasis.Bycatch;
import org.leadline.engine.model.SurvivalCurve;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.formats.definition.Agreement;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/**
 * The assessment's benchmarks as the basis of an OM's reference points. The report lists their averaged schedules, but
 * not every setting behind them. Of the settings that it leaves open, those are taken that give its figures most nearly.
 */
final class Benchmarks {
    private static final double NOTICEABLE = 0.005;

    private final ReportedAssessment assessment;
    private final AssessmentDimensions structure;
    private final ReportedFleets fleets;
    private final YieldProfile profile;
    private final String basis;
    private final boolean reportsF;
    private final boolean knowsMix;

    Benchmarks(ReportedAssessment assessment, ReportedFleets fleets) {
        this.assessment = assessment;
        this.fleets = fleets;
        structure = assessment.structure;
        profile = new YieldProfile(assessment.report);
        basis = assessment.report.section("Kobe_Plot").lines().stream()
                .map(ReportLine::text)
                .filter(text -> text.startsWith("MSY_basis:_"))
                .map(text -> text.substring("MSY_basis:_".length()).replace('_', ' '))
                .findFirst()
                .orElse("");
        reportsF = assessment.hasBenchmarks() && totalF() > 0;
        if (!reportsF && assessment.hasBenchmarks()) {
            fleets.fisheries.forEach(this::inferEffort);
        }
        knowsMix = assessment.hasBenchmarks() && totalF() > 0;
    }

    double unfishedSsb() {
        double reported = assessment.derived("SSB_unfished");
        return reported > 0 ? reported : assessment.series.ssb(structure.time.virginYear());
    }

    /** In a year. */
    double deadCatch() {
        return structure.time.stepsPerYear * assessment.derived("Dead_Catch_MSY", "TotYield_MSY");
    }

    double ssb() {
        return assessment.derived("SSB_MSY");
    }

    private double totalF() {
        return fleets.fisheries.stream()
                .mapToDouble(fishery -> fishery.f(structure.time.benchmarkYear()))
                .sum();
    }

    /** From the fleet's catch of the all but unfished stock, with its seasons as in the last year. */
    private void inferEffort(ReportedFishery fishery) {
        int year = structure.time.benchmarkYear();
        double[] seasons = fishery.seasonalEffort(year);
        double perF = 0;
        for (int i = 0; i < structure.sexes * seasons.length; i++) {
            int sex = i % structure.sexes;
            int season = i / structure.sexes;
            double[] cohorts = structure.numbersOfCohorts(sex, fishery.area, year, season);
            double[] alive = Arrays.stream(assessment.life.deaths(sex, year, season))
                    .map(Exposure::alive)
                    .toArray();
            perF += seasons[season]
                    * Vectors.sumOfProducts(
                            structure.sum(sex, season, c -> cohorts[c]),
                            alive,
                            fishery.in(sex, year, season).deadWeight);
        }
        double f = perF > 0 ? profile.catchAtLowF(fishery.id) / perF : 0;
        Arrays.setAll(fishery.benchmarkEffort, season -> f * seasons[season]);
    }

    /** Gives an OM that is otherwise whole its reference points. */
    void addTo(ObjectNode model, List<String> notes, List<String> warnings) {
        ObjectNode points = model.putObject("referencePoints");
        points.putObject("years").put("from", structure.lastYear).put("to", structure.lastYear);
        if (!assessment.hasBenchmarks()) {
            notes.add(
                    "The report has no benchmarks, so the reference points are those of MSY with the last year's biology and fleets.");
            return;
        }
        boolean bycatch = knowsMix
                && !fleets.onlyDiscarding().isEmpty()
                && fleets.onlyDiscarding().size() < fleets.fisheries.size();
        for (int k = 0; knowsMix && k < fleets.fisheries.size() && fleets.fisheries.size() > 1; k++) {
            double f = fleets.fisheries.get(k).f(structure.time.benchmarkYear());
            ((ObjectNode) model.path("fleets").get(k))
                    .put("referenceF", Schedules.rounded(reportsF ? f : f / totalF()));
        }
        points.set("target", target(notes));
        boolean otherBiology =
                Math.abs(unfishedSsb() / assessment.series.ssb(structure.time.virginYear()) - 1) > NOTICEABLE;
        List<ObjectNode> readings = new ArrayList<>();
        // With seasons, the first year's recruits may settle otherwise than the unfished stock's, which moves the curve
        // too.
        for (boolean refit : otherBiology || structure.seasons() > 1 ? List.of(false, true) : List.of(false)) {
            for (Bycatch held : !bycatch
                    ? List.of(Bycatch.AS_FISHED)
                    : reportsF ? List.of(Bycatch.SCALED, Bycatch.FIXED) : List.of(Bycatch.SCALED, Bycatch.AS_FISHED)) {
                readings.add(points.deepCopy().put("refitCurve", refit).put("bycatch", held.key()));
            }
        }
        if (fleets.anyDiscards() && points.path("target").equals(Json.object().put("type", "msy"))) {
            List.copyOf(readings)
                    .forEach(reading -> readings.add(reading.deepCopy()
                            .set("target", Json.object().put("type", "msy").put("maximises", "landings"))));
        }
        OperatingModel read = Agreement.valid(model);
        Map<ObjectNode, ReferencePoints> found = new LinkedHashMap<>();
        readings.forEach(reading -> found.put(reading, pointsOf(read, reading)));
        Map.Entry<ObjectNode, ReferencePoints> nearest =
                Collections.min(found.entrySet(), Comparator.comparingDouble(reading -> distance(reading.getValue())));
        model.set("referencePoints", nearest.getKey());

        note(nearest.getKey(), bycatch, otherBiology, notes);
        if (points.at("/target/type").asText().equals("msy") && stoppedShort(nearest.getValue())) {
            nearest.getKey().set("target", assessmentsF());
            warnings.add(
                    "The assessment's MSY is no maximum: yield still rises at its FMSY, where its search stopped. The OM's reference points are the equilibrium at that F, so they are arbitrary. Choose a proxy under reference points, such as an SPR of 40%.");
        }
    }

    private ObjectNode target(List<String> notes) {
        ObjectNode target = Json.object();
        double spr = assessment.derived("SPR_MSY");
        boolean biomassTarget = basis.contains("Fbtgt");
        if (basis.contains("F0.1") || (biomassTarget && assessment.derived("SPR_F01") > 0)) {
            target.put("type", "f0.1");
        } else if (biomassTarget) {
            target.put("type", "share-of-unfished").put("share", Math.rint(1000 * ssb() / unfishedSsb()) / 1000);
        } else if (spr > 0
                && spr < 1
                && (basis.contains("Fspr") || (basis.isEmpty() && spr * 100 == Math.rint(spr * 100)))) {
            target.put("type", "spr").put("share", Math.rint(1e4 * spr) / 1e4);
        } else if (basis.startsWith("set") && spr > 0 && spr < 1) {
            target = assessmentsF();
        } else {
            return basis.contains("retained")
                    ? target.put("type", "msy").put("maximises", "landings")
                    : target.put("type", "msy");
        }
        notes.add("The assessment's MSY is a proxy, and so is the OM's: "
                + Definitions.read(ReferenceBasis.Target.class, target)
                        .inWords()
                        .replace("a proxy, ", "") + ".");
        return target;
    }

    /** The F of the assessment's MSY. Where the report does not list it, or lists it by area, its SPR stands for it. */
    private ObjectNode assessmentsF() {
        if (!reportsF
                || structure.areas > 1
                || assessment.series.usesPope()
                || !fleets.onlyDiscarding().isEmpty()) {
            return Json.object().put("type", "spr").put("share", assessment.derived("SPR_MSY"));
        }
        int year = structure.time.benchmarkYear();
        double largest = IntStream.range(0, structure.sexes * structure.ages)
                .mapToDouble(cell -> fleets.fisheries.stream()
                        .mapToDouble(fishery -> IntStream.range(0, structure.seasons())
                                .mapToDouble(season -> fishery.benchmarkEffort[season]
                                        * fishery.in(cell / structure.ages, year, season).dead[cell % structure.ages])
                                .sum())
                        .sum())
                .max()
                .orElseThrow();
        return Json.object()
                .put("type", "given")
                .put("f", Schedules.rounded(Math.min(ReferencePoints.LARGEST_F, largest)));
    }

    /** Whether the OM's peak lies far beyond the assessment's FMSY, and the report's own profile, if it has one, goes on rising too. */
    private boolean stoppedShort(ReferencePoints own) {
        int last = structure.years() - 1;
        double beyond = profile.largestCatchBelow(ssb()) * structure.time.stepsPerYear;
        return own.ssbMsy(last) < 0.95 * ssb()
                && assessment.derived("SPR_MSY") > 0
                && (beyond > 0 ? beyond > (1 + NOTICEABLE / 5) * deadCatch() : own.isUnbounded(last));
    }

    private static ReferencePoints pointsOf(OperatingModel model, ObjectNode reading) {
        Population population = new Population(model.with(Definitions.read(ReferenceBasis.class, reading)), 0, 1);
        population.simulateHistory(1);
        return population.referencePoints();
    }

    /** Unfished SSB counts most, since no approximation of the fleets blurs it. */
    private double distance(ReferencePoints own) {
        int last = structure.years() - 1;
        return DoubleStream.of(
                        10 * (own.ssb0(last) / unfishedSsb() - 1),
                        own.msy(last) / deadCatch() - 1,
                        own.ssbMsy(last) / ssb() - 1)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sum();
    }

    private void note(ObjectNode reading, boolean bycatch, boolean otherBiology, List<String> notes) {
        notes.add("Reference points have the assessment's benchmark biology and selectivity in all years"
                + (fleets.fisheries.size() == 1
                        ? "."
                        : reportsF
                                ? ", and its mix of fleets."
                                : knowsMix
                                        ? ", and the mix of fleets that its profile of yield implies."
                                        : ", and the last year's mix of fleets."));
        if (reading.path("target").has("maximises")) {
            notes.add("The benchmarks' MSY is taken to maximise the landings, and not the dead catch.");
        }
        if (otherBiology) {
            notes.add(
                    "The benchmarks' biology is not that of the unfished stock. Their figures are met best with the stock-recruit curve "
                            + (reading.path("refitCurve").asBoolean()
                                    ? "fitted anew to it (refitCurve); the projection keeps the curve of the history, as the assessment's forecast does."
                                    : "of the history."));
        }
        if (bycatch) {
            notes.add("The benchmarks' figures are met best with the fleets that only discard "
                    + (reading.path("bycatch").asText().equals(Bycatch.SCALED.key())
                            ? "scaled with the others, so FMSY includes them."
                            : "held at a fixed F."));
        }
    }

    /** Why the OM's reference points may differ from the assessment's. */
    List<String> causes(Population population) {
        List<String> causes = new ArrayList<>();
        boolean unbounded = population.referencePoints().isUnbounded(structure.years() - 1);
        double spr = assessment.derived("SPR_MSY");
        double share = population.recruiter().equilibriumShare(spr) * spr;
        if (Math.abs(share * unfishedSsb() / ssb() - 1) > 0.1
                && population.model().recruitment() instanceof SurvivalCurve) {
            return List.of(
                    "The assessment's MSY is no equilibrium of its own stock-recruit curve: at its SPR of "
                            + Words.brief(spr) + " that curve leaves " + Words.brief(100 * share)
                            + "% of the unfished SSB, not " + Words.brief(100 * ssb() / unfishedSsb())
                            + "%. Later versions of Stock Synthesis correct the equilibrium of the survival-based curve, and agree with the OM.");
        }
        if (basis.contains("profit")) {
            causes.add("The assessment maximises profit, and the OM the catch.");
        }
        if (unbounded) {
            causes.add("The OM's yield is still rising at the largest F sought.");
        }
        if (!fleets.onlyDiscarding().isEmpty()) {
            causes.add(
                    "The OM's yield counts the dead catch of the fleets that only discard, which the assessment may leave out of what it maximises.");
        }
        if (!knowsMix && fleets.fisheries.size() > 1) {
            causes.add(
                    "The report does not say how its benchmarks share F between the fleets, so the OM shares it as in the last year; set each fleet's referenceF to match forecast.ss.");
        }
        if (assessment.series.usesPope()) {
            causes.add("The assessment takes the catch at once in mid-season, and the OM through the season.");
        }
        if (structure.mergesCohorts()) {
            causes.add("The OM's merged morphs keep one mix at any F, while fishing takes more of the larger ones.");
        }
        if (RecruitmentCurve.varies(assessment.parameters)) {
            causes.add(
                    "The stock-recruit parameters change over the years, and the report does not list all that its benchmarks use.");
        }
        return causes.isEmpty()
                ? List.of("The report does not show why; compare the settings in forecast.ss.")
                : causes;
    }
}
