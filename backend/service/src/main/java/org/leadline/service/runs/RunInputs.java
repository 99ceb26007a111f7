package org.leadline.service.runs;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.leadline.service.library.ItemKind;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** Stores what runs and tunings pin: the library versions that their study was made of. */
@ApplicationScoped
public class RunInputs {
    private final Sql sql;

    /** What does the pinning. */
    public enum Owner {
        RUN("run_input", "run_id"),
        TUNING("tuning_input", "tuning_id");

        private final String table;
        private final String column;

        Owner(String table, String column) {
            this.table = table;
            this.column = column;
        }
    }

    RunInputs(Sql sql) {
        this.sql = sql;
    }

    public void pin(Owner owner, long id, PinnedVersions pins) {
        pin(owner, id, ItemKind.MODEL_SET, pins.sets());
        pin(owner, id, ItemKind.OPERATING_MODEL, pins.models());
        pin(owner, id, ItemKind.PROCEDURE, pins.procedures());
    }

    public List<RunInput> of(Owner owner, long id) {
        String query = """
                select p.kind, p.position, i.id, v.id, v.name, v.number, i.latest_version
                from %s p join library_version v on v.id = p.version_id join library_item i on i.id = v.item_id
                where p.%s = ? order by p.kind, p.position""".formatted(owner.table, owner.column);
        return sql.list(query, Rows.as(RunInput.class), id);
    }

    private void pin(Owner owner, long id, ItemKind kind, List<Long> versionIds) {
        sql.update(
                "insert into " + owner.table + " (" + owner.column + ", kind, position, version_id)"
                        + " select ?, ?, n - 1, id from unnest(?::bigint[]) with ordinality as pinned (id, n)",
                id,
                kind.name(),
                versionIds.stream().mapToLong(Long::longValue).toArray());
    }
}
