package org.leadline.frontend.fit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.assessment.Uncertainty;
import org.leadline.engine.assessment.Uncertainty.Interval;
import org.leadline.engine.assessment.Uncertainty.Yearly;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;

/** The parts of a page that show a fit. */
public final class FitCards {
    private static final int DIGITS = 3;
    /** The ends of an interval that reaches beyond this multiple of its estimate mean nothing. */
    private static final double WIDEST_SHOWN = 1000;

    private FitCards() {}

    public static Div charts(Plot... plots) {
        return PageParts.div("plots", Arrays.stream(plots).map(Chart::new).toArray(Component[]::new));
    }

    /** The main estimates of a fit that converged, with their intervals. */
    public static Div estimates(FitPlots plots) {
        Fit fit = plots.fit();
        StockEstimate.Benchmarks at = fit.benchmarks();
        Map.Entry<Integer, Double> stock = fit.ssb().lastEntry();
        Map.Entry<Integer, Double> f = fit.f().lastEntry();
        String name = plots.stockName();
        Uncertainty errors = fit.uncertainty();
        Div figures = PageParts.div(
                "estimates",
                figure(
                        plots.statusName() + ", " + stock.getKey(),
                        stock.getValue() / at.ssbMsy(),
                        errors.of(Yearly.SSB_OVER_SSB_MSY).get(stock.getKey())),
                figure(
                        "F / FMSY, " + f.getKey(),
                        f.getValue() / at.fMsy(),
                        errors.of(Yearly.F_OVER_F_MSY).get(f.getKey())),
                figure(
                        name + " / " + name + "0, " + stock.getKey(),
                        stock.getValue() / at.ssb0(),
                        errors.of(Yearly.DEPLETION).get(stock.getKey())),
                figure("MSY", at.msy(), errors.values().get("msy")),
                figure("FMSY", at.fMsy(), errors.values().get("fMsy")),
                figure(name + "MSY", at.ssbMsy(), errors.values().get("ssbMsy")),
                figure(name + "0", at.ssb0(), errors.values().get("ssb0")));
        String key = fit.parameters().containsKey("r0") ? "r0" : "r";
        figures.add(figure(
                key.equals("r0") ? "R0" : "r",
                fit.parameters().getOrDefault(key, Double.NaN),
                errors.values().get(key)));
        return figures;
    }

    /** What the intervals of a fit that converged are worth. */
    public static String onIntervals(Fit fit) {
        if (fit.uncertainty().values().isEmpty()) {
            return "These estimates follow from the assumed depletion and not from data, so they have no intervals.";
        }
        return fit.uncertainty().undetermined()
                ? "Ranges and bands are 95% intervals near this fit only. A far larger or smaller stock may fit as well."
                : "Ranges and bands are 95% intervals. They take the model, and all that it holds fixed, to be right.";
    }

    private static Div figure(String name, double value, @Nullable Interval interval) {
        Div figure = figure(name, value);
        if (interval != null && interval.logError() > 0) {
            figure.add(PageParts.hint(
                    interval.upper() > WIDEST_SHOWN * value
                            ? "Not bounded"
                            : Figures.significant(interval.lower(), DIGITS) + " to "
                                    + Figures.significant(interval.upper(), DIGITS)));
        }
        return figure;
    }

    public static Div figure(String name, double value) {
        return new Div(PageParts.hint(name), PageParts.styled(new Span(Figures.significant(value, DIGITS)), "value"));
    }

    /** The fits to the catch, to each index and to the age samples. */
    public static List<Component> fitsToData(FitPlots plots) {
        Section series = PageParts.card(
                "Fit to the catch and the indices",
                "Residuals should scatter around zero. A long run on one side means that the model misses a trend.");
        for (int i = 0; i < plots.fit().series().size(); i++) {
            series.add(charts(plots.series(i), plots.residuals(i)));
        }
        return plots.fit().ageSamples().isEmpty() ? List.of(series) : List.of(series, ages(plots.agePlots()));
    }

    public static Section ages(AgePlots plots) {
        List<Fit.AgeSample> samples = plots.all();
        var ofYear = new Chart();
        var year = new Select<Fit.AgeSample>();
        year.setLabel("Year of the age sample");
        year.setItems(samples);
        year.setItemLabelGenerator(sample -> Integer.toString(sample.year()));
        year.addValueChangeListener(change -> ofYear.show(
                plots.ageComposition(Integer.toString(change.getValue().year()), List.of(change.getValue()))));
        year.setValue(samples.get(samples.size() - 1));
        Div charts = charts(plots.ageComposition("all years", samples), plots.meanAge());
        charts.add(ofYear);
        return PageParts.card(
                "Fit to the age samples",
                "All years pooled by sample size, the mean age in each year, and one year alone.",
                charts,
                PageParts.div("sample-year", year));
    }
}
