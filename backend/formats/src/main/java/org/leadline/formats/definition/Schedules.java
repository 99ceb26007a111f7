package org.leadline.formats.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leadline.formats.text.Json;

/** Writes values by year and age as an OM's schedule, to six digits and in the shortest form that holds them. */
public final class Schedules {
    private static final MathContext DIGITS = new MathContext(6);

    /** Values this close differ only by the rounding of six digits. */
    private static final double SAME = 3e-5;

    private static final double NEGLIGIBLE = 1e-30;

    private Schedules() {}

    /** A new block starts in each calendar year whose values at age differ from those in force. */
    public static JsonNode byYear(int firstYear, int lastYear, IntFunction<double[]> atAge) {
        ObjectNode blocks = Json.object();
        double[] inForce = {};
        for (int year = firstYear; year <= lastYear; year++) {
            double[] now = atAge.apply(year);
            if (!same(now, inForce)) {
                blocks.set(Integer.toString(year), plain(now));
                inForce = now;
            }
        }
        return blocks.size() == 1 ? blocks.elements().next() : Json.object().set("byYear", blocks);
    }

    /** One value where all ages have it, else a table. */
    public static JsonNode plain(double[] values) {
        return Arrays.stream(values).allMatch(value -> isSame(value, values[0]))
                ? DoubleNode.valueOf(rounded(values[0]))
                : array(values);
    }

    public static ArrayNode array(double[] values) {
        ArrayNode array = Json.object().arrayNode();
        Arrays.stream(values).forEach(value -> array.add(rounded(value)));
        return array;
    }

    public static double rounded(double value) {
        if (!Double.isFinite(value)) {
            return value;
        }
        return Math.abs(value) < NEGLIGIBLE ? 0 : new BigDecimal(value, DIGITS).doubleValue();
    }

    public static boolean same(double[] a, double[] b) {
        return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> isSame(a[i], b[i]));
    }

    public static boolean isSame(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.abs(b) + NEGLIGIBLE;
    }
}
