package org.leadline.engine.population;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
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
        for (int y = 0; y < shape.years(); y++) {
            if (y == 0 || expected[y] != expected[y - 1]) {
                fill(expected[y], shape.firstYear() + y, false);
            }
            if (actual[y] != expected[y]) {
                fill(actual[y], shape.firstYear() + y, true);
            }
        }
    }

    private void fill(YearBiology biology, int year, boolean withNoise) {
        for (int s = 0; s < shape.sexes(); s++) {
            Sex sex = model.sexes().get(s);
            Sex.YearlyCv cv = withNoise ? sex.yearlyCv() : null;
            grow(
                    sex.growth(),
                    s,
                    cv == null ? 1 : noise(cv.linf(), s, year, 1),
                    cv == null ? 1 : noise(cv.k(), s, year, 2),
                    biology);
            reader.read(sex.naturalMortality(), s, year, biology, biology.naturalMortality);
            double mortalityNoise = cv == null ? 1 : noise(cv.naturalMortality(), s, year, 0);
            for (int c = s * shape.ages(); c < (s + 1) * shape.ages(); c++) {
                biology.naturalMortality[c] *= mortalityNoise;
            }
            weigh(sex, s, year, biology);
            if (sex.fecundity() != null) {
                reader.read(sex.fecundity(), s, year, biology, biology.fecundity);
            } else if (biology.fecundity != biology.weight) {
                System.arraycopy(biology.weight, s * shape.ages(), biology.fecundity, s * shape.ages(), shape.ages());
            }
            if (sex.maturity() != null) {
                reader.read(sex.maturity(), s, year, biology, biology.maturity);
                if (shape.firstAge() == 0) {
                    biology.maturity[s * shape.ages()] = 0;
                }
            }
            for (int k = 0; k < shape.fleets(); k++) {
                Fleet fleet = model.fleets().get(k);
                Schedule selectivity = k == 0 && firstSelectivity != null ? firstSelectivity : fleet.selectivity();
                reader.read(selectivity, s, year, biology, biology.selectivity[k]);
                reader.read(fleet.retention(), s, year, biology, biology.retention[k]);
                reader.read(fleet.discardMortality(), s, year, biology, biology.discardMortality[k]);
                if (fleet.weight() != null) {
                    reader.read(fleet.weight(), s, year, biology, biology.weightInLandings[k]);
                }
                if (fleet.discardWeight() != null) {
                    reader.read(fleet.discardWeight(), s, year, biology, biology.weightInDiscards[k]);
                }
            }
        }
        biology.combine();
    }

    private double noise(Uncertain cv, int sex, int year, int quantity) {
        double logSd = Portable.logSd(cv.draw(random));
        return random.at(noiseKeys[sex] + quantity, year).nextMultiplier(logSd);
    }

    private void grow(Sex.@Nullable Growth growth, int sex, double linfNoise, double kNoise, YearBiology biology) {
        int start = sex * shape.ages();
        if (growth == null) {
            Arrays.fill(biology.length, start, start + shape.ages(), Double.NaN);
            return;
        }
        double linf = growth.linf().draw(random) * linfNoise;
        double k = growth.k().draw(random) * kNoise;
        double t0 = growth.t0().draw(random);
        biology.linf[sex] = linf;
        biology.lengthCv[sex] = growth.lengthCv().draw(random);
        for (int a = 0; a < shape.ages(); a++) {
            biology.length[start + a] = linf * Math.max(SHORTEST, 1 - Portable.exp(-k * (shape.firstAge() + a - t0)));
        }
    }

    private void weigh(Sex sex, int s, int year, YearBiology biology) {
        if (sex.weight() != null) {
            reader.read(sex.weight(), s, year, biology, biology.weight);
            return;
        }
        Sex.Growth growth = Objects.requireNonNull(sex.growth());
        double a = Objects.requireNonNull(growth.weightA()).draw(random);
        double b = growth.weightB().draw(random);
        for (int c = s * shape.ages(); c < (s + 1) * shape.ages(); c++) {
            biology.weight[c] = a * Portable.pow(biology.length[c], b);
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
