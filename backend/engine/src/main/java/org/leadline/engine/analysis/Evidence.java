package org.leadline.engine.analysis;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.leadline.engine.metric.BlockScores;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.study.Study;
import org.leadline.engine.summary.RunSummary;

/**
 * A run's results, to be weighed in ways that its study did not foresee: other weights, other years and other metrics.
 * It is thread-safe and worth keeping, because it remembers the scores of the metrics that it was last asked for.
 */
public final class Evidence {
    /** Scores of metrics beyond the study's are kept up to this many values. */
    public static final long MOST_KEPT_SCORES = 3_000_000;

    private final RunSummary summary;
    private final Store store;
    private final Map<Metric, Map<Simulation, BlockScores>> later = new LinkedHashMap<>(16, 0.75f, true);

    /** Gives a block that the summary has scored but not kept. */
    @FunctionalInterface
    public interface Store {
        ResultBlock read(int om, int firstSimulation);
    }

    public Evidence(RunSummary summary, Store store) {
        this.summary = summary;
        this.store = store;
    }

    public RunSummary summary() {
        return summary;
    }

    /** The simulations that are there now, scored by the study's metrics and by these. */
    public Sample now(Collection<Metric> metrics) {
        Study study = summary.study();
        List<List<RunSummary.Part>> parts = IntStream.range(
                        0, study.operatingModels().size())
                .mapToObj(summary::parts)
                .toList();
        List<RunSummary.Part> all = parts.stream().flatMap(List::stream).toList();
        Map<Metric, Map<Simulation, BlockScores>> scores = new HashMap<>();
        synchronized (later) {
            metrics.stream()
                    .filter(metric -> !summary.metrics().contains(metric))
                    .forEach(metric ->
                            scores.put(metric, later.computeIfAbsent(metric, absent -> new ConcurrentHashMap<>())));
            long trajectories = (long) parts.size() * study.procedures().size() * study.simulations();
            while (later.size() > Math.max(scores.size(), MOST_KEPT_SCORES / trajectories)) {
                later.remove(later.keySet().iterator().next());
            }
        }
        all.parallelStream().forEach(part -> score(part, scores));
        return new Sample(this, parts, scores);
    }

    ResultBlock blockOf(RunSummary.Part part) {
        ResultBlock kept = part.block();
        return kept != null
                ? kept
                : store.read(part.scored().om(), part.scored().firstSimulation());
    }

    private void score(RunSummary.Part part, Map<Metric, Map<Simulation, BlockScores>> scores) {
        var first = new Simulation(part.scored().om(), part.scored().firstSimulation());
        List<Metric> missing = scores.keySet().stream()
                .filter(metric -> !Objects.requireNonNull(scores.get(metric)).containsKey(first))
                .toList();
        if (!missing.isEmpty()) {
            var all = new BlockScores(blockOf(part), missing, summary.study().firstUpdates(first.om()));
            for (int m = 0; m < missing.size(); m++) {
                Objects.requireNonNull(scores.get(missing.get(m))).put(first, all.only(m));
            }
        }
    }
}
