package org.leadline.frontend.imports;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.stream.Stream;
import org.leadline.formats.definition.ImportOptions;

/** The fields for the options of an import. */
final class ImportChoices extends Div {
    private final Checkbox uncertainty = new Checkbox("Include the assessment's uncertainty");
    private final IntegerField steps = field(
            "Steps per year",
            "Only if the assessment counts parts of a year as years: 4 for quarters.",
            ImportOptions.MOST_STEPS);
    private final IntegerField lastYear =
            field("Last calendar year", "In which such an assessment ends.", ImportOptions.LATEST_YEAR);
    private volatile ImportOptions options = ImportOptions.DEFAULT;

    ImportChoices(Runnable changed) {
        addClassName("import-choices");
        uncertainty.setHelperText(
                "Each simulation starts from its own draw of the stock, by the standard errors of Stock Synthesis or SAM. The iterations of an FLStock or a Hist are always kept.");
        Runnable take = () -> {
            if (isValid()) {
                options = new ImportOptions(uncertainty.getValue(), steps.getValue(), lastYear.getValue());
                changed.run();
            }
        };
        uncertainty.addValueChangeListener(change -> take.run());
        steps.addValueChangeListener(change -> take.run());
        lastYear.addValueChangeListener(change -> take.run());
        add(uncertainty, steps, lastYear);
    }

    /** The last that were valid. It may be called without the UI's lock. */
    ImportOptions options() {
        return options;
    }

    boolean isValid() {
        return Stream.of(steps, lastYear)
                .allMatch(field -> !field.isInvalid()
                        && (field.isEmpty()
                                || (field.getValue() >= field.getMin() && field.getValue() <= field.getMax())));
    }

    private static IntegerField field(String label, String help, int most) {
        var field = new IntegerField(label);
        field.setHelperText(help);
        field.setMin(1);
        field.setMax(most);
        field.setErrorMessage("Must be a whole number from 1 to " + most + ".");
        return field;
    }
}
