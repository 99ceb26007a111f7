package org.leadline.frontend.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Uncertainty.Interval;
import org.leadline.engine.assessment.Uncertainty.Yearly;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.Plot.Spread;
import org.leadline.frontend.chart.PlotAxis;

/**
 * The plots of an assessment's fit. What a fit that did not converge estimates is dashed, grey, and named so.
 *
 * @param unit of biomass; empty where it is not known
 */
public record FitPlots(Fit fit, Colour colour, String unit) {
    private static final double LEAST_RESIDUAL_AXIS = 0.1;
    /** An axis follows a band up to this multiple of the largest value, so that the line stays legible. */
    private static final double HEADROOM = 3;

    public boolean hasAges() {
        return !fit.selectivity().isEmpty();
    }

    /** A model without ages has no spawning biomass apart from its biomass. */
    public String stockName() {
        return hasAges() ? "SSB" : "B";
    }

    public String statusName() {
        return stockName() + " / " + stockName() + "MSY";
    }

    /** One of the fit's series by year in its 95% interval, with the true values unless there are none. */
    public Plot byYear(
            String label,
            PlotAxis axis,
            Yearly quantity,
            NavigableMap<Integer, Double> values,
            NavigableMap<Integer, Double> truth) {
        NavigableMap<Integer, Interval> intervals = fit.uncertainty().of(quantity);
        double[] upper =
                intervals.values().stream().mapToDouble(Interval::upper).toArray();
        double highest = Arrays.stream(upper).max().orElse(0);
        double limit = HEADROOM
                * Stream.concat(values.values().stream(), truth.values().stream())
                        .mapToDouble(value -> value)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        // An axis with a rule at 1 has to reach it.
        boolean relative = quantity == Yearly.SSB_OVER_SSB_MSY || quantity == Yearly.F_OVER_F_MSY;
        double top = Math.max(roundedUp(limit), relative ? 2 : 0);
        double end = highest > top ? top : axis.max();
        var plot = new Plot(label, PlotAxis.years(), axis.between(axis.min(), end));
        if (!intervals.isEmpty()) {
            plot.band(
                    Label.of("Estimated", colour),
                    "95% interval",
                    intervals.keySet().stream().mapToDouble(year -> year).toArray(),
                    intervals.values().stream().mapToDouble(Interval::lower).toArray(),
                    upper);
        }
        if (!truth.isEmpty()) {
            plot.withLegend().line("True", Colour.INK, truth);
        }
        return draw(plot, "Estimated", values);
    }

