package org.leadline.engine.population;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Root;
import org.leadline.engine.numerics.Vectors;

/**
 * The numbers, fishing and totals of every year of one simulation. A year is {@link #open}ed, fished once, and then
 * holds its results; a projection overwrites the one before it and leaves the history as it is.
 */
public final class Stock {
    private static final double SHORTFALL_TOLERANCE = 1e-7;

    private final Shape shape;
    private final Biology biology;
    private final Geography geography;
    private final Recruiter recruiter;
    private final Fleets fleets;
    private final Mortality mortality;
    private final CatchSolver solver;
    /** Takes the solver's place where one fleet fishes one area. */
    private final @Nullable LoneFleet lone;

    private final int areas;
    private final int cells;
    private final double[] targets;
    private final double[] largestFleetF;
    private final double[] aged;

    /** By year, then area and cell, at the start of the year; one year more than is simulated. */
    final double[][] numbers;
    /** By year and fleet. */
    final double[][] fleetF;
    /** By year and fleet. */
    final double[][] fleetLandings;

    /** By year and fleet: the landings, or the dead discards of a fleet that only discards. */
    private final double[][] fleetCatch;

    private final double[][] spread;
    private final double[] ssb;
    private final double[] f;
    private final double[] landings;
    private final double[] discards;
    private final double[] shortfall;
    private double maxF;
    private int openYear;
    private int closedAreas;
    private int closedFrom;
    private boolean reallocates;

    Stock(Shape shape, Biology biology, Geography geography, Recruiter recruiter, Fleets fleets) {
        this.fleets = fleets;
        this.shape = shape;
        this.biology = biology;
        this.geography = geography;
        this.recruiter = recruiter;
        areas = geography.count();
        cells = shape.cells();
        mortality = new Mortality(shape, geography);
        solver = new CatchSolver(shape, geography, mortality);
        lone = areas == 1 && shape.fleets() == 1 ? new LoneFleet(shape) : null;
        targets = new double[shape.fleets()];
        largestFleetF = new double[shape.fleets()];
        aged = new double[areas * cells];
        int years = shape.years();
        numbers = new double[years + 1][areas * cells];
        fleetF = new double[years][shape.fleets()];
        fleetLandings = new double[years][shape.fleets()];
        fleetCatch = new double[years][shape.fleets()];
        spread = new double[years][mortality.spread.length];
        ssb = new double[years];
        f = new double[years];
        landings = new double[years];
        discards = new double[years];
        shortfall = new double[years];
    }

    void setMaxF(double value) {
        maxF = value;
    }

    /** Closes the areas whose bits are set, from a year on. Their effort moves to the others, or is lost. */
    void close(int areaBits, int from, boolean effortMoves) {
        reallocates = effortMoves;
        closedAreas = areaBits;
        closedFrom = from;
    }

    public double maxF() {
        return maxF;
    }

    /** Adds a year's recruits to the survivors, and finds its SSB. */
    public void open(int y) {
        double[] now = numbers[y];
        if (y == 0 || shape.firstAge() == 0) {
            ssb[y] = total(y, biology.in(y).spawningWeight);
        }
        double recruits = recruiter.recruits(y, parentSsb(y));
        for (int a = 0; a < areas; a++) {
            for (int s = 0; s < shape.sexes(); s++) {
                now[a * cells + s * shape.ages()] = recruits * biology.recruitShare(s) * geography.recruitShare[a];
            }
        }
        if (shape.firstAge() == 0 && areas == 1) {
            // Age 0 does not spawn, so the SSB stands.
            return;
        }
        count(y);
    }

    /** Starts a year whose numbers, recruits included, are in place. */
    void count(int y) {
        ssb[y] = total(y, biology.in(y).spawningWeight);
        openYear = y;
        spreadEffort(y);
    }

    private void spreadEffort(int y) {
        mortality.spreadEffort(biology.in(y), numbers[y], y >= closedFrom ? closedAreas : 0, reallocates);
    }

    /** The SSB that a year's recruits come from; before the history began it is taken to be that of the first year. */
    double parentSsb(int y) {
        return ssb[Math.max(0, y - shape.firstAge())];
    }

