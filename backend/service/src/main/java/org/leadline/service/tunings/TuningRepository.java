package org.leadline.service.tunings;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import org.leadline.engine.Engine;
import org.leadline.service.support.Sql;

@ApplicationScoped
class TuningRepository implements PanacheRepository<TuningEntity> {
    /** Whether the tuning {@code t} pins an OM or a set that now has a later version. */
    static final String STALE = """
            exists (
                select from tuning_input p join library_version pinned on pinned.id = p.version_id
                    join library_item item on item.id = pinned.item_id
                where p.tuning_id = t.id and p.kind <> 'PROCEDURE' and pinned.number < item.latest_version)
            """;

    private final Sql sql;

    TuningRepository(Sql sql) {
        this.sql = sql;
    }

    /** Whatever changes a tuning, its evaluations or their work takes this lock first. */
    TuningEntity locked(long id) {
        sql.lock("tuning " + id);
        TuningEntity tuning = findById(id);
        getEntityManager().refresh(tuning);
        return tuning;
    }

    boolean isStale(long id) {
        return sql.one("select " + STALE + " from tuning t where t.id = ?", row -> row.getBoolean(1), id);
    }

    /** The tunings whose search can go on: an evaluation has ended, or none is under way. */
    List<Long> due() {
        String query = """
                select id from tuning t
                where status = 'RUNNING' and engine_version = ?
                  and (exists (select from work where group_id = t.id and status in ('COMPLETED', 'FAILED'))
                       or not exists (select from work where group_id = t.id))
                order by id""";
        return sql.list(query, row -> row.getLong(1), Engine.VERSION);
    }

    List<Long> runningOnOtherEngines() {
        return sql.list(
                "select id from tuning where status = 'RUNNING' and engine_version <> ? order by id",
                row -> row.getLong(1),
                Engine.VERSION);
    }

    void storeFiles(long id, Map<String, byte[]> files) {
        int position = 0;
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            sql.update(
                    "insert into tuning_file (tuning_id, name, position, content) values (?, ?, ?, ?)",
                    id,
                    file.getKey(),
                    position++,
                    file.getValue());
        }
    }

    List<String> fileNames(long id) {
        return sql.list(
                "select name from tuning_file where tuning_id = ? order by position", row -> row.getString(1), id);
    }

    byte[] file(long id, String name) {
        return sql.one(
                "select content from tuning_file where tuning_id = ? and name = ?", row -> row.getBytes(1), id, name);
    }
}
