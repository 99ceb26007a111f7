package org.leadline.frontend.sets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.formats.definition.FactorGrid;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.Parts;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelRole;

/** Crosses factors of a base OM, and shows the OMs that will come of it. */
final class CrossForm extends Div {
    /** What is to be crossed. */
    record Plan(long baseVersionId, List<FactorGrid.Factor> factors, ModelRole role) {}

    private final Function<LibraryItem, JsonNode> definitions;
    private final Runnable changed;
    private final ComboBox<LibraryItem> base = new ComboBox<>("Base operating model");
    private final Select<ModelRole> role = Weights.roleSelect(ModelRole.REFERENCE);
    private final FactorList factors = new FactorList(this::edited);
    private final Div result = Parts.div("stack");
    private JsonNode model = MissingNode.getInstance();

    CrossForm(List<LibraryItem> models, Function<LibraryItem, JsonNode> definitions, Runnable changed) {
        this.definitions = definitions;
        this.changed = changed;
        addClassName("set-columns");
        base.setItems(models);
        base.setItemLabelGenerator(LibraryItem::name);
        role.setLabel("Role");
        add(
                Parts.div(
                        "stack",
                        Parts.div("card", Parts.div("set-fields", base, role), Parts.hint(Weights.ROLES)),
                        factors),
                Parts.card("Resulting operating models", "", result));
        factors.addBlank();
        factors.addBlank();
        base.setValue(models.get(0));
        load();
        base.addValueChangeListener(change -> load());
        role.addValueChangeListener(change -> refresh());
    }

    private void load() {
        base.getOptionalValue().ifPresent(item -> {
            model = definitions.apply(item);
            factors.offer(model, path -> true);
        });
        refresh();
    }

    private void edited() {
        refresh();
        changed.run();
    }

    /** The plan, or a refusal that says what it lacks. */
    Plan plan() {
        List<FactorGrid.Factor> read = factors.read().orElse(List.of());
        if (base.isEmpty()) {
            throw new InvalidInputException("", "Choose a base operating model.");
        }
        if (read.isEmpty()) {
            throw new InvalidInputException("", "Give each factor a parameter and valid levels.");
        }
        return new Plan(base.getValue().versionId(), read, role.getValue());
    }

    private void refresh() {
        result.removeAll();
        if (model.at("/history/type").asText().equals("conditioned")) {
            result.add(Parts.notice(
                    "This OM is conditioned, and crossing it here does not refit it. For factors that change its past,"
                            + " such as natural mortality or steepness, cross them under Conditioning.",
                    Parts.Tone.CAUTION));
        }
        try {
            Plan plan = plan();
            show(plan, FactorGrid.cross(model, plan.factors()));
        } catch (InvalidInputException invalid) {
            Problem first = invalid.problems().get(0);
            result.add(
                    first.path().isEmpty()
                            ? Parts.hint(first.message() + " Every combination of levels becomes an OM, listed here.")
                            : Parts.notice("These factors cannot be crossed: " + first.message(), Parts.Tone.BAD));
        }
    }

    private void show(Plan plan, List<FactorGrid.Cell> cells) {
        String[] headings = Stream.concat(
                        plan.factors().stream().map(FactorGrid.Factor::name), Stream.of("Weight", "Share"))
                .toArray(String[]::new);
        ListTable table = Parts.styled(new ListTable("Resulting operating models", headings), "set-cells");
        double total = cells.stream().mapToDouble(FactorGrid.Cell::weight).sum();
        for (FactorGrid.Cell cell : cells) {
            table.addRow(Stream.concat(
                            cell.factors().values().stream(),
                            Stream.of(Words.number(cell.weight()), Weights.share(plan.role(), cell.weight(), total)))
                    .map(Span::new)
                    .toArray(Component[]::new));
        }
        result.add(
                Parts.hint(Figures.count(cells.size(), "operating model")
                        + ", each added to the library. Its weight is the product of its levels' weights."),
                Parts.div("set-scroll", table));
    }
}
