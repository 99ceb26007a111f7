package org.leadline.frontend.sets;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.definition.Words;
import org.leadline.formats.schema.Allowed;
import org.leadline.formats.schema.Spec;
import org.leadline.frontend.form.TypedText;

/** A number that is checked as it is typed. Text that is no number stays, marked. */
final class NumberInput extends TextField {

    NumberInput(String label, String text, Runnable changed) {
        setAriaLabel(label);
        setValue(text);
        setManualValidation(true);
        TypedText.follow(this);
        addThemeVariants(TextFieldVariant.LUMO_SMALL);
        addClassName("form-number");
        addValueChangeListener(change -> changed.run());
    }

    /** The number; or none, with the field marked and the cause added to the problems. */
    Optional<JsonNode> read(Spec.Numeric allowed, List<String> problems) {
        JsonNode value = TypedText.number(getValue());
        boolean valid = value.isNumber()
                && allowed.range().contains(value.doubleValue())
                && (!allowed.whole() || value.canConvertToExactIntegral());
        setInvalid(!valid);
        if (!valid) {
            problems.add(getAriaLabel().orElse("") + " must be " + Allowed.by(allowed) + ", but is "
                    + (value.isNull() ? "empty" : Words.quote(getValue())) + ".");
        }
        return valid ? Optional.of(value) : Optional.empty();
    }
}
