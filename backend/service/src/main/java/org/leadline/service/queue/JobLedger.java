package org.leadline.service.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.leadline.engine.Engine;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.ContentHash;
import org.leadline.worker.messaging.JobMessage;
import org.leadline.worker.messaging.ResultMessage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records what became of jobs. Hearing the same news twice, or late, changes nothing. */
@ApplicationScoped
@Transactional
class JobLedger {
    private static final Logger LOG = LoggerFactory.getLogger(JobLedger.class);
    private static final int MOST_FAILURES = 5;
    private static final int LONGEST_CAUSE = 2000;

    private final Sql sql;
    private final JobQueue queue;
    private final RunChanges changes;
    private final QueueMeters meters;

    JobLedger(Sql sql, JobQueue queue, RunChanges changes, QueueMeters meters) {
        this.sql = sql;
        this.queue = queue;
        this.changes = changes;
        this.meters = meters;
    }

    /** Takes in a worker's answer, unless its run has ended or this database never asked for it. */
    void record(ResultMessage result) {
        JobMessage job = result.job();
        if (!lockActiveRun(job.runId()) || !isOnFile(job)) {
            return;
        }
        Optional<String> failure = result.failure();
        if (failure.isPresent()) {
            retry(job, failure.get());
        } else if (!result.engineVersion().equals(job.engineVersion())) {
            LOG.warn(
                    "Job {} of run {} got an answer from engine version {}, which was not used",
                    job.jobId(),
                    job.runId(),
                    result.engineVersion());
            retry(
                    job,
                    "a worker answered with engine version " + result.engineVersion() + ", not " + job.engineVersion());
        } else if (job.blockLength(result.firstSimulation()) == 0) {
            retry(job, "a worker answered with other simulations than it was asked for");
        } else {
            store(job, result.firstSimulation(), result.block());
        }
    }

    /** Queues an overdue job again. That counts against it only if a worker had begun it. */
    void expire(JobMessage job) {
        if (!lockActiveRun(job.runId())) {
            return;
        }
        Optional<Boolean> begun = sql.first(
                "select worker_id is not null from job where id = ? and due_at < now() for update",
                row -> row.getBoolean(1),
                job.jobId());
        if (begun.isEmpty()) {
            return;
        }
        if (begun.get()) {
            retry(job, "the worker stopped answering");
        } else {
            queue.putBack(job);
        }
    }

    /** Ends the runs that an upgrade interrupted: a run never mixes the numbers of two engines. */
    void failRunsOfOtherEngines() {
        String stranded = """
                select id from run
                where status in ('QUEUED', 'RUNNING') and engine_version <> ? order by id for update""";
        for (long runId : sql.list(stranded, row -> row.getLong(1), Engine.VERSION)) {
            fail(runId, "The server changed to engine version " + Engine.VERSION + " during the run. Repeat it.");
        }
    }

    private boolean lockActiveRun(long runId) {
        return sql.first(
                        "select id from run where id = ? and status in ('QUEUED', 'RUNNING') for no key update",
                        row -> true,
                        runId)
                .isPresent();
    }

    /** The broker may outlive a database, so an id alone does not prove that a message belongs to a job. */
    private boolean isOnFile(JobMessage job) {
        return sql.first(
                        "select " + JobQueue.MESSAGE_COLUMNS
                                + " from job j join run r on r.id = j.run_id where j.id = ?",
                        JobQueue::message,
                        job.jobId())
                .filter(filed -> filed.withAttempt(job.attempt()).equals(job))
                .isPresent();
    }

    private void store(JobMessage job, int firstSimulation, byte[] block) {
        int simulations = job.blockLength(firstSimulation);
        String insert = """
                insert into result_block (run_id, model_index, first_simulation, simulations, data)
                values (?, ?, ?, ?, ?) on conflict do nothing""";
        if (sql.update(insert, job.runId(), job.modelIndex(), firstSimulation, simulations, block) == 0) {
            return;
        }
        String done = """
                update job j set state = 'DONE'
                where id = ? and simulations = (
                    select sum(b.simulations) from result_block b
                    where b.run_id = j.run_id and b.model_index = j.model_index
                      and b.first_simulation between j.first_simulation and j.first_simulation + j.simulations - 1)
                returning 1000 * extract(epoch from clock_timestamp() - dispatched_at)""";
        sql.first(done, row -> Duration.ofMillis(row.getLong(1)), job.jobId()).ifPresent(meters::jobDone);
        sql.update(
                "update run set completed_simulations = completed_simulations + ? where id = ?",
                simulations,
                job.runId());
        sql.update("""
                update run set status = 'COMPLETED', started_at = coalesce(started_at, now()), finished_at = now()
                where id = ? and completed_simulations = simulations::bigint * model_count
                """, job.runId());
        changes.announce(job.runId());
    }

    private void retry(JobMessage job, String cause) {
        String requeue = """
                update job set state = 'WAITING', failures = failures + 1
                where id = ? and attempt = ? and state = 'DISPATCHED' returning failures""";
        Optional<Integer> failures = sql.first(requeue, row -> row.getInt(1), job.jobId(), job.attempt());
        if (failures.isEmpty()) {
            return;
        }
        meters.jobFailed();
        changes.announce(job.runId());
        if (failures.get() >= MOST_FAILURES) {
            fail(
                    job.runId(),
                    describe(job) + " failed " + MOST_FAILURES + " times: "
                            + cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE))
                                    .replace('\0', ' '));
        }
    }

    private String describe(JobMessage job) {
        int last = job.firstSimulation() + job.simulations() - 1;
        return sql.first(
                        "select cell_names[?] from conditioning where run_id = ?",
                        row -> "The fit of \"" + row.getString(1) + "\"",
                        job.modelIndex() + 1,
                        job.runId())
                .orElseGet(() ->
                        "Simulations " + job.firstSimulation() + " to " + last + " of \"" + modelName(job) + "\"");
    }

    /** An evaluation pins no versions, so its OMs are named by its study. */
    private String modelName(JobMessage job) {
        String query = """
                select v.name from run_input i join library_version v on v.id = i.version_id
                where i.run_id = ? and i.kind = 'OPERATING_MODEL' and i.position = ?""";
        return sql.first(query, row -> row.getString(1), job.runId(), job.modelIndex())
                .or(() -> sql.first(
                                "select source from study where content_hash = ?",
                                row -> row.getString(1),
                                job.studyHash())
                        .filter(source -> ContentHash.of(source).equals(job.studyHash()))
                        .map(source -> JsonText.parse(source)
                                .at("/operatingModels/" + job.modelIndex() + "/model/name")
                                .textValue()))
                .orElse("OM " + (job.modelIndex() + 1));
    }

    private void fail(long runId, String cause) {
        LOG.warn("Run {} failed. {}", runId, cause);
        meters.runFailed();
        sql.update("update run set status = 'FAILED', failure = ?, finished_at = now() where id = ?", cause, runId);
        queue.drop(runId);
    }
}
