package org.leadline.frontend.conditioning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.conditioning.FitReport;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.conditionings.CellSummary;
import org.leadline.service.conditionings.Conditioning;

/** The cells of a grid side by side. Each name leads to that cell's fit. */
final class GridCard {
    /** More lines than this could not be told apart. */
    private static final int MOST_LINES = 30;

    private GridCard() {}

    static Component of(Conditioning conditioning, List<CellSummary> cells, int chosen) {
        int lastYear = cells.get(0).firstYear() + cells.get(0).statusByYear().size() - 1;
        String unit = conditioning.unit().isEmpty() ? "" : " (" + conditioning.unit() + ")";
        String target = cells.get(0).target();
        var table = new ListTable(
                "Fits of the grid",
                "Levels",
                "Fit",
                "SSB / " + StatusBasis.name("SSBMSY", target) + ", " + lastYear,
                "F / " + StatusBasis.name("FMSY", target) + ", " + lastYear,
                StatusBasis.name("MSY", target) + unit);
        var plot = new Plot(
                        "SSB over " + StatusBasis.name("SSBMSY", target) + " in each cell",
                        PlotAxis.years(),
                        PlotAxis.of("SSB / " + StatusBasis.name("SSBMSY", target), ""))
                .horizontal(1, "");
        for (CellSummary cell : cells) {
            String levels = cell.factors().entrySet().stream()
                    .map(level -> level.getKey() + " " + level.getValue())
                    .collect(Collectors.joining(", "));
            Colour colour = cell.converged() ? Palette.series(cell.number() - 1) : Colour.NEUTRAL;
            var link = new Anchor(
                    Links.conditioning(conditioning.projectId(), conditioning.id()) + "?cell=" + cell.number(),
                    colour.label(levels));
            if (cell.number() == chosen) {
                link.getElement().setAttribute("aria-current", "true");
            }
            Div state = PageParts.div("row", ConditioningWording.convergence(cell.converged()));
            if (!cell.target().equals(target)) {
                state.add(PageParts.tag("Against " + cell.target(), PageParts.Tone.INFO));
            }
            if (!cell.cautions().isEmpty()) {
                state.add(PageParts.tag(Figures.count(cell.cautions().size(), "warning"), PageParts.Tone.CAUTION));
            }
            table.addRow(
                    link,
                    state,
                    estimate(cell, cell.ssbOverSsbMsy()),
                    estimate(cell, cell.fOverFMsy()),
                    estimate(cell, cell.msy()));
            if (cell.converged() && cell.number() <= MOST_LINES) {
                List<Double> status = cell.statusByYear();
                plot.line(
                        levels,
                        colour,
                        IntStream.range(0, status.size())
                                .mapToDouble(y -> cell.firstYear() + y)
                                .toArray(),
                        status.stream().mapToDouble(value -> value).toArray());
            }
        }
        return PageParts.card(
                "The grid",
                "Choose a cell to see its fit below."
                        + (conditioning.cells() > MOST_LINES ? " The chart has the first " + MOST_LINES + "." : ""),
                PageParts.div("grid-of-fits", PageParts.div("scrolls", table), new Chart(plot)));
    }

    private static Span estimate(CellSummary cell, FitReport.Interval interval) {
        return cell.converged()
                ? new Span(
                        PageParts.styled(new Span(ConditioningWording.number(interval.fit())), "name"),
                        PageParts.styled(new Span(" (" + ConditioningWording.range(interval) + ")"), "hint"))
                : new Span(Figures.NONE);
    }
}
