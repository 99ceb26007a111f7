package org.leadline.frontend.imports;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.leadline.engine.definition.Pair;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** The stock-recruit fits of an imported assessment, as a table and a plot, and the choice among them. */
final class RecruitmentSection extends Div {
    private static final int DIGITS = 3;

    RecruitmentSection(
            RecruitmentFits recruitment,
            String ssbUnit,
            String recruitsUnit,
            boolean open,
            Consumer<RecruitmentChoice> choose) {
        addClassName("stack");
        var choice = new Select<RecruitmentChoice>();
        choice.setLabel("Future recruitment");
        choice.setWidth("24rem");
        choice.setMaxWidth("100%");
        choice.setItems(recruitment.fits().stream()
                .filter(fit -> fit.points() != null)
                .map(RecruitmentFits.Fit::choice)
                .toList());
        choice.setItemLabelGenerator(RecruitmentChoice::label);
        choice.setValue(recruitment.chosen());
        choice.addValueChangeListener(change -> choose.accept(change.getValue()));
        add(choice, PageParts.hint(recruitment.reason()));
        recruitment.fits().stream()
                .filter(fit ->
                        fit.choice() == recruitment.chosen() && !fit.doubt().isEmpty())
                .forEach(fit -> add(PageParts.notice(fit.doubt() + " Try other recruitments as well.", Tone.CAUTION)));
        var fits = new Details(
                "The stock-recruit fits",
                PageParts.hint(
                        "A lower AIC is a better fit. Where a fit's MSY is in doubt, the target is the F that leaves 40% of the unfished spawners per recruit, if that leaves more SSB."),
                PageParts.scrolling(
                        "import-fits",
                        "region",
                        "The stock-recruit fits",
                        PageParts.styled(table(recruitment), "wide")),
                PageParts.div("plots", new Chart(plot(recruitment, ssbUnit, recruitsUnit))));
        fits.setOpened(open);
        add(fits);
    }

    private static ListTable table(RecruitmentFits recruitment) {
        var table = new ListTable(
                "Stock-recruit fits",
                "Recruitment",
                "Steepness",
                "Sigma",
                "AIC over best",
                "Target",
                "F",
                "SSB",
                "Catch",
                "Doubts");
        for (RecruitmentFits.Fit fit : recruitment.fits()) {
            RecruitmentFits.Points points = Objects.requireNonNullElse(
                    fit.points(),
                    new RecruitmentFits.Points(Figures.NONE, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
            table.addRow(
                    colour(fit).label(fit.choice().label() + (fit.choice() == recruitment.chosen() ? " (taken)" : "")),
                    new Span(fixed(fit.steepness(), 2)),
                    new Span(Figures.fixed(fit.sigma(), 2)),
                    new Span(fixed(fit.aic(), 1)),
                    new Span(points.target()),
                    new Span(fixed(points.f(), 2)),
                    new Span(Figures.significant(points.ssb(), DIGITS)),
                    new Span(Figures.significant(points.deadCatch(), DIGITS)),
                    new Span(fit.doubt()));
        }
        return table;
    }

    private static Plot plot(RecruitmentFits recruitment, String ssbUnit, String recruitsUnit) {
        Plot plot = new Plot(
                        "Recruits against their parents' SSB, with the fits",
                        PlotAxis.of("SSB", ssbUnit),
                        PlotAxis.of("Recruits", recruitsUnit))
                .withLegend()
                .dots(
                        "Estimated",
                        Colour.INK,
                        recruitment.estimates().stream()
                                .mapToDouble(RecruitmentFits.Point::ssb)
                                .toArray(),
                        recruitment.estimates().stream()
                                .mapToDouble(RecruitmentFits.Point::recruits)
                                .toArray());
        for (RecruitmentFits.Fit fit : recruitment.fits()) {
            double[] ssb = fit.curve().stream().mapToDouble(Pair::first).toArray();
            double[] recruits = fit.curve().stream().mapToDouble(Pair::second).toArray();
            if (fit.choice() == recruitment.chosen()) {
                plot.line(fit.choice().label(), colour(fit), ssb, recruits);
            } else {
                plot.dashedLine(fit.choice().label(), colour(fit), ssb, recruits);
            }
        }
        return plot;
    }

    private static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Figures.fixed(value, decimals) : Figures.NONE;
    }

    private static Colour colour(RecruitmentFits.Fit fit) {
        return Palette.series(List.of(RecruitmentChoice.values()).indexOf(fit.choice()));
    }
}
