package org.leadline.service.tunings;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.tuning.Candidate;
import org.leadline.engine.tuning.Evaluation;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** The stored evaluations. Numbers are kept as PostgreSQL's doubles, so they come back to the bit. */
@ApplicationScoped
class Evaluations {
    private static final String COLUMNS = """
            id, procedure_name, parameter_values, confirmation, metric_names, metric_values, metric_errors,
            failed_simulations, problem, seed, reused_from, work_id, finished_at, (select number from tuning where tuning.id = evaluation.reused_from)
            """;

    private final Sql sql;

    /**
     * An evaluation, which has no metrics while it is under way.
     *
     * @param workId set while it is under way
     */
    record Stored(
            long id,
            Evaluation evaluation,
            long seed,
            @Nullable Long reusedFrom,
            @Nullable Integer reusedFromNumber,
            @Nullable Long workId,
            @Nullable Instant finishedAt) {

        /** Of one that is finished. */
        TuningEvaluation toRecord(long tuningId, List<String> paths, String author) {
            Candidate candidate = evaluation.candidate();
            Map<String, MetricEstimate> metrics = new LinkedHashMap<>();
            evaluation.metrics().forEach((name, estimate) -> metrics.put(name, MetricEstimate.of(estimate)));
            return new TuningEvaluation(
                    id,
                    tuningId,
                    candidate.procedure(),
                    TuningEvaluation.byPath(paths, candidate),
                    candidate.confirmation(),
                    Collections.unmodifiableMap(metrics),
                    evaluation.failedSimulations(),
                    evaluation.problem(),
                    seed,
                    reusedFrom,
                    reusedFromNumber,
                    author,
                    Objects.requireNonNull(finishedAt));
        }
    }

    Evaluations(Sql sql) {
        this.sql = sql;
    }

    /** In the order in which they were asked for. */
    List<Stored> of(long tuningId) {
        return sql.list(
                "select " + COLUMNS + " from evaluation where tuning_id = ? order by id", Evaluations::read, tuningId);
    }

    Optional<Stored> finished(long tuningId, long id) {
        return sql.first(
                "select " + COLUMNS + " from evaluation where tuning_id = ? and id = ? and finished_at is not null",
                Evaluations::read,
                tuningId,
                id);
    }

    TuningEntry.Work work(long tuningId) {
        String query = """
                select count(e.finished_at) filter (where not confirmation), count(reused_from) filter (where not confirmation),
                       count(e.finished_at) filter (where confirmation), count(r.id),
                       coalesce(sum(r.completed_simulations), 0), coalesce(sum(r.simulations::bigint * r.model_count), 0)
                from evaluation e left join work r on r.id = e.work_id where e.tuning_id = ?""";
        return sql.one(query, Rows.as(TuningEntry.Work.class), tuningId);
    }

    /** Copies a finished evaluation of the same study by the same engine, if the project has one. */
    Optional<Stored> reuse(TuningEntity tuning, Candidate candidate, String studyHash) {
        String copy = """
                insert into evaluation (tuning_id, procedure_name, parameter_values, confirmation, seed, study_hash,
                    metric_names, metric_values, metric_errors, failed_simulations, reused_from, finished_at)
                select ?, ?, ?, ?, e.seed, e.study_hash, metric_names, metric_values, metric_errors, failed_simulations,
                    coalesce(reused_from, t.id), clock_timestamp()
                from evaluation e join tuning t on t.id = e.tuning_id
                where e.study_hash = ? and e.finished_at is not null and t.project_id = ? and t.engine_version = ?
                order by e.id limit 1
                returning
                """;
        return sql.first(
                copy + COLUMNS,
                Evaluations::read,
                tuning.id,
                candidate.procedure(),
                values(candidate),
                candidate.confirmation(),
                studyHash,
                tuning.projectId,
                tuning.engineVersion);
    }

    Stored begin(long tuningId, Candidate candidate, long seed, String studyHash, long workId) {
        String insert = """
                insert into evaluation (tuning_id, procedure_name, parameter_values, confirmation, seed, study_hash, work_id)
                values (?, ?, ?, ?, ?, ?, ?) returning
                """;
        return sql.one(
                insert + COLUMNS,
                Evaluations::read,
                tuningId,
                candidate.procedure(),
                values(candidate),
                candidate.confirmation(),
                seed,
                studyHash,
                workId);
    }

    Stored finish(long id, Evaluation evaluation) {
        String update = """
                update evaluation set work_id = null, metric_names = ?, metric_values = ?, metric_errors = ?,
                    failed_simulations = ?, finished_at = clock_timestamp()
                where id = ? returning
                """;
        Collection<Estimate> estimates = evaluation.metrics().values();
        return sql.one(
                update + COLUMNS,
                Evaluations::read,
                evaluation.metrics().keySet().toArray(String[]::new),
                estimates.stream().mapToDouble(Estimate::value).toArray(),
                estimates.stream().mapToDouble(Estimate::standardError).toArray(),
                evaluation.failedSimulations(),
                id);
    }

    /** Records a candidate that is no valid MP. */
    Stored addInvalid(long tuningId, Evaluation invalid, long seed) {
        String insert = """
                insert into evaluation (tuning_id, procedure_name, parameter_values, confirmation, seed, problem, finished_at)
                values (?, ?, ?, ?, ?, ?, clock_timestamp()) returning
                """;
        Candidate candidate = invalid.candidate();
        return sql.one(
                insert + COLUMNS,
                Evaluations::read,
                tuningId,
                candidate.procedure(),
                values(candidate),
                candidate.confirmation(),
                seed,
                invalid.problem());
    }

    /** Forgets the evaluations under way, and returns the ids of their work. */
    List<Long> abandon(long tuningId) {
        return sql.list(
                "delete from evaluation where tuning_id = ? and work_id is not null returning work_id",
                row -> row.getLong(1),
                tuningId);
    }

    private static double[] values(Candidate candidate) {
        return candidate.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Stored read(ResultSet row) throws SQLException {
        var candidate = new Candidate(
                row.getString(2), List.of((Double[]) row.getArray(3).getArray()), row.getBoolean(4));
        String[] names = (String[]) row.getArray(5).getArray();
        Double[] values = (Double[]) row.getArray(6).getArray();
        Double[] errors = (Double[]) row.getArray(7).getArray();
        Map<String, Estimate> metrics = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            metrics.put(names[i], new Estimate(values[i], errors[i]));
        }
        return new Stored(
                row.getLong(1),
                new Evaluation(candidate, Collections.unmodifiableMap(metrics), row.getInt(8), row.getString(9)),
                row.getLong(10),
                row.getObject(11, Long.class),
                row.getObject(14, Integer.class),
                row.getObject(12, Long.class),
                Sql.instant(row.getTimestamp(13)));
    }
}
