package org.leadline.frontend.assess;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.assessment.Fit;
import org.leadline.formats.result.FitJson;
import org.leadline.formats.text.Json;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.fit.FitCards;
import org.leadline.frontend.fit.FitPlots;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** An assessment's result. Of a fit that did not converge, only the fits to the data are shown. */
final class ReportCards {
    private ReportCards() {}

    static List<Component> of(AssessmentReport report, int peelsAskedFor) {
        var plots = new FitPlots(report.fit(), Palette.series(0), "");
        List<Component> cards = new ArrayList<>(List.of(verdict(report, plots)));
        if (report.fit().converged()) {
            cards.add(PageParts.card(
                    "Status",
                    "Against the levels that give MSY. Biomass is that at the start of the year.",
                    FitCards.charts(plots.stockStatus(), plots.mortalityStatus(), plots.kobe())));
            Div stock = FitCards.charts(plots.stock(), plots.mortality());
            if (plots.hasAges()) {
                stock.add(new Chart(plots.recruits()), new Chart(plots.selectivity()));
            }
            cards.add(PageParts.card("The stock and the fishery", "Biomass is in the unit of the catch.", stock));
        }
        cards.addAll(FitCards.fitsToData(plots));
        if (report.fit().converged() && peelsAskedFor > 0) {
            cards.add(retrospective(report, plots, peelsAskedFor));
        }
        return cards;
    }

    private static Section verdict(AssessmentReport report, FitPlots plots) {
        Section card = PageParts.card("Result", "");
        report.warnings().forEach(warning -> card.add(PageParts.notice(warning + ".", Tone.CAUTION)));
        if (report.fit().converged()) {
            card.add(
                    PageParts.div(
                            "row",
                            report.fit().uncertainty().undetermined()
                                    ? PageParts.tag("Size not determined", Tone.CAUTION)
                                    : PageParts.tag("Converged", Tone.GOOD),
                            PageParts.hint("Negative log-likelihood "
                                    + Figures.significant(report.fit().objective(), 5)
                                    + ". " + FitCards.onIntervals(report.fit()))),
                    FitCards.estimates(plots));
        } else {
            card.add(PageParts.notice(
                    "The fit did not converge, so there are no estimates to rely on. The plots below show where the search"
                            + " stopped. Try a prior, other indices or another model.",
                    Tone.BAD));
        }
        card.add(new Div(PageParts.download(
                "Download the result as JSON",
                "assessment.json",
                "application/json",
                () -> Json.pretty(FitJson.of(report)))));
        return card;
    }

    private static Section retrospective(AssessmentReport report, FitPlots plots, int askedFor) {
        String stock = plots.hasAges() ? "SSB" : "Biomass";
        Section card = PageParts.card(
                "Retrospective runs",
                "The same fit with the last years left out. Mohn's rho is the mean relative difference of each run's last estimate from the"
                        + " full fit: above zero, the earlier estimates were higher.",
                PageParts.div(
                        "estimates",
                        FitCards.figure("Mohn's rho, " + stock, report.mohnsRho(Fit::ssb)),
                        FitCards.figure("Mohn's rho, F", report.mohnsRho(Fit::f))));
        long usable = report.peels().stream().filter(Fit::converged).count();
        if (usable < askedFor) {
            card.add(PageParts.notice(
                    "Mohn's rho and the plots use " + usable + " of the " + Figures.count(askedFor, "run") + ": "
                            + (report.peels().size() - usable) + " did not converge, and "
                            + (askedFor - report.peels().size())
                            + " had too few data.",
                    Tone.CAUTION));
        }
        card.add(FitCards.charts(
                peels(report, PlotAxis.of(stock, ""), Fit::ssb), peels(report, PlotAxis.of("F", "per year"), Fit::f)));
        return card;
    }

    private static Plot peels(
            AssessmentReport report, PlotAxis axis, Function<Fit, NavigableMap<Integer, Double>> series) {
        Plot plot = new Plot("Retrospective runs of " + axis.title(), PlotAxis.years(), axis).withLegend();
        for (int i = 0; i < report.peels().size(); i++) {
            Fit peel = report.peels().get(i);
            if (peel.converged()) {
                plot.line("To " + peel.f().lastKey(), Palette.series(i), series.apply(peel));
            }
        }
        return plot.line("All years", Colour.INK, series.apply(report.fit()));
    }
}
