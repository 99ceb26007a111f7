package org.leadline.engine.observation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.History;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.Sex;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.YearBiology;

/** The lengths and the length-weight relation that MPs believe: those of the first sex that spawns, in the last historical year. */
final class BelievedLengths {
    private final Population population;
    private final KeyedRandom random;
    private final Shape shape;
    private final int spawner;
    private final Sex sex;
    private final YearBiology truth;
    private final Map<Datum, Double> values = new EnumMap<>(Datum.class);

    private BelievedLengths(Population population) {
        this.population = population;
        random = population.random();
        shape = population.shape();
        spawner = BelievedBiology.spawner(population.model());
        sex = population.model().sexes().get(spawner);
        truth = population.biology().expectedIn(shape.historicalYears() - 1);
    }

    /** Empty for an OM without growth. */
    static Map<Datum, Double> of(Population population, LifeHistory believed) {
        var lengths = new BelievedLengths(population);
        Sex.Growth growth = lengths.sex.growth();
        if (growth != null) {
            lengths.values.put(Datum.LENGTH_CV, growth.lengthCv().draw(lengths.random));
            lengths.weights(believed);
            lengths.maturity(growth);
            lengths.selectivity();
        }
        return lengths.values;
    }

    /** Fitted to the believed weights, which are those of both sexes and need not come from a curve. */
    private void weights(LifeHistory believed) {
        var growth = new Growth(believed.linf(), believed.k(), believed.t0(), Double.NaN, Double.NaN);
        var line = new SimpleRegression();
        for (int a = 0; a < shape.ages(); a++) {
            double length = growth.length(shape.firstAge() + a);
            if (length > believed.linf() / 10 && believed.weight().get(a) > 0) {
                line.addData(
                        Portable.log(length), Portable.log(believed.weight().get(a)));
            }
        }
        values.put(Datum.WEIGHT_A, Portable.exp(line.getIntercept()));
        values.put(Datum.WEIGHT_B, line.getSlope());
    }

    private void maturity(Sex.Growth growth) {
        double bias =
                population.model().observation().lifeHistoryBias().maturity().draw(random);
        if (inForce(Objects.requireNonNull(sex.maturity())) instanceof Schedule.LogisticInLength curve) {
            double trend =
                    curve.inAge() ? truth.at(0).linf(spawner) / growth.linf().draw(random) : 1;
            double half = trend * curve.length50().draw(random);
            values.put(Datum.LENGTH_50, bias * half);
            values.put(Datum.LENGTH_95, bias * (half + curve.length50To95().draw(random)));
        } else {
            values.put(Datum.LENGTH_50, bias * lengthAt(0.5, truth::maturity));
            values.put(Datum.LENGTH_95, bias * lengthAt(0.95, truth::maturity));
        }
    }

    private void selectivity() {
        List<Fleet> fleets = population.model().fleets();
        if (fleets.size() == 1
                && !(population.model().history() instanceof History.Conditioned)
                && inForce(fleets.get(0).selectivity()) instanceof Schedule.DomeInLength curve) {
            values.put(Datum.FIRST_CAPTURE, curve.length5().draw(random));
            values.put(Datum.FULL_SELECTION, curve.lengthFull().draw(random));
            return;
        }
        IntToDoubleFunction selected = cell -> IntStream.range(0, fleets.size())
                .mapToDouble(k -> population.stock().share(k) * truth.selectivity(k, cell))
                .sum();
        values.put(Datum.FIRST_CAPTURE, lengthAt(0.05, selected));
        values.put(Datum.FULL_SELECTION, lengthAt(0.95, selected));
    }

    private Schedule inForce(Schedule schedule) {
        return schedule.resolve(sex.name(), shape.lastHistoricalYear());
    }

    /** Where a value by cell first reaches a share of its largest, on straight lines from length 0 through the ages' mean lengths. */
    private double lengthAt(double share, IntToDoubleFunction byCell) {
        int first = spawner * shape.ages();
        double level = share
                * IntStream.range(first, first + shape.ages())
                        .mapToDouble(byCell)
                        .max()
                        .orElseThrow();
        double length = 0;
        double value = 0;
        int cell = first;
        for (; byCell.applyAsDouble(cell) < level; cell++) {
            length = truth.length(cell);
            value = byCell.applyAsDouble(cell);
        }
        return length + (truth.length(cell) - length) * (level - value) / (byCell.applyAsDouble(cell) - value);
    }
}
