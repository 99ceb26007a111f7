package org.leadline.frontend.fit;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.leadline.engine.assessment.Fit;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;

/** The plots of a fit to age samples. */
public record AgePlots(List<Fit.AgeSample> all, boolean converged, Colour colour) {
    /** The shares by age in some of the samples, pooled by sample size. */
    public Plot ageComposition(String of, List<Fit.AgeSample> samples) {
        var plot = new Plot(
                        "Fit to the age composition of " + of,
                        PlotAxis.whole("Age", "years"),
                        PlotAxis.of("Share of the catch, " + of, ""))
                .withLegend()
                .dots("Observed", Colour.INK, pooled(samples, Fit.AgeSample::observed));
        return draw(plot, "Fitted", pooled(samples, Fit.AgeSample::predicted));
    }

    public Plot meanAge() {
        var plot = new Plot(
                        "Fit to the mean age of the catch",
                        PlotAxis.years(),
                        PlotAxis.of("Mean age", "years").between(Double.NaN, Double.NaN))
                .withLegend()
                .dots("Observed", Colour.INK, meanAges(Fit.AgeSample::observed));
        return draw(plot, "Fitted", meanAges(Fit.AgeSample::predicted));
    }

    private NavigableMap<Integer, Double> meanAges(Function<Fit.AgeSample, NavigableMap<Integer, Double>> shares) {
        NavigableMap<Integer, Double> means = new TreeMap<>();
        for (Fit.AgeSample sample : all) {
            shares.apply(sample).forEach((age, share) -> means.merge(sample.year(), age * share, Double::sum));
        }
        return means;
    }

    private static NavigableMap<Integer, Double> pooled(
            List<Fit.AgeSample> samples, Function<Fit.AgeSample, NavigableMap<Integer, Double>> shares) {
        double total = samples.stream().mapToDouble(Fit.AgeSample::size).sum();
        NavigableMap<Integer, Double> pooled = new TreeMap<>();
        for (Fit.AgeSample sample : samples) {
            shares.apply(sample).forEach((age, share) -> pooled.merge(age, share * sample.size() / total, Double::sum));
        }
        return pooled;
    }

    private Plot draw(Plot plot, String name, NavigableMap<Integer, Double> values) {
        return FitPlots.draw(plot, name, values, converged, colour);
    }
}
