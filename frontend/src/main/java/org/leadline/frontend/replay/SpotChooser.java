package org.leadline.frontend.replay;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leadline.engine.procedure.Procedure;
import org.leadline.engine.study.Study;

/** Chooses the OM, the MP, the simulation and the year to replay. */
final class SpotChooser extends Div {
    private final Study study;
    private final Select<Integer> om = new Select<>();
    private final Select<Integer> mp = new Select<>();
    private final IntegerField simulation = new IntegerField("Simulation");
    private final IntegerField year = new IntegerField("Year of advice");

    SpotChooser(Study study, Consumer<ReplayPosition> chosen) {
        this.study = study;
        addClassNames("card", "controls");
        fill(
                om,
                "Operating model",
                study.operatingModels().stream()
                        .map(member -> member.model().name())
                        .toList());
        fill(mp, "Procedure", study.procedures().stream().map(Procedure::name).toList());
        limit(simulation, 1, study.simulations());
        for (HasValue<?, Integer> field : List.<HasValue<?, Integer>>of(om, mp, simulation, year)) {
            field.addValueChangeListener(change -> {
                if (change.isFromClient() && isValid(simulation) && isValid(year)) {
                    chosen.accept(
                            new ReplayPosition(om.getValue(), mp.getValue(), simulation.getValue(), year.getValue())
                                    .within(study));
                }
            });
        }
        add(om, mp, simulation, year);
    }

    void show(ReplayPosition spot) {
        limit(year, spot.firstYear(study), spot.lastYear(study));
        om.setValue(spot.om());
        mp.setValue(spot.mp());
        simulation.setValue(spot.simulation());
        year.setValue(spot.year());
    }

    private static void fill(Select<Integer> select, String label, List<String> names) {
        select.setLabel(label);
        select.addClassName("wide");
        select.setItems(IntStream.range(0, names.size()).boxed().toList());
        select.setItemLabelGenerator(names::get);
    }

    private static void limit(IntegerField field, int least, int most) {
        field.setMin(least);
        field.setMax(most);
        field.setRequired(true);
        field.setStepButtonsVisible(true);
        field.setErrorMessage("must be from " + least + " to " + most);
    }

    private static boolean isValid(IntegerField field) {
        return !field.isEmpty() && field.getValue() >= field.getMin() && field.getValue() <= field.getMax();
    }
}