    /**
     * Ends the open year with the fleets landing their shares of a catch, as far as the largest F and an effort limit
     * allow. Effort is a multiple of each fleet's in the last historical year with fishing; infinity is no limit.
     */
    public void land(int y, double total, double effortLimit) {
        allocate(y, total, effortLimit);
        takeTargets(y);
        for (int k = 0; k < targets.length; k++) {
            noteShortfall(y, total * fleets.shareOfLandings(y, k), fleetLandings[y][k]);
        }
    }

    /** Sets the targets and the largest F. A fleet that may keep nothing fishes on at its last effort while it has a quota. */
    private void allocate(int y, double total, double effortLimit) {
        holdBycatch(y);
        for (int k = 0; k < targets.length; k++) {
            double quota = fleets.isBycatch(y, k) ? 0 : total * fleets.shareOfLandings(y, k);
            boolean barred = quota > 0 && fleets.isBarredFromLanding(y, k);
            double limit = barred ? Math.min(1, effortLimit) : effortLimit;
            targets[k] = barred ? Double.MAX_VALUE : quota;
            largestFleetF[k] = Double.isFinite(limit) ? limit * fleets.f(y, k) : limit;
        }
    }

    /** Holds the bycatch fleets at their effort in a projection year, each within the largest F. */
    private void holdBycatch(int y) {
        for (int k = 0; k < targets.length; k++) {
            mortality.heldF[k] =
                    y >= shape.historicalYears() && fleets.isBycatch(y, k) ? withinMaxF(y, k, fleets.f(y, k)) : 0;
        }
    }

    double withinMaxF(int y, int fleet, double wanted) {
        return Math.min(wanted, maxF / biology.in(y).mostKilled[fleet]);
    }

    /** Ends the open year with each fleet but the bycatch fleets at a multiple of its last historical effort, as far as the largest F allows. */
    public void exert(int y, double effort) {
        for (int k = 0; k < targets.length; k++) {
            mortality.fleetF[k] = fleets.isBycatch(y, k) ? 0 : fleets.f(y, k);
        }
        mortality.sumFleets(biology.in(y));
        double allowed = Math.min(effort, maxF / mortality.apicalF(numbers[y]));
        for (int k = 0; k < targets.length; k++) {
            targets[k] = allowed * mortality.fleetF[k];
        }
        fishByFleet(y, targets);
    }

    /** The last year up to the given one with an {@link #f} above 0; the first year where there is none. */
    public int lastFished(int y) {
        int year = y;
        while (year > 0 && f[year] == 0) {
            year--;
        }
        return year;
    }

    /** Ends an open historical year with each fleet taking its {@link #catchOf catch}. */
    void catchByFleet(int y, double[] wanted) {
        holdBycatch(y);
        System.arraycopy(wanted, 0, targets, 0, wanted.length);
        Arrays.fill(largestFleetF, Double.POSITIVE_INFINITY);
        takeTargets(y);
        for (int k = 0; k < wanted.length; k++) {
            noteShortfall(y, wanted[k], fleetCatch[y][k]);
        }
    }

    private void takeTargets(int y) {
        LoneFleet alone = loneIn(y);
        if (alone == null) {
            solver.land(biology.in(y), numbers[y], targets, maxF, largestFleetF);
            finish(y);
        } else {
            alone.land(biology.in(y), numbers[y], targets[0], withinMaxF(y, 0, largestFleetF[0]));
            finish(y, alone);
        }
    }

    private void noteShortfall(int y, double wanted, double taken) {
        shortfall[y] += wanted - taken > SHORTFALL_TOLERANCE * wanted ? wanted - taken : 0;
    }

    private @Nullable LoneFleet loneIn(int y) {
        return lone == null || biology.in(y).onlyDiscards(0) || fleets.isBycatch(y, 0) ? null : lone;
    }

    /** Ends an open historical year at a total F, split so that the fleets take their shares. */
    void fishAt(int y, double totalF) {
        LoneFleet alone = loneIn(y);
        if (alone == null) {
            holdBycatch(y);
            solver.fishAt(biology.in(y), numbers[y], fleets.shares, totalF);
            finish(y);
        } else {
            alone.fishAt(biology.in(y), numbers[y], loneF(y, totalF));
            finish(y, alone);
        }
    }

