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
    /** In characters. A browser sends the whole text after each pause in typing. */
    private static final int LONGEST = 1_000_000;

    private final Draft draft;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable View view;
    private String brokenText = "";
    private String error = "";
    private boolean typing;
    private boolean showing;

    /** What the text leaves out, and what stays as it is unless the text gives it. */
    private ObjectNode leftOut = Json.object();

    private record View(TextArea area, Span error, Div complaint, Div help) {}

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
        Div help = FormRow.styled(new Div(), "form-note");
        view = new View(area, message, complaint, help);
        refresh();
        showError();
        return new Div(help, complaint, area);
    }

    void onBroken(Runnable listener) {
        listeners.add(listener);
    }

    boolean isBroken() {
        return !error.isEmpty();
    }

    private void refresh() {
        if (view == null) {
            return;
        }
        leftOut = Json.object();
        draft.root().children().stream()
                .filter(slot -> slot.holdsDraws() && !slot.value().isEmpty())
                .forEach(slot -> leftOut.set(slot.key(), draft.snapshot().get(slot.key())));
        ObjectNode shown = Json.object().setAll(draft.json());
        leftOut.fieldNames().forEachRemaining(shown::remove);
        String text = isBroken() ? brokenText : Json.pretty(shown);
        boolean fits = isBroken() || text.length() <= LONGEST;
        view.help()
                .setText(
                        !fits
                                ? "This definition is too long to edit as text here. Use the other tabs, or Export JSON and Import JSON."
                                : "The same definition as in the other tabs, as it is saved and exported"
                                        + (leftOut.isEmpty()
                                                ? "."
                                                : ", but without its draws, which stay as they are."));
        view.area().setVisible(fits);
        showing = true;
        view.area().setValue(fits ? text : "");
        showing = false;
    }

    private void read(String text) {
        typing = true;
        brokenText = text;
        try {
            if (Json.parse(text) instanceof ObjectNode object) {
                setError("");
                leftOut.forEachEntry(object::putIfAbsent);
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
