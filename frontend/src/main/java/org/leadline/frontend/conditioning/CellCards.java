package org.leadline.frontend.conditioning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.definition.Words;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.frontend.fit.AgePlots;
import org.leadline.frontend.fit.FitCards;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** One cell's fit in full. */
final class CellCards {
    private CellCards() {}

    static List<Component> of(CellFit cell, String unit) {
        FitReport fit = cell.fit();
        CellPlots plots = new CellPlots(fit, unit);
        List<Component> cards = new ArrayList<>();
        if (!cell.factors().isEmpty()) {
            cards.add(new H2(cell.name()));
        }
        if (!fit.converged()) {
            cards.add(PageParts.notice(
                    "This fit did not converge. " + fit.failure() + " The charts show where the search ended.",
                    Tone.BAD));
        }
        fit.cautions().forEach(caution -> cards.add(PageParts.notice(caution, Tone.CAUTION)));
        cards.add(fitToSeries(plots));
        if (!fit.ages().isEmpty()) {
            cards.add(FitCards.ages(new AgePlots(plots.ageSamples(), fit.converged(), CellPlots.COLOUR)));
        }
        Section stock = PageParts.card("The stock", "");
        if (fit.converged()) {
            stock.add(estimates(fit, unit));
        }
        stock.add(
                FitCards.charts(
                        plots.ssb(),
                        plots.ratio("ssbOverSsbMsy", "SSB / " + StatusBasis.name("SSBMSY", fit.target())),
                        plots.ratio("fOverFMsy", "F / " + StatusBasis.name("FMSY", fit.target()))),
                FitCards.charts(
                        plots.recruits(),
                        plots.ratio("recruitmentMultiplier", "Recruits / expected"),
                        plots.selectivity()));
        cards.add(stock);
        cards.add(PageParts.div(
                "pair",
                diagnostics(fit),
                PageParts.card(
                        "Assumptions",
                        "The intervals hold for this life history and exact catches. Factors cover what they leave out.",
                        PageParts.bullets(cell.notes()))));
        return cards;
    }

    private static Section fitToSeries(CellPlots plots) {
        Section card = PageParts.card(
                "Fit to the indices and the catch",
                "Residuals should scatter around zero. A long run on one side means that the model misses a trend.");
        List<FitReport.IndexFit> indices = plots.fit().indices();
        for (FitReport.IndexFit index : indices) {
            card.add(
                    indices.size() == 1
                            ? FitCards.charts(plots.index(index), plots.residuals(index), plots.catches())
                            : FitCards.charts(plots.index(index), plots.residuals(index)));
            if (plots.fit().converged()) {
                card.add(PageParts.hint(Words.quote(index.name()) + " goes on with a catchability of "
                        + scientific(index.q(), 2) + ", a CV of " + ConditioningWording.number(index.cv())
                        + " and an autocorrelation of " + ConditioningWording.number(index.autocorrelation())
                        + ". The root mean square residual is " + ConditioningWording.number(index.rmse())
                        + " in the best fit and "
                        + ConditioningWording.number(index.rmseOfDraws()) + " in the median simulation."));
            }
        }
        if (indices.size() != 1) {
            card.add(FitCards.charts(plots.catches()));
        }
        return card;
    }

    private static Div estimates(FitReport fit, String unit) {
        String year = ", " + fit.lastYear();
        String inUnit = unit.isEmpty() ? "" : " (" + unit + ")";
        return PageParts.div(
                "estimates",
                figure("SSB / " + StatusBasis.name("SSBMSY", fit.target()) + year, fit.latest("ssbOverSsbMsy")),
                figure("F / " + StatusBasis.name("FMSY", fit.target()) + year, fit.latest("fOverFMsy")),
                figure("SSB / SSB0" + year, fit.latest("depletion")),
                figure(StatusBasis.name("MSY", fit.target()) + inUnit, fit.quantity("msy")),
                figure(StatusBasis.name("FMSY", fit.target()), fit.quantity("fMsy")),
                figure(StatusBasis.name("SSBMSY", fit.target()) + inUnit, fit.quantity("ssbMsy")),
                figure("SSB0" + inUnit, fit.quantity("ssb0")),
                figure("R0", fit.quantity("r0")));
    }

    private static Div figure(String name, FitReport.Interval interval) {
        Div figure = new Div(
                PageParts.hint(name), PageParts.styled(new Span(ConditioningWording.number(interval.fit())), "value"));
        boolean varies =
                !ConditioningWording.number(interval.lower()).equals(ConditioningWording.number(interval.upper()));
        figure.add(PageParts.hint(varies ? ConditioningWording.range(interval) : "in every simulation"));
        return figure;
    }

    private static Section diagnostics(FitReport fit) {
        FitReport.Search search = fit.search();
        Div facts = PageParts.div(
                "facts", PageParts.hint("Outcome"), new Div(ConditioningWording.convergence(fit.converged())));
        fact(facts, "Parameters", Integer.toString(search.parameters()));
        fact(facts, "Largest gradient", scientific(search.largestGradient(), 0));
        fact(facts, "Hessian", search.positiveDefinite() ? "positive definite" : "not positive definite");
        fact(facts, "Starts", search.startsAgreeing() + " of " + search.starts() + " found this minimum");
        fact(
                facts,
                "Objective",
                ConditioningWording.number(search.objective()) + ": "
                        + search.objectiveParts().entrySet().stream()
                                .map(part -> part.getKey() + " " + ConditioningWording.number(part.getValue()))
                                .collect(Collectors.joining("; ")));
        Double error = search.logSsbError();
        if (error != null) {
            fact(facts, "Last log SSB", "standard error " + ConditioningWording.number(error));
        }
        FitReport.Draws draws = fit.draws();
        if (draws != null) {
            fact(
                    facts,
                    "Draws",
                    draws.simulations() + " used, " + draws.discarded() + " replaced for not yielding the catches");
            fact(
                    facts,
                    "Simulated OM",
                    "within " + scientific(draws.largestCatchError(), 0) + " of the catches, and "
                            + scientific(draws.largestSsbError(), 0) + " of the fitted SSB (relative)");
        }
        return PageParts.card("Convergence", "", facts);
    }

    private static void fact(Div facts, String name, String value) {
        facts.add(PageParts.hint(name), new Span(value));
    }

    private static String scientific(double value, int decimals) {
        return String.format(Locale.ENGLISH, "%." + decimals + "e", value);
    }
}
