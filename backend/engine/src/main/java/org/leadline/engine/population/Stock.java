package org.leadline.engine.population;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Seasons;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The numbers, fishing and totals of every year of one simulation. A year is {@link #open}ed, fished once, and then
 * holds its results; a projection overwrites the one before it and leaves the history as it is.
 */
public final class Stock {
    private static final double SAME_RECRUITS = 1e-10;
    private static final int MOST_PASSES = 50;

    private final Shape shape;
    private final Biology biology;
    private final Geography geography;
    private final Recruiter recruiter;
    private final Fleets fleets;
    private final Mortality mortality;
    private final Harvest harvest;
    private final Allocation allocation;
    private final Seasons calendar;

    /** Takes the harvest's place where one fleet fishes one area in a plain year. */
    private final @Nullable LoneFleet lone;

    private final int areas;
    private final int cells;

    /** By year, then area and cell, at the start of the year; one year more than is simulated. */
    final double[][] numbers;
    /** By year and fleet. */
    final double[][] fleetF;
    /** By year and fleet. */
    final double[][] fleetLandings;

    /** By year and fleet: the weight of released fish that died. */
    private final double[][] fleetDiscards;

    /** By year, then season, area and cell, at the start of the season. It is {@link #numbers} where there is one season. */
    private final double[][] present;

    private final double[][] spread;
    private final double[] ssb;
    private final double[] f;
    private final double[] landings;
    private final double[] discards;
    private final double[] shortfall;
    private int openYear;
    private int closedAreas;
    private int closedFrom;
    private boolean reallocates;

    Stock(Shape shape, Seasons calendar, Biology biology, Geography geography, Recruiter recruiter, Fleets fleets) {
        this.fleets = fleets;
        this.shape = shape;
        this.biology = biology;
        this.geography = geography;
        this.recruiter = recruiter;
        areas = geography.count();
        cells = shape.cells();
        this.calendar = calendar;
        mortality = new Mortality(shape, calendar, geography);
        harvest = new Harvest(shape, biology, geography, fleets, mortality);
        allocation = new Allocation(fleets);
        lone = areas == 1 && shape.fleets() == 1 && calendar.isPlainYear() ? new LoneFleet(shape) : null;
        int years = shape.years();
        numbers = new double[years + 1][areas * cells];
        fleetF = new double[years][shape.fleets()];
        fleetLandings = new double[years][shape.fleets()];
        fleetDiscards = new double[years][shape.fleets()];
        present = calendar.count() == 1 ? numbers : new double[years][mortality.present.length];
        spread = new double[years][mortality.spread.length];
        ssb = new double[years];
        f = new double[years];
        landings = new double[years];
        discards = new double[years];
        shortfall = new double[years];
    }

    void setMaxF(double value) {
        harvest.maxF = value;
    }

    /** Closes the areas whose bits are set, from a year on. Their effort moves to the others, or is lost. */
    void close(int areaBits, int from, boolean effortMoves) {
        reallocates = effortMoves;
        closedAreas = areaBits;
        closedFrom = from;
    }

    public double maxF() {
        return harvest.maxF;
    }

    /** Says whether TACs and quotas count the dead catch from now on, or the landings. */
    public void countDeadCatch(boolean dead) {
        mortality.countsDead = dead;
    }

    public boolean countsDeadCatch() {
        return mortality.countsDead;
    }

    /** Adds a year's recruits to the survivors, and finds its SSB. With a later spawning, both stand for a year without catch until it is fished. */
    public void open(int y) {
        if (y == 0 || shape.firstAge() == 0) {
            ssb[y] = total(y, biology.in(y).ssbPerFish);
        }
        recruit(y);
        if (shape.firstAge() == 0 && areas == 1) {
            // Age 0 does not spawn, so the SSB stands.
            return;
        }
        count(y);
    }

    private void recruit(int y) {
        double recruits = recruiter.recruits(y, parentSsb(y));
        for (int a = 0; a < areas; a++) {
            for (int s = 0, c = 0; s < shape.sexes(); s++, c += shape.ages()) {
                numbers[y][a * cells + c] = recruits
                        * biology.recruitShare(biology.in(y), s)
                        * (areas == 1 ? 1 : geography.settling(biology.in(y), a, c));
            }
        }
    }

    /** Starts a year whose numbers, recruits included, are in place. */
    void count(int y) {
        ssb[y] = total(y, biology.in(y).ssbPerFish);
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
        allocation.begin(y, total, effortLimit, 1);
        fish(y);
    }

    private void landAlone(int y, LoneFleet alone, double wanted, double largestF) {
        alone.land(biology.in(y), numbers[y], mortality.counted(biology.in(y), 0), wanted, withinMaxF(y, 0, largestF));
        finish(y, alone);
        noteShortfall(y, wanted, alone.taken);
    }

    double withinMaxF(int y, int fleet, double wanted) {
        return harvest.withinMaxF(y, fleet, wanted);
    }

    /** Ends the open year with each fleet under the TAC at a multiple of its last historical effort, as far as the largest F allows. */
    public void exert(int y, double effort) {
        allocation.begin(y, Double.NaN, effort, 1);
        fish(y);
    }

    /** What {@link #fish} follows. */
    public Allocation allocation() {
        return allocation;
    }

    /** Ends the open year with the fleets following their {@link #allocation}. */
    public void fish(int y) {
        LoneFleet alone = Double.isNaN(allocation.quota[0]) ? null : loneIn(y);
        if (alone != null) {
            double limit = allocation.effort[0];
            landAlone(y, alone, allocation.quota[0], Double.isFinite(limit) ? limit * fleets.f(y, 0) : limit);
            return;
        }
        fish(y, () -> harvest.follow(y, numbers[y], allocation));
        for (int k = 0; k < shape.fleets(); k++) {
            boolean inDiscards = mortality.countsDead || (fleets.isBycatch(y, k) && !Double.isNaN(allocation.quota[k]));
            noteShortfall(y, allocation.wanted[k], fleetLandings[y][k] + (inDiscards ? fleetDiscards[y][k] : 0));
        }
    }

    /** Where fish spawn late and their young are caught in the same year, the catch and the recruits depend on each other, and are found in turns. */
    private void fish(int y, Runnable findF) {
        findF.run();
        for (int pass = 0; calendar.spawningTime() > 0 && pass < MOST_PASSES; pass++) {
            ssb[y] = mortality.ssb(biology.in(y));
            if (shape.firstAge() > 0
                    || !recruiter.followsSsb(y)
                    || Math.abs(recruiter.recruits(y, ssb[y]) - recruits(y)) <= SAME_RECRUITS * recruits(y)) {
                break;
            }
            recruit(y);
            spreadEffort(y);
            findF.run();
        }
        finish(y);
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
        LoneFleet alone = loneIn(y);
        if (alone != null) {
            landAlone(y, alone, wanted[0], Double.POSITIVE_INFINITY);
            return;
        }
        fish(y, () -> harvest.take(y, numbers[y], wanted));
        for (int k = 0; k < wanted.length; k++) {
            noteShortfall(y, wanted[k], catchOf(y, k));
        }
    }

    private void noteShortfall(int y, double wanted, double taken) {
        shortfall[y] += wanted - taken > Harvest.SHORTFALL_TOLERANCE * wanted ? wanted - taken : 0;
    }

    private @Nullable LoneFleet loneIn(int y) {
        return lone == null || biology.in(y).onlyDiscards(0) || fleets.isBycatch(y, 0) ? null : lone;
    }

    /** Ends an open historical year at a total F, split so that the fleets take their shares. */
    void fishAt(int y, double totalF) {
        LoneFleet alone = loneIn(y);
        if (alone == null) {
            fish(y, () -> harvest.fishAt(y, numbers[y], totalF));
        } else {
            alone.fishAt(biology.in(y), numbers[y], mortality.counted(biology.in(y), 0), loneF(y, totalF));
            finish(y, alone);
        }
    }

    /** As {@link #fishAt}, for a search that needs no more than the survivors: the year's totals may be left stale. */
    void tryF(int y, double totalF) {
        if (lone == null) {
            fishAt(y, totalF);
        } else {
            lone.survive(biology.in(y), loneF(y, totalF));
            lone.age(numbers[y], numbers[y + 1]);
        }
    }

    private double loneF(int y, double totalF) {
        double most = biology.in(y).mostKilled[0];
        return most > 0 && fleets.shares[0] > 0 ? totalF / most : 0;
    }

    void fishByFleet(int y, double[] given) {
        fish(y, () -> harvest.fishByFleet(y, numbers[y], given));
    }

    /** The TAC that gives the open year an {@link #f}, with the fleets outside the TAC under their own controls. The year stays open. */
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
        return harvest.tacAt(y, numbers[y], totalF, y >= shape.historicalYears(), biomass(y));
    }

    private void finish(int y, LoneFleet fleet) {
        fleetF[y][0] = fleet.f;
        discards[y] = fleet.deadDiscards(biology.in(y), numbers[y]);
        landings[y] = mortality.countsDead ? Math.max(0, fleet.taken - discards[y]) : fleet.taken;
        fleetLandings[y][0] = landings[y];
        fleetDiscards[y][0] = discards[y];
        spread[y][0] = 1;
        f[y] = fleet.f * biology.in(y).mostKilled[0];
        shortfall[y] = 0;
        fleet.age(numbers[y], numbers[y + 1]);
    }

    private void finish(int y) {
        YearBiology year = biology.in(y);
        landings[y] = 0;
        discards[y] = 0;
        for (int k = 0; k < shape.fleets(); k++) {
            fleetF[y][k] = mortality.f(k);
            fleetLandings[y][k] = fleetF[y][k] * mortality.landingsPerF(year, k);
            fleetDiscards[y][k] =
                    year.discards ? Math.max(0, fleetF[y][k] * mortality.deadPerF(year, k) - fleetLandings[y][k]) : 0;
            landings[y] += fleetLandings[y][k];
            discards[y] += fleetDiscards[y][k];
        }
        System.arraycopy(mortality.spread, 0, spread[y], 0, spread[y].length);
        System.arraycopy(mortality.present, 0, present[y], 0, present[y].length);
        f[y] = harvest.reportedF(y, numbers[y]);
        shortfall[y] = 0;
        mortality.survive(year, numbers[y + 1]);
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
        return mortalityIn(biology.in(y), y, area, cell);
    }

    private double mortalityIn(YearBiology season, int y, int area, int cell) {
        double z = season.duration * season.naturalMortality[cell];
        for (int k = 0; k < shape.fleets(); k++) {
            z += localF(y, k, area) * season.killed[k][cell];
        }
        return z;
    }

    /** The numbers of a cell in an area, at a time of a finished year. */
    public double numbersAt(int y, double time, int area, int cell) {
        int season = calendar.count() == 1 ? 0 : calendar.at(time);
        double gone = calendar.count() == 1 ? time : calendar.shareOfSeason(time);
        double atStart = present[y][(season * areas + area) * cells + cell];
        return gone == 0
                ? atStart
                : atStart * Portable.exp(-gone * mortalityIn(biology.in(y).seasons[season], y, area, cell));
    }

    /** The numbers that all fleets landed of a cell in a finished year. */
    public double numbersLanded(int y, int cell) {
        return numbersLanded(y, cell, 0, shape.fleets());
    }

    /** The numbers that the fleets from one position up to another landed of a cell in a finished year. */
    double numbersLanded(int y, int cell, int fromFleet, int toFleet) {
        YearBiology[] seasons = biology.in(y).seasons;
        double total = 0;
        for (int s = 0; s < seasons.length; s++) {
            for (int a = 0; a < areas; a++) {
                double rate = 0;
                for (int k = fromFleet; k < toFleet; k++) {
                    rate += localF(y, k, a)
                            * seasons[s].effortShare[k]
                            * seasons[s].selectivity(k, cell)
                            * seasons[s].retention(k, cell);
                }
                double z = mortalityIn(seasons[s], y, a, cell);
                total += present[y][(s * areas + a) * cells + cell] * rate * (1 - Portable.exp(-z)) / z;
            }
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
        return biology.in(y).onlyDiscards(fleet) ? fleetDiscards[y][fleet] : fleetLandings[y][fleet];
    }

    /** The weight of released fish that died. */
    public double discards(int y) {
        return discards[y];
    }

    public double discards(int y, int fleet) {
        return fleetDiscards[y][fleet];
    }

    /** The catch that was wanted and could not be taken. */
    public double shortfall(int y) {
        return shortfall[y];
    }
}
