package org.leadline.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Parts;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Words;

/** Checks that a schedule covers the OM's sexes, ages and years. */
final class ScheduleCheck {
    private static final List<String> FORM_KEYS = List.of(
            "uniform",
            "lognormal",
            "values",
            "byYear",
            "bySeason",
            "byLength",
            "age50",
            "length50",
            "age5",
            "length5",
            "atLength");

    private final OperatingModel model;

    ScheduleCheck(OperatingModel model) {
        this.model = model;
    }

    void rate(Schedule schedule, Sex sex, Problems problems) {
        check(schedule, List.of(sex), model.years().first(), false, problems);
    }

    /** Checks a weight or a fecundity, if there is one. */
    void amount(@Nullable Schedule schedule, List<Sex> sexes, Problems problems) {
        if (schedule != null) {
            check(schedule, sexes, model.years().first(), false, problems);
        }
    }

    void fraction(Schedule schedule, List<Sex> sexes, Problems problems) {
        check(schedule, sexes, model.years().first(), true, problems);
    }

    /** Checks a share that is the same at all ages, if there is one. */
    void share(@Nullable Schedule schedule, boolean mayDifferBySex, Problems problems) {
        if (schedule == null) {
            return;
        }
        fraction(schedule, model.sexes(), problems);
        if (!Parts.of(schedule)
                .allMatch(part -> !(part instanceof Schedule)
                        || part instanceof Schedule.Constant
                        || part instanceof Schedule.ByYear
                        || part instanceof Schedule.BySeason
                        || (mayDifferBySex && part instanceof Schedule.BySex))) {
            problems.add("must be one value for all ages" + (mayDifferBySex ? "" : " and sexes"));
        }
        if (model.seasons().count() > 1
                && Parts.of(schedule)
                        .anyMatch(part -> part instanceof Schedule.BySeason seasons
                                && seasons.bySeason().stream().allMatch(season -> isZero(season, 0)))) {
            problems.add("must be above 0 in some season");
        }
    }

    /** Checks a selectivity that holds only in the projection. */
    void gear(Schedule schedule, Problems problems) {
        check(schedule, model.sexes(), model.years().lastHistorical() + 1, true, problems);
    }

    private void check(Schedule schedule, List<Sex> sexes, int firstYear, boolean fraction, Problems problems) {
        if (schedule instanceof Schedule.ByAge table) {
            requireAges(table.values(), problems);
        } else if (schedule instanceof Schedule.ByYear blocks) {
            if (blocks.byYear().firstKey() > firstYear) {
                problems.at("byYear").add("the first block must start in " + firstYear + " or earlier");
            }
            blocks.byYear()
                    .forEach((year, block) -> check(
                            block,
                            sexes,
                            Math.max(year, firstYear),
                            fraction,
                            problems.at("byYear").at(year.toString())));
            if (blocks.trendFrom() != null
                    && blocks.trendFrom() >= blocks.byYear().lastKey()) {
                problems.at("trendFrom").add("must be before the last block, which the trend leads to");
            }
            if (blocks.reference() != null) {
                check(blocks.reference(), sexes, firstYear, fraction, problems.at("reference"));
            }
        } else if (schedule instanceof Schedule.BySeason seasons) {
            if (seasons.bySeason().size() != model.seasons().count()) {
                problems.at("bySeason")
                        .add("needs " + model.seasons().count() + " entries, one for each season, but has "
                                + seasons.bySeason().size());
            }
            for (int s = 0; s < seasons.bySeason().size(); s++) {
                check(
                        seasons.bySeason().get(s),
                        sexes,
                        firstYear,
                        fraction,
                        problems.at("bySeason").at(s));
            }
        } else if (schedule instanceof Schedule.BySex bySex) {
            checkSexes(bySex, sexes, firstYear, fraction, problems);
        } else if (schedule instanceof Schedule.PowerOfLength && fraction) {
            problems.add("a power of length can exceed 1, so it suits only mortality and weight");
        } else if (isInLength(schedule)) {
            requireGrowth(sexes, problems);
            boolean reachesZero =
                    !fraction && !(schedule instanceof Schedule.PowerOfLength || schedule instanceof Schedule.ByLength);
            refuseFractionCurve(reachesZero, problems);
        } else if (!(schedule instanceof Schedule.Constant)) {
            refuseFractionCurve(!fraction, problems);
        }
    }

