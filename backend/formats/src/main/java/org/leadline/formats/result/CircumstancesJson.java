package org.leadline.formats.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.engine.monitoring.Circumstances;
import org.leadline.formats.text.Json;

/** A check for exceptional circumstances as JSON. */
public final class CircumstancesJson {
    private CircumstancesJson() {}

    public static ObjectNode of(Circumstances found) {
        ObjectNode json = Json.object()
                .put("procedure", found.procedure())
                .put("exceptional", !found.flags().isEmpty())
                .put("firstYear", found.firstYear())
                .put("through", found.through())
                .put("interval", found.protocol().interval())
                .put("operatingModels", found.models())
                .put("simulations", found.simulations());
        ArrayNode flags = json.putArray("flags");
        for (Circumstances.Flag flag : found.flags()) {
            flags.addObject()
                    .put("kind", flag.kind().key())
                    .put("series", flag.series())
                    .put("year", flag.year())
                    .put("message", flag.message());
        }
        found.notes().forEach(json.putArray("notes")::add);
        ArrayNode indices = json.putArray("indices");
        for (Circumstances.Comparison index : found.indices()) {
            ObjectNode entry = indices.addObject().put("name", index.name()).put("dataName", index.dataName());
            entry.put("scale", Double.isNaN(index.scale()) ? null : Double.valueOf(index.scale()));
            putYears(index, entry.putArray("years"));
        }
        putYears(found.catches(), json.putArray("catch"));
        putYears(found.tacs(), json.putArray("tac"));
        return json;
    }

    private static void putYears(Circumstances.Comparison series, ArrayNode years) {
        for (Circumstances.Band band : series.predicted()) {
            years.addObject()
                    .put("year", band.year())
                    .put("observed", series.observed().get(band.year()))
                    .put("low", band.low())
                    .put("median", band.median())
                    .put("high", band.high());
        }
    }
}
