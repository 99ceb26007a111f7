package org.leadline.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leadline.engine.Engine;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.ScoreBlock;
import org.leadline.formats.conditioning.Conditioner;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.result.BlockCodec;
import org.leadline.formats.result.ScoreCodec;
import org.leadline.formats.text.Json;
import org.leadline.worker.messaging.ContentHash;
import org.leadline.worker.messaging.JobMessage;
import org.leadline.worker.messaging.WorkKind;

/** Makes the blocks of each kind of work with the engine, keeping what recent jobs have read. */
final class SimulatedBlocks implements BlockMaker {
    private static final int STUDIES_KEPT = 16;

    /** Leaves room for the envelope within the broker's default limit for a record. */
    private static final int LARGEST_FIT = 1_000_000;

    private final JobBoard board;
    private final Cache<Map.Entry<WorkKind, String>, BlockMaker> makers = Caffeine.newBuilder()
            .maximumSize(STUDIES_KEPT)
            // A study with draws is large, and gives way when memory is short.
            .softValues()
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    SimulatedBlocks(JobBoard board) {
        this.board = board;
    }

    @Override
    public byte[] make(JobMessage job, int firstSimulation) throws SQLException {
        if (!job.engineVersion().equals(Engine.VERSION)) {
            throw new IllegalStateException(
                    "The run needs engine version " + job.engineVersion() + ", but the worker has " + Engine.VERSION);
        }
        return makerFor(job.kind(), job.studyHash()).make(job, firstSimulation);
    }

    private BlockMaker makerFor(WorkKind kind, String hash) throws SQLException {
        BlockMaker known = makers.getIfPresent(Map.entry(kind, hash));
        if (known != null) {
            return known;
        }
        String text = board.study(hash)
                .filter(stored -> ContentHash.of(stored).equals(hash))
                .orElseThrow(() -> new IllegalStateException("The stored study " + hash + " is missing or damaged"));
        return makers.get(Map.entry(kind, hash), key -> switch (kind) {
            case RUN ->
                simulations(
                        text, (study, simulator, first, count) -> BlockCodec.encode(simulator.simulate(first, count)));
            case EVALUATION ->
                simulations(
                        text,
                        (study, simulator, first, count) ->
                                ScoreCodec.encode(ScoreBlock.of(study, simulator.simulateForMetrics(first, count))));
            case FIT -> fits(Conditioner.reopen(Json.parse(text).path(Conditioner.JOB_KEY)));
        });
    }

    private interface Encoding {
        byte[] of(Study study, Simulator simulator, int first, int count);
    }

    private static BlockMaker simulations(String text, Encoding encoding) {
        Study study = Definitions.study(Json.parse(text));
        Map<Integer, Simulator> byModel = new ConcurrentHashMap<>();
        return (job, first) -> encoding.of(
                study,
                byModel.computeIfAbsent(job.modelIndex(), index -> Simulator.of(study, index)),
                first,
                job.blockLength(first));
    }

    private static BlockMaker fits(Conditioner conditioner) {
        return (job, first) -> {
            byte[] fit = conditioner.fit(job.modelIndex()).encode();
            if (fit.length > LARGEST_FIT) {
                throw new IllegalStateException("The fitted OM and its report take " + fit.length
                        + " bytes, and a worker can send " + LARGEST_FIT + ". Condition it without a server.");
            }
            return fit;
        };
    }
}
