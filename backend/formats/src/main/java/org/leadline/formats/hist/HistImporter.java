package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.population.Stock;
import org.leadline.formats.definition.Agreement;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.Importer;
import org.leadline.formats.r.RValue;
import org.leadline.formats.text.Json;

/** Makes an OM of what openMSE's {@code Simulate} returns, so that simulation i here is simulation i there. */
public final class HistImporter implements Importer<RValue> {
    /** Of SSB, in any year of any simulation. */
    private static final double REPRODUCED = 1e-3;

    private static final double NOTABLE_SHARE = 0.02;

    @Override
    public String kind() {
        return "openMSE Hist";
    }

    /** The Hists in a multiHist have one fleet each, and must not be taken for the whole. */
    @Override
    public boolean recognises(RValue source) {
        return source.is("Hist") || source.is("multiHist");
    }

    @Override
    public ImportedModel read(RValue source, String name, ImportOptions options) {
        if (source.is("multiHist")) {
            throw source.refusal(
                    "is a multiHist, of several stocks or fleets, which cannot be imported; import the assessment that it was made from, or a Hist of one stock and one fleet");
        }
        Hist hist = new Hist(source);
        List<String> warnings = new ArrayList<>();
        Version version = new Version(hist, name, false);
        if (Math.abs(version.replay.gap) > REPRODUCED) {
            String drift = "Run forward from the first year, the OM's SSB is off by up to "
                    + version.replay.gapInWords() + ". " + driftCause(hist)
                    + " So the history is reset to the Hist's numbers each year; projections may drift likewise.";
            boolean far = Math.abs(version.replay.gap) > Agreement.SSB_TOLERANCE;
            version = new Version(hist, name, true);
            (far ? warnings : version.notes).add(drift);
        }
        if (Math.abs(version.replay.gap) > Agreement.SSB_TOLERANCE) {
            warnings.add("The OM's SSB is off by up to " + version.replay.gapInWords()
                    + ". The Hist's numbers and fecundity do not add up to its SSB.");
        }
        Agreement agreement = withItsOwnMsy(version.model, hist);
        warnings.forEach(agreement::warn);
        compare(agreement, hist, version.endsAtLargestF);
        noteDifferences(agreement, hist, version);
        List<String> notes = version.notes;
        notes.add(
                0,
                "Simulations 1 to " + hist.simulations
                        + " are the Hist's own, with its recruitment deviations and its errors of catch, indices and implementation up to "
                        + (hist.firstYear + hist.years - 1)
                        + ". Later years, and the futures of further simulations, are drawn anew.");
        if (!hist.hasPlusGroup) {
            notes.add("The Hist has no plus group, so the OM has an age of " + hist.ages
                    + " whose fish have no weight and are not caught.");
        }
        if (hist.firstYear == 1) {
            notes.add("CurrentYr gives no calendar year, so the years count from 1.");
        }
        if (options.uncertainty() || options.stepsPerYear() != null || options.lastYear() != null) {
            notes.add(
                    "Uncertainty, steps per year and the last year are choices for an assessment, and have no effect on a Hist.");
        }
        return agreement.conclude(
                kind(),
                "Imported from the openMSE Hist of "
                        + Words.quote(source.get("OM", "Name").text()) + ".",
                notes,
                unused(hist));
    }

    /** The OM with one kind of history. */
    private static final class Version {
        final ObjectNode model;
        final List<String> notes = new ArrayList<>();
        final HistReplay replay;
        final boolean endsAtLargestF;

