package org.leadline.engine.definition;

import java.util.List;
import java.util.Optional;

/**
 * The parameter by which a rule is best tuned, and the values to search between.
 *
 * @param path in the MP, such as {@code rule.method.gain}
 */
public record TuningRange(String path, Pair range) {
    public static final String TUNE = "tune";

    /** For a rule whose answer {@code tune} multiplies once. */
    public static final TuningRange USUAL = of(TUNE, 0.2, 3);

    /** For a rule in which {@code tune} compounds, and that has nothing better. */
    public static final TuningRange NEAR_ONE = of(TUNE, 0.9, 1.1);

    public static TuningRange of(String path, double lowest, double highest) {
        return new TuningRange(path, new Pair(lowest, highest));
    }

    /** A parameter of a data-limited method. */
    public static TuningRange ofMethod(String key, double lowest, double highest) {
        return of("rule.method." + key, lowest, highest);
    }

    /** The range that all of these have in common, where they are of one parameter and overlap. */
    public static Optional<TuningRange> sharedBy(List<TuningRange> all) {
        double lowest = all.stream().mapToDouble(one -> one.range.first()).max().orElse(0);
        double highest =
                all.stream().mapToDouble(one -> one.range.second()).min().orElse(0);
        return lowest < highest
                        && all.stream().map(TuningRange::path).distinct().count() == 1
                ? Optional.of(of(all.get(0).path, lowest, highest))
                : Optional.empty();
    }
}
