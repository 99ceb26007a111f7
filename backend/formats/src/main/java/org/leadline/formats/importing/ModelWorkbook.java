package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.model.Years;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.ImportedModel.Unused;
import org.leadline.formats.definition.Provenance;
import org.leadline.formats.table.Workbook;
import org.leadline.formats.text.Json;
import org.leadline.formats.text.TextFiles;

/**
 * Makes an OM from an openMSE workbook. A pair of bounds there is a uniform range here. The rows that MSEtool 3 no longer
 * reads keep the meaning that they had in DLMtool, for which most workbooks were written.
 */
final class ModelWorkbook {
    private static final List<String> SHEETS = List.of("Stock", "Fleet", "Obs", "Imp", "OM");
    private static final int LONGEST_TEXT = 150;
    private static final int MOST_CAVEATS = 20;
    private static final int USUAL_PROJECTION = 50;
    private static final int LONGEST_HISTORY = 400;

    private final ParameterSheet stock;
    private final ParameterSheet fleet;
    private final ParameterSheet obs;
    private final ParameterSheet imp;
    private final ParameterSheet om;
    private final ObjectNode model = Json.object();
    private final WorkbookFindings findings = new WorkbookFindings();
    private final CellOrigins origins = new CellOrigins();

    private ModelWorkbook(Workbook book) {
        List<ParameterSheet> sheets = SHEETS.stream()
                .map(name -> new ParameterSheet(name, book.sheet(name).orElseThrow(), findings))
                .toList();
        stock = sheets.get(0);
        fleet = sheets.get(1);
        obs = sheets.get(2);
        imp = sheets.get(3);
        om = sheets.get(4);
    }

    /** A refusal has all of the workbook's problems. */
    static ImportedModel read(InputStream content, String fileName) throws IOException {
        ModelWorkbook book = open(content, fileName);
        List<Problem> problems = book.problems();
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return new ImportedModel(
                book.model,
                "an openMSE OM workbook",
                book.findings.warnings(),
                book.findings.notes(),
                book.unused(),
                List.of(),
                List.of());
    }

