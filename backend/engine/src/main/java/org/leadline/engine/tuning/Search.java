package org.leadline.engine.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;

/**
 * The search, as a function of the evaluations known so far. It is replayed from the start each time, in rounds, and a
 * round is used only once it is complete. Its path therefore depends neither on the order in which results arrive nor on
 * restarts, and the stored evaluations are all the state there is.
 */
public final class Search {
    private final Tuning tuning;
    private final Function<Candidate, Optional<Evaluation>> known;
    private final Function<String, Metric> metrics;
    private final Set<Candidate> wanted = new LinkedHashSet<>();
    private final List<Evaluation> evaluations = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    private Search(Tuning tuning, List<Metric> metrics, Function<Candidate, Optional<Evaluation>> known) {
        this.tuning = tuning;
        this.known = known;
        this.metrics = name -> metrics.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /**
     * Takes a checked tuning as far as the known evaluations allow.
     *
     * @param dimensions the tuning's parameters, as they are for each MP
     */
    public static Progress advance(
            Tuning tuning,
            List<Metric> metrics,
            Function<String, List<Dimension>> dimensions,
            Function<Candidate, Optional<Evaluation>> known) {
        Search search = new Search(tuning, metrics, known);
        tuning.procedures().forEach(procedure -> search.follow(procedure, search.goals(dimensions.apply(procedure))));
        return new Progress(List.copyOf(search.wanted), List.copyOf(search.evaluations), List.copyOf(search.answers));
    }

    private List<Goal> goals(List<Dimension> dimensions) {
        ScaledConstraints limits = new ScaledConstraints(tuning.constraints(), metrics);
        return switch (tuning.kind()) {
            case SCOPE -> List.of(new ScopeGoal(dimensions, tuning.parameters()));
            case TARGET ->
                tuning.targets().stream()
                        .<Goal>map(target -> new TargetGoal(dimensions.get(0), target, metrics.apply(target.metric())))
                        .toList();
            case CONSTRAINTS -> List.of(new ConstraintGoal(dimensions.get(0), limits));
            case OPTIMISE ->
                List.of(new OptimiseGoal(dimensions, metrics.apply(Objects.requireNonNull(tuning.optimise())), limits));
        };
    }

    private void follow(String procedure, List<Goal> goals) {
        List<Evaluation> seen = new ArrayList<>();
        List<Evaluation> arrived = List.of();
        Map<Goal, Goal.Verdict> settled = new HashMap<>();
        boolean waiting = false;
        while (!waiting) {
            Set<List<Double>> proposed = new LinkedHashSet<>();
            for (Goal goal : goals) {
                List<List<Double>> own = settled.containsKey(goal) ? List.of() : goal.propose(seen);
                if (own.isEmpty()) {
                    settled.computeIfAbsent(goal, done -> done.verdict(seen, true));
                }
                proposed.addAll(own);
            }
            List<Candidate> round = proposed.stream()
                    .limit(tuning.evaluationsAllowed() - seen.size())
                    .map(values -> new Candidate(procedure, values, false))
                    .toList();
            if (round.isEmpty()) {
                break;
            }
            arrived = round.stream().map(this::ask).flatMap(Optional::stream).toList();
            waiting = arrived.size() < round.size();
            if (!waiting) {
                seen.addAll(arrived);
            }
        }
        seen.addAll(waiting ? arrived : List.of());
        evaluations.addAll(seen);
        for (int g = 0; g < goals.size(); g++) {
            Goal goal = goals.get(g);
            Goal.Verdict verdict = settled.get(goal);
            if (verdict == null) {
                Goal.Verdict open = goal.verdict(seen, false);
                verdict = waiting ? open : exhausted(open);
            }
            answers.add(answer(procedure, g, goal, verdict));
        }
    }

    private Optional<Evaluation> ask(Candidate candidate) {
        Optional<Evaluation> evaluation = known.apply(candidate);
        if (evaluation.isEmpty()) {
            wanted.add(candidate);
        }
        return evaluation;
    }

    private Goal.Verdict exhausted(Goal.Verdict open) {
        Evaluation best = open.best();
        String kept = best == null || open.metric() == null
                ? ""
                : " The best so far has " + open.metric() + " " + Words.brief(best.value(open.metric()))
                        + (new ScaledConstraints(tuning.constraints(), metrics).margin(best) < 0
                                ? ", and does not meet every constraint."
                                : ".");
        return open.ended(
                Answer.Status.EXHAUSTED,
                "The budget of " + tuning.evaluationsAllowed() + " evaluations ran out before the search had ended."
                        + kept + " Continue with a larger budget.");
    }

    private Answer answer(String procedure, int position, Goal goal, Goal.Verdict verdict) {
        Evaluation best = verdict.best();
        Answer.Status status = verdict.status();
        Evaluation fresh = null;
        Boolean confirmed = null;
        String message = verdict.message();
        if (best != null && best.failedSimulations() > 0 && status != Answer.Status.RUNNING) {
            message +=
                    " In some simulations the rule could not answer and kept its previous advice; run the MP to see where.";
        }
        if (best != null && status.isSuccess() && tuning.confirm()) {
            fresh = ask(new Candidate(procedure, best.candidate().values(), true))
                    .orElse(null);
            confirmed = fresh == null ? null : goal.isConfirmed(best, fresh);
            status = fresh == null ? Answer.Status.RUNNING : status;
            message += Boolean.FALSE.equals(confirmed)
                    ? " Fresh simulations do not bear this out within the Monte Carlo error; tune again with more simulations."
                    : "";
        }
        boolean targeted = tuning.kind() == Tuning.Kind.TARGET;
        return new Answer(
                procedure,
                targeted ? tuning.variant(position) : "",
                targeted ? tuning.targets().get(position) : null,
                status,
                best,
                verdict.metric(),
                verdict.binding(),
                message,
                fresh,
                confirmed);
    }
}
