package org.leadline.service.results;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.leadline.engine.result.ResultBlock;
import org.leadline.formats.result.BlockCodec;
import org.leadline.service.runs.Run;
import org.leadline.service.support.Rows;
import org.leadline.service.support.Sql;

/** Reads a run's result blocks, one at a time, so that memory does not grow with the run. */
@ApplicationScoped
class StoredBlocks {
    private final Sql sql;

    record Key(int modelIndex, int firstSimulation) {}

    StoredBlocks(Sql sql) {
        this.sql = sql;
    }

    /** The blocks that are there, by OM and simulation, without those of a later extension. */
    List<Key> keys(Run run) {
        return sql.list(
                "select model_index, first_simulation from result_block"
                        + " where work_id = ? and first_simulation <= ? order by 1, 2",
                Rows.as(Key.class),
                run.id(),
                run.simulations());
    }

    ResultBlock read(long runId, Key key) {
        return BlockCodec.decode(sql.one(
                "select data from result_block where work_id = ? and model_index = ? and first_simulation = ?",
                row -> row.getBytes(1),
                runId,
                key.modelIndex(),
                key.firstSimulation()));
    }
}
