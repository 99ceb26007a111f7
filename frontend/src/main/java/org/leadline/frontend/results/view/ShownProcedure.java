package org.leadline.frontend.results.view;

import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.study.Study;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Label;
import org.leadline.frontend.shell.PageParts;

/** One of a run's MPs, as its results page shows it. Charts and tables number it by its place in the study. */
public record ShownProcedure(int position, String name, Colour colour, boolean usesTruth) {
    public static List<ShownProcedure> allOf(Study study, List<Colour> colours) {
        return IntStream.range(0, colours.size())
                .mapToObj(mp -> new ShownProcedure(
                        mp,
                        study.procedures().get(mp).name(),
                        colours.get(mp),
                        study.procedures().get(mp).usesTruth()))
                .toList();
    }

    public String tag() {
        return Integer.toString(position + 1);
    }

    public String numberedName() {
        return tag() + " · " + name;
    }

    public Label label() {
        return new Label(name, colour, tag(), "");
    }

    /** For a chart in which MPs compete. */
    public String markedName() {
        return usesTruth ? name + " (yardstick)" : name;
    }

    /** Its colour, number and name, marked if it uses the truth. */
    public Span key() {
        Span key = PageParts.styled(new Span(colour.label(numberedName())), "contender");
        key.getElement().setAttribute("data-tag", tag());
        if (usesTruth) {
            key.add(PageParts.truthTag());
        }
        return key;
    }
}
