package org.leadline.service.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.leadline.engine.Engine;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;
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

    private final QueueMeters meters;

    JobLedger(Sql sql, JobQueue queue, QueueMeters meters) {
        this.sql = sql;
        this.queue = queue;

        this.meters = meters;
    }

    /** Takes in a worker's answer, unless its work has ended or this database never asked for it. */
    void record(ResultMessage result) {
        JobMessage job = result.job();
        if (!lockActiveWork(job.workId()) || !isOnFile(job)) {
            return;
        }
        Optional<String> failure = result.failure();
        if (failure.isPresent()) {
            retry(job, failure.get());
        } else if (!result.engineVersion().equals(job.engineVersion())) {
            LOG.warn(
                    "Job {} of work {} got an answer from engine version {}, which was not used",
                    job.jobId(),
                    job.workId(),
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
        if (!lockActiveWork(job.workId())) {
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

    /** Ends the work that an upgrade interrupted, which must not mix the numbers of two engines. */
    void failWorkOfOtherEngines() {
        String stranded = """
                select id from work
                where status in ('QUEUED', 'RUNNING') and engine_version <> ? order by id for update""";
        for (long workId : sql.list(stranded, row -> row.getLong(1), Engine.VERSION)) {
            fail(workId, "The server changed to engine version " + Engine.VERSION + " during the run. Repeat it.");
        }
    }

    private boolean lockActiveWork(long workId) {
        return sql.first(
                        "select id from work where id = ? and status in ('QUEUED', 'RUNNING') for no key update",
                        row -> true,
                        workId)
                .isPresent();
    }

    /** The broker may outlive a database, so an id alone does not prove that a message belongs to a job. */
    private boolean isOnFile(JobMessage job) {
        return sql.first(
                        "select " + JobQueue.MESSAGE_COLUMNS
                                + " from job j join work w on w.id = j.work_id where j.id = ?",
                        Rows.as(JobMessage.class),
                        job.jobId())
                .filter(filed -> filed.withAttempt(job.attempt()).equals(job))
                .isPresent();
    }

    private void store(JobMessage job, int firstSimulation, byte[] block) {
        int simulations = job.blockLength(firstSimulation);
        String insert = """
                insert into result_block (work_id, model_index, first_simulation, simulations, data)
                values (?, ?, ?, ?, ?) on conflict do nothing""";
        if (sql.update(insert, job.workId(), job.modelIndex(), firstSimulation, simulations, block) == 0) {
            return;
        }
        String done = """
                update job j set state = 'DONE'
                where id = ? and simulations = (
                    select sum(b.simulations) from result_block b
                    where b.work_id = j.work_id and b.model_index = j.model_index
                      and b.first_simulation between j.first_simulation and j.first_simulation + j.simulations - 1)
                returning 1000 * extract(epoch from clock_timestamp() - dispatched_at)""";
        sql.first(done, row -> Duration.ofMillis(row.getLong(1)), job.jobId()).ifPresent(meters::jobDone);
        sql.update(
                "update work set completed_simulations = completed_simulations + ? where id = ?",
                simulations,
                job.workId());
        sql.update("""
                update work set status = 'COMPLETED', started_at = coalesce(started_at, now()), finished_at = now()
                where id = ? and completed_simulations = simulations::bigint * model_count
                """, job.workId());
        queue.announce(job.workId());
    }

    private void retry(JobMessage job, String cause) {
        String requeue = """
                update job set state = 'WAITING', failures = failures + 1
                where id = ? and attempt = ? and state = 'DISPATCHED' returning failures, label""";
        Optional<Map.Entry<Integer, String>> failures =
                sql.first(requeue, row -> Map.entry(row.getInt(1), row.getString(2)), job.jobId(), job.attempt());
        if (failures.isEmpty()) {
            return;
        }
        meters.jobFailed();
        queue.announce(job.workId());
        if (failures.get().getKey() >= MOST_FAILURES) {
            fail(
                    job.workId(),
                    failures.get().getValue() + " failed " + MOST_FAILURES + " times: "
                            + cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE))
                                    .replace('\0', ' '));
        }
    }

    private void fail(long workId, String cause) {
        LOG.warn("Work {} failed. {}", workId, cause);
        meters.workFailed();
        sql.update("update work set status = 'FAILED', failure = ?, finished_at = now() where id = ?", cause, workId);
        queue.drop(workId);
    }
}
