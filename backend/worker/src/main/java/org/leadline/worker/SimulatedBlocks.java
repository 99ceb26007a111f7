package org.leadline.worker;

import com.fasterxml.jackson.databind.JsonNode;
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

/**
 * Makes blocks with the engine, keeping what recent jobs have read. The text that a job names says what its block is:
 * simulations of a study's OM, or the fit of a conditioning's cell.
 */
final class SimulatedBlocks implements BlockMaker {
    private static final int STUDIES_KEPT = 16;

    /** Leaves room for the envelope within the broker's default limit for a record. */
    private static final int LARGEST_FIT = 1_000_000;

    private final JobBoard board;
    private final Cache<String, BlockMaker> makers = Caffeine.newBuilder()
            .maximumSize(STUDIES_KEPT)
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
        return makerFor(job.studyHash()).make(job, firstSimulation);
    }

    private BlockMaker makerFor(String hash) throws SQLException {
        BlockMaker known = makers.getIfPresent(hash);
        if (known != null) {
            return known;
        }
        String text = board.study(hash)
                .filter(stored -> ContentHash.of(stored).equals(hash))
                .orElseThrow(() -> new IllegalStateException("The stored study " + hash + " is missing or damaged"));
        return makers.get(hash, key -> {
            JsonNode json = Json.parse(text);
            return json.has(Conditioner.JOB_KEY)
                    ? fits(Conditioner.reopen(json.get(Conditioner.JOB_KEY)))
                    : simulations(Definitions.study(json));
        });
    }

    private static BlockMaker simulations(Study study) {
        Map<Integer, Simulator> byModel = new ConcurrentHashMap<>();
        return (job, first) -> {
            Simulator simulator = byModel.computeIfAbsent(job.modelIndex(), index -> Simulator.of(study, index));
            int count = job.blockLength(first);
            return job.metricsOnly()
                    ? ScoreCodec.encode(ScoreBlock.of(study, simulator.simulateForMetrics(first, count)))
                    : BlockCodec.encode(simulator.simulate(first, count));
        };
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
