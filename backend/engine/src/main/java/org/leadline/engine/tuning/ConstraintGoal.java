package org.leadline.engine.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.leadline.engine.definition.Words;

/**
 * Takes one parameter as far as the constraints allow: to the edge of the values that meet them all, from the inside. Of
 * several edges it takes the one with the most catch.
 */
final class ConstraintGoal implements Goal {
    private static final String CATCH = "MeanCatch";
    /** An edge is located to this share of the range, since a metric may hug its limit over a long stretch. */
    private static final double EDGE_WIDTH = 0.02;
    /** The margin to aim for: inside the limit, and within the tolerance. */
    private static final double AIM = 0.4;

    private final Dimension dimension;
    private final ScaledConstraints limits;
    private final OrderedEvaluations.Pace pace = new OrderedEvaluations.Pace();

    ConstraintGoal(Dimension dimension, ScaledConstraints limits) {
        this.dimension = dimension;
        this.limits = limits;
    }

    private OrderedEvaluations line(List<Evaluation> seen) {
        return new OrderedEvaluations(dimension, seen, limits::margin);
    }

    private static Optional<OrderedEvaluations.Bracket> edge(OrderedEvaluations line) {
        return line.brackets().stream()
                .max(Comparator.comparingDouble(
                        bracket -> bracket.positive().evaluation().value(CATCH)));
    }

    private Tuning.Constraint binding(OrderedEvaluations.Bracket edge) {
        return limits.tightest(edge.negative().evaluation()).orElseThrow();
    }

    @Override
    public List<List<Double>> propose(List<Evaluation> seen) {
        OrderedEvaluations line = line(seen);
        OrderedEvaluations.Bracket edge = edge(line).orElse(null);
        if (edge == null) {
            return line.explore();
        }
        boolean near = edge.width() <= EDGE_WIDTH
                && limits.margin(binding(edge), edge.positive().evaluation()) <= 1;
        return near || line.isClosed(edge) ? List.of() : line.inside(edge, AIM, pace.mustHalve(edge));
    }

    @Override
    public Verdict verdict(List<Evaluation> seen, boolean settled) {
        OrderedEvaluations line = line(seen);
        OrderedEvaluations.Bracket edge = edge(line).orElse(null);
        OrderedEvaluations.Point best = edge != null
                ? edge.positive()
                : line.points().stream()
                        .filter(point -> point.distance() >= 0)
                        .max(Comparator.comparingDouble(
                                point -> point.evaluation().value(CATCH)))
                        .or(line::nearest)
                        .orElse(null);
        if (best == null) {
            Verdict none = Verdict.open(null, null);
            return settled
                    ? none.unreachable(
                            "A constraint's metric has no value for this MP. Try another metric or a longer projection.")
                    : none;
        }
        Tuning.Constraint binding = edge != null
                ? binding(edge)
                : limits.tightest(best.evaluation()).orElseThrow();
        String where = dimension.path() + " = " + Words.number(best.value());
        Verdict open = Verdict.open(best.evaluation(), binding.metric());
        if (!settled) {
            return open;
        }
        Verdict bound = open.boundBy(binding);
        String limit = ScaledConstraints.describe(binding, best.evaluation());
        if (best.distance() < 0) {
            return bound.unreachable(
                    "No value meets every constraint; the nearest, " + where + ", fails " + limit + ". " + line.hint());
        }
        if (edge != null) {
            return bound.ended(
                    Answer.Status.REACHED,
                    "All constraints hold at " + where + ". The one that binds is " + limit + ".");
        }
        String message =
                "No constraint binds anywhere in the range; " + where + " gave the most catch. Try a wider range.";
        return Verdict.open(best.evaluation(), CATCH).ended(Answer.Status.REACHED, message);
    }

    @Override
    public boolean isConfirmed(Evaluation best, Evaluation fresh) {
        return limits.areConfirmed(best, fresh);
    }
}
