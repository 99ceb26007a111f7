package org.leadline.frontend.replay;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.Objects;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Reference;
import org.leadline.engine.study.Replay;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.runs.Run;

/** Each step from the data to one year's advice, and what else happened in that year. */
final class AdviceSection {
    private AdviceSection() {}

    static Component of(ReplayContext scene, Run run) {
        Advice advice = scene.advice();
        String tac = Double.isFinite(advice.tac())
                ? "a TAC of " + (Figures.significant(advice.tac(), StepTable.DIGITS) + " " + scene.unit()).strip()
                : "an effort, with no TAC";
        Section card = PageParts.card("The advice for " + advice.year(), "The steps that led to " + tac + ".");
        for (Event event : eventsIn(scene, advice.year())) {
            boolean setsEffort = event == Event.UPDATE && !Double.isFinite(advice.tac());
            card.add(PageParts.notice(
                    setsEffort ? "The MP was due to set the effort." : event.message() + ".",
                    switch (event.kind()) {
                        case NOTE -> Tone.INFO;
                        case WARNING -> Tone.CAUTION;
                        case FAILURE -> Tone.BAD;
                    }));
        }
        List<String> measures = MeasureList.of(
                advice,
                Objects.requireNonNullElse(
                        scene.study().model(scene.spot().om()).units().length(), ""));
        if (!measures.isEmpty()) {
            card.add(PageParts.notice("In force:", Tone.INFO, measures));
        }
        card.add(
                StepTable.of("Steps to the advice", advice.steps()),
                PageParts.hint("Years in which the MP was due to advise, or that have a warning (!):"),
                yearLinks(scene, run));
        return card;
    }

    private static Div yearLinks(ReplayContext scene, Run run) {
        ReplayPosition spot = scene.spot();
        Div links = PageParts.div("years");
        for (Advice advice : scene.replay().advice()) {
            List<Event> events = eventsIn(scene, advice.year());
            if (!events.isEmpty()) {
                boolean warns = events.stream().anyMatch(event -> event.kind() != Event.Kind.NOTE);
                var link = new Anchor(
                        new ReplayPosition(spot.om(), spot.mp(), spot.simulation(), advice.year()).href(run),
                        advice.year() + (warns ? " !" : ""));
                link.addClassNames("tag", warns ? "caution" : "info");
                if (advice.year() == spot.year()) {
                    link.getElement().setAttribute("aria-current", "true");
                }
                links.add(link);
            }
        }
        return links;
    }

    /** The MP's events, and those of the fishery and the stock that followed. */
    private static List<Event> eventsIn(ReplayContext scene, int year) {
        Replay replay = scene.replay();
        int y = year - replay.block().firstYear();
        return Event.allIn((int) replay.block().get(Column.EVENTS, replay.mp(), 0, y)
                | (int) replay.block().references().get(Reference.EVENTS, 0, y));
    }
}
