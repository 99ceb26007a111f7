package org.leadline.frontend.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.formats.table.Numbers;

/** Between what stands in an input and what stands in the JSON tree. */
public final class TypedText {
    private static final String VALUE = "element.value";

    private TypedText() {}

    /** A number, with either decimal mark; null for blank text; and any other text as it is. */
    public static JsonNode number(String text) {
        String cell = text.strip();
        return number(cell, Numbers.of(Stream.of(cell), '\t'));
    }

    static JsonNode number(String cell, Numbers numbers) {
        if (cell.isEmpty()) {
            return NullNode.getInstance();
        }
        double value = read(cell, numbers);
        if (Double.isNaN(value)) {
            return TextNode.valueOf(cell);
        }
        return value == (int) value ? IntNode.valueOf((int) value) : DoubleNode.valueOf(value);
    }

    private static double read(String cell, Numbers numbers) {
        try {
            return numbers.read(cell, "");
        } catch (InvalidInputException notANumber) {
            return Double.NaN;
        }
    }

    /**
     * Has a field send its text after a pause in typing, and at once when it is left. The text goes along with that
     * event because Vaadin can drop a delayed value that another event hurries on.
     */
    public static void follow(TextFieldBase<?, String> input) {
        input.setValueChangeMode(ValueChangeMode.LAZY);
        input.getElement()
                .addEventListener(
                        "change", left -> input.setValue(left.getEventData().getString(VALUE)))
                .addEventData(VALUE);
    }

    /** The value with all its digits, or empty text where there is none. */
    public static String text(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return "";
        }
        if (value.isNumber() && Double.isFinite(value.doubleValue())) {
            BigDecimal exact = value.decimalValue().stripTrailingZeros();
            return exact.scale() <= 0 && exact.scale() > -16 ? exact.toPlainString() : exact.toString();
        }
        return value.isValueNode() ? value.asText() : value.toString();
    }
}
