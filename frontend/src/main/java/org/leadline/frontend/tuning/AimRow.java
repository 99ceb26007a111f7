package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.engine.metric.Metric;
import org.leadline.formats.text.Json;

/** A target or a constraint: a metric, and the value that it should reach or keep to. */
final class AimRow extends RowList.Row {

    private final KeySelect metric = new KeySelect("Metric");
    private final Select<Boolean> atLeast = new Select<>();
    private final NumberBox value = new NumberBox("Value", true);
    private final NumberBox tolerance = new NumberBox("Tolerance", false).allowing(Range.of("(0, )"), false);
    private final TextField variant = new TextField("Variant");
    private final boolean target;
    private List<Metric> offered = List.of();

    private AimRow(boolean target, List<Metric> metrics, String name, double number) {
        this.target = target;
        atLeast.setLabel("Must be");
        atLeast.setItems(List.of(true, false));
        atLeast.setItemLabelGenerator(least -> least ? "at least" : "at most");
        atLeast.setValue(true);
        atLeast.setVisible(!target);
        atLeast.addClassName("number-box");
        tolerance.setPlaceholder("default");
        variant.setPlaceholder("a, b, c");
        variant.setVisible(target);
        variant.addClassName("number-box");
        add(metric, atLeast, value, tolerance, variant);
        metric.addValueChangeListener(change -> describe(change.isFromClient()));
        offer(metrics);
        if (!name.isEmpty()) {
            metric.setValue(name);
        }
        value.setNumber(number);
        describe(true);
    }

    /** An empty name and NaN leave the fields empty, as for a constraint. */
    static AimRow target(List<Metric> metrics, String name, double value) {
        return new AimRow(true, metrics, name, value);
    }

    static AimRow constraint(List<Metric> metrics, String name, double limit) {
        return new AimRow(false, metrics, name, limit);
    }

    void offer(List<Metric> metrics) {
        offered = metrics;
        metric.offer(KeySelect.ofMetrics(metrics));
        describe(false);
    }

    String metric() {
        return metric.getOptionalValue().orElse("");
    }

    private void describe(boolean suggest) {
        offered.stream().filter(one -> one.name().equals(metric())).findFirst().ifPresent(chosen -> {
            value.allowing(chosen.isProbability() ? Range.of("[0, 1]") : Range.ANY, false);
            tolerance.setPlaceholder(chosen.isProbability() ? "0.005" : "0.5% of it");
            if (suggest) {
                atLeast.setValue(chosen.better() == Metric.Direction.HIGHER);
            }
        });
    }

    @Override
    ObjectNode read(String place, List<Problem> found) {
        ObjectNode json = Json.object().put("metric", metric.read(place, found));
        json.set(target ? "value" : atLeast.getValue() ? "atLeast" : "atMost", value.read(place, found));
        JsonNode within = tolerance.read(place, found);
        if (!within.isNull()) {
            json.set("tolerance", within);
        }
        return variant.getValue().isBlank()
                ? json
                : json.put("name", variant.getValue().strip());
    }
}
