package org.leadline.service.queue;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.leadline.engine.Engine;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** The workers that have lately given a sign of life. */
@ApplicationScoped
public class Workers {
    private static final String LIVE = "from worker where seen_at > now() - interval '15 seconds'";

    private final Sql sql;

    /** A worker process, with the number of jobs that it has in hand. */
    public record Live(String name, int threads, String engineVersion, int jobs) {}

    /** The jobs that are not done, and the pieces of work that they belong to. */
    public record Backlog(long waiting, long dispatched, long work) {}

    Workers(Sql sql) {
        this.sql = sql;
    }

    public List<Live> live() {
        return sql.list(
                "select name, threads, engine_version, (select count(*) from job where state = 'DISPATCHED' and worker_id = worker.id) "
                        + LIVE + " order by name",
                Rows.as(Live.class));
    }

    /** How many jobs can be done at once. At 0, runs wait until a worker of this engine version starts. */
    public int threads() {
        return sql.one(
                "select coalesce(sum(threads), 0) " + LIVE + " and engine_version = ?",
                row -> row.getInt(1),
                Engine.VERSION);
    }

    public Backlog backlog() {
        return new Backlog(jobs("WAITING"), jobs("DISPATCHED"), activeWork());
    }

    long jobs(String state) {
        return sql.one("select count(*) from job where state = '" + state + "'", row -> row.getLong(1));
    }

    long activeWork() {
        return sql.one("select count(*) from work where status in ('QUEUED', 'RUNNING')", row -> row.getLong(1));
    }

    void forgetSilentOnes() {
        sql.update("delete from worker where seen_at < now() - interval '1 hour'");
    }
}
