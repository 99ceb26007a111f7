package org.leadline.service.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.leadline.engine.Engine;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.JobMessage;

/**
 * The jobs in PostgreSQL, which is the only record of what remains to be done. Whatever changes both a run and its jobs
 * locks the run first.
 */
@ApplicationScoped
@Transactional
public class JobQueue {
    /** The columns that {@link #message} reads, from {@code job j} and {@code run r}. */
    static final String MESSAGE_COLUMNS = "j.id, j.attempt, j.run_id, r.engine_version, j.study_hash, j.model_index,"
            + " j.first_simulation, j.simulations, j.block_size, r.tuning_id is not null";

    /**
     * A waiting job's turn is the number of jobs that its run would then have in flight. Among equal turns, the run
     * that has gone longest without a dispatch comes first. The evaluations of a tuning count as one run.
     */
    private static final String TAKE = """
            with active as (
                select id, coalesce(-tuning_id, id) as owner,
                       (select count(*) from job where run_id = run.id and state = 'DISPATCHED') as in_flight,
                       (select max(dispatched_at) from job where run_id = run.id) as last_dispatch
                from run where status in ('QUEUED', 'RUNNING') and engine_version = ?
            ), shares as (
                select id, owner, sum(in_flight) over same as in_flight, max(last_dispatch) over same as last_dispatch
                from active window same as (partition by owner)
            ), chosen as (
                select waiting.id
                from shares, lateral (
                    select id from job where run_id = shares.id and state = 'WAITING' order by id limit ?
                ) waiting
                order by in_flight + row_number() over (partition by owner order by waiting.id),
                         last_dispatch nulls first, shares.id
                limit ?
            ), free as (
                select id from job where id in (select id from chosen) and state = 'WAITING' for update skip locked
            )
            update job j
            set state = 'DISPATCHED', attempt = attempt + 1, worker_id = null, dispatched_at = clock_timestamp(),
                due_at = now() + interval '30 seconds'
            from run r
            where j.id in (select id from free) and r.id = j.run_id
            returning
            """ + MESSAGE_COLUMNS;

    private final Sql sql;
    private final RunChanges changes;
    private final Workers workers;

    JobQueue(Sql sql, RunChanges changes, Workers workers) {
        this.sql = sql;
        this.changes = changes;
        this.workers = workers;
    }

    /** Adds jobs to a run, to be dispatched in the order given. */
    public void add(long runId, String studyHash, List<JobPlan.Slice> slices) {
        String insert = """
                insert into job (run_id, study_hash, model_index, first_simulation, simulations, block_size)
                select ?, ?, * from unnest(?::int[], ?::int[], ?::int[], ?::int[])""";
        sql.update(
                insert,
                runId,
                studyHash,
                column(slices, JobPlan.Slice::modelIndex),
                column(slices, JobPlan.Slice::firstSimulation),
                column(slices, JobPlan.Slice::simulations),
                column(slices, JobPlan.Slice::blockSize));
        changes.announce(runId);
    }

    /** Gives up the unfinished jobs of a run, which the caller has locked and ended. */
    public void drop(long runId) {
        sql.update("update job set state = 'DROPPED' where run_id = ? and state in ('WAITING', 'DISPATCHED')", runId);
        changes.announce(runId);
    }

    /** Marks as dispatched as many jobs as there is room for: one for each worker thread, and half as many in reserve. */
    List<JobMessage> take() {
        sql.lock("dispatch");
        int threads = workers.threads();
        int inFlight = sql.first("select count(*) from job where state = 'DISPATCHED'", row -> row.getInt(1))
                .orElseThrow();
        int room = threads + (threads + 1) / 2 - inFlight;
        return room <= 0
                ? List.of()
                : sql.list(TAKE, JobQueue::message, Engine.VERSION, room, room).stream()
                        .sorted(Comparator.comparingLong(JobMessage::jobId))
                        .toList();
    }

    /** Undoes a dispatch that did not reach the broker. */
    void putBack(JobMessage job) {
        sql.update(
                "update job set state = 'WAITING' where id = ? and attempt = ? and state = 'DISPATCHED'",
                job.jobId(),
                job.attempt());
    }

    void markStarted(long runId) {
        if (sql.update(
                        "update run set status = 'RUNNING', started_at = now() where id = ? and status = 'QUEUED'",
                        runId)
                > 0) {
            changes.announce(runId);
        }
    }

    /** After a restart of the server or the broker, jobs in flight may be lost. Their workers get a few seconds to show that they are not. */
    void shortenDeadlines() {
        sql.update("""
                update job set due_at = now() + interval '5 seconds'
                where id in (select id from job where state = 'DISPATCHED' for update skip locked)""");
    }

    List<JobMessage> overdue() {
        return sql.list(
                "select " + MESSAGE_COLUMNS + " from job j join run r on r.id = j.run_id"
                        + " where j.state = 'DISPATCHED' and j.due_at < now()",
                JobQueue::message);
    }

    static JobMessage message(ResultSet row) throws SQLException {
        return new JobMessage(
                row.getLong(1),
                row.getInt(2),
                row.getLong(3),
                row.getString(4),
                row.getString(5),
                row.getInt(6),
                row.getInt(7),
                row.getInt(8),
                row.getInt(9),
                row.getBoolean(10));
    }

    private static int[] column(List<JobPlan.Slice> slices, ToIntFunction<JobPlan.Slice> value) {
        return slices.stream().mapToInt(value).toArray();
    }
}
