package org.leadline.formats.science;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded OMs that between them use every structure: sexes, first ages, fleets, discards, areas, curves and histories. */
final class RandomModels {
    private RandomModels() {}

    static IntStream seeds() {
        return IntStream.range(0, 36);
    }

    /** An OM with no random variation between years. */
    static ObjectNode steady(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int fleets = 1 + seed % 3;
        ObjectNode model = Cases.model(
                "ages.first",
                "" + random.nextInt(3),
                "ages.last",
                "" + random.nextInt(8, 22),
                "recruitment.type",
                random.nextBoolean() ? "'ricker'" : "'beverton-holt'",
                "recruitment.steepness",
                "" + random.nextDouble(0.45, 0.85),
                "maxF",
                "" + random.nextDouble(1.5, 4),
                "sexes[0].naturalMortality",
                "" + random.nextDouble(0.12, 0.35));
        if (random.nextBoolean()) {
            model.withArrayProperty("sexes")
                    .add(Cases.json("{'name': 'male', 'growth': {'linf': 85, 'k': 0.3, 't0': -1, 'weightA': 1e-5},"
                            + "'naturalMortality': {'value': 0.25, 'atLength': 70, 'exponent': -0.5}}"));
        }
        ArrayNode list = model.putArray("fleets");
        for (int k = 0; k < fleets; k++) {
            String selectivity = switch (random.nextInt(3)) {
                case 0 -> "{'age50': " + random.nextDouble(1, 4) + ", 'age50To95': 1.5}";
                case 1 ->
                    "{'length5': 25, 'lengthFull': " + random.nextDouble(45, 75) + ", 'atMaxLength': "
                            + random.nextDouble(0.2, 1) + "}";
                default ->
                    "{'byYear': {'1996': 0.5, '2010': {'length50': " + random.nextDouble(35, 60)
                            + ", 'length50To95': 10}}}";
            };
            String discards = random.nextBoolean()
                    ? ", 'retention': {'length50': 50, 'length50To95': 8}, 'discardMortality': " + random.nextDouble()
                    : "";
            list.add(Cases.json("{'name': 'fleet " + k + "', 'share': " + 2.0 * (k + 1) / (fleets * (fleets + 1))
                    + ", 'selectivity': " + selectivity + discards + "}"));
        }
        if (seed % 2 == 1) {
            model = Cases.with(
                    model,
                    "areas",
                    seed % 4 == 1
                            ? "[{'name': 'a', 'size': 0.2, 'unfishedShare': 0.5, 'stay': 0.8}, {'name': 'b', 'size': 0.8, 'unfishedShare': 0.5}]"
                            : "[{'name': 'a', 'unfishedShare': 0.2, 'stay': 0.5}, {'name': 'b', 'unfishedShare': 0.3, 'stay': 0.9}, {'name': 'c', 'unfishedShare': 0.5}]");
        }
        if (random.nextBoolean()) {
            boolean catches = random.nextBoolean();
            ObjectNode history = model.putObject("history")
                    .put("type", catches ? "catch" : "fishing-mortality")
                    .putObject(catches ? "catch" : "f");
            for (int k = 0; k < fleets; k++) {
                ArrayNode values = history.putArray("fleet " + k);
                random.doubles(30, 0.2, 1).forEach(value -> values.add(value * (catches ? 150 : 0.15) / fleets));
            }
        }
        return model;
    }

    static ObjectNode noisy(int seed) {
        return Cases.with(
                steady(seed),
                "recruitment.sigma",
                "{'uniform': [0.2, 0.7]}",
                "recruitment.autocorrelation",
                "0.4",
                "sexes[0].yearlyCv",
                "{'naturalMortality': 0.1, 'linf': 0.02}",
                "observation.catchCv",
                "0.1",
                "observation.indices[0].cv",
                "0.2");
    }
}
