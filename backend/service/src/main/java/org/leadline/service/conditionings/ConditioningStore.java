package org.leadline.service.conditionings;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.Engine;
import org.leadline.formats.conditioning.CellFit;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.service.library.Kind;
import org.leadline.service.queue.JobPlan;
import org.leadline.service.queue.JobQueue;
import org.leadline.service.runs.RunStatus;
import org.leadline.service.support.JsonText;
import org.leadline.service.support.Sql;
import org.leadline.worker.messaging.ContentHash;

/** The rows of conditionings, within the caller's transaction. Each is queued as a run with one job for each cell. */
@ApplicationScoped
class ConditioningStore {
    /** A stored fit starts with a byte that is 1 if it converged. */
    private static final String SELECT = """
            select r.id, r.project_id, r.name, r.status, r.model_count, r.completed_simulations,
                (select count(*) from result_block where run_id = r.id and get_byte(substring(data for 1), 0) = 1),
                r.failure, r.engine_version, coalesce(d.definition ->> 'unit', ''), a.username, r.created_at, r.finished_at,
                'DATA_SET', d.item_id, d.id, d.number, d.name,
                'OPERATING_MODEL', b.item_id, b.id, b.number, b.name,
                (select kind from library_item where id = s.item_id), s.item_id, s.id, s.number, s.name
            from conditioning c join run r on r.id = c.run_id join account a on a.id = r.author_id
                join library_version d on d.id = c.data_version_id
                left join library_version b on b.id = c.base_version_id
                left join library_version s on s.id = c.saved_version_id
            """;

    private final Sql sql;
    private final JobQueue queue;

    ConditioningStore(Sql sql, JobQueue queue) {
        this.sql = sql;
        this.queue = queue;
    }

    /** Writes a conditioning with its jobs, and returns its id. Workers read it from {@code source}. */
    long enqueue(
            long projectId,
            long authorId,
            ConditioningRequest request,
            Conditioner conditioner,
            String source,
            @Nullable String requestKey) {
        String hash = ContentHash.of(source);
        int cells = conditioner.cells().size();
        sql.update("insert into study (content_hash, source) values (?, ?) on conflict do nothing", hash, source);
        String insert = """
                insert into run (conditioning, project_id, name, status, study_hash, seed, engine_version, simulations,
                    model_count, procedure_count, completed_simulations, earlier_simulations, request_key, author_id,
                    created_at)
                values (true, ?, ?, 'QUEUED', ?, 1, ?, 1, ?, 1, 0, 0, ?, ?, now()) returning id""";
        long id = sql.first(
                        insert,
                        row -> row.getLong(1),
                        projectId,
                        conditioner.name(),
                        hash,
                        Engine.VERSION,
                        cells,
                        requestKey,
                        authorId)
                .orElseThrow();
        sql.update(
                "insert into conditioning (run_id, data_version_id, base_version_id, request, cell_names)"
                        + " values (?, ?, ?, ?, ?)",
                id,
                request.dataVersionId(),
                request.baseVersionId(),
                JsonText.of(JsonText.tree(request)),
                conditioner.cells().stream()
                        .map(cell -> cell.model().get("name").textValue())
                        .toArray(String[]::new));
        queue.add(
                id,
                hash,
                IntStream.range(0, cells)
                        .mapToObj(cell -> new JobPlan.Slice(cell, 1, 1, 1))
                        .toList());
        return id;
    }

    Optional<Conditioning> find(long id) {
        return sql.first(SELECT + "where r.id = ?", ConditioningStore::conditioning, id);
    }

    Optional<Conditioning> requestedAs(long authorId, String requestKey) {
        return sql.first(
                SELECT + "where r.author_id = ? and r.request_key = ?",
                ConditioningStore::conditioning,
                authorId,
                requestKey);
    }

    List<Conditioning> ofProject(long projectId) {
        return sql.list(
                SELECT + "where r.project_id = ? order by r.id desc", ConditioningStore::conditioning, projectId);
    }

    /** Holds off ingest and every other change to it until the transaction ends, and returns its state by then. */
    Conditioning lock(long id) {
        sql.list("select from run where id = ? for no key update", row -> true, id);
        return find(id).orElseThrow();
    }

    void cancel(long id) {
        sql.update("update run set status = 'CANCELLED', finished_at = now() where id = ?", id);
        queue.drop(id);
    }

    void markSaved(long id, long versionId) {
        sql.update("update conditioning set saved_version_id = ? where run_id = ?", versionId, id);
    }

    String request(long id) {
        return text("select request from conditioning where run_id = ?", id);
    }

    String source(long id) {
        return text("select source from study join run on study_hash = content_hash where id = ?", id);
    }

    /** The numbers, counted from 1, of the cells that have been fitted. */
    List<Integer> fittedCells(long id) {
        return sql.list(
                "select model_index + 1 from result_block where run_id = ? order by model_index",
                row -> row.getInt(1),
                id);
    }

    Optional<CellFit> cell(long id, int number) {
        return sql.first(
                "select data from result_block where run_id = ? and model_index + 1 = ?",
                row -> CellFit.decode(row.getBytes(1)),
                id,
                number);
    }

    private String text(String query, long id) {
        return sql.first(query, row -> row.getString(1), id).orElseThrow();
    }

    private static Conditioning conditioning(ResultSet row) throws SQLException {
        Timestamp finished = row.getTimestamp(13);
        return new Conditioning(
                row.getLong(1),
                row.getLong(2),
                row.getString(3),
                RunStatus.valueOf(row.getString(4)),
                row.getInt(5),
                row.getInt(6),
                row.getInt(7),
                row.getString(8),
                row.getString(9),
                item(row, 14),
                row.getString(10),
                row.getObject(20) == null ? null : item(row, 19),
                row.getObject(25) == null ? null : item(row, 24),
                row.getString(11),
                row.getTimestamp(12).toInstant(),
                finished == null ? null : finished.toInstant());
    }

    private static Conditioning.Item item(ResultSet row, int first) throws SQLException {
        return new Conditioning.Item(
                Kind.valueOf(row.getString(first)),
                row.getLong(first + 1),
                row.getLong(first + 2),
                row.getInt(first + 3),
                row.getString(first + 4));
    }
}
