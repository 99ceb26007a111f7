package org.leadline.engine.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Parts;
import org.leadline.engine.model.Area;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.FutureSchedules;
import org.leadline.engine.model.History;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Sex;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.model.YearRange;
import org.leadline.engine.numerics.KeyedRandom;

/** The schedules of every year of one simulation. Years with the same schedules share one {@link YearBiology}. */
public final class Biology {
    private static final long RESAMPLED = KeyedRandom.key("resampled year");
    private final OperatingModel model;
    private final Shape shape;
    private final KeyedRandom random;
    private final ScheduleReader reader;
    private final BiologyFiller filler;
    private final YearBiology[] expected;
    private final YearBiology[] actual;
    private final YearBiology[] inForce;
    /** Null where each year has its own reference points. */
    private final @Nullable YearBiology reference;

    private final Regulator regulator;
    private final boolean resamples;
    private final double[] recruitShare;
    private Measures measures = Measures.NONE;
    private int fillings;
    private boolean alikeInAllSimulations;

    Biology(OperatingModel model, Shape shape, KeyedRandom random) {
        this.model = model;
        this.shape = shape;
        this.random = random;
        reader = new ScheduleReader(shape, model.sexNames(), random);
        filler = new BiologyFiller(model, shape, random, reader);
        Set<Integer> changes = changeYears(model);
        boolean trending = model.sexes().stream().anyMatch(sex -> sex.trends() != null);
        boolean noisy = model.sexes().stream().anyMatch(sex -> sex.yearlyCv() != null);
        resamples = isResampled(model.future().biology())
                || isResampled(model.future().selectivity());
        expected = new YearBiology[shape.years()];
        actual = new YearBiology[shape.years()];
        for (int y = 0; y < shape.years(); y++) {
            expected[y] = y == 0 || trending || changes.contains(shape.firstYear() + y)
                    ? new YearBiology(model, shape)
                    : expected[y - 1];
            actual[y] =
                    noisy || (resamples && y >= shape.historicalYears()) ? new YearBiology(model, shape) : expected[y];
        }
        inForce = actual.clone();
        reference = model.referencePoints().years() == null ? null : new YearBiology(model, shape);
        regulator = new Regulator(model, shape, reader);
        recruitShare = new double[shape.sexes()];
    }

    /** The biology of a year, with the measures of the MP being projected. */
    public YearBiology in(int y) {
        return inForce[y];
    }

    /** The biology of a year without any MP's measures. */
    YearBiology unregulatedIn(int y) {
        return actual[y];
    }

    /** The size limits and gear that hold for a fleet in a year. */
    Measures measuresIn(int y, int fleet) {
        return inForce[y] != actual[y] && regulator.covers(measures, fleet) ? measures : Measures.NONE;
    }

    /** The biology of a year without its random variation. */
    public YearBiology expectedIn(int y) {
        return expected[y];
    }

    /** The biology behind a year's reference points, or, as {@code unfished}, behind its unfished level. */
    YearBiology referenceIn(int y, boolean unfished) {
        return reference != null ? reference : unfished ? expected[y] : inForce[y];
    }

    public double recruitShare(int sex) {
        return recruitShare[sex];
    }

    /** In one year, where the OM lets it change. */
    double recruitShare(YearBiology year, int sex) {
        double[] byCell = year.seasons[0].recruitsBySex;
        double total = 0;
        for (int c = 0; c < byCell.length; c += shape.ages()) {
            total += byCell[c];
        }
        return total > 0 ? byCell[sex * shape.ages()] / total : recruitShare[sex];
    }

    /** Fills {@code out} with another schedule's values by cell, at the lengths of the given year. */
    public void read(Schedule schedule, int y, double[] out) {
        read(schedule, y, 0, out);
    }

    /** The same, in the season in which a time of the year lies. */
    public void read(Schedule schedule, int y, double time, double[] out) {
        int season = model.seasons().at(time);
        for (int s = 0; s < shape.sexes(); s++) {
            reader.read(schedule, s, season, shape.firstYear() + y, actual[y].seasons[season], out);
        }
    }

    /** Applies an MP's size limits and gear from a year on, in place of those of the MP before. */
    void regulate(Measures measures, int from) {
        this.measures = measures;
        System.arraycopy(actual, 0, inForce, 0, actual.length);
        if (measures.limitsSize() || measures.selectivity() != null) {
            regulator.apply(measures, from, actual, inForce);
        }
    }

