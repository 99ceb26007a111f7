package org.leadline.engine.conditioning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Rounds what a fit writes down, so that files hold no more digits than matter. */
public final class Digits {
    private Digits() {}

    /** For an estimate that an OM is built from: enough digits for its history to come out as fitted. */
    public static double kept(double value) {
        return round(value, 10);
    }

    /** For a figure in a report. */
    public static double shown(double value) {
        return round(value, 6);
    }

    static List<Double> shown(double[] values) {
        return Arrays.stream(values).mapToObj(Digits::shown).toList();
    }

    private static double round(double value, int digits) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(digits)).doubleValue() : value;
    }
}
