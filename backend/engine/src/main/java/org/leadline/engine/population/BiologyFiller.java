package org.leadline.engine.population;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Sex;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/** Fills the {@link YearBiology} of years that have the same schedules, whose parameters are therefore drawn once. */
final class BiologyFiller {
    /** Fish younger than t0 get this share of the asymptotic length, in place of a negative length. */
    private static final double SHORTEST = 1e-9;

    private static final double ROUNDING = 1e-4;
    private final OperatingModel model;
    private final Shape shape;
    private final KeyedRandom random;
    private final ScheduleReader reader;
    private final long[] noiseKeys;
    private final double[] scratch;
    private @Nullable Schedule firstSelectivity;

    BiologyFiller(OperatingModel model, Shape shape, KeyedRandom random, ScheduleReader reader) {
        this.model = model;
        this.shape = shape;
        this.random = random;
        this.reader = reader;
        noiseKeys = IntStream.range(0, shape.sexes())
                .mapToLong(s -> KeyedRandom.key("yearly biology " + s))
                .toArray();
        scratch = new double[shape.cells()];
    }

    void replaceFirstSelectivity(@Nullable Schedule selectivity) {
        firstSelectivity = selectivity;
    }

    /** One sex in one season of some years. */
    private final class SexInSeason {
        final YearBiology[] years;
        final int firstYear;
        final int season;
        final int sex;

        SexInSeason(YearBiology[] years, int firstYear, int season, int sex) {
            this.years = years;
            this.firstYear = firstYear;
            this.season = season;
            this.sex = sex;
        }

        void read(@Nullable Schedule schedule, ScheduleReader.Span span, Function<YearBiology, double[]> target) {
            if (schedule != null) {
                ScheduleReader.Drawn drawn = reader.draw(schedule, sex, season, span);
                for (YearBiology year : years) {
                    drawn.fill(year.seasons[season], target.apply(year.seasons[season]));
                }
            }
        }
    }

    /** Fills years from a calendar year on, with the biology of one span and the gear of another. */
    void fill(
            YearBiology[] years, int firstYear, ScheduleReader.Span life, ScheduleReader.Span gear, boolean withNoise) {
        Draw draw = model.drawOf(random.simulation());
        for (int season = 0; season < model.seasons().count(); season++) {
            for (int s = 0; s < shape.sexes(); s++) {
                var part = new SexInSeason(years, firstYear, season, s);
                fillLife(part, draw, life, withNoise);
                for (int k = 0; k < shape.fleets(); k++) {
                    fillFleet(k, part, draw, gear);
                }
                fillAreas(part, life);
            }
        }
        for (YearBiology year : years) {
            if (year.seasons.length > 1) {
                divideYear(year, life, gear);
            }
            year.combine();
        }
    }

    private void fillLife(SexInSeason part, Draw draw, ScheduleReader.Span span, boolean withNoise) {
        Sex sex = model.sexes().get(part.sex);
        Sex.YearlyCv cv = withNoise ? sex.yearlyCv() : null;
        grow(sex, cv, part, span);
        part.read(
                draw.naturalMortality().getOrDefault(sex.name(), sex.naturalMortality()),
                span,
                year -> year.naturalMortality);
        Schedule weight = draw.weight().getOrDefault(sex.name(), sex.weight());
        if (weight == null) {
            weigh(Objects.requireNonNull(sex.growth()), part);
        }
        part.read(weight, span, year -> year.weight);
        part.read(draw.fecundity().getOrDefault(sex.name(), sex.fecundity()), span, year -> year.fecundity);
        part.read(sex.recruits(), span, year -> year.recruitsBySex);
        part.read(draw.maturity().getOrDefault(sex.name(), sex.maturity()), span, year -> year.maturity);
        double mortalitySd = cv == null ? 0 : logSd(cv.naturalMortality());
        double mortalityTrend = trend(sex, Sex.Trends::naturalMortality, span);
        for (int i = 0; i < part.years.length; i++) {
            complete(
                    sex,
                    part.sex,
                    mortalityTrend * noise(mortalitySd, part.sex, part.firstYear + i, 0),
                    part.years[i].seasons[part.season]);
        }
    }

