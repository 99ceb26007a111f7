package org.leadline.frontend.results.exhibit;

import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.frontend.shell.Figures;

/**
 * An estimate, written to the digit that its Monte Carlo error reaches.
 *
 * @param error empty where there is none, or where it is too small to show
 */
record Rounded(String value, String error) {
    private static final int FEWEST_DIGITS = 2;
    private static final int DIGITS_WITHOUT_ERROR = 3;
    private static final int MOST_DIGITS = 4;

    static Rounded of(Estimate estimate, boolean asPercent) {
        double scale = asPercent ? 100 : 1;
        double value = scale * estimate.value();
        double error = scale * estimate.standardError();
        String sign = asPercent ? "%" : "";
        if (!Double.isFinite(value)) {
            return new Rounded(Figures.NONE, "");
        }
        if (!(error > 0 && Double.isFinite(error))) {
            return new Rounded(Figures.significant(value, DIGITS_WITHOUT_ERROR) + sign, "");
        }
        int first = Figures.magnitude(value == 0 ? error : value);
        int fewest = asPercent ? 0 : FEWEST_DIGITS - 1 - first;
        // What is nearly certain must not read as certain.
        int most = asPercent && value > 99 && value < 100
                ? Math.max(2, -Figures.magnitude(100 - value))
                : MOST_DIGITS - 1 - first;
        int decimals = Math.max(fewest, Math.min(-Figures.magnitude(error), most));
        boolean visible = error * Math.pow(10, decimals) >= 0.5;
        return new Rounded(Figures.fixed(value, decimals) + sign, visible ? "± " + Figures.fixed(error, decimals) : "");
    }

    /** Whether a metric reads best as a percentage: a probability, a share or a relative change. */
    static boolean isPercent(Metric metric) {
        return metric.isProbability()
                || (metric.condition() == null
                        && (metric.quantity().isChange() || metric.quantity() == Quantity.OLD_SHARE));
    }
}
