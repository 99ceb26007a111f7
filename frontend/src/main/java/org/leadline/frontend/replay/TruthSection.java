package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import java.util.Arrays;
import java.util.List;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.Reference;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** What really happened in the simulation. */
final class TruthSection {

    private TruthSection() {}

    static Component of(ReplayContext scene) {
        StatusBasis basis = StatusBasis.of(scene.study(), List.of(scene.spot().om()));
        Plot catches = scene.plot("True catch and the TAC by year", PlotAxis.of("Catch", scene.unit()))
                .line("Catch", scene.colour(), scene.years(), scene.truth(Quantity.CATCH));
        double[] tacs = scene.truth(Quantity.TAC);
        if (Arrays.stream(tacs).anyMatch(Double::isFinite)) {
            catches.dashedLine("TAC", Colour.INK, scene.years(), tacs);
        }
        Div plots = PageParts.div(
                "plots",
                new Chart(againstReference(
                        scene, Quantity.SSB, scene.unit(), Reference.SSB_MSY, basis.reworded("SSBMSY"))),
                new Chart(againstReference(scene, Quantity.F, "per year", Reference.F_MSY, basis.reworded("FMSY"))),
                new Chart(catches));
        Section card = PageParts.card(
                "What really happened", "The true stock and fishery in this simulation. " + basis.sentence());
        basis.withoutMsy().values().forEach(cause -> card.add(PageParts.notice(cause.message() + ".", Tone.CAUTION)));
        card.add(plots);
        return card;
    }

    private static Plot againstReference(
            ReplayContext scene, Quantity quantity, String unit, Reference reference, String name) {
        ResultBlock block = scene.replay().block();
        double[] levels = Arrays.stream(scene.years())
                .map(year -> block.references().get(reference, 0, (int) year - block.firstYear()))
                .toArray();
        return scene.plot("True " + quantity.label() + " by year", PlotAxis.of(quantity.label(), unit))
                .line(quantity.label(), scene.colour(), scene.years(), scene.truth(quantity))
                .dashedLine(name, Colour.NEUTRAL, scene.years(), levels);
    }
}
