package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.leadline.engine.study.Study;
import org.leadline.frontend.results.view.ModelFilter;
import org.leadline.frontend.results.view.View;

/** Chooses the OMs: a set or a single one, the levels of its factors, and the weights. */
public final class ModelFold extends FilterSection {
    private final ViewNavigator steering;
    private final OptionField scope;
    private final Div factors = new Div();
    private final WeightFold weights;
    private final Map<CheckboxGroup<ModelFilter.Level>, List<ModelFilter.Level>> groups = new LinkedHashMap<>();

    public ModelFold(Study study, ViewNavigator steering) {
        super(true);
        this.steering = steering;
        scope = OptionField.of(ModelFilter.scopes(study), steering);
        weights = new WeightFold(steering);
        add(scope.component(), factors, weights);
    }

    @Override
    protected String summary(View view) {
        return "OMs: " + view.models().weights().models().size() + " of "
                + view.study().operatingModels().size();
    }

    @Override
    protected void fill(View view) {
        ModelFilter filter = view.models();
        scope.shows().accept(filter.scope());
        if (!List.copyOf(filter.factors().values()).equals(List.copyOf(groups.values()))) {
            groups.clear();
            factors.removeAll();
            filter.factors().forEach(this::addFactor);
        }
        groups.forEach((group, levels) -> group.setValue(levels.stream()
                .filter(level -> !filter.leftOut().contains(level))
                .collect(Collectors.toSet())));
        weights.setVisible(!filter.isSingle() && view.study().operatingModels().size() > 1);
        weights.show(view);
    }

    private void addFactor(String name, List<ModelFilter.Level> levels) {
        var group = new CheckboxGroup<ModelFilter.Level>(name);
        group.setItems(levels);
        group.setItemLabelGenerator(ModelFilter.Level::label);
        steering.follow(group, (view, ticked) -> {
            Set<ModelFilter.Level> leftOut = new HashSet<>(view.models().leftOut());
            leftOut.addAll(levels);
            leftOut.removeAll(ticked);
            return ModelFilter.withLeftOut(view, leftOut);
        });
        groups.put(group, levels);
        factors.add(group);
    }
}
