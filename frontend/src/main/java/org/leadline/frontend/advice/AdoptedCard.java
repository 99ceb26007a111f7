package org.leadline.frontend.advice;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.leadline.engine.procedure.Step;
import org.leadline.frontend.data.DataLinks;
import org.leadline.frontend.replay.StepTable;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.advice.AdoptedAdvice;
import org.leadline.service.advice.AdviceRequest;
import org.leadline.service.library.ItemKind;

/** The record of adopted advice. */
final class AdoptedCard {
    private AdoptedCard() {}

    static Section of(long project, List<AdoptedAdvice> all) {
        if (all.isEmpty()) {
            return PageParts.card(
                    "Adopted advice", "None yet. Press Adopt this advice under a procedure to record its advice here.");
        }
        var table = new ListTable(
                "Record of adopted advice", "Year", "Advice", "Procedure", "Data", "Recorded by", "Details");
        for (AdoptedAdvice adopted : all) {
            Div year = PageParts.div("row", PageParts.styled(new Span(Integer.toString(adopted.year())), "name"));
            if (adopted.superseded()) {
                year.add(PageParts.tag("Superseded", Tone.PLAIN));
            }
            AdoptedAdvice.Source procedure = adopted.procedure();
            table.addRow(
                    year,
                    new Div(new Span(headline(adopted)), PageParts.styled(PageParts.hint(adopted.note()), "one-line")),
                    new Anchor(
                            Links.history(project, ItemKind.PROCEDURE, procedure.itemId()) + "?to="
                                    + procedure.version(),
                            label(procedure)),
                    new Anchor(
                            DataLinks.version(
                                    project,
                                    adopted.data().itemId(),
                                    adopted.data().version()),
                            label(adopted.data())),
                    Moment.by(adopted.author(), adopted.createdAt()),
                    PageParts.rowButton("Steps", "to the advice for " + adopted.year(), () -> showSteps(adopted)));
        }
        return PageParts.card(
                "Adopted advice",
                "Each record keeps its steps and the versions behind it. Advice adopted later for the same year supersedes it.",
                table);
    }

    private static String label(AdoptedAdvice.Source source) {
        return source.name() + ", version " + source.version();
    }

    private static String headline(AdoptedAdvice adopted) {
        return adopted.tac() == null
                ? "Relative effort "
                        + Figures.significant(adopted.advice().path("effort").asDouble(), StepTable.DIGITS)
                : "TAC " + Figures.significant(adopted.tac(), StepTable.DIGITS);
    }

    private static void showSteps(AdoptedAdvice adopted) {
        List<Step> steps = adopted.advice()
                .path("steps")
                .valueStream()
                .map(step ->
                        new Step(step.path("step").asText(), step.path("value").asDouble(Double.NaN)))
                .toList();
        var request = new AdviceRequest(
                adopted.data().versionId(), adopted.year(), adopted.lastTac(), adopted.lastHistoricalYear());
        Div body = PageParts.div(
                "stack",
                PageParts.hint("As recorded, by engine " + adopted.engineVersion() + ", with "
                        + adopted.lastHistoricalYear() + " as the last historical year. " + adopted.note()));
        adopted.advice()
                .path("warnings")
                .forEach(warning ->
                        body.add(PageParts.notice(warning.path("message").asText() + ".", Tone.CAUTION)));
        body.add(
                StepTable.of("Recorded steps", steps),
                new Anchor(
                        AdviceForm.address(
                                adopted.projectId(),
                                request,
                                List.of(adopted.procedure().versionId())),
                        "Work it out again"));
        Prompt.closable("The advice for " + adopted.year(), "36rem", body).open();
    }
}
