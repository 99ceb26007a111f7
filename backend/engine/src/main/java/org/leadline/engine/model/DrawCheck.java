package org.leadline.engine.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problems;

/** Checks that what a draw gives has a place in the OM, and would have an effect there. */
final class DrawCheck {
    private final OperatingModel model;
    private final ScheduleCheck schedules;

    DrawCheck(OperatingModel model, ScheduleCheck schedules) {
        this.model = model;
        this.schedules = schedules;
    }

    void run(Draw draw, Problems problems) {
        bySex(draw.naturalMortality(), false, problems.at("naturalMortality"));
        bySex(draw.weight(), false, problems.at("weight"));
        bySex(draw.maturity(), true, problems.at("maturity"));
        byFleet(draw.selectivity(), problems.at("selectivity"));
        byFleet(draw.retention(), problems.at("retention"));
        byFleet(draw.discardMortality(), problems.at("discardMortality"));
        amounts(
                draw.fecundity(),
                "sex",
                model.sexNames(),
                s -> model.sexes().get(s).fecundity(),
                problems.at("fecundity"));
        amounts(
                draw.landedWeight(),
                "fleet",
                model.fleetNames(),
                k -> model.fleets().get(k).weight(),
                problems.at("landedWeight"));
        requireProjected(draw.implementationErrors(), problems.at("implementationErrors"));
        requireProjected(draw.effortErrors(), problems.at("effortErrors"));
        draw.catchability().forEach((name, byYear) -> {
            problems.at("catchability").at(name).requireKnown("fleet", name, model.fleetNames());
            requireProjected(byYear, problems.at("catchability").at(name));
        });
        if (!draw.multipliers().isEmpty()) {
            Set<Integer> stated = new HashSet<>(model.statedRecruits(draw).keySet());
            stated.addAll(model.recruitment().recruits().keySet());
            requireEffect(
                    draw.multipliers(),
                    stated::contains,
                    "this year's recruits are given as a number",
                    problems.at("multipliers"));
        }
        requireEffect(
                draw.catchErrors(),
                year -> isReal(model.observation().observedCatch(), year),
                "MPs see the real catches in the history",
                problems.at("catchErrors"));
        List<String> indices = model.observation().indexNames();
        draw.indexErrors().forEach((name, errors) -> {
            Problems here = problems.at("indexErrors").at(name);
            if (here.requireKnown("index", name, indices)) {
                Index index = model.observation().indices().get(indices.indexOf(name));
                requireEffect(
                        errors,
                        year -> isReal(index.observed(), year),
                        "MPs see the real observations in the history",
                        here);
            }
        });
        if (draw.scalesEstimates() && !(model.history() instanceof History.Estimates)) {
            problems.at(draw.ssbFactors().isEmpty() ? "cohortFactors" : "ssbFactors")
                    .add("needs a history of an assessment's estimates");
        }
        requireEffect(
                draw.ssbFactors(),
                year -> model.numbersIn(draw, model.sexes().get(0).name(), year) == null,
                "the history gives no numbers for this year",
                problems.at("ssbFactors"));
        if (model.history() instanceof History.Conditioned) {
            problems.add("a conditioned history makes its own draws");
        }
    }

    private boolean isReal(Map<Integer, Double> observed, int year) {
        return !observed.isEmpty() && year <= model.years().lastHistorical();
    }

    private void requireEffect(
            Map<Integer, Double> byYear, IntPredicate isOverridden, String reason, Problems problems) {
        byYear.keySet().stream()
                .filter(year -> year < model.years().first() || isOverridden.test(year))
                .findFirst()
                .ifPresent(year -> problems.at(year.toString())
                        .add(
                                year < model.years().first()
                                        ? "must be " + model.years().first() + " or later"
                                        : "would have no effect, since " + reason));
    }

    private void bySex(Map<String, Schedule> given, boolean fraction, Problems problems) {
        given.forEach((name, schedule) -> {
            if (!problems.at(name).requireKnown("sex", name, model.sexNames())) {
                return;
            }
            Sex sex = model.sexes().get(model.sexNames().indexOf(name));
            if (!fraction) {
                schedules.rate(schedule, sex, problems.at(name));
            } else if (sex.maturity() == null) {
                problems.at(name).add("needs the sex to have a maturity of its own");
            } else {
                schedules.fraction(schedule, List.of(sex), problems.at(name));
            }
        });
    }

    private void byFleet(Map<String, Schedule> given, Problems problems) {
        given.forEach((name, schedule) -> {
            problems.at(name).requireKnown("fleet", name, model.fleetNames());
            schedules.fraction(schedule, model.sexes(), problems.at(name));
        });
    }

    private void requireProjected(Map<Integer, Double> byYear, Problems problems) {
        requireEffect(
                byYear,
                year -> year <= model.years().lastHistorical(),
                "the year is not one of the projection",
                problems);
    }

    /** For what the OM may leave out, and a draw can only replace. */
    private void amounts(
            Map<String, Schedule> given,
            String kind,
            List<String> names,
            IntFunction<@Nullable Schedule> own,
            Problems problems) {
        given.forEach((name, schedule) -> {
            if (problems.at(name).requireKnown(kind, name, names) && own.apply(names.indexOf(name)) == null) {
                problems.at(name).add("needs the " + kind + " to have one of its own");
            }
            schedules.amount(schedule, model.sexes(), problems.at(name));
        });
    }
}
