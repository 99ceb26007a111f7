package org.leadline.frontend.editor;

import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.formula.BuiltIn;
import org.leadline.engine.formula.FormulaException;
import org.leadline.engine.formula.Word;
import org.leadline.engine.procedure.UserFormula;
import org.leadline.frontend.form.DraftPlace;
import org.leadline.frontend.form.PlacedProblem;
import org.leadline.frontend.form.ProblemMarker;
import org.leadline.frontend.form.TypedText;
import org.leadline.frontend.shell.PageParts;

/** A formula's text, with its fault pointed at, and the words that it may use. */
final class FormulaField extends Div implements ProblemMarker {
    private static final int PAUSE_MILLIS = 500;
    private static final int AROUND_FAULT = 40;

    private final DraftPlace slot;
    private final TextArea area = PageParts.styled(new TextArea(), "formula-text");
    private final NativeButton pointer = PageParts.styled(new NativeButton(), "formula-fault");
    private final Div messages = PageParts.div("form-messages");
    private final Div words = PageParts.div("formula-words");
    private List<Word> listed = List.of();
    private @Nullable FormulaException fault;

    FormulaField(DraftPlace slot) {
        this.slot = slot;
        area.setValue(TypedText.text(slot.value()));
        area.setAriaLabel(slot.trail());
        area.setMinRows(4);
        area.setManualValidation(true);
        TypedText.follow(area);
        area.setValueChangeTimeout(PAUSE_MILLIS);
        area.getElement().setAttribute("spellcheck", "false");
        area.addValueChangeListener(change -> slot.type(TextNode.valueOf(change.getValue())));
        pointer.setTitle("Select this place in the formula");
        pointer.addClickListener(click -> selectFault());
        addClassName("formula");
        messages.getElement().setAttribute("aria-live", "polite");
        add(
                area,
                pointer,
                messages,
                new Details(
                        "Variables and functions",
                        PageParts.hint(
                                "Click one to insert it. Operators: + - * / ^ < <= > >= == != && || ! (not). A comment starts with #."),
                        words));
        mark(List.of());
    }

    @Override
    public void mark(List<PlacedProblem> findings) {
        String text = TypedText.text(slot.value());
        UserFormula formula = new UserFormula(text, parameters(), slot.path().contains("rule.hcr."));
        area.setInvalid(!findings.isEmpty());
        messages.removeAll();
        findings.forEach(finding -> messages.add(new Div(finding.message())));
        list(formula.vocabulary());
        fault = null;
        pointer.removeAll();
        try {
            formula.compile();
        } catch (FormulaException found) {
            fault = found;
            pointAt(text, found);
        }
        pointer.setVisible(fault != null && !text.isBlank());
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        slot.parent().orElseThrow().shown().path("parameters").properties().stream()
                .filter(entry -> !entry.getKey().isBlank())
                .forEach(
                        entry -> parameters.put(entry.getKey(), entry.getValue().asDouble()));
        return parameters;
    }

    /** Repeats the line at fault, with the place marked. */
    private void pointAt(String text, FormulaException found) {
        int start = Math.min(found.position(), text.length());
        int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        int end = Math.min(lineEnd, start + Math.min(found.length(), AROUND_FAULT));
        int from = Math.max(text.lastIndexOf('\n', start - 1) + 1, start - AROUND_FAULT);
        var place = new HtmlContainer("mark");
        place.setText(end > start ? text.substring(start, end) : " ");
        pointer.add(
                new Span(text.substring(from, start)),
                place,
                new Span(text.substring(end, Math.min(lineEnd, end + AROUND_FAULT))));
    }

    private void selectFault() {
        if (fault != null) {
            area.getElement()
                    .executeJs(
                            "this.inputElement.focus(); this.inputElement.setSelectionRange($0, $1)",
                            fault.position(),
                            fault.position() + fault.length());
        }
    }

    private void list(List<Word> vocabulary) {
        if (vocabulary.equals(listed)) {
            return;
        }
        listed = vocabulary;
        words.removeAll();
        vocabulary.forEach(word -> offer(word.name(), word.usage(), word.help()));
        for (BuiltIn function : BuiltIn.values()) {
            offer(function.key(), function.usage(), function.help());
        }
    }

    private void offer(String name, String usage, String help) {
        boolean call = !usage.equals(name);
        var insert =
                new NativeButton(usage.replace(" or ", "\n"), click -> insert(call ? name + "()" : name, call ? 1 : 0));
        insert.setAriaLabel("Insert " + name);
        words.add(insert, PageParts.hint(help));
    }

    /** Puts text in place of the selection, and the caret so many characters before its end. */
    private void insert(String text, int back) {
        area.getElement().executeJs("""
                const input = this.inputElement;
                input.focus({preventScroll: true});
                input.setRangeText($0, input.selectionStart, input.selectionEnd, 'end');
                const caret = input.selectionEnd - $1;
                input.dispatchEvent(new Event('input', {bubbles: true, composed: true}));
                input.setSelectionRange(caret, caret);""", text, back);
    }
}
