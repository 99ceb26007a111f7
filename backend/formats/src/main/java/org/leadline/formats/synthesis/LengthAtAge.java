package org.leadline.formats.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.synthesis.AssessmentDimensions.Morph;

/** Turns the report's curves in length into values at age, over the last year's normal spread of length in mid-season. */
final class LengthAtAge {
    private static final int MOST_BINS = 2000;

    private final EndYearBiology endYear;
    private final double[] lowerEdges;
    private final double[][] weightBySex;
    private final YearRows curves;
    private final Map<String, Optional<double[][]>> spreads = new HashMap<>();

    /** A curve's mean over the fish of each age, and the mean of the curve times weight. */
    static final class AtAge {
        final double[] numbers;
        final double[] weight;

        private AtAge(int ages) {
            numbers = new double[ages];
            weight = new double[ages];
        }
    }

    LengthAtAge(ReportFile report, AssessmentDimensions structure, EndYearBiology endYear) {
        this.endYear = endYear;
        ReportTable bins = report.section("BIOLOGY").table("Bin");
        ReportTable selex = report.section("LEN_SELEX").table("Label");
        List<ReportLine> rows = bins.rows().stream()
                .filter(row -> bins.find("GP") < 0 || row.maybe(0) == 1)
                .limit(selex.isEmpty() ? 0 : MOST_BINS)
                .toList();
        lowerEdges = column(rows, bins, "Low", "Len_lo");
        double[] female = column(rows, bins, "Wt_len_F", "Wt_F", "Wt_len");
        // A model of one sex has no such column, though its heading may name one.
        weightBySex = new double[][] {
            female, structure.hasMales ? column(rows, bins, "Wt_len_M", "Wt_M", "Wt_len_F", "Wt_F", "Wt_len") : female
        };
        curves = rows.isEmpty()
                ? new YearRows(ReportTable.NONE, structure.time, 0, 0)
                : new YearRows(
                        selex,
                        structure.time,
                        selex.column("Label") + 1,
                        rows.size(),
                        0,
                        selex.column("Fleet"),
                        selex.sex());
    }

    /**
     * One of a fleet's curves, as it holds in a year.
     *
     * @param factor Lsel for what is caught, Keep for what is landed, Dead for what dies
     * @return null where the report lacks the curve or the lengths at age
     */
    @Nullable
    AtAge atAge(String factor, int fleet, Morph morph, int year, int season) {
        double[] curve = curves.in(factor + " " + fleet + " " + (morph.sex() + 1), year);
        if (curve == null) {
            return null;
        }
        return spreads.computeIfAbsent(AssessmentDimensions.key(morph, season), unused -> spread(morph, season))
                .map(shares -> average(curve, shares, weightBySex[morph.sex()]))
                .orElse(null);
    }

    private static AtAge average(double[] curve, double[][] shares, double[] weight) {
        AtAge mean = new AtAge(shares.length);
        for (int age = 0; age < shares.length; age++) {
            for (int bin = 0; bin < curve.length; bin++) {
                mean.numbers[age] += shares[age][bin] * curve[bin];
                mean.weight[age] += shares[age][bin] * curve[bin] * weight[bin];
            }
        }
        return mean;
    }

    /** By age and bin. The first and the last bin hold all fish beyond them. */
    private Optional<double[][]> spread(Morph morph, int season) {
        double[] mean = endYear.byAge("Len_Mid", morph, season);
        double[] sd = endYear.byAge("SD_Mid", morph, season);
        if (mean == null || sd == null) {
            return Optional.empty();
        }
        double[][] shares = new double[mean.length][lowerEdges.length];
        for (int age = 0; age < mean.length; age++) {
            double below = 0;
            for (int bin = 0; bin < lowerEdges.length; bin++) {
                double upTo = bin == lowerEdges.length - 1
                        ? 1
                        : (1 + Erf.erf((lowerEdges[bin + 1] - mean[age]) / (Math.max(sd[age], 1e-9) * Math.sqrt(2))))
                                / 2;
                shares[age][bin] = upTo - below;
                below = upTo;
            }
        }
        return Optional.of(shares);
    }

    private static double[] column(List<ReportLine> rows, ReportTable table, String... names) {
        return rows.stream().mapToDouble(row -> row.value(table.column(names))).toArray();
    }
}
