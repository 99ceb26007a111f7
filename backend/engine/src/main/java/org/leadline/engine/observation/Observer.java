package org.leadline.engine.observation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Observation;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Shape;

/**
 * The data that a simulated fishery yields, each value generated only when it is read. Only years that have been
 * fished may be read, which a {@link LaggedData} in front ensures.
 */
public final class Observer implements Data {
    private static final long RULES = KeyedRandom.key("draws of rules");
    private static final long CATCH_BIAS = KeyedRandom.key("catch bias");

    private final Population population;
    private final Observation design;
    private final Shape shape;
    private final List<String> indexNames;
    private final SimulatedIndex[] indices;
    private final YearlyErrors catchErrors;
    private final @Nullable SimulatedSamples ages;
    private final @Nullable SimulatedSamples lengths;
    private final SimulatedEstimates estimates;
    private final List<Double> lengthEdges;
    private @Nullable Map<Datum, Double> believedLengths;
    private double catchBias;
    private double catchCv;
    private double unreported;
    private @Nullable LifeHistory lifeHistory;

    public Observer(Population population) {
        this.population = population;
        design = population.model().observation();
        shape = population.shape();
        indexNames = design.indexNames();
        indices = design.indices().stream()
                .map(index -> new SimulatedIndex(index, population))
                .toArray(SimulatedIndex[]::new);
        catchErrors = new YearlyErrors(population, "reported catch", design.catchCv(), new Uncertain.Fixed(0));
        ages = design.catchAtAge() == null ? null : new SimulatedSamples(design.catchAtAge(), population);
        lengths = design.catchAtLength() == null ? null : new SimulatedSamples(design.catchAtLength(), population);
        estimates = new SimulatedEstimates(
                population, () -> indices.length == 0 ? Double.NaN : indices[0].atMsy(population.referencePoints()));
        Observation.LengthSamples classes = design.catchAtLength();
        lengthEdges = classes == null
                ? List.of()
                : IntStream.rangeClosed(0, classes.bins())
                        .mapToObj(i -> i * classes.binWidth())
                        .toList();
    }

    /** Forgets everything, for the population's new simulation. */
    public void startSimulation() {
        KeyedRandom random = population.random();
        double logSd = Portable.logSd(design.catchBiasCv().draw(random));
        catchBias = design.catchBias().draw(random) * random.at(CATCH_BIAS, 0).nextMultiplier(logSd);
        catchCv = design.catchCv().draw(random);
        unreported = population.model().implementation().unreported().draw(random);
        catchErrors.startSimulation();
        lifeHistory = null;
        believedLengths = null;
        estimates.startSimulation();
        for (SimulatedIndex index : indices) {
            index.startSimulation();
        }
        forgetSamplesFrom(0);
    }

    /** Forgets the projection, for the next MP. */
    public void startProjection() {
        for (SimulatedIndex index : indices) {
            index.startProjection();
        }
        forgetSamplesFrom(shape.historicalYears());
    }

    private void forgetSamplesFrom(int y) {
        if (ages != null) {
            ages.forgetFrom(y);
        }
        if (lengths != null) {
            lengths.forgetFrom(y);
        }
    }

    @Override
    public int firstYear() {
        return shape.firstYear();
    }

    @Override
    public int lastYear() {
        return shape.firstYear() + shape.years() - 1;
    }

    @Override
    public int lastHistoricalYear() {
        return shape.lastHistoricalYear();
    }

    @Override
    public double landings(int year) {
        if (year <= lastHistoricalYear() && !design.observedCatch().isEmpty()) {
            return design.observedCatch().getOrDefault(year, Double.NaN);
        }
        int y = year - firstYear();
        double reported = population.stock().landings(y) / (year > lastHistoricalYear() ? 1 + unreported : 1);
        Double given = population.draw().catchErrors().get(year);
        return reported * catchBias * (given == null ? catchErrors.in(y) : given);
    }

    @Override
    public double landingsCv(int year) {
        return catchCv;
    }

    @Override
    public List<String> indexNames() {
        return indexNames;
    }

    @Override
    public double index(int index, int year) {
        return indices[index].in(year - firstYear());
    }

    /** The median that the true stock gives an index in a historical year, whether or not it was observed. */
    public double predictedIndex(int index, int year) {
        return indices[index].predicted(year - firstYear());
    }

    @Override
    public double indexCv(int index, int year) {
        return Double.isNaN(index(index, year)) ? Double.NaN : indices[index].cv();
    }

    @Override
    public IndexBasis indexBasis(int index) {
        return indices[index].basis();
    }

    @Override
    public double @Nullable [] catchAtAge(int year) {
        return ages == null ? null : ages.in(year - firstYear());
    }

    @Override
    public double @Nullable [] catchAtLength(int year) {
        return lengths == null ? null : lengths.in(year - firstYear());
    }

    @Override
    public LifeHistory lifeHistory() {
        if (lifeHistory == null) {
            lifeHistory = BelievedBiology.of(population);
        }
        return lifeHistory;
    }

    @Override
    public double value(Datum datum, int year) {
        if (datum.form() == Datum.Form.CURRENT || datum.form() == Datum.Form.YEARLY) {
            return estimates.in(datum, year - firstYear());
        }
        if (believedLengths == null) {
            believedLengths = BelievedLengths.of(population, lifeHistory());
        }
        Double length = believedLengths.get(datum);
        return length == null ? lifeHistory().value(datum) : length;
    }

    @Override
    public List<Double> lengthEdges() {
        return lengthEdges;
    }

    @Override
    public long randomKey() {
        return population.random().at(RULES, 0).nextLong();
    }
}
