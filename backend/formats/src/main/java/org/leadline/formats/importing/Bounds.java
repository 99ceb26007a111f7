package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.formats.text.Json;

/**
 * A parameter's lowest and highest value. Where they could not be read they are NaN, so that the rest of the workbook can
 * still be, and the OM gets what was typed for its editor to mark.
 *
 * @param typed the cell that is no number, if that is why they are unknown
 */
record Bounds(double low, double high, @Nullable String typed) {
    static final Bounds MISSING = new Bounds(Double.NaN, Double.NaN, null);

    static Bounds of(double value) {
        return of(value, value);
    }

    static Bounds of(double one, double other) {
        return new Bounds(Math.min(one, other), Math.max(one, other), null);
    }

    static Bounds mistyped(String cell) {
        return new Bounds(Double.NaN, Double.NaN, cell);
    }

    boolean isKnown() {
        return !Double.isNaN(low);
    }

    boolean isZero() {
        return low == 0 && high == 0;
    }

    boolean varies() {
        return low < high;
    }

    double middle() {
        return (low + high) / 2;
    }

    Bounds map(DoubleUnaryOperator change) {
        return isKnown() ? of(change.applyAsDouble(low), change.applyAsDouble(high)) : this;
    }

    /** One value or a uniform range. */
    JsonNode json() {
        if (!isKnown()) {
            return typed == null ? NullNode.getInstance() : TextNode.valueOf(typed);
        }
        if (!varies()) {
            return DoubleNode.valueOf(low);
        }
        ObjectNode range = Json.object();
        range.putArray("uniform").add(low).add(high);
        return range;
    }

    /** The lognormal whose logarithm has the mean and the variance of one that is uniform between those of the bounds. */
    JsonNode jsonOnLogScale() {
        double width = StrictMath.log(high / low);
        double variance = width * width / 12;
        return lognormal(Math.sqrt(low * high) * StrictMath.exp(variance / 2), Math.sqrt(StrictMath.expm1(variance)));
    }

    static JsonNode lognormal(double mean, double cv) {
        ObjectNode distribution = Json.object();
        distribution.putObject("lognormal").put("mean", mean).put("cv", cv);
        return distribution;
    }

    String inWords() {
        return Words.brief(low) + (varies() ? " to " + Words.brief(high) : "");
    }
}
