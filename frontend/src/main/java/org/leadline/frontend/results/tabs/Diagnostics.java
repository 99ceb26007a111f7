package org.leadline.frontend.results.tabs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leadline.engine.procedure.Assessed;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.summary.Charts;
import org.leadline.engine.summary.Convergence;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.results.exhibit.Cell;
import org.leadline.frontend.results.exhibit.Exhibit;
import org.leadline.frontend.results.exhibit.FigureTable;
import org.leadline.frontend.results.view.ShownProcedure;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts.Tone;

/** How the chosen MPs' assessments did. */
final class Diagnostics {
    private Diagnostics() {}

    /** None where no MP keeps diagnostics. */
    static List<Exhibit> of(ViewResults reading) {
        Map<ShownProcedure, Assessed.Diagnostics> levels = new LinkedHashMap<>();
        for (ShownProcedure mp : reading.mps()) {
            if (reading.study().procedures().get(mp.position()).rule() instanceof Assessed rule) {
                levels.put(mp, rule.diagnostics());
            }
        }
        if (levels.values().stream().allMatch(level -> level == Assessed.Diagnostics.NONE)) {
            return List.of();
        }
        List<Convergence> counts = reading.summary().convergence(reading.models());
        var table = new FigureTable(
                FigureTable.Column.of("Procedure"),
                FigureTable.Column.of("Converged"),
                FigureTable.Column.of("Diagnostics"));
        Plot convergence = new Plot(
                        "Share of assessments that converged, by year",
                        PlotAxis.years(),
                        PlotAxis.of("Converged", "%").between(0, 100))
                .withLegend();
        levels.forEach((mp, level) -> {
            List<Convergence> own =
                    counts.stream().filter(count -> count.mp() == mp.position()).toList();
            table.add(Cell.of(mp), converged(own), Cell.text(advice(level)));
            if (!own.isEmpty()) {
                convergence.line(
                        reading.label(mp),
                        own.stream().mapToDouble(Convergence::year).toArray(),
                        own.stream()
                                .mapToDouble(count -> 100.0 * count.converged() / count.assessments())
                                .toArray());
            }
        });
        List<Exhibit> exhibits = new ArrayList<>(List.of(new Exhibit(
                "convergence",
                "Assessment diagnostics",
                "Convergence counts every assessment on the chosen OMs, without weights.",
                List.of(convergence),
                table,
                List.of(),
                false)));
        levels.values().removeIf(level -> level != Assessed.Diagnostics.FULL);
        if (!levels.isEmpty()) {
            exhibits.add(errors(reading, Quantity.BIOMASS_ERROR, "in the year after the data", levels.keySet()));
            exhibits.add(errors(reading, Quantity.F_ERROR, "in the last year of the data", levels.keySet()));
        }
        return exhibits;
    }

    private static Exhibit errors(ViewResults reading, Quantity quantity, String when, Set<ShownProcedure> mps) {
        Plot plot = new Plot(quantity.label() + " by year", PlotAxis.years(), PlotAxis.of(quantity.label(), ""))
                .withLegend()
                .horizontal(1, "");
        Charts charts = reading.sample().charts(reading.weights());
        var style = new Fan.Style(false, 0, 90);
        for (ShownProcedure mp : mps) {
            Fan.of(charts, quantity, mp.position(), charts.lastHistoricalYear(), charts.lastYear(), style)
                    .withoutGaps()
                    .draw(plot, reading.label(mp), style);
        }
        return Exhibit.chart(
                        quantity.key(),
                        quantity.label(),
                        "Of the assessments that converged, " + when + ". " + style.words(),
                        plot)
                .halved();
    }

    private static Cell converged(List<Convergence> counts) {
        long tried = counts.stream().mapToLong(Convergence::assessments).sum();
        long converged = counts.stream().mapToLong(Convergence::converged).sum();
        return tried == 0
                ? Cell.text(Figures.NONE)
                : Cell.text("")
                        .marked(
                                Figures.whole(converged) + " of " + Figures.whole(tried),
                                converged == tried ? Tone.GOOD : Tone.BAD,
                                "");
    }

    private static String advice(Assessed.Diagnostics level) {
        return switch (level) {
            case NONE -> "None. For these plots, set the MP's Diagnostics to Minimal or Full and start a new run.";
            case MINIMAL -> "Minimal. For estimated over true, set the MP's Diagnostics to Full and start a new run.";
            case FULL -> "Full";
        };
    }
}
