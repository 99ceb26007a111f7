package org.leadline.formats.synthesis;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The report's equilibria over a range of F, with each fleet's dead catch. */
final class YieldProfile {
    private final ReportTable table;

    YieldProfile(ReportFile report) {
        table = report.section("SPR/YPR_Profile").table("Fmult");
    }

    /** A fleet's dead catch at the smallest F above 0, where the stock is all but unfished; NaN where the report lacks it. */
    double catchAtLowF(int fleet) {
        int column = IntStream.range(0, table.names().size())
                .filter(i -> table.names().get(i).equals("catch:_" + fleet)
                        || table.names().get(i).endsWith("(" + fleet + ")Dead"))
                .findFirst()
                .orElse(-1);
        return table.rows().stream()
                .filter(row -> row.maybe(table.column("Fmult")) > 1e-6 && row.maybe(column) >= 0)
                .min(Comparator.comparingDouble(row -> row.maybe(table.column("Fmult"))))
                .map(row -> row.maybe(column))
                .orElse(Double.NaN);
    }

    /** The largest dead catch at any SSB below the given one; 0 where the report has none. */
    double largestCatchBelow(double ssb) {
        return table.rows().stream()
                .filter(row -> row.maybe(table.find("SSB")) < ssb)
                .mapToDouble(row -> row.maybe(table.find("Tot_Catch", "Catch")))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
