package org.leadline.formats.synthesis;

import java.util.List;
import java.util.regex.Pattern;

/** The assessment's parameters, whose labels also tell which of the model's features it uses. */
final class Parameters {
    /** How the label of a parameter that makes another change over the years goes on. */
    static final String VARYING = ".*_(BLK|ENV|DEV|Trend).*";

    private final List<ReportLine> rows;

    Parameters(ReportFile report) {
        rows = report.section("PARAMETERS").table("Label").rows();
    }

    /** The values of those whose whole label matches, in the report's order. */
    double[] values(String label) {
        Pattern pattern = Pattern.compile(label, Pattern.CASE_INSENSITIVE);
        return rows.stream()
                .filter(row -> pattern.matcher(row.word(1)).matches())
                .mapToDouble(row -> row.value(2))
                .toArray();
    }

    double first(String label, double otherwise) {
        double[] values = values(label);
        return values.length == 0 ? otherwise : values[0];
    }

    boolean has(String label) {
        return values(label).length > 0;
    }
}
