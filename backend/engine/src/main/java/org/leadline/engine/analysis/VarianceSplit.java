package org.leadline.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.leadline.engine.metric.Estimate;

/** Splits the weighted variance of scores by groups of simulations, for {@link Driver}. */
final class VarianceSplit {
    private final Scores scores;
    private final List<Scores.Entry> entries;
    private final Map<Integer, List<Scores.Entry>> byModel;
    private final double mean;
    private final double variance;

    VarianceSplit(Scores scores) {
        this.scores = scores;
        entries = scores.entries();
        byModel = entries.stream().collect(Collectors.groupingBy(Scores.Entry::om, TreeMap::new, Collectors.toList()));
        mean = scores.mean(entries, Scores.Entry::value).value();
        variance = scores.mean(entries, entry -> square(entry.value() - mean)).value();
    }

    boolean exists() {
        return entries.stream()
                .anyMatch(entry -> entry.value() != entries.get(0).value());
    }

    List<Integer> models() {
        return List.copyOf(byModel.keySet());
    }

    /** By a label that is the same for all simulations of an OM. */
    Driver between(String name, IntFunction<String> levelOfModel) {
        List<String> levels =
                models().stream().map(levelOfModel::apply).distinct().toList();
        Map<Integer, Integer> level = new HashMap<>();
        models().forEach(om -> level.put(om, levels.indexOf(levelOfModel.apply(om))));
        return split(name, true, levels, entry -> level.getOrDefault(entry.om(), -1), entry -> entry.value() - mean);
    }

    /** By each simulation's group, in those OMs that have groups. */
    Driver within(String name, List<String> labels, Map<Integer, int[]> groups) {
        Map<Integer, Double> means = new HashMap<>();
        byModel.forEach(
                (om, own) -> means.put(om, scores.mean(own, Scores.Entry::value).value()));
        return split(
                name,
                false,
                labels,
                entry -> {
                    int[] own = groups.get(entry.om());
                    return own == null ? -1 : own[entry.position()];
                },
                entry -> entry.value() - means.getOrDefault(entry.om(), mean));
    }

    private Driver split(
            String name,
            boolean isFactor,
            List<String> labels,
            ToIntFunction<Scores.Entry> groupOf,
            ToDoubleFunction<Scores.Entry> deviation) {
        Map<Integer, List<Scores.Entry>> members = entries.stream()
                .filter(entry -> groupOf.applyAsInt(entry) >= 0)
                .collect(Collectors.groupingBy(groupOf::applyAsInt, TreeMap::new, Collectors.toList()));
        double[] effects = new double[labels.size()];
        double between = 0;
        List<Driver.Group> groups = new ArrayList<>();
        for (Map.Entry<Integer, List<Scores.Entry>> group : members.entrySet()) {
            Estimate effect = scores.mean(group.getValue(), deviation);
            double weight =
                    group.getValue().stream().mapToDouble(Scores.Entry::weight).sum();
            double noise = Double.isNaN(effect.standardError()) ? 0 : square(effect.standardError());
            effects[group.getKey()] = effect.value();
            between += weight * (square(effect.value()) - (1 - weight) * noise);
            groups.add(
                    new Driver.Group(labels.get(group.getKey()), scores.mean(group.getValue(), Scores.Entry::value)));
        }
        double share = Math.max(0, between / variance);
        double error = scores.mean(entries, entry -> {
                    int group = groupOf.applyAsInt(entry);
                    double effect = group < 0 ? 0 : effects[group];
                    return effect * (2 * deviation.applyAsDouble(entry) - effect)
                            - share * square(entry.value() - mean);
                })
                .standardError();
        return new Driver(name, isFactor, new Estimate(share, error / variance), groups);
    }

    private static double square(double value) {
        return value * value;
    }
}
