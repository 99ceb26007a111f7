package org.leadline.frontend.sets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.formats.schema.Spec;
import org.leadline.frontend.form.TypedText;
import org.leadline.frontend.runs.BaselineSelect;
import org.leadline.frontend.shell.Links;
import org.leadline.frontend.shell.ListTable;
import org.leadline.frontend.shell.PageParts;
import org.leadline.service.library.LibraryItem;
import org.leadline.service.library.ModelChoice;
import org.leadline.service.library.ModelRole;
import org.leadline.service.library.ModelSet;

/** The OMs of a set, with their roles, baselines and weights. */
final class MemberTable extends Div {
    private static final Spec.Numeric WEIGHT = new Spec.Numeric(Double.class, Range.of("[0, 1e6]"));

    private record Row(
            ModelSet.Entry entry, Select<ModelRole> role, BaselineSelect baseline, NumberInput weight, Span share) {}

    private final List<Row> rows = new ArrayList<>();
    private final Div table = PageParts.div("set-scroll");
    private final Div messages = PageParts.div("form-messages");
    private final ComboBox<LibraryItem> picker = new ComboBox<>();
    private final List<LibraryItem> library;
    private final Runnable changed;

    MemberTable(List<ModelSet.Entry> members, List<LibraryItem> library, Runnable changed) {
        this.library = library;
        this.changed = changed;
        addClassName("card");
        members.forEach(entry -> rows.add(row(entry, members)));
        picker.setLabel("Add an operating model");
        picker.setPlaceholder("Choose from the library");
        picker.addClassName("set-picker");
        picker.setItemLabelGenerator(LibraryItem::name);
        picker.addValueChangeListener(change -> {
            LibraryItem item = change.getValue();
            if (item != null) {
                rows.add(row(
                        new ModelSet.Entry(ModelChoice.of(item.versionId()), item.name(), item.version(), item),
                        List.of()));
                rearranged();
            }
        });
        add(
                new H2("Operating models"),
                PageParts.hint(WeightWording.ROLES + " Weights are relative."),
                table,
                messages,
                PageParts.forEditors(picker));
        draw();
    }

    private Row row(ModelSet.Entry entry, List<ModelSet.Entry> members) {
        Select<ModelRole> role = BaselineSelect.roleSelect(entry.choice().role());
        role.setAriaLabel("Role of " + entry.name());
        role.addThemeVariants(SelectVariant.LUMO_SMALL);
        var baseline = new BaselineSelect(
                role,
                members.stream()
                        .filter(other -> Objects.equals(
                                other.choice().versionId(), entry.choice().baselineVersionId()))
                        .map(BaselineSelect.Model::of)
                        .findFirst()
                        .orElse(null));
        baseline.setAriaLabel("Baseline of " + entry.name());
        baseline.addThemeVariants(SelectVariant.LUMO_SMALL);
        baseline.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                edited();
            }
        });
        role.addValueChangeListener(change -> {
            rows.stream().filter(row -> row.role().equals(role)).forEach(this::offerBaselines);
            edited();
        });
        String weight = TypedText.text(DoubleNode.valueOf(entry.choice().weight()));
        return new Row(
                entry, role, baseline, new NumberInput("Weight of " + entry.name(), weight, this::edited), new Span());
    }

    private void rearranged() {
        draw();
        changed.run();
    }

    private void edited() {
        check();
        changed.run();
    }

    private void draw() {
        ListTable list =
                new ListTable("Members", "Operating model", "Version", "Role", "Baseline", "Weight", "Share", "");
        list.addClassName("set-members");
        for (Row row : rows) {
            LibraryItem item = row.entry().item();
            offerBaselines(row);
            list.addRow(
                    new Anchor(
                            Links.item(item.projectId(), item.kind(), item.id()),
                            row.entry().name()),
                    version(row),
                    row.role(),
                    row.baseline(),
                    row.weight(),
                    row.share(),
                    PageParts.forEditors(
                            PageParts.rowButton("Remove", row.entry().name(), () -> {
                                rows.remove(row);
                                rearranged();
                            })));
        }
        table.removeAll();
        table.add(list);
        table.setVisible(!rows.isEmpty());
        Set<Long> taken = rows.stream().map(row -> row.entry().item().id()).collect(Collectors.toSet());
        picker.setItems(
                library.stream().filter(item -> !taken.contains(item.id())).toList());
        check();
    }

    private void offerBaselines(Row row) {
        if (row.baseline().isVisible()) {
            row.baseline()
                    .offer(rows.stream()
                            .filter(other -> !other.equals(row))
                            .map(other -> BaselineSelect.Model.of(other.entry()))
                            .toList());
        }
    }

    /** A set keeps the version that it was given, until it is told to take the latest. */
    private Component version(Row row) {
        LibraryItem item = row.entry().item();
        Div cell = PageParts.div("row", new Span("v" + row.entry().version()));
        if (item.version() > row.entry().version()) {
            cell.add(PageParts.forEditors(PageParts.rowButton("Use v" + item.version(), "of " + item.name(), () -> {
                ModelChoice latest = row.entry().choice().withVersion(item.versionId());
                ModelSet.Entry entry = new ModelSet.Entry(latest, item.name(), item.version(), item);
                rows.set(rows.indexOf(row), new Row(entry, row.role(), row.baseline(), row.weight(), row.share()));
                rearranged();
            })));
        }
        return cell;
    }

    private List<String> check() {
        List<String> problems = new ArrayList<>();
        double total = 0;
        for (Row row : rows) {
            double weight = row.weight()
                    .read(WEIGHT, problems)
                    .map(JsonNode::doubleValue)
                    .orElse(0.0);
            total += row.role().getValue() == ModelRole.REFERENCE ? weight : 0;
        }
        for (Row row : rows) {
            row.share()
                    .setText(WeightWording.share(row.role().getValue(), weightOf(row), problems.isEmpty() ? total : 0));
        }
        messages.removeAll();
        problems.forEach(problem -> messages.add(new Div(problem)));
        return problems;
    }

    private static double weightOf(Row row) {
        return TypedText.number(row.weight().getValue()).doubleValue();
    }

    /** The members, or a refusal that names each weight at fault. */
    List<ModelChoice> members() {
        List<String> problems = check();
        if (!problems.isEmpty()) {
            throw new InvalidInputException(
                    problems.stream().map(text -> new Problem("", text)).toList());
        }
        return rows.stream()
                .map(row -> new ModelChoice(
                        row.entry().choice().versionId(),
                        weightOf(row),
                        row.role().getValue(),
                        row.entry().choice().factors(),
                        row.baseline().versionId()))
                .toList();
    }
}
