package org.leadline.formats.conditioning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.TreeMap;
import org.leadline.engine.conditioning.Digits;
import org.leadline.engine.conditioning.Estimates;
import org.leadline.engine.conditioning.FitOptions;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.SelectivityShift;
import org.leadline.formats.text.Json;

/** Writes a fit's estimates into the OM that was fitted. */
final class ConditionedModel {
    private static final double LARGEST_CV = 3;

    private ConditionedModel() {}

    static ObjectNode of(Preparation prepared, Estimates estimates, FitOptions options) {
        ObjectNode json = prepared.json().deepCopy();
        OperatingModel model = prepared.model();
        ObjectNode recruitment = ((ObjectNode) json.get("recruitment")).put("r0", Digits.kept(estimates.r0()));
        Map<Integer, Double> multipliers = new TreeMap<>(model.recruitment().multipliers());
        for (int y = 0; y < model.years().count(); y++) {
            multipliers.put(model.years().first() + y, estimates.multipliers().get(y));
        }
        put(multipliers, recruitment.putObject("multipliers"));

        ObjectNode history = ((ObjectNode) json.get("history")).put("type", "conditioned");
        if (options.initialDepletion() < 1) {
            ObjectNode bySex = history.putObject("initialNumbers");
            int ages = model.ages().count();
            for (int c = 0; c < estimates.initialNumbers().size(); c++) {
                bySex.withArrayProperty(model.sexNames().get(c / ages))
                        .add(Digits.kept(estimates.initialNumbers().get(c)));
            }
        }
        history.put("lastSsb", Digits.kept(estimates.ssb().get(model.years().count() - 1)));
        Schedule selectivity = estimates.selectivity();
        if (selectivity != null) {
            ((ObjectNode) json.get("fleets").get(0)).set("selectivity", curve(selectivity));
            history.put("selectivityParameters", SelectivityShift.parametersOf(selectivity));
        }
        estimates.uncertainty().forEach(history.putArray("uncertainty")::add);

        ObjectNode weights = history.putObject("catchabilityWeights");
        for (Estimates.OfIndex index : estimates.indices()) {
            JsonNode entry = json.at(
                    "/observation/indices/" + model.observation().indexNames().indexOf(index.name()));
            ((ObjectNode) entry)
                    .put("cv", Digits.shown(Math.min(LARGEST_CV, index.cv())))
                    .put("autocorrelation", index.autocorrelation());
            put(index.weightsInQ(), weights.putObject(index.name()));
            FitOptions.Catchability known = options.catchabilityOf(index.name());
            if (known != null) {
                history.withObjectProperty("catchabilityPriors")
                        .putObject(index.name())
                        .put("q", known.q())
                        .put("weight", Digits.kept(index.priorWeight()));
            }
        }
        return json;
    }

    private static ObjectNode curve(Schedule selectivity) {
        if (selectivity instanceof Schedule.LogisticInAge curve) {
            return Json.object()
                    .put("age50", Digits.kept(curve.age50().lowest()))
                    .put("age50To95", Digits.kept(curve.age50To95().lowest()));
        }
        Schedule.DomeInAge dome = (Schedule.DomeInAge) selectivity;
        return Json.object()
                .put("age5", Digits.kept(dome.age5().lowest()))
                .put("ageFull", Digits.kept(dome.ageFull().lowest()))
                .put("atMaxAge", Digits.kept(dome.atMaxAge().lowest()));
    }

    private static void put(Map<Integer, Double> byYear, ObjectNode json) {
        byYear.forEach((year, value) -> json.put(year.toString(), Digits.kept(value)));
    }
}
