package org.leadline.frontend.shell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers as pages write them. */
public final class Figures {
    public static final String NONE = "–";

    private Figures() {}

    public static String whole(long value) {
        return String.format(Locale.ENGLISH, "%,d", value);
    }

    /** Such as "1 run" or "1,200 runs". */
    public static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Rounded to so many significant digits, but never into the whole part. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        int decimals = Math.max(0, digits - 1 - magnitude(value));
        return grouped(rounded(value, decimals).stripTrailingZeros());
    }

    /** Rounded to so many decimals; -1 rounds to tens. */
    public static String fixed(double value, int decimals) {
        return grouped(rounded(value, decimals));
    }

    /** The power of ten of the first digit. */
    public static int magnitude(double value) {
        return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }

    /** A rough length of time. */
    public static String duration(double seconds) {
        long whole = Math.max(1, Math.round(seconds));
        long minutes = Math.round(seconds / 60);
        return whole < 90
                ? whole + " s"
                : minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    /** The first so many of some names, and how many more there are. */
    public static String some(List<String> names, String separator, int most) {
        return String.join(separator, names.subList(0, Math.min(most, names.size())))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String grouped(BigDecimal value) {
        return String.format(Locale.ENGLISH, "%,." + Math.max(0, value.scale()) + "f", value);
    }
}