        Version(Hist hist, String name, boolean numbersOfEveryYear) {
            DrawWriter draws = new DrawWriter(hist);
            HistBiology biology = new HistBiology(hist, draws);
            HistFishery fishery = new HistFishery(hist, draws);
            model = Json.object().put("name", name).put("description", "");
            model.putObject("years")
                    .put("first", hist.firstYear)
                    .put("lastHistorical", hist.firstYear + hist.pastYears - 1);
            model.putObject("ages").put("first", 0).put("last", hist.ageClasses() - 1);
            if (biology.spawningTime() > 0) {
                model.putObject("seasons").put("spawningTime", biology.spawningTime());
            }
            model.putArray("sexes").add(biology.sex(notes));
            model.set("recruitment", biology.recruitment());
            biology.addDeviations(numbersOfEveryYear ? hist.pastYears : 1);
            if (hist.areas > 1) {
                model.set("areas", new HistAreas(hist, draws).toJson(numbersOfEveryYear ? hist.pastYears : 1));
            }
            model.putArray("fleets").add(fishery.fleet(notes));
            model.put("maxF", hist.largestF());
            model.set("history", fishery.history(numbersOfEveryYear));
            if (Hist.hasValues(hist.whole.get("Data"), "MPrec")) {
                model.set("lastTac", draws.uncertain(hist.bySimulation(hist.whole.get("Data"), "MPrec")));
            }

            HistIndices indices = new HistIndices(hist, draws, biology.spawningTime(), notes);
            model.putObject("observation").set("indices", indices.probes());
            draws.addTo(model);
            replay = new HistReplay(hist, Agreement.valid(model));
            model.set(
                    "observation",
                    HistObservation.of(hist, draws, model.at("/sexes/0").has("growth"), notes)
                            .set("indices", indices.toJson(replay.abundance)));
            model.set("implementation", fishery.implementation());
            endsAtLargestF = fishery.endsAtLargestF();
        }
    }

    /** Versions of MSEtool differ in the weights behind MSY, and a Hist does not say which it has. */
    private static Agreement withItsOwnMsy(ObjectNode model, Hist hist) {
        Agreement usual = new Agreement(model);
        double reported = referencePoint(hist, "MSY");
        double msy = usual.population().referencePoints().msy(hist.pastYears - 1);
        if (!model.at("/fleets/0").has("weight") || !(Math.abs(msy / reported - 1) > REPRODUCED)) {
            return usual;
        }
        ObjectNode copy = Json.object().setAll(model);
        copy.putObject("referencePoints").putObject("target").put("type", "msy").put("stockWeights", true);
        Agreement earlier = new Agreement(copy);
        if (!(Math.abs(earlier.population().referencePoints().msy(hist.pastYears - 1) / reported - 1)
                < Agreement.SSB_TOLERANCE)) {
            return usual;
        }
        earlier.caveat(
                "As in the Hist, MSY is weighed at the stock's weights, while catches are weighed at their own. At those, and as imported, the first simulation's MSY would be "
                        + Words.brief(msy) + " in place of " + Words.brief(reported) + ", and its SSB at MSY "
                        + Words.brief(usual.population().referencePoints().ssbMsy(hist.pastYears - 1))
                        + " in place of " + Words.brief(referencePoint(hist, "SSBMSY")) + ".");
        return earlier;
    }

    private static void compare(Agreement agreement, Hist hist, boolean endsAtLargestF) {
        Stock stock = agreement.population().stock();
        agreement.ssb(ofFirst(hist, "SBiomass"), "The Hist's numbers and fecundity do not add up to its SSB.", null);
        agreement.catches("Landings", ofFirst(hist, "Landings"), stock::landings, driftCause(hist));
        agreement.show("Total biomass", ofFirst(hist, "Biomass"), stock::biomass);
        agreement.referencePoints(
                referencePoint(hist, "SSB0"),
                referencePoint(hist, "MSY"),
                referencePoint(hist, "SSBMSY"),
                () -> "MSEtool finds them without areas, and searches a narrower range of F."
                        + (endsAtLargestF
                                ? " It also leaves out that maxF flattened the last year's selectivity."
                                : ""));
    }

