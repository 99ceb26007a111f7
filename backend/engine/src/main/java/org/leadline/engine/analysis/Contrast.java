package org.leadline.engine.analysis;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.leadline.engine.metric.Estimate;

/**
 * Two MPs in one metric, or one MP on a robustness OM and on its baseline, compared in the same futures.
 *
 * @param difference the first MP's estimate less the second's
 * @param margin half the width of its 95% interval
 * @param firstBetter the weighted share of simulations in which the first does better, and likewise {@code secondBetter}
 * @param needed for {@link Verdict#UNCLEAR}, the simulations for each OM that would give a chance of 4 in 5 to tell the
 *     two apart, if the true difference were the one seen; infinite where none is seen
 */
public record Contrast(
        Estimate difference, double margin, Verdict verdict, double firstBetter, double secondBetter, double needed) {
    /** The normal quantile of 0.8. */
    private static final double POWER = 0.8416;
    /** Fewer simulations than this can all favour one MP by chance more often than 1 time in 20. */
    private static final int FEWEST_DIFFERING = 6;

    public enum Verdict {
        FIRST_BETTER,
        SECOND_BETTER,
        /** The difference is within its Monte Carlo error. */
        UNCLEAR,
        /** Every simulation has the same score under both. */
        IDENTICAL,
        /** A minimum or maximum over simulations does not settle as more are added. */
        EXTREME,
        /** An MP has no value, or there are too few simulations for an error. */
        UNKNOWN
    }

    /** The scores are of the same metric, sample and weights. */
    public static Contrast of(Scores first, Scores second) {
        int sign = first.metric().better().sign();
        Map<Integer, BitSet> valued = new HashMap<>();
        Map<Integer, BitSet> unequal = new HashMap<>();
        double ahead = 0;
        double behind = 0;
        double paired = 0;
        for (Scores.Entry entry : first.entries()) {
            double lead = sign * (entry.value() - second.at(entry.om(), entry.position()));
            int source = first.futures().source(entry.om());
            int place = first.futures().place(entry.om(), entry.position());
            if (lead != 0) {
                unequal.computeIfAbsent(source, absent -> new BitSet()).set(place);
            }
            if (!Double.isNaN(lead)) {
                valued.computeIfAbsent(source, absent -> new BitSet()).set(place);
                paired += entry.weight();
                ahead += lead > 0 ? entry.weight() : 0;
                behind += lead < 0 ? entry.weight() : 0;
            }
        }
        List<Integer> pairs = valued.values().stream().map(BitSet::cardinality).toList();
        int differing = unequal.values().stream().mapToInt(BitSet::cardinality).sum();
        Figure figure = first.figure().minus(second.figure());
        Estimate difference = figure.estimate();
        int freedom = pairs.stream().mapToInt(count -> count - 1).sum();
        double margin = freedom == 0
                ? Double.NaN
                : new TDistribution(null, freedom).inverseCumulativeProbability(0.975) * difference.standardError();
        Verdict verdict;
        if (Double.isNaN(margin)) {
            verdict = Verdict.UNKNOWN;
        } else if (differing == 0 && difference.value() == 0) {
            verdict = Verdict.IDENTICAL;
        } else if (first.metric().isExtreme()) {
            verdict = Verdict.EXTREME;
        } else if (Math.abs(difference.value()) > margin && differing >= FEWEST_DIFFERING) {
            verdict = sign * difference.value() > 0 ? Verdict.FIRST_BETTER : Verdict.SECOND_BETTER;
        } else {
            verdict = Verdict.UNCLEAR;
        }
        double needed = Double.NaN;
        if (verdict == Verdict.UNCLEAR) {
            double resolution = difference.value() / (Estimate.Z + POWER);
            int now = Collections.max(pairs);
            needed = difference.value() == 0
                    ? Double.POSITIVE_INFINITY
                    : Math.ceil(Math.max(
                            figure.unitVariance() / (resolution * resolution),
                            Math.max(now + 1, (double) now * FEWEST_DIFFERING / Math.max(1, differing))));
        }
        return new Contrast(difference, margin, verdict, ahead / paired, behind / paired, needed);
    }
}
