package org.leadline.service.queue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** Starts, reads and ends work of any kind, within the caller's transaction. Whatever changes both work and its jobs locks the work first. */
@ApplicationScoped
public class WorkStore {
    private static final String SELECT = "select " + WorkState.COLUMNS + " from work w where ";

    private final Sql sql;
    private final JobQueue queue;

    WorkStore(Sql sql, JobQueue queue) {
        this.sql = sql;
        this.queue = queue;
    }

    /** Writes the work with its jobs, and returns its id. */
    public long submit(Work work, long projectId, long authorId, @Nullable String requestKey) {
        String hash = storeInput(work.input());
        String insert = """
                insert into work (kind, group_id, status, study_hash, engine_version, model_count, simulations, procedure_count,
                    completed_simulations, earlier_simulations, project_id, author_id, request_key, created_at)
                values (?, ?, 'QUEUED', ?, ?, ?, ?, ?, 0, 0, ?, ?, ?, clock_timestamp()) returning id""";
        Work.Size size = work.size();
        long id = sql.one(
                insert,
                row -> row.getLong(1),
                work.kind().name(),
                work.group(),
                hash,
                Engine.VERSION,
                size.models(),
                size.simulations(),
                size.procedures(),
                projectId,
                authorId,
                requestKey);
        queue.add(id, hash, work);
        return id;
    }

    /** Gives locked work a new input with more simulations, whose jobs are the further ones. */
    public void extend(long id, Work larger) {
        String hash = storeInput(larger.input());
        sql.update(
                "update work set study_hash = ?, simulations = ? where id = ?",
                hash,
                larger.size().simulations(),
                id);
        sql.update("""
                update work set status = 'QUEUED', earlier_simulations = completed_simulations, started_at = null, finished_at = null
                where id = ? and status = 'COMPLETED'
                """, id);
        queue.add(id, hash, larger);
    }

    public WorkState state(long id) {
        return sql.one(SELECT + "id = ?", Rows.as(WorkState.class), id);
    }

    public Map<Long, WorkState> states(List<Long> ids) {
        return sql
                .list(
                        SELECT + "id = any (?)",
                        Rows.as(WorkState.class),
                        ids.stream().mapToLong(Long::longValue).toArray())
                .stream()
                .collect(Collectors.toMap(WorkState::id, state -> state));
    }

    /** Holds off ingest and every other change to it until the transaction ends. */
    public WorkState lock(long id) {
        return sql.one(SELECT + "id = ? for no key update", Rows.as(WorkState.class), id);
    }

    /** The work that an account has submitted under a key before. */
    public Optional<Long> requestedAs(long authorId, @Nullable String requestKey) {
        return sql.first(
                "select id from work where author_id = ? and request_key = ?",
                row -> row.getLong(1),
                authorId,
                requestKey);
    }

    /** Stops locked work, and keeps its results so far. */
    public void cancel(long id) {
        sql.update("update work set status = 'CANCELLED', finished_at = now() where id = ?", id);
        queue.drop(id);
    }

    /** Deletes work with its jobs and blocks, and returns the hash of its input. Late results are then ignored. */
    public String delete(long id) {
        String hash = sql.one("select study_hash from work where id = ? for update", row -> row.getString(1), id);
        queue.drop(id);
        sql.update("delete from result_block where work_id = ?", id);
        sql.update("delete from job where work_id = ?", id);
        sql.update("delete from work where id = ?", id);
        return hash;
    }

    /** Stores a text under its hash, which it returns. The lock keeps one that is about to be used again from being deleted. */
    public String storeInput(Work.Input input) {
        String hash = input.hash();
        if (!sql.any("select from study where content_hash = ? for key share", hash)) {
            sql.update(
                    "insert into study (content_hash, source) values (?, ?) on conflict do nothing",
                    hash,
                    input.text());
        }
        return hash;
    }

    public ObjectNode input(String hash) {
        return (ObjectNode) JsonText.parse(
                sql.one("select source from study where content_hash = ?", row -> row.getString(1), hash));
    }
}
