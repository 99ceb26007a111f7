package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;

/** The report's table of lengths, weights and maturity in the last year, which has a row for each age. */
final class EndYearBiology {
    private final ReportTable table;
    private final int ages;
    private final Map<String, List<ReportLine>> rows = new HashMap<>();

    EndYearBiology(ReportFile report, AssessmentDimensions structure) {
        table = report.section(ReportFile.BIOLOGY_AT_AGE).table("Wt_Beg");
        ages = structure.reportAges;
        for (ReportLine row : table.rows()) {
            rows.computeIfAbsent(
                            row.word(table.column("Morph")) + " " + row.word(table.column("Seas")),
                            unused -> new ArrayList<>())
                    .add(row);
        }
    }

    /** A column by age; null where the report lacks it. */
    double @Nullable [] byAge(String name, Morph morph, int season) {
        List<ReportLine> found = rows.getOrDefault(AssessmentDimensions.key(morph, season), List.of());
        int column = table.find(name);
        if (column < 0 || found.size() != ages) {
            return null;
        }
        return found.stream().mapToDouble(row -> row.value(column)).toArray();
    }
}
