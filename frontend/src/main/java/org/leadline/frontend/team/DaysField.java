package org.leadline.frontend.team;

import com.vaadin.flow.component.textfield.IntegerField;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.service.support.TextChecks;

/** Asks how long a link is to work. */
final class DaysField extends IntegerField {
    DaysField(int days, String help) {
        super("Days until it expires");
        setValue(days);
        setHelperText("From 1 to " + TextChecks.MOST_DAYS + ". " + help);
    }

    /** Null if it was left empty. The field has no value for text that is no number either, which is refused. */
    @Nullable
    Integer days() {
        if (isEmpty() && isInvalid()) {
            throw new InvalidInputException("days", "must be a whole number");
        }
        return getValue();
    }
}
