package org.leadline.engine.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Parts;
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
        schedules.share(model.seasons().recruits(), true, problems.at("seasons").at("recruits"));
        periods(problems);
        for (int i = 0; i < model.draws().size() && problems.count() == before; i++) {
            draw(model.draws().get(i), problems.at("draws").at(i));
        }
        if (problems.count() == before) {
            recruitment(problems.at("recruitment"));
            schedules.requireSpawnersAndCatch(problems);
        }
    }

    private void sexes(Problems problems) {
        problems.requireDistinctNames(model.sexNames());
        shares(model.sexes(), Sex::recruitShare, "recruitShare", problems);
        givenForAll(model.sexes(), Sex::recruits, "recruits", problems);
        for (int s = 0; s < model.sexes().size(); s++) {
            Sex sex = model.sexes().get(s);
            Problems here = problems.at(s);
            schedules.rate(sex.naturalMortality(), sex, here.at("naturalMortality"));
            schedules.amount(sex.weight(), List.of(sex), here.at("weight"));
            schedules.amount(sex.fecundity(), List.of(sex), here.at("fecundity"));
            schedules.share(sex.recruits(), false, here.at("recruits"));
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
            schedules.share(fleet.seasonalEffort(), false, problems.at(k).at("seasonalEffort"));
            requireArea(fleet.area(), problems.at(k));
            if (fleet.control() instanceof Control.OwnTac own) {
                requireProjected(own.byYear(), problems.at(k).at("control"));
            } else if (fleet.control() instanceof Control.FixedCatch fixed) {
                requireProjected(fixed.byYear(), problems.at(k).at("control"));
            }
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
            List<T> items, Function<T, ? extends @Nullable Object> value, String key, Problems problems) {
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
        problems.requireDistinctNames(model.areaNames());
        shares(areas, Area::size, "size", problems);
        shares(areas, Area::unfishedShare, "unfishedShare", problems);
        givenForAll(areas, Area::recruits, "recruits", problems);
        givenForAll(areas, Area::shareOfNumbers, "shareOfNumbers", problems);
        boolean moves = areas.stream().anyMatch(area -> !area.movement().isEmpty());
        for (int a = 0; a < areas.size(); a++) {
            area(areas.get(a), moves, problems.at(a));
        }
        if (areas.size() < 2 || moves) {
            return;
        }
        if (areas.stream().allMatch(area -> area.stay() == null)) {
            problems.at(0).at("stay").add("is required of at least one area, unless one gives movement");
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

    private void area(Area area, boolean anyMovement, Problems problems) {
        if (anyMovement && area.stay() != null) {
            problems.at("stay").add("cannot be given where an area gives movement");
        }
        List<String> others = model.areaNames().stream()
                .filter(name -> !name.equals(area.name()))
                .toList();
        area.movement().forEach((to, share) -> {
            problems.at("movement").at(to).requireKnown("other area", to, others);
            schedules.fraction(share, model.sexes(), problems.at("movement").at(to));
        });
        schedules.share(area.recruits(), true, problems.at("recruits"));
        if (area.shareOfNumbers() != null) {
            schedules.fraction(area.shareOfNumbers(), model.sexes(), problems.at("shareOfNumbers"));
        }
    }

    private void requireProjected(NavigableMap<Integer, Double> byYear, Problems problems) {
        byYear.headMap(years.lastHistorical(), true)
                .keySet()
                .forEach(year -> problems.at("byYear").at(year.toString()).add("must be a year of the projection"));
    }

    private void requireArea(@Nullable String area, Problems problems) {
        if (area != null) {
            problems.at("area").requireKnown("area", area, model.areaNames());
        }
    }

    private void periods(Problems problems) {
        ReferenceBasis basis = model.referencePoints();
        if (basis.years() != null && basis.years().from() < years.first()) {
            problems.at("referencePoints").at("years").at("from").add("must be " + years.first() + " or later");
        }
        if (basis.years() == null && model.hasReferenceBlocks()) {
            problems.at("referencePoints")
                    .at("years")
                    .add("is required, since a schedule has a block for the reference points");
        }
        if (basis.bycatch() != ReferenceBasis.Bycatch.AS_FISHED
                && model.fleets().get(0).referenceF() == null) {
            problems.at("referencePoints").at("bycatch").add("needs a referenceF for every fleet");
        }
        refuseTrend(
                model.future().biology(),
                List.of(model.sexes(), model.areas(), model.seasons()),
                problems.at("future").at("biology"));
        refuseTrend(
                model.future().selectivity(),
                model.fleets(),
                problems.at("future").at("selectivity"));
        source(model.future().biology(), problems.at("future").at("biology"));
        source(model.future().selectivity(), problems.at("future").at("selectivity"));
    }

    private void refuseTrend(FutureSchedules.@Nullable Source source, List<?> parts, Problems problems) {
        if (source != null
                && Parts.of(parts)
                        .anyMatch(part -> part instanceof Sex.Trends
                                || (part instanceof Schedule.ByYear blocks
                                        && blocks.trendFrom() != null
                                        && blocks.byYear().lastKey() > years.lastHistorical()))) {
            problems.add(
                    "would take the place of a trend that a schedule gives for the projection; remove one of them");
        }
    }

    private void source(FutureSchedules.@Nullable Source source, Problems problems) {
        if (source != null
                && (source.years().from() < years.first() || source.years().to() > years.lastHistorical())) {
            problems.at("years").add("must lie from " + years.first() + " to " + years.lastHistorical());
        }
    }

    private void draw(Draw draw, Problems problems) {
        History history = model.history();
        if (!draw.numbers().isEmpty()) {
            numbers(draw.numbers(), problems.at("numbers"));
        }
        if (!draw.f().isEmpty()) {
            fleetSeries(draw.f(), problems.at("f"));
            if (!(history instanceof History.FishingMortality || history instanceof History.Estimates)) {
                problems.at("f").add("needs a history that gives F");
            }
        }
        new DrawCheck(model, schedules).run(draw, problems);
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
            numbers(estimates.numbers(), problems.at("numbers"));
        } else if (history instanceof History.Depletion depletion) {
            requireHistorical(depletion.effort().keySet(), problems.at("effort"));
            if (depletion.effort().values().stream().allMatch(effort -> effort.highest() == 0)) {
                problems.at("effort").add("must be above 0 in some year");
            }
        }
    }

    private void numbers(Map<String, NavigableMap<Integer, List<Double>>> bySex, Problems problems) {
        ScheduleCheck.requireKeys("sex", bySex.keySet(), model.sexNames(), problems);
        Set<Integer> yearsOfFirst = bySex.values().iterator().next().keySet();
        bySex.forEach((sex, byYear) -> {
            requireHistorical(byYear.keySet(), problems.at(sex));
            byYear.forEach((year, numbers) ->
                    schedules.requireAges(numbers, problems.at(sex).at(year.toString())));
            if (!byYear.keySet().equals(yearsOfFirst)) {
                problems.at(sex).add("must have the same years as the first sex");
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
            requireArea(index.area(), here);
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
                && IntStream.rangeClosed(1, Math.max(1, model.draws().size()))
                        .mapToObj(model::drawOf)
                        .anyMatch(draw ->
                                model.resampledRecruits(resample, draw).stream().noneMatch(recruits -> recruits > 0))) {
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
