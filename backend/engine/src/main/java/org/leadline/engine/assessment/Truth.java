package org.leadline.engine.assessment;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.Vectors;
import org.leadline.engine.observation.Data;
import org.leadline.engine.observation.YearlyErrors;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;
import org.leadline.engine.population.YearBiology;

/** The true state at the start of the advice year. Only rules that declare that they use the truth are given it. */
public final class Truth {
    private final Population population;
    private final Stock stock;
    private final Shape shape;
    private int adviceY;

    /**
     * Means over a fixed set of an OM's simulations, in its last historical year.
     *
     * @param fMsyOverF over the simulations with fishing in that year; NaN where none has any
     */
    public record Averages(double fMsyOverF, double depletion, double biomassMsyOverUnfished) {}

    public Truth(Population population) {
        this.population = population;
        stock = population.stock();
        shape = population.shape();
    }

    /** Moves to a year that is open, counted from the first historical one. */
    public void moveTo(int year) {
        adviceY = year;
    }

    /** What the OM's reference points aim at. */
    public ReferenceBasis.Target target() {
        return population.model().referencePoints().target();
    }

    public double fMsy() {
        return population.referencePoints().fMsy(adviceY);
    }

    /** What the fleets would land this year at a total F; their dead catch, where the TAC counts that. */
    public double landingsAt(double f) {
        return stock.landingsAt(adviceY, f);
    }

    /** This year's value of a series of lognormal AR(1) errors with mean 1, the same for every MP. */
    double error(double cv, double autocorrelation) {
        YearlyErrors errors = new YearlyErrors(
                population, "assessment error", new Uncertain.Fixed(cv), new Uncertain.Fixed(autocorrelation));
        return errors.in(adviceY);
    }

    /** The true stock of the advice year, as an estimate. */
    StockEstimate estimate(Data data) {
        return estimate(adviceY, 1, data);
    }

    /** The true stock one year past the data, where a fitted model's estimate stands, with its numbers multiplied by an error. */
    StockEstimate estimatePastData(double error, Data data) {
        return estimate(data.lastYear() + 1 - shape.firstYear(), error, data);
    }

    private StockEstimate estimate(int y, double error, Data data) {
        ReferencePoints points = population.referencePoints();
        // Not every run finds the reference points of the years before the last historical one.
        int known = Math.max(y, shape.historicalYears() - 1);
        AgeStructure ages = ageStructure(y, error);
        Supplier<IndexFit> indexFit = () -> IndexFit.of(data, 0, shape.firstYear(), Vectors.of(y, stock::biomass));
        return new StockEstimate(
                shape.firstYear() + y,
                error * stock.ssb(y),
                error * stock.biomass(y),
                stock.f(y - 1) / error,
                new StockEstimate.Benchmarks(
                        points.ssb0(known),
                        points.ssbMsy(known),
                        points.biomassMsy(known),
                        points.fMsy(known),
                        points.msy(known)),
                f -> error * stock.landingsAt(y, f),
                ages::project,
                indexFit,
                ages);
    }

    /**
     * Selectivity is the fleets' sum, weighted by their F in the last year fished, and scaled to 1 for each sex. A fleet
     * that only discards stays at last year's F. Where the TAC counts the dead catch, dead discards count as landed.
     */
    private AgeStructure ageStructure(int y, double error) {
        YearBiology biology = population.biology().in(y);
        AgeStructure ages =
                new AgeStructure(shape.firstAge(), shape.ages(), shape.sexes(), population.recruiter()::expected);
        int fished = stock.lastFished(y - 1);
        double spawningTime = population.model().seasons().spawningTime();
        for (int c = 0; c < shape.cells(); c++) {
            ages.numbers[c] = error * stock.numbers(y, c);
            ages.naturalMortality[c] = biology.naturalDeaths(c);
            ages.weight[c] = biology.weight(c);
            ages.maturity[c] = biology.ssbPerBiomass(c);
            double landedBiomass = 0;
            double killedEarly = 0;
            for (int k = 0; k < shape.fleets(); k++) {
                if (biology.onlyDiscards(k)) {
                    ages.bycatch[c] += exposure(y - 1, k, c) * stock.fleetF(y - 1, k) * biology.killedUntil(1, k, c);
                    continue;
                }
                double weight = stock.f(fished) > 0 ? stock.fleetF(fished, k) : stock.share(k);
                weight *= exposure(y - 1, k, c);
                killedEarly += weight * biology.killedUntil(spawningTime, k, c);
                weight *= biology.killed(k, c) > 0 ? biology.killedUntil(1, k, c) / biology.killed(k, c) : 1;
                ages.killed[c] += weight * biology.killed(k, c);
                double kept = weight * biology.selectivity(k, c) * biology.retention(k, c);
                double lost = stock.countsDeadCatch() ? Math.max(0, weight * biology.killed(k, c) - kept) : 0;
                ages.landed[c] += kept + lost;
                landedBiomass += kept * biology.weightInLandings(k, c) + lost * biology.weightInDiscards(k, c);
            }
            ages.beforeSpawning[c] = ages.killed[c] > 0 ? killedEarly / ages.killed[c] : spawningTime;
            if (biology.fleetsHaveWeights() && ages.landed[c] > 0) {
                ages.weightInLandings[c] = landedBiomass / ages.landed[c];
            }
        }
        ages.scaleSelectivity();
        Arrays.setAll(ages.recruitShare, population.biology()::recruitShare);
        Arrays.setAll(ages.earlierSsb, i -> error * stock.ssb(Math.max(0, y - ages.earlierSsb.length + i)));
        ages.meanRecruits = IntStream.range(0, y).mapToDouble(stock::recruits).sum() / y;
        return ages;
    }

    /** The share of a cell's fish that a fleet meets: all, unless it keeps to one area. */
    private double exposure(int y, int fleet, int cell) {
        String area = population.model().fleets().get(fleet).area();
        double all = stock.numbers(y, cell);
        return area == null || !(all > 0)
                ? 1
                : stock.numbers(y, population.model().areaNames().indexOf(area), cell) / all;
    }
}
