package org.leadline.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the headings of data tables say. The tests take a {@link #key}. */
final class Headings {
    private static final int LONGEST = 150;
    private static final String UNITS = "t|mt|kg|kt|tonnes|tons|lbs?";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]\\**$");
    private static final Pattern TRAILING_UNIT = Pattern.compile(".* (" + UNITS + ")");
    private static final Pattern YEAR =
            Pattern.compile("((fishing|calendar) )?years?|yrs?|anos?|annees?|anno|jahr|jaar|year (age|length)s?");
    private static final String DATES = "(years?|yrs?|yearc|yy(yy)?|fy|time|season|period|date|ano|annee|saison)";
    private static final Pattern LIKE_YEAR =
            Pattern.compile("(?!.*\\b(per|effect)\\b)(" + DATES + "( .*)?|.* " + DATES + ")");
    private static final Pattern CATCH =
            Pattern.compile("(total )?(catch(es)?|landings?|capturas?|captures?)( total)?( in)?( (" + UNITS + "))?");
    private static final Pattern TAC =
            Pattern.compile("(tacs?|quotas?|total allowable catch|catch limits?)( in)?( (" + UNITS + "))?");
    private static final Pattern ABC =
            Pattern.compile("(abcs?|(acceptable|allowable) biological catch)( in)?( (" + UNITS + "))?");
    private static final Pattern CLASS = Pattern.compile("\\D*?(\\d{1,4}(?:\\.\\d{1,3})?)\\D*");
    private static final Pattern NUMBERED =
            Pattern.compile("((x|a|age|l|len|length) )?\\d{1,4}( \\d)?( (plus|cm|mm))?");
    private static final Pattern REMARKS = Pattern.compile("(.* )?((foot)?notes?|comments?|remarks?|sources?|flags?)");
    private static final Pattern UNIT =
            Pattern.compile("(units?|unites?|unidad(es)?)( (of|de) \\w+)?|uom|(catch|value|weight|measurement) units?");
    private static final Pattern VALUE = Pattern.compile("values?|obs|observations?|observed|estimate|amount");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{Nd}]+");
    /** Where words meet without a space: after an acronym, at a capital, beside a digit, and in "indexcv". */
    private static final Pattern JOINTS =
            Pattern.compile("(?<=CPUE|LPUE|SSB|TAC|CV)(?=\\p{Ll}{2})|(?<=\\p{Ll})(?=\\p{Lu})"
                    + "|(?<=\\p{Lu})(?<!CPU|LPU|SS|TA|C)(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})"
                    + "|(?i:(?<=index|catch)(?=cv)|(?<=cv)(?=index|catch))");

    private Headings() {}

    /** A heading on one line, and short enough to be a name. */
    static String name(String heading) {
        return shortened(heading).replaceAll("[\\s\\p{Cc}\\p{Z}]+", " ").strip();
    }

    static String shortened(String text) {
        return text.length() <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, LONGEST) - 1)) + "...";
    }

    /** A heading in lower case, without accents, punctuation or a unit in brackets. */
    static String key(String heading) {
        String plain = Normalizer.normalize(shortened(heading), Normalizer.Form.NFD);
        return BRACKETS.matcher(plain.toLowerCase(Locale.ROOT)).replaceFirst("").transform(Headings::spaced);
    }

    /** All words of a heading in lower case, with those that were run together apart, and with "per" for a slash. */
    static String words(String heading) {
        String plain = MARKS.matcher(Normalizer.normalize(shortened(heading), Normalizer.Form.NFD))
                .replaceAll("");
        return spaced(JOINTS.matcher(plain)
                .replaceAll(" ")
                .replace("/", " per ")
                .replace("%", " percent ")
                .toLowerCase(Locale.ROOT));
    }

    /** The {@link #words} before the brackets that a heading ends with. */
    static String mainWords(String heading) {
        return words(BRACKETS.matcher(shortened(heading)).replaceFirst(""));
    }

    /** The {@link #words} in those brackets. */
    static String bracketedWords(String heading) {
        Matcher brackets = BRACKETS.matcher(shortened(heading));
        return brackets.find() ? words(brackets.group(1)) : "";
    }

    /** Finds any of some whole words. */
    static Pattern anyOf(String words) {
        return Pattern.compile("\\b(?:" + words + ")\\b");
    }

    static String without(Pattern unwanted, String words) {
        return spaced(unwanted.matcher(words).replaceAll(" "));
    }

    private static String spaced(String text) {
        return PUNCTUATION
                .matcher(MARKS.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** The unit that a heading ends with, or empty text. */
    static String unit(String heading) {
        Matcher brackets = BRACKETS.matcher(heading);
        Matcher trailing = TRAILING_UNIT.matcher(key(heading));
        if (heading.endsWith("%")) {
            return "%";
        }
        return brackets.find() ? brackets.group(1).strip() : trailing.matches() ? trailing.group(1) : "";
    }

    /** The kilograms in a unit of weight; NaN for anything else. */
    static double kilograms(String unit) {
        return switch (key(unit)) {
            case "kg", "kgs", "kilograms" -> 1;
            case "t", "mt", "tonne", "toneladas", "tonnes", "tons", "metric tonnes", "metric tons" -> 1e3;
            case "kt", "1000 t", "000 t", "thousand tonnes" -> 1e6;
            case "lb", "lbs" -> 0.45359237;
            default -> Double.NaN;
        };
    }

    static boolean isYear(String key) {
        return YEAR.matcher(key).matches();
    }

    static boolean isCatch(String key) {
        return CATCH.matcher(key).matches();
    }

    /** Such as "time" or "YearC", which head the years only where years stand under them. */
    static boolean mayBeYear(String heading) {
        return LIKE_YEAR.matcher(mainWords(heading)).matches();
    }

    static boolean isTac(String key) {
        return TAC.matcher(key).matches();
    }

    static boolean isAbc(String key) {
        return ABC.matcher(key).matches();
    }

    /** Such as "3", "age3" or "10+", which give a class and do not say what is in it. */
    static boolean isNumbered(String heading) {
        return NUMBERED.matcher(words(heading)).matches();
    }

    /** The age or length in a heading; NaN unless it has just one number. */
    static double classOf(String heading) {
        Matcher number = CLASS.matcher(heading);
        return number.matches() ? Double.parseDouble(number.group(1)) : Double.NaN;
    }

    static boolean isRemarks(String key) {
        return REMARKS.matcher(key).matches() || isUnit(key);
    }

    static boolean isUnit(String key) {
        return UNIT.matcher(key).matches();
    }

    static boolean isValue(String key) {
        return VALUE.matcher(key).matches();
    }
}
