package org.leadline.formats.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.leadline.engine.definition.Remark;
import org.leadline.engine.model.Measures;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.Step;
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
        json.put("updated", advice.updated());
        ArrayNode steps = json.putArray("steps");
        for (Step step : advice.steps()) {
            ObjectNode entry = steps.addObject().put("step", step.label());
            entry.put("value", Double.isFinite(step.value()) ? Double.valueOf(step.value()) : null);
        }
        putRemarks(advice.allRemarks(), false, json);
        putRemarks(advice.allRemarks(), true, json);
        if (advice.fit() != null) {
            json.set("assessment", FitJson.of(advice.fit()));
        }
        return json;
    }

    /** Puts the warnings among some remarks under {@code warnings}, or the others under {@code notes}. */
    public static void putRemarks(List<Remark> remarks, boolean notes, ObjectNode json) {
        ArrayNode list = json.putArray(notes ? "notes" : "warnings");
        remarks.stream()
                .filter(remark -> remark.warns() != notes)
                .forEach(remark -> list.addObject().put("kind", remark.kind()).put("message", remark.message()));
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
