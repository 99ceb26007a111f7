package org.leadline.service.queue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.leadline.engine.Engine;
import org.leadline.service.support.Notifications;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.JobMessage;

/** The jobs in PostgreSQL, which is the only record of what remains to be done. */
@ApplicationScoped
@Transactional
class JobQueue {
    /** The columns that make a {@link JobMessage}, from {@code job j} and {@code work w}. */
    static final String MESSAGE_COLUMNS = "j.id, j.attempt, j.work_id, w.engine_version, j.study_hash, j.model_index,"
            + " j.first_simulation, j.simulations, j.block_size, w.kind";

    /**
     * A waiting job's turn is the number of jobs that its work, or its work's group, would then have in flight. Among
     * equal turns, the one that has gone longest without a dispatch comes first.
     */
    private static final String TAKE = """
            with active as (
                select id, coalesce(-group_id, id) as owner,
                       (select count(*) from job where work_id = work.id and state = 'DISPATCHED') as in_flight,
                       (select max(dispatched_at) from job where work_id = work.id) as last_dispatch
                from work where status in ('QUEUED', 'RUNNING') and engine_version = ?
            ), shares as (
                select id, owner, sum(in_flight) over same as in_flight, max(last_dispatch) over same as last_dispatch
                from active window same as (partition by owner)
            ), chosen as (
                select waiting.id
                from shares, lateral (
                    select id from job where work_id = shares.id and state = 'WAITING' order by id limit ?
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
            from work w
            where j.id in (select id from free) and w.id = j.work_id
            returning
            """ + MESSAGE_COLUMNS;

    private final Sql sql;

    private final Workers workers;

    JobQueue(Sql sql, Workers workers) {
        this.sql = sql;

        this.workers = workers;
    }

    void add(long workId, String studyHash, Work work) {
        List<Work.Job> jobs = work.jobs();
        String insert = """
                insert into job (work_id, study_hash, model_index, first_simulation, simulations, block_size, label)
                select ?, ?, * from unnest(?::int[], ?::int[], ?::int[], ?::int[], ?::text[])""";
        sql.update(
                insert,
                workId,
                studyHash,
                column(jobs, Work.Job::modelIndex),
                column(jobs, Work.Job::firstSimulation),
                column(jobs, Work.Job::simulations),
                column(jobs, Work.Job::blockSize),
                jobs.stream().map(work::label).toArray(String[]::new));
        announce(workId);
    }

    /** Tells every node that some work has changed, once the transaction commits. */
    void announce(long workId) {
        String notify =
                "select pg_notify(?, id::text), case when group_id is not null then pg_notify(?, group_id::text) end from work where id = ?";
        sql.any(notify, Notifications.Channel.WORK.key(), Notifications.Channel.WORK_GROUP.key(), workId);
    }

    /** Gives up the unfinished jobs of work that the caller has locked and ended. */
    void drop(long workId) {
        sql.update("update job set state = 'DROPPED' where work_id = ? and state in ('WAITING', 'DISPATCHED')", workId);
        announce(workId);
    }

    /** Marks as dispatched as many jobs as there is room for: one for each worker thread, and half as many in reserve. */
    List<JobMessage> take() {
        sql.lock("dispatch");
        int threads = workers.threads();
        long room = threads + (threads + 1) / 2 - workers.jobs("DISPATCHED");
        return room <= 0
                ? List.of()
                : sql.list(TAKE, Rows.as(JobMessage.class), Engine.VERSION, room, room).stream()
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

    void markStarted(long workId) {
        if (sql.update(
                        "update work set status = 'RUNNING', started_at = now() where id = ? and status = 'QUEUED'",
                        workId)
                > 0) {
            announce(workId);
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
                "select " + MESSAGE_COLUMNS + " from job j join work w on w.id = j.work_id"
                        + " where j.state = 'DISPATCHED' and j.due_at < now()",
                Rows.as(JobMessage.class));
    }

    private static int[] column(List<Work.Job> jobs, ToIntFunction<Work.Job> value) {
        return jobs.stream().mapToInt(value).toArray();
    }
}
