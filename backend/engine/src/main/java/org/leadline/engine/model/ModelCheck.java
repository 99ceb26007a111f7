package org.leadline.engine.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;

/** The rules that tie the parts of an OM together. */
final class ModelCheck {
    private static final double SHARE_TOLERANCE = 0.002;

    private final OperatingModel model;
    private final Years years;
    private final ScheduleCheck schedules;

    ModelCheck(OperatingModel model) {
        this.model = model;
        years = model.years();
        schedules = new ScheduleCheck(model);
    }

    void run(Problems problems) {
        int before = problems.count();
        sexes(problems.at("sexes"));
        fleets(problems.at("fleets"));
        areas(problems.at("areas"));
        history(problems.at("history"));
        observation(problems.at("observation"));
        if (problems.count() == before) {
            recruitment(problems.at("recruitment"));
            schedules.requireSpawnersAndCatch(problems);
        }
    }

    private void sexes(Problems problems) {
        problems.requireDistinctNames(model.sexNames());
        shares(model.sexes(), Sex::recruitShare, "recruitShare", problems);
        for (int s = 0; s < model.sexes().size(); s++) {
            Sex sex = model.sexes().get(s);
            Problems here = problems.at(s);
            schedules.rate(sex.naturalMortality(), sex, here.at("naturalMortality"));
            schedules.amount(sex.weight(), List.of(sex), here.at("weight"));
            schedules.amount(sex.fecundity(), List.of(sex), here.at("fecundity"));
            if (sex.maturity() != null) {
                schedules.fraction(sex.maturity(), List.of(sex), here.at("maturity"));
            }
        }
    }

    private void fleets(Problems problems) {
        problems.requireDistinctNames(model.fleetNames());
        shares(model.fleets(), Fleet::share, "share", problems);
        referenceMix(problems);
        for (int k = 0; k < model.fleets().size(); k++) {
            Fleet fleet = model.fleets().get(k);
            schedules.fraction(
                    fleet.selectivity(), model.sexes(), problems.at(k).at("selectivity"));
            schedules.fraction(fleet.retention(), model.sexes(), problems.at(k).at("retention"));
            schedules.fraction(
                    fleet.discardMortality(), model.sexes(), problems.at(k).at("discardMortality"));
            schedules.amount(fleet.weight(), model.sexes(), problems.at(k).at("weight"));
            schedules.amount(
                    fleet.discardWeight(), model.sexes(), problems.at(k).at("discardWeight"));
        }
        if (model.fleets().size() > 1
                && model.fleets().get(0).share() == null
                && model.history() instanceof History.Depletion) {
            problems.at(0).at("share").add("is required of every fleet where the history is an effort trend");
        }
    }

    private void referenceMix(Problems problems) {
        List<Fleet> fleets = model.fleets();
        if (!givenForAll(fleets, Fleet::referenceF, "referenceF", problems)) {
            return;
        }
        if (fleets.stream().map(Fleet::referenceF).allMatch(f -> f == null || f.highest() == 0)) {
            problems.at(0).at("referenceF").add("must be above 0 for some fleet");
        }
    }

    /** Whether every item has the value. Where only some have it, that is a problem. */
    private static <T> boolean givenForAll(
            List<T> items, Function<T, @Nullable Uncertain> value, String key, Problems problems) {
        if (items.stream().map(value).allMatch(Objects::isNull)) {
            return false;
        }
        for (int i = 0; i < items.size(); i++) {
            if (value.apply(items.get(i)) == null) {
                problems.at(i).at(key).add("is required, since another entry has it");
                return false;
            }
        }
        return true;
    }

    private void areas(Problems problems) {
        List<Area> areas = model.areas();
        problems.requireDistinctNames(areas.stream().map(Area::name).toList());
        shares(areas, Area::size, "size", problems);
        shares(areas, Area::unfishedShare, "unfishedShare", problems);
        if (areas.size() < 2) {
            return;
        }
        if (areas.stream().allMatch(area -> area.stay() == null)) {
            problems.at(0).at("stay").add("is required of at least one area");
        }
        for (int a = 0; a < areas.size(); a++) {
            Uncertain stay = areas.get(a).stay();
            double elsewhere = 1 - areas.get(a).unfishedShare().highest();
            for (Area other : areas) {
                double otherElsewhere = 1 - other.unfishedShare().lowest();
                if (stay != null && other.stay() == null && (1 - stay.lowest()) * otherElsewhere > elsewhere + 1e-9) {
                    problems.at(a)
                            .at("stay")
                            .add("must be at least " + Words.number(1 - elsewhere / otherElsewhere) + ", or "
                                    + Words.quote(other.name()) + " cannot send back as many fish as leave");
                }
            }
        }
    }

    /** Shares are given for all or for none, and can add up to 1. */
    private static <T> void shares(
            List<T> items, Function<T, @Nullable Uncertain> share, String key, Problems problems) {
        List<Uncertain> given =
                items.stream().map(share).filter(Objects::nonNull).toList();
        if (!givenForAll(items, share, key, problems)) {
            return;
        }
        double lowest = given.stream().mapToDouble(Uncertain::lowest).sum();
        double highest = given.stream().mapToDouble(Uncertain::highest).sum();
        if (lowest > 1 + SHARE_TOLERANCE || highest < 1 - SHARE_TOLERANCE) {
            problems.at(items.size() - 1)
                    .at(key)
                    .add("the values of " + key + " must add up to 1, but add up to "
                            + Words.number(lowest > 1 ? lowest : highest));
        }
    }