    private void fillFleet(int k, SexInSeason part, Draw draw, ScheduleReader.Span span) {
        Fleet fleet = model.fleets().get(k);
        Schedule selectivity = k == 0 && firstSelectivity != null
                ? firstSelectivity
                : draw.selectivity().getOrDefault(fleet.name(), fleet.selectivity());
        part.read(selectivity, span, year -> year.selectivity[k]);
        part.read(draw.retention().getOrDefault(fleet.name(), fleet.retention()), span, year -> year.retention[k]);
        part.read(
                draw.discardMortality().getOrDefault(fleet.name(), fleet.discardMortality()),
                span,
                year -> year.discardMortality[k]);
        part.read(
                draw.landedWeight().getOrDefault(fleet.name(), fleet.weight()), span, year -> year.weightInLandings[k]);
        part.read(fleet.discardWeight(), span, year -> year.weightInDiscards[k]);
    }

    private void fillAreas(SexInSeason part, ScheduleReader.Span span) {
        YearBiology any = part.years[0].seasons[part.season];
        int areas = model.areas().size();
        for (int a = 0; a < any.recruitsByArea.length; a++) {
            int area = a;
            part.read(model.areas().get(a).recruits(), span, year -> year.recruitsByArea[area]);
        }
        for (int i = 0; i < any.movement.length; i++) {
            int route = i;
            part.read(
                    model.areas()
                            .get(i / areas)
                            .movement()
                            .get(model.areas().get(i % areas).name()),
                    span,
                    year -> year.movement[route]);
        }
        for (int i = 0; any.movement.length > 0 && i < part.years.length; i++) {
            for (int from = 0; from < areas; from++) {
                keepTheRest(part.years[i].seasons[part.season].movement, from, part.sex, part.firstYear + i);
            }
        }
    }

    /** Those that do not leave an area stay. */
    private void keepTheRest(double[][] movement, int from, int sex, int year) {
        int areas = model.areas().size();
        for (int c = sex * shape.ages(); c < (sex + 1) * shape.ages(); c++) {
            double leaving = 0;
            for (int to = 0; to < areas; to++) {
                leaving += to == from ? 0 : movement[from * areas + to][c];
            }
            if (leaving > 1 + ROUNDING) {
                throw new InvalidInputException(
                        "areas[" + from + "].movement",
                        "must add up to at most 1, but adds up to " + Words.number(leaving) + " at age "
                                + (shape.firstAge() + c % shape.ages()) + " in " + year);
            }
            for (int to = 0; leaving > 1 && to < areas; to++) {
                movement[from * areas + to][c] /= leaving;
            }
            movement[from * areas + from][c] = Math.max(0, 1 - leaving);
        }
    }

    /** Shares the year's recruits, and each fleet's F, between the seasons. */
    private void divideYear(YearBiology year, ScheduleReader.Span life, ScheduleReader.Span gear) {
        Schedule recruits = model.seasons().recruits();
        for (int sex = 0; sex < shape.sexes(); sex++) {
            double[] settling = recruits == null
                    ? Vectors.of(year.seasons.length, s -> s == 0 ? 1 : 0)
                    : shares(recruits, sex, year, life);
            for (int s = 0; s < settling.length; s++) {
                year.seasons[s].settling[sex] = settling[s];
            }
        }
        for (int k = 0; k < shape.fleets(); k++) {
            Schedule effort = model.fleets().get(k).seasonalEffort();
            if (effort != null) {
                double[] shares = shares(effort, 0, year, gear);
                for (int s = 0; s < shares.length; s++) {
                    year.seasons[s].effortShare[k] = shares[s];
                }
            }
        }
    }

    private double[] shares(Schedule schedule, int sex, YearBiology year, ScheduleReader.Span span) {
        double[] shares = new double[year.seasons.length];
        for (int s = 0; s < shares.length; s++) {
            reader.draw(schedule, sex, s, span).fill(year.seasons[s], scratch);
            shares[s] = scratch[sex * shape.ages()];
        }
        Shares.normalise(shares);
        return shares;
    }

