package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leadline.formats.definition.Definitions;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.shell.PageParts;

/** An OM's warnings and plots, with those of the open tab first. */
final class ModelPanel implements Preview<ModelPanel.Drawn> {
    record Drawn(List<ModelPlots.Figure> figures, List<String> warnings) {}

    private record Card(Component view, Paragraph caption, Chart chart, List<String> sections) {}

    private final Div warnings = PageParts.div("stack");
    private final Div grid = PageParts.div("editor-figures");
    private final Div view = PageParts.div("stack", warnings, grid);
    private final Map<String, Card> cards = new HashMap<>();
    private String section = "";

    ModelPanel() {
        warnings.add(PageParts.hint("Simulating the history…"));
    }

    @Override
    public Component view() {
        return view;
    }

    @Override
    public Drawn compute(JsonNode definition) {
        ModelPlots plots = new ModelPlots(Definitions.operatingModel(definition));
        return new Drawn(plots.figures(), plots.warnings());
    }

    @Override
    public void show(Drawn drawn) {
        warnings.removeAll();
        drawn.warnings().forEach(warning -> warnings.add(PageParts.notice(warning, PageParts.Tone.CAUTION)));
        warnings.setVisible(!drawn.warnings().isEmpty());
        cards.values().forEach(card -> card.view().setVisible(false));
        for (ModelPlots.Figure figure : drawn.figures()) {
            Card card = cards.computeIfAbsent(figure.title(), title -> newCard(figure));
            card.view().setVisible(true);
            card.caption().setText(figure.caption());
            card.chart().show(figure.plot());
        }
        order();
    }

    private Card newCard(ModelPlots.Figure figure) {
        Paragraph caption = PageParts.hint("");
        Chart chart = new Chart();
        Component card = PageParts.card(figure.title(), "", caption, chart);
        grid.add(card);
        return new Card(card, caption, chart, figure.sections());
    }

    @Override
    public void follow(String title) {
        section = title;
        order();
        view.getElement().executeJs("this.parentElement?.scrollTo(0, 0)");
    }

    private void order() {
        cards.values()
                .forEach(card ->
                        card.view().getStyle().set("order", card.sections().contains(section) ? "0" : "1"));
    }
}
