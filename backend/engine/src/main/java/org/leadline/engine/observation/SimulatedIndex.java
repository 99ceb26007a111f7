package org.leadline.engine.observation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.History;
import org.leadline.engine.model.Index;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.population.Biology;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;
import org.leadline.engine.population.YearBiology;

/** One index of one simulation. A year's value is generated when it is first read. */
final class SimulatedIndex {
    private final Index index;
    private final Shape shape;
    private final Biology biology;
    private final Stock stock;
    private final KeyedRandom random;
    private final YearlyErrors errors;
    private final double[] values;
    private final boolean[] known;
    private final double[] seenShare;
    private final double[] seenWeight;
    private final int fleet;

    /** The only one that the index covers, or -1. */
    private final int area;

    private final Population population;
    private final Map<Integer, Double> weightsInQ;
    private final History.@Nullable CatchabilityPrior prior;
    private boolean drawn;
    private double cv;
    private double atMsy;
    private double q;
    private double hyperstability;
    private double drift;
    private double timing;

    SimulatedIndex(Index index, Population population) {
        this.index = index;
        shape = population.shape();
        biology = population.biology();
        stock = population.stock();
        random = population.random();
        errors = new YearlyErrors(population, "index " + index.name(), index.cv(), index.autocorrelation());
        values = new double[shape.years()];
        known = new boolean[shape.years()];
        seenShare = new double[shape.cells()];
        seenWeight = new double[shape.cells()];
        fleet = index.tracks() instanceof Index.OfFleet of
                ? population.model().fleetNames().indexOf(of.fleet())
                : -1;
        this.population = population;
        OperatingModel model = population.model();
        String place = index.area() != null || fleet < 0
                ? index.area()
                : model.fleets().get(fleet).area();
        area = place == null ? -1 : model.areaNames().indexOf(place);
        weightsInQ = population.model().history() instanceof History.Conditioned history
                ? history.catchabilityWeights().getOrDefault(index.name(), Collections.emptyNavigableMap())
                : Map.of();
        prior = population.model().history() instanceof History.Conditioned history
                ? history.catchabilityPriors().get(index.name())
                : null;
    }

    void startSimulation() {
        drawn = false;
        cv = Double.NaN;
        atMsy = Double.NaN;
        errors.startSimulation();
        Arrays.fill(known, false);
    }

    void startProjection() {
        Arrays.fill(known, shape.historicalYears(), known.length, false);
    }

    double cv() {
        if (Double.isNaN(cv)) {
            cv = index.cv().draw(random);
        }
        return cv;
    }

    /** A survey's selectivity is told as it was in the last historical year, averaged over the sexes. MPs know only the stock's weights, so it is raised where the fish seen are heavier. */
    IndexBasis basis() {
        boolean inNumbers = index.units() == Index.Measure.NUMBERS;
        if (index.tracks() instanceof Index.Portion portion) {
            return new IndexBasis(portion, List.of(), inNumbers);
        }
        timing = index.timing().draw(random);
        findSeenShare(shape.historicalYears() - 1);
        findSeenWeight(shape.historicalYears() - 1);
        YearBiology last = biology.in(shape.historicalYears() - 1);
        double[] byAge = new double[shape.ages()];
        for (int c = 0; c < seenShare.length; c++) {
            double heavier = inNumbers || last.weight(c) == 0 ? 1 : seenWeight[c] / last.weight(c);
            byAge[c % byAge.length] += biology.recruitShare(c / byAge.length) * seenShare[c] * heavier;
        }
        return new IndexBasis(
                Index.Portion.BIOMASS, Arrays.stream(byAge).boxed().toList(), inNumbers);
    }

    double in(int y) {
        if (!known[y]) {
            values[y] = generate(y);
            known[y] = true;
        }
        return values[y];
    }

    /** The median of a historical year's value, before its error. */
    double predicted(int y) {
        if (!drawn) {
            draw();
        }
        return q * Portable.pow(abundance(y), hyperstability) * Portable.exp(-errors.logSd() * errors.logSd() / 2);
    }

    /** The mean value at the equilibrium that gives MSY in the last historical year. */
    double atMsy(ReferencePoints points) {
        if (!drawn) {
            draw();
        }
        if (Double.isNaN(atMsy)) {
            int last = shape.historicalYears() - 1;
            findSeenShare(last);
            findSeenWeight(last);
            double[] numbers = points.numbersAtMsy(timing, area);
            double total = 0;
            for (int c = 0; c < numbers.length; c++) {
                total += numbers[c] * seenShare[c] * (index.units() == Index.Measure.WEIGHT ? seenWeight[c] : 1);
            }
            atMsy = q * Portable.pow(total, hyperstability);
        }
        return atMsy;
    }

    private double generate(int y) {
        int year = shape.firstYear() + y;
        if (y < shape.historicalYears() && !index.observed().isEmpty()) {
            return index.observed().getOrDefault(year, Double.NaN);
        }
        if (!isTaken(year) || (index.cpue() && !isFished(y))) {
            return Double.NaN;
        }
        if (!drawn) {
            draw();
        }
        double catchability =
                drift == 0 ? q : q * Portable.pow(1 + drift, Math.max(0, year - shape.lastHistoricalYear()));
        return catchability * Portable.pow(abundance(y), hyperstability) * error(y);
    }

