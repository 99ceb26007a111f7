package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.Uncertainty.Yearly;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Quantity;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.fit.FitCards;
import org.leadline.frontend.fit.FitPlots;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.runs.Run;

/** The assessment that was fitted in the chosen year, against the truth that it tried to estimate. */
final class FitSection {
    private FitSection() {}

    /** Nothing for an MP that fits no model. */
    static List<Component> of(ReplayContext scene, Run run) {
        Fit fit = scene.advice().fit();
        if (fit == null) {
            return nearest(scene, run);
        }
        var plots = new FitPlots(fit, scene.colour(), scene.unit());
        Section card = PageParts.card(
                "The assessment for " + scene.spot().year(), "What the MP estimated from its data, and what was true.");
        if (fit.uncertainty().undetermined()) {
            card.add(PageParts.notice(
                    Event.UNDETERMINED.message() + ". The MP used this fit all the same.", Tone.CAUTION));
        }
        if (fit.converged()) {
            card.add(FitCards.estimates(plots), PageParts.hint(FitCards.onIntervals(fit)));
        } else {
            card.add(PageParts.notice(
                    "This fit did not converge, and the MP did not use it. The plots show where the search stopped.",
                    Tone.BAD));
        }
        Div charts = FitCards.charts(
                againstTruth(scene, plots, Quantity.BIOMASS, Yearly.BIOMASS, scene.unit(), fit.biomass()),
                againstTruth(scene, plots, Quantity.F, Yearly.F, "per year", fit.f()));
        if (plots.hasAges()) {
            charts.add(
                    new Chart(againstTruth(scene, plots, Quantity.SSB, Yearly.SSB, scene.unit(), fit.ssb())),
                    new Chart(plots.recruits().withLegend()),
                    new Chart(plots.selectivity().withLegend()));
        }
        card.add(charts);
        return Stream.concat(Stream.of(card), FitCards.fitsToData(plots).stream())
                .toList();
    }

    private static Plot againstTruth(
            ReplayContext scene,
            FitPlots plots,
            Quantity quantity,
            Yearly estimated,
            String unit,
            NavigableMap<Integer, Double> estimates) {
        NavigableMap<Integer, Double> truth = new TreeMap<>(estimates);
        truth.replaceAll((year, estimate) -> scene.replay().truth(quantity, year));
        return plots.byYear(
                quantity.label() + ", estimated and true",
                PlotAxis.of(quantity.label(), unit),
                estimated,
                estimates,
                truth);
    }

    /** Points to the last fit before the year, or else to the first. */
    private static List<Component> nearest(ReplayContext scene, Run run) {
        ReplayPosition spot = scene.spot();
        return scene.replay().advice().stream()
                .filter(advice -> advice.fit() != null)
                .map(Advice::year)
                .reduce((earlier, later) -> later < spot.year() ? later : earlier)
                .map(year -> List.<Component>of(PageParts.card(
                        "No model was fitted for " + spot.year(),
                        "",
                        new Div(new Anchor(
                                new ReplayPosition(spot.om(), spot.mp(), spot.simulation(), year).href(run),
                                "See the assessment for " + year)))))
                .orElse(List.of());
    }
}
