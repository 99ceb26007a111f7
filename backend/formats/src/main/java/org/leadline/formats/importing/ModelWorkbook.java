package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.ImportedModel.Unused;
import org.leadline.formats.definition.Provenance;
import org.leadline.formats.table.Workbook;
import org.leadline.formats.text.Json;
import org.leadline.formats.text.TextFiles;

/** Makes an OM from an openMSE workbook. A pair of bounds there is a uniform range here. */
final class ModelWorkbook {
    private static final List<String> SHEETS = List.of("Stock", "Fleet", "Obs", "Imp", "OM");
    private static final int RETENTION_POINTS = 60;
    private static final int LONGEST_TEXT = 150;

    private final ParameterSheet stock;
    private final ParameterSheet fleet;
    private final ParameterSheet obs;
    private final ParameterSheet imp;
    private final ParameterSheet om;
    private final ObjectNode model = Json.object();
    private final List<String> notes = new ArrayList<>();
    private final CellOrigins transcript = new CellOrigins();

    private ModelWorkbook(List<ParameterSheet> sheets) {
        stock = sheets.get(0);
        fleet = sheets.get(1);
        obs = sheets.get(2);
        imp = sheets.get(3);
        om = sheets.get(4);
    }

    static ImportedModel read(InputStream content, String fileName) throws IOException {
        Workbook book = Workbook.read(content.readNBytes(TextFiles.LARGEST + 1));
        List<String> lacking =
                SHEETS.stream().filter(name -> book.sheet(name).isEmpty()).toList();
        if (!lacking.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "is not an openMSE OM workbook: it lacks the " + (lacking.size() == 1 ? "sheet " : "sheets ")
                            + String.join(", ", lacking) + ". A Data workbook is uploaded as a data set");
        }
        return new ModelWorkbook(SHEETS.stream()
                        .map(name -> new ParameterSheet(name, book.sheet(name).orElseThrow()))
                        .toList())
                .imported(fileName);
    }

    private ImportedModel imported(String fileName) {
        model.put("name", om.text("Name").isEmpty() ? fileName : om.text("Name"))
                .put("description", "");
        transcript.note("name", om.place("Name"));
        int years = fleet.whole("nyears");
        int last = fleet.has("CurrentYr") ? fleet.whole("CurrentYr") : years;
        if (years < 2) {
            throw fleet.invalid("nyears", "must be 2 or more");
        }
        model.putObject("years").put("first", last - years + 1).put("lastHistorical", last);
        transcript.note("years.first", fleet.place("CurrentYr"));
        transcript.note("years.lastHistorical", fleet.place("nyears"));
        model.putObject("ages").put("first", 0).put("last", stock.whole("maxage"));
        transcript.note("ages.last", stock.place("maxage"));
        biology(model.putArray("sexes").addObject().put("name", "both"));
        recruitment(model.putObject("recruitment"));
        areas();
        gear(model.putArray("fleets")
                .addObject()
                .put("name", fleet.text("Name").isEmpty() ? "Fleet" : fleet.text("Name")));
        transcript.optional(model, "maxF", om, "maxF");
        history(model.putObject("history").put("type", "depletion"), last - years + 1, last);
        new ObservationSheet(obs, transcript).fill(stock.bounds("Linf")[1], model.putObject("observation"));
        ObjectNode implementation = model.putObject("implementation");
        transcript.optional(implementation, "implementation.bias", imp, "TACFrac");
        transcript.optional(implementation, "implementation.cv", imp, "TACSD");
        List<String> fixed = Stream.of(stock, fleet, obs, imp)
                .flatMap(ParameterSheet::withOneBound)
                .toList();
        if (!fixed.isEmpty()) {
            notes.add("These have one bound only, and take that value in every simulation: " + String.join(", ", fixed)
                    + ".");
        }
        notes.add(
                "The bounds are the workbook's, but the draws are Leadline's, so single simulations differ from openMSE's.");
        String opening = "Imported from an openMSE OM workbook." + labels();
        List<Unused> unused = Stream.of(stock, fleet, obs, imp, om)
                .flatMap(ParameterSheet::unread)
                .map(name -> new Unused(name, UnusedSlots.reason(name)))
                .toList();
        List<String> kept = new ArrayList<>(notes);
        if (!unused.isEmpty()) {
            kept.add("Unused: " + unused.stream().map(Unused::parameter).collect(Collectors.joining(", ")) + ".");
        }
        model.put("description", Provenance.describe(opening, kept));
        transcript.requireValid(model);
        return new ImportedModel(
                model, "an openMSE OM workbook", List.of(), List.copyOf(notes), unused, List.of(), List.of());
    }

    private String labels() {
        Stream.of(obs, imp).forEach(sheet -> sheet.text("Name"));
        return Stream.of(stock, om)
                .flatMap(sheet -> Stream.of("Name", "Common_Name", "Species", "Agency", "Region", "Source")
                        .filter(label -> sheet.has(label) && !(sheet == om && label.equals("Name")))
                        .map(label -> " " + (label.equals("Name") ? "Stock" : label.replace('_', ' ')) + ": "
                                + sheet.text(label)
                                        .substring(
                                                0,
                                                Math.min(
                                                        LONGEST_TEXT,
                                                        sheet.text(label).length())) + "."))
                .collect(Collectors.joining());
    }

    private void biology(ObjectNode sex) {
        mortality(sex);
        ObjectNode growth = sex.putObject("growth");
        transcript.required(growth, "growth.linf", stock, "Linf");
        transcript.required(growth, "growth.k", stock, "K");
        transcript.optional(growth, "growth.t0", stock, "t0");
        transcript.optional(growth, "growth.lengthCv", stock, "LenCV");
        transcript.required(growth, "growth.weightA", stock, "a");
        transcript.required(growth, "growth.weightB", stock, "b");
        ObjectNode maturity = sex.putObject("maturity");
        transcript.required(maturity, "maturity.length50", stock, "L50");
        transcript.required(maturity, "maturity.length50To95", stock, "L50_95");
        ObjectNode yearly = Json.object();
        transcript.optional(yearly, "yearlyCv.naturalMortality", stock, "Msd");
        transcript.optional(yearly, "yearlyCv.linf", stock, "Linfsd");
        transcript.optional(yearly, "yearlyCv.k", stock, "Ksd");
        if (yearly.valueStream().anyMatch(cv -> cv.isObject() || cv.asDouble() != 0)) {
            sex.set("yearlyCv", yearly);
        }
    }

    /** M is a pair of bounds, or else with M2 the lower and the upper bound at each age. */
    private void mortality(ObjectNode sex) {
        double[] lower = stock.values("M");
        if (lower.length <= 2) {
            transcript.required(sex, "naturalMortality", stock, "M");
            return;
        }
        int oldest = stock.whole("maxage");
        double[] upper = stock.has("M2") ? stock.values("M2") : lower;
        if (upper.length != lower.length || (lower.length != oldest && lower.length != oldest + 1)) {
            throw stock.invalid("M", "M by age, and M2 with it, needs a value for each age from 0 or 1 to " + oldest);
        }
        ArrayNode byAge = sex.putArray("naturalMortality");
        for (int age = 0; age <= oldest; age++) {
            int at = Math.max(0, age - (oldest + 1 - lower.length));
            byAge.add((lower[at] + upper[at]) / 2);
        }
        transcript.note("naturalMortality", stock.place("M"));
        if (stock.has("M2")) {
            notes.add("Natural mortality at each age is midway between M and M2 in every simulation.");
        }
    }

    private void recruitment(ObjectNode recruitment) {
        int form = stock.whole("SRrel");
        if (form != 1 && form != 2) {
            throw stock.invalid(
                    "SRrel", "must be 1 (Beverton-Holt) or 2 (Ricker); an OM cannot represent another curve");
        }
        recruitment.put("type", form == 1 ? "beverton-holt" : "ricker");
        transcript.required(recruitment, "recruitment.r0", stock, "R0");
        transcript.required(recruitment, "recruitment.steepness", stock, "h");
        transcript.required(recruitment, "recruitment.sigma", stock, "Perr");
        transcript.optional(recruitment, "recruitment.autocorrelation", stock, "AC");
    }

    private void areas() {
        if (!stock.has("Frac_area_1") || !stock.has("Prob_staying")) {
            notes.add("Without both Frac_area_1 and Prob_staying, the stock is one area.");
            return;
        }
        ArrayNode areas = model.putArray("areas");
        ObjectNode first = areas.addObject().put("name", "Area 1");
        ObjectNode second = areas.addObject().put("name", "Area 2");
        boolean varies = split(first, second, "unfishedShare", "Frac_area_1");
        if (stock.has("Size_area_1")) {
            varies |= split(first, second, "size", "Size_area_1");
        }
        transcript.required(first, "stay", stock, "Prob_staying");
        if (varies) {
            notes.add(
                    "The two areas' shares are drawn apart and scaled to add up to 1, so they spread a little less than their bounds.");
        }
    }

    /** Gives the second area what the first leaves, and returns whether that differs between simulations. */
    private boolean split(ObjectNode first, ObjectNode second, String key, String name) {
        transcript.required(first, key, stock, name);
        double[] share = stock.bounds(name);
        second.set(key, ParameterSheet.uniform(1 - share[0], 1 - share[1]));
        return share[0] != share[1];
    }

    private void gear(ObjectNode entry) {
        double scale = isRelative() ? stock.middle("L50") : 1;
        if (isRelative()) {
            notes.add(
                    "Selectivity and retention are relative to the length at maturity. They are scaled by its mid-range, "
                            + Words.brief(scale) + ", in every simulation.");
        }
        dome(entry.putObject("selectivity"), "selectivity.", scale, "L5", "LFS", "Vmaxlen");
        boolean sorted = fleet.has("LFR") && fleet.bounds("LFR")[1] > 0;
        double[] discarded = fleet.has("DR") ? fleet.bounds("DR") : new double[2];
        transcript.note("retention", fleet.place("DR"));
        if (!sorted) {
            Stream.of("LR5", "Rmaxlen").forEach(fleet::text);
            entry.set("retention", ParameterSheet.uniform(1 - discarded[0], 1 - discarded[1]));
        } else if (discarded[1] == 0) {
            dome(entry.putObject("retention"), "retention.", scale, "LR5", "LFR", "Rmaxlen");
        } else {
            tabulateRetention(entry.putObject("retention").putArray("byLength"), scale);
        }
        transcript.optional(entry, "discardMortality", stock, "Fdisc");
        if (fleet.has("qinc")) {
            double[] percent = fleet.bounds("qinc");
            entry.set("qIncrease", ParameterSheet.uniform(percent[0] / 100, percent[1] / 100));
            transcript.note("qIncrease", fleet.place("qinc") + ", divided by 100");
        }
        transcript.optional(entry, "qCv", fleet, "qcv");
    }

    private boolean isRelative() {
        return switch (fleet.text("isRel").toLowerCase(Locale.ROOT)) {
            case "true", "t", "1" -> true;
            case "false", "f", "0" -> false;
            default ->
                throw fleet.invalid("isRel", "must be TRUE where L5 and LFS are multiples of L50, or else FALSE");
        };
    }

    private void dome(ObjectNode curve, String path, double scale, String low, String full, String atMax) {
        double[] at5 = fleet.bounds(low);
        double[] atFull = fleet.bounds(full);
        // A knife edge has both lengths equal, and the OM's curve needs them apart.
        double apart = at5[0] == atFull[1] ? 0.999 : 1;
        curve.set("length5", ParameterSheet.uniform(at5[0] * scale * apart, at5[1] * scale * apart));
        curve.set("lengthFull", ParameterSheet.uniform(atFull[0] * scale, atFull[1] * scale));
        transcript.note(path + "length5", fleet.place(low));
        transcript.note(path + "lengthFull", fleet.place(full));
        transcript.optional(curve, path + "atMaxLength", fleet, atMax);
    }

    /** The dome, lowered by the general discard rate. Only a table can hold that product. */
    private void tabulateRetention(ArrayNode points, double scale) {
        double linf = stock.middle("Linf");
        double full = scale * fleet.middle("LFR");
        double rise = Math.max(full - scale * fleet.middle("LR5"), 1e-3 * full);
        double atLinf = fleet.has("Rmaxlen") ? fleet.middle("Rmaxlen") : 1;
        for (int i = 0; i <= RETENTION_POINTS; i++) {
            double length = 1.5 * linf * i / RETENTION_POINTS;
            double distance = (length - full) / (length < full ? rise : linf - full);
            double kept = length < full || linf > full
                    ? StrictMath.pow(length < full ? 0.05 : atLinf, distance * distance)
                    : 1;
            points.addArray().add(length).add(kept * (1 - fleet.middle("DR")));
        }
        notes.add(
                "Retention with a general discard rate is one curve in every simulation, at the middle of the bounds of LR5, LFR, Rmaxlen and DR.");
    }

    /** As in openMSE, the years of the trend are stretched to span the history, whatever they are counted from. */
    private void history(ObjectNode history, int first, int last) {
        transcript.required(history, "history.depletion", stock, "D");
        double[] when = fleet.values("EffYears");
        double[] lower = fleet.values("EffLower");
        double[] upper = fleet.values("EffUpper");
        if (when.length < 2 || lower.length != when.length || upper.length != when.length) {
            throw fleet.invalid(
                    "EffYears",
                    "EffYears, EffLower and EffUpper need as many values each, two or more, but have " + when.length
                            + ", " + lower.length + " and " + upper.length);
        }
        double span = when[when.length - 1] - when[0];
        ObjectNode effort = history.putObject("effort");
        for (int i = 0; i < when.length; i++) {
            if (i > 0 && when[i] <= when[i - 1]) {
                throw fleet.invalid("EffYears", "must increase");
            }
            effort.set(
                    Long.toString(first + Math.round((when[i] - when[0]) / span * (last - first))),
                    ParameterSheet.uniform(lower[i], upper[i]));
        }
        transcript.note("history.effort", fleet.place("EffLower"));
        if (span != last - first) {
            notes.add("EffYears is stretched over " + first + " to " + last + ", and rounded to whole years.");
        }
        transcript.optional(history, "history.effortCv", fleet, "Esd");
    }
}
