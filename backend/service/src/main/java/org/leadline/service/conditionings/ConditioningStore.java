package org.leadline.service.conditionings;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.service.queue.WorkStore;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** The rows of conditionings, within the caller's transaction.  Each shares its id with its work. */
@ApplicationScoped
class ConditioningStore {
    /** A stored fit starts with a byte that is 1 if it converged. */
    private static final String SELECT = """
            select r.id, r.project_id, c.number, c.name, r.status, r.model_count, r.completed_simulations,
                (select count(*) from result_block where work_id = r.id and get_byte(substring(data for 1), 0) = 1),
                r.failure, r.engine_version,
                'DATA_SET', d.item_id, d.id, d.number, d.name, coalesce(d.definition ->> 'unit', ''),
                (select kind from library_item where id = b.item_id), b.item_id, b.id, b.number, b.name,
                (select kind from library_item where id = s.item_id), s.item_id, s.id, s.number, s.name,
                a.username, r.created_at, r.finished_at
            from conditioning c join work r on r.id = c.id join account a on a.id = r.author_id
                join library_version d on d.id = c.data_version_id
                left join library_version b on b.id = c.base_version_id
                left join library_version s on s.id = c.saved_version_id
            """;

    private final Sql sql;
    private final WorkStore work;

    ConditioningStore(Sql sql, WorkStore work) {
        this.sql = sql;
        this.work = work;
    }

    /** Writes a conditioning with its jobs, and returns its id.  */
    long enqueue(
            long projectId, long authorId, ConditioningRequest request, FitWork fits, @Nullable String requestKey) {
        long id = work.submit(fits, projectId, authorId, requestKey);
        sql.update(
                "insert into conditioning (id, project_id, name, data_version_id, base_version_id, request) values (?, ?, ?, ?, ?, ?)",
                id,
                projectId,
                fits.conditioner().name(),
                request.dataVersionId(),
                request.baseVersionId(),
                JsonText.of(JsonText.tree(request)));
        return id;
    }

    Optional<Conditioning> find(long id) {
        return sql.first(SELECT + "where r.id = ?", Rows.as(Conditioning.class), id);
    }

    Optional<Conditioning> requestedAs(long authorId, String requestKey) {
        return work.requestedAs(authorId, requestKey).flatMap(this::find);
    }

    List<Conditioning> ofProject(long projectId) {
        return sql.list(SELECT + "where r.project_id = ? order by r.id desc", Rows.as(Conditioning.class), projectId);
    }

    /** Holds off ingest and every other change to it until the transaction ends, and returns its state by then. */
    Conditioning lock(long id) {
        work.lock(id);
        return find(id).orElseThrow();
    }

    void cancel(long id) {
        work.cancel(id);
    }

    void markSaved(long id, long versionId) {
        sql.update("update conditioning set saved_version_id = ? where id = ?", versionId, id);
    }

    String request(long id) {
        return sql.one("select request from conditioning where id = ?", row -> row.getString(1), id);
    }

    JsonNode input(long id) {
        return work.input(work.state(id).inputHash());
    }

    /** The numbers, counted from 1, of the cells that have been fitted. */
    List<Integer> fittedCells(long id) {
        return sql.list(
                "select model_index + 1 from result_block where work_id = ? order by model_index",
                row -> row.getInt(1),
                id);
    }

    Optional<CellFit> cell(long id, int number) {
        return sql.first(
                "select data from result_block where work_id = ? and model_index + 1 = ?",
                row -> CellFit.decode(row.getBytes(1)),
                id,
                number);
    }
}
