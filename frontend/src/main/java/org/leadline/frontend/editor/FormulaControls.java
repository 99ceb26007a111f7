package org.leadline.frontend.editor;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.procedure.RuleCurve;
import org.leadline.engine.procedure.UserFormula;
import org.leadline.frontend.shell.PageParts;

/** Chooses the input that a formula is plotted against, and the values at which its other inputs are held. */
final class FormulaControls extends Div {
    /** A formula that compiles, with what is needed to plot it. */
    record Plotted(UserFormula formula, double tune, String answer) {}

    private final Consumer<RuleCurve> draw;

    /** What the user has set, by input. It outlasts edits of the formula. */
    private final Map<String, Double> values = new HashMap<>();

    private final Map<String, Pair> ranges = new HashMap<>();
    private String chosen = "";
    private @Nullable Plotted plotted;

    /** What the controls were built for. They stay while it holds, so that nothing typed in them is lost. */
    private List<Object> builtFor = List.of();

    FormulaControls(Consumer<RuleCurve> draw) {
        this.draw = draw;
        addClassName("formula-controls");
    }

    /** Draws a formula that has at least one input. */
    void show(Plotted now) {
        plotted = now;
        Map<String, Double> examples = now.formula().examples();
        String varied = examples.containsKey(chosen)
                ? chosen
                : now.formula().mainInput().orElseThrow();
        List<Object> layout = List.of(examples, varied, now.formula().rangeOf(varied));
        if (!layout.equals(builtFor)) {
            builtFor = layout;
            build(examples, varied);
        }
        redraw(varied);
    }

    private void build(Map<String, Double> examples, String varied) {
        var against = new Select<String>();
        against.setLabel("Plot against");
        against.setItems(List.copyOf(examples.keySet()));
        against.setValue(varied);
        against.addThemeVariants(SelectVariant.LUMO_SMALL);
        against.addValueChangeListener(change -> {
            chosen = change.getValue();
            show(Objects.requireNonNull(plotted));
        });
        Runnable redraw = () -> redraw(varied);
        removeAll();
        add(
                against,
                number(
                        "From",
                        range(varied).first(),
                        from -> ranges.put(varied, new Pair(from, range(varied).second())),
                        redraw),
                number(
                        "To",
                        range(varied).second(),
                        to -> ranges.put(varied, new Pair(range(varied).first(), to)),
                        redraw));
        if (examples.size() > 1) {
            add(PageParts.hint("The plot holds the other inputs at these values, which are not saved."));
        }
        examples.forEach((input, example) -> {
            if (!input.equals(varied)) {
                add(number(input, values.getOrDefault(input, example), value -> values.put(input, value), redraw));
            }
        });
    }

    private Pair range(String input) {
        return ranges.getOrDefault(
                input, Objects.requireNonNull(plotted).formula().rangeOf(input));
    }

    private void redraw(String varied) {
        Plotted now = Objects.requireNonNull(plotted);
        Map<String, Double> held = new HashMap<>(now.formula().examples());
        held.putAll(values);
        draw.accept(now.formula().curve(now.tune(), now.answer(), varied, range(varied), held));
    }

    private static NumberField number(String label, double value, Consumer<Double> take, Runnable redraw) {
        var field = new NumberField(label);
        field.setValue(value);
        field.setRequired(true);
        field.setErrorMessage("must be a number");
        field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addValueChangeListener(change -> {
            if (!field.isEmpty()) {
                take.accept(field.getValue());
                redraw.run();
            }
        });
        return field;
    }
}
