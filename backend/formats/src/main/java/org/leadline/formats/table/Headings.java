package org.leadline.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the headings of data tables say. The tests take a {@link #key}. */
final class Headings {
    private static final int LONGEST = 150;
    private static final String UNITS = "t|mt|kg|kt|tonnes|tons|lbs?";
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]\\**$");
    private static final Pattern TRAILING_UNIT = Pattern.compile(".* (" + UNITS + ")");
    private static final Pattern YEAR =
            Pattern.compile("((fishing|calendar) )?years?|yrs?|anos?|annees?|anno|jahr|jaar");
    private static final String CATCHES = "(catch(es)?|landings?|capturas?|captures?)";
    private static final Pattern CATCH = Pattern.compile("(total )?" + CATCHES + "( total)?( in)?( (" + UNITS + "))?");
    private static final Pattern LIKE_CATCH = Pattern.compile(".*\\b" + CATCHES + "(\\b|\\d).*");
    private static final Pattern STARTS_LIKE_CATCH = Pattern.compile("(total )?" + CATCHES + "(\\b|\\d).*");
    private static final Pattern NOT_CATCH =
            Pattern.compile(".*\\b(rates?|per|cpue|lpue|index|survey|effort|age|length|hooks?|hours?|days?|tow)\\b.*");
    private static final Pattern TAC =
            Pattern.compile("(tacs?|quotas?|total allowable catch|catch limits?)( in)?( (" + UNITS + "))?");
    private static final Pattern ABC =
            Pattern.compile("(abcs?|(acceptable|allowable) biological catch)( in)?( (" + UNITS + "))?");
    private static final Pattern CV = Pattern.compile("cv ?\\d*|cv .+|.+ cv|(index|catch)cv|cv(index|catch)");
    private static final Pattern AGE_SAMPLE = Pattern.compile("(caa|catch at age) ?\\d{1,3}");
    private static final Pattern AGE = Pattern.compile("\\D*(\\d{1,3})\\D*");
    private static final Pattern REMARKS = Pattern.compile("(foot)?notes?|comments?|remarks?|sources?|units?");
    private static final String ERRORS = "(se|sd|stderr|std err(or)?|standard error|lci|uci|lcl|ucl|ci|lower|upper)";
    private static final Pattern ERROR_OF = Pattern.compile("^" + ERRORS + " (of )?| " + ERRORS + "$");
    private static final Pattern NO_INDEX =
            Pattern.compile("(log |index )?" + ERRORS + "( log| index| ci| \\d+)?|(fishing )?effort|discards?");
    private static final Pattern VALUE = Pattern.compile("values?|obs|observations?|observed|estimate|amount");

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
        return BRACKETS.matcher(plain.toLowerCase(Locale.ROOT))
                .replaceFirst("")
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{Nd}]+", " ")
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
            case "kg" -> 1;
            case "t", "mt", "tonnes", "tons", "metric tonnes", "metric tons" -> 1e3;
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

    /** Such as "Catch 2" or "Trawl landings". Beside a plain "Catch", only a heading that starts so counts. */
    static boolean mayBeCatch(String key, boolean besidePlainCatch) {
        return (besidePlainCatch ? STARTS_LIKE_CATCH : LIKE_CATCH).matcher(key).matches()
                && !NOT_CATCH.matcher(key).matches()
                && !isTac(key)
                && !isAbc(key)
                && !isCv(key);
    }

    static boolean isTac(String key) {
        return TAC.matcher(key).matches();
    }

    static boolean isAbc(String key) {
        return ABC.matcher(key).matches();
    }

    static boolean isCv(String key) {
        return CV.matcher(key).matches();
    }

    /** What a CV's heading says it belongs to; empty or a number where it names nothing. */
    static String subjectOfCv(String key) {
        return key.replaceFirst("^cv( of )?|cv$", "").strip();
    }

    static boolean isAgeSample(String key) {
        return AGE_SAMPLE.matcher(key).matches();
    }

    static OptionalInt age(String key) {
        Matcher age = AGE.matcher(key);
        return age.matches() ? OptionalInt.of(Integer.parseInt(age.group(1))) : OptionalInt.empty();
    }

    static boolean isRemarks(String key) {
        return REMARKS.matcher(key).matches();
    }

    /**
     * Numbers that often stand beside indices, and would give nonsense if an MP took them for one. "Survey SE" is an
     * error only beside a "Survey"; else it may be a survey of the south-east.
     */
    static boolean isNoIndex(String key, Set<String> others) {
        String subject = ERROR_OF.matcher(key).replaceFirst("");
        return NO_INDEX.matcher(key).matches() || (!subject.equals(key) && others.contains(subject));
    }

    static boolean isValue(String key) {
        return VALUE.matcher(key).matches();
    }
}
