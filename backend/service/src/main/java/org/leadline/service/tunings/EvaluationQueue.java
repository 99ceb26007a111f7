package org.leadline.service.tunings;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.ScoreCodec;
import org.leadline.service.queue.WorkState;
import org.leadline.service.queue.WorkStore;
import org.leadline.service.runs.CheckedStudy;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** Starts the work of evaluations, sums it up and clears it away. The caller has locked the tuning. */
@ApplicationScoped
class EvaluationQueue {
    private static final int STUDIES_KEPT = 32;

    private final WorkStore work;
    private final Sql sql;
    private final Cache<String, Study> studies = Caffeine.newBuilder()
            .maximumSize(STUDIES_KEPT)
            .softValues()
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    EvaluationQueue(WorkStore work, Sql sql) {
        this.work = work;
        this.sql = sql;
    }

    /** Returns the id of the work. */
    long start(TuningEntity tuning, CheckedStudy study, int threads) {
        studies.put(study.input().hash(), study.study());
        return work.submit(new EvaluationWork(study, tuning.id, threads), tuning.projectId, tuning.authorId, null);
    }

    List<WorkState> ended(long tuningId) {
        return sql.list(
                "select " + WorkState.COLUMNS
                        + " from work w where group_id = ? and status in ('COMPLETED', 'FAILED') order by id",
                Rows.as(WorkState.class),
                tuningId);
    }

    RunSummary summary(WorkState completed) {
        Study known = studies.asMap().remove(completed.inputHash());
        RunSummary summary =
                RunSummary.withoutCharts(known != null ? known : Definitions.study(work.input(completed.inputHash())));
        sql.list(
                        "select data from result_block where work_id = ? order by model_index, first_simulation",
                        row -> row.getBytes(1),
                        completed.id())
                .forEach(block -> summary.add(ScoreCodec.decode(block)));
        return summary;
    }

    /** Deletes the work, and its study unless that is in other use. */
    void discard(long workId) {
        sql.update("""
                delete from study s
                where content_hash in (select content_hash from study where content_hash = ? for update skip locked)
                    and not exists (select from work where study_hash = s.content_hash)
                    and not exists (select from job where study_hash = s.content_hash)
                    and not exists (select from tuning where study_hash = s.content_hash)
                """, work.delete(workId));
    }
}
