package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.definition.Agreement;
import org.leadline.formats.definition.AssumedMonitoring;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.LargestF;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Makes an OM from the Report.sso of a Stock Synthesis assessment (Methot and Wetzel 2013), version 3.24 or 3.30. */
public final class StockSynthesis {

    /** The source of its OMs starts so. */
    public static final String NAME = "Stock Synthesis";

    private StockSynthesis() {}

    /** Reads to the end of the text, which the caller must limit. */
    public static ImportedModel read(Reader text, String name) throws IOException {
        return read(text, name, ImportOptions.DEFAULT, null);
    }

    /** The same, with the assessment's covar.sso where there is one. */
    public static ImportedModel read(Reader text, String name, ImportOptions options, @Nullable Reader covar)
            throws IOException {
        ReportedAssessment assessment = new ReportedAssessment(ReportFile.read(text), options);
        AssessmentDimensions structure = assessment.structure;
        String source = NAME + " " + assessment.report.version();
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        noteTime(assessment, options, notes);
        if (structure.time.takesYearsForSteps()) {
            warnings.add("The report's steps have 12 months and end in " + structure.time.reportLast
                    + ", so they seem to be years, and not parts of one. If they are, import it without steps per year: the OM has "
                    + structure.time.stepsPerYear + " times their yearly catch and mortality.");
        }
        ObjectNode model = Json.object().put("name", name).put("description", "");
        model.putObject("units").put("biomass", "t").put("numbers", "thousands").put("length", "cm");
        model.putObject("years").put("first", structure.firstYear).put("lastHistorical", structure.lastYear);
        model.putObject("ages").put("first", structure.firstAge).put("last", structure.ages - 1);
        Spawning spawning = Spawning.of(assessment, notes);
        new SeasonsAndAreas(assessment).addTo(model, spawning.time(), notes);
        model.set("sexes", Sexes.of(assessment, spawning, notes));
        model.set("recruitment", RecruitmentCurve.of(assessment, notes));
        ReportedFleets fleets = new ReportedFleets(assessment);
        Benchmarks benchmarks = new Benchmarks(assessment, fleets);
        model.set("fleets", fleets.toJson(notes));
        model.set("history", history(assessment, fleets));
        benchmarks.addTo(model, notes, warnings);
        List<Indices.Imported> indices = new Indices(assessment, fleets, spawning, notes).of(model);
        model.set("observation", observation(structure, fleets, indices, notes));
        Agreement agreement = new Agreement(model);
        warnings.forEach(agreement::warn);
        LargestF.leaveRoomToOverfish(agreement.population(), model);
        ReportCheck.compare(agreement, assessment, fleets, benchmarks);
        indices.forEach(index -> agreement.show(index.comparison()));
        if (options.uncertainty()) {
            EstimationDraws.addTo(model, assessment, covar, notes);
        } else {
            notes.add(0, "Every simulation starts from the assessment's best estimates, without their uncertainty.");
        }
        return agreement.conclude(source, "Imported from a report of " + source + ".", notes, List.of());
    }

    private static ObjectNode history(ReportedAssessment assessment, ReportedFleets fleets) {
        AssessmentDimensions structure = assessment.structure;
        ObjectNode history = Json.object().put("type", "assessment");
        ObjectNode numbers = history.putObject("numbers");
        for (int sex = 0; sex < structure.sexes; sex++) {
            ObjectNode years = numbers.putObject(structure.sexName(sex));
            for (int year = structure.firstYear; year <= structure.lastYear; year++) {
                double[] all = structure.numbers(sex, AssessmentDimensions.ALL_AREAS, year);
                years.set(
                        Integer.toString(year),
                        Schedules.array(Arrays.copyOfRange(all, structure.firstAge, all.length)));
            }
        }
        return history.set("f", fleets.f());
    }

    private static ObjectNode observation(
            AssessmentDimensions structure,
            ReportedFleets fleets,
            List<Indices.Imported> imported,
            List<String> notes) {
        ObjectNode observation = Json.object();
        ObjectNode catches = observation.putObject("observedCatch");
        for (int year = structure.firstYear; year <= structure.lastYear; year++) {
            catches.put(Integer.toString(year), Schedules.rounded(fleets.landed(year)));
        }
        AssumedMonitoring.addTo(
                observation, imported.stream().map(Indices.Imported::index).toList(), notes);
        return observation;
    }

    private static void noteTime(ReportedAssessment assessment, ImportOptions options, List<String> notes) {
        Timeline time = assessment.structure.time;
        int horizon = assessment.series.horizon;
        notes.add(
                horizon > time.lastYear
                        ? "The projection has the forecast's biology and selectivity, and from " + horizon
                                + " on those of that year."
                        : "The report has no forecast, so the projection keeps the last year's biology and selectivity.");
        if (time.stepsPerYear > 1) {
            notes.add("Every " + time.stepsPerYear + " of the assessment's steps make a year: steps "
                    + time.step(time.firstYear, 0).year() + " to " + time.reportLast + " are the years "
                    + time.firstYear + " to " + time.lastYear
                    + (options.lastYear() == null ? ", as no last year was given" : "")
                    + ". A year's recruits settle in each of them, and all come from the SSB of its first.");
        }
    }
}
