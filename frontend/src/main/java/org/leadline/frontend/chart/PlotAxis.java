package org.leadline.frontend.chart;

/**
 * An axis of a {@link Plot}.
 *
 * @param unit empty for a ratio
 * @param whole whether it counts years or ages, which are written in full and span just the data
 * @param min NaN to fit the data, as for {@code max}
 */
public record PlotAxis(String title, String unit, boolean whole, double min, double max) {

    /** An axis of amounts, from zero. */
    public static PlotAxis of(String title, String unit) {
        return new PlotAxis(title, unit, false, 0, Double.NaN);
    }

    public static PlotAxis whole(String title, String unit) {
        return new PlotAxis(title, unit, true, Double.NaN, Double.NaN);
    }

    public static PlotAxis years() {
        return whole("Year", "");
    }

    /** The same axis with other ends; NaN fits an end to the data. */
    public PlotAxis between(double from, double to) {
        return new PlotAxis(title, unit, whole, from, to);
    }
}
