package org.leadline.cli.local;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.leadline.cli.output.ResultFolder;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.formats.result.ResultFiles;
import org.leadline.formats.result.TrajectoryWriter;

/** Runs a study on this machine's threads. */
public final class LocalRun {
    private final Study study;
    private final int threads;
    private final boolean metricsOnly;
    private final RunSummary summary;

    public LocalRun(Study study, int threads, boolean metricsOnly) {
        this.study = study;
        this.threads = threads;
        this.metricsOnly = metricsOnly;
        summary = RunSummary.withoutCharts(study);
    }

    public RunSummary writeTo(ResultFolder folder, PrintWriter err) throws IOException, InterruptedException {
        try (BlockRunner blocks = new BlockRunner(threads, err);
                OutputStream file =
                        metricsOnly ? OutputStream.nullOutputStream() : folder.create(TrajectoryWriter.FILE);
                TrajectoryWriter writer = new TrajectoryWriter(study, file)) {
            blocks.run(study, this::simulate, rows -> {
                if (rows.isPresent()) {
                    writer.write(rows.get());
                }
            });
            writer.finish();
        }
        // Parallel streams stay within the pool that they are started in, and so within the threads that were asked
        // for.
        var pool = new ForkJoinPool(threads);
        try {
            Map<ResultFiles, Future<byte[]>> contents = new EnumMap<>(ResultFiles.class);
            for (ResultFiles result : ResultFiles.values()) {
                contents.put(result, pool.submit(() -> result.content(summary)));
            }
            for (var content : contents.entrySet()) {
                folder.write(content.getKey().fileName(), BlockRunner.resultOf(content.getValue()));
            }
        } finally {
            pool.shutdownNow();
        }
        return summary;
    }

    private Optional<TrajectoryWriter.Rows> simulate(BlockRunner.Block range) {
        Simulator simulator = range.simulator();
        ResultBlock block = metricsOnly
                ? simulator.simulateForMetrics(range.first(), range.count())
                : simulator.simulate(range.first(), range.count());
        summary.add(block);
        return metricsOnly ? Optional.empty() : Optional.of(new TrajectoryWriter.Rows(study, block));
    }
}
