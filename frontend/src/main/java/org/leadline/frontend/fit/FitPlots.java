package org.leadline.frontend.fit;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.leadline.engine.assessment.Fit;
import org.leadline.frontend.chart.Axis;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.Plot.Spread;

/**
 * The plots of an assessment's fit. What a fit that did not converge estimates is dashed, grey, and named so.
 *
 * @param unit of biomass; empty where it is not known
 */
public record FitPlots(Fit fit, Colour colour, String unit) {
    private static final double LEAST_RESIDUAL_AXIS = 0.1;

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

    /** Draws one of the fit's series on a plot. */
    public Plot draw(Plot plot, String name, NavigableMap<Integer, Double> values) {
        return draw(plot, name, values, fit.converged(), colour);
    }

    static Plot draw(Plot plot, String name, NavigableMap<Integer, Double> values, boolean converged, Colour colour) {
        return converged
                ? plot.line(name, colour, values)
                : plot.dashedLine(name + ", not converged", Colour.NEUTRAL, values);
    }

    public Plot stock() {
        String name = hasAges() ? "SSB" : "Biomass";
        return byYear("Estimated " + name, Axis.of(name, unit), fit.ssb())
                .horizontal(fit.benchmarks().ssbMsy(), stockName() + "MSY");
    }

    public Plot mortality() {
        return byYear("Estimated F", Axis.of("F", "per year"), fit.f())
                .horizontal(fit.benchmarks().fMsy(), "FMSY");
    }

    public Plot recruits() {
        return byYear("Estimated recruits", Axis.of("Recruits", ""), fit.recruits());
    }

    public Plot selectivity() {
        return draw(
                new Plot("Estimated selectivity at age", ages(), Axis.of("Selectivity", "")),
                "Estimated",
                fit.selectivity());
    }

    public Plot stockStatus() {
        return againstOne(statusName(), over(fit.ssb(), fit.benchmarks().ssbMsy()));
    }

    public Plot mortalityStatus() {
        return againstOne("F / FMSY", over(fit.f(), fit.benchmarks().fMsy()));
    }

    /** Each year's F against the stock at the start of that year. */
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
                        Axis.of(statusName(), "").between(0, kobeEnd(x)),
                        Axis.of("F / FMSY", "").between(0, kobeEnd(y)))
                .withKobeZones()
                .withLegend()
                .line("", colour, x, y)
                .dots("", colour, x, y)
                .point(Integer.toString(years[0]), Colour.NEUTRAL, Spread.exactly(x[0]), Spread.exactly(y[0]))
                .point(Integer.toString(years[last]), Colour.INK, Spread.exactly(x[last]), Spread.exactly(y[last]));
    }

    /** The catch, which is the first series, or an index. */
    public Plot series(int position) {
        Fit.Series series = fit.series().get(position);
        Axis axis = position == 0 ? Axis.of(series.name(), unit) : Axis.of("Index: " + series.name(), "");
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
                        Axis.of("log(observed / fitted)", "").between(-end, end))
                .withLegend()
                .horizontal(0, "")
                .dots("Residual of " + series.name(), fit.converged() ? colour : Colour.NEUTRAL, residuals);
    }

    public AgePlots agePlots() {
        return new AgePlots(fit.ageSamples(), fit.converged(), colour);
    }

    private Plot byYear(String label, Axis axis, NavigableMap<Integer, Double> values) {
        return draw(new Plot(label + " by year", Axis.years(), axis), "Estimated", values);
    }

    private Plot againstOne(String name, NavigableMap<Integer, Double> ratios) {
        boolean staysBelow = ratios.values().stream().allMatch(ratio -> ratio < 1);
        return byYear(name, Axis.of(name, "").between(0, staysBelow ? 1.2 : Double.NaN), ratios)
                .horizontal(1, "");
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

    private Axis years() {
        return fit.f().isEmpty()
                ? Axis.years()
                : Axis.years().between(fit.f().firstKey(), fit.f().lastKey());
    }

    private static Axis ages() {
        return Axis.whole("Age", "years");
    }
}
