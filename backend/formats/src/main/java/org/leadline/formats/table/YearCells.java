package org.leadline.formats.table;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Years;

/** Reads the years of one table, and holds them to the longest span. */
final class YearCells {
    private static final Range RANGE = Range.of(Years.RANGE);
    /** A year with a remark, a date, or a year that a spreadsheet has given a thousands separator. */
    private static final Pattern DRESSED = Pattern.compile("\\*?([12])[,.]?(\\d{3})(?:"
            + " ?\\([^()]*\\)| ?\\[\\w]| ?[a-z]|-\\d\\d-\\d\\d(?:[ T]00:00(?::00)?)?)?"
            + "|\\d\\d?[/.]\\d\\d?[/.]([12])(\\d{3})");

    private static final Pattern CALENDAR = Pattern.compile("(1[89]|20)\\d\\d(\\D.*)?");

    private final NavigableSet<Integer> seen = new TreeSet<>();

    static boolean looksLikeOne(String cell) {
        return Numbers.isNumber(cell) || DRESSED.matcher(cell).matches();
    }

    /** Whether the cell starts with a year of the calendar, which few other numbers do. */
    static boolean startsWithOne(String cell) {
        return CALENDAR.matcher(cell).matches();
    }

    int read(String cell, Numbers numbers, String place) {
        Matcher dressed = DRESSED.matcher(cell);
        double year = dressed.matches()
                ? Integer.parseInt(
                        dressed.group(1) == null
                                ? dressed.group(3) + dressed.group(4)
                                : dressed.group(1) + dressed.group(2))
                : Numbers.isNumber(cell) ? numbers.read(cell, place) : Double.NaN;
        if (year != Math.rint(year) || !RANGE.contains(year)) {
            throw new InvalidInputException(
                    place, "must be a year, but is " + (cell.isEmpty() ? "empty" : Words.quote(cell)));
        }
        seen.add((int) year);
        if (last() - first() >= DataDefinition.MOST_YEARS) {
            throw new InvalidInputException(
                    place,
                    "the years may span at most " + DataDefinition.MOST_YEARS + ", but run from " + first() + " to "
                            + last());
        }
        return (int) year;
    }

    NavigableSet<Integer> all() {
        return seen;
    }

    private int first() {
        return seen.first();
    }

    private int last() {
        return seen.last();
    }
}
