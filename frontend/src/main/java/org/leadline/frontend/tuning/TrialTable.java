package org.leadline.frontend.tuning;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.tuning.Tuning;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.PageParts.Tone;

/** Every evaluation with all its metrics, a page at a time. New rows are added below those that are shown. */
final class TrialTable extends Div {

    private static final int PAGE = 25;

    private final List<String> metrics;
    private final Consumer<Trial> picked;
    private final ListTable table;
    private final Span position = PageParts.styled(new Span(), "hint");
    private final Button earlier = PageParts.rowButton("Earlier", "evaluations", () -> turn(-1));
    private final Button later = PageParts.rowButton("Later", "evaluations", () -> turn(1));
    private TuningState standing;
    private List<Trial> shown = List.of();
    private int page;

    TrialTable(TuningState standing, Consumer<Trial> picked) {
        this.standing = standing;
        this.picked = picked;
        metrics = Stream.concat(
                        standing.watched().stream(), standing.metrics().stream().map(Metric::name))
                .distinct()
                .toList();
        table = new ListTable(
                "Evaluations",
                Stream.of(
                                Stream.of("No.", "MP"),
                                standing.tuning().parameters().stream().map(Tuning.Parameter::path),
                                Stream.of("Seed", "Evaluated by", "Source"),
                                metrics.stream())
                        .flatMap(headings -> headings)
                        .toArray(String[]::new));
        table.addClassNames("steps", "trials");
        add(
                PageParts.scrolling("wide", "region", "Table of evaluations", table),
                PageParts.div("row", position, earlier, later));
    }

    void show(TuningState latest) {
        standing = latest;
        List<Trial> all = latest.trials();
        page = Math.max(0, Math.min(page, (all.size() - 1) / PAGE));
        int end = Math.min(all.size(), (page + 1) * PAGE);
        List<Trial> wanted = all.subList(page * PAGE, end);
        if (wanted.size() < shown.size() || !wanted.subList(0, shown.size()).equals(shown)) {
            table.getBody().removeAllRows();
            shown = List.of();
        }
        wanted.subList(shown.size(), wanted.size()).forEach(this::addRow);
        shown = wanted;
        position.setText(
                all.isEmpty()
                        ? "None has finished yet."
                        : (page * PAGE + 1) + " to " + end + " of " + Figures.whole(all.size()));
        earlier.setVisible(all.size() > PAGE);
        later.setVisible(all.size() > PAGE);
        earlier.setEnabled(page > 0);
        later.setEnabled(end < all.size());
    }

    private void turn(int pages) {
        page += pages;
        show(standing);
    }

    private void addRow(Trial trial) {
        List<Component> cells = new ArrayList<>();
        cells.add(new Span(Integer.toString(trial.number())));
        Span procedure = standing.colour(trial.procedure()).label(trial.procedure());
        if (trial.isComparable()) {
            procedure.add(PageParts.forEditors(
                    PageParts.rowButton("Save", "evaluation " + trial.number(), () -> picked.accept(trial))));
        } else if (trial.candidate().confirmation()) {
            procedure.add(PageParts.tag("Confirmation", Tone.INFO));
        }
        cells.add(procedure);
        trial.candidate().values().forEach(value -> cells.add(new Span(Words.number(value))));
        cells.add(new Span(Long.toString(trial.stored().seed())));
        cells.add(Moment.by(trial.stored().author(), trial.stored().finishedAt()));
        Long origin = trial.stored().reusedFrom();
        String problem = trial.evaluation().problem();
        Span source = problem != null
                ? PageParts.tag("No valid MP", Tone.CAUTION)
                : origin != null
                        ? new Span(new Anchor(
                                Links.tuning(standing.entry().projectId(), origin),
                                "Reused from tuning " + trial.stored().reusedFromNumber()))
                        : new Span("Computed");
        cells.add(
                trial.evaluation().failedSimulations() == 0
                        ? source
                        : new Span(source, PageParts.tag("The rule failed at times", Tone.CAUTION)));
        if (problem == null) {
            metrics.forEach(metric ->
                    cells.add(TuningWording.estimate(trial.evaluation().estimate(metric))));
        }
        NativeTableRow row = ListTable.row(cells.toArray(Component[]::new));
        if (problem != null) {
            NativeTableCell cause = row.addDataCell();
            cause.setText(problem);
            cause.getElement().setAttribute("colspan", Integer.toString(metrics.size()));
        }
        table.getBody().add(row);
    }
}
