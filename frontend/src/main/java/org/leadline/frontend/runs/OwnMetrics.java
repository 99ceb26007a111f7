package org.leadline.frontend.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.Quantity;
import org.leadline.formats.schema.Binder;
import org.leadline.formats.schema.Spec;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.Fields;
import org.leadline.frontend.form.FormTab;
import org.leadline.frontend.form.SectionForm;
import org.leadline.frontend.shell.PageParts;

/** The metrics that a user adds to a run, each in a form of its own. */
@StyleSheet("context://editors/editors.css")
final class OwnMetrics extends Div {
    private final List<Entry> entries = new ArrayList<>();
    private final Div listing = PageParts.styled(new Div(), "stack", "reports");

    private Runnable changed = () -> {};

    private record Entry(Draft draft, SectionForm form, Details fold) {
        String name() {
            String name = draft.json().path("name").asText("");
            return name.isBlank() ? "Unnamed metric" : name;
        }

        void check() {
            var problems = new Problems();
            Binder.bind(Metric.class, draft.json(), problems);
            form.show(problems.list());
            fold.setSummaryText(name());
        }
    }

    OwnMetrics(List<JsonNode> metrics) {
        metrics.forEach(metric -> addEntry((ObjectNode) metric));
        add(
                listing,
                PageParts.button(
                        "Add a metric",
                        () -> addEntry(Json.object()
                                        .put("name", "Metric " + (entries.size() + 1))
                                        .put("quantity", Quantity.SSB_SSBMSY.key()))
                                .fold()
                                .setOpened(true)));
    }

    void check(List<Problem> found) {
        for (Entry entry : entries) {
            entry.form()
                    .findings()
                    .forEach(finding ->
                            found.add(new Problem("Metric " + Words.quote(entry.name()), finding.toString())));
        }
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    List<JsonNode> definitions() {
        return entries.stream()
                .<JsonNode>map(entry -> entry.draft().json().deepCopy())
                .toList();
    }

    private Entry addEntry(ObjectNode definition) {
        var draft = new Draft(Metric.class, definition);
        var form = new SectionForm(
                draft, List.of(new FormTab("Metric", Spec.of(Metric.class).keys())), new Fields());
        var entry = new Entry(draft, form, PageParts.styled(new Details("", form), "own-metric"));
        entry.fold().add(PageParts.button("Remove this metric", () -> {
            entries.remove(entry);
            listing.remove(entry.fold());
            changed.run();
        }));
        draft.onChange(change -> {
            entry.check();
            changed.run();
        });
        entry.check();
        entries.add(entry);
        listing.add(entry.fold());
        changed.run();
        return entry;
    }
}
