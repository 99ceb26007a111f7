package org.leadline.frontend.fit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Parts;

/** The parts of a page that show a fit. */
public final class FitCards {
    private static final int DIGITS = 3;

    private FitCards() {}

    public static Div charts(Plot... plots) {
        return Parts.div("plots", Arrays.stream(plots).map(Chart::new).toArray(Component[]::new));
    }

    /** The main estimates of a fit that converged. */
    public static Div estimates(FitPlots plots) {
        Fit fit = plots.fit();
        StockEstimate.Benchmarks at = fit.benchmarks();
        Map.Entry<Integer, Double> stock = fit.ssb().lastEntry();
        Map.Entry<Integer, Double> f = fit.f().lastEntry();
        String name = plots.stockName();
        Div figures = Parts.div(
                "estimates",
                figure(plots.statusName() + ", " + stock.getKey(), stock.getValue() / at.ssbMsy()),
                figure("F / FMSY, " + f.getKey(), f.getValue() / at.fMsy()),
                figure(name + " / " + name + "0, " + stock.getKey(), stock.getValue() / at.ssb0()),
                figure("MSY", at.msy()),
                figure("FMSY", at.fMsy()),
                figure(name + "MSY", at.ssbMsy()),
                figure(name + "0", at.ssb0()));
        String key = plots.hasAges() ? "r0" : "r";
        figures.add(figure(plots.hasAges() ? "R0" : "r", fit.parameters().getOrDefault(key, Double.NaN)));
        return figures;
    }

    public static Div figure(String name, double value) {
        return new Div(Parts.hint(name), Parts.styled(new Span(Figures.significant(value, DIGITS)), "value"));
    }

    /** The fits to the catch, to each index and to the age samples. */
    public static List<Component> fitsToData(FitPlots plots) {
        Section series = Parts.card(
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
        return Parts.card(
                "Fit to the age samples",
                "All years pooled by sample size, the mean age in each year, and one year alone.",
                charts,
                Parts.div("sample-year", year));
    }
}