    private static double roundedUp(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(1, RoundingMode.UP))
                .doubleValue();
    }

    private Plot draw(Plot plot, String name, NavigableMap<Integer, Double> values) {
        return draw(plot, name, values, fit.converged(), colour);
    }

    static Plot draw(Plot plot, String name, NavigableMap<Integer, Double> values, boolean converged, Colour colour) {
        return converged
                ? plot.line(name, colour, values)
                : plot.dashedLine(name + ", not converged", Colour.NEUTRAL, values);
    }

    public Plot stock() {
        String name = hasAges() ? "SSB" : "Biomass";
        return byYear("Estimated " + name, PlotAxis.of(name, unit), Yearly.SSB, fit.ssb())
                .horizontal(fit.benchmarks().ssbMsy(), stockName() + "MSY");
    }

    public Plot mortality() {
        return byYear("Estimated F", PlotAxis.of("F", "per year"), Yearly.F, fit.f())
                .horizontal(fit.benchmarks().fMsy(), "FMSY");
    }

    public Plot recruits() {
        return byYear("Estimated recruits", PlotAxis.of("Recruits", ""), Yearly.RECRUITS, fit.recruits());
    }

    public Plot selectivity() {
        return draw(
                new Plot("Estimated selectivity at age", ages(), PlotAxis.of("Selectivity", "")),
                "Estimated",
                fit.selectivity());
    }

    public Plot stockStatus() {
        return againstOne(
                statusName(),
                Yearly.SSB_OVER_SSB_MSY,
                over(fit.ssb(), fit.benchmarks().ssbMsy()));
    }

    public Plot mortalityStatus() {
        return againstOne(
                "F / FMSY", Yearly.F_OVER_F_MSY, over(fit.f(), fit.benchmarks().fMsy()));
    }

    /** Each year's F against the stock at the start of that year. The last year has its intervals. */
    public Plot kobe() {
        int[] years = fit.f().keySet().stream().mapToInt(year -> year).toArray();
        double[] x = Arrays.stream(years)
                .mapToDouble(year -> fit.ssb().getOrDefault(year, Double.NaN)
                        / fit.benchmarks().ssbMsy())
                .toArray();
        double[] y = fit.f().values().stream()
                .mapToDouble(f -> f / fit.benchmarks().fMsy())
                .toArray();
        int last = years.length - 1;
        return new Plot(
                        "Kobe trajectory from " + years[0] + " to " + years[last],
                        PlotAxis.of(statusName(), "").between(0, kobeEnd(x)),
                        PlotAxis.of("F / FMSY", "").between(0, kobeEnd(y)))
                .withKobeZones()
                .withLegend()
                .line("", colour, x, y)
                .dots("", colour, x, y)
                .point(Integer.toString(years[0]), Colour.NEUTRAL, Spread.exactly(x[0]), Spread.exactly(y[0]))
                .point(
                        Integer.toString(years[last]),
                        Colour.INK,
                        spread(Yearly.SSB_OVER_SSB_MSY, years[last], x[last]),
                        spread(Yearly.F_OVER_F_MSY, years[last], y[last]));
    }

    /** The catch, which is the first series, or an index. */
    public Plot series(int position) {
        Fit.Series series = fit.series().get(position);
        PlotAxis axis = position == 0 ? PlotAxis.of(series.name(), unit) : PlotAxis.of("Index: " + series.name(), "");
        var plot = new Plot("Fit to " + series.name(), years(), axis);
        return draw(plot.withLegend().dots("Observed", Colour.INK, series.observed()), "Fitted", series.predicted());
    }

    public Plot residuals(int position) {
        Fit.Series series = fit.series().get(position);
        NavigableMap<Integer, Double> residuals = series.residuals();
        double largest =
                residuals.values().stream().mapToDouble(Math::abs).max().orElse(0);
        double end = Math.max(LEAST_RESIDUAL_AXIS, Math.ceil(5 * largest) / 5);
        return new Plot(
                        "Residuals of " + series.name(),
                        years(),
                        PlotAxis.of("log(observed / fitted)", "").between(-end, end))
                .withLegend()
                .horizontal(0, "")
                .dots("Residual of " + series.name(), fit.converged() ? colour : Colour.NEUTRAL, residuals);
    }

    public AgePlots agePlots() {
        return new AgePlots(fit.ageSamples(), fit.converged(), colour);
    }

    private Plot byYear(String label, PlotAxis axis, Yearly quantity, NavigableMap<Integer, Double> values) {
        return byYear(label + " by year", axis, quantity, values, new TreeMap<>());
    }

    private Plot againstOne(String name, Yearly quantity, NavigableMap<Integer, Double> ratios) {
        boolean staysBelow = ratios.values().stream().allMatch(ratio -> ratio < 1)
                && fit.uncertainty().of(quantity).values().stream().allMatch(interval -> interval.upper() < 1);
        return byYear(name, PlotAxis.of(name, "").between(0, staysBelow ? 1.2 : Double.NaN), quantity, ratios)
                .horizontal(1, "");
    }

    private Spread spread(Yearly quantity, int year, double value) {
        Interval interval = fit.uncertainty().of(quantity).get(year);
        return interval == null ? Spread.exactly(value) : new Spread(interval.lower(), value, interval.upper());
    }

    private static NavigableMap<Integer, Double> over(NavigableMap<Integer, Double> values, double base) {
        NavigableMap<Integer, Double> ratios = new TreeMap<>(values);
        ratios.replaceAll((year, value) -> value / base);
        return ratios;
    }

    private static double kobeEnd(double[] values) {
        return Math.max(
                2,
                Math.ceil(2.1
                                * Arrays.stream(values)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(0))
                        / 2);
    }

    private PlotAxis years() {
        return fit.f().isEmpty()
                ? PlotAxis.years()
                : PlotAxis.years().between(fit.f().firstKey(), fit.f().lastKey());
    }

    private static PlotAxis ages() {
        return PlotAxis.whole("Age", "years");
    }
}
