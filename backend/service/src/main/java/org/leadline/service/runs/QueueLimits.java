package org.leadline.service.runs;

import jakarta.enterprise.context.ApplicationScoped;
import org.leadline.service.support.LeadlineConfig;
import org.leadline.service.support.RefusedException;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** Bounds the work that one account can have waiting, so that a runaway script cannot fill the server. */
@ApplicationScoped
public class QueueLimits {
    /** A tuning counts as one of its evaluations, since how many it has under way depends on the workers. */
    private static final String UNFINISHED = """
            select count(*), coalesce(sum(trajectories), 0) from (
                select (simulations::bigint * model_count - completed_simulations) * procedure_count as trajectories
                from work where author_id = ? and status in ('QUEUED', 'RUNNING') and group_id is null
                union all
                select simulations::bigint * model_count from tuning where author_id = ? and status = 'RUNNING'
            ) as unfinished""";

    private final LeadlineConfig config;
    private final Sql sql;

    private record Load(long runs, long trajectories) {}

    QueueLimits(LeadlineConfig config, Sql sql) {
        this.config = config;
        this.sql = sql;
    }

    /** Call it once the new work is written: a refusal rolls that back. An extension counts for whoever began the run. */
    public void enforce(long accountId) {
        sql.lock("queue of " + accountId);
        Load load = sql.one(UNFINISHED, Rows.as(Load.class), accountId, accountId);
        if (load.runs() > config.mostQueuedRuns()) {
            throw RefusedException.tooMany("An account may have at most " + config.mostQueuedRuns()
                    + " unfinished runs, tunings and conditionings. Wait for one to end, or cancel one.");
        }
        if (load.trajectories() > config.mostQueuedTrajectories()) {
            throw RefusedException.tooMany("An account may have at most " + config.mostQueuedTrajectories()
                    + " trajectories (OMs × MPs × simulations) waiting, and this would make " + load.trajectories()
                    + ". Ask for fewer, wait for a run to end, or cancel one.");
        }
    }
}
