package org.leadline.engine.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;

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
    private final Biology biology;

    /** By year and fleet: the landings or F that the history gives. */
    private final double[][] byFleet;

    /** By year and cell: the numbers that the history gives; empty in a year without. */
    private final double[][] givenNumbers;

    /** By area and cell: its share of those numbers. */
    private final double[][] givenShare;

    private final boolean drawsGiveHistory;
    private final double[] catches;

    private final double[] unfished;
    private final double[] effort;
    private boolean missedDepletion;
    private double givenScale = 1;

    HistorySimulator(
            OperatingModel model,
            Shape shape,
            Biology biology,
            Stock stock,
            Fleets fleets,
            Geography geography,
            KeyedRandom random) {
        this.biology = biology;
        this.fleets = fleets;
        this.model = model;
        this.shape = shape;
        this.stock = stock;
        this.geography = geography;
        this.random = random;
        int years = shape.historicalYears();
        byFleet = new double[years][];
        givenNumbers = new double[years][];
        givenShare = new double[geography.count()][shape.cells()];
        catches = new double[shape.fleets()];
        unfished = new double[geography.count() * shape.cells()];
        effort = new double[years];
        drawsGiveHistory = model.draws().stream()
                .anyMatch(draw -> !draw.f().isEmpty() || !draw.numbers().isEmpty());
        load(Draw.NONE);
    }

    /** Reads what the history gives, or a draw in its place. */
    private void load(Draw draw) {
        Map<String, List<Double>> series = draw.f().isEmpty() ? seriesOf(model.history()) : draw.f();
        List<List<Double>> ofFleets = model.fleetNames().stream()
                .map(series::get)
                .filter(Objects::nonNull)
                .toList();
        for (int y = 0; y < byFleet.length; y++) {
            int year = y;
            byFleet[y] = Vectors.of(ofFleets.size(), k -> ofFleets.get(k).get(year));
            List<List<Double>> ofSexes = model.sexNames().stream()
                    .map(sex -> model.numbersIn(draw, sex, shape.firstYear() + year))
                    .filter(Objects::nonNull)
                    .toList();
            givenNumbers[y] = Vectors.of(
                    ofSexes.size() * shape.ages(),
                    c -> ofSexes.get(c / shape.ages()).get(c % shape.ages()));
        }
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
        Draw draw = model.drawOf(random.simulation());
        if (drawsGiveHistory) {
            load(draw);
        }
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
            if (draw.scalesEstimates() && givenNumbers[y].length > 0) {
                rescale(y, draw);
            }
        }
        if (model.fleets().get(0).share() == null) {
            takeSharesOfLastYearFished();
        }
    }

    /** Fishes a year again, with a draw's numbers and the catches that the estimates gave. */
    private void rescale(int y, Draw draw) {
        int year = shape.firstYear() + y;
        Arrays.setAll(catches, k -> stock.catchOf(y, k));
        double[] numbers = stock.numbers[y];
        double estimated = stock.total(y, biology.in(y).ssbPerFish);
        double[] cohorts = Vectors.of(shape.ages(), age -> draw.cohortFactors().getOrDefault(year - age, 1.0));
        double ofRecruits = 0;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] *= cohorts[i % cohorts.length];
            ofRecruits += i % cohorts.length == 0 ? numbers[i] * biology.in(y).ssbPerFish[i % shape.cells()] : 0;
        }
        Double factor = draw.ssbFactors().get(year);
        double scale = factor == null
                ? 1
                : (factor * estimated - ofRecruits) / (stock.total(y, biology.in(y).ssbPerFish) - ofRecruits);
        for (int i = 0; scale > 0 && Double.isFinite(scale) && i < numbers.length; i++) {
            numbers[i] *= i % cohorts.length == 0 ? 1 : scale;
        }
        stock.count(y);
        stock.catchByFleet(y, catches);
    }

    private void findGivenShares(int y) {
        for (int a = 0; a < givenShare.length; a++) {
            Schedule share =
                    givenShare.length == 1 ? null : model.areas().get(a).shareOfNumbers();
            int area = a;
            if (share == null) {
                Arrays.setAll(givenShare[a], c -> geography.settling(biology.in(y), area, c - c % shape.ages()));
            } else {
                biology.read(share, y, givenShare[a]);
            }
        }
    }

    private void open(int y) {
        double[] given = givenNumbers[y];
        if (given.length > 0) {
            findGivenShares(y);
            double[] shares = new double[givenShare.length];
            for (int c = 0; c < given.length; c++) {
                for (int a = 0; a < shares.length; a++) {
                    shares[a] = givenShare[a][c];
                }
                Shares.normalise(shares);
                for (int a = 0; a < shares.length; a++) {
                    stock.numbers[y][a * given.length + c] = givenScale * given[c] * shares[a];
                }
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
