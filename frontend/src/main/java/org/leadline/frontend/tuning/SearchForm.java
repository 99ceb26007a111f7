package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.text.Json;
import org.leadline.frontend.shell.PageParts;

/** What a tuning looks for. Each kind shows its own fields, and the others keep what was typed. */
final class SearchForm extends Div {

    private static final String USUAL_METRIC = "PGK_short";

    private final RadioButtonGroup<Tuning.Kind> kind = new RadioButtonGroup<>();
    private final RowList<ParameterRow> parameters = new RowList<>("Parameter", this::nextParameter);
    private final RowList<AimRow> targets = new RowList<>("Target", this::nextTarget);
    private final RowList<AimRow> constraints = new RowList<>("Constraint", this::nextConstraint);
    private final KeySelect objective = new KeySelect("Metric to optimise");
    private final NumberBox budget = new NumberBox("Budget", false).allowing(Range.of("[1, 2000]"), true);
    private final Checkbox confirm = new Checkbox("Confirm each result on fresh simulations", true);
    private ParameterOffer tunables;
    private List<Metric> metrics;

    SearchForm(List<JsonNode> procedures, List<Metric> metrics) {
        this.metrics = metrics;
        tunables = ParameterOffer.of(procedures);
        addClassNames("stack", "search-form");
        kind.setAriaLabel("Kind of search");
        kind.addClassName("kinds");
        kind.setRenderer(new ComponentRenderer<>(one ->
                new Div(PageParts.styled(new Span(TuningWording.kind(one)), "name"), PageParts.hint(purpose(one)))));
        kind.setItems(Tuning.Kind.values());
        kind.setValue(Tuning.Kind.TARGET);
        kind.addValueChangeListener(change -> arrange());
        parameters.append(nextParameter());
        for (double value : new double[] {0.51, 0.6, 0.7}) {
            targets.append(AimRow.target(metrics, USUAL_METRIC, value));
        }
        constraints.append(AimRow.constraint(metrics, USUAL_METRIC, 0.6));
        constraints.append(AimRow.constraint(metrics, "LRP", 0.15));
        objective.offer(KeySelect.ofMetrics(metrics));
        objective.setValue("MeanCatch");
        objective.setHelperText("Made as high, or for a risk or a change as low, as the constraints allow.");
        budget.setHelperText("Optional. The most evaluations of each MP.");
        add(kind, parameters, objective, targets, constraints, PageParts.div("row", budget, confirm));
        arrange();
    }

    void offer(List<JsonNode> procedures, List<Metric> allMetrics) {
        tunables = ParameterOffer.of(procedures);
        metrics = allMetrics;
        parameters.all().forEach(row -> row.offer(tunables));
        targets.all().forEach(row -> row.offer(metrics));
        constraints.all().forEach(row -> row.offer(metrics));
        objective.offer(KeySelect.ofMetrics(metrics));
    }

    Tuning.Kind kind() {
        return kind.getValue();
    }

    void onKind(Runnable listener) {
        kind.addValueChangeListener(change -> listener.run());
    }

    /** The keys of a tuning file that say what to search for. They hold only if no problem was added. */
    ObjectNode read(List<Problem> found) {
        ObjectNode json = Json.object();
        json.set("parameters", parameters.read(found));
        if (objective.isVisible()) {
            json.put("optimise", objective.read(objective.getLabel(), found));
        }
        json.set("targets", targets.read(found));
        json.set("constraints", constraints.read(found));
        if (kind() != Tuning.Kind.SCOPE) {
            JsonNode most = budget.read("", found);
            if (!most.isNull()) {
                json.set("budget", most);
            }
            json.put("confirm", confirm.getValue());
        }
        return json;
    }

    private void arrange() {
        boolean scope = kind() == Tuning.Kind.SCOPE;
        boolean targeted = kind() == Tuning.Kind.TARGET;
        boolean optimise = kind() == Tuning.Kind.OPTIMISE;
        parameters.limit(1, scope ? 2 : optimise ? 10 : 1);
        parameters.all().forEach(row -> row.showSteps(scope));
        targets.limit(targeted ? 1 : 0, targeted ? 10 : 0);
        constraints.limit(kind() == Tuning.Kind.CONSTRAINTS ? 1 : 0, scope || targeted ? 0 : 20);
        objective.setVisible(optimise);
        budget.setVisible(!scope);
        budget.setPlaceholder(optimise ? "100 + 100 per parameter" : targeted ? "30 for each target" : "30");
        confirm.setVisible(!scope);
    }

    private ParameterRow nextParameter() {
        var row = new ParameterRow(
                tunables, parameters.all().stream().map(ParameterRow::path).toList());
        row.showSteps(kind() == Tuning.Kind.SCOPE);
        return row;
    }

    private AimRow nextTarget() {
        List<AimRow> earlier = targets.all();
        return AimRow.target(
                metrics,
                earlier.isEmpty() ? "" : earlier.get(earlier.size() - 1).metric(),
                Double.NaN);
    }

    private AimRow nextConstraint() {
        return AimRow.constraint(metrics, "", Double.NaN);
    }

    private static String purpose(Tuning.Kind kind) {
        return switch (kind) {
            case SCOPE -> "See every metric across one parameter, or a grid of two.";
            case TARGET -> "Bring a metric to a value. Each target gives its own MP.";
            case CONSTRAINTS -> "Take one parameter as far as several limits allow.";
            case OPTIMISE -> "Search several parameters for the best value of a metric.";
        };
    }
}
