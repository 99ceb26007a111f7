package org.leadline.frontend.conditioning;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;

/**
 * The plots of one cell's fit. What a fit that did not converge estimates is dashed, grey, and named so.
 *
 * @param unit of biomass; empty where it is not known
 */
record CellPlots(FitReport fit, String unit) {
    static final Colour COLOUR = Palette.series(0);

    private static final double Z_OF_90_PERCENT = 1.645;

    Plot index(FitReport.IndexFit index) {
        Plot plot = plot("Fit to " + index.name(), PlotAxis.of("Index: " + index.name(), ""));
        return estimate(plot, fit.firstYear(), index.predicted())
                .dots("Observed", Colour.INK, years(index), of(index, FitReport.Observed::value));
    }

    Plot residuals(FitReport.IndexFit index) {
        double[] years = years(index);
        return plot(
                        "Residuals of " + index.name(),
                        PlotAxis.of("log(observed / fitted)", "").between(Double.NaN, Double.NaN))
                .horizontal(0, "")
                .band(
                        "90% of errors",
                        Colour.NEUTRAL,
                        years,
                        of(index, one -> -Z_OF_90_PERCENT * one.logSd()),
                        of(index, one -> Z_OF_90_PERCENT * one.logSd()))
                .dots(
                        "Residual",
                        fit.converged() ? COLOUR : Colour.NEUTRAL,
                        years,
                        of(index, FitReport.Observed::residual));
    }

    Plot catches() {
        return plot("Fit to the catch", PlotAxis.of("Catch", unit))
                .line("Simulated", COLOUR, from(fit.firstYear(), fit.fittedCatch()))
                .dots("Observed", Colour.INK, from(fit.firstYear(), fit.observedCatch()));
    }

    Plot ssb() {
        return byYear("ssb", "SSB", unit);
    }

    Plot recruits() {
        return byYear("recruits", "Recruits", "");
    }

    /** A series that is read against 1. */
    Plot ratio(String key, String title) {
        return byYear(key, title, "").horizontal(1, "").reaching(fit.firstYear(), 1);
    }

    Plot selectivity() {
        var plot = new Plot("Selectivity at age", PlotAxis.whole("Age", "years"), PlotAxis.of("Selectivity", ""));
        return estimate(plot.withLegend(), fit.firstAge(), fit.selectivity());
    }

    List<Fit.AgeSample> ageSamples() {
        return fit.ages().entrySet().stream()
                .map(year -> new Fit.AgeSample(
                        year.getKey(),
                        year.getValue().sampleSize(),
                        from(fit.firstAge(), year.getValue().observed()),
                        from(fit.firstAge(), year.getValue().predicted())))
                .toList();
    }

    private Plot byYear(String key, String title, String axisUnit) {
        return estimate(plot(title + " by year", PlotAxis.of(title, axisUnit)), fit.firstYear(), fit.byYear(key));
    }

    private Plot plot(String label, PlotAxis y) {
        return new Plot(label, PlotAxis.years().between(fit.firstYear(), fit.lastYear()), y).withLegend();
    }

    private Plot estimate(Plot plot, int first, List<FitReport.Interval> values) {
        double[] x =
                IntStream.range(0, values.size()).mapToDouble(i -> first + i).toArray();
        double[] best = values.stream().mapToDouble(FitReport.Interval::fit).toArray();
        if (!fit.converged()) {
            return plot.dashedLine("Not converged", Colour.NEUTRAL, x, best);
        }
        if (values.stream().anyMatch(value -> value.lower() < value.upper())) {
            plot.band(
                    "90% of simulations",
                    COLOUR,
                    x,
                    values.stream().mapToDouble(FitReport.Interval::lower).toArray(),
                    values.stream().mapToDouble(FitReport.Interval::upper).toArray());
        }
        return plot.line("Best fit", COLOUR, x, best);
    }

    private static double[] years(FitReport.IndexFit index) {
        return of(index, FitReport.Observed::year);
    }

    private static double[] of(FitReport.IndexFit index, ToDoubleFunction<FitReport.Observed> value) {
        return index.observed().stream().mapToDouble(value).toArray();
    }

    private static NavigableMap<Integer, Double> from(int first, List<Double> values) {
        NavigableMap<Integer, Double> byKey = new TreeMap<>();
        values.forEach(value -> byKey.put(first + byKey.size(), value));
        return byKey;
    }
}
