package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;

/** The rows of an openMSE workbook's sheet Fleet that say what is caught and kept, as an OM's fleet. */
final class GearRows {
    private static final List<String> BY_PERIOD =
            List.of("L5Lower", "L5Upper", "LFSLower", "LFSUpper", "VmaxLower", "VmaxUpper");

    /** A knife edge has both lengths equal, and the OM's curve needs them apart by this share. */
    private static final double EDGE = 1e-3;

    /** What openMSE puts for a 0 at the asymptotic length, which no bell curve reaches. */
    private static final double ALMOST_NONE = 1e-15;

    private static final int POINTS_ON_A_LIMB = 30;

    private final ParameterSheet fleet;
    private final ParameterSheet stock;
    private final CellOrigins origins;
    private final WorkbookFindings findings;

    /** What the lengths are multiples of; NaN where that is unknown. */
    private final double scale;

    GearRows(ParameterSheet fleet, ParameterSheet stock, CellOrigins origins, WorkbookFindings findings) {
        this.fleet = fleet;
        this.stock = stock;
        this.origins = origins;
        this.findings = findings;
        scale = findScale();
    }

    /** The history runs from the first year to the last. */
    void fill(ObjectNode entry, int first, int last) {
        selectivity(entry.putObject("selectivity"), first, last);
        retention(entry);
        origins.put(entry, "discardMortality", stock.bounds("Fdisc", 0), stock.place("Fdisc"));
        if (fleet.has("qinc")) {
            origins.put(
                    entry,
                    "qIncrease",
                    fleet.bounds("qinc").map(percent -> percent / 100),
                    fleet.place("qinc") + ", divided by 100");
        }
        origins.optional(entry, "qCv", fleet, "qcv");
        closedArea(entry);
    }

    private double findScale() {
        double maturity = stock.bounds("L50").middle();
        boolean beyondAllFish =
                fleet.boundsOrZero("L5").low() * maturity > stock.bounds("Linf").high();
        String flag = fleet.text("isRel").toLowerCase(Locale.ROOT);
        if (flag.isEmpty()) {
            fleet.warn(
                    "isRel",
                    beyondAllFish
                            ? "is left out. openMSE takes that for TRUE, under which no fish would be caught, so L5 and LFS are taken for lengths"
                            : "is left out. As in openMSE, L5 and LFS are taken for multiples of L50");
            flag = beyondAllFish ? "false" : "true";
        }
        if (flag.matches("f|false|0")) {
            return 1;
        }
        if (!flag.matches("t|true|1")) {
            fleet.refuse("isRel", "must be TRUE where L5 and LFS are multiples of L50, or else FALSE");
            return Double.NaN;
        }
        if (beyondAllFish) {
            fleet.warn("isRel", "is TRUE, which puts L5 times L50 beyond Linf, so that hardly a fish is caught");
        }
        findings.note(
                "Selectivity and retention are relative to the length at maturity. They are scaled by its mid-range, "
                        + Words.brief(maturity) + ", in every simulation.");
        return maturity;
    }

    private void selectivity(ObjectNode selectivity, int first, int last) {
        int[] starts = periodStarts(first, last);
        if (starts.length > 0) {
            periods(selectivity.putObject("byYear"), starts, first);
            return;
        }
        Bounds full = fleet.bounds("LFS", 0);
        dome(
                selectivity,
                "selectivity.",
                new Curve(fleet.bounds("L5", 0), full, fleet.has("Vmaxlen") ? fleet.bounds("Vmaxlen") : Bounds.of(1)),
                List.of("L5", "LFS", "Vmaxlen"));
        if (!fleet.has("Vmaxlen")) {
            findings.note("Vmaxlen is left out, so selectivity has a flat top.");
        }
        if (full.high() * scale < stock.bounds("Linf").low() / 50) {
            fleet.warn(
                    "LFS",
                    "is " + full.inWords()
                            + ", which looks like a placeholder. As in openMSE, the smallest fish are fully selected; a selectivity that openMSE is given in cpars is not in a workbook");
        }
    }

    /** The calendar years in which the periods of selectivity start; none where the workbook has no whole table of them. */
    private int[] periodStarts(int first, int last) {
        String row = fleet.has("SelYears") ? "SelYears" : "AbsSelYears";
        double[] given = fleet.series(row);
        if (given.length == 0) {
            return new int[0];
        }
        boolean calendar = given[0] > last - first + 1;
        int[] starts = Arrays.stream(given)
                .mapToInt(year -> (int) Math.round(calendar ? year : first - 1 + year))
                .toArray();
        boolean ordered = IntStream.range(1, starts.length)
                .allMatch(i -> starts[i] > Math.max(first, starts[i - 1]) && starts[i] <= last);
        if (!ordered || BY_PERIOD.stream().anyMatch(name -> fleet.count(name) != starts.length)) {
            fleet.warn(
                    row,
                    "needs years of the history in rising order, and for each a value in "
                            + String.join(", ", BY_PERIOD)
                            + ". As in MSEtool 3, these rows are passed over, and L5, LFS and Vmaxlen hold in all years");
            return new int[0];
        }
        double[] labels = fleet.series("AbsSelYears");
        if (labels.length == starts.length
                && IntStream.range(1, starts.length).anyMatch(i -> labels[i] - labels[0] != starts[i] - starts[0])) {
            findings.note("AbsSelYears names other years than SelYears counts to. As in DLMtool, SelYears holds.");
        }
        return starts;
    }