    private void complete(Sex sex, int s, double mortalityFactor, YearBiology year) {
        int start = s * shape.ages();
        for (int c = start; c < start + shape.ages(); c++) {
            year.naturalMortality[c] *= mortalityFactor;
        }
        if (sex.fecundity() == null && year.fecundity != year.weight) {
            System.arraycopy(year.weight, start, year.fecundity, start, shape.ages());
        }
        if (shape.firstAge() == 0) {
            year.maturity[start] = 0;
        }
    }

    private double logSd(Uncertain cv) {
        return Portable.logSd(cv.draw(random));
    }

    private double noise(double logSd, int sex, int year, int quantity) {
        return logSd == 0 ? 1 : random.at(noiseKeys[sex] + quantity, year).nextMultiplier(logSd);
    }

    /** What a trend multiplies its quantity by, on average over some years. */
    private double trend(Sex sex, Function<Sex.Trends, Uncertain> change, ScheduleReader.Span span) {
        Sex.Trends trends = sex.trends();
        if (trends == null) {
            return 1;
        }
        double yearly = 1 + change.apply(trends).draw(random);
        int given = Objects.requireNonNullElse(trends.year(), shape.lastHistoricalYear());
        double total = 0;
        for (int year = span.from(); year <= span.to(); year++) {
            total += Portable.pow(yearly, year - given);
        }
        return total / (span.to() - span.from() + 1);
    }

    private void grow(Sex ofSex, Sex.@Nullable YearlyCv cv, SexInSeason part, ScheduleReader.Span span) {
        Sex.Growth growth = ofSex.growth();
        int sex = part.sex;
        if (growth == null) {
            for (YearBiology year : part.years) {
                Arrays.fill(year.seasons[part.season].length, sex * shape.ages(), (sex + 1) * shape.ages(), Double.NaN);
            }
            return;
        }
        double givenLinf = growth.linf().draw(random);
        double linf = givenLinf * trend(ofSex, Sex.Trends::linf, span);
        double k = growth.k().draw(random) * trend(ofSex, Sex.Trends::k, span);
        double t0 = growth.t0().draw(random);
        double lengthCv = growth.lengthCv().draw(random);
        double linfSd = cv == null ? 0 : logSd(cv.linf());
        double kSd = cv == null ? 0 : logSd(cv.k());
        for (int i = 0; i < part.years.length; i++) {
            YearBiology season = part.years[i].seasons[part.season];
            season.linf[sex] = linf * noise(linfSd, sex, part.firstYear + i, 1);
            season.givenLinf[sex] = givenLinf;
            season.lengthCv[sex] = lengthCv;
            growSeason(season, sex, k * noise(kSd, sex, part.firstYear + i, 2), t0);
        }
    }

    /** What is left to grow shrinks by the same factor from each age to the next. */
    private void growSeason(YearBiology season, int sex, double k, double t0) {
        season.growthRate[sex] = k;
        season.t0[sex] = t0;
        double shrinking = Portable.exp(-k);
        double left = Portable.exp(-k * (shape.firstAge() + season.start - t0));
        for (int c = sex * shape.ages(); c < (sex + 1) * shape.ages(); c++) {
            season.length[c] = season.linf[sex] * (1 - left > SHORTEST ? 1 - left : SHORTEST);
            left *= shrinking;
        }
    }

    private void weigh(Sex.Growth growth, SexInSeason part) {
        double a = Objects.requireNonNull(growth.weightA()).draw(random);
        double b = growth.weightB().draw(random);
        for (YearBiology year : part.years) {
            weighSeason(year.seasons[part.season], part.sex, a, b);
        }
    }

    private void weighSeason(YearBiology season, int sex, double a, double b) {
        for (int c = sex * shape.ages(); c < (sex + 1) * shape.ages(); c++) {
            season.weight[c] = a * Portable.pow(season.length[c], b);
        }
    }
}
