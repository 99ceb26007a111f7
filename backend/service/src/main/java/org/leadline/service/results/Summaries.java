package org.leadline.service.results;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.leadline.engine.analysis.Evidence;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;
import org.leadline.service.runs.Run;

/** Keeps the results of recently viewed runs within half of the heap, and adds new blocks to them on demand. */
@ApplicationScoped
class Summaries {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int BUDGET_MB = (int) ((HEAP >> 20) / 2);
    /** What one run may spend on trajectories: little enough for two to be compared, and for a redraw to be quick. */
    private static final long CHART_BYTES = Math.min(256_000_000, HEAP / 5);

    private static final int BYTES_PER_DRAWN_VALUE = 32;

    private final StoredBlocks blocks;
    private final Cache<Key, Entry> cache = Caffeine.newBuilder()
            .maximumWeight(BUDGET_MB)
            .<Key, Entry>weigher((key, entry) -> megabytes(entry.study()))
            .expireAfterAccess(Duration.ofMinutes(30))
            .build();

    /** An extension changes the study, and so starts another summary. */
    private record Key(long runId, String studyHash) {}

    private record Entry(Evidence evidence, Set<StoredBlocks.Key> added) {
        Study study() {
            return evidence.summary().study();
        }
    }

    Summaries(StoredBlocks blocks) {
        this.blocks = blocks;
    }

    Study study(Run run, Supplier<Study> study) {
        return entry(run, study).study();
    }

    Evidence upToDate(Run run, Supplier<Study> study) {
        Entry entry = entry(run, study);
        synchronized (entry) {
            List<StoredBlocks.Key> fresh = blocks.keys(run).stream()
                    .filter(key -> !entry.added().contains(key))
                    .toList();
            fresh.parallelStream().forEach(key -> entry.evidence().summary().add(blocks.read(run.id(), key)));
            entry.added().addAll(fresh);
        }
        return entry.evidence();
    }

    private Entry entry(Run run, Supplier<Study> study) {
        return cache.get(
                new Key(run.id(), run.studyHash()),
                key -> new Entry(
                        new Evidence(
                                RunSummary.withCharts(study.get(), CHART_BYTES),
                                (om, first) -> blocks.read(key.runId(), new StoredBlocks.Key(om, first))),
                        new HashSet<>()));
    }

    /** The size that an entry grows to. One beyond the budget is kept alone, rather than rebuilt at every look. */
    private static int megabytes(Study study) {
        long trajectories =
                (long) study.operatingModels().size() * study.procedures().size() * study.simulations();
        long scores = trajectories * study.allMetrics().size();
        long bytes = Math.min(CHART_BYTES, RunSummary.bytesPerSimulation(study) * study.simulations())
                + (scores + Math.min(scores, Evidence.MOST_KEPT_SCORES)) * Double.BYTES;
        bytes += study.operatingModels().stream()
                        .mapToLong(member -> drawnValues(member.model()))
                        .sum()
                * BYTES_PER_DRAWN_VALUE;
        return (int) Math.min(BUDGET_MB, 1 + (bytes >> 20));
    }

    /** Roughly: a draw is its numbers at age, if it has any, and a few series. */
    private static long drawnValues(OperatingModel model) {
        long perYear = model.drawOf(1).numbers().size() * (long) model.ages().count()
                + model.fleets().size()
                + 4;
        return perYear * model.years().count() * model.draws().size();
    }
}
