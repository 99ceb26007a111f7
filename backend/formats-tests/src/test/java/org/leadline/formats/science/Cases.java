package org.leadline.formats.science;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.leadline.engine.population.Population;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Replay;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.definition.JsonPath;
import org.leadline.formats.text.Json;

/** Small studies written as JSON with single quotes, and a way to read their results by calendar year. */
public final class Cases {
    public static final int FIRST = 2026;

    private Cases() {}

    public static ObjectNode json(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"'));
    }

    /** A noise-free stock of one sex and one fleet, with pairs of a path and its JSON set on it. */
    public static ObjectNode model(String... changes) {
        return with(json("""
                {'name': 'Plain', 'years': {'first': 1996, 'lastHistorical': 2025}, 'ages': {'first': 0, 'last': 12},
                 'sexes': [{'name': 'both', 'naturalMortality': 0.25, 'maturity': {'age50': 3, 'age50To95': 1},
                            'growth': {'linf': 100, 'k': 0.25, 't0': -0.5, 'weightA': 1e-5}}],
                 'recruitment': {'type': 'beverton-holt', 'r0': 1000, 'steepness': 0.75},
                 'fleets': [{'name': 'all', 'selectivity': {'age50': 2.5, 'age50To95': 1}}],
                 'history': {'type': 'depletion', 'depletion': 0.4, 'effort': {'1996': 0.2, '2010': 1}},
                 'observation': {'indices': [{'name': 'Survey', 'cv': 0}], 'catchAtAge': {'samples': 100}}}
                """), changes);
    }

    public static ObjectNode with(ObjectNode definition, String... changes) {
        ObjectNode changed = definition.deepCopy();
        for (int i = 0; i < changes.length; i += 2) {
            JsonPath.set(changed, changes[i], Json.parse(changes[i + 1].replace('\'', '"')));
        }
        return changed;
    }

    public static ObjectNode studyJson(ObjectNode model, int years, String... procedures) {
        ObjectNode study = Json.object().put("projectionYears", years);
        study.putArray("operatingModels").add(model);
        ArrayNode list = study.putArray("procedures");
        Arrays.stream(procedures).forEach(procedure -> list.add(json(procedure)));
        return study;
    }

    public static Study study(ObjectNode model, int years, String... procedures) {
        return Definitions.study(studyJson(model, years, procedures));
    }

    public static Replay replay(ObjectNode model, int years, String procedure) {
        return Simulator.of(study(model, years, procedure), 0).replay(1, 0);
    }

    public static double[] series(Replay replay, Quantity quantity, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToDouble(year -> replay.truth(quantity, year))
                .toArray();
    }

    public static Population history(ObjectNode model, int projectionYears, int simulation) {
        Population population = new Population(Definitions.operatingModel(model), projectionYears, 1);
        population.simulateHistory(simulation);
        return population;
    }
}
