package org.leadline.frontend.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.text.Json;
import org.leadline.frontend.form.Draft;
import org.leadline.frontend.form.Fields;
import org.leadline.frontend.form.FormTab;
import org.leadline.frontend.form.SectionForm;

/** The fields of one declared record, checked as they are typed. An empty field is marked only once the form is sent. */
final class CheckedForm<T extends Record> extends Div {
    private final Class<T> type;
    private final Draft draft;
    private final SectionForm form;
    private boolean sent;

    CheckedForm(Class<T> type, List<FormTab> sections, Fields fields, Runnable changed) {
        this.type = type;
        draft = new Draft(type, Json.object());
        form = new SectionForm(draft, sections, fields);
        draft.onChange(change -> {
            read();
            changed.run();
        });
        add(form.tabs(), form);
    }

    ObjectNode json() {
        return draft.json().deepCopy();
    }

    void show(JsonNode values) {
        draft.replace(values instanceof ObjectNode object ? object : Json.object(), null);
    }

    /** The values, if they are valid. */
    Optional<T> read() {
        try {
            T values = Definitions.read(type, draft.json());
            form.show(List.of());
            return Optional.of(values);
        } catch (InvalidInputException invalid) {
            form.show(invalid.problems().stream()
                    .filter(problem -> sent || draft.json().has(problem.path().replaceFirst("[.\\[].*", "")))
                    .toList());
            return Optional.empty();
        }
    }

    /** The valid values as JSON, or a refusal in the labels of the form. */
    ObjectNode require() {
        sent = true;
        if (form.hasUnreadText()) {
            form.revealFirst();
            throw new InvalidInputException("", "The text in a JSON tab cannot be read.");
        }
        if (read().isEmpty()) {
            form.revealFirst();
            throw new InvalidInputException(form.findings().stream()
                    .map(finding -> new Problem("", finding.toString()))
                    .toList());
        }
        return json();
    }
}
