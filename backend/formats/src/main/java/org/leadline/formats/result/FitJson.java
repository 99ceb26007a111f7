package org.leadline.formats.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.leadline.engine.assessment.AssessmentReport;
import org.leadline.engine.assessment.Fit;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.assessment.Uncertainty;
import org.leadline.engine.definition.Remark;
import org.leadline.formats.text.Json;

/** An assessment's fit as JSON. */
public final class FitJson {
    private FitJson() {}

    public static ObjectNode of(AssessmentReport report) {
        ObjectNode json = of(report.fit());
        report.warnings().forEach(json.putArray("warnings")::add);
        report.passedOver().stream()
                .filter(remark -> !remark.warns())
                .map(Remark::message)
                .forEach(json.putArray("notes")::add);
        if (!report.peels().isEmpty()) {
            ObjectNode retrospective = json.putObject("retrospective");
            retrospective
                    .putObject("mohnsRho")
                    .put("ssb", report.mohnsRho(Fit::ssb))
                    .put("f", report.mohnsRho(Fit::f));
            ArrayNode peels = retrospective.putArray("peels");
            for (Fit peel : report.peels()) {
                ObjectNode entry =
                        peels.addObject().put("lastYear", peel.f().lastKey()).put("converged", peel.converged());
                entry.put("undetermined", peel.uncertainty().undetermined());
                put(entry, "ssb", peel.ssb());
                put(entry, "f", peel.f());
            }
        }
        return json;
    }

    public static ObjectNode of(Fit fit) {
        StockEstimate.Benchmarks benchmarks = fit.benchmarks();
        ObjectNode json = Json.object()
                .put("converged", fit.converged())
                .put("undetermined", fit.uncertainty().undetermined())
                .put("objective", fit.objective())
                .put("msy", benchmarks.msy())
                .put("fMsy", benchmarks.fMsy())
                .put("ssbMsy", benchmarks.ssbMsy())
                .put("biomassMsy", benchmarks.biomassMsy())
                .put("ssb0", benchmarks.ssb0());
        fit.parameters().forEach(json::put);
        put(json, "ssb", fit.ssb());
        put(json, "biomass", fit.biomass());
        put(json, "f", fit.f());
        put(json, "recruits", fit.recruits());
        put(json, "selectivity", fit.selectivity());
        if (!fit.uncertainty().values().isEmpty()) {
            ObjectNode intervals = json.putObject("intervals");
            fit.uncertainty().values().forEach((key, interval) -> put(intervals, key, interval));
            fit.uncertainty().series().forEach((quantity, byYear) -> {
                ObjectNode entries = intervals.putObject(quantity.key());
                byYear.forEach((year, interval) -> put(entries, year.toString(), interval));
            });
        }
        ArrayNode fits = json.putArray("fits");
        for (Fit.Series series : fit.series()) {
            ObjectNode entry = fits.addObject().put("name", series.name());
            put(entry, "observed", series.observed());
            put(entry, "predicted", series.predicted());
            put(entry, "residuals", series.residuals());
        }
        return json;
    }

    private static void put(ObjectNode json, String key, Uncertainty.Interval interval) {
        json.putObject(key)
                .put("estimate", interval.value())
                .put("logError", interval.logError())
                .put("lower", interval.lower())
                .put("upper", interval.upper());
    }

    private static void put(ObjectNode json, String key, Map<Integer, Double> values) {
        if (!values.isEmpty()) {
            Json.putYears(values, json.putObject(key));
        }
    }
}
