package org.leadline.formats.synthesis;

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

/** Writes values by sex, year and age as an OM's schedule, in the shortest form that holds them. */
final class ScheduleWriter {
    private static final MathContext DIGITS = new MathContext(6);
    /** Values this close differ only by the rounding of the report's six digits. */
    private static final double SAME = 3e-5;

    private static final double NEGLIGIBLE = 1e-30;

    private final AssessmentDimensions structure;

    @FunctionalInterface
    interface BySexAndYear {
        double[] in(int sex, int year);
    }

    ScheduleWriter(AssessmentDimensions structure) {
        this.structure = structure;
    }

    JsonNode bySex(BySexAndYear values) {
        JsonNode first = byYear(year -> values.in(0, year));
        JsonNode second = structure.sexes == 1 ? first : byYear(year -> values.in(1, year));
        if (first.equals(second)) {
            return first;
        }
        ObjectNode sexes = Json.object();
        sexes.set(structure.sexName(0), first);
        return sexes.set(structure.sexName(1), second);
    }

    /** A new block starts in each year whose values differ from those in force. */
    JsonNode byYear(IntFunction<double[]> values) {
        ObjectNode blocks = Json.object();
        double[] inForce = new double[0];
        for (int year = structure.firstYear; year <= structure.lastYear; year++) {
            double[] now = Arrays.copyOfRange(values.apply(year), structure.firstAge, structure.ages);
            if (!same(now, inForce)) {
                boolean flat = Arrays.stream(now)
                                .map(ScheduleWriter::rounded)
                                .distinct()
                                .count()
                        == 1;
                blocks.set(Integer.toString(year), flat ? DoubleNode.valueOf(rounded(now[0])) : array(now));
                inForce = now;
            }
        }
        return blocks.size() == 1 ? blocks.elements().next() : Json.object().set("byYear", blocks);
    }

    static ArrayNode array(double[] values) {
        ArrayNode array = Json.object().arrayNode();
        Arrays.stream(values).forEach(value -> array.add(rounded(value)));
        return array;
    }

    static double rounded(double value) {
        if (!Double.isFinite(value)) {
            return value;
        }
        return Math.abs(value) < NEGLIGIBLE ? 0 : new BigDecimal(value, DIGITS).doubleValue();
    }

    private static boolean same(double[] a, double[] b) {
        return a.length == b.length
                && IntStream.range(0, a.length)
                        .allMatch(i -> Math.abs(a[i] - b[i]) <= SAME * Math.abs(b[i]) + NEGLIGIBLE);
    }
}
