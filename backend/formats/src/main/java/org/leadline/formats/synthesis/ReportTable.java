package org.leadline.formats.synthesis;

import java.util.List;

/** A header and the lines under it. Columns are found by name, since versions add and rename them. */
record ReportTable(ReportLine header, List<String> names, List<ReportLine> rows) {
    static final ReportTable NONE = new ReportTable(new ReportLine(0, ""), List.of(), List.of());

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The first column with one of the names, or -1. */
    int find(String... anyOf) {
        for (String name : anyOf) {
            for (int i = 0; i < names.size(); i++) {
                if (names.get(i).equalsIgnoreCase(name)) {
                    return i;
                }
            }
        }
        return -1;
    }

    int column(String... anyOf) {
        int column = find(anyOf);
        if (column < 0) {
            throw header.invalid("this table lacks the column " + anyOf[0]);
        }
        return column;
    }

    int year() {
        return column("Yr", "Year");
    }

    int sex() {
        return column("Sex", "Gender");
    }

    /** The column of age 0, in a table by age. */
    int ageZero() {
        return column("0");
    }
}