    /** As {@link #fishAt}, for a search that needs no more than the survivors: the year's totals may be left stale. */
    void tryF(int y, double totalF) {
        if (lone == null) {
            fishAt(y, totalF);
        } else {
            lone.survive(biology.in(y), loneF(y, totalF));
            age(numbers[y], lone.survival, numbers[y + 1]);
        }
    }

    private double loneF(int y, double totalF) {
        double most = biology.in(y).mostKilled[0];
        return most > 0 && fleets.shares[0] > 0 ? totalF / most : 0;
    }

    void fishByFleet(int y, double[] given) {
        holdBycatch(y);
        System.arraycopy(given, 0, mortality.fleetF, 0, given.length);
        mortality.apply(biology.in(y));
        finish(y);
    }

    /** The TAC that gives the open year an {@link #f}, with the bycatch fleets at their effort. The year stays open. */
    public double landingsAt(int y, double totalF) {
        if (areas == 1 || y == openYear) {
            return landingsAtSpread(y, totalF);
        }
        spreadEffort(y);
        double total = landingsAtSpread(y, totalF);
        spreadEffort(openYear);
        return total;
    }

    private double landingsAtSpread(int y, double totalF) {
        for (int k = 0; k < targets.length; k++) {
            if (fleets.isBarredFromLanding(y, k)) {
                return searchTac(y, totalF);
            }
            targets[k] = fleets.isBycatch(y, k) ? 0 : fleets.shareOfLandings(y, k);
        }
        holdBycatch(y);
        solver.fishAt(biology.in(y), numbers[y], targets, totalF);
        double total = 0;
        for (int k = 0; k < targets.length; k++) {
            total += mortality.fleetF[k] * mortality.landingsPerF(biology.in(y), numbers[y], k);
        }
        return total;
    }

    /** A fleet that may keep nothing adds to F and not to the landings, so the TAC has to be sought. 0 where none gives the F. */
    private double searchTac(int y, double totalF) {
        double wanted = Math.min(totalF, maxF * (1 - SHORTFALL_TOLERANCE));
        double lowest = SHORTFALL_TOLERANCE * biomass(y);
        double tac = Root.ofRising(
                trial -> {
                    allocate(y, trial, Double.POSITIVE_INFINITY);
                    solver.land(biology.in(y), numbers[y], targets, maxF, largestFleetF);
                    return mortality.apicalF(numbers[y]) - wanted;
                },
                lowest,
                biomass(y) / SHORTFALL_TOLERANCE);
        return tac > 2 * lowest ? tac : 0;
    }

    private void finish(int y, LoneFleet fleet) {
        fleetF[y][0] = fleet.f;
        fleetLandings[y][0] = fleet.landings;
        fleetCatch[y][0] = fleet.landings;
        landings[y] = fleet.landings;
        spread[y][0] = 1;
        discards[y] = fleet.deadDiscards(biology.in(y), numbers[y]);
        f[y] = fleet.f * biology.in(y).mostKilled[0];
        shortfall[y] = 0;
        age(numbers[y], fleet.survival, numbers[y + 1]);
    }

    private void finish(int y) {
        YearBiology year = biology.in(y);
        landings[y] = 0;
        boolean anyApart = false;
        for (int k = 0; k < shape.fleets(); k++) {
            fleetF[y][k] = mortality.f(k);
            fleetLandings[y][k] = fleetF[y][k] * mortality.landingsPerF(year, numbers[y], k);
            fleetCatch[y][k] = year.onlyDiscards(k)
                    ? fleetF[y][k] * mortality.catchPerF(year, numbers[y], k)
                    : fleetLandings[y][k];
            landings[y] += fleetLandings[y][k];
            anyApart |= fleets.isBycatch(y, k);
        }
        System.arraycopy(mortality.spread, 0, spread[y], 0, spread[y].length);
        discards[y] = mortality.deadDiscards(year, numbers[y]);
        if (anyApart) {
            Arrays.setAll(mortality.fleetF, k -> fleets.countsInF(y, k) ? fleetF[y][k] : 0);
            mortality.sumFleets(year);
        }
        f[y] = mortality.apicalF(numbers[y]);
        shortfall[y] = 0;
        if (areas == 1) {
            age(numbers[y], mortality.survival, numbers[y + 1]);
        } else {
            age(numbers[y], mortality.survival, aged);
            move(numbers[y + 1]);
        }
    }

