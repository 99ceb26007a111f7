package org.leadline.server.dashboard;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * Figures from {@code trajectories.csv}, by the definitions in the docs and with none of the product's code.
 *
 * @param runs each simulation's rows under each MP, in order of year
 */
record Trajectories(Map<Trial, List<CSVRecord>> runs, Map<String, Double> weights) {
    record Trial(String om, String mp, int sim) {}

    private record Weighted(double value, double weight) {}

    static Trajectories of(String csv) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        return new Trajectories(
                format.parse(new StringReader(csv)).stream()
                        .collect(Collectors.groupingBy(row -> new Trial(
                                row.get("om"),
                                row.get("mp").replaceFirst("^'", ""),
                                Integer.parseInt(row.get("sim"))))),
                Map.of());
    }

    Trajectories where(Predicate<Trial> kept) {
        var some = new HashMap<>(runs);
        some.keySet().removeIf(kept.negate());
        return new Trajectories(some, weights);
    }

    Trajectories weighted(Map<String, Double> byModel) {
        return new Trajectories(where(key -> byModel.containsKey(key.om())).runs(), byModel);
    }

    /** A simulation's values of a column in some calendar years. */
    DoubleStream values(Trial key, String column, int from, int to) {
        return runs.get(key).stream()
                .filter(row -> Integer.parseInt(row.get("year")) >= from && Integer.parseInt(row.get("year")) <= to)
                .mapToDouble(row -> Float.parseFloat(row.get(column)));
    }

    double at(Trial key, String column, int year) {
        return values(key, column, year, year).findFirst().orElseThrow();
    }

    double mean(String mp, ToDoubleFunction<Trial> score) {
        return pooled(mp, score).stream()
                .mapToDouble(one -> one.value() * one.weight())
                .sum();
    }

    /** Of the mean, with the OMs as strata. */
    double standardError(String mp, ToDoubleFunction<Trial> score) {
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        double variance = 0;
        for (String om : weights.keySet()) {
            double[] scores = keys(om, mp).mapToDouble(score).toArray();
            double mean = Arrays.stream(scores).average().orElseThrow();
            double squares =
                    Arrays.stream(scores).map(one -> Math.pow(one - mean, 2)).sum();
            variance += Math.pow(weights.get(om) / total, 2) * squares / (scores.length - 1) / scores.length;
        }
        return Math.sqrt(variance);
    }

    double quantile(String mp, double probability, ToDoubleFunction<Trial> score) {
        List<Weighted> rising = pooled(mp, score);
        double reached = 0;
        for (int i = 0; ; i++) {
            reached += rising.get(i).weight();
            if (Math.abs(reached - probability) < 1e-10) {
                return (rising.get(i).value() + rising.get(i + 1).value()) / 2;
            }
            if (reached > probability) {
                return rising.get(i).value();
            }
        }
    }

    Stream<Trial> keys(String om, String mp) {
        return runs.keySet().stream()
                .filter(key -> key.om().equals(om) && key.mp().equals(mp));
    }

    private List<Weighted> pooled(String mp, ToDoubleFunction<Trial> score) {
        double total = weights.values().stream().mapToDouble(weight -> weight).sum();
        return weights.keySet().stream()
                .flatMap(om -> {
                    double each = weights.get(om) / total / keys(om, mp).count();
                    return keys(om, mp).map(key -> new Weighted(score.applyAsDouble(key), each));
                })
                .sorted(Comparator.comparingDouble(Weighted::value))
                .toList();
    }
}
