package org.leadline.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.study.Study;

/**
 * How much of the variance of a metric between simulations goes with one factor of the OMs, or with one uncertain
 * parameter: the variance between the groups that it defines, less what chance would give, over the whole variance.
 * A parameter's groups are fifths of its draws within each OM, and what the OMs' means explain is not credited to it.
 *
 * @param share from 0 to 1. Shares of things that vary together overlap
 * @param groups the mean score at each level of a factor, or in each fifth of a parameter from the lowest up
 */
public record Driver(String name, boolean isFactor, Estimate share, List<Group> groups) {
    private static final List<String> FIFTHS =
            List.of("Lowest fifth", "Second fifth", "Middle fifth", "Fourth fifth", "Highest fifth");

    public record Group(String label, Estimate mean) {}

    /** The largest share first; none where the scores do not vary. */
    public static List<Driver> of(Sample sample, Scores scores) {
        var variation = new VarianceSplit(scores);
        if (!variation.exists()) {
            return List.of();
        }
        Study study = sample.study();
        List<Integer> models = variation.models();
        List<Driver> drivers = new ArrayList<>();
        models.stream()
                .flatMap(om -> study.operatingModels().get(om).factors().keySet().stream())
                .distinct()
                .forEach(factor -> drivers.add(variation.between(
                        factor, om -> study.operatingModels().get(om).factors().getOrDefault(factor, "Not varied"))));
        drivers.removeIf(driver -> driver.groups().size() < 2);
        if (drivers.isEmpty() && models.size() > 1) {
            drivers.add(
                    variation.between("Operating model", om -> study.model(om).name()));
        }
        Map<String, Map<Integer, int[]>> fifths = new LinkedHashMap<>();
        for (int om : models) {
            draws(sample, om)
                    .forEach((label, draws) -> fifths.computeIfAbsent(label, absent -> new HashMap<>())
                            .put(om, fifths(draws)));
        }
        fifths.forEach((label, byModel) -> drivers.add(variation.within(label, FIFTHS, byModel)));
        drivers.sort(Comparator.comparingDouble(driver -> -driver.share().value()));
        return drivers;
    }

    /** By parameter. An OM that is conditioned, or has draws, varies dozens together, so two things that they amount to stand in for them. */
    private static Map<String, double[]> draws(Sample sample, int om) {
        OperatingModel model = sample.study().model(om);
        Map<String, double[]> draws = new LinkedHashMap<>();
        UncertainParameter.in(model).forEach(parameter -> draws.put(parameter.label(), parameter.draws(sample, om)));
        if (model.history() instanceof History.Conditioned || !model.draws().isEmpty()) {
            draws.put("Estimated depletion", sample.atEndOfHistory(Quantity.DEPLETION, om));
            draws.put("Estimated SSB", sample.atEndOfHistory(Quantity.SSB, om));
        }
        return draws;
    }

    /** Equal draws fall into the same fifth. */
    private static int[] fifths(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        return Arrays.stream(draws)
                .mapToInt(draw -> (int) IntStream.range(1, FIFTHS.size())
                        .filter(cut -> draw >= sorted[cut * sorted.length / FIFTHS.size()])
                        .count())
                .toArray();
    }
}
