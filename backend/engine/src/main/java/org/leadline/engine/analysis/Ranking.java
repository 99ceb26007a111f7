package org.leadline.engine.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;

/**
 * A candidate's place by the weighted mean of its {@link Scorecard#standing standings}.
 *
 * @param mp a position in the scorecard
 * @param rank from 1; MPs that fail a standard come last, and equal scores share a rank
 * @param score from 0 to 1
 * @param parts what each metric adds to the score. One without a value adds 0, and one in which all MPs are equal is
 *     left out
 */
public record Ranking(int mp, int rank, Estimate score, List<Double> parts) {
    /** The best first, without yardsticks; none where no metric with a priority above 0 tells the candidates apart. */
    public static List<Ranking> of(Scorecard card, List<Double> priorities) {
        int mps = card.procedures();
        List<Integer> field = card.candidates();
        if (field.isEmpty()) {
            return List.of();
        }
        List<Integer> telling = IntStream.range(0, priorities.size())
                .filter(m -> priorities.get(m) > 0 && !Double.isNaN(card.standing(card.end(field, m, true), m)))
                .boxed()
                .toList();
        if (telling.isEmpty()) {
            return List.of();
        }
        double total = telling.stream().mapToDouble(priorities::get).sum();
        double[][] parts = new double[mps][priorities.size()];
        Figure[] sums = new Figure[mps];
        for (int m : telling) {
            Figure worst = card.scores(card.end(field, m, false), m).figure();
            Figure range = card.scores(card.end(field, m, true), m).figure().minus(worst);
            for (int mp : field) {
                double standing = card.standing(mp, m);
                // A standing is a ratio of two differences, each with its error.
                Figure part = Double.isNaN(standing)
                        ? worst.times(0)
                        : card.scores(mp, m)
                                .figure()
                                .minus(worst)
                                .minus(range.times(standing))
                                .times(1 / range.value())
                                .around(standing)
                                .times(priorities.get(m) / total);
                parts[mp][m] = part.value();
                sums[mp] = sums[mp] == null ? part : sums[mp].plus(part);
            }
        }
        Comparator<Integer> order = Comparator.<Integer, Boolean>comparing(mp -> !card.passes(mp))
                .thenComparingDouble(mp -> -sums[mp].value());
        List<Integer> ranked = field.stream().sorted(order).toList();
        return ranked.stream()
                .map(mp -> new Ranking(
                        mp,
                        1
                                + (int) ranked.stream()
                                        .filter(other -> order.compare(other, mp) < 0)
                                        .count(),
                        sums[mp].estimate(),
                        Arrays.stream(parts[mp]).boxed().toList()))
                .toList();
    }
}
