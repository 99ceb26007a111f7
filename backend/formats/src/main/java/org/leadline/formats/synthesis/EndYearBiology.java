package org.leadline.formats.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.synthesis.Structure.Morph;

/** The report's table of lengths, weights and maturity in the last year, which has a row for each age. */
final class EndYearBiology {
    private final Table table;
    private final int ages;
    private final Map<String, List<Line>> rows = new HashMap<>();

    EndYearBiology(Report report, Structure structure) {
        table = report.section(Report.BIOLOGY_AT_AGE).table("Wt_Beg");
        ages = structure.ages;
        for (Line row : table.rows()) {
            rows.computeIfAbsent(
                            row.word(table.column("Morph")) + " " + row.word(table.column("Seas")),
                            unused -> new ArrayList<>())
                    .add(row);
        }
    }

    /** A column by age; null where the report lacks it. */
    double @Nullable [] byAge(String name, Morph morph, int season) {
        List<Line> found = rows.getOrDefault(Structure.key(morph, season), List.of());
        int column = table.find(name);
        if (column < 0 || found.size() != ages) {
            return null;
        }
        return found.stream().mapToDouble(row -> row.value(column)).toArray();
    }
}
