package org.leadline.engine.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/**
 * Turns a {@link Schedule} into values at age. A curve in length is averaged over the normal spread of length at
 * age, cut off at three standard deviations.
 */
final class ScheduleReader {

    private static final double REACH = 3;
    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 48;
    private static final double NARROWEST = 1e-6;

    /** As shares of the asymptotic length, which no age reaches. */
    private static final double LONGEST_AT_50 = 0.95;

    private static final double LONGEST_AT_95 = 0.99;
    /** For each number of steps from the mean to the cut-off, the weight of each point on one side. */
    private static final double[][] SPREAD_WEIGHTS = IntStream.rangeClosed(0, MOST_STEPS)
            .mapToObj(ScheduleReader::spreadWeights)
            .toArray(double[][]::new);

    private final Shape shape;
    private final List<String> sexNames;
    private final KeyedRandom random;
    private final double[] oneTerm;
    private final Form.Logistic logistic = new Form.Logistic();
    private final Form.Dome dome = new Form.Dome();
    private final Form.Points table = new Form.Points();

    ScheduleReader(Shape shape, List<String> sexNames, KeyedRandom random) {
        this.shape = shape;
        this.sexNames = sexNames;
        this.random = random;
        oneTerm = new double[shape.cells()];
    }

    /** A schedule with its parameters drawn. */
    interface Drawn {
        /** Fills one sex's cells of {@code out}, at the lengths that the biology has. */
        void fill(YearBiology biology, double[] out);
    }

    /** The calendar years over which a schedule is averaged. */
    record Span(int from, int to, boolean forReference) {
        static Span of(int year) {
            return new Span(year, year, false);
        }
    }

    /** Fills one sex's cells of {@code out}. The biology's lengths must be those of the year and season. */
    void read(Schedule schedule, int sex, int season, int year, YearBiology biology, double[] out) {
        draw(schedule, sex, season, Span.of(year)).fill(biology, out);
    }

    /** The schedule that holds for a sex in a season. It serves until the next is drawn. */
    Drawn draw(Schedule schedule, int sex, int season, Span span) {
        if (!(schedule instanceof Schedule.ByYear
                || schedule instanceof Schedule.BySex
                || schedule instanceof Schedule.BySeason)) {
            return drawPlain(schedule, sex);
        }
        List<Term> terms = new ArrayList<>(1);
        for (int year = span.from(); year <= span.to(); year++) {
            schedule.addTerms(
                    new Schedule.Spot(sexNames.get(sex), season, year, span.forReference()),
                    1.0 / (span.to() - span.from() + 1),
                    (plain, weight) -> add(terms, plain, weight));
        }
        if (terms.size() == 1) {
            return drawPlain(terms.get(0).plain(), sex);
        }
        return (biology, out) -> {
            int start = sex * shape.ages();
            Arrays.fill(out, start, start + shape.ages(), 0);
            for (Term term : terms) {
                drawPlain(term.plain(), sex).fill(biology, oneTerm);
                for (int c = start; c < start + shape.ages(); c++) {
                    out[c] += term.weight() * oneTerm[c];
                }
            }
        };
    }

    private record Term(Schedule plain, double weight) {}

    /** Years of one block make one term. */
    @SuppressWarnings("ReferenceEquality")
    private static void add(List<Term> terms, Schedule plain, double weight) {
        boolean repeated = !terms.isEmpty() && terms.get(terms.size() - 1).plain() == plain;
        terms.add(new Term(
                plain, weight + (repeated ? terms.remove(terms.size() - 1).weight() : 0)));
    }

