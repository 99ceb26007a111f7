package org.leadline.engine.tuning;

import java.util.Comparator;
import java.util.List;
import org.leadline.engine.metric.Metric;

/** Finds the evaluations that no other beats on every metric. */
public final class Pareto {
    private Pareto() {}

    /** The front in the given metrics, each in its own direction, ordered by the first. */
    public static List<Evaluation> front(List<Evaluation> evaluations, List<Metric> metrics) {
        List<Evaluation> valued = evaluations.stream()
                .filter(evaluation ->
                        metrics.stream().noneMatch(metric -> Double.isNaN(evaluation.value(metric.name()))))
                .toList();
        return valued.stream()
                .filter(evaluation -> valued.stream().noneMatch(other -> dominates(other, evaluation, metrics)))
                .sorted(Comparator.comparingDouble(
                        evaluation -> evaluation.value(metrics.get(0).name())))
                .toList();
    }

    private static boolean dominates(Evaluation one, Evaluation other, List<Metric> metrics) {
        boolean better = false;
        for (Metric metric : metrics) {
            double lead = (one.value(metric.name()) - other.value(metric.name()))
                    * metric.better().sign();
            if (lead < 0) {
                return false;
            }
            better |= lead > 0;
        }
        return better;
    }
}
