package org.leadline.formats.synthesis;

import java.util.List;
import java.util.Optional;

/** The lines of a report from one heading to the next; none where the report lacks the heading. */
record ReportSection(List<ReportLine> lines) {

    /** The first line that starts with one of the labels, which may have a colon after it. */
    Optional<ReportLine> line(String... labels) {
        return lines.stream()
                .filter(line -> {
                    String first = line.word(0);
                    for (String label : labels) {
                        if (first.equalsIgnoreCase(label) || first.equalsIgnoreCase(label + ":")) {
                            return true;
                        }
                    }
                    return false;
                })
                .findFirst();
    }

    /** The number after a label, or NaN. */
    double value(String... labels) {
        return line(labels).map(line -> line.maybe(1)).orElse(Double.NaN);
    }

    /** The table whose header is the first line with one of these column names. It ends at an empty line. */
    ReportTable table(String... anyColumn) {
        for (int i = 0; i < lines.size(); i++) {
            ReportLine header = lines.get(i);
            if (header.text().startsWith("#")) {
                continue;
            }
            List<String> names = header.words();
            if (new ReportTable(header, names, List.of()).find(anyColumn) >= 0) {
                return new ReportTable(
                        header,
                        names,
                        lines.stream()
                                .skip(i + 1L)
                                .dropWhile(line -> line.text().isEmpty())
                                .takeWhile(line -> !line.text().isEmpty())
                                .filter(line -> !line.text().startsWith("#"))
                                .toList());
            }
        }
        return ReportTable.NONE;
    }
}
