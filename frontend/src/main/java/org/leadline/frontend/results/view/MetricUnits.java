package org.leadline.frontend.results.view;

import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;

/** The units of metrics and quantities. */
public final class MetricUnits {
    private MetricUnits() {}

    /** Empty for a probability or a ratio. */
    public static String of(Metric metric, String biomassUnit) {
        if (metric.overYears() == Metric.OverYears.YEARS_UNTIL) {
            return "years";
        }
        return metric.condition() != null ? "" : of(metric.quantity(), biomassUnit);
    }

    public static String of(Quantity quantity, String biomassUnit) {
        return switch (quantity) {
            case SSB, BIOMASS, CATCH, DISCARDS, ABC, TAC, SHORTFALL -> biomassUnit;
            case F -> "per year";
            case MEAN_AGE -> "years";
            default -> "";
        };
    }
}
