package org.leadline.engine.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.leadline.engine.metric.Estimate;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.study.Member;
import org.leadline.engine.study.Study;

/**
 * A test of robustness: one robustness OM, or those that put several reference OMs under the same factor levels.
 *
 * @param models the robustness OMs' weights
 * @param against the weights of what they are compared with: their baselines, or else the reference set
 * @param paired whether they have baselines
 */
public record Stress(String name, Weights models, Weights against, boolean paired) {

    /**
     * An MP's metric under the stress, less that without it.
     *
     * @param clear whether it is more than Monte Carlo error
     */
    public record Change(Estimate estimate, boolean clear) {}

    /** Those over several OMs, weighted as their baselines are in the reference set, and then each robustness OM. */
    public static List<Stress> in(Study study, Weights reference) {
        List<Member> members = study.operatingModels();
        if (members.stream().noneMatch(member -> member.role() == Member.Role.REFERENCE)) {
            return List.of();
        }
        List<Stress> single = new ArrayList<>();
        Map<String, List<Integer>> byLevels = new LinkedHashMap<>();
        for (int om = 0; om < members.size(); om++) {
            if (members.get(om).role() == Member.Role.ROBUSTNESS) {
                int baseline = study.baseline(om).orElse(-1);
                single.add(new Stress(
                        study.model(om).name(),
                        Weights.only(study, om),
                        baseline < 0 ? reference : Weights.only(study, baseline),
                        baseline >= 0));
                if (baseline >= 0 && reference.at(baseline) > 0) {
                    byLevels.computeIfAbsent(
                                    levelsBeyond(members.get(om), members.get(baseline)), absent -> new ArrayList<>())
                            .add(om);
                }
            }
        }
        byLevels.remove("");
        List<Stress> all = new ArrayList<>();
        byLevels.forEach((levels, models) -> {
            Set<Integer> baselines =
                    models.stream().map(om -> study.baseline(om).orElseThrow()).collect(Collectors.toSet());
            if (models.size() > 1 && baselines.size() == models.size()) {
                Weights weights = Weights.of(
                        study,
                        om -> models.contains(om)
                                ? reference.at(study.baseline(om).orElseThrow())
                                : 0);
                String name = levels + ", over " + models.size() + " OMs";
                all.add(new Stress(name, weights, reference.where(baselines::contains), true));
            }
        });
        all.addAll(single);
        return List.copyOf(all);
    }

    private static String levelsBeyond(Member member, Member baseline) {
        return member.factors().entrySet().stream()
                .filter(level -> !level.getValue().equals(baseline.factors().get(level.getKey())))
                .map(level -> level.getKey() + " " + level.getValue())
                .collect(Collectors.joining(", "));
    }

    public Change change(Sample sample, Metric metric, int mp) {
        if (paired) {
            Contrast contrast = sample.againstBaselines(metric, mp, models);
            return new Change(
                    contrast.difference(),
                    contrast.verdict() == Contrast.Verdict.FIRST_BETTER
                            || contrast.verdict() == Contrast.Verdict.SECOND_BETTER);
        }
        Estimate change = sample.scores(metric, mp, models)
                .figure()
                .minus(sample.scores(metric, mp, against).figure())
                .estimate();
        return new Change(change, Math.abs(change.value()) > Estimate.Z * change.standardError());
    }
}