    private static void refuseFractionCurve(boolean refuse, Problems problems) {
        if (refuse) {
            problems.add("this curve runs from 0 to 1; give one value, a table, or a power of length");
        }
    }

    private void checkSexes(Schedule.BySex bySex, List<Sex> sexes, int firstYear, boolean fraction, Problems problems) {
        List<String> names = sexes.stream().map(Sex::name).toList();
        if (Collections.disjoint(bySex.sexes().keySet(), names)) {
            List<String> known =
                    Stream.concat(names.stream(), FORM_KEYS.stream()).toList();
            bySex.sexes().keySet().forEach(key -> problems.at(key).requireKnown("key", key, known));
            return;
        }
        requireKeys("sex", bySex.sexes().keySet(), names, problems);
        for (Sex sex : sexes) {
            Schedule own = bySex.sexes().get(sex.name());
            if (own != null) {
                check(own, List.of(sex), firstYear, fraction, problems.at(sex.name()));
            }
        }
    }

    private static boolean isInLength(Schedule schedule) {
        return schedule instanceof Schedule.LogisticInLength
                || schedule instanceof Schedule.DomeInLength
                || schedule instanceof Schedule.PowerOfLength
                || schedule instanceof Schedule.ByLength;
    }

    /** Refuses a stock that cannot spawn and a fleet that cannot land anything. The schedules must be valid. */
    void requireSpawnersAndCatch(Problems problems) {
        int firstSpawning = model.ages().first() == 0 ? 1 : 0;
        int first = model.years().first();
        if (model.sexes().stream()
                .allMatch(sex -> sex.maturity() == null
                        || isZero(sex.maturity(), sex.name(), first, firstSpawning)
                        || (sex.weight() != null && isZero(sex.weight(), sex.name(), first, firstSpawning)))) {
            problems.at("sexes")
                    .at(0)
                    .at("maturity")
                    .add("at least one sex needs a maturity and a weight above 0 beyond age 0");
        }
        int next = model.years().lastHistorical() + 1;
        if (model.fleets().stream()
                .allMatch(fleet -> model.sexNames().stream()
                        .allMatch(sex -> isZero(fleet.selectivity(), sex, next, 0)
                                || isZero(fleet.retention(), sex, next, 0)))) {
            problems.at("fleets")
                    .at(0)
                    .at("selectivity")
                    .add("at least one fleet needs a selectivity and a retention above 0");
        }
    }

    private boolean isZero(Schedule schedule, String sex, int year, int fromAge) {
        List<Schedule> terms = new ArrayList<>();
        for (int season = 0; season < model.seasons().count(); season++) {
            schedule.addTerms(new Schedule.Spot(sex, season, year, false), 1, (term, weight) -> terms.add(term));
        }
        return terms.stream().allMatch(term -> isZero(term, fromAge));
    }

    private static boolean isZero(Schedule schedule, int fromAge) {
        return (schedule instanceof Schedule.Constant constant
                        && constant.value().highest() == 0)
                || (schedule instanceof Schedule.ByAge table
                        && table.values().stream().skip(fromAge).allMatch(value -> value == 0));
    }

    void requireAges(List<Double> values, Problems problems) {
        Ages ages = model.ages();
        if (values.size() != ages.count()) {
            problems.add("needs " + ages.count() + " values, one for each age from " + ages.first() + " to "
                    + ages.last() + ", but has " + values.size());
        }
    }

    static void requireGrowth(List<Sex> sexes, Problems problems) {
        sexes.stream()
                .filter(sex -> sex.growth() == null)
                .forEach(sex ->
                        problems.add("depends on length, so the sex " + Words.quote(sex.name()) + " needs growth"));
    }

    static void requireKeys(String what, Set<String> given, List<String> names, Problems problems) {
        given.forEach(key -> problems.at(key).requireKnown(what, key, names));
        names.stream()
                .filter(name -> !given.contains(name))
                .forEach(name -> problems.add("needs an entry for the " + what + " " + Words.quote(name)));
    }
}
