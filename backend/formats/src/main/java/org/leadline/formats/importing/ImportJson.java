package org.leadline.formats.importing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.definition.ImportedModel;
import org.leadline.formats.definition.RecruitmentFits;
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
        RecruitmentFits recruitment = imported.recruitment();
        if (recruitment != null) {
            json.set("recruitment", of(recruitment));
        }
        return json;
    }

    private static ObjectNode of(RecruitmentFits recruitment) {
        ObjectNode json =
                Json.object().put("chosen", recruitment.chosen().key()).put("reason", recruitment.reason());
        ArrayNode estimates = json.putArray("estimates");
        recruitment
                .estimates()
                .forEach(point -> estimates
                        .addObject()
                        .put("year", point.year())
                        .put("ssb", point.ssb())
                        .put("recruits", point.recruits()));
        ArrayNode fits = json.putArray("fits");
        for (RecruitmentFits.Fit fit : recruitment.fits()) {
            ObjectNode entry = fits.addObject()
                    .put("key", fit.choice().key())
                    .put("steepness", known(fit.steepness()))
                    .put("sigma", fit.sigma())
                    .put("autocorrelation", fit.autocorrelation())
                    .put("aicOverBest", known(fit.aic()))
                    .put("doubt", fit.doubt());
            RecruitmentFits.Points points = fit.points();
            if (points != null) {
                entry.putObject("referencePoints")
                        .put("target", points.target())
                        .put("unfishedSsb", points.unfishedSsb())
                        .put("ssb", points.ssb())
                        .put("f", points.f())
                        .put("deadCatch", points.deadCatch());
            }
            ArrayNode curve = entry.putArray("curve");
            fit.curve().forEach(point -> curve.addArray().add(point.first()).add(point.second()));
        }
        return json;
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
