package org.leadline.service.tunings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.engine.tuning.Progress;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.tuning.Tuner;
import org.leadline.formats.tuning.TuningReport;
import org.leadline.service.queue.Work;
import org.leadline.service.queue.WorkState;
import org.leadline.service.queue.Workers;
import org.leadline.service.runs.CheckedStudy;
import org.leadline.service.support.Notifications;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes searches forward. Each step is one transaction under the tuning's lock, so any web node may take it. */
@ApplicationScoped
@Transactional
class SearchSteps {
    private static final Logger LOG = LoggerFactory.getLogger(SearchSteps.class);

    /** After this long a step asks for no more, so that a long replay of reused evaluations holds up no other tuning. */
    private static final Duration LONGEST_STEP = Duration.ofSeconds(1);

    private static final int FEWEST_UNDER_WAY = 4;

    private final TuningRepository repository;
    private final Tuners tuners;
    private final Evaluations evaluations;
    private final EvaluationQueue queue;
    private final Workers workers;
    private final Notifications changes;

    SearchSteps(
            TuningRepository repository,
            Tuners tuners,
            Evaluations evaluations,
            EvaluationQueue queue,
            Workers workers,
            Notifications changes) {
        this.repository = repository;
        this.tuners = tuners;
        this.evaluations = evaluations;
        this.queue = queue;
        this.workers = workers;
        this.changes = changes;
    }

    /** Sums up the evaluations that have ended, and starts those that the search wants next. */
    void take(long tuningId) {
        TuningEntity tuning = repository.locked(tuningId);
        if (!tuning.status.isActive()) {
            return;
        }
        Map<Candidate, Evaluations.Stored> stored = new HashMap<>();
        evaluations.of(tuningId).forEach(entry -> stored.put(entry.evaluation().candidate(), entry));
        Optional<String> failure = sumUp(tuning, stored);
        if (failure.isPresent()) {
            fail(tuning, failure.get());
            return;
        }
        Tuner tuner = tuners.of(tuning);
        Progress progress = advance(tuning, tuner, stored);
        Instant deadline = Instant.now().plus(LONGEST_STEP);
        boolean reused = true;
        while (reused && Instant.now().isBefore(deadline)) {
            reused = ask(tuning, tuner, progress.wanted(), stored, deadline);
            progress = reused ? advance(tuning, tuner, stored) : progress;
        }
        tuning.keepAnswers(TuningAnswer.allOf(
                tuner.tuning(),
                progress,
                candidate -> Objects.requireNonNull(stored.get(candidate)).id()));
        if (progress.isDone()) {
            repository.storeFiles(tuningId, TuningReport.files(tuner, progress));
            end(tuning, TuningStatus.of(progress.status()), null);
        }
        changes.announce(Notifications.Channel.WORK_GROUP, tuningId);
    }

    /** Ends a tuning unless it has ended, and keeps its finished evaluations. */
    void cancel(long tuningId) {
        TuningEntity tuning = repository.locked(tuningId);
        if (tuning.status.isActive()) {
            end(tuning, TuningStatus.CANCELLED, null);
        }
    }

    void fail(long tuningId, String cause) {
        TuningEntity tuning = repository.locked(tuningId);
        if (tuning.status.isActive()) {
            fail(tuning, cause);
        }
    }

    private void fail(TuningEntity tuning, String cause) {
        LOG.warn("Tuning {} failed. {}", tuning.id, cause);
        end(tuning, TuningStatus.FAILED, cause);
    }

    private void end(TuningEntity tuning, TuningStatus status, @Nullable String cause) {
        evaluations.abandon(tuning.id).forEach(queue::discard);
        tuning.end(status, cause);
        changes.announce(Notifications.Channel.WORK_GROUP, tuning.id);
    }

    /** Returns the cause if an evaluation has failed. */
    private Optional<String> sumUp(TuningEntity tuning, Map<Candidate, Evaluations.Stored> stored) {
        Optional<String> failure = Optional.empty();
        for (WorkState ended : queue.ended(tuning.id)) {
            Evaluations.Stored entry = stored.values().stream()
                    .filter(other -> Objects.equals(other.workId(), ended.id()))
                    .findFirst()
                    .orElseThrow();
            Candidate candidate = entry.evaluation().candidate();
            if (ended.failure() == null) {
                stored.put(candidate, evaluations.finish(entry.id(), Evaluation.of(candidate, queue.summary(ended))));
                queue.discard(ended.id());
            } else {
                failure = Optional.of("\"" + candidate.procedure() + "\" could not be evaluated at "
                        + TuningEvaluation.describe(tuning.parameterPaths(), candidate) + ". " + ended.failure());
            }
        }
        return failure;
    }

    private Progress advance(TuningEntity tuning, Tuner tuner, Map<Candidate, Evaluations.Stored> stored) {
        Progress progress = tuner.advance(candidate -> Optional.ofNullable(stored.get(candidate))
                .filter(entry -> entry.workId() == null)
                .map(Evaluations.Stored::evaluation));
        for (Evaluation used : progress.evaluations()) {
            stored.computeIfAbsent(
                    used.candidate(), invalid -> evaluations.addInvalid(tuning.id, used, tuner.seed(invalid)));
        }
        return progress;
    }

    /** Reuses or starts the wanted evaluations, as far as there is room. Returns whether any was reused. */
    private boolean ask(
            TuningEntity tuning,
            Tuner tuner,
            List<Candidate> wanted,
            Map<Candidate, Evaluations.Stored> stored,
            Instant deadline) {
        int threads = workers.threads();
        long room = Math.max(FEWEST_UNDER_WAY, 2 * threads)
                - stored.values().stream()
                        .filter(entry -> entry.workId() != null)
                        .count();
        boolean reused = false;
        for (Candidate candidate : wanted) {
            if (room <= 0 || Instant.now().isAfter(deadline)) {
                break;
            }
            if (stored.containsKey(candidate)) {
                continue;
            }
            ObjectNode study = tuner.evaluationStudy(candidate);
            Work.Input input = Work.Input.of(study);
            Optional<Evaluations.Stored> copy = evaluations.reuse(tuning, candidate, input.hash());
            if (copy.isPresent()) {
                stored.put(candidate, copy.get());
                reused = true;
            } else {
                long workId = queue.start(tuning, new CheckedStudy(Definitions.study(study), input), threads);
                stored.put(
                        candidate,
                        evaluations.begin(tuning.id, candidate, tuner.seed(candidate), input.hash(), workId));
                room--;
            }
        }
        return reused;
    }
}
