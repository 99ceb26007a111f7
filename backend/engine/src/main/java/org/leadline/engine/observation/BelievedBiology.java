package org.leadline.engine.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Sex;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Biology;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Recruiter;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.YearBiology;

/** Derives the life history that MPs see from the true one of the last historical year, with the OM's biases. */
final class BelievedBiology {
    private BelievedBiology() {}

    /** The sexes are averaged, so maturity is the share of an age's weight that spawns, times any fecundity per unit of weight. Growth is that of the first sex that spawns. */
    static LifeHistory of(Population population) {
        Shape shape = population.shape();
        KeyedRandom random = population.random();
        Observation.LifeHistoryBias bias = population.model().observation().lifeHistoryBias();
        Biology biology = population.biology();
        YearBiology truth = biology.expectedIn(shape.historicalYears() - 1);
        List<Sex> sexes = population.model().sexes();

        int spawner = spawner(population.model());
        Sex.Growth growth = sexes.get(spawner).growth();
        double linf = growth == null ? Double.NaN : truth.at(0).linf(spawner);
        double k = growth == null ? Double.NaN : truth.at(0).growthRate(spawner);
        double t0 = growth == null ? Double.NaN : growth.t0().draw(random);
        double seenLinf = linf * bias.linf().draw(random);
        double seenK = k * bias.k().draw(random);
        double seenT0 = t0 * bias.t0().draw(random);
        double mortalityBias = bias.naturalMortality().draw(random);
        double maturityBias = bias.maturity().draw(random);
        List<Pair> ogive = IntStream.range(0, shape.ages())
                .mapToObj(a -> new Pair(shape.firstAge() + a, spawningShare(truth, biology, shape, a)))
                .toList();
        List<Double> mortality = new ArrayList<>();
        List<Double> weight = new ArrayList<>();
        List<Double> maturity = new ArrayList<>();
        for (int a = 0; a < shape.ages(); a++) {
            int age = shape.firstAge() + a;
            double meanMortality = overSexes(truth::naturalMortality, biology, shape, a);
            double meanWeight = overSexes(truth::weight, biology, shape, a);
            double lengthRatio = length(seenLinf, seenK, seenT0, age) / length(linf, k, t0, age);
            mortality.add(meanMortality * mortalityBias);
            weight.add(
                    growth == null
                            ? meanWeight
                            : meanWeight
                                    * Portable.pow(lengthRatio, growth.weightB().draw(random)));
            maturity.add(age == 0 ? 0 : Pair.interpolate(ogive, age / maturityBias));
        }

        boolean inEggs = sexes.stream().anyMatch(sex -> sex.fecundity() != null);
        List<Double> output = IntStream.range(0, shape.ages())
                .mapToObj(a -> maturity.get(a) * (inEggs ? fecundityPerWeight(truth, biology, shape, a, spawner) : 1))
                .toList();
        Recruiter recruiter = population.recruiter();
        double highestSteepness = Math.max(1, recruiter.steepness());
        return new LifeHistory(
                shape.firstAge(),
                mortality,
                weight,
                output,
                seenLinf,
                seenK,
                seenT0,
                Math.min(
                        highestSteepness,
                        Math.max(0.201, recruiter.steepness() * bias.steepness().draw(random))),
                recruiter.sigma() * bias.sigma().draw(random),
                inEggs ? LifeHistory.adultMean(shape.ages(), mortality::get, maturity::get) : Double.NaN);
    }

    /** The position of the first sex that spawns. */
    static int spawner(OperatingModel model) {
        return IntStream.range(0, model.sexes().size())
                .filter(s -> model.sexes().get(s).maturity() != null)
                .findFirst()
                .orElseThrow();
    }

    /** The true counterpart of the natural mortality that data-limited MPs read. */
    static double adultMortality(Population population) {
        Shape shape = population.shape();
        Biology biology = population.biology();
        YearBiology truth = biology.expectedIn(shape.historicalYears() - 1);
        return LifeHistory.adultMean(
                shape.ages(),
                age -> overSexes(truth::naturalMortality, biology, shape, age),
                age -> spawningShare(truth, biology, shape, age));
    }

    private static double overSexes(IntToDoubleFunction byCell, Biology biology, Shape shape, int age) {
        double mean = 0;
        for (int s = 0; s < shape.sexes(); s++) {
            mean += biology.recruitShare(s) * byCell.applyAsDouble(s * shape.ages() + age);
        }
        return mean;
    }

    private static double spawningShare(YearBiology truth, Biology biology, Shape shape, int age) {
        double all = 0;
        double spawning = 0;
        for (int s = 0, c = age; s < shape.sexes(); s++, c += shape.ages()) {
            all += biology.recruitShare(s) * truth.weight(c);
            spawning += biology.recruitShare(s) * truth.weight(c) * truth.maturity(c);
        }
        return all > 0 ? spawning / all : 0;
    }

    /** Of an age's mature fish. Where there are none, a biased maturity may still count some, of the first sex that spawns. */
    private static double fecundityPerWeight(YearBiology truth, Biology biology, Shape shape, int age, int spawner) {
        double mature = overSexes(c -> truth.maturity(c) * truth.weight(c), biology, shape, age);
        int cell = spawner * shape.ages() + age;
        return mature > 0
                ? overSexes(c -> truth.maturity(c) * truth.fecundity(c), biology, shape, age) / mature
                : truth.weight(cell) > 0 ? truth.fecundity(cell) / truth.weight(cell) : 0;
    }

    private static double length(double linf, double k, double t0, int age) {
        return linf * Math.max(1e-9, 1 - Portable.exp(-k * (age - t0)));
    }
}
