package org.leadline.frontend.sets;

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
import org.leadline.frontend.runs.BaselineSelect;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelRole;

/** Crosses factors of a base OM, or a set with a stress, and shows the OMs that will come of it. */
final class CrossForm extends Div {
    /** What is to be crossed. */
    record Plan(long baseVersionId, List<FactorGrid.Factor> factors, ModelRole role) {}

    private final Function<LibraryItem, List<FactorGrid.Cell>> bases;
    private final Runnable changed;
    private final ComboBox<LibraryItem> base = new ComboBox<>("Base operating model or set");
    private final Select<ModelRole> role = BaselineSelect.roleSelect(ModelRole.REFERENCE);
    private final FactorList factors = new FactorList(this::edited);
    private final Div result = PageParts.div("stack");
    private List<FactorGrid.Cell> crossed = List.of();

    /**
     * Starts from the first of the items.
     *
     * @param bases gives an OM itself, or a set's reference OMs
     */
    CrossForm(List<LibraryItem> items, Function<LibraryItem, List<FactorGrid.Cell>> bases, Runnable changed) {
        this.bases = bases;
        this.changed = changed;
        addClassName("set-columns");
        base.setItems(items);
        base.setItemLabelGenerator(item -> item.name() + (item.kind() == ItemKind.MODEL_SET ? " (set)" : ""));
        role.setLabel("Role");
        add(
                PageParts.div(
                        "stack",
                        PageParts.div(
                                "card", PageParts.div("set-fields", base, role), PageParts.hint(WeightWording.ROLES)),
                        factors),
                PageParts.card("Resulting operating models", "", result));
        factors.addBlank();
        factors.addBlank();
        base.setValue(items.get(0));
        load();
        base.addValueChangeListener(change -> load());
        role.addValueChangeListener(change -> refresh());
    }

    private void load() {
        base.getOptionalValue().ifPresent(item -> {
            crossed = bases.apply(item);
            crossed.stream().findFirst().ifPresent(first -> factors.offer(first.model(), path -> true));
        });
        role.setVisible(!isStress());
        refresh();
    }

    private boolean isStress() {
        return !base.isEmpty() && base.getValue().kind() == ItemKind.MODEL_SET;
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
        if (crossed.isEmpty()) {
            throw new InvalidInputException("", "Choose a set that has reference OMs.");
        }
        if (read.isEmpty()) {
            throw new InvalidInputException("", "Give each factor a parameter and valid levels.");
        }
        return new Plan(base.getValue().versionId(), read, isStress() ? ModelRole.ROBUSTNESS : role.getValue());
    }

    private void refresh() {
        result.removeAll();
        if (isStress()) {
            result.add(
                    PageParts.hint(
                            "The factors are a stress. The new set has this one's members, and robustness OMs for each of its reference OMs, with that OM as their baseline."));
        } else if (role.getValue() == ModelRole.ROBUSTNESS) {
            result.add(PageParts.notice(
                    "These OMs will have no baseline, and so be compared unpaired. Choose a set as the base to give each its baseline.",
                    PageParts.Tone.CAUTION));
        }
        if (crossed.stream()
                .anyMatch(one -> one.model().at("/history/type").asText().equals("conditioned"))) {
            result.add(PageParts.notice(
                    "The base is conditioned, and crossing it here does not refit it. For factors that change its past,"
                            + " such as natural mortality or steepness, cross them under Conditioning.",
                    PageParts.Tone.CAUTION));
        }
        try {
            Plan plan = plan();
            show(
                    plan,
                    isStress()
                            ? crossed.stream()
                                    .flatMap(member -> FactorGrid.stress(member, plan.factors()).stream())
                                    .toList()
                            : FactorGrid.cross(crossed.get(0).model(), plan.factors()));
        } catch (InvalidInputException invalid) {
            Problem first = invalid.problems().get(0);
            result.add(
                    first.path().isEmpty()
                            ? PageParts.hint(
                                    first.message() + " Every combination of levels becomes an OM, listed here.")
                            : PageParts.notice(
                                    "These factors cannot be crossed: " + first.message(), PageParts.Tone.BAD));
        }
    }

    private void show(Plan plan, List<FactorGrid.Cell> cells) {
        String[] headings = Stream.concat(
                        isStress()
                                ? Stream.of("Robustness OM")
                                : plan.factors().stream().map(FactorGrid.Factor::name),
                        Stream.of("Weight", "Share"))
                .toArray(String[]::new);
        ListTable table = PageParts.styled(new ListTable("Resulting operating models", headings), "set-cells");
        double total = cells.stream().mapToDouble(FactorGrid.Cell::weight).sum();
        for (FactorGrid.Cell cell : cells) {
            table.addRow(Stream.concat(
                            isStress()
                                    ? Stream.of(cell.model().path("name").asText())
                                    : cell.factors().values().stream(),
                            Stream.of(
                                    Words.number(cell.weight()),
                                    WeightWording.share(plan.role(), cell.weight(), total)))
                    .map(Span::new)
                    .toArray(Component[]::new));
        }
        result.add(
                PageParts.hint(Figures.count(cells.size(), "operating model")
                        + ", each added to the library. Its weight is the product of its levels' weights."),
                PageParts.div("set-scroll", table));
    }
}
