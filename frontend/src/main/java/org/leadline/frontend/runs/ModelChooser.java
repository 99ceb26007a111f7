package org.leadline.frontend.runs;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Words;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.library.ItemKind;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.library.ModelRole;
import org.leadline.service.library.ModelSet;
import org.leadline.service.runs.RunRequest;

/** Chooses a run's OMs: whole sets, and single OMs with a weight, a role and perhaps a baseline each. */
final class ModelChooser extends Div {
    private final List<ModelSet> availableSets;
    private final CheckboxGroup<ModelSet> sets = new CheckboxGroup<>("Sets");
    private final MultiSelectComboBox<LibraryItem> singles = new MultiSelectComboBox<>("Single OMs");
    private final Map<LibraryItem, Row> rows = new LinkedHashMap<>();

    private record Row(
            Div element,
            NumberField weight,
            Select<ModelRole> role,
            BaselineSelect baseline,
            Map<String, String> factors) {}

    ModelChooser(long projectId, List<ModelSet> availableSets, List<LibraryItem> models, RunRequest suggested) {
        this.availableSets = availableSets;
        addClassName("stack");
        sets.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        sets.setItemLabelGenerator(ModelChooser::describe);
        sets.setHelperText("A set brings its own weights and roles.");
        sets.setItems(availableSets);
        sets.select(availableSets.stream()
                .filter(set -> suggested.setVersionIds().contains(set.versionId()))
                .toList());
        sets.setVisible(!availableSets.isEmpty());
        singles.setItems(models);
        singles.setItemLabelGenerator(LibraryItem::name);
        singles.setPlaceholder("Choose OMs to add");
        singles.setWidthFull();
        add(
                sets,
                models.isEmpty()
                        ? new Anchor(Links.library(projectId, ItemKind.OPERATING_MODEL), "Add an operating model first")
                        : singles);
        for (ModelChoice choice : suggested.operatingModels()) {
            models.stream()
                    .filter(model -> model.versionId() == choice.versionId())
                    .forEach(model -> addRow(model, choice, baselineOf(choice, models)));
        }
        singles.setValue(new LinkedHashSet<>(rows.keySet()));
        singles.addValueChangeListener(change -> {
            List.copyOf(rows.keySet()).stream()
                    .filter(model -> !singles.isSelected(model))
                    .map(rows::remove)
                    .forEach(row -> remove(row.element()));
            models.stream()
                    .filter(singles::isSelected)
                    .forEach(model -> addRow(model, ModelChoice.of(model.versionId()), null));
            offerBaselines();
        });
        sets.addValueChangeListener(change -> offerBaselines());
        offerBaselines();
    }

    private static BaselineSelect.@Nullable Model baselineOf(ModelChoice choice, List<LibraryItem> models) {
        return models.stream()
                .filter(model -> Objects.equals(model.versionId(), choice.baselineVersionId()))
                .map(BaselineSelect.Model::of)
                .findFirst()
                .orElse(null);
    }

    private void offerBaselines() {
        List<BaselineSelect.Model> all = Stream.concat(
                        availableSets.stream()
                                .filter(sets::isSelected)
                                .flatMap(set -> set.members().stream())
                                .map(BaselineSelect.Model::of),
                        rows.keySet().stream().map(BaselineSelect.Model::of))
                .toList();
        rows.forEach((model, row) -> row.baseline()
                .offer(all.stream()
                        .filter(other -> other.versionId() != model.versionId())
                        .toList()));
    }

    void check(List<Problem> found) {
        if (sets.isEmpty() && rows.isEmpty()) {
            found.add(new Problem("Operating models", "choose at least one set or OM"));
        }
        rows.forEach((model, row) -> {
            if (row.weight().isEmpty()) {
                found.add(
                        new Problem("OM " + Words.quote(model.name()) + ", weight", "must be a number of at least 0"));
            }
        });
    }

    List<Long> setVersionIds() {
        return availableSets.stream()
                .filter(sets::isSelected)
                .map(ModelSet::versionId)
                .toList();
    }

    /** Call once {@link #check} has found nothing. */
    List<ModelChoice> singles() {
        List<ModelChoice> choices = new ArrayList<>();
        rows.forEach((model, row) -> choices.add(new ModelChoice(
                model.versionId(),
                row.weight().getValue(),
                row.role().getValue(),
                row.factors(),
                row.baseline().versionId())));
        return choices;
    }

    private void addRow(LibraryItem model, ModelChoice choice, BaselineSelect.@Nullable Model chosen) {
        if (rows.containsKey(model)) {
            return;
        }
        var weight = new NumberField("Weight");
        weight.setValue(choice.weight());
        weight.setWidth("6rem");
        Select<ModelRole> role = BaselineSelect.roleSelect(choice.role());
        role.setLabel("Role");
        role.setWidth("9.5rem");
        var baseline = new BaselineSelect(role, chosen);
        baseline.setLabel("Baseline");
        Div element = PageParts.styled(new Div(new Span(model.name()), weight, role, baseline), "row", "member");
        element.getElement().setAttribute("role", "group").setAttribute("aria-label", model.name());
        rows.put(model, new Row(element, weight, role, baseline, choice.factors()));
        add(element);
    }

    private static String describe(ModelSet set) {
        long robustness = set.members().stream()
                .filter(member -> member.choice().role() == ModelRole.ROBUSTNESS)
                .count();
        long outdated = set.members().stream()
                .filter(member -> member.version() < member.item().version())
                .count();
        return set.name() + " (" + Figures.count(set.members().size(), "OM")
                + (robustness == 0 ? "" : ", " + robustness + " for robustness")
                + (outdated == 0 ? "" : ", " + outdated + " at an older version than the library's") + ")";
    }
}
