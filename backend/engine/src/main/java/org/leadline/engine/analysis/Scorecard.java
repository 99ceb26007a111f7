package org.leadline.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;

/**
 * Several MPs in several metrics, and how they stand to each other. MPs and metrics are positions in its lists. An MP
 * that uses the truth is a yardstick: it has scores, and no bearing on how any other stands.
 */
public final class Scorecard {
    private final List<Metric> metrics;
    private final List<List<Scores>> scores;
    private final List<List<Estimate>> estimates;
    private final List<List<Check>> checks;
    private final List<Boolean> yardsticks;
    private final List<Integer> candidates;

    /** An MP's estimate beside a standard. */
    public record Check(Standard standard, Metric metric, Estimate estimate) {
        public boolean isMet() {
            return standard.isMetBy(estimate);
        }

        public boolean isClose() {
            return standard.isCloseTo(estimate);
        }
    }

    /**
     * Scores MPs, given by their positions in the study.
     *
     * @param standards each with the metric that it names, which need not be among the others
     */
    public Scorecard(
            Sample sample, Weights weights, List<Integer> mps, List<Metric> metrics, Map<Standard, Metric> standards) {
        this.metrics = metrics;
        yardsticks = mps.stream()
                .map(mp -> sample.study().procedures().get(mp).usesTruth())
                .toList();
        candidates = IntStream.range(0, mps.size())
                .filter(mp -> !yardsticks.get(mp))
                .boxed()
                .toList();
        scores = mps.parallelStream()
                .map(mp -> metrics.stream()
                        .map(metric -> sample.scores(metric, mp, weights))
                        .toList())
                .toList();
        estimates = scores.parallelStream()
                .map(row -> row.stream().map(Scores::estimate).toList())
                .toList();
        checks = mps.stream()
                .map(mp -> standards.entrySet().stream()
                        .map(standard -> new Check(
                                standard.getKey(),
                                standard.getValue(),
                                sample.scores(standard.getValue(), mp, weights).estimate()))
                        .toList())
                .toList();
    }

    public List<Metric> metrics() {
        return metrics;
    }

    public int procedures() {
        return scores.size();
    }

    public boolean isYardstick(int mp) {
        return yardsticks.get(mp);
    }

    /** The MPs that a fishery could adopt: all but the yardsticks. */
    public List<Integer> candidates() {
        return candidates;
    }

    public Scores scores(int mp, int metric) {
        return scores.get(mp).get(metric);
    }

    public Estimate estimate(int mp, int metric) {
        return estimates.get(mp).get(metric);
    }

    public List<Check> checks(int mp) {
        return checks.get(mp);
    }

    public boolean passes(int mp) {
        return checks(mp).stream().allMatch(Check::isMet);
    }

    /**
     * The candidates that are at least as good in every metric and better in one. One that fails a standard is no alternative
     * to one that passes, and MPs of which only one has a value in some metric are not compared.
     */
    public List<Integer> dominators(int mp) {
        return candidates.stream()
                .filter(other -> !isYardstick(mp) && (passes(other) || !passes(mp)) && dominates(other, mp))
                .toList();
    }

    /** Whether the MP is a candidate that meets the standards, and no other dominates it. */
    public boolean isOnFront(int mp) {
        return !isYardstick(mp) && passes(mp) && dominators(mp).isEmpty();
    }

    /**
     * From 0 for the worst candidate to 1 for the best; NaN for a yardstick, without a value, or where all are equal.
     * Where there are only yardsticks, they stand among each other.
     */
    public double standing(int mp, int metric) {
        List<Integer> field = candidates.isEmpty() ? all() : candidates;
        return field.contains(mp) ? shareOfRange(field, mp, metric) : Double.NaN;
    }

    /** From 0 for the worst MP to 1 for the best, yardsticks included: a scale to draw them all on. */
    public double shareOfRange(int mp, int metric) {
        return shareOfRange(all(), mp, metric);
    }

    private double shareOfRange(List<Integer> field, int mp, int metric) {
        double worst = merit(end(field, metric, false), metric);
        return (merit(mp, metric) - worst) / (merit(end(field, metric, true), metric) - worst);
    }

    private List<Integer> all() {
        return IntStream.range(0, procedures()).boxed().toList();
    }

    /**
     * The value as a share of the best MP's, yardsticks included. Where lower is better, a probability gives way to that of the opposite, and
     * anything else is mirrored: the lowest takes the place of the highest.
     */
    public double shareOfBest(int mp, int metric) {
        double own = estimate(mp, metric).value();
        double best = estimate(end(all(), metric, true), metric).value();
        if (own == best) {
            return 1;
        }
        if (metrics.get(metric).better() == Metric.Direction.HIGHER) {
            return own / best;
        }
        double worst = estimate(end(all(), metric, false), metric).value();
        return metrics.get(metric).isProbability() ? (1 - own) / (1 - best) : (best + worst - own) / worst;
    }

    /** The best or the worst of some MPs in a metric; the first where none has a value. */
    int end(List<Integer> field, int metric, boolean best) {
        return field.stream()
                .filter(mp -> !Double.isNaN(merit(mp, metric)))
                .max(Comparator.comparingDouble(mp -> (best ? 1 : -1) * merit(mp, metric)))
                .orElse(field.get(0));
    }

    private boolean dominates(int one, int other) {
        boolean better = false;
        for (int metric = 0; metric < metrics.size(); metric++) {
            double own = merit(one, metric);
            double others = merit(other, metric);
            if (own < others || Double.isNaN(own) != Double.isNaN(others)) {
                return false;
            }
            better |= own > others;
        }
        return better;
    }

    private double merit(int mp, int metric) {
        return metrics.get(metric).better().sign() * estimate(mp, metric).value();
    }
}
