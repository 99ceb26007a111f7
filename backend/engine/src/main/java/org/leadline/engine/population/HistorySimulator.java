package org.leadline.engine.population;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;

/** Takes a stock through the OM's {@link History}. */
final class HistorySimulator {
    private static final long EFFORT_NOISE = KeyedRandom.key("historical effort");
    private static final double FIRST_GUESS = 0.25;
    private static final double WIDENING = 3;
    private static final double NEAR_ENOUGH = 0.01;
    private static final double CLOSE_ENOUGH = 1e-9;

    private final OperatingModel model;
    private final Shape shape;
    private final Stock stock;
    private final Fleets fleets;
    private final Geography geography;
    private final KeyedRandom random;
    /** By year and fleet: the landings or F that the history gives. */
    private final double[][] byFleet;
    /** By year and cell: the numbers that the history gives; empty in a year without. */
    private final double[][] givenNumbers;

    private final double[] unfished;
    private final double[] effort;
    private boolean missedDepletion;
    private double givenScale = 1;

    HistorySimulator(
            OperatingModel model, Shape shape, Stock stock, Fleets fleets, Geography geography, KeyedRandom random) {
        this.fleets = fleets;
        this.model = model;
        this.shape = shape;
        this.stock = stock;
        this.geography = geography;
        this.random = random;
        int years = shape.historicalYears();
        Map<String, List<Double>> series = seriesOf(model.history());
        byFleet = new double[years][];
        givenNumbers = new double[years][];
        for (int y = 0; y < years; y++) {
            int year = y;
            byFleet[y] = model.fleetNames().stream()
                    .map(series::get)
                    .filter(Objects::nonNull)
                    .mapToDouble(values -> values.get(year))
                    .toArray();
            givenNumbers[y] = model.sexNames().stream()
                    .map(sex -> model.history().numbersIn(sex, shape.firstYear() + year, model.years()))
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .mapToDouble(n -> n)
                    .toArray();
        }
        unfished = new double[geography.count() * shape.cells()];
        effort = new double[years];
    }

    /** Whether no scale of the effort trend brought the last simulation within 1% of its depletion. */
    boolean missedDepletion() {
        return missedDepletion;
    }

    /** Multiplies the numbers at age that the history gives. */
    void scaleGivenNumbers(double factor) {
        givenScale = factor;
    }

    void simulate(double[] unfishedPerRecruit, double r0, double lastUnfishedSsb) {
        for (int i = 0; i < unfished.length; i++) {
            unfished[i] = unfishedPerRecruit[i] * r0;
        }
        Shares.draw(model.fleets(), Fleet::share, random, fleets.shares);
        missedDepletion = false;
        if (model.history() instanceof History.Depletion depletion) {
            deplete(depletion, lastUnfishedSsb);
            return;
        }
        for (int y = 0; y < shape.historicalYears(); y++) {
            open(y);
            if (model.history() instanceof History.Catches || model.history() instanceof History.Conditioned) {
                stock.catchByFleet(y, byFleet[y]);
            } else {
                stock.fishByFleet(y, byFleet[y]);
            }
        }
        if (model.fleets().get(0).share() == null) {
            takeSharesOfLastYearFished();
        }
    }

    private void open(int y) {
        double[] given = givenNumbers[y];
        if (given.length > 0) {
            for (int i = 0; i < unfished.length; i++) {
                stock.numbers[y][i] = givenScale * given[i % given.length] * geography.recruitShare[i / given.length];
            }
            stock.count(y);
            return;
        }
        if (y == 0) {
            System.arraycopy(unfished, 0, stock.numbers[0], 0, unfished.length);
        }
        stock.open(y);
    }

    private void takeSharesOfLastYearFished() {
        int y = stock.lastFished(shape.historicalYears() - 1);
        System.arraycopy(stock.fleetLandings[y], 0, fleets.shares, 0, fleets.shares.length);
        Shares.normalise(fleets.shares);
    }

    /** Scales the effort trend until SSB ends at the target, or as near it as no fishing or the largest F gets. */
    private void deplete(History.Depletion history, double unfishedSsb) {
        double target = history.depletion().draw(random) * unfishedSsb;
        double smallestEffort = drawEffort(history);
        UnivariateFunction surplus = scale -> Portable.log(Math.max(finalSsb(scale) / target, Double.MIN_NORMAL));
        double low = 0;
        double atLow = Double.NaN;
        double high = FIRST_GUESS;
        double atHigh = surplus.value(high);
        while (atHigh > 0 && high * smallestEffort < stock.maxF()) {
            low = high;
            atLow = atHigh;
            high *= WIDENING;
            atHigh = surplus.value(high);
        }
        double scale = high;
        if (atHigh < 0) {
            atLow = low > 0 ? atLow : surplus.value(0);
            scale = atLow > 0 ? Root.between(surplus, low, atLow, high, atHigh, CLOSE_ENOUGH) : 0;
        }
        for (int y = 0; y < effort.length; y++) {
            open(y);
            stock.fishAt(y, Math.min(stock.maxF(), scale * effort[y]));
        }
        missedDepletion = Math.abs(stock.ssb(shape.historicalYears() - 1) / target - 1) > NEAR_ENOUGH;
    }

    private double finalSsb(double scale) {
        for (int y = 0; y < effort.length; y++) {
            open(y);
            stock.tryF(y, Math.min(stock.maxF(), scale * effort[y]));
        }
        return stock.ssb(effort.length - 1);
    }

    /** Draws the trend, scaled to a largest value of 1, and returns its smallest positive value. */
    private double drawEffort(History.Depletion history) {
        List<Pair> points = new ArrayList<>();
        history.effort().forEach((year, value) -> points.add(new Pair(year, value.draw(random))));
        double logSd = Portable.logSd(history.effortCv().draw(random));
        double largest = Double.MIN_NORMAL;
        for (int y = 0; y < effort.length; y++) {
            int year = shape.firstYear() + y;
            effort[y] = Pair.interpolate(points, year)
                    * random.at(EFFORT_NOISE, year).nextMultiplier(logSd);
            largest = Math.max(largest, effort[y]);
        }
        double smallest = 1;
        for (int y = 0; y < effort.length; y++) {
            effort[y] /= largest;
            smallest = effort[y] > 0 ? Math.min(smallest, effort[y]) : smallest;
        }
        return smallest;
    }

    private static Map<String, List<Double>> seriesOf(History history) {
        if (history instanceof History.Catches catches) {
            return catches.landings();
        }
        if (history instanceof History.Conditioned conditioned) {
            return conditioned.landings();
        }
        if (history instanceof History.FishingMortality given) {
            return given.f();
        }
        return history instanceof History.Estimates estimates ? estimates.f() : Map.of();
    }
}