    private double error(int y) {
        Map<Integer, Double> given = population.draw().indexErrors().get(index.name());
        Double error = given == null ? null : given.get(shape.firstYear() + y);
        return error == null ? errors.in(y) : error;
    }

    private boolean isTaken(int year) {
        int anchor = index.firstYear() == null ? shape.lastHistoricalYear() : index.firstYear();
        return (index.firstYear() == null || year >= index.firstYear())
                && (index.lastYear() == null || year <= index.lastYear())
                && (index.every() == 1 || (year - anchor) % index.every() == 0);
    }

    private boolean isFished(int y) {
        return index.tracks() instanceof Index.OfFleet ? stock.fleetF(y, fleet) > 0 : stock.f(y) > 0;
    }

    private void draw() {
        hyperstability = index.hyperstability().draw(random);
        drift = index.qDrift().draw(random);
        timing = index.timing().draw(random);
        if (index.q() != null) {
            q = index.q().draw(random);
        }
        if (!index.observed().isEmpty()) {
            joinRealObservations();
        } else if (index.q() == null) {
            double total = 0;
            for (int y = 0; y < shape.historicalYears(); y++) {
                total += Portable.pow(abundance(y), hyperstability);
            }
            q = shape.historicalYears() / total;
        }
        drawn = true;
    }

    /** Fits q, unless given, so that the simulated values go on at the level of the real ones and from their last error. */
    private void joinRealObservations() {
        double total = 0;
        double count = 0;
        double lastLogRatio = Double.NaN;
        int lastY = 0;
        for (Map.Entry<Integer, Double> real : index.observed().entrySet()) {
            int y = real.getKey() - shape.firstYear();
            double logRatio = Portable.log(real.getValue()) - hyperstability * Portable.log(abundance(y));
            if (Double.isFinite(logRatio)) {
                double weight = weightsInQ.getOrDefault(real.getKey(), 1.0);
                total += weight * logRatio;
                count += weight;
                lastLogRatio = logRatio;
                lastY = y;
            }
        }
        double halfVariance = errors.logSd() * errors.logSd() / 2;
        if (index.q() == null) {
            double logQ = total / count;
            logQ += prior == null ? 0 : prior.weight() * (Portable.log(prior.q()) - logQ);
            q = Portable.exp(logQ + halfVariance);
        }
        errors.continueFrom(lastY, lastLogRatio - Portable.log(q) + halfVariance);
    }

    private double abundance(int y) {
        if (timing == 0
                && area < 0
                && population.model().seasons().count() == 1
                && index.tracks() == Index.Portion.BIOMASS
                && index.units() == Index.Measure.WEIGHT) {
            return stock.biomass(y);
        }
        findSeenShare(y);
        findSeenWeight(y);
        boolean inWeight = index.units() == Index.Measure.WEIGHT;
        double total = 0;
        for (int a = Math.max(0, area); a < (area < 0 ? stock.areas() : area + 1); a++) {
            for (int c = 0; c < seenShare.length; c++) {
                total += seenShare[c] == 0
                        ? 0
                        : stock.numbersAt(y, timing, a, c) * seenShare[c] * (inWeight ? seenWeight[c] : 1);
            }
        }
        return total;
    }

    private void findSeenWeight(int y) {
        YearBiology year = biology.in(y).at(timing);
        if (index.tracks() instanceof Index.Survey survey && survey.weight() != null) {
            biology.read(survey.weight(), y, timing, seenWeight);
            return;
        }
        boolean ssb = index.tracks() == Index.Portion.SSB;
        for (int c = 0; c < seenWeight.length; c++) {
            seenWeight[c] = fleet >= 0 ? year.weightInLandings(fleet, c) : ssb ? year.fecundity(c) : year.weight(c);
        }
    }

    private void findSeenShare(int y) {
        YearBiology year = biology.in(y).at(timing);
        if (index.tracks() instanceof Index.Survey survey) {
            biology.read(survey.selectivity(), y, timing, seenShare);
        } else if (index.tracks() == Index.Portion.BIOMASS) {
            Arrays.fill(seenShare, 1);
        } else {
            for (int c = 0; c < seenShare.length; c++) {
                seenShare[c] = index.tracks() == Index.Portion.SSB ? year.maturity(c) : vulnerability(year, c);
            }
        }
    }

    /** One fleet's selectivity, or that of all, weighted by their shares so that it does not change with the MP. */
    private double vulnerability(YearBiology year, int cell) {
        if (index.tracks() instanceof Index.OfFleet) {
            return year.selectivity(fleet, cell);
        }
        double total = 0;
        for (int k = 0; k < shape.fleets(); k++) {
            total += stock.share(k) * year.selectivity(k, cell);
        }
        return total;
    }
}
