package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.text.Json;

/** A draft as text. Text that is not JSON stays here, marked, until it is mended or discarded. */
final class JsonEditor {
    private final Draft draft;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable View view;
    private String brokenText = "";
    private String error = "";
    private boolean typing;
    private boolean showing;

    private record View(TextArea area, Span error, Div complaint) {}

    JsonEditor(Draft draft, Runnable onBroken) {
        this.draft = draft;
        listeners.add(onBroken);
        draft.onChange(change -> {
            if (!typing && view != null && view.area().isAttached()) {
                refresh();
            }
        });
    }

    /** The content of the tab, built anew each time that it opens. */
    Component open() {
        TextArea area = FormRow.styled(new TextArea(), "form-json");
        area.setAriaLabel("JSON");
        area.getElement().setAttribute("spellcheck", "false");
        area.setManualValidation(true);
        TypedText.follow(area);
        area.addValueChangeListener(change -> {
            if (!showing) {
                read(change.getValue());
            }
        });
        Span message = new Span();
        Button discard = Buttons.quiet("Discard this text", () -> {
            setError("");
            refresh();
        });
        Div complaint = FormRow.styled(new Div(new Div(message, discard)), "form-messages");
        view = new View(area, message, complaint);
        refresh();
        showError();
        Div help = new Div("The same definition as in the other tabs, as it is saved and exported.");
        return new Div(FormRow.styled(help, "form-note"), complaint, area);
    }

    void onBroken(Runnable listener) {
        listeners.add(listener);
    }

    boolean isBroken() {
        return !error.isEmpty();
    }

    private void refresh() {
        if (view != null) {
            showing = true;
            view.area().setValue(isBroken() ? brokenText : Json.pretty(draft.json()));
            showing = false;
        }
    }

    private void read(String text) {
        typing = true;
        brokenText = text;
        try {
            if (Json.parse(text) instanceof ObjectNode object) {
                setError("");
                draft.replace(object, this);
            } else {
                setError("A definition is a JSON object, in curly brackets.");
            }
        } catch (InvalidInputException broken) {
            setError(
                    text.isBlank()
                            ? "The text is empty."
                            : broken.problems().get(0).toString());
        } finally {
            typing = false;
        }
    }

    private void setError(String message) {
        error = message;
        showError();
        listeners.forEach(Runnable::run);
    }

    private void showError() {
        if (view != null) {
            view.error().setText(error);
            view.complaint().setVisible(isBroken());
            view.area().setInvalid(isBroken());
        }
    }
}
