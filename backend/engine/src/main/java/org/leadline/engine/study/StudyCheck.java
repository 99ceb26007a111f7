package org.leadline.engine.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;
import org.leadline.engine.metric.BuiltInMetrics;
import org.leadline.engine.metric.Metric;
import org.leadline.engine.population.Population;
import org.leadline.engine.procedure.Procedure;

/** Whether a study's OMs and MPs can work together, and within the limits of size. */
final class StudyCheck {
    private StudyCheck() {}

    static void run(Study study, Problems problems) {
        int before = problems.count();
        names(study, problems);
        baselines(study, problems.at("operatingModels"));
        long trajectories = (long) study.simulations()
                * study.operatingModels().size()
                * study.procedures().size();
        if (trajectories > Study.MOST_TRAJECTORIES) {
            problems.at("simulations")
                    .add("OMs × MPs × simulations must be at most " + Study.MOST_TRAJECTORIES + ", but is "
                            + trajectories);
        }
        if (IntStream.range(0, study.operatingModels().size()).allMatch(om -> study.weightInWhole(om) == 0)) {
            problems.at("operatingModels").add("at least one reference OM needs a weight above 0");
        }
        for (int om = 0; om < study.operatingModels().size() && problems.count() == before; om++) {
            fit(study, om, problems);
        }
    }

    private static void names(Study study, Problems problems) {
        List<String> models = study.operatingModels().stream()
                .map(member -> member.model().name())
                .toList();
        problems.at("operatingModels").requireDistinctNames(models);
        if (models.contains(Study.ALL)) {
            problems.at("operatingModels")
                    .at(models.indexOf(Study.ALL))
                    .at("name")
                    .add("\"all\" stands for the weighted whole; choose another name");
        }
        problems.at("procedures")
                .requireDistinctNames(
                        study.procedures().stream().map(Procedure::name).toList());
        Set<String> taken =
                BuiltInMetrics.ALL.stream().map(Metric::name).collect(Collectors.toCollection(HashSet::new));
        for (int m = 0; m < study.metrics().size(); m++) {
            if (!taken.add(study.metrics().get(m).name())) {
                problems.at("metrics").at(m).at("name").add("another metric has this name");
            }
        }
    }

    private static void baselines(Study study, Problems problems) {
        Baselines.check(IntStream.range(0, study.operatingModels().size())
                .mapToObj(om -> {
                    Member member = study.operatingModels().get(om);
                    return new Baselines.Link(
                            member.model().name(),
                            member.role() == Member.Role.ROBUSTNESS,
                            member.baseline(),
                            problems.at(om).at("baseline"));
                })
                .toList());
    }

    private static void fit(Study study, int om, Problems problems) {
        if (Simulator.of(study, om).blockSize() == 0) {
            problems.at("procedures")
                    .add(
                            "one simulation of so many MPs over so many years is too large to store; MPs × projection years must be below about 15000");
        }
        study.fixedTacs()
                .keySet()
                .forEach(year -> requireProjected(
                        year, study, om, problems.at("fixedTacs").at(year.toString())));
        try {
            new Population(study.model(om), 1, study.seed(), study.randomKey(om)).simulateHistory(1);
            for (int mp = 0; mp < study.procedures().size(); mp++) {
                procedure(
                        study,
                        om,
                        study.procedures().get(mp),
                        problems.at("procedures").at(mp));
            }
        } catch (InvalidInputException impossible) {
            problems.at("operatingModels").at(om).addAll(impossible);
        }
    }

    static void procedure(Study study, int om, Procedure procedure, Problems problems) {
        procedure.checkAgainst(Simulator.of(study, om).setting(), problems);
        Integer firstYear = procedure.schedule().firstYear();
        if (firstYear != null) {
            requireProjected(firstYear, study, om, problems.at("schedule").at("firstYear"));
        }
    }

    private static void requireProjected(int year, Study study, int om, Problems problems) {
        int start = study.model(om).years().lastHistorical() + 1;
        int end = start + study.projectionYears() - 1;
        if (year < start || year > end) {
            problems.add("must be a year of the projection of "
                    + Words.quote(study.model(om).name()) + ", from " + start + " to " + end);
        }
    }
}
