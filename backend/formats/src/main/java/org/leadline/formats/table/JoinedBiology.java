package org.leadline.formats.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.observation.Knowledge;
import org.leadline.engine.observation.LifeHistory;

/** The life history that several files give together, and the samples on its ages. */
final class JoinedBiology {

    private static final LifeHistory UNKNOWN = new LifeHistory(
            0, List.of(), List.of(), List.of(), Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private final Agreed all;
    private final Consumer<String> notes;
    private final @Nullable LifeHistory lifeHistory;

    JoinedBiology(Agreed all, Consumer<String> notes) {
        this.all = all;
        this.notes = notes;
        List<LifeHistory> given = all.parts().stream()
                .map(named -> named.part().lifeHistory)
                .filter(Objects::nonNull)
                .toList();
        lifeHistory = given.size() > 1 ? joined() : given.stream().findFirst().orElse(null);
    }

    @Nullable
    LifeHistory lifeHistory() {
        return lifeHistory;
    }

    /** From the life history's first age, with the oldest fish in its last. */
    NavigableMap<Integer, List<Double>> ageSamples() {
        LifeHistory biology = Objects.requireNonNullElse(lifeHistory, UNKNOWN);
        return all.byYear("the age sample", part -> {
            NavigableMap<Integer, List<Double>> samples = new TreeMap<>(part.ageSamples);
            samples.replaceAll((year, counts) -> onAges(
                    counts,
                    of(part).firstAge() - biology.firstAge(),
                    biology.weight().size()));
            return samples;
        });
    }

    Knowledge knowledge() {
        Map<Datum, Double> values = new EnumMap<>(Datum.class);
        Map<Datum, NavigableMap<Integer, Double>> series = new EnumMap<>(Datum.class);
        for (Datum datum : Datum.values()) {
            values.put(
                    datum,
                    all.number(datum.label(), part -> part.knowledge.values().getOrDefault(datum, Double.NaN)));
            series.put(
                    datum,
                    all.byYear(datum.label(), part -> part.knowledge.series().getOrDefault(datum, new TreeMap<>())));
        }
        values.values().removeIf(value -> value.isNaN());
        series.values().removeIf(Map::isEmpty);
        List<Double> edges = all.list("the length classes", part -> part.knowledge.lengthEdges());
        if (!edges.isEmpty() && lifeHistory != null && all.parts().size() > 1) {
            double ratio = edges.get(edges.size() - 1) / lifeHistory.linf();
            if (ratio > 4 || ratio < 0.25) {
                notes.accept("The lengths reach " + Words.number(edges.get(edges.size() - 1)) + " where Linf is "
                        + Words.number(lifeHistory.linf()) + "; they must be in one unit.");
            }
        }
        return new Knowledge(values, series, edges);
    }

    private LifeHistory joined() {
        List<Double> ages = all.list("the ages of the life history", part -> {
            LifeHistory own = of(part);
            int count = Math.max(
                    own.weight().size(),
                    Math.max(own.maturity().size(), own.naturalMortality().size()));
            return count == 0 ? List.of() : List.of((double) own.firstAge(), (double) count);
        });
        return new LifeHistory(
                ages.isEmpty() ? 0 : ages.get(0).intValue(),
                all.list("M", part -> of(part).naturalMortality()),
                all.list("weight at age", part -> of(part).weight()),
                all.list("maturity at age", part -> of(part).maturity()),
                all.number("Linf", part -> of(part).linf()),
                all.number("K", part -> of(part).k()),
                all.number("t0", part -> of(part).t0()),
                all.number("steepness", part -> of(part).steepness()),
                all.number("sigmaR", part -> of(part).sigma()));
    }

    private static LifeHistory of(FileContent part) {
        return Objects.requireNonNullElse(part.lifeHistory, UNKNOWN);
    }

    /** @param ages how many there are; 0 where that is not known */
    private List<Double> onAges(List<Double> counts, int shift, int ages) {
        double[] moved = new double[ages > 0 ? ages : Math.max(1, counts.size() + shift)];
        for (int a = 0; a < counts.size(); a++) {
            if (a + shift >= 0) {
                moved[Math.min(a + shift, moved.length - 1)] += counts.get(a);
            } else if (counts.get(a) > 0) {
                throw new InvalidInputException(
                        "", "the age samples have fish younger than the first age of the life history");
            }
        }
        return Arrays.stream(moved).boxed().toList();
    }
}