    private void periods(ObjectNode byYear, int[] starts, int first) {
        List<double[]> rows = BY_PERIOD.stream().map(fleet::series).toList();
        List<String> swapped = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            String year = Integer.toString(i == 0 ? first : starts[i]);
            var curve = new Curve(
                    Bounds.of(rows.get(0)[i], rows.get(1)[i]),
                    Bounds.of(rows.get(2)[i], rows.get(3)[i]),
                    Bounds.of(rows.get(4)[i], rows.get(5)[i]));
            if (curve.at5().low() > curve.full().high()) {
                swapped.add(year);
                curve = new Curve(curve.full(), curve.at5(), curve.atLinf());
            }
            dome(
                    byYear.putObject(year),
                    "selectivity.byYear." + year + ".",
                    curve,
                    List.of("L5Lower", "LFSLower", "VmaxLower"));
        }
        if (!swapped.isEmpty()) {
            fleet.warn(
                    "L5Lower",
                    "lies above LFSUpper in the periods from " + String.join(", ", swapped)
                            + ". The lengths at 5% and at full selection are taken to have changed places");
        }
        Stream.of("L5", "LFS", "Vmaxlen").forEach(fleet::text);
        findings.note(
                "Selectivity changes with SelYears, as in DLMtool: from "
                        + String.join(", ", (Iterable<String>) byYear::fieldNames)
                        + ". The last period holds through the projection, and L5, LFS and Vmaxlen have no effect. MSEtool 3 reads only those three, so its results differ.");
    }

    /** The lengths at 5% and at 100%, as the workbook has them, and the value at the asymptotic length. */
    private record Curve(Bounds at5, Bounds full, Bounds atLinf) {}

    /** The rows are those of the curve's three parameters. */
    private void dome(ObjectNode dome, String path, Curve curve, List<String> rows) {
        double apart = curve.at5().low() == curve.full().high() ? 1 - EDGE : 1;
        origins.put(
                dome, path + "length5", curve.at5().map(length -> length * scale * apart), fleet.place(rows.get(0)));
        origins.put(
                dome,
                path + "lengthFull",
                curve.full().map(length -> (length == 0 ? EDGE : length) * scale),
                fleet.place(rows.get(1)));
        origins.put(
                dome,
                path + "atMaxLength",
                curve.atLinf().isZero() ? Bounds.of(ALMOST_NONE) : curve.atLinf(),
                fleet.place(rows.get(2)));
    }

    private void retention(ObjectNode entry) {
        var curve = new Curve(
                fleet.boundsOrZero("LR5"),
                fleet.boundsOrZero("LFR"),
                fleet.has("Rmaxlen") ? fleet.bounds("Rmaxlen") : Bounds.of(1));
        Bounds kept = fleet.boundsOrZero("DR").map(discarded -> 1 - discarded);
        if (!kept.isKnown()
                || kept.low() < 0
                || kept.high() > 1
                || (curve.at5().isZero()
                        && curve.full().isZero()
                        && curve.atLinf().low() == 1)) {
            origins.put(entry, "retention", kept, fleet.place("DR") + ", taken from 1");
        } else if (kept.low() == 1 || !canTabulate(curve)) {
            dome(entry.putObject("retention"), "retention.", curve, List.of("LR5", "LFR", "Rmaxlen"));
            if (kept.low() < 1) {
                fleet.warn(
                        "DR",
                        "is left out, as it cannot be joined with a faulty retention curve. Mend LR5, LFR, Rmaxlen or Linf in the workbook, and import it again");
            }
        } else {
            tabulate(entry.putObject("retention").putArray("byLength"), curve, kept.middle());
        }
    }

    private boolean canTabulate(Curve curve) {
        return curve.at5().low() * scale >= 0
                && curve.at5().low() <= curve.full().high()
                && curve.atLinf().low() >= 0
                && curve.atLinf().high() <= 1
                && stock.bounds("Linf").low() > 0;
    }

    /** The dome, lowered by the general discard rate. Only a table can hold that product. */
    private void tabulate(ArrayNode points, Curve curve, double kept) {
        double linf = stock.bounds("Linf").middle();
        double full = scale * Math.max(EDGE, curve.full().middle());
        double rise = Math.max(full - scale * curve.at5().middle(), EDGE * full);
        for (int i = -POINTS_ON_A_LIMB; i <= 0; i++) {
            double distance = 2.5 * i / POINTS_ON_A_LIMB;
            if (full + distance * rise >= 0) {
                points.addArray().add(full + distance * rise).add(kept * StrictMath.pow(0.05, distance * distance));
            }
        }
        double atLinf = Math.max(ALMOST_NONE, curve.atLinf().middle());
        boolean falls = atLinf < 1 && linf > full;
        for (int i = 1; i <= (falls ? POINTS_ON_A_LIMB : 1); i++) {
            double distance = 3.0 * i / POINTS_ON_A_LIMB;
            points.addArray()
                    .add(full + distance * (falls ? linf - full : linf))
                    .add(falls ? kept * StrictMath.pow(atLinf, distance * distance) : kept);
        }
        findings.note(
                "Retention with a general discard rate is one curve in every simulation, at the middle of the bounds of LR5, LFR, Rmaxlen and DR.");
    }

    private void closedArea(ObjectNode entry) {
        String flag = fleet.text("MPA").toLowerCase(Locale.ROOT);
        if (flag.matches("t|true")) {
            entry.put("area", "Area 2");
            findings.note("MPA is TRUE, so the fleet fishes only Area 2, in all years and in the reference points.");
        } else if (!flag.matches("f|false|0|")) {
            fleet.leaveUnused("MPA");
        }
    }
}