    /** Gives the first fleet another selectivity in the draws that follow; null restores its own. */
    void replaceFirstSelectivity(@Nullable Schedule selectivity) {
        filler.replaceFirstSelectivity(selectivity);
    }

    /** The calendar year whose selectivity and retention hold in a year; of a mean, the last. */
    int gearYear(int y) {
        return span(model.future().selectivity(), y, true).to();
    }

    /** Whether no schedule depends on the simulation, so that one filling serves all. */
    private boolean isCertain() {
        return !resamples
                && !(model.history() instanceof History.Conditioned)
                && model.draws().stream().flatMap(Draw::schedules).findAny().isEmpty()
                && Parts.of(List.of(model.sexes(), model.fleets(), model.areas(), model.seasons()))
                        .noneMatch(part -> part instanceof Sex.YearlyCv
                                || (part instanceof Uncertain && !(part instanceof Uncertain.Fixed)));
    }

    void draw() {
        // Most populations simulate once, and are spared the search.
        if (++fillings == 2) {
            alikeInAllSimulations = isCertain();
        }
        if (alikeInAllSimulations) {
            return;
        }
        Shares.draw(model.sexes(), Sex::recruitShare, random, recruitShare);
        for (int from = 0, to = 1; to <= shape.years(); to++) {
            if (to == shape.years() || expected[to] != expected[from]) {
                fill(expected, from, from + 1, false);
                int together = resamples && from >= shape.historicalYears() ? 1 : to - from;
                for (int y = from; y < to && actual[y] != expected[y]; y += together) {
                    fill(actual, y, y + together, true);
                }
                from = to;
            }
        }
        YearRange years = model.referencePoints().years();
        if (reference != null && years != null) {
            var span = new ScheduleReader.Span(years.from(), years.to(), true);
            filler.fill(new YearBiology[] {reference}, years.to(), span, span, false);
        }
    }

    private void fill(YearBiology[] all, int from, int to, boolean varying) {
        FutureSchedules future = model.future();
        filler.fill(
                Arrays.copyOfRange(all, from, to),
                shape.firstYear() + from,
                span(future.biology(), from, varying),
                span(future.selectivity(), from, varying),
                varying);
    }

    /** Biology and selectivity that are resampled from the same years come from the same year. */
    private ScheduleReader.Span span(FutureSchedules.@Nullable Source source, int y, boolean varying) {
        int year = shape.firstYear() + y;
        if (source == null || y < shape.historicalYears()) {
            return ScheduleReader.Span.of(year);
        }
        YearRange years = source.years();
        return varying && isResampled(source)
                ? ScheduleReader.Span.of(
                        years.from() + random.at(RESAMPLED, year).nextInt(years.count()))
                : new ScheduleReader.Span(years.from(), years.to(), false);
    }

    private static boolean isResampled(FutureSchedules.@Nullable Source source) {
        return source != null && source.method() == FutureSchedules.Method.RESAMPLE;
    }

    private static Set<Integer> changeYears(OperatingModel model) {
        Set<Integer> years = new HashSet<>();
        if (model.future().biology() != null || model.future().selectivity() != null) {
            years.add(model.years().lastHistorical() + 1);
        }
        List<@Nullable Schedule> schedules = new ArrayList<>();
        schedules.add(model.seasons().recruits());
        for (Sex sex : model.sexes()) {
            Collections.addAll(
                    schedules, sex.naturalMortality(), sex.weight(), sex.maturity(), sex.fecundity(), sex.recruits());
        }
        for (Fleet fleet : model.fleets()) {
            Collections.addAll(
                    schedules,
                    fleet.selectivity(),
                    fleet.retention(),
                    fleet.discardMortality(),
                    fleet.weight(),
                    fleet.discardWeight(),
                    fleet.seasonalEffort());
        }
        for (Area area : model.areas()) {
            schedules.add(area.recruits());
            schedules.addAll(area.movement().values());
        }
        model.draws().forEach(draw -> draw.schedules().forEach(schedules::add));
        for (Schedule schedule : schedules) {
            if (schedule != null) {
                schedule.addChangeYears(years);
            }
        }
        return years;
    }
}
