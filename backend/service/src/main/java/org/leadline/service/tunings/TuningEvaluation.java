package org.leadline.service.tunings;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;

/**
 * A finished evaluation. Its OM versions are those that its tuning pins.
 *
 * @param parameters by path, in the tuning's order
 * @param confirmation whether it was on fresh simulations
 * @param metrics by name, in the study's order; a metric without a value is left out
 * @param failedSimulations how often a rule could not answer
 * @param problem why the candidate is no valid MP, in which case it has no metrics
 * @param reusedFrom the tuning that computed it, if it is a copy of an identical evaluation
 */
public record TuningEvaluation(
        long id,
        long tuningId,
        String procedure,
        Map<String, Double> parameters,
        boolean confirmation,
        Map<String, MetricEstimate> metrics,
        int failedSimulations,
        @Nullable String problem,
        long seed,
        @Nullable Long reusedFrom,
        @Nullable Integer reusedFromNumber,
        String author,
        Instant finishedAt) {

    public Candidate toCandidate() {
        return new Candidate(procedure, List.copyOf(parameters.values()), confirmation);
    }

    public Evaluation toEvaluation() {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        metrics.forEach((name, estimate) -> estimates.put(name, estimate.toEstimate()));
        return new Evaluation(toCandidate(), estimates, failedSimulations, problem);
    }

    /** Such as "tune 1.25". */
    static String describe(List<String> paths, Candidate candidate) {
        return byPath(paths, candidate).entrySet().stream()
                .map(value -> value.getKey() + " " + Words.number(value.getValue()))
                .collect(Collectors.joining(", "));
    }

    static Map<String, Double> byPath(List<String> paths, Candidate candidate) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < paths.size(); i++) {
            values.put(paths.get(i), candidate.values().get(i));
        }
        return Collections.unmodifiableMap(values);
    }
}
