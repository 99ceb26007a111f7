package org.leadline.frontend.catalogue;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.result.Event;
import org.leadline.formats.definition.Catalogue;
import org.leadline.frontend.replay.MeasureList;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.catalogue.Screenings;

/** The presets, with what each advises and needs, and how it fares on the chosen subject. */
final class PresetTable {
    private PresetTable() {}

    /**
     * The table.
     *
     * @param checked whether the entries were checked against a subject
     * @param answers by name; empty unless advice on a data set is shown
     */
    static Component of(
            long projectId,
            List<Catalogue.Entry> entries,
            boolean checked,
            Map<String, Screenings.Answer> answers,
            String unit) {
        List<String> headings = new ArrayList<>(List.of("Procedure", "Sets", "Needs beyond catches"));
        if (checked) {
            headings.add(answers.isEmpty() ? "Can it run?" : "Advice");
        }
        headings.add("Actions");
        var table = PageParts.styled(new ListTable("Presets", headings.toArray(String[]::new)), "catalogue");
        for (Catalogue.Entry entry : entries) {
            List<Component> cells =
                    new ArrayList<>(List.of(about(entry), new Span(labels(entry.advice())), needs(entry)));
            if (checked) {
                Screenings.Answer answer = answers.get(entry.name());
                cells.add(answer == null ? verdict(entry) : advice(answer, unit));
            }
            var open = new Anchor(
                    Links.library(projectId, org.leadline.service.library.ItemKind.PROCEDURE) + "/new?preset="
                            + entry.name(),
                    "Open");
            open.setAriaLabel("Open " + entry.name());
            cells.add(PageParts.forEditors(open));
            table.addRow(cells.toArray(Component[]::new));
        }
        return table;
    }

    private static Component about(Catalogue.Entry entry) {
        Div title = PageParts.div(
                "row",
                PageParts.styled(new Span(entry.name()), "name"),
                PageParts.styled(new Span(entry.preset().source()), "hint"));
        return new Div(title, new Div(entry.preset().description()));
    }

    private static Component needs(Catalogue.Entry entry) {
        if (entry.procedure().rule().usesTruth()) {
            return PageParts.truthTag();
        }
        var needs = new Span(entry.needs().isEmpty() ? "Nothing" : labels(entry.needs()));
        needs.setTitle(labels(entry.reads()));
        return needs;
    }

    private static Component verdict(Catalogue.Entry entry) {
        return entry.canRun()
                ? PageParts.tag("Can run", PageParts.Tone.GOOD)
                : PageParts.hint((entry.canBeChosen() ? "Would need " : "Lacks ") + String.join(", ", entry.lacks()));
    }

    private static Component advice(Screenings.Answer answer, String unit) {
        Advice advice = answer.advice();
        if (advice == null) {
            return PageParts.hint(answer.refusal());
        }
        var cell = new Div();
        if (advice.events().stream().anyMatch(event -> event.kind() == Event.Kind.FAILURE)) {
            cell.add(PageParts.tag("No answer", PageParts.Tone.CAUTION));
        } else {
            if (!Double.isNaN(advice.tac())) {
                cell.add(PageParts.styled(
                        new Div(("TAC " + Figures.significant(advice.tac(), 4) + " " + unit).strip()), "name"));
            }
            MeasureList.of(advice, "").forEach(line -> cell.add(new Div(line)));
        }
        advice.events().stream()
                .filter(event -> event.kind() != Event.Kind.NOTE)
                .forEach(event -> cell.add(PageParts.hint(event.message())));
        return cell;
    }

    private static String labels(List<? extends Keyed> items) {
        return items.stream().map(Keyed::label).collect(Collectors.joining(", "));
    }
}
