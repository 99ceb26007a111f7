package org.leadline.frontend.runs;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Moment;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.runs.Run;

/** A list of runs. Rows change in place, so that an update takes neither the focus nor a click from the user. */
final class RunTable extends Div {
    private final Function<Run, RunActions> actionsOf;
    private final ListTable table = new ListTable("Runs", "Run", "State", "Started by", "Actions");
    private final Div empty = PageParts.emptyState(
            "No runs yet",
            "A run tests procedures on operating models. Those that you start appear here, with their progress.");
    private final Map<Long, Row> rows = new HashMap<>();

    private record Row(NativeTableRow element, Paragraph size, RunProgress progress, RunActions actions) {}

    RunTable(Function<Run, RunActions> actionsOf) {
        this.actionsOf = actionsOf;
        add(empty, table);
    }

    void show(List<Run> runs) {
        empty.setVisible(runs.isEmpty());
        table.setVisible(!runs.isEmpty());
        Set<Long> gone = new HashSet<>(rows.keySet());
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            Row row = rows.computeIfAbsent(run.id(), id -> rowOf(run));
            if (!gone.remove(run.id())) {
                table.getBody().getElement().insertChild(i, row.element().getElement());
            }
            row.size().setText(size(run));
            row.progress().show(run);
            row.actions().show(run);
        }
        gone.stream()
                .map(rows::remove)
                .forEach(row -> row.element().getElement().removeFromParent());
    }

    private Row rowOf(Run run) {
        Paragraph size = PageParts.hint("");
        var progress = new RunProgress();
        RunActions actions = actionsOf.apply(run);
        actions.shrink();
        var name =
                new Div(PageParts.styled(new Anchor(Links.run(run.projectId(), run.id()), run.name()), "name"), size);
        return new Row(
                ListTable.row(name, progress, Moment.by(run.author(), run.createdAt()), actions),
                size,
                progress,
                actions);
    }

    private static String size(Run run) {
        return "Run " + run.number() + (run.repeatOf() == null ? "" : ", repeating " + run.repeatOfNumber()) + ": "
                + Figures.count(run.operatingModels(), "OM") + " × " + Figures.count(run.procedures(), "MP") + " × "
                + Figures.count(run.simulations(), "simulation");
    }
}
