package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.ImportOptions;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.ImportedModel.Comparison;
import org.leadline.formats.definition.Provenance;
import org.leadline.formats.text.Json;

/** Makes an OM from the Report.sso of a Stock Synthesis assessment (Methot and Wetzel 2013), version 3.24 or 3.30. */
public final class StockSynthesis {
    private static final double MADE_UP_INDEX_CV = 0.2;
    private static final int MADE_UP_AGE_SAMPLES = 100;

    private StockSynthesis() {}

    /** Reads to the end of the text, which the caller must limit. */
    public static ImportedModel read(Reader text, String name) throws IOException {
        return read(text, name, ImportOptions.DEFAULT, null);
    }

    /** The same, with the assessment's covar.sso where there is one. */
    public static ImportedModel read(Reader text, String name, ImportOptions options, @Nullable Reader covar)
            throws IOException {
        ReportedAssessment assessment = new ReportedAssessment(ReportFile.read(text));
        AssessmentDimensions structure = assessment.structure;
        String source = "Stock Synthesis " + assessment.report.version();
        List<String> notes = new ArrayList<>();
        if (!options.uncertainty()) {
            notes.add("Every simulation starts from the assessment's best estimates, without their uncertainty.");
        }
        notes.add("The projection keeps the last year's biology, selectivity and shares of the catch.");
        ObjectNode model = Json.object().put("name", name).put("description", "");
        model.putObject("units").put("biomass", "t").put("numbers", "thousands").put("length", "cm");
        model.putObject("years").put("first", structure.firstYear).put("lastHistorical", structure.lastYear);
        model.putObject("ages").put("first", structure.firstAge).put("last", structure.ages - 1);
        model.set("sexes", Sexes.of(assessment, notes));
        model.set("recruitment", RecruitmentCurve.of(assessment, notes));
        Fleets fleets = new Fleets(assessment, notes);
        model.set("fleets", fleets.fleets());
        model.set("history", history(assessment, fleets));
        requireValid(model);
        List<Indices.Imported> indices = new Indices(assessment, fleets, notes).of(model);
        model.set("observation", observation(structure, fleets, indices, notes));
        requireValid(model);
        Agreement agreement = new Agreement(assessment, fleets, model);
        notes.addAll(agreement.notes);
        if (options.uncertainty()) {
            EstimationDraws.addTo(model, assessment, covar, notes);
        }
        List<Comparison> comparisons = Stream.concat(
                        agreement.comparisons.stream(), indices.stream().map(Indices.Imported::comparison))
                .toList();
        model.put(
                "description",
                Provenance.describe(
                        "Imported from a report of " + source + ".",
                        Stream.concat(agreement.warnings.stream(), notes.stream())
                                .toList()));
        return new ImportedModel(
                model,
                source,
                List.copyOf(agreement.warnings),
                List.copyOf(notes),
                List.of(),
                List.copyOf(agreement.figures),
                comparisons);
    }

    private static ObjectNode history(ReportedAssessment assessment, Fleets fleets) {
        AssessmentDimensions structure = assessment.structure;
        ObjectNode history = Json.object().put("type", "assessment");
        ObjectNode numbers = history.putObject("numbers");
        for (int sex = 0; sex < structure.sexes; sex++) {
            ObjectNode years = numbers.putObject(structure.sexName(sex));
            for (int year = structure.firstYear; year <= structure.lastYear; year++) {
                double[] all = assessment.life.numbers(sex, year);
                years.set(
                        Integer.toString(year),
                        ScheduleWriter.array(Arrays.copyOfRange(all, structure.firstAge, all.length)));
            }
        }
        return history.set("f", fleets.f());
    }

    private static ObjectNode observation(
            AssessmentDimensions structure, Fleets fleets, List<Indices.Imported> imported, List<String> notes) {
        ObjectNode observation = Json.object();
        ObjectNode catches = observation.putObject("observedCatch");
        for (int year = structure.firstYear; year <= structure.lastYear; year++) {
            catches.put(Integer.toString(year), ScheduleWriter.rounded(fleets.landed(year)));
        }
        ArrayNode indices = observation.putArray("indices");
        imported.forEach(one -> indices.add(one.index()));
        if (imported.stream().allMatch(one -> one.index().has("lastYear")) && indices.size() < Indices.MOST) {
            indices.insertObject(0).put("name", "Simulated biomass").put("cv", MADE_UP_INDEX_CV);
            notes.add("No index of the assessment goes on, so MPs get a simulated index of total biomass with a CV of "
                    + MADE_UP_INDEX_CV + ". Replace it with the monitoring that you expect.");
        }
        observation.putObject("catchAtAge").put("samples", MADE_UP_AGE_SAMPLES);
        notes.add(
                "MPs see the assessment's landings without error. Its compositions are not imported: age samples are simulated, of "
                        + MADE_UP_AGE_SAMPLES + " fish a year.");
        return observation;
    }

    private static void requireValid(ObjectNode model) {
        try {
            Definitions.operatingModel(model);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(invalid.problems().stream()
                    .map(problem -> new Problem("", "an OM cannot represent this assessment's " + problem))
                    .toList());
        }
    }
}
