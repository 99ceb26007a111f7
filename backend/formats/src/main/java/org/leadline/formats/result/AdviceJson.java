package org.leadline.formats.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.engine.model.Measures;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Step;
import org.leadline.engine.result.Event;
import org.leadline.formats.text.Json;

/** Advice as JSON. */
public final class AdviceJson {
    private AdviceJson() {}

    public static ObjectNode of(Advice advice) {
        ObjectNode json = Json.object().put("year", advice.year());
        if (!Double.isNaN(advice.tac())) {
            json.put("tac", advice.tac()).put("abc", advice.abc());
        }
        if (!Double.isNaN(advice.effort())) {
            json.put("effort", advice.effort());
        }
        putMeasures(advice.measures(), json);
        json.put(
                "updated",
                advice.events().contains(Event.UPDATE)
                        && advice.events().stream().noneMatch(event -> event.kind() == Event.Kind.FAILURE));
        ArrayNode steps = json.putArray("steps");
        for (Step step : advice.steps()) {
            ObjectNode entry = steps.addObject().put("step", step.label());
            entry.put("value", Double.isFinite(step.value()) ? Double.valueOf(step.value()) : null);
        }
        ArrayNode warnings = json.putArray("warnings");
        advice.events().stream()
                .filter(event -> event.kind() != Event.Kind.NOTE)
                .forEach(event -> warnings.addObject().put("kind", event.key()).put("message", event.message()));
        if (advice.fit() != null) {
            json.set("assessment", FitJson.of(advice.fit()));
        }
        return json;
    }

    private static void putMeasures(Measures measures, ObjectNode json) {
        if (measures.limitsSize()) {
            ObjectNode retention = json.putObject("retention")
                    .put("minimumSize", measures.minimumSize())
                    .put("maximumSize", measures.maximumSize());
            if (measures.retention() != null) {
                retention
                        .put("length5", measures.retention().length5())
                        .put("lengthFull", measures.retention().lengthFull())
                        .put("upperSlot", measures.maximumSize());
            }
        }
        if (!measures.closedAreas().isEmpty()) {
            measures.closedAreas().forEach(json.putArray("closedAreas")::add);
            json.put("effortReallocated", measures.reallocateEffort());
        }
        if (measures.selectivity() != null) {
            json.put("gearChanged", true);
        }
    }
}
