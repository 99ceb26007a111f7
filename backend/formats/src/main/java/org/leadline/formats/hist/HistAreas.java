package org.leadline.formats.hist;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import org.leadline.formats.r.RArray;
import org.leadline.formats.text.Json;

/** The areas of a Hist. */
final class HistAreas {
    private static final double ALIKE = 1e-3;

    private final Hist hist;
    private final DrawWriter draws;
    private final RArray size;
    private final RArray unfished;
    private final RArray movement;

    HistAreas(Hist hist, DrawWriter draws) {
        this.hist = hist;
        this.draws = draws;
        size = hist.stock.get("Asize").array(hist.simulations, hist.areas);
        unfished = hist.stock.get("initdist").array(hist.simulations, hist.ages, hist.areas);
        movement = hist.stock.get("mov").array(hist.simulations, hist.ages, hist.areas, hist.areas, -1);
    }

    /** For a history that gives the numbers of its first so many years. */
    ArrayNode toJson(int years) {
        ArrayNode areas = Json.object().arrayNode();
        boolean even = isEven();
        for (int a = 0; a < hist.areas; a++) {
            int area = a;
            ObjectNode json = areas.addObject().put("name", nameOf(area));
            json.set("unfishedShare", draws.uncertain(s -> unfished.at(s, 0, area)));
            if (even && area == (unfished.at(0, 0, 0) <= 0.5 ? 0 : 1)) {
                json.set("stay", draws.uncertain(s -> moving(s, 0, 0, area, area)));
            } else if (!even) {
                json.set("size", draws.uncertain(s -> size.at(s, area)));
                json.set(
                        "shareOfNumbers",
                        draws.uncertainOrMean((s, age, y) ->
                                shareOfNumbers(s, Math.min(age, hist.ages - 1), Math.min(y, years - 1), area)));
                ObjectNode routes = json.putObject("movement");
                IntStream.range(0, hist.areas)
                        .filter(to -> to != area)
                        .forEach(to -> routes.set(
                                nameOf(to), draws.uncertainOrMean((s, age, y) -> moving(s, age, y, area, to))));
            }
        }
        return areas;
    }

    /** Whether two areas always have the same density, so that they can be simulated as one. */
    boolean isEven() {
        return hist.areas == 2
                && !hist.anywhere((s, age, y) -> Math.max(
                                Math.max(
                                        Math.abs(unfished.at(s, age, 0) / size.at(s, 0) - 1),
                                        Math.abs(moving(s, age, y, 0, 0) - moving(s, 0, 0, 0, 0))),
                                Math.abs(moving(s, age, y, 0, 0)
                                        + moving(s, age, y, 1, 0) * size.at(s, 1) / size.at(s, 0)
                                        - 1))
                        - ALIKE);
    }

    private double shareOfNumbers(int simulation, int age, int y, int area) {
        double all = hist.numbers(simulation, age, y);
        return all > 0 ? hist.numbers.at(simulation, age, y, area) / all : unfished.at(simulation, age, area);
    }

    /** MSEtool moves fish once they have aged, at the start of the next year. */
    private double moving(int simulation, int age, int y, int from, int to) {
        return movement.at(
                simulation, Math.min(age + 1, hist.ages - 1), from, to, Math.min(y + 1, movement.extent(4) - 1));
    }

    private static String nameOf(int area) {
        return "Area " + (area + 1);
    }
}
