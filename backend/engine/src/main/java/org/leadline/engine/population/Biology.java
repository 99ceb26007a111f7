package org.leadline.engine.population;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.Measures;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Sex;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/** The schedules of every year of one simulation. Years with the same schedules share one {@link YearBiology}. */
public final class Biology {
    /** Fish younger than t0 get this share of the asymptotic length, in place of a negative length. */
    private static final double SHORTEST = 1e-9;

    private final OperatingModel model;
    private final Shape shape;
    private final KeyedRandom random;
    private final ScheduleReader reader;
    private final YearBiology[] expected;
    private final YearBiology[] actual;
    private final YearBiology[] inForce;
    private final Regulator regulator;
    private final long[] noiseKeys;
    private final double[] recruitShare;
    private @Nullable Schedule firstSelectivity;
    private Measures measures = Measures.NONE;

    Biology(OperatingModel model, Shape shape, KeyedRandom random) {
        this.model = model;
        this.shape = shape;
        this.random = random;
        reader = new ScheduleReader(shape, model.sexNames(), random);
        Set<Integer> changes = changeYears(model);
        boolean noisy = model.sexes().stream().anyMatch(sex -> sex.yearlyCv() != null);
        expected = new YearBiology[shape.years()];
        actual = new YearBiology[shape.years()];
        for (int y = 0; y < shape.years(); y++) {
            expected[y] =
                    y == 0 || changes.contains(shape.firstYear() + y) ? new YearBiology(model, shape) : expected[y - 1];
            actual[y] = noisy ? new YearBiology(model, shape) : expected[y];
        }
        inForce = actual.clone();
        regulator = new Regulator(model, shape, reader);
        noiseKeys = IntStream.range(0, shape.sexes())
                .mapToLong(s -> KeyedRandom.key("yearly biology " + s))
                .toArray();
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

    public double recruitShare(int sex) {
        return recruitShare[sex];
    }

    /** Fills {@code out} with another schedule's values by cell, at the lengths of the given year. */
    public void read(Schedule schedule, int y, double[] out) {
        for (int s = 0; s < shape.sexes(); s++) {
            reader.read(schedule, s, shape.firstYear() + y, actual[y], out);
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
        firstSelectivity = selectivity;
    }

    void draw() {
        Shares.draw(model.sexes(), Sex::recruitShare, random, recruitShare);
        for (int from = 0, to = 1; to <= shape.years(); to++) {
            if (to == shape.years() || expected[to] != expected[from]) {
                fill(new Period(expected, from, from + 1), false);
                if (actual[from] != expected[from]) {
                    fill(new Period(actual, from, to), true);
                }
                from = to;
            }
        }
    }

    /** Years with the same schedules, whose parameters are therefore drawn once. */
    private final class Period {
        final YearBiology[] years;
        final int firstYear;

        Period(YearBiology[] all, int from, int to) {
            years = Arrays.copyOfRange(all, from, to);
            firstYear = shape.firstYear() + from;
        }

        void read(@Nullable Schedule schedule, int sex, Function<YearBiology, double[]> target) {
            if (schedule != null) {
                ScheduleReader.Drawn drawn = reader.draw(schedule, sex, firstYear);
                for (YearBiology year : years) {
                    drawn.fill(year, target.apply(year));
                }
            }
        }
    }

    private void fill(Period period, boolean withNoise) {
        for (int s = 0; s < shape.sexes(); s++) {
            Sex sex = model.sexes().get(s);
            Sex.YearlyCv cv = withNoise ? sex.yearlyCv() : null;
            grow(sex.growth(), s, cv, period);
            period.read(sex.naturalMortality(), s, year -> year.naturalMortality);
            weigh(sex, s, period);
            period.read(sex.fecundity(), s, year -> year.fecundity);
            period.read(sex.maturity(), s, year -> year.maturity);
            for (int k = 0; k < shape.fleets(); k++) {
                fillFleet(k, s, period);
            }
            double mortalitySd = cv == null ? 0 : logSd(cv.naturalMortality());
            for (int i = 0; i < period.years.length; i++) {
                complete(sex, s, noise(mortalitySd, s, period.firstYear + i, 0), period.years[i]);
            }
        }
        for (YearBiology year : period.years) {
            year.combine();
        }
    }

    private void fillFleet(int k, int s, Period period) {
        Fleet fleet = model.fleets().get(k);
        Schedule selectivity = k == 0 && firstSelectivity != null ? firstSelectivity : fleet.selectivity();
        period.read(selectivity, s, year -> year.selectivity[k]);
        period.read(fleet.retention(), s, year -> year.retention[k]);
        period.read(fleet.discardMortality(), s, year -> year.discardMortality[k]);
        period.read(fleet.weight(), s, year -> year.weightInLandings[k]);
        period.read(fleet.discardWeight(), s, year -> year.weightInDiscards[k]);
    }

    private void complete(Sex sex, int s, double mortalityNoise, YearBiology year) {
        int start = s * shape.ages();
        for (int c = start; c < start + shape.ages(); c++) {
            year.naturalMortality[c] *= mortalityNoise;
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

    private void grow(Sex.@Nullable Growth growth, int sex, Sex.@Nullable YearlyCv cv, Period period) {
        int start = sex * shape.ages();
        if (growth == null) {
            for (YearBiology year : period.years) {
                Arrays.fill(year.length, start, start + shape.ages(), Double.NaN);
            }
            return;
        }
        double linf = growth.linf().draw(random);
        double k = growth.k().draw(random);
        double t0 = growth.t0().draw(random);
        double lengthCv = growth.lengthCv().draw(random);
        double linfSd = cv == null ? 0 : logSd(cv.linf());
        double kSd = cv == null ? 0 : logSd(cv.k());
        for (int i = 0; i < period.years.length; i++) {
            YearBiology year = period.years[i];
            year.linf[sex] = linf * noise(linfSd, sex, period.firstYear + i, 1);
            year.lengthCv[sex] = lengthCv;
            growYear(year, sex, k * noise(kSd, sex, period.firstYear + i, 2), t0);
        }
    }

    /** What is left to grow shrinks by the same factor from each age to the next. */
    private void growYear(YearBiology year, int sex, double k, double t0) {
        double shrinking = Portable.exp(-k);
        double left = Portable.exp(-k * (shape.firstAge() - t0));
        for (int c = sex * shape.ages(); c < (sex + 1) * shape.ages(); c++) {
            year.length[c] = year.linf[sex] * (1 - left > SHORTEST ? 1 - left : SHORTEST);
            left *= shrinking;
        }
    }

    private void weigh(Sex sex, int s, Period period) {
        if (sex.weight() != null) {
            period.read(sex.weight(), s, year -> year.weight);
            return;
        }
        Sex.Growth growth = Objects.requireNonNull(sex.growth());
        double a = Objects.requireNonNull(growth.weightA()).draw(random);
        double b = growth.weightB().draw(random);
        for (YearBiology year : period.years) {
            weighYear(year, s, a, b);
        }
    }

    private void weighYear(YearBiology year, int sex, double a, double b) {
        for (int c = sex * shape.ages(); c < (sex + 1) * shape.ages(); c++) {
            year.weight[c] = a * Portable.pow(year.length[c], b);
        }
    }

    private static Set<Integer> changeYears(OperatingModel model) {
        Set<Integer> years = new HashSet<>();
        Stream.concat(
                        model.sexes().stream()
                                .flatMap(sex -> Stream.of(
                                        sex.naturalMortality(), sex.weight(), sex.maturity(), sex.fecundity())),
                        model.fleets().stream()
                                .flatMap(fleet -> Stream.of(
                                        fleet.selectivity(),
                                        fleet.retention(),
                                        fleet.discardMortality(),
                                        fleet.weight(),
                                        fleet.discardWeight())))
                .filter(Objects::nonNull)
                .forEach(schedule -> schedule.addChangeYears(years));
        return years;
    }
}
