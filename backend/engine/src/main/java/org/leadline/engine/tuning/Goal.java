package org.leadline.engine.tuning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that is sought of an MP. In each round it sees all of the MP's evaluations, whichever goal asked for them. */
interface Goal {
    /** The values to evaluate next, none of them seen yet; none where the goal is settled, for better or worse. */
    List<List<Double>> propose(List<Evaluation> seen);

    /** Where the goal stands; {@code settled} says that it has nothing more to propose. */
    Verdict verdict(List<Evaluation> seen, boolean settled);

    /** Whether an evaluation on fresh simulations bears out the best one. */
    boolean isConfirmed(Evaluation best, Evaluation fresh);

    /** The parts of an {@link Answer} that a goal decides. */
    record Verdict(
            Answer.Status status,
            @Nullable Evaluation best,
            @Nullable String metric,
            Tuning.@Nullable Constraint binding,
            String message) {
        static Verdict open(@Nullable Evaluation best, @Nullable String metric) {
            return new Verdict(Answer.Status.RUNNING, best, metric, null, "");
        }

        Verdict ended(Answer.Status end, String words) {
            return new Verdict(end, best, metric, binding, words);
        }

        Verdict unreachable(String words) {
            return ended(Answer.Status.UNREACHABLE, words);
        }

        Verdict boundBy(Tuning.@Nullable Constraint constraint) {
            return new Verdict(status, best, metric, constraint, message);
        }
    }

    /** Twice the standard error of the difference between two independent estimates; 0 where they have none. */
    static double noise(Evaluation first, Evaluation second, String metric) {
        double a = first.estimate(metric).standardError();
        double b = second.estimate(metric).standardError();
        return Double.isNaN(a + b) ? 0 : 2 * Math.sqrt(a * a + b * b);
    }
}