    private Drawn drawPlain(Schedule plain, int sex) {
        int start = sex * shape.ages();
        int end = start + shape.ages();
        if (plain instanceof Schedule.Constant constant) {
            double value = constant.value().draw(random);
            return (biology, out) -> Arrays.fill(out, start, end, value);
        }
        if (plain instanceof Schedule.ByAge byAge) {
            return (biology, out) -> {
                for (int c = start; c < end; c++) {
                    out[c] = byAge.values().get(c - start);
                }
            };
        }
        if (plain instanceof Schedule.LogisticInAge curve) {
            logistic.set(curve.age50().draw(random), curve.age50To95().draw(random));
            return (biology, out) -> overAges(logistic, start, out);
        }
        if (plain instanceof Schedule.DomeInAge curve) {
            dome.set(
                            curve.age5().draw(random),
                            curve.ageFull().draw(random),
                            curve.atMaxAge().draw(random))
                    .endAt(shape.firstAge() + shape.ages() - 1);
            return (biology, out) -> overAges(dome, start, out);
        }
        if (plain instanceof Schedule.LogisticInLength curve && curve.inAge()) {
            double length50 = curve.length50().draw(random);
            double to95 = curve.length50To95().draw(random);
            return (biology, out) -> overAges(inAge(length50, to95, sex, biology), start, out);
        }
        if (plain instanceof Schedule.LogisticInLength curve) {
            set(logistic, curve);
            return (biology, out) -> overLengths(logistic, sex, biology, out);
        }
        if (plain instanceof Schedule.DomeInLength curve) {
            set(dome, curve);
            return (biology, out) -> overLengths(dome.endAt(biology.linf[sex]), sex, biology, out);
        }
        if (plain instanceof Schedule.ByLength byLength) {
            table.set(byLength.byLength());
            return (biology, out) -> overLengths(table, sex, biology, out);
        }
        Schedule.PowerOfLength power = (Schedule.PowerOfLength) plain;
        double value = power.value().draw(random);
        double reference = power.atLength().draw(random);
        double exponent = power.exponent().draw(random);
        return (biology, out) -> {
            for (int c = start; c < end; c++) {
                out[c] = value * Portable.pow(Math.max(biology.length[c], power.shortest()) / reference, exponent);
            }
        };
    }

    /** A schedule's own curve in length, for a sex in a year; null where it does not depend on length. */
    @Nullable
    DrawnCurve inLength(Schedule schedule, int sex, int year, YearBiology biology) {
        Schedule plain = schedule.resolve(sexNames.get(sex), year);
        if (plain instanceof Schedule.LogisticInLength curve) {
            return set(new Form.Logistic(), curve);
        }
        if (plain instanceof Schedule.DomeInLength curve) {
            return set(new Form.Dome(), curve).endAt(biology.linf[sex]);
        }
        return plain instanceof Schedule.ByLength points ? new Form.Points().set(points.byLength()) : null;
    }

    private DrawnCurve set(Form.Logistic form, Schedule.LogisticInLength curve) {
        form.set(curve.length50().draw(random), curve.length50To95().draw(random));
        return form;
    }

    private Form.Dome set(Form.Dome form, Schedule.DomeInLength curve) {
        return form.set(
                curve.length5().draw(random),
                curve.lengthFull().draw(random),
                curve.atMaxLength().draw(random));
    }

    /**
     * The curve through the ages at which the mean length reaches 50% and 95%. As in openMSE, the length at 50% keeps its
     * ratio to an asymptotic length that changes, and both ages stay within the age classes.
     */
    private DrawnCurve inAge(double length50, double to95, int sex, YearBiology biology) {
        double share50 = Math.min(length50 / biology.givenLinf[sex], LONGEST_AT_50);
        double share95 = Math.min(share50 + to95 / biology.linf[sex], LONGEST_AT_95);
        int oldest = shape.firstAge() + shape.ages() - 1;
        double age50 = Math.min(Math.max(0, biology.ageAt(share50, sex)), oldest - 1);
        double age95 = Math.min(Math.max(1, biology.ageAt(share95, sex)), oldest);
        logistic.set(age50, Math.max(age95 - age50, NARROWEST));
        return logistic;
    }

    private void overAges(DrawnCurve curve, int start, double[] out) {
        for (int a = 0; a < shape.ages(); a++) {
            out[start + a] = curve.at(shape.firstAge() + a);
        }
    }

    private void overLengths(DrawnCurve curve, int sex, YearBiology biology, double[] out) {
        double cv = biology.lengthCv[sex];
        double needed = REACH * cv * biology.linf[sex] / curve.width();
        int steps = cv == 0 ? 0 : (int) Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, Math.ceil(needed)));
        double[] weights = SPREAD_WEIGHTS[steps];
        double stepPerLength = REACH * cv / Math.max(1, steps);
        for (int c = sex * shape.ages(); c < (sex + 1) * shape.ages(); c++) {
            double mean = biology.length[c];
            out[c] = steps == 0 ? curve.at(mean) : curve.average(mean, stepPerLength * mean, weights);
        }
    }

    private static double[] spreadWeights(int steps) {
        double[] density = new double[steps + 1];
        density[0] = 1;
        double total = 1;
        for (int i = 1; i <= steps; i++) {
            double z = REACH * i / steps;
            density[i] = Portable.exp(-z * z / 2);
            total += 2 * density[i];
        }
        for (int i = 0; i <= steps; i++) {
            density[i] /= total;
        }
        return density;
    }
}
