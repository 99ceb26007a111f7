package org.leadline.frontend.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.ImportedModel.Comparison;
import org.leadline.formats.definition.ImportedModel.Series;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.formats.synthesis.BorrowedDraws;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** One file that has been read: the OM's name, the notes, and the plots against the assessment. */
final class ImportCard extends Div {
    private static final int DIGITS = 4;

    private final ImportedModel imported;
    private final TextField name = new TextField("Name of the OM");
    private final Div actions = PageParts.div("row", name);

    /**
     * Shows a file's OM.
     *
     * @param inLibrary the names of the project's OMs
     * @param open whether the notes and the plots show at once
     */
    ImportCard(
            String fileName,
            ImportedModel imported,
            Set<String> inLibrary,
            boolean open,
            Consumer<ImportCard> remove,
            Consumer<RecruitmentChoice> choose) {
        this.imported = imported;
        name.setWidth("24rem");
        name.setMaxWidth("100%");
        name.setRequiredIndicatorVisible(true);
        name.addValueChangeListener(change -> name.setHelperText(
                inLibrary.contains(change.getValue().strip())
                        ? "The project has an OM of this name. This becomes its next version."
                        : ""));
        name.setValue(imported.name());
        var years = imported.model().path("years");
        actions.add(PageParts.rowButton("Remove", fileName, () -> remove.accept(this)));
        var card = PageParts.card(
                fileName,
                "From " + imported.source() + ": " + years.path("first") + " to " + years.path("lastHistorical") + ", "
                        + sexes() + ", "
                        + Figures.count(imported.model().path("fleets").size(), "fleet")
                        + counted("/seasons/lengths", "season") + counted("/areas", "area") + counted("/draws", "draw")
                        + ".",
                actions);
        if (!imported.warnings().isEmpty()) {
            card.add(PageParts.notice(
                    imported.comparisons().isEmpty()
                            ? "Check what was made of these values:"
                            : "This OM fails its check against the assessment:",
                    Tone.CAUTION,
                    imported.warnings()));
        }
        if (BorrowedDraws.areNeededBy(imported)) {
            card.add(PageParts.hint(BorrowedDraws.NEEDED));
        }
        if (!imported.figures().isEmpty()) {
            card.add(figures());
        }
        RecruitmentFits recruitment = imported.recruitment();
        if (recruitment != null) {
            card.add(new RecruitmentSection(recruitment, unit("SSB"), unit("Recruits"), open, choose));
        }
        var notes = new Details(
                "What was approximated",
                PageParts.styled(PageParts.bullets(imported.approximations()), "import-notes"));
        notes.setOpened(open);
        card.add(notes);
        if (!imported.unused().isEmpty()) {
            card.add(new H3("Parameters left unused"), unused());
        }
        if (!imported.comparisons().isEmpty()) {
            card.add(plots(open));
        }
        add(card);
    }

    /** Under the name that the user gave it. */
    ImportedModel imported() {
        return imported.named(name.getValue().strip());
    }

    void addAction(Component action) {
        actions.add(action);
    }

    private String sexes() {
        var sexes = imported.model().path("sexes");
        if (sexes.size() == 1) {
            return "one sex";
        }
        return sexes.size() == 2 && sexes.at("/1/name").asText().matches("(?i)m(ale)?")
                ? "two sexes"
                : Figures.count(sexes.size(), "morph");
    }

    private String counted(String list, String noun) {
        int count = imported.model().at(list).size();
        return count > 1 ? ", " + Figures.count(count, noun) : "";
    }

    private Component figures() {
        var table = new ListTable("Reference points", "Reference point", "Assessment", "OM", "Difference");
        for (ImportedModel.Figure figure : imported.figures()) {
            double percent = 100 * figure.difference();
            table.addRow(
                    new Span(figure.quantity()),
                    new Span(Figures.significant(figure.assessment(), DIGITS)),
                    new Span(Figures.significant(figure.model(), DIGITS)),
                    new Span(
                            Double.isFinite(percent)
                                    ? (percent >= 0.05 ? "+" : "") + Figures.fixed(percent, 1) + "%"
                                    : Figures.NONE));
        }
        return PageParts.div("import-figures", table);
    }

    private Component unused() {
        var table = new ListTable("Parameters left unused", "Parameters", "Why");
        imported.unused().stream()
                .map(ImportedModel.Unused::reason)
                .distinct()
                .forEach(reason -> table.addRow(
                        new Span(imported.unused().stream()
                                .filter(one -> one.reason().equals(reason))
                                .map(ImportedModel.Unused::parameter)
                                .collect(Collectors.joining(", "))),
                        new Span(reason)));
        return PageParts.div("import-unused", table);
    }

    private Component plots(boolean open) {
        Div charts = PageParts.div("plots");
        var details = new Details(
                "The OM against the assessment",
                PageParts.hint(
                        imported.model().at("/history/type").asText().equals("assessment")
                                ? "The OM takes each year's numbers at age from the assessment. Run forward, it gets only the first year's, the recruits and F, which tests its dynamics."
                                : "The OM gets the first year's numbers, the recruitment deviations and F, and its own dynamics give the rest. These are of the first simulation."),
                charts);
        details.addOpenedChangeListener(change -> {
            if (change.isOpened() && charts.getComponentCount() == 0) {
                imported.comparisons().forEach(comparison -> charts.add(new Chart(plot(comparison))));
            }
        });
        details.setOpened(open);
        return details;
    }

    private Plot plot(Comparison comparison) {
        String quantity = comparison.quantity();
        Plot plot = new Plot(
                        quantity + " in the assessment and in the OM",
                        PlotAxis.years(),
                        PlotAxis.of(quantity, unit(quantity)))
                .withLegend();
        for (Series series : comparison.series()) {
            switch (series.origin()) {
                case OBSERVED -> plot.dots("Observed", Colour.INK, series.byYear());
                case ASSESSMENT -> plot.line("Assessment", Colour.NEUTRAL, series.byYear());
                case MODEL -> plot.dashedLine("OM", Colour.ALERT, series.byYear());
                case RUN_FORWARD -> plot.dots("OM, run forward", Colour.GOOD, series.byYear());
            }
        }
        return plot;
    }

    private String unit(String quantity) {
        boolean eggs = quantity.equals("SSB") && imported.model().at("/sexes/0").has("fecundity");
        return eggs || quantity.startsWith("Index")
                ? ""
                : imported.model()
                        .at(quantity.equals("Recruits") ? "/units/numbers" : "/units/biomass")
                        .asText();
    }
}
