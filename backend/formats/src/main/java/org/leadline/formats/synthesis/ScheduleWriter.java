package org.leadline.formats.synthesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Writes values by sex, year, season and age as an OM's schedule, in the shortest form that holds them. */
final class ScheduleWriter {

    private final AssessmentDimensions structure;

    private final int horizon;
    private final boolean hasBenchmarks;

    /** By age, from age 0. The year may be that of the benchmarks, or of the forecast. */
    @FunctionalInterface
    interface Values {
        double[] in(int sex, int year, int season);
    }

    ScheduleWriter(AssessmentDimensions structure, int horizon, boolean hasBenchmarks) {
        this.structure = structure;
        this.horizon = horizon;
        this.hasBenchmarks = hasBenchmarks;
    }

    JsonNode bySex(Values values) {
        return bySex(sex -> byYear(structure.seasons(), (year, season) -> values.in(sex, year, season)));
    }

    JsonNode bySex(IntFunction<JsonNode> ofSex) {
        List<JsonNode> each =
                IntStream.range(0, structure.sexes).mapToObj(ofSex).toList();
        if (each.stream().allMatch(each.get(0)::equals)) {
            return each.get(0);
        }
        ObjectNode sexes = Json.object();
        IntStream.range(0, each.size()).forEach(sex -> sexes.set(structure.sexName(sex), each.get(sex)));
        return sexes;
    }

    /** For what is the same in all seasons. */
    JsonNode byYear(IntFunction<double[]> values) {
        return byYear(1, (year, season) -> values.apply(year));
    }

    /** For a share that is the same at all ages, from its value in each season. */
    JsonNode shares(IntFunction<double[]> bySeason) {
        return byYear(
                horizon,
                hasBenchmarks,
                year -> Arrays.stream(bySeason.apply(year))
                        .mapToObj(share -> new double[] {share})
                        .toArray(double[][]::new));
    }

    JsonNode byYear(int seasons, BiFunction<Integer, Integer, double[]> values) {
        return byYear(
                horizon,
                hasBenchmarks,
                year -> IntStream.range(0, seasons)
                        .mapToObj(season -> fromFirstAge(values.apply(year, season)))
                        .toArray(double[][]::new));
    }

    /** For what neither the benchmarks nor the projection use. */
    JsonNode historical(IntFunction<double[]> values) {
        return byYear(structure.lastYear, false, year -> new double[][] {fromFirstAge(values.apply(year))});
    }

    private double[] fromFirstAge(double[] values) {
        return Arrays.copyOfRange(values, structure.firstAge, structure.ages);
    }

    /** A new block starts in each year whose values differ from those in force. Reference points use the last historical year's, unless the benchmarks have others. */
    private JsonNode byYear(int lastYear, boolean withReference, IntFunction<double[][]> bySeason) {
        ObjectNode blocks = Json.object();
        ObjectNode schedule = Json.object().set("byYear", blocks);
        double[][] inForce = {};
        for (int year = structure.firstYear; year <= lastYear; year++) {
            double[][] now = bySeason.apply(year);
            if (!same(now, inForce)) {
                blocks.set(Integer.toString(year), block(now));
                inForce = now;
            }
            double[][] reference = withReference && year == structure.lastYear
                    ? bySeason.apply(structure.time.benchmarkYear())
                    : inForce;
            if (!same(reference, inForce)) {
                schedule.set("reference", block(reference));
            }
        }
        return blocks.size() == 1 && schedule.size() == 1 ? blocks.elements().next() : schedule;
    }

    private static JsonNode block(double[][] bySeason) {
        if (Arrays.stream(bySeason).allMatch(season -> Schedules.same(season, bySeason[0]))) {
            return Schedules.plain(bySeason[0]);
        }
        ObjectNode block = Json.object();
        Arrays.stream(bySeason).map(Schedules::plain).forEach(block.putArray("bySeason")::add);
        return block;
    }

    private static boolean same(double[][] a, double[][] b) {
        return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> Schedules.same(a[i], b[i]));
    }
}
