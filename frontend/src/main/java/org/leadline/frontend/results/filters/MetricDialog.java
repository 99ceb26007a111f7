package org.leadline.frontend.results.filters;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.formats.schema.Binder;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.Fields;
import org.leadline.frontend.form.FormTab;
import org.leadline.frontend.form.SectionForm;
import org.leadline.frontend.results.view.MetricFilter;
import org.leadline.frontend.shell.Prompt;

/** Defines a metric of the view's own, which is computed from the stored trajectories. */
@StyleSheet("context://editors/editors.css")
final class MetricDialog extends Div {
    private final Draft draft;
    private final SectionForm form;

    private MetricDialog(ObjectNode definition) {
        draft = new Draft(Metric.class, definition);
        form = new SectionForm(
                draft, List.of(new FormTab("Metric", Spec.of(Metric.class).keys())), new Fields());
        draft.onChange(change -> check());
        check();
        add(form);
    }

    static void create(ViewNavigator steering) {
        ObjectNode start = Json.object().put("name", "My metric").put("quantity", Quantity.SSB_SSBMSY.key());
        new MetricDialog(start).open("Add a metric", "Add", "", steering);
    }

    static void edit(ViewNavigator steering, String name, String definition) {
        new MetricDialog((ObjectNode) Json.parse(definition)).open("Edit a metric", "Apply", name, steering);
    }

    private void open(String title, String action, String replaced, ViewNavigator steering) {
        Prompt.open(
                        title,
                        "It needs no rerun. It belongs to this view: save the view or a preset to keep it.",
                        action,
                        () -> {
                            if (form.hasUnreadText()) {
                                throw new InvalidInputException("", "A field holds text that is no number.");
                            }
                            steering.change(view -> MetricFilter.withOwn(view, replaced, draft.json()));
                        },
                        this)
                .setWidth("46rem");
    }

    private void check() {
        var problems = new Problems();
        Binder.bind(Metric.class, draft.json(), problems);
        form.show(problems.list());
    }
}
