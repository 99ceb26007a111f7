package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.text.Json;

/** What the command and the API tell of an import, beside the OM itself. */
public final class ImportJson {
    private ImportJson() {}

    public static ObjectNode of(ImportedModel imported) {
        ObjectNode json = Json.object().put("name", imported.name()).put("source", imported.source());
        imported.warnings().forEach(json.putArray("warnings")::add);
        imported.approximations().forEach(json.putArray("approximations")::add);
        ArrayNode unused = json.putArray("unused");
        imported.unused()
                .forEach(one ->
                        unused.addObject().put("parameter", one.parameter()).put("reason", one.reason()));
        ArrayNode figures = json.putArray("figures");
        imported.figures()
                .forEach(figure -> figures.addObject()
                        .put("quantity", figure.quantity())
                        .put("assessment", figure.assessment())
                        .put("model", figure.model()));
        ArrayNode comparisons = json.putArray("comparisons");
        for (ImportedModel.Comparison comparison : imported.comparisons()) {
            ObjectNode entry = comparisons.addObject().put("quantity", comparison.quantity());
            for (ImportedModel.Series series : comparison.series()) {
                ObjectNode values = entry.putObject(
                        switch (series.origin()) {
                            case OBSERVED -> "observed";
                            case ASSESSMENT -> "assessment";
                            case MODEL -> "model";
                            case RUN_FORWARD -> "runForward";
                        });
                Json.putYears(series.byYear(), values);
            }
        }
        return json;
    }
}
