package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/** Writes what is alike in all of a Hist's simulations into the OM, and the rest into a draw for each. */
final class DrawWriter {
    private final Hist hist;
    private final List<ObjectNode> draws;

    DrawWriter(Hist hist) {
        this.hist = hist;
        draws = Stream.generate(Json::object).limit(hist.simulations).toList();
    }

    /** One number, or a list by simulation. */
    JsonNode uncertain(IntToDoubleFunction bySimulation) {
        JsonNode values = Schedules.plain(Vectors.of(hist.simulations, bySimulation));
        return values.isArray() ? Json.object().set("values", values) : values;
    }

    /** The OM's schedule. Where the simulations differ by more than one number each, it is their mean, and the draws get theirs. */
    JsonNode schedule(String key, String owner, Hist.AtAge values) {
        if (!hist.anywhere((simulation, age, y) -> Math.abs(values.at(simulation, age, y) - values.at(0, age, y)))) {
            return scheduleOf(0, values);
        }
        List<JsonNode> each = IntStream.range(0, hist.simulations)
                .mapToObj(simulation -> scheduleOf(simulation, values))
                .toList();
        if (each.stream().allMatch(JsonNode::isNumber)) {
            return uncertain(simulation -> each.get(simulation).asDouble());
        }
        return shared(each::get, key, owner) ? each.get(0) : mean(values);
    }

    /** For a schedule that draws cannot give. */
    JsonNode uncertainOrMean(Hist.AtAge values) {
        return hist.anywhere((simulation, age, y) ->
                        Math.abs(values.at(simulation, age, y) - values.at(simulation, 0, 0)) - 1e-9)
                ? mean(values)
                : uncertain(simulation -> values.at(simulation, 0, 0));
    }

    /** Whether all simulations have the same; if not, each draw gets its own. */
    boolean shared(IntFunction<JsonNode> bySimulation, String... path) {
        List<JsonNode> each =
                IntStream.range(0, hist.simulations).mapToObj(bySimulation).toList();
        boolean alike = each.stream().allMatch(each.get(0)::equals);
        if (!alike) {
            put(each::get, path);
        }
        return alike;
    }

    /** Gives each draw its errors or deviations of some years, even where they are alike: the OM's own would be random. */
    void errors(int fromY, int toY, Hist.Yearly values, String... path) {
        put(simulation -> byYear(fromY, toY, y -> values.at(simulation, y)), path);
    }

    /** By calendar year, without those that have no value. */
    ObjectNode byYear(int fromY, int toY, IntToDoubleFunction values) {
        ObjectNode byYear = Json.object();
        for (int y = fromY; y < toY; y++) {
            double value = values.applyAsDouble(y);
            if (Double.isFinite(value)) {
                byYear.put(Integer.toString(hist.firstYear + y), Schedules.rounded(value));
            }
        }
        return byYear;
    }

    void addTo(ObjectNode model) {
        model.putArray("draws").addAll(draws);
    }

    private void put(IntFunction<JsonNode> bySimulation, String... path) {
        for (int simulation = 0; simulation < draws.size(); simulation++) {
            ObjectNode parent = draws.get(simulation);
            for (int i = 0; i < path.length - 1; i++) {
                parent = parent.withObjectProperty(path[i]);
            }
            parent.set(path[path.length - 1], bySimulation.apply(simulation));
        }
    }

    private JsonNode mean(Hist.AtAge values) {
        return scheduleOf(
                0,
                (any, age, y) ->
                        Vectors.mean(Vectors.of(hist.simulations, simulation -> values.at(simulation, age, y))));
    }

    private JsonNode scheduleOf(int simulation, Hist.AtAge values) {
        return Schedules.byYear(
                hist.firstYear,
                hist.firstYear + hist.years - 1,
                year -> Vectors.of(hist.ageClasses(), age -> values.at(simulation, age, year - hist.firstYear)));
    }
}
