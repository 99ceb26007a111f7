package org.leadline.frontend.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.result.Event;
import org.leadline.frontend.chart.Chart;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.Plot;
import org.leadline.frontend.chart.Plot.Spread;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.replay.MeasureList;
import org.leadline.frontend.replay.StepTable;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.advice.Proposal;
import org.leadline.service.advice.Proposals;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.LibraryVersion;

/** The advice of several MPs: a card of steps for each, and their TACs beside the past catches. */
final class ProposalCards {
    private static final int YEARS_SHOWN = 30;

    private ProposalCards() {}

    static List<Component> of(Proposals proposals, Map<Long, Colour> colours, Consumer<Proposal> adopt) {
        if (proposals.each().isEmpty()) {
            return List.of(PageParts.emptyState("No procedure is chosen", "Tick one or more above."));
        }
        List<Component> parts = new ArrayList<>();
        proposals.cautions().forEach(caution -> parts.add(PageParts.notice(caution, Tone.CAUTION)));
        Div cards = PageParts.div("proposals");
        Plot plot = history(proposals);
        for (Proposal proposal : proposals.each()) {
            Colour colour = colours.getOrDefault(proposal.procedure().itemId(), Colour.NEUTRAL);
            cards.add(card(proposals, proposal, colour, adopt));
            Advice advice = proposal.advice();
            if (advice != null && Double.isFinite(advice.tac())) {
                plot.point(
                        proposal.procedure().name(),
                        colour,
                        Spread.exactly(advice.year()),
                        Spread.exactly(advice.tac()));
            }
        }
        parts.add(cards);
        parts.add(PageParts.card("The advice beside the past", "", new Chart(plot)));
        return parts;
    }

    /** Such as "a TAC of 13,200 t". */
    static String inWords(Advice advice, String unit) {
        return Double.isFinite(advice.tac())
                ? "a TAC of " + amount(advice.tac(), unit)
                : "an effort of " + Figures.significant(advice.effort(), StepTable.DIGITS)
                        + " times the last historical one";
    }

    private static String amount(double tac, String unit) {
        return (Figures.significant(tac, StepTable.DIGITS) + " " + unit).strip();
    }

    private static Section card(Proposals all, Proposal proposal, Colour colour, Consumer<Proposal> adopt) {
        LibraryVersion procedure = proposal.procedure();
        Section card = PageParts.styled(PageParts.card(procedure.name(), "Version " + procedure.number()), "proposal");
        card.getStyle().set("border-top-color", colour.css());
        Advice advice = proposal.advice();
        if (advice == null) {
            card.add(
                    PageParts.notice(
                            "It cannot work on these data:",
                            Tone.BAD,
                            proposal.problems().stream().map(Problem::toString).toList()),
                    new Anchor(
                            Links.item(procedure.projectId(), ItemKind.PROCEDURE, procedure.itemId()),
                            "Edit the procedure"));
            return card;
        }
        boolean setsTac = Double.isFinite(advice.tac());
        String figure = setsTac
                ? amount(advice.tac(), all.data().unit())
                : Figures.significant(advice.effort(), StepTable.DIGITS);
        card.add(new Div(
                PageParts.hint((setsTac ? "TAC for " : "Relative effort for ") + advice.year()),
                PageParts.div("row", PageParts.styled(new Span(figure), "advised"), PageParts.hint(change(advice)))));
        advice.events().stream()
                .filter(event -> event.kind() != Event.Kind.NOTE)
                .forEach(event -> card.add(PageParts.notice(
                        event.message() + ".", event.kind() == Event.Kind.FAILURE ? Tone.BAD : Tone.CAUTION)));
        advice.remarks()
                .forEach(remark -> card.add(
                        remark.warns()
                                ? PageParts.notice(remark.message() + ".", Tone.CAUTION)
                                : PageParts.hint(remark.message() + ".")));
        List<String> measures = MeasureList.of(advice, "");
        if (!measures.isEmpty()) {
            card.add(PageParts.notice("In force:", Tone.INFO, measures));
        }
        Button button = PageParts.button("Adopt this advice", () -> adopt.accept(proposal));
        button.setAriaLabel("Adopt this advice: " + procedure.name());
        card.add(StepTable.of("Steps of " + procedure.name(), advice.steps()), PageParts.forEditors(button));
        return card;
    }

    private static String change(Advice advice) {
        return advice.steps().stream()
                .filter(step -> step.label().equals("Last TAC") && step.value() > 0 && Double.isFinite(advice.tac()))
                .findFirst()
                .map(last -> String.format(
                        Locale.ENGLISH, "%+.1f%% on the last TAC", 100 * (advice.tac() / last.value() - 1)))
                .orElse("");
    }

    private static Plot history(Proposals proposals) {
        DataSet data = proposals.data().data();
        int from = Math.max(data.firstYear(), Math.min(proposals.year(), data.lastYear()) - YEARS_SHOWN);
        var plot = new Plot(
                        "The advised TACs after the past catches and TACs",
                        PlotAxis.years().between(from, Math.max(proposals.year(), data.lastYear()) + 1),
                        PlotAxis.of("Catch and TAC", proposals.data().unit()))
                .withLegend()
                .line("Catch", Colour.INK, data.catches().values().tailMap(from, true));
        return data.tacs().isEmpty()
                ? plot
                : plot.dashedLine("TAC in the data", Colour.NEUTRAL, data.tacs().tailMap(from, true));
    }
}
