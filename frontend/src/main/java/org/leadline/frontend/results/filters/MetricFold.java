package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.StatusBasis;
import org.leadline.frontend.results.exhibit.Scale;
import org.leadline.frontend.results.view.MetricFilter;
import org.leadline.frontend.results.view.Option;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.PageParts;

/** Chooses the metrics and their years, and defines further ones. */
public final class MetricFold extends FilterSection {
    private final ViewNavigator steering;
    private final OptionField from;
    private final OptionField to;
    private final Div presets = PageParts.div("presets");
    private final CheckboxGroup<String> chosen = new CheckboxGroup<>();
    private final Div own = new Div();
    private List<Metric> offered = List.of();
    private StatusBasis explainedBy = StatusBasis.MSY;

    public MetricFold(Study study, ViewNavigator steering) {
        super(false);
        this.steering = steering;
        from = year(
                "From year",
                study,
                (view, year) -> MetricFilter.withYears(
                        view, year, Math.max(year, view.metrics().to())));
        to = year(
                "To year",
                study,
                (view, year) -> MetricFilter.withYears(
                        view, Math.min(year, view.metrics().from()), year));
        MetricFilter.presets(study)
                .forEach((name, wanted) ->
                        presets.add(steering.button(name, "metrics", view -> MetricFilter.withChosen(view, wanted))));
        chosen.setAriaLabel("Metrics");
        chosen.addClassName("in-columns");
        steering.follow(
                chosen, (view, names) -> MetricFilter.withChosen(view, metric -> names.contains(metric.name())));
        add(
                PageParts.div("years-window", from.component(), to.component()),
                PageParts.hint("Years of management, for the metrics without years of their own."),
                presets,
                chosen,
                own,
                PageParts.button("Add a metric", () -> MetricDialog.create(steering)));
    }

    @Override
    protected String summary(View view) {
        MetricFilter filter = view.metrics();
        return "Metrics: " + filter.chosen().size() + ", years " + filter.from() + " to " + filter.to();
    }

    @Override
    protected void fill(View view) {
        MetricFilter filter = view.metrics();
        from.shows().accept(Integer.toString(filter.from()));
        to.shows().accept(Integer.toString(filter.to()));
        StatusBasis basis = view.basis();
        if (!filter.all().equals(offered) || !basis.equals(explainedBy)) {
            explainedBy = basis;
            offered = filter.all();
            chosen.setRenderer(new ComponentRenderer<>(name -> {
                var label = new Span(name);
                filter.named(name).ifPresent(metric -> label.setTitle(new Scale(metric, "", basis).explanation()));
                return label;
            }));
            chosen.setItems(offered.stream().map(Metric::name).toList());
            own.removeAll();
            filter.own()
                    .forEach((name, definition) -> own.add(PageParts.div(
                            "entry",
                            new Span(name),
                            PageParts.rowButton("Edit", name, () -> MetricDialog.edit(steering, name, definition)),
                            steering.button("Remove", name, now -> MetricFilter.withoutOwn(now, name)))));
        }
        chosen.setValue(filter.chosen().stream().map(Metric::name).collect(Collectors.toSet()));
    }

    private OptionField year(String label, Study study, BiFunction<View, Integer, View> change) {
        var option = Option.number("", label, Option.Kind.WHOLE_NUMBER, 1, study.projectionYears(), "1");
        return OptionField.number(option, steering, (view, text) -> change.apply(view, Integer.valueOf(text)));
    }
}