    private void history(Problems problems) {
        History history = model.history();
        if (!history.initialNumbers().isEmpty()) {
            Problems here = problems.at("initialNumbers");
            ScheduleCheck.requireKeys("sex", history.initialNumbers().keySet(), model.sexNames(), here);
            history.initialNumbers().forEach((sex, numbers) -> schedules.requireAges(numbers, here.at(sex)));
        }
        if (history instanceof History.Catches catches) {
            fleetSeries(catches.landings(), problems.at("catch"));
        } else if (history instanceof History.Conditioned conditioned) {
            fleetSeries(conditioned.landings(), problems.at("catch"));
            ConditionedCheck.run(model, conditioned, problems);
        } else if (history instanceof History.FishingMortality given) {
            fleetSeries(given.f(), problems.at("f"));
        } else if (history instanceof History.Estimates estimates) {
            fleetSeries(estimates.f(), problems.at("f"));
            estimates(estimates, problems.at("numbers"));
        } else if (history instanceof History.Depletion depletion) {
            requireHistorical(depletion.effort().keySet(), problems.at("effort"));
            if (depletion.effort().values().stream().allMatch(effort -> effort.highest() == 0)) {
                problems.at("effort").add("must be above 0 in some year");
            }
        }
    }

    private void estimates(History.Estimates estimates, Problems problems) {
        ScheduleCheck.requireKeys("sex", estimates.numbers().keySet(), model.sexNames(), problems);
        Set<Integer> yearsOfFirst =
                estimates.numbers().values().iterator().next().keySet();
        estimates.numbers().forEach((sex, byYear) -> {
            requireHistorical(byYear.keySet(), problems.at(sex));
            byYear.forEach((year, numbers) ->
                    schedules.requireAges(numbers, problems.at(sex).at(year.toString())));
            if (!byYear.keySet().equals(yearsOfFirst)) {
                problems.at(sex).add("must have the same years as the other sex");
            }
        });
    }

    private void fleetSeries(Map<String, List<Double>> series, Problems problems) {
        ScheduleCheck.requireKeys("fleet", series.keySet(), model.fleetNames(), problems);
        series.forEach((fleet, values) -> {
            if (values.size() != years.count()) {
                problems.at(fleet)
                        .add("needs " + years.count() + " values, one for each year from " + years.first() + " to "
                                + years.lastHistorical() + ", but has " + values.size());
            }
        });
    }

    private void observation(Problems problems) {
        Observation observation = model.observation();
        requireHistorical(observation.observedCatch().keySet(), problems.at("observedCatch"));
        problems.at("indices").requireDistinctNames(observation.indexNames());
        for (int i = 0; i < observation.indices().size(); i++) {
            Index index = observation.indices().get(i);
            Problems here = problems.at("indices").at(i);
            requireHistorical(index.observed().keySet(), here.at("observed"));
            if (!index.observed().isEmpty() && Collections.max(index.observed().values()) == 0) {
                here.at("observed").add("must be above 0 in some year");
            }
            if (index.tracks() instanceof Index.Survey survey) {
                schedules.fraction(
                        survey.selectivity(), model.sexes(), here.at("tracks").at("selectivity"));
                schedules.amount(
                        survey.weight(), model.sexes(), here.at("tracks").at("weight"));
            } else if (index.tracks() instanceof Index.OfFleet of) {
                here.at("tracks").at("fleet").requireKnown("fleet", of.fleet(), model.fleetNames());
            }
        }
        if (observation.catchAtAge() != null) {
            realSamples(observation.catchAtAge(), model.ages().count(), problems.at("catchAtAge"));
        }
        Observation.LengthSamples lengths = observation.catchAtLength();
        if (lengths != null) {
            realSamples(lengths, lengths.bins(), problems.at("catchAtLength"));
            ScheduleCheck.requireGrowth(model.sexes(), problems.at("catchAtLength"));
        }
    }

    private void realSamples(Observation.Samples samples, int classes, Problems problems) {
        requireHistorical(samples.observed().keySet(), problems.at("observed"));
        samples.observed().forEach((year, counts) -> {
            if (counts.size() != classes) {
                problems.at("observed")
                        .at(year.toString())
                        .add("needs " + classes + " values, but has " + counts.size());
            }
        });
    }

    private void recruitment(Problems problems) {
        Recruitment recruitment = model.recruitment();
        for (Integer year : recruitment.multipliers().keySet()) {
            if (recruitment.recruits().containsKey(year)) {
                problems.at("multipliers").at(year.toString()).add("this year also has fixed recruits; give only one");
            }
        }
        requireFromFirstYear(recruitment.multipliers(), problems.at("multipliers"));
        requireFromFirstYear(recruitment.recruits(), problems.at("recruits"));
        if (recruitment instanceof Recruitment.Resample resample
                && model.resampledRecruits(resample).stream().noneMatch(recruits -> recruits > 0)) {
            problems.at("recruits").add("needs recruits above 0 in at least one of the historical years to resample");
        }
    }

    private void requireFromFirstYear(NavigableMap<Integer, Double> byYear, Problems problems) {
        for (Integer year : byYear.headMap(years.first()).keySet()) {
            problems.at(year.toString()).add("must be " + years.first() + " or later");
        }
    }

    private void requireHistorical(Set<Integer> given, Problems problems) {
        for (Integer year : given) {
            if (year < years.first() || year > years.lastHistorical()) {
                problems.at(year.toString())
                        .add("must be a year from " + years.first() + " to " + years.lastHistorical());
            }
        }
    }
}
