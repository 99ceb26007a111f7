package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.Observer;
import org.leadline.engine.population.Population;
import org.leadline.formats.science.Cases;
import org.leadline.formats.table.DataDefinition;
import org.leadline.formats.text.Json;

/** Simulated fisheries, whose truth is known. */
final class Fisheries {
    private Fisheries() {}

    /** Thirty years in which effort rises and falls again, with a survey and no age samples. */
    static ObjectNode truth(String... changes) {
        ObjectNode model = Cases.model(
                "recruitment.sigma",
                "0.3",
                "history",
                "{'type': 'fishing-mortality', 'f': {'all': [" + effort() + "]}}",
                "observation",
                "{'indices': [{'name': 'Survey', 'cv': 0.15, 'q': 0.001}]}");
        return Cases.with(model, changes);
    }

    private static String effort() {
        StringBuilder f = new StringBuilder("0.02");
        for (int y = 1; y < 30; y++) {
            f.append(", ").append(y <= 16 ? 0.02 + 0.03 * y : Math.max(0.15, 0.5 - 0.06 * (y - 16)));
        }
        return f.toString();
    }

    /** What was observed in the population's last simulation, as a stored data set. */
    static ObjectNode data(Population population) {
        Observer observer = new Observer(population);
        observer.startSimulation();
        return DataDefinition.json("Simulated", "", "t", DataSet.copyOf(observer));
    }

    /** A conditioning of the true OM, with another R0, on the data of one of its simulations. */
    static ObjectNode conditioning(ObjectNode truth, int simulation, String... changes) {
        ObjectNode json = Json.object();
        json.set("data", data(Cases.history(truth, 0, simulation)));
        json.set("base", Cases.with(truth, "recruitment.r0", "1"));
        return Cases.with(json, changes);
    }

    static CellFit fit(ObjectNode conditioning) {
        return Conditioner.of(conditioning).fit(0);
    }
}
