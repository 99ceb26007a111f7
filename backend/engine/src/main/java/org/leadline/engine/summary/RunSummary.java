package org.leadline.engine.summary;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.metric.Pool;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Reference;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.result.Table;
import org.leadline.engine.study.Simulator;
import org.leadline.engine.study.Study;

/**
 * What a run's blocks add up to: metrics, reference points and warnings, and the {@link Charts}. Blocks may come in any
 * order, twice, and from several threads; the figures depend only on which simulations are there.
 */
public final class RunSummary {
    /** As an OM's position: the weighted whole of the reference OMs, or of all OMs where none is one. */
    public static final int ALL = -1;

    /** Charts are drawn from each OM's first simulations, as many as fit into this many bytes. */
    private static final long CHART_BYTES = 64_000_000;

    private static final int MOST_CHART_SIMULATIONS = 2000;

    private final Study study;
    private final List<Metric> metrics;
    private final int chartSimulations;
    private final List<NavigableMap<Integer, Digest>> digests;
    private volatile @Nullable List<Warning> ofDesign;

    /** The reference points of one simulation, in the last historical year. */
    public record SimulationReferences(int simulation, float ssb0, float msy, float fMsy, float ssbMsy) {}

    /** A block's scores, and its trajectories where they are kept for charts. */
    public record Part(ScoreBlock scored, @Nullable ResultBlock block) {}

    private record Digest(
            ScoreBlock scored,
            List<SimulationReferences> references,
            List<Convergence> convergence,
            @Nullable ResultBlock block) {}

    private RunSummary(Study study, int chartSimulations) {
        this.study = study;
        this.chartSimulations = chartSimulations;
        metrics = study.allMetrics();
        digests = Stream.<NavigableMap<Integer, Digest>>generate(TreeMap::new)
                .limit(study.operatingModels().size())
                .toList();
    }

    /** A summary that keeps trajectories for charts, in at most about 64 MB plus one block for each OM. */
    public static RunSummary withCharts(Study study) {
        return new RunSummary(study, Math.min(MOST_CHART_SIMULATIONS, simulationsIn(CHART_BYTES, study)));
    }

    /** The same within so many bytes. */
    public static RunSummary withCharts(Study study, long bytes) {
        return new RunSummary(study, simulationsIn(bytes, study));
    }

    /** The bytes that the trajectories of one simulation of every OM take in memory. */
    public static long bytesPerSimulation(Study study) {
        return IntStream.range(0, study.operatingModels().size())
                .mapToLong(om -> Simulator.bytesPerSimulation(study, om))
                .sum();
    }

    private static int simulationsIn(long bytes, Study study) {
        return (int) Math.max(1, Math.min(Study.MOST_SIMULATIONS, bytes / bytesPerSimulation(study)));
    }

    /** A summary that keeps no trajectories. */
    public static RunSummary withoutCharts(Study study) {
        return new RunSummary(study, 0);
    }

    public Study study() {
        return study;
    }

    public List<Metric> metrics() {
        return metrics;
    }

    public void add(ResultBlock block) {
        Table<Reference> table = block.references();
        int y = block.historicalYears() - 1;
        List<SimulationReferences> references = IntStream.range(0, block.simulations())
                .mapToObj(sim -> new SimulationReferences(
                        block.firstSimulation() + sim,
                        table.get(Reference.SSB0, sim, y),
                        table.get(Reference.MSY, sim, y),
                        table.get(Reference.F_MSY, sim, y),
                        table.get(Reference.SSB_MSY, sim, y)))
                .toList();
        add(new Digest(
                ScoreBlock.of(study, block),
                references,
                Convergence.in(block),
                block.firstSimulation() <= chartSimulations ? block : null));
    }

    /** Adds simulations of which only the metrics and warnings are known. */
    public void add(ScoreBlock block) {
        add(new Digest(block, List.of(), List.of(), null));
    }

    private void add(Digest digest) {
        synchronized (digests) {
            digests.get(digest.scored().om()).put(digest.scored().firstSimulation(), digest);
        }
    }

    /** How many of an OM's simulations are there. */
    public int simulations(int om) {
        return digestsOf(om).stream()
                .mapToInt(digest -> digest.scored().simulations())
                .sum();
    }

    /** The estimate of the metric at a position in {@link #metrics()}, for an MP on an OM or on {@link #ALL}. */
    public Estimate estimate(int om, int mp, int metric) {
        Pool pool = new Pool();
        weightsOf(om)
                .forEach((member, weight) -> pool.add(
                        digestsOf(member).stream()
                                .flatMapToDouble(
                                        digest -> digest.scored().scores().of(mp, metric))
                                .toArray(),
                        weight));
        return pool.estimate(metrics.get(metric).overSimulations());
    }

