package org.leadline.frontend.tuning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableBody;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;
import org.leadline.service.library.ItemKind;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;

/** The answers of several tunings, one to a column. It says where they did not meet the same simulations. */
final class Comparison extends Div {

    private final Div warning = PageParts.notice("", Tone.CAUTION);
    private final Div scroller = PageParts.scrolling("wide", "region", "Table of answers");
    private List<Column> columns = List.of();
    private List<Object> shown = List.of();

    private record Column(TuningState standing, TuningAnswer answer, Optional<Trial> best) {
        Component describe(Function<Trial, Component> cell) {
            return best.map(cell).orElseGet(() -> new Text(Figures.NONE));
        }
    }

    Comparison() {
        addClassName("page");
        add(warning, PageParts.div("card", scroller));
    }

    void show(List<TuningState> tunings) {
        List<Object> latest = tunings.stream()
                .<Object>map(one -> List.of(
                        one.entry().answers(), one.entry().note(), one.entry().stale()))
                .toList();
        if (latest.equals(shown)) {
            return;
        }
        shown = latest;
        List<String> differences = differences(tunings);
        warning.setVisible(!differences.isEmpty());
        warning.setText("These tunings differ in their " + String.join(", ", differences)
                + ", so a difference in a metric need not come from the MPs.");
        columns = tunings.stream()
                .flatMap(one -> one.entry().answers().stream().map(answer -> new Column(one, answer, one.best(answer))))
                .toList();
        var table = PageParts.styled(new NativeTable(), "metrics", "side-by-side");
        NativeTableRow head = table.getHead().addRow();
        heading(head, "col", new Span("Answer"));
        columns.forEach(column -> heading(
                head,
                "col",
                column.standing()
                        .colour(column.answer().procedure())
                        .label(column.answer().name()),
                column.standing().isYardstick(column.answer().procedure())
                        ? PageParts.div("row", TuningWording.tag(column.answer()), PageParts.truthTag())
                        : new Div(TuningWording.tag(column.answer()))));
        facts(table.addBody());
        metrics(table.addBody(), tunings);
        scroller.removeAll();
        scroller.add(table);
    }

    private static List<String> differences(List<TuningState> tunings) {
        Map<String, Function<TuningState, Object>> aspects = new LinkedHashMap<>();
        aspects.put(
                "OMs or weights",
                one -> one.inputs().stream()
                        .filter(input -> input.kind() == ItemKind.OPERATING_MODEL)
                        .map(input -> List.<Object>of(
                                input.versionId(), one.tuner().study().weightInWhole(input.position())))
                        .toList());
        aspects.put("reference points", one -> one.tuner().basis().inWords());
        aspects.put("simulations", one -> one.entry().simulations());
        aspects.put("seeds", one -> one.entry().seed());
        aspects.put("projection years", one -> one.tuner().study().projectionYears());
        aspects.put("fixed TACs", one -> one.tuner().study().fixedTacs());
        aspects.put("engine versions", one -> one.entry().engineVersion());
        aspects.values()
                .removeIf(aspect -> tunings.stream().map(aspect).distinct().count() == 1);
        return List.copyOf(aspects.keySet());
    }

    private void facts(NativeTableBody body) {
        row(body, "Tuning", "", column -> {
            TuningEntry entry = column.standing().entry();
            return new Div(
                    new Anchor(Links.tuning(entry.projectId(), entry.id()), entry.number() + ": " + entry.name()),
                    new Div(Moment.by(entry.author(), entry.createdAt())));
        });
        row(body, "Study", "", column -> {
            TuningEntry entry = column.standing().entry();
            var study = new Div(new Div(TuningWording.size(entry) + ", seed " + entry.seed()));
            if (entry.stale()) {
                study.add(TuningWording.staleTag());
            }
            return study;
        });
        row(body, "Reference points", "", column -> {
            StatusBasis basis = column.standing().tuner().basis();
            var cell = new Div(new Div(basis.inWords()));
            if (!basis.withoutMsy().isEmpty()) {
                cell.add(PageParts.tag("MSY has no meaning", Tone.CAUTION));
            }
            return cell;
        });
        row(
                body,
                "Aim",
                "",
                column -> new Text(TuningWording.aim(column.standing().tuning(), column.answer())));
        row(
                body,
                "Values",
                "",
                column -> column.describe(best -> PageParts.styled(
                        new Span(TuningWording.values(column.standing().tuning(), best.candidate())), "name")));
        row(body, "Outcome", "", column -> new Text(column.answer().message()));
        row(
                body,
                "Fresh simulations",
                "",
                column -> column.standing()
                        .confirmation(column.answer())
                        .<Component>map(fresh -> AnswerCard.estimates(
                                fresh,
                                Stream.ofNullable(column.answer().metric()).toList()))
                        .orElseGet(() -> new Text(Figures.NONE)));
        if (columns.stream()
                .anyMatch(column -> !column.standing().entry().note().isEmpty())) {
            row(
                    body,
                    "Note",
                    "",
                    column ->
                            PageParts.styled(new Span(column.standing().entry().note()), "note"));
        }
    }

    /** Further metrics that share a name but not a definition each get a row. */
    private void metrics(NativeTableBody body, List<TuningState> tunings) {
        StatusBasis basis = StatusBasis.ofAll(
                tunings.stream().map(one -> one.tuner().basis()).toList());
        tunings.stream()
                .flatMap(one -> one.metrics().stream().filter(metric -> one.hasValues(metric.name())))
                .distinct()
                .forEach(metric -> row(body, metric.name(), TuningWording.meaning(metric, basis), column -> {
                            if (!column.standing().metrics().contains(metric)
                                    || !column.standing().hasValues(metric.name())) {
                                return new Text(Figures.NONE);
                            }
                            return column.describe(best -> {
                                Span value =
                                        TuningWording.estimate(best.evaluation().estimate(metric.name()));
                                value.add(PageParts.styled(
                                        new Span(column.standing().unit(metric.name())), "error"));
                                value.setClassName(
                                        "no-result", !column.answer().status().isSuccess());
                                return value;
                            });
                        })
                        .getElement()
                        .setAttribute("data-metric", metric.name()));
    }

    private NativeTableRow row(NativeTableBody body, String title, String hint, Function<Column, Component> cell) {
        NativeTableRow row = body.addRow();
        heading(row, "row", PageParts.styled(new Span(title), "name"), PageParts.styled(new Span(hint), "hint"));
        columns.forEach(column -> row.addDataCell().add(cell.apply(column)));
        return row;
    }

    private static void heading(NativeTableRow row, String scope, Component... content) {
        NativeTableHeaderCell cell = row.addHeaderCell();
        cell.getElement().setAttribute("scope", scope);
        cell.add(content);
    }
}
