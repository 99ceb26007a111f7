package org.leadline.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;

/** Takes a value from whichever files give it, and refuses files that give different ones. */
record Agreed(List<DataJoin.Named> parts) {

    /** Null where no file gives it. */
    <T> @Nullable T value(String what, Function<FileContent, @Nullable T> of) {
        return byKey(
                        key -> what,
                        part -> Optional.ofNullable(of.apply(part))
                                .map(value -> Map.of(0, value))
                                .orElse(Map.of()),
                        "")
                .get(0);
    }

    double number(String what, ToDoubleFunction<FileContent> of) {
        Double found = value(
                what, part -> Double.isNaN(of.applyAsDouble(part)) ? null : Double.valueOf(of.applyAsDouble(part)));
        return found == null ? Double.NaN : found;
    }

    List<Double> list(String what, Function<FileContent, List<Double>> of) {
        List<Double> found = value(what, part -> of.apply(part).isEmpty() ? null : of.apply(part));
        return found == null ? List.of() : found;
    }

    <T> NavigableMap<Integer, T> byYear(String what, Function<FileContent, Map<Integer, T>> of) {
        return byYear(what, of, "");
    }

    /** @param remedy ends the refusal, with the second file's name in the place of FILE: */
    <T> NavigableMap<Integer, T> byYear(String what, Function<FileContent, Map<Integer, T>> of, String remedy) {
        return byKey(year -> what + " for " + year, of, remedy);
    }

    private <T> NavigableMap<Integer, T> byKey(
            IntFunction<String> what, Function<FileContent, Map<Integer, T>> of, String remedy) {
        NavigableMap<Integer, T> all = new TreeMap<>();
        Map<Integer, String> givers = new HashMap<>();
        for (DataJoin.Named named : parts) {
            of.apply(named.part()).forEach((key, value) -> {
                T earlier = all.putIfAbsent(key, value);
                if (earlier != null && !earlier.equals(value)) {
                    throw new InvalidInputException(
                            "",
                            givers.get(key) + " and " + named.name() + " differ in " + what.apply(key)
                                    + "; keep it in one of them" + remedy.replace("FILE:", named.prefix()));
                }
                givers.putIfAbsent(key, named.name());
            });
        }
        return all;
    }
}
