package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.result.FleetCatches;
import org.leadline.engine.result.ResultBlock;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Palette;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;

/** What each fleet caught in the simulation. */
final class FleetSection {
    /** More lines than this cannot be told apart. */
    private static final int MOST_DRAWN = 6;

    private FleetSection() {}

    /** None for a lone fleet. */
    static List<Component> of(ReplayContext scene) {
        ResultBlock block = scene.replay().block();
        FleetCatches catches = block.byFleet();
        if (catches.fleets() == 0) {
            return List.of();
        }
        List<String> names = scene.study().model(scene.spot().om()).fleetNames();
        int mp = scene.replay().mp();
        int year = scene.spot().year();
        List<double[]> landings = IntStream.range(0, names.size())
                .mapToObj(k -> Vectors.of(block.years(), y -> catches.landings(k, mp, 0, y)))
                .toList();
        int[] drawn = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Arrays.stream(landings.get(k))
                        .skip(block.historicalYears() - 1L)
                        .sum()))
                .limit(MOST_DRAWN)
                .mapToInt(k -> k)
                .sorted()
                .toArray();
        Plot plot = scene.plot("Landings of each fleet by year", PlotAxis.of("Landings", scene.unit()));
        for (int i = 0; i < drawn.length; i++) {
            plot.line(names.get(drawn[i]), Palette.part(i), scene.years(), landings.get(drawn[i]));
        }
        String unit = scene.unit().isEmpty() ? "" : " (" + scene.unit() + ")";
        var table = new ListTable(
                "Catch by fleet in " + year, "Fleet", "Landings in " + year + unit, "Dead discards" + unit);
        for (int k = 0; k < names.size(); k++) {
            table.addRow(
                    new Span(names.get(k)),
                    amount(catches.landings(k, mp, 0, year - block.firstYear())),
                    amount(catches.discards(k, mp, 0, year - block.firstYear())));
        }
        return List.of(PageParts.card(
                "Catch by fleet",
                "The true catches."
                        + (names.size() > MOST_DRAWN
                                ? " The chart has the " + MOST_DRAWN + " fleets that land most."
                                : ""),
                new Chart(plot),
                table));
    }

    private static Span amount(double value) {
        return new Span(Figures.significant(value, StepTable.DIGITS));
    }
}