    /** Reads as much as can be read, and refuses only what is no OM workbook. */
    static ModelWorkbook open(InputStream content, String fileName) throws IOException {
        Workbook book = Workbook.read(content.readNBytes(TextFiles.LARGEST + 1));
        List<String> lacking =
                SHEETS.stream().filter(name -> book.sheet(name).isEmpty()).toList();
        if (!lacking.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "is not an openMSE OM workbook: it lacks the " + (lacking.size() == 1 ? "sheet " : "sheets ")
                            + String.join(", ", lacking) + ". A Data workbook is uploaded as a data set");
        }
        var opened = new ModelWorkbook(book);
        opened.fill(fileName);
        return opened;
    }

    Optional<FaultyWorkbook> faults() {
        List<Problem> problems = problems();
        if (problems.isEmpty()) {
            return Optional.empty();
        }
        if (origins.problemsOf(model, List.of()).isEmpty()) {
            // The faulty cells have no place in the OM that the editor could mark.
            problems.forEach(problem -> addCaveat("In the workbook, " + problem));
        }
        return Optional.of(new FaultyWorkbook(model, problems));
    }

    private List<Problem> problems() {
        return origins.problemsOf(model, findings.problems());
    }

    private void fill(String fileName) {
        // OMName is what openMSE's empty workbook comes with.
        model.put("name", om.text("Name").matches("|OMName") ? fileName : label(om, "Name"))
                .put("description", "");
        origins.note("name", om.place("Name"));
        Years years = years();
        var biology = new StockSheet(stock, origins, findings);
        biology.fill(model, (years.first() + years.lastHistorical() + projectionYears()) / 2);
        ObjectNode gear = model.putArray("fleets")
                .addObject()
                .put("name", fleet.text("Name").isEmpty() ? "Fleet" : label(fleet, "Name"));
        new GearRows(fleet, stock, origins, findings).fill(gear, years.first(), years.lastHistorical());
        origins.put(model, "maxF", om.single("maxF", 0.8), om.place("maxF"));
        ObjectNode history = model.putObject("history").put("type", "depletion");
        biology.fillDepletion(history);
        new EffortRows(fleet, origins, findings).fill(history, years.first(), years.lastHistorical());
        new ObservationSheet(obs, origins, findings).fill(stock.bounds("Linf").high(), model.putObject("observation"));
        implementation(model.putObject("implementation"));
        findings.note(
                "The bounds are the workbook's, but the draws are Leadline's, so single simulations differ from openMSE's.");
        describe();
    }

    /** Where the workbook's years cannot be read the OM lacks one, and the rest is laid out over a guess. */
    private Years years() {
        double count = fleet.single("nyears").low();
        boolean known = count >= 2 && count == (int) count;
        if (!known && !Double.isNaN(count)) {
            fleet.refuse("nyears", "must be a whole number, 2 or more");
        }
        int length = known ? (int) count : Math.max(2, fleet.count("EffYears"));
        Bounds current = fleet.has("CurrentYr") ? fleet.single("CurrentYr") : Bounds.of(length);
        if (!fleet.has("CurrentYr")) {
            findings.note("CurrentYr is left out, so the years are counted from 1.");
        } else if (current.low() < length - 1) {
            fleet.warn("CurrentYr", "is below nyears, so the years are counted from 1");
            current = Bounds.of(length);
        }
        int last = current.isKnown() ? (int) current.low() : length;
        ObjectNode years = model.putObject("years");
        origins.put(
                years,
                "years.first",
                known ? current.map(year -> year - length + 1) : Bounds.MISSING,
                fleet.place("CurrentYr"));
        origins.put(
                years,
                "years.lastHistorical",
                current,
                fleet.place(length <= LONGEST_HISTORY ? "CurrentYr" : "nyears"));
        return new Years(last - length + 1, last);
    }

    /** Only the trends depend on it: a study has its own length. */
    private int projectionYears() {
        String given = om.text("proyears");
        om.leaveUnused("proyears");
        return given.matches("\\d{1,3}") ? Integer.parseInt(given) : USUAL_PROJECTION;
    }

    private void implementation(ObjectNode implementation) {
        origins.optional(implementation, "implementation.bias", imp, "TACFrac");
        origins.optional(implementation, "implementation.cv", imp, "TACSD");
        if (imp.has("TACFrac")
                && imp.bounds("TACFrac").high()
                        < Math.min(0.5, imp.boundsOrZero("TACSD").low())) {
            imp.warn(
                    "TACFrac",
                    "is " + imp.bounds("TACFrac").inWords() + " and TACSD "
                            + imp.bounds("TACSD").inWords()
                            + ", as if they had changed places. As in openMSE they are taken as they stand, so little of a TAC is caught");
        }
    }

    private void describe() {
        String opening = "Imported from an openMSE OM workbook." + labels();
        List<String> kept = new ArrayList<>(findings.notes());
        if (!unused().isEmpty()) {
            kept.add("Unused: "
                    + unused().stream().map(one -> shortened(one.parameter())).collect(Collectors.joining(", ")) + ".");
        }
        model.put("description", Provenance.describe(opening, kept));
        findings.warnings().forEach(this::addCaveat);
    }

    private void addCaveat(String text) {
        if (model.path("caveats").size() < MOST_CAVEATS) {
            model.withArrayProperty("caveats").add(text.replaceAll("\\p{Cntrl}", " "));
        }
    }

    private List<Unused> unused() {
        return Stream.of(stock, fleet, obs, imp, om)
                .flatMap(ParameterSheet::unread)
                .map(name -> new Unused(name, UnusedSlots.reason(name)))
                .toList();
    }

    private String labels() {
        Stream.of(obs, imp).forEach(sheet -> sheet.text("Name"));
        return Stream.of(stock, om)
                .flatMap(sheet -> Stream.of("Name", "Common_Name", "Species", "Agency", "Region", "Source")
                        .filter(name -> !sheet.text(name).isEmpty() && !(sheet == om && name.equals("Name")))
                        .map(name -> " " + (name.equals("Name") ? "Stock" : name.replace('_', ' ')) + ": "
                                + label(sheet, name) + "."))
                .collect(Collectors.joining());
    }

    private static String label(ParameterSheet sheet, String name) {
        return shortened(sheet.text(name));
    }

    /** On one line. */
    private static String shortened(String text) {
        return text.substring(
                        0, text.offsetByCodePoints(0, Math.min(LONGEST_TEXT, text.codePointCount(0, text.length()))))
                .replaceAll("\\p{Cntrl}+", " ");
    }
}
