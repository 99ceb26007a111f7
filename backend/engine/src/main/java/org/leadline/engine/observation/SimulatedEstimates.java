package org.leadline.engine.observation;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Estimates;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;
import org.leadline.engine.population.YearBiology;

/** The values that data-limited MPs read in one simulation. Nothing is computed or drawn until it is read. */
public final class SimulatedEstimates {
    private final Population population;
    private final Stock stock;
    private final Shape shape;
    private final DoubleSupplier indexAtMsy;
    private final Map<Datum, Source> sources = new EnumMap<>(Datum.class);

    /** The errors of one estimate. */
    private final class Source {
        final Estimates.Accuracy accuracy;
        final long biasKey;
        final YearlyErrors errors;
        double bias = Double.NaN;

        Source(Datum datum) {
            Estimates.Accuracy given = givenFor(population.model().observation().estimates(), datum);
            accuracy = datum == Datum.MEAN_LENGTH
                    ? Estimates.or(given, 0.02, 0.02)
                    : Estimates.or(given, 0.2, datum.group() == Datum.Group.REFERENCE_LEVELS ? 0 : 0.1);
            biasKey = KeyedRandom.key("bias of " + datum.key());
            errors = new YearlyErrors(population, "estimate of " + datum.key(), accuracy.cv(), new Uncertain.Fixed(0));
        }

        double multiplier(int y) {
            if (Double.isNaN(bias)) {
                KeyedRandom random = population.random();
                double logSd = Portable.logSd(accuracy.biasCv().draw(random));
                bias = accuracy.bias().draw(random) * random.at(biasKey, 0).nextMultiplier(logSd);
                errors.startSimulation();
            }
            return bias * errors.in(y);
        }
    }

    SimulatedEstimates(Population population, DoubleSupplier indexAtMsy) {
        this.population = population;
        this.indexAtMsy = indexAtMsy;
        stock = population.stock();
        shape = population.shape();
    }

    /** Whether a datum is one of the estimates, and an OM leaves its accuracy out. */
    public static boolean isAssumed(Estimates estimates, Datum datum) {
        return (datum.form() == Datum.Form.CURRENT || datum.form() == Datum.Form.YEARLY)
                && givenFor(estimates, datum) == null;
    }

    private static Estimates.@Nullable Accuracy givenFor(Estimates estimates, Datum datum) {
        return switch (datum) {
            case DEPLETION, PERIOD_DEPLETION -> estimates.depletion();
            case ABUNDANCE -> estimates.abundance();
            case RECRUITMENT -> estimates.recruitment();
            case MEAN_LENGTH -> estimates.meanLength();
            case FMSY_OVER_M -> estimates.fMsyOverM();
            case BMSY_OVER_B0 -> estimates.bMsyOverB0();
            case CATCH_REFERENCE -> estimates.catchReference();
            case INDEX_REFERENCE -> estimates.indexReference();
            default -> null;
        };
    }

    void startSimulation() {
        for (Source source : sources.values()) {
            source.bias = Double.NaN;
        }
    }

    /** The estimate in a year that has been fished, counted from the first historical one. */
    double in(Datum wanted, int y) {
        Datum datum = wanted == Datum.PERIOD_DEPLETION ? Datum.DEPLETION : wanted;
        return truth(datum, y) * sources.computeIfAbsent(datum, Source::new).multiplier(y);
    }

    private double truth(Datum datum, int y) {
        ReferencePoints points = population.referencePoints();
        int last = shape.historicalYears() - 1;
        return switch (datum) {
            case DEPLETION -> stock.ssb(y) / points.ssb0(y);
            case ABUNDANCE -> vulnerableBiomass(y);
            case RECRUITMENT -> stock.recruits(y);
            case MEAN_LENGTH -> population.landedLengths().mean(y);
            case FMSY_OVER_M -> points.fMsy(last) / BelievedBiology.adultMortality(population);
            case BMSY_OVER_B0 -> points.ssbMsy(last) / points.ssb0(last);
            case CATCH_REFERENCE -> points.msy(last);
            case INDEX_REFERENCE -> indexAtMsy.getAsDouble();
            default -> Double.NaN;
        };
    }

    /** Under the fleets' selectivity, weighted by their shares. */
    private double vulnerableBiomass(int y) {
        YearBiology year = population.biology().in(y);
        double total = 0;
        for (int c = 0; c < shape.cells(); c++) {
            for (int k = 0; k < shape.fleets(); k++) {
                total += stock.share(k) * year.selectivity(k, c) * year.weight(c) * stock.numbers(y, c);
            }
        }
        return total;
    }
}
