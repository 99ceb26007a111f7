package org.leadline.engine.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;

/** A tuning's constraints, measured in units of each one's tolerance so that they can be compared. */
record ScaledConstraints(List<Tuning.Constraint> constraints, Function<String, Metric> metrics) {

    double margin(Tuning.Constraint constraint, Evaluation evaluation) {
        return constraint.slack(evaluation.value(constraint.metric()))
                / Tuning.tolerance(constraint.tolerance(), metrics.apply(constraint.metric()), constraint.limit());
    }

    /** The smallest margin: at least 0 where all constraints hold, and NaN where one has no value. */
    double margin(Evaluation evaluation) {
        return constraints.stream()
                .mapToDouble(constraint -> margin(constraint, evaluation))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    Optional<Tuning.Constraint> tightest(Evaluation evaluation) {
        return constraints.stream().min(Comparator.comparingDouble(constraint -> margin(constraint, evaluation)));
    }

    boolean areConfirmed(Evaluation best, Evaluation fresh) {
        return constraints.stream()
                .allMatch(constraint -> constraint.slack(fresh.value(constraint.metric()))
                        >= -Goal.noise(best, fresh, constraint.metric()));
    }

    static String describe(Tuning.Constraint constraint, Evaluation evaluation) {
        return constraint.describe() + " (it is " + Words.brief(evaluation.value(constraint.metric())) + ")";
    }
}
