package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.leadline.engine.analysis.Standard;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.MetricFilter;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts;
import org.leadline.frontend.shell.Prompt;
import org.leadline.service.support.TextChecks;

/** Sets the minimum standards, which mark the MPs that fail them. */
public final class StandardFold extends FilterSection {
    private final ViewNavigator steering;
    private final Div listing = new Div();
    private List<Metric> metrics = List.of();
    private StatusBasis basis = StatusBasis.MSY;

    public StandardFold(ViewNavigator steering) {
        super(false);
        this.steering = steering;
        add(
                PageParts.hint("An MP that fails one is marked, ranked last and left off the Pareto front."),
                listing,
                PageParts.button("Add a standard", this::ask));
    }

    @Override
    protected String summary(View view) {
        int count = view.metrics().standards().size();
        return "Minimum standards: " + (count == 0 ? "none" : Integer.toString(count));
    }

    @Override
    protected void fill(View view) {
        metrics = view.metrics().all();
        basis = view.basis();
        listing.removeAll();
        view.metrics().standards().forEach((standard, metric) -> {
            String text = new Scale(metric, "", basis).text(standard);
            listing.add(PageParts.div(
                    "entry",
                    new Span(text),
                    steering.button(
                            "Remove",
                            text,
                            now -> MetricFilter.withStandards(
                                    now,
                                    now.metrics().standards().keySet().stream()
                                            .filter(other -> !other.equals(standard))
                                            .toList()))));
        });
    }

    private void ask() {
        var metric = new Select<Metric>();
        var atMost = new Select<Boolean>();
        var limit = new NumberField("Limit");
        metric.setLabel("Metric to hold");
        metric.setItems(metrics);
        metric.setItemLabelGenerator(Metric::name);
        atMost.setLabel("Must be");
        atMost.setItems(List.of(true, false));
        atMost.setItemLabelGenerator(most -> most ? "At most" : "At least");
        metric.addValueChangeListener(change -> {
            var scale = new Scale(change.getValue(), "", basis);
            metric.setHelperText(scale.explanation());
            atMost.setValue(change.getValue().better() == Metric.Direction.LOWER);
            limit.setSuffixComponent(new Span(scale.unit()));
        });
        metric.setValue(metrics.stream()
                .filter(one -> one.name().equals("LRP"))
                .findFirst()
                .orElse(metrics.get(0)));
        Prompt.open(
                "Add a standard",
                "It applies to the estimate over the chosen OMs and years.",
                "Add",
                () -> {
                    Standard standard = standard(
                            metric.getValue(), atMost.getValue(), TextChecks.required("limit", limit.getValue()));
                    steering.change(view -> MetricFilter.withStandards(
                            view,
                            Stream.concat(view.metrics().standards().keySet().stream(), Stream.of(standard))
                                    .toList()));
                },
                metric,
                atMost,
                limit);
    }

    private Standard standard(Metric metric, boolean atMost, double typed) {
        if (metric.isProbability() && (typed < 0 || typed > 100)) {
            throw new InvalidInputException("limit", "must be from 0 to 100%");
        }
        int shift = new Scale(metric, "", basis).isPercent() ? 2 : 0;
        return new Standard(
                metric.name(),
                atMost,
                BigDecimal.valueOf(typed).movePointLeft(shift).doubleValue());
    }
}
