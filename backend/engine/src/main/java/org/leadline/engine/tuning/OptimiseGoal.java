package org.leadline.engine.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * Makes one metric as good as the constraints allow, by CMA-ES (Hansen 2006), which needs only the candidates' order
 * and so copes with steps. Any candidate that meets the constraints ranks above any that does not.
 *
 * <p>The optimiser cannot be paused, so each round runs it again from its fixed seed over the known evaluations, up to
 * the end of the first generation that has unknown ones. It stops when several generations bring no gain that matters and have gathered around the best.
 */
final class OptimiseGoal implements Goal {
    private static final double FIRST_SPREAD = 0.3;
    private static final int PATIENCE = 4;
    private static final int MOST_GENERATIONS = 1000;
    /** A gain matters above this share of the metric's Monte Carlo error. */
    private static final double GAIN = 0.1;
    /** Candidates are alike within this share of it. */
    private static final double ALIKE = 0.5;

    private final List<Dimension> dimensions;
    private final Metric objective;
    private final ScaledConstraints limits;
    private final int population;

    private static final class Pause extends RuntimeException {
        Pause() {
            super(null, null, false, false);
        }
    }

    OptimiseGoal(List<Dimension> dimensions, Metric objective, ScaledConstraints limits) {
        this.dimensions = dimensions;
        this.objective = objective;
        this.limits = limits;
        population = 6 + 2 * (dimensions.size() / 2);
    }

    @Override
    public List<List<Double>> propose(List<Evaluation> seen) {
        Walk walk = new Walk(seen);
        int n = dimensions.size();
        try {
            new CMAESOptimizer(MOST_GENERATIONS, 0, true, 0, 0, new Well19937c(1), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(walk::visit),
                            GoalType.MINIMIZE,
                            new InitialGuess(dimensions.stream()
                                    .mapToDouble(Dimension::startingPosition)
                                    .map(position -> Math.max(0, Math.min(1, position)))
                                    .toArray()),
                            new SimpleBounds(new double[n], Vectors.of(n, i -> 1)),
                            new CMAESOptimizer.Sigma(Vectors.of(n, i -> FIRST_SPREAD)),
                            new CMAESOptimizer.PopulationSize(population));
            return List.of();
        } catch (Pause pause) {
            return List.copyOf(walk.unknown);
        }
    }

    /** One pass of the optimiser: the starting point, then one generation after another. */
    private final class Walk {
        private final Map<List<Double>, Evaluation> known = new HashMap<>();
        private final Set<List<Double>> unknown = new LinkedHashSet<>();
        private final List<Evaluation> visited = new ArrayList<>();
        private @Nullable Evaluation benchmark;
        private int visits;
        private int lastGain;

        Walk(List<Evaluation> seen) {
            seen.forEach(evaluation -> known.put(evaluation.candidate().values(), evaluation));
        }

        double visit(double[] positions) {
            List<Double> values = IntStream.range(0, positions.length)
                    .mapToObj(i -> dimensions.get(i).valueAt(positions[i]))
                    .toList();
            Evaluation evaluation = known.get(values);
            if (evaluation == null) {
                unknown.add(values);
            } else if (benchmark == null || beats(evaluation, benchmark, GAIN)) {
                benchmark = evaluation;
                lastGain = visits;
            }
            if (evaluation != null) {
                visited.add(evaluation);
            }
            boolean endOfGeneration = visits > 0 && visits % population == 0;
            if (endOfGeneration && (!unknown.isEmpty() || hasSettled())) {
                throw new Pause();
            }
            visits++;
            return evaluation == null ? 1 : cost(evaluation);
        }

        /** Whether gains have stopped, and a sixth of the recent candidates are as good as the best to within the noise. */
        private boolean hasSettled() {
            Evaluation best = benchmark;
            int recent = PATIENCE * population;
            return best != null
                    && visits >= (2 + dimensions.size()) * recent / 2
                    && visits - lastGain >= recent
                    && 6
                                    * visited.stream()
                                            .skip((long) visited.size() - recent)
                                            .filter(evaluation -> !beats(best, evaluation, ALIKE))
                                            .count()
                            >= recent;
        }
    }

    /** Lower is better, and always above 0, at which the optimiser would stop. Logarithms keep any scale within its band. */
    private double cost(Evaluation evaluation) {
        double margin = limits.margin(evaluation);
        double score = score(evaluation);
        if (Double.isNaN(margin) || Double.isNaN(score)) {
            return 300;
        }
        return margin < 0
                ? 200 + Portable.log(1 - margin)
                : 100 - Math.copySign(Portable.log(1 + Math.abs(score)), score);
    }

    private double score(Evaluation evaluation) {
        return objective.better().sign() * evaluation.value(objective.name());
    }

    private boolean beats(Evaluation evaluation, Evaluation over, double share) {
        if (!(limits.margin(over) >= 0) || Double.isNaN(score(over))) {
            return cost(evaluation) < cost(over) - share / 5;
        }
        double error = over.estimate(objective.name()).standardError();
        return limits.margin(evaluation) >= 0
                && score(evaluation) - score(over)
                        > share * Math.max(Double.isNaN(error) ? 0 : error, 0.002 * Math.abs(score(over)));
    }

    @Override
    public Verdict verdict(List<Evaluation> seen, boolean settled) {
        Evaluation best = seen.stream()
                .filter(evaluation -> !Double.isNaN(limits.margin(evaluation)) && !Double.isNaN(score(evaluation)))
                .min(Comparator.comparingDouble(this::cost))
                .orElse(null);
        Verdict open = Verdict.open(best, objective.name());
        if (!settled) {
            return open;
        }
        if (best == null) {
            return open.unreachable(
                    "No candidate was a valid MP with values for these metrics. Check the ranges and the metrics.");
        }
        Tuning.Constraint tightest = limits.tightest(best).orElse(null);
        if (tightest != null && limits.margin(best) < 0) {
            return open.boundBy(tightest)
                    .unreachable("No candidate met every constraint; the nearest fails "
                            + ScaledConstraints.describe(tightest, best)
                            + ". Try wider ranges, other parameters or easier constraints.");
        }
        // A constraint binds where a better score was refused for breaking it, and the result stands near its limit.
        Tuning.Constraint binding = tightest != null
                        && limits.margin(best) <= 5
                        && seen.stream().anyMatch(other -> score(other) > score(best))
                ? tightest
                : null;
        String found = "The best " + objective.name() + " found is " + Words.brief(best.value(objective.name())) + ".";
        String limit = binding == null
                ? ""
                : " The constraint that binds is " + ScaledConstraints.describe(binding, best) + ".";
        return open.boundBy(binding).ended(Answer.Status.OPTIMISED, found + limit);
    }

    @Override
    public boolean isConfirmed(Evaluation best, Evaluation fresh) {
        return limits.areConfirmed(best, fresh)
                && score(fresh) >= score(best) - Goal.noise(best, fresh, objective.name());
    }
}
