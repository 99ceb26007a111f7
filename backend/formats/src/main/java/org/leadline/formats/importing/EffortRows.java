package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows EffYears, EffLower and EffUpper of an openMSE workbook, as the effort trend of an OM's history. */
final class EffortRows {
    private static final List<String> ROWS = List.of("EffYears", "EffLower", "EffUpper");

    /** A lowest effort above this share of the highest is worth a note. */
    private static final double NOTABLE = 0.05;

    private final ParameterSheet fleet;
    private final CellOrigins origins;
    private final WorkbookFindings findings;

    EffortRows(ParameterSheet fleet, CellOrigins origins, WorkbookFindings findings) {
        this.fleet = fleet;
        this.origins = origins;
        this.findings = findings;
    }

    void fill(ObjectNode history, int first, int last) {
        origins.note("history.effort", fleet.place("EffLower"));
        if (areWhole()) {
            trend(history.putObject("effort"), first, last);
        }
        origins.optional(history, "history.effortCv", fleet, fleet.has("Esd") ? "Esd" : "Fsd");
    }

    private boolean areWhole() {
        int count = fleet.count("EffYears");
        boolean whole = true;
        for (String row : ROWS) {
            if (!fleet.require(row)) {
                whole = false;
            } else if (fleet.hasGap(row) && fleet.count(row) < Math.max(count, fleet.count("EffLower"))) {
                fleet.refuse(row, "has a gap after " + fleet.count(row) + " values");
                whole = false;
            } else if (fleet.count(row) < count) {
                fleet.refuse(row, "needs as many values as EffYears, " + count + ", but has " + fleet.count(row));
                whole = false;
            } else if (fleet.count(row) > count) {
                fleet.warn(row, "has more values than EffYears. As in openMSE, the first " + count + " are taken");
            }
        }
        return whole && count > 0 && Arrays.stream(fleet.series("EffYears")).noneMatch(Double::isNaN);
    }

    /** As in openMSE, the years are stretched to span the history, whatever they are counted from. */
    private void trend(ObjectNode effort, int first, int last) {
        double[] when = fleet.series("EffYears");
        double[] lower = fleet.series("EffLower");
        double[] upper = fleet.series("EffUpper");
        DoubleSummaryStatistics years = Arrays.stream(when).summaryStatistics();
        double span = years.getMax() - years.getMin();
        Map<Long, List<Bounds>> byYear = new TreeMap<>();
        for (int i = 0; i < when.length; i++) {
            if (i > 0 && when[i] <= when[i - 1]) {
                fleet.warn(
                        "EffYears",
                        "does not rise throughout. Its points are put in order, and those of one year averaged");
            }
            long year = first + (span == 0 ? 0 : Math.round((when[i] - years.getMin()) / span * (last - first)));
            byYear.computeIfAbsent(year, none -> new ArrayList<>()).add(Bounds.of(lower[i], upper[i]));
        }
        byYear.forEach(
                (year, points) -> effort.set(year.toString(), mean(points).json()));
        if (span > 0 && span != last - first) {
            findings.note("EffYears is stretched over " + first + " to " + last + ", and rounded to whole years"
                    + (byYear.size() < when.length ? "; points that meet in a year are averaged." : "."));
        }
        DoubleSummaryStatistics levels = byYear.values().stream()
                .mapToDouble(points -> mean(points).middle())
                .summaryStatistics();
        if (levels.getMin() > NOTABLE * levels.getMax() && levels.getMin() < levels.getMax()) {
            findings.note(
                    "Effort is relative as given, at its lowest " + Math.round(100 * levels.getMin() / levels.getMax())
                            + "% of its highest. openMSE shifts the trend down until its lowest is 0.");
        }
    }

    private static Bounds mean(List<Bounds> points) {
        return Bounds.of(
                points.stream().mapToDouble(Bounds::low).average().orElseThrow(),
                points.stream().mapToDouble(Bounds::high).average().orElseThrow());
    }
}