    /** Where a projection here cannot be the one that openMSE makes. */
    private static void noteDifferences(Agreement agreement, Hist hist, Version version) {
        if (Hist.differsFrom(1, hist.fleet.find("MPA"))) {
            agreement.warn("The Hist closes areas (MPA), and the OM does not. Close them in the MPs.");
        }
        RValue sampled = hist.observation.find("Sample_Area");
        if (sampled != null
                && Stream.of("Catch", "BInd", "SBInd", "VInd")
                        .anyMatch(data -> Hist.differsFrom(1, sampled.find(data)))) {
            agreement.warn(
                    "The Hist takes its catch or indices from some areas only (Sample_Area), and the OM from all.");
        }
        RValue reported = hist.whole.find("OM", "cpars", "control", "ObsCatch");
        if (reported != null && reported.text().equals("Removals")) {
            agreement.warn("The Hist's MPs see the dead catch (ObsCatch), and those here see the landings.");
        }
        RValue economy = hist.whole.find("Misc", "BioEco");
        if (economy != null && Stream.of("Response", "LatentEff").anyMatch(name -> Hist.hasValues(economy, name))) {
            agreement.warn("The Hist's effort follows profit or has a latent limit (BioEco), and the OM's does not.");
        }
        Hist.Yearly discards = hist.total("Discards");
        Hist.Yearly landings = hist.total("Landings");
        if (IntStream.range(0, hist.simulations)
                .anyMatch(s -> discards.at(s, hist.pastYears - 1) > REPRODUCED * landings.at(s, hist.pastYears - 1))) {
            agreement.caveat(
                    "In MSEtool 3.7 a TAC counts dead discards too. For the same results, an MP's TAC must count the dead catch (management.tacCounts).");
        }
        Hist.AtAge killed = hist.atAge(hist.fleet, "V_real", "V");
        double most = IntStream.range(0, hist.simulations)
                .mapToDouble(s -> IntStream.range(0, hist.ages)
                        .mapToDouble(age -> killed.at(s, age, hist.pastYears))
                        .max()
                        .orElse(1))
                .min()
                .orElse(1);
        if (hist.fleet.has("V_real_2") && most < 1 - NOTABLE_SHARE) {
            agreement.caveat(
                    "Under a TAC, MSEtool 3.7 lands up to " + Math.round(100 * (1 - most))
                            + "% less of the dead catch than this Hist's retention implies. The OM keeps the retention, so its landings are higher.");
        }
        if (version.endsAtLargestF) {
            agreement.caveat(
                    "In some simulations the history ends at maxF, where MSEtool's effort goes on above it. An MP that advises effort starts from maxF here, and that year's reference points have the flattened selectivity.");
        }
        if (version.replay.shareOfAgeZero > NOTABLE_SHARE) {
            agreement.caveat(
                    "Up to " + Math.round(100 * version.replay.shareOfAgeZero)
                            + "% of the dead catch is of age 0. MSEtool's projections kill those fish on top of the TAC, and here they count towards it, so the stock fares better here.");
        }
    }

    private static List<ImportedModel.Unused> unused(Hist hist) {
        List<ImportedModel.Unused> unused = new ArrayList<>();
        for (String name : List.of("interval", "pstar", "reps")) {
            unused.add(new ImportedModel.Unused(name, "belongs to the MPs"));
        }
        for (String name : List.of("Cat", "Ind")) {
            RValue real = hist.whole.find("OM", "cpars", "Data", name);
            if (real != null
                    && Arrays.stream(real.numbers())
                            .skip((long) real.dimensions()[0] * hist.pastYears)
                            .anyMatch(Double::isFinite)) {
                unused.add(new ImportedModel.Unused(
                        "cpars$Data@" + name + " after the history",
                        "MPs see simulated values in the projection; give known catches as an MP's fixed TACs"));
            }
        }
        if (Hist.differsFrom(0, hist.observation.find("t0bias"))) {
            unused.add(new ImportedModel.Unused("t0bias", "MPs see the true t0"));
        }
        Stream.of("LFCbias", "LFSbias")
                .filter(name -> Hist.differsFrom(1, hist.observation.find(name)))
                .forEach(name -> unused.add(new ImportedModel.Unused(name, "MPs see the true lengths of selection")));
        if (Hist.differsFrom(1, hist.implementation.find("SizeLim_y"))) {
            unused.add(new ImportedModel.Unused("SizeLim_y", "size limits hold as the MP sets them"));
        }
        return unused;
    }

    private static String driftCause(Hist hist) {
        if (Hist.differsFrom(1, hist.fleet.find("MPA"))) {
            return "The Hist closes areas.";
        }
        if (Hist.differsFrom(1, hist.fleet.find("Spat_targ"))) {
            return "Its effort does not follow the fish in proportion (Spat_targ).";
        }
        return "Between unequal areas MSEtool spreads effort a little otherwise, caps F in each, and can have movement at age for each simulation, where the OM has their mean.";
    }

    private static IntToDoubleFunction ofFirst(Hist hist, String series) {
        Hist.Yearly total = hist.total(series);
        return year -> total.at(0, year - hist.firstYear);
    }

    private static double referencePoint(Hist hist, String name) {
        RValue byYear = hist.whole.find("Ref", "ByYear", name);
        return byYear == null
                ? Double.NaN
                : byYear.array(hist.simulations, hist.years).at(0, hist.pastYears - 1);
    }
}