    /** An OM's reference points, in order of simulation. */
    public List<SimulationReferences> references(int om) {
        return digestsOf(om).stream()
                .flatMap(digest -> digest.references().stream())
                .toList();
    }

    /** Those of the design first, then by OM, MP and kind. */
    public List<Warning> warnings() {
        Comparator<Warning> order = Comparator.comparingInt(Warning::om)
                .thenComparingInt(Warning::mp)
                .thenComparing(Warning::kind);
        Map<Warning, Warning> merged = new TreeMap<>(order);
        for (int om = 0; om < digests.size(); om++) {
            digestsOf(om)
                    .forEach(digest -> digest.scored()
                            .warnings()
                            .forEach(warning -> merged.merge(warning, warning, Warning::plus)));
        }
        List<Warning> design = ofDesign;
        if (design == null) {
            design = Warnings.ofDesign(study);
            ofDesign = design;
        }
        Stream<Warning> ofMsy = IntStream.range(0, digests.size())
                .boxed()
                .flatMap(om ->
                        withoutMsy(om)
                                .map(cause -> Warning.ofDesign(om, -1, MeaninglessMsy.KIND, cause.message()))
                                .stream());
        return Stream.of(ofMsy, design.stream(), merged.values().stream())
                .flatMap(warnings -> warnings)
                .toList();
    }

    /** What status is judged against in the OMs at these positions. */
    public StatusBasis basis(List<Integer> models) {
        return StatusBasis.of(study, models, this::withoutMsy);
    }

    /** The same for an OM, or for those that count in {@link #ALL}. */
    public StatusBasis basis(int om) {
        return basis(weightsOf(om).entrySet().stream()
                .filter(member -> member.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList());
    }

    private Optional<MeaninglessMsy> withoutMsy(int om) {
        List<ScoreBlock> blocks = digestsOf(om).stream().map(Digest::scored).toList();
        long unbounded = blocks.stream()
                .flatMap(block -> block.warnings().stream())
                .filter(warning -> warning.kind().equals(Event.FMSY_UNBOUNDED.key()))
                .mapToLong(Warning::simulations)
                .sum();
        return MeaninglessMsy.inRun(
                study,
                om,
                unbounded,
                blocks.stream().mapToInt(ScoreBlock::simulations).sum());
    }

    /** The assessments on an OM, or on every OM for {@link #ALL}, by MP and year. Empty where no MP keeps diagnostics. */
    public List<Convergence> convergence(int om) {
        return convergence(weightsOf(om).keySet());
    }

    /** The same for the OMs at these positions. */
    public List<Convergence> convergence(Collection<Integer> models) {
        Map<Convergence, Convergence> merged =
                new TreeMap<>(Comparator.comparingInt(Convergence::mp).thenComparingInt(Convergence::year));
        models.stream()
                .flatMap(member -> digestsOf(member).stream())
                .flatMap(digest -> digest.convergence().stream())
                .forEach(count -> merged.merge(count, count, Convergence::plus));
        return List.copyOf(merged.values());
    }

    /** The charts of an OM or of {@link #ALL}, from the blocks that are there now. */
    public Charts charts(int om) {
        Map<Integer, Double> weights = weightsOf(om);
        List<Integer> models = IntStream.range(0, digests.size()).boxed().toList();
        return charts(
                models.stream().map(member -> weights.getOrDefault(member, 0.0)).toList(),
                models.stream().map(this::parts).toList());
    }

    /** The charts of some {@link #parts}, with a weight for each OM. */
    public Charts charts(List<Double> weights, List<List<Part>> parts) {
        return new Charts(
                IntStream.range(0, parts.size())
                        .mapToObj(om -> new Charts.Stratum(
                                weights.get(om),
                                parts.get(om).stream()
                                        .map(Part::block)
                                        .filter(Objects::nonNull)
                                        .toList()))
                        .toList(),
                chartSimulations);
    }

    /** An OM's blocks that are there now, in order of simulation. */
    public List<Part> parts(int om) {
        return digestsOf(om).stream()
                .map(digest -> new Part(digest.scored(), digest.block()))
                .toList();
    }

    private Map<Integer, Double> weightsOf(int om) {
        if (om != ALL) {
            return Map.of(om, 1.0);
        }
        Map<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, digests.size()).forEach(member -> weights.put(member, study.weightInWhole(member)));
        return weights;
    }

    private List<Digest> digestsOf(int om) {
        synchronized (digests) {
            return List.copyOf(digests.get(om).values());
        }
    }
}