    private void age(double[] now, double[] survival, double[] next) {
        for (int first = 0; first < now.length; first += shape.ages()) {
            int last = first + shape.ages() - 1;
            next[first] = 0;
            for (int i = first; i < last; i++) {
                next[i + 1] = now[i] * survival[i];
            }
            next[last] += now[last] * survival[last];
        }
    }

    private void move(double[] next) {
        Arrays.fill(next, 0);
        for (int from = 0; from < areas; from++) {
            for (int to = 0; to < areas; to++) {
                double share = geography.movement[from * areas + to];
                for (int c = 0; c < cells; c++) {
                    next[to * cells + c] += share * aged[from * cells + c];
                }
            }
        }
    }

    /** The sum over all areas of a year's numbers times a value by cell. */
    public double total(int y, double[] valueByCell) {
        double total = Vectors.dot(numbers[y], 0, valueByCell, 0, cells);
        for (int a = 1; a < areas; a++) {
            total += Vectors.dot(numbers[y], a * cells, valueByCell, 0, cells);
        }
        return total;
    }

    /** The biomass of the ages from a position on. */
    public double biomassFrom(int y, int age) {
        double total = 0;
        for (int first = 0; first < areas * cells; first += shape.ages()) {
            total +=
                    Vectors.dot(numbers[y], first + age, biology.in(y).weight, first % cells + age, shape.ages() - age);
        }
        return total;
    }

    public int areas() {
        return areas;
    }

    public double numbers(int y, int area, int cell) {
        return numbers[y][area * cells + cell];
    }

    /** The numbers in a cell, over all areas. */
    public double numbers(int y, int cell) {
        double total = 0;
        for (int i = cell; i < numbers[y].length; i += cells) {
            total += numbers[y][i];
        }
        return total;
    }

    /** A fleet's F in an area, before selectivity. */
    public double localF(int y, int fleet, int area) {
        return fleetF[y][fleet] * spread[y][fleet * areas + area];
    }

    /** Natural plus fishing mortality in a finished year. */
    public double totalMortality(int y, int area, int cell) {
        double z = biology.in(y).naturalMortality[cell];
        for (int k = 0; k < shape.fleets(); k++) {
            z += localF(y, k, area) * biology.in(y).killed[k][cell];
        }
        return z;
    }

    /** The numbers that all fleets landed of a cell in a finished year. */
    public double numbersLanded(int y, int cell) {
        return numbersLanded(y, cell, 0, shape.fleets());
    }

    /** The numbers that the fleets from one position up to another landed of a cell in a finished year. */
    double numbersLanded(int y, int cell, int fromFleet, int toFleet) {
        YearBiology year = biology.in(y);
        double total = 0;
        for (int a = 0; a < areas; a++) {
            double rate = 0;
            for (int k = fromFleet; k < toFleet; k++) {
                rate += localF(y, k, a) * year.selectivity(k, cell) * year.retention(k, cell);
            }
            double z = totalMortality(y, a, cell);
            total += numbers(y, a, cell) * rate * (1 - Portable.exp(-z)) / z;
        }
        return total;
    }

    public double fleetF(int y, int fleet) {
        return fleetF[y][fleet];
    }

    /** A fleet's share of the landings at the end of the history. */
    public double share(int fleet) {
        return fleets.shareOfLandings(shape.historicalYears() - 1, fleet);
    }

    public double ssb(int y) {
        return ssb[y];
    }

    public double biomass(int y) {
        return total(y, biology.in(y).weight);
    }

    public double recruits(int y) {
        double total = 0;
        for (int s = 0; s < shape.sexes(); s++) {
            total += numbers(y, s * shape.ages());
        }
        return total;
    }

    /** The largest total fishing mortality over ages and sexes, without that of bycatch fleets. */
    public double f(int y) {
        return f[y];
    }

    public double landings(int y) {
        return landings[y];
    }

    public double landings(int y, int fleet) {
        return fleetLandings[y][fleet];
    }

    /** A fleet's catch as a history gives it: its landings, or its dead discards where it only discards. */
    public double catchOf(int y, int fleet) {
        return fleetCatch[y][fleet];
    }

    /** The weight of released fish that died. */
    public double discards(int y) {
        return discards[y];
    }

    /** The landings that were wanted and could not be caught. */
    public double shortfall(int y) {
        return shortfall[y];
    }
}
