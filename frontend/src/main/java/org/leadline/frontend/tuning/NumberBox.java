package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import org.leadline.engine.definition.Problem;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.Words;
import org.leadline.formats.schema.Allowed;
import org.leadline.formats.schema.Spec;
import org.leadline.frontend.form.TypedText;

/** A number that is checked as it is typed. Text that is no number stays, marked. */
final class NumberBox extends TextField {

    private Spec.Numeric allowed = new Spec.Numeric(Double.class, Range.ANY);

    NumberBox(String label, boolean required) {
        super(label);
        setRequired(required);
        setManualValidation(true);
        setValueChangeMode(ValueChangeMode.EAGER);
        addClassName("number-box");
        addValueChangeListener(change -> mark());
    }

    NumberBox allowing(Range range, boolean whole) {
        allowed = new Spec.Numeric(whole ? Integer.class : Double.class, range);
        if (!isEmpty()) {
            mark();
        }
        return this;
    }

    void setNumber(double value) {
        setValue(Double.isFinite(value) ? Words.number(value) : "");
    }

    /** The number, or a JSON null where there is none. A problem is added under the place and the label. */
    JsonNode read(String place, List<Problem> found) {
        mark();
        if (isInvalid()) {
            found.add(new Problem(
                    place.isEmpty() ? getLabel() : place + ", " + getLabel(),
                    getErrorMessage() + ", but is " + (getValue().isBlank() ? "empty" : Words.quote(getValue()))));
        }
        return TypedText.number(getValue());
    }

    private void mark() {
        JsonNode value = TypedText.number(getValue());
        boolean valid = value.isNull()
                ? !isRequired()
                : value.isNumber()
                        && allowed.range().contains(value.doubleValue())
                        && (!allowed.whole() || value.canConvertToExactIntegral());
        setErrorMessage("must be " + Allowed.by(allowed));
        setInvalid(!valid);
    }
}
