package org.leadline.frontend.tuning;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Study;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Tuning;
import org.leadline.formats.tuning.Tuner;
import org.leadline.frontend.chart.Colour;
import org.leadline.frontend.chart.PlotAxis;
import org.leadline.frontend.results.view.MetricUnits;
import org.leadline.service.runs.RunInput;
import org.leadline.service.support.RefusedException;
import org.leadline.service.tunings.TunedProcedure;
import org.leadline.service.tunings.TuningAnswer;
import org.leadline.service.tunings.TuningEntry;

/**
 * A tuning at one moment, with everything that its page shows.
 *
 * @param colours by the MP's name
 * @param saved the MPs that were saved from it, oldest first
 */
record TuningState(
        TuningEntry entry,
        Tuner tuner,
        List<Trial> trials,
        List<RunInput> inputs,
        List<TunedProcedure> saved,
        List<String> files,
        Map<String, Colour> colours) {

    Tuning tuning() {
        return tuner.tuning();
    }

    Colour colour(String procedure) {
        return colours.getOrDefault(procedure, Colour.NEUTRAL);
    }

    /** Whether the MP uses the truth. */
    boolean isYardstick(String procedure) {
        return tuner.study().procedures().stream().anyMatch(mp -> mp.name().equals(procedure) && mp.usesTruth());
    }

    /** Whether the MP's evaluations may be on a front. A yardstick's may only where no real MP is tuned beside it. */
    boolean competes(String procedure) {
        return !isYardstick(procedure) || tuning().procedures().stream().allMatch(this::isYardstick);
    }

    List<Metric> metrics() {
        return tuner.study().allMetrics();
    }

    Metric metric(String name) {
        return metrics().stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("This tuning has no metric " + Words.quote(name) + "."));
    }

    /** The metrics that the search looks at, led by the one optimised. */
    List<String> watched() {
        return Stream.of(
                        Stream.ofNullable(tuning().optimise()),
                        tuning().targets().stream().map(Tuning.Target::metric),
                        tuning().constraints().stream().map(Tuning.Constraint::metric))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** A metric's targets and limits, each with its label. */
    Map<Double, String> levels(String metric) {
        Map<Double, String> levels = new LinkedHashMap<>();
        for (int i = 0; i < tuning().targets().size(); i++) {
            Tuning.Target target = tuning().targets().get(i);
            if (target.metric().equals(metric)) {
                levels.put(
                        target.value(),
                        ("Target " + tuning().variant(i)).strip() + ": " + Words.number(target.value()));
            }
        }
        tuning().constraints().stream()
                .filter(constraint -> constraint.metric().equals(metric))
                .forEach(constraint -> levels.put(constraint.limit(), constraint.describe()));
        return levels;
    }

    PlotAxis axis(String metric) {
        return PlotAxis.of(metric, unit(metric)).between(Double.NaN, Double.NaN);
    }

    /** Empty for a ratio, and where the OMs measure biomass in different units. */
    String unit(String metric) {
        Study study = tuner.study();
        List<String> units = IntStream.range(0, study.operatingModels().size())
                .filter(om -> study.weightInWhole(om) > 0)
                .mapToObj(om -> study.model(om).units().biomass())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return MetricUnits.of(metric(metric), units.size() == 1 ? units.get(0) : "");
    }

    List<Trial> comparable() {
        return trials.stream().filter(Trial::isComparable).toList();
    }

    /** One MP's evaluations, without confirmations. */
    List<Trial> searched(String procedure) {
        return trials.stream()
                .filter(trial -> trial.procedure().equals(procedure)
                        && !trial.candidate().confirmation())
                .toList();
    }

    boolean hasValues(String metric) {
        return trials.stream().anyMatch(trial -> trial.evaluation().metrics().containsKey(metric));
    }

    /** Whether it is the result of a search that succeeded. */
    boolean isAnswer(Trial trial) {
        return entry.answers().stream().anyMatch(answer -> answer.status().isSuccess() && isBest(trial, answer));
    }

    Optional<Trial> best(TuningAnswer answer) {
        return trials.stream().filter(trial -> isBest(trial, answer)).findFirst();
    }

    Optional<Trial> confirmation(TuningAnswer answer) {
        return best(answer)
                .filter(best -> answer.confirmed() != null)
                .map(best -> new Candidate(best.procedure(), best.candidate().values(), true))
                .flatMap(fresh -> trials.stream()
                        .filter(trial -> trial.candidate().equals(fresh))
                        .findFirst());
    }

    /** The constraint that an answer names; of a lower and an upper limit on its metric, the nearer. */
    Optional<Tuning.Constraint> binding(TuningAnswer answer) {
        return best(answer)
                .flatMap(best -> tuning().constraints().stream()
                        .filter(constraint -> constraint.metric().equals(answer.binding()))
                        .min(Comparator.comparingDouble(
                                constraint -> constraint.slack(best.evaluation().value(constraint.metric())))));
    }

    List<Tuning.Constraint> broken(Trial trial) {
        return tuning().constraints().stream()
                .filter(constraint -> !(constraint.slack(trial.evaluation().value(constraint.metric())) >= 0))
                .toList();
    }

    List<TunedProcedure> savedFrom(TuningAnswer answer) {
        return saved.stream()
                .filter(link -> Objects.equals(link.answer(), answer.position()))
                .toList();
    }

    /** The successful answers that have an MP, which is not yet in the library. */
    List<TuningAnswer> unsaved() {
        return entry.answers().stream()
                .filter(answer -> answer.status().isSuccess()
                        && answer.evaluationId() != null
                        && savedFrom(answer).isEmpty())
                .toList();
    }

    String label(Trial trial) {
        return "No. " + trial.number() + ": " + (tuning().procedures().size() == 1 ? "" : trial.procedure() + ", ")
                + TuningWording.values(tuning(), trial.candidate());
    }

    private static boolean isBest(Trial trial, TuningAnswer answer) {
        return Objects.equals(answer.evaluationId(), trial.stored().id());
    }
}
