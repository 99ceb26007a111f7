package org.leadline.formats.table;

import java.text.Normalizer;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;

/**
 * Reads the numbers of one table, which may use decimal commas and thousands separators. The table's own cells settle
 * which it uses; where they do not, a number that could be either is refused.
 */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", ".", "\u2013", "\u2014", "\\n", "<na>", "n.a.",
            "nd", "n.d.", "..", "...");
    private static final Pattern WITH_POINT = Pattern.compile(
            "[+-]?(?:(?:[1-9]\\d{0,2}(?:,\\d{2,3})*,\\d{3}|\\d+)(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(?:(?:[1-9]\\d{0,2}(?:\\.\\d{3})+|\\d+)(?:,\\d*)?|,\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[ '\u2019](?=\\d{3}(?!\\d))");

    /** Superscripts would otherwise be normalised into further digits. After a 10 they may be a power, which is refused. */
    private static final Pattern FOOTNOTE_MARKS =
            Pattern.compile("(?<=\\d) ?[*\u2020\u2021\u00b9\u00b2\u00b3\u2070-\u207e\u1d43-\u1d5b]+$");

    private static final Pattern POWER = Pattern.compile("(.*\\D)?10[\u00b9\u00b2\u00b3\u2070-\u207b]+");

    private final boolean points;
    private final boolean commas;

    /** Whether the user has a way to choose the decimal mark. */
    private final boolean choosable;

    private Numbers(boolean points, boolean commas) {
        this(points, commas, false);
    }

    private Numbers(boolean points, boolean commas, boolean choosable) {
        this.choosable = choosable;
        this.points = points;
        this.commas = commas;
    }

    /** Learns the decimal mark from the cells that are to be read. */
    public static Numbers of(Stream<String> cells, char delimiter) {
        boolean points = false;
        boolean commas = false;
        for (Iterator<String> each = cells.iterator(); each.hasNext(); ) {
            String cell = tidy(each.next());
            boolean point = WITH_POINT.matcher(cell).matches();
            boolean comma = WITH_COMMA.matcher(cell).matches();
            points |= point && !comma;
            commas |= comma && !point;
        }
        return new Numbers(points, commas).assuming(delimiter);
    }

    /** For a table whose decimal mark is known. */
    static Numbers with(boolean decimalComma) {
        return new Numbers(!decimalComma, decimalComma);
    }

    /** Whether the cell is a number with either decimal mark. */
    static boolean isNumber(String cell) {
        String text = cell.isEmpty() ? cell : tidy(cell);
        return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
    }

    /** Whether the cell is a number, or was probably meant as one. */
    static boolean startsLikeNumber(String cell) {
        return !cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || cell.charAt(0) == '=' || isNumber(cell));
    }

    Numbers offeringChoice() {
        return new Numbers(points, commas, true);
    }

    private Numbers assuming(char delimiter) {
        return delimiter == ';' && !points && !commas ? new Numbers(true, true) : this;
    }

    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The number, or NaN for a missing value. Anything else is refused, under the given place. */
    public double read(String cell, String place) {
        if (isMissing(cell)) {
            return Double.NaN;
        }
        String text = tidy(cell);
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            throw new InvalidInputException(
                    place,
                    Words.quote(cell) + " is not a number; leave the cell empty or write NA for a missing value");
        }
        boolean marked = text.contains(",") || text.contains(".");
        if (point && comma && marked && points == commas && (points || text.contains(","))) {
            throw new InvalidInputException(
                    place,
                    Words.quote(cell) + " could have a decimal mark or a thousands separator; "
                            + (choosable
                                    ? "choose the decimal mark, or write the numbers without thousands separators"
                                    : "write it without a thousands separator or, if these are decimals, with a 0 after them"));
        }
        boolean readWithPoint = point && !(comma && commas);
        double value = Double.parseDouble(
                readWithPoint ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
        if (Math.abs(value) > Range.LARGEST) {
            throw new InvalidInputException(place, Words.quote(cell) + " is larger than the limit of 1e15");
        }
        return value;
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length() && i <= LONGEST; i++) {
            if (cell.charAt(i) < ',' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return cell.length() <= LONGEST;
    }

    private static String tidy(String cell) {
        if (isPlain(cell)) {
            return cell;
        }
        if (cell.length() > LONGEST || POWER.matcher(cell).matches()) {
            return "no number";
        }
        String text = Normalizer.normalize(FOOTNOTE_MARKS.matcher(cell).replaceFirst(""), Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replaceFirst("^'|^=\"(.*)\"$", "$1");
        return GROUPING.matcher(text).replaceAll("");
    }
}
