package org.leadline.frontend.assess;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Assessment;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.observation.DataSet;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import org.leadline.frontend.data.DataCard;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.Fields;
import org.leadline.frontend.form.FormRow;
import org.leadline.frontend.form.FormTab;
import org.leadline.frontend.form.SectionForm;
import org.leadline.frontend.shell.Background;
import org.leadline.frontend.shell.Feed;
import org.leadline.frontend.shell.FormResult;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.assessments.Assessments;

/** One set of data, the form that chooses its assessment, and the result, which follows the form. */
final class Workbench extends Div {
    private final Assessments assessments;
    private final String source;
    private final DataSet data;
    private final Draft draft;
    private final SectionForm form;
    private final Feed<Outcome> feed;
    private final FormResult results = new FormResult("Fitting");

    /** A copy of the draft, for the thread that fits. */
    private volatile JsonNode published;

    private record Outcome(JsonNode choices, @Nullable AssessmentReport report, int peels, List<Problem> problems) {}

    Workbench(Assessments assessments, Background background, String source, DataSet data, ObjectNode choices) {
        this.assessments = assessments;
        this.source = source;
        this.data = data;
        draft = new Draft(AssessmentChoices.class, choices);
        published = draft.json().deepCopy();
        form = new SectionForm(
                draft,
                List.of(FormTab.of("Assessment", "assessment", "retrospective")),
                new Fields()
                        .without(Assessment.Perfect.class, Assessment.Shortcut.class)
                        .with(slot -> slot.key().equals("indices"), this::indices));
        feed = background.feed(this, this::fit, this::show);
        draft.onChange(change -> {
            published = draft.json().deepCopy();
            results.waitForMore();
            feed.refreshNow();
        });
        addClassNames("page", "fit");
        add(
                PageParts.styled(
                        new Div(DataCard.of("Read from " + source + ".", "", data), form), "pair", "workbench"),
                results);
        results.waitForMore();
    }

    /** The form's values without the indices, which belong to these data. */
    ObjectNode choicesForOtherData() {
        ObjectNode choices = draft.json().deepCopy();
        choices.withObjectProperty("assessment").remove("indices");
        return choices;
    }

    private void indices(FormRow row, DraftPlace slot) {
        var boxes = new CheckboxGroup<String>();
        boxes.setAriaLabel("Indices");
        boxes.setItems(data.indexNames());
        boxes.select(
                slot.shown().isEmpty()
                        ? data.indexNames().stream().limit(1).toList()
                        : slot.shown().valueStream().map(JsonNode::asText).toList());
        boxes.addValueChangeListener(change -> {
            if (change.getValue().isEmpty()) {
                boxes.select(data.indexNames().get(0));
                return;
            }
            ArrayNode names = Json.object().arrayNode();
            data.indexNames().stream().filter(change.getValue()::contains).forEach(names::add);
            slot.set(names);
        });
        row.addInputs(boxes);
    }

    private Outcome fit() {
        JsonNode json = published;
        try {
            AssessmentChoices choices = Definitions.read(AssessmentChoices.class, json);
            return new Outcome(json, fit(choices), choices.retrospective(), List.of());
        } catch (InvalidInputException invalid) {
            return new Outcome(json, null, 0, invalid.problems());
        }
    }

    private AssessmentReport fit(AssessmentChoices choices) {
        try {
            return assessments.fit(choices.assessment(), data, source, choices.retrospective());
        } catch (InvalidInputException lacking) {
            throw new InvalidInputException(lacking.problems().stream()
                    .map(problem -> new Problem("assessment", problem.message()))
                    .toList());
        }
    }

    private void show(Outcome outcome) {
        if (!outcome.choices().equals(published)) {
            return;
        }
        form.show(outcome.problems());
        AssessmentReport report = outcome.report();
        if (report == null) {
            results.show(List.of(
                    PageParts.emptyState("Nothing was fitted", "Mend what the form points out, or bring other data.")));
        } else {
            results.show(ReportCards.of(report, outcome.peels()));
        }
    }
}
