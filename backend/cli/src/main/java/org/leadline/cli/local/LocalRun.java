package org.leadline.cli.local;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.leadline.cli.output.ResultFolder;
import org.leadline.engine.Engine;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.formats.result.ResultFiles;
import org.leadline.formats.result.TrajectoryWriter;
import org.leadline.formats.result.YearlyFile;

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
        List<YearlyFile> files = metricsOnly ? List.of() : YearlyFile.of(study, Engine.VERSION);
        try (BlockRunner blocks = new BlockRunner(threads, err);
                OutputStream trajectories = open(folder, files, YearlyFile.TRAJECTORIES);
                OutputStream fleetCatches = open(folder, files, YearlyFile.FLEET_CATCHES);
                var first = new TrajectoryWriter(study, YearlyFile.TRAJECTORIES, trajectories);
                var second = new TrajectoryWriter(study, YearlyFile.FLEET_CATCHES, fleetCatches)) {
            List<TrajectoryWriter> writers = List.of(first, second);
            blocks.run(study, range -> simulate(range, files), rows -> {
                for (int i = 0; i < rows.size(); i++) {
                    writers.get(i).write(rows.get(i));
                }
            });
            first.finish();
            second.finish();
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

    private static OutputStream open(ResultFolder folder, List<YearlyFile> wanted, YearlyFile file) throws IOException {
        return wanted.contains(file) ? folder.create(file.fileName()) : OutputStream.nullOutputStream();
    }

    private List<TrajectoryWriter.Rows> simulate(BlockRunner.Block range, List<YearlyFile> files) {
        Simulator simulator = range.simulator();
        ResultBlock block = metricsOnly
                ? simulator.simulateForMetrics(range.first(), range.count())
                : simulator.simulate(range.first(), range.count());
        summary.add(block);
        return files.stream()
                .map(file -> new TrajectoryWriter.Rows(study, file, block))
                .toList();
    }
}
