package org.leadline.service.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.engine.summary.StatusBasis;

/**
 * A metric's estimate for one MP.
 *
 * @param om an OM's name, or {@code all} for the weighted whole
 * @param se the Monte Carlo standard error; null where there is none
 * @param caveat why the value may mislead; null where there is no such cause
 */
public record MetricValue(
        String om,
        String mp,
        String metric,
        double value,
        @Nullable Double se,
        @Nullable String caveat) {
    static List<MetricValue> allOf(RunSummary summary) {
        Study study = summary.study();
        List<MetricValue> values = new ArrayList<>();
        for (int om = RunSummary.ALL; om < study.operatingModels().size(); om++) {
            StatusBasis basis = summary.basis(om);
            for (int mp = 0; mp < study.procedures().size(); mp++) {
                for (int metric = 0; metric < summary.metrics().size(); metric++) {
                    Estimate estimate = summary.estimate(om, mp, metric);
                    if (Double.isFinite(estimate.value())) {
                        String caveat =
                                basis.caveat(summary.metrics().get(metric).quantity());
                        values.add(new MetricValue(
                                om == RunSummary.ALL
                                        ? Study.ALL
                                        : study.model(om).name(),
                                study.procedures().get(mp).name(),
                                summary.metrics().get(metric).name(),
                                estimate.value(),
                                Double.isFinite(estimate.standardError()) ? estimate.standardError() : null,
                                caveat.isEmpty() ? null : caveat));
                    }
                }
            }
        }
        return values;
    }
}
