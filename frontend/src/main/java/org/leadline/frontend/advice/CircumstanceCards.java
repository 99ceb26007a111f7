package org.leadline.frontend.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Words;
import org.leadline.engine.monitoring.Circumstances;
import org.leadline.engine.monitoring.Circumstances.Band;
import org.leadline.engine.monitoring.Circumstances.Comparison;
import org.leadline.engine.monitoring.Circumstances.Flag;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.Plot.Spread;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** The verdict of a check for exceptional circumstances, and a chart for each series. */
final class CircumstanceCards {
    private static final int HISTORICAL_YEARS_SHOWN = 15;

    private final Circumstances found;
    private final Colour colour;
    private final String interval;

    private CircumstanceCards(Circumstances found, Colour colour) {
        this.found = found;
        this.colour = colour;
        interval = Words.brief(100 * found.protocol().interval()) + "% interval";
    }

    static List<Component> of(Circumstances found, String unit, Colour colour) {
        var cards = new CircumstanceCards(found, colour);
        Div charts = PageParts.div("pair");
        found.indices().forEach(index -> charts.add(cards.index(index)));
        Plot catches = cards.plot(found.catches(), PlotAxis.of("Catch", unit));
        if (!cards.shown(found.tacs()).isEmpty()) {
            catches.dashedLine("TAC in force", Colour.NEUTRAL, cards.shown(found.tacs()));
        }
        charts.add(PageParts.card(
                "Catch", "As reported. It is flagged against its TAC, not against the band.", new Chart(catches)));
        if (!found.tacs().predicted().isEmpty()) {
            charts.add(PageParts.card(
                    "TAC",
                    "From the data, or else from the adopted advice.",
                    new Chart(cards.plot(found.tacs(), PlotAxis.of("TAC", unit)))));
        }
        return List.of(cards.verdict(), charts);
    }

    private Section verdict() {
        boolean checked = found.through() >= found.firstYear();
        String years = found.firstYear() + (found.through() > found.firstYear() ? " to " + found.through() : "");
        Section card = PageParts.card(
                "What was found",
                "The predictions are for " + found.procedure() + ", from "
                        + Figures.count(found.simulations(), "simulation")
                        + " of each of " + Figures.count(found.models(), "operating model")
                        + ", by weight. By chance alone, "
                        + Words.brief(100 - 100 * found.protocol().interval())
                        + "% of index values fall outside the interval.");
        if (!found.flags().isEmpty()) {
            var table =
                    PageParts.styled(new ListTable("Flags", "Year", "Series", "Kind", "What is exceptional"), "flags");
            for (Flag flag : found.flags()) {
                table.addRow(
                        new Span(Integer.toString(flag.year())),
                        new Span(flag.series()),
                        PageParts.tag(
                                label(flag.kind()),
                                flag.kind() == Circumstances.Kind.MISSING_UPDATE ? Tone.CAUTION : Tone.BAD),
                        new Span(flag.message()));
            }
            card.add(
                    PageParts.notice(
                            Figures.count(found.flags().size(), "flag") + " in " + years
                                    + ". Hold a review before the procedure's advice is used.",
                            Tone.BAD),
                    table);
        } else if (checked) {
            card.add(PageParts.notice(
                    "Nothing is flagged in " + years + (found.notes().isEmpty() ? "." : ", but see the notes below."),
                    Tone.INFO));
        }
        if (!found.notes().isEmpty()) {
            card.add(PageParts.notice("Notes:", Tone.CAUTION, found.notes()));
        }
        return card;
    }

    private static String label(Circumstances.Kind kind) {
        return switch (kind) {
            case INDEX_BELOW -> "Index low";
            case INDEX_ABOVE -> "Index high";
            case MISSING_UPDATE -> "Missing update";
            case CATCH_ABOVE_TAC -> "Catch above the TAC";
        };
    }

    private Section index(Comparison index) {
        String scaled = Math.abs(index.scale() - 1) > 0.005
                ? " They are scaled to the data's history, by about " + Figures.significant(index.scale(), 3) + "."
                : "";
        return PageParts.card(
                index.dataName().isEmpty() ? index.name() : index.dataName(),
                "The band is the " + interval + " of the predictions, which include the error of observation." + scaled,
                new Chart(plot(index, PlotAxis.of("Index", ""))));
    }

    private Plot plot(Comparison series, PlotAxis axis) {
        List<Band> bands = series.predicted();
        double[] years = bands.stream().mapToDouble(Band::year).toArray();
        var plot = new Plot(series.name() + " as observed and as predicted", PlotAxis.years(), axis)
                .withLegend()
                .band(
                        interval,
                        colour,
                        years,
                        bands.stream().mapToDouble(Band::low).toArray(),
                        bands.stream().mapToDouble(Band::high).toArray())
                .line(
                        "Predicted median",
                        colour,
                        years,
                        bands.stream().mapToDouble(Band::median).toArray())
                .dots("Observed", Colour.INK, shown(series))
                .vertical(found.firstYear() - 0.5, "Predicted from here");
        NavigableMap<Integer, Double> flagged = new TreeMap<>(series.observed());
        flagged.keySet()
                .retainAll(found.flags().stream()
                        .filter(flag -> flag.series().equals(series.dataName()))
                        .map(Flag::year)
                        .collect(Collectors.toSet()));
        flagged.forEach(
                (year, value) -> plot.point("Flagged", Colour.BAD, Spread.exactly(year), Spread.exactly(value)));
        return plot;
    }

    private NavigableMap<Integer, Double> shown(Comparison series) {
        return series.observed().tailMap(found.firstYear() - HISTORICAL_YEARS_SHOWN, true);
    }
}
