package org.leadline.frontend.sets;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.formats.schema.Allowed;
import org.leadline.formats.schema.Spec;
import org.leadline.frontend.form.Buttons;
import org.leadline.frontend.form.TypedText;
import org.leadline.frontend.shell.PageParts;

/** One factor: a parameter, and its levels with their weights. */
final class FactorCard extends Div {
    private static final int FIRST_LEVELS = 3;
    private static final int MOST_LEVELS = 50;
    private static final Spec.Numeric WEIGHT = new Spec.Numeric(Double.class, Range.of("[0, 1000]"));

    private record Level(NumberInput value, NumberInput weight) {}

    private final ComboBox<Parameter> parameter = new ComboBox<>("Parameter");
    private final TextField name = new TextField("Name in results");
    private final Paragraph about = PageParts.hint("");
    private final Div grid =
            PageParts.div("set-levels", PageParts.div("set-level", new Span("Level"), new Span("Weight")));
    private final Div messages = PageParts.div("form-messages");
    private final List<Level> levels = new ArrayList<>();
    private final Runnable changed;

    FactorCard(Runnable changed, Consumer<FactorCard> remove) {
        this.changed = changed;
        addClassNames("card", "set-factor");
        parameter.setItemLabelGenerator(Parameter::trail);
        parameter.setPlaceholder("Type to search, such as steepness");
        parameter.getStyle().set("--vaadin-combo-box-overlay-width", "min(36rem, 92vw)");
        parameter.addValueChangeListener(change -> {
            Parameter before = change.getOldValue();
            if (change.getValue() != null
                    && (name.isEmpty() || (before != null && name.getValue().equals(before.label())))) {
                name.setValue(change.getValue().label());
            }
            changed.run();
        });
        TypedText.follow(name);
        name.addValueChangeListener(change -> changed.run());
        Div buttons = PageParts.div(
                "actions",
                Buttons.add("Add level", this::addLevel),
                Buttons.remove("factor", () -> remove.accept(this)));
        add(PageParts.div("set-fields", parameter, name), about, grid, messages, buttons);
        for (int i = 0; i < FIRST_LEVELS; i++) {
            addLevel();
        }
    }

    private void addLevel() {
        int number = levels.size() + 1;
        if (number <= MOST_LEVELS) {
            Level level = new Level(
                    new NumberInput("Level " + number, "", changed), new NumberInput("Weight " + number, "1", changed));
            levels.add(level);
            grid.add(PageParts.div("set-level", level.value(), level.weight()));
        }
    }

    /** Offers another OM's parameters, and keeps the chosen one where that OM has it too. */
    void offer(List<Parameter> parameters) {
        Optional<String> chosen = parameter().map(Parameter::path);
        parameter.setItems(
                (item, filter) -> Stream.of(filter.toLowerCase(Locale.ROOT).split("\\s+", -1))
                        .allMatch(item.trail().toLowerCase(Locale.ROOT)::contains),
                parameters);
        parameters.stream()
                .filter(other -> chosen.equals(Optional.of(other.path())))
                .findFirst()
                .ifPresent(parameter::setValue);
    }

    /** Fills a new card with a factor whose levels are numbers. */
    void show(Parameter chosen, FactorGrid.Factor factor) {
        parameter.setValue(chosen);
        name.setValue(factor.name());
        for (int i = 0; i < Math.min(MOST_LEVELS, factor.levels().size()); i++) {
            if (i == levels.size()) {
                addLevel();
            }
            levels.get(i).value().setValue(TypedText.text(factor.levels().get(i).value()));
            levels.get(i).weight().setValue(Words.number(factor.levels().get(i).weight()));
        }
    }

    Optional<Parameter> parameter() {
        return parameter.getOptionalValue();
    }

    /** Whether nothing has been chosen or typed; such a card is not a factor. */
    boolean isBlank() {
        return parameter.isEmpty()
                && levels.stream().allMatch(level -> level.value().getValue().isBlank());
    }

    /** The factor, of the levels that have a value; or none, with the causes shown. */
    Optional<FactorGrid.Factor> read(List<Parameter> earlier) {
        List<String> problems = new ArrayList<>();
        List<FactorGrid.Level> read = new ArrayList<>();
        Parameter chosen = parameter.getValue();
        about.setText(chosen == null ? "Levels left empty are not used." : describe(chosen));
        for (Level level : levels) {
            level.value().setInvalid(false);
            level.weight().setInvalid(false);
            if (chosen != null && !level.value().getValue().isBlank()) {
                Optional<JsonNode> value = level.value().read(chosen.number(), problems);
                Optional<JsonNode> weight = level.weight().read(WEIGHT, problems);
                if (value.isPresent() && weight.isPresent()) {
                    read.add(new FactorGrid.Level(
                            Words.number(value.get().doubleValue()),
                            value.get(),
                            weight.get().doubleValue()));
                }
            }
        }
        if (read.stream().map(FactorGrid.Level::label).distinct().count() < read.size()) {
            problems.add("A level is given twice.");
        }
        if (chosen == null && !isBlank()) {
            problems.add("Choose the parameter that these levels are for.");
        }
        if (chosen != null && name.getValue().isBlank()) {
            problems.add("The factor needs a name.");
        }
        if (chosen != null && earlier.stream().anyMatch(chosen::overlaps)) {
            problems.add("An earlier factor sets this parameter too.");
        }
        messages.removeAll();
        problems.forEach(problem -> messages.add(new Div(problem)));
        return chosen == null || read.isEmpty() || !problems.isEmpty()
                ? Optional.empty()
                : Optional.of(new FactorGrid.Factor(name.getValue().strip(), chosen.path(), read));
    }

    private static String describe(Parameter chosen) {
        return "In the base OM: " + chosen.present() + ". Each level is " + Allowed.by(chosen.number())
                + (chosen.unit().isEmpty() ? "" : " (" + chosen.unit() + ")") + "; empty ones are not used.";
    }
}
