package org.leadline.frontend.results.filters;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.ArrayList;
import java.util.List;
import org.leadline.engine.analysis.Weights;
import org.leadline.frontend.results.view.ModelFilter;
import org.leadline.frontend.results.view.View;
import org.leadline.frontend.shell.Figures;
import org.leadline.frontend.shell.PageParts;

/** Changes the OMs' weights, without a rerun. */
final class WeightFold extends FilterSection {
    private final ViewNavigator steering;
    private final Div listing = new Div();
    private final List<Row> rows = new ArrayList<>();

    private record Row(Div line, NumberField weight, Span share) {}

    WeightFold(ViewNavigator steering) {
        super(false);
        this.steering = steering;
        add(
                PageParts.div(
                        "presets",
                        steering.button(
                                "As in the run",
                                "weights",
                                view -> ModelFilter.withWeights(view, ModelFilter.ofRun(view.study()))),
                        steering.button(
                                "Equal",
                                "weights",
                                view -> ModelFilter.withWeights(view, Weights.of(view.study(), om -> 1)))),
                listing);
    }

    @Override
    protected String summary(View view) {
        return view.models().isReweighted() ? "Weights: changed" : "Weights";
    }

    @Override
    protected void fill(View view) {
        ModelFilter filter = view.models();
        Weights counted = filter.weights();
        double total = counted.byModel().stream().mapToDouble(weight -> weight).sum();
        for (int om = 0; om < counted.byModel().size(); om++) {
            if (om == rows.size()) {
                rows.add(row(om, view.study().model(om).name()));
            }
            Row row = rows.get(om);
            row.line().setVisible(filter.inScope(om));
            row.weight().setInvalid(false);
            row.weight().setValue(filter.stated().at(om));
            row.share()
                    .setText(counted.at(om) > 0 ? Figures.significant(100 * counted.at(om) / total, 2) + "%" : "out");
        }
    }

    private Row row(int om, String name) {
        var field = new NumberField();
        field.setAriaLabel("Weight of " + name);
        field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        field.setManualValidation(true);
        field.setErrorMessage("0 to a million");
        steering.follow(field, (view, weight) -> {
            field.setInvalid(weight == null || weight < 0 || weight > ModelFilter.HEAVIEST);
            return field.isInvalid() ? view : ModelFilter.withWeight(view, om, weight);
        });
        Span share = PageParts.styled(new Span(), "hint");
        var row = new Row(PageParts.div("weight", new Span(name), field, share), field, share);
        listing.add(row.line());
        return row;
    }
}
