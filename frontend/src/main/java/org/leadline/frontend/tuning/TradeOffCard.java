package org.leadline.frontend.tuning;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** The Pareto front as a chart and as a table. A point can be picked in either. */
final class TradeOffCard extends Section {

    private final KeySelect x = new KeySelect("Across");
    private final KeySelect y = new KeySelect("Up");
    private final Chart chart = new Chart();
    private final Div listing = PageParts.div("front");
    private final Consumer<Trial> picked;
    private List<Trial> trials = List.of();
    private List<Trial> listed = List.of();
    private TradeOff.@Nullable Axes listedIn;

    TradeOffCard(
            List<Metric> metrics,
            StatusBasis basis,
            TradeOff.Axes axes,
            Consumer<TradeOff.Axes> chosen,
            Consumer<Trial> picked) {
        this.picked = picked;
        addClassName("card");
        getElement().setAttribute("aria-label", "Trade-offs");
        x.offer(KeySelect.ofMetrics(metrics, basis));
        y.offer(KeySelect.ofMetrics(metrics, basis));
        x.setValue(axes.x());
        y.setValue(axes.y());
        List.of(x, y)
                .forEach(choice -> choice.addValueChangeListener(
                        change -> chosen.accept(new TradeOff.Axes(x.getValue(), y.getValue()))));
        chart.setHeight("380px");
        chart.onPick(number -> trials.stream()
                .filter(trial -> trial.number() == number)
                .findFirst()
                .ifPresent(picked));
        add(
                new H2("Trade-offs"),
                PageParts.hint(
                        "On the Pareto front, no other evaluation is better in one metric without being worse in the other. Beside a real MP, one that uses the truth is a yardstick, and stays off the front. Pick a point to save it as an MP."),
                PageParts.div("row", x, y),
                PageParts.div("trade-off", chart, listing));
    }

    void show(TuningState standing, TradeOff tradeOff) {
        trials = standing.comparable();
        setVisible(!trials.isEmpty());
        chart.show(tradeOff.plot());
        if (tradeOff.front().equals(listed) && tradeOff.axes().equals(listedIn)) {
            return;
        }
        listed = tradeOff.front();
        listedIn = tradeOff.axes();
        var table = new ListTable(
                "Pareto front",
                "Evaluation",
                tradeOff.axes().x(),
                tradeOff.axes().y(),
                "MP");
        for (Trial trial : listed) {
            Div name = PageParts.div("row", new Span(standing.label(trial)));
            if (standing.isYardstick(trial.procedure())) {
                name.add(PageParts.truthTag());
            }
            if (!standing.broken(trial).isEmpty()) {
                name.add(PageParts.tag("Breaks a constraint", Tone.CAUTION));
            }
            table.addRow(
                    name,
                    TuningWording.estimate(
                            trial.evaluation().estimate(tradeOff.axes().x())),
                    TuningWording.estimate(
                            trial.evaluation().estimate(tradeOff.axes().y())),
                    PageParts.forEditors(
                            PageParts.rowButton("Save", "point " + trial.number(), () -> picked.accept(trial))));
        }
        listing.removeAll();
        listing.add(
                listed.isEmpty()
                        ? PageParts.hint("No evaluation has a value for both metrics.")
                        : PageParts.styled(table, "steps"));
    }
}
