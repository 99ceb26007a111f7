package org.leadline.frontend.tuning;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Range;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.procedure.Procedure;
import org.leadline.formats.definition.Definitions;
import org.leadline.formats.tuning.Tunables;
import org.leadline.formats.tuning.Tunables.Tunable;

/**
 * The parameters by which some MPs can be tuned together.
 *
 * @param shared by path, the parameters that all the MPs have, as they are in each
 * @param declared what each MP's rule is best tuned by
 */
record ParameterOffer(Map<String, List<Tunable>> shared, List<TuningRange> declared, List<Procedure> procedures) {

    static ParameterOffer of(List<JsonNode> procedures) {
        Map<String, List<Tunable>> byPath = procedures.stream()
                .flatMap(procedure -> Tunables.of(procedure).stream())
                .collect(Collectors.groupingBy(Tunable::path, LinkedHashMap::new, Collectors.toList()));
        byPath.values().removeIf(found -> found.size() < procedures.size());
        return new ParameterOffer(
                byPath,
                procedures.stream().map(Tunables::declared).toList(),
                procedures.stream().map(Definitions::procedure).toList());
    }

    /** The one that all the rules declare, else the first, of those that are not taken. */
    Optional<String> first(List<String> taken) {
        return Stream.concat(TuningRange.sharedBy(declared).map(TuningRange::path).stream(), shared.keySet().stream())
                .filter(path -> !taken.contains(path))
                .findFirst();
    }

    /** The range that the rules declare for a parameter, else one around its present value. */
    Pair range(Tunable tunable) {
        return TuningRange.sharedBy(declared.stream()
                        .filter(one -> one.path().equals(tunable.path()))
                        .toList())
                .map(TuningRange::range)
                .orElseGet(
                        () -> tunable.path().equals(TuningRange.TUNE) ? TuningRange.NEAR_ONE.range() : around(tunable));
    }

    List<String> warnings(String path) {
        return procedures.stream()
                .flatMap(
                        procedure -> procedure
                                .warningAgainstTuning(path)
                                .map(warning -> procedure.name() + ": " + warning.message() + ".")
                                .stream())
                .toList();
    }

    /** From half to twice the present value, as far as that is allowed. An end that cannot be guessed is NaN. */
    static Pair around(Tunable tunable) {
        Range range = tunable.range();
        double now = tunable.current();
        if (now == 0 || Double.isNaN(now)) {
            return new Pair(
                    range.minIncluded() && range.min() > -Range.LARGEST ? range.min() : Double.NaN,
                    range.maxIncluded() && range.max() < Range.LARGEST ? range.max() : Double.NaN);
        }
        double low = Math.min(now / 2, now * 2);
        double high = Math.max(now / 2, now * 2);
        low = range.contains(low) ? low : range.minIncluded() ? range.min() : (range.min() + now) / 2;
        high = range.contains(high) ? high : range.maxIncluded() ? range.max() : (range.max() + now) / 2;
        return tunable.whole() ? new Pair(Math.ceil(low), Math.floor(high)) : new Pair(low, high);
    }
}
