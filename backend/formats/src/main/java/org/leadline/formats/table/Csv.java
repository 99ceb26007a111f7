package org.leadline.formats.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** The cells of the CSV files that Leadline writes. A value that does not exist is an empty cell. */
public final class Csv {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]|^ | $");
    private static final MathContext DIGITS = new MathContext(10);

    private Csv() {}

    /** Users' text, which gets an apostrophe in front where a spreadsheet would take it for a formula. */
    public static String text(String text) {
        String safe = FORMULA.matcher(text).matches() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /** Adds a line of cells that are already in their form. */
    public static void row(StringBuilder csv, String... cells) {
        csv.append(String.join(",", cells)).append('\n');
    }

    /** The shortest digits that give the same single-precision number, on any JVM. */
    public static String number(float value) {
        if (value == (int) value && Math.abs(value) < 1e7) {
            return Integer.toString((int) value);
        }
        return Float.isNaN(value) ? "" : NumberOutput.toString(value, true);
    }

    /** Ten significant digits. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }

    /** Every digit. */
    public static String exact(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }
}
