package org.leadline.formats.synthesis;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Vectors;

/** Reads from a covar.sso the correlations of some estimates. The rest, most of the file, is passed over as it is read. */
public final class CovarFile {
    /** The first word of its table's header. */
    public static final String HEADER = "active-i";

    /** Where its problems are said to be. */
    public static final String PLACE = "covar file";

    private static final int LONGEST_LINE = 10_000;
    private static final int LINES_TO_HEADER = 30;
    private static final int FIRST_LABEL = 6;
    private static final int SECOND_LABEL = 7;
    private static final int VALUE = 8;

    /** Both files have the same standard errors, to six digits. */
    private static final double SAME = 1e-3;

    private final List<ReportedEstimate> estimates;
    private final Map<String, Integer> positions = new HashMap<>();
    private final double[] matrix;
    private boolean inTable;
    private int lines;

    private CovarFile(List<ReportedEstimate> estimates) {
        this.estimates = estimates;
        estimates.forEach(estimate -> positions.put(estimate.label(), positions.size()));
        matrix = Vectors.of(estimates.size() * estimates.size(), cell -> Double.NaN);
    }

    /** Their correlations, row by row. Reads to the end of the text, which the caller must limit. */
    static double[] correlations(Reader text, List<ReportedEstimate> estimates) throws IOException {
        CovarFile file = new CovarFile(estimates);
        if (!Lines.read(text, LONGEST_LINE, file::add)) {
            throw notCovar();
        }
        file.requireWhole();
        return file.matrix;
    }

    private void add(String text) {
        List<String> words = new ReportLine(++lines, text).words(VALUE + 1);
        if (!inTable) {
            inTable = words.contains(HEADER);
            if (lines > LINES_TO_HEADER) {
                throw notCovar();
            }
            return;
        }
        Integer row = words.size() > VALUE ? positions.get(words.get(FIRST_LABEL)) : null;
        if (row == null) {
            return;
        }
        int n = estimates.size();
        Integer column = positions.get(words.get(SECOND_LABEL));
        if (words.get(SECOND_LABEL).equals("_")) {
            requireSameRun(estimates.get(row), words.get(VALUE));
            matrix[row * n + row] = 1;
        } else if (column != null) {
            double correlation = ReportLine.parse(words.get(VALUE));
            if (!(Math.abs(correlation) <= 1 + SAME)) {
                throw new InvalidInputException(
                        PLACE + ", line " + lines,
                        "a correlation must be from -1 to 1, but is " + Words.quote(words.get(VALUE)));
            }
            matrix[row * n + column] = correlation;
            matrix[column * n + row] = correlation;
        }
    }

    private void requireSameRun(ReportedEstimate estimate, String standardError) {
        if (!(Math.abs(ReportLine.parse(standardError) / estimate.standardError() - 1) <= SAME)) {
            throw new InvalidInputException(
                    PLACE + ", line " + lines,
                    "is from another run than the report: the standard error of " + estimate.label() + " is "
                            + Words.quote(standardError) + " here and " + Words.number(estimate.standardError())
                            + " there");
        }
    }

    private void requireWhole() {
        if (!inTable) {
            throw notCovar();
        }
        if (Arrays.stream(matrix).allMatch(Double::isNaN)) {
            throw new InvalidInputException(
                    PLACE,
                    "has no correlations, as after a run without a Hessian; give that of the report's run, or none");
        }
        int n = estimates.size();
        for (int cell = 0; cell < matrix.length; cell++) {
            if (Double.isNaN(matrix[cell])) {
                throw new InvalidInputException(
                        PLACE,
                        "has no row for " + estimates.get(cell % n).label()
                                + (cell / n == cell % n
                                        ? ""
                                        : " with " + estimates.get(cell / n).label())
                                + "; it is cut short, or from another run than the report");
            }
        }
    }

    private static InvalidInputException notCovar() {
        return new InvalidInputException(
                PLACE, "is not a covar.sso of Stock Synthesis, whose table starts with " + HEADER);
    }
}
