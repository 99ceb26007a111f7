package org.leadline.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;

/** Several MPs in several metrics, and how they stand to each other. MPs and metrics are positions in its lists. */
public final class Scorecard {
    private final List<Metric> metrics;
    private final List<List<Scores>> scores;
    private final List<List<Estimate>> estimates;
    private final List<List<Check>> checks;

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
     * The MPs that are at least as good in every metric and better in one. One that fails a standard is no alternative
     * to one that passes, and MPs of which only one has a value in some metric are not compared.
     */
    public List<Integer> dominators(int mp) {
        return IntStream.range(0, procedures())
                .filter(other -> (passes(other) || !passes(mp)) && dominates(other, mp))
                .boxed()
                .toList();
    }

    /** Whether the MP meets the standards and no other dominates it. */
    public boolean isOnFront(int mp) {
        return passes(mp) && dominators(mp).isEmpty();
    }

    /** From 0 for the worst MP to 1 for the best; NaN without a value, or where all are equal. */
    public double standing(int mp, int metric) {
        double worst = merit(end(metric, false), metric);
        return (merit(mp, metric) - worst) / (merit(end(metric, true), metric) - worst);
    }

    /**
     * The value as a share of the best MP's. Where lower is better, a probability gives way to that of the opposite, and
     * anything else is mirrored: the lowest takes the place of the highest.
     */
    public double shareOfBest(int mp, int metric) {
        double own = estimate(mp, metric).value();
        double best = estimate(end(metric, true), metric).value();
        if (own == best) {
            return 1;
        }
        if (metrics.get(metric).better() == Metric.Direction.HIGHER) {
            return own / best;
        }
        double worst = estimate(end(metric, false), metric).value();
        return metrics.get(metric).isProbability() ? (1 - own) / (1 - best) : (best + worst - own) / worst;
    }

    /** The best or the worst MP in a metric; the first where none has a value. */
    int end(int metric, boolean best) {
        return IntStream.range(0, procedures())
                .filter(mp -> !Double.isNaN(merit(mp, metric)))
                .boxed()
                .max(Comparator.comparingDouble(mp -> (best ? 1 : -1) * merit(mp, metric)))
                .orElse(0);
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
