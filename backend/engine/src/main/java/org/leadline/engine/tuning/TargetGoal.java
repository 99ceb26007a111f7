package org.leadline.engine.tuning;

import java.util.Comparator;
import java.util.List;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;

/** Brings a metric to a value. Of several places where it crosses, the one nearest the MP's own value is tried first. */
final class TargetGoal implements Goal {
    private final Dimension dimension;
    private final Tuning.Target target;
    private final double tolerance;
    private final OrderedEvaluations.Pace pace = new OrderedEvaluations.Pace();

    TargetGoal(Dimension dimension, Tuning.Target target, Metric metric) {
        this.dimension = dimension;
        this.target = target;
        tolerance = Tuning.tolerance(target.tolerance(), metric, target.value());
    }

    private OrderedEvaluations line(List<Evaluation> seen) {
        return new OrderedEvaluations(
                dimension, seen, evaluation -> evaluation.value(target.metric()) - target.value());
    }

    private boolean isMet(OrderedEvaluations line) {
        return line.nearest()
                .filter(point -> Math.abs(point.distance()) <= tolerance)
                .isPresent();
    }

    @Override
    public List<List<Double>> propose(List<Evaluation> seen) {
        OrderedEvaluations line = line(seen);
        if (isMet(line)) {
            return List.of();
        }
        if (line.brackets().isEmpty()) {
            return line.explore();
        }
        double start = dimension.startingPosition();
        return line.brackets().stream()
                .filter(bracket -> !line.isClosed(bracket))
                .min(Comparator.comparingDouble(bracket -> Math.max(
                        0,
                        Math.max(
                                bracket.left().position() - start,
                                start - bracket.right().position()))))
                .map(bracket -> line.inside(bracket, 0, pace.mustHalve(bracket)))
                .orElse(List.of());
    }

    @Override
    public Verdict verdict(List<Evaluation> seen, boolean settled) {
        OrderedEvaluations line = line(seen);
        OrderedEvaluations.Point nearest = line.nearest().orElse(null);
        Verdict open = Verdict.open(nearest == null ? null : nearest.evaluation(), target.metric());
        if (!settled) {
            return open;
        }
        if (nearest == null) {
            return open.unreachable(
                    target.metric() + " has no value for this MP. Try another metric or a longer projection.");
        }
        String where = Words.brief(nearest.evaluation().value(target.metric())) + " at " + dimension.path() + " = "
                + Words.number(nearest.value());
        if (isMet(line)) {
            String others = line.brackets().size() > 1
                    ? " It crosses the target elsewhere in the range too; narrow the range to choose."
                    : "";
            return open.ended(Answer.Status.REACHED, target.metric() + " is " + where + "." + others);
        }
        String cause = line.brackets().stream().findFirst().map(this::jump).orElseGet(line::hint);
        return open.unreachable(target.metric() + " does not come within " + Words.number(tolerance) + " of "
                + Words.number(target.value()) + "; the nearest is " + where + ". " + cause);
    }

    private String jump(OrderedEvaluations.Bracket bracket) {
        return "It jumps from " + Words.brief(bracket.left().distance() + target.value()) + " to "
                + Words.brief(bracket.right().distance() + target.value()) + " just above "
                + Words.number(bracket.left().value())
                + "; try more simulations, a wider tolerance or another parameter.";
    }

    @Override
    public boolean isConfirmed(Evaluation best, Evaluation fresh) {
        return Math.abs(fresh.value(target.metric()) - target.value())
                <= tolerance + Goal.noise(best, fresh, target.metric());
    }
}
