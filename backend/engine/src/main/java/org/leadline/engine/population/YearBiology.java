package org.leadline.engine.population;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.leadline.engine.model.Area;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Seasons;
import org.leadline.engine.model.Sex;
import org.leadline.engine.numerics.Portable;

/**
 * The schedules of one year, by cell. The arrays are refilled for each simulation, and callers only read them. Each of
 * several seasons has such schedules too, and the year's then sum them up: rates add, and weights are averaged by the catch.
 */
public final class YearBiology {
    /** A fleet that keeps less than this share of the fish that it selects lands nothing. */
    static final double NEGLIGIBLE = 1e-6;

    /** A year of one season is that season itself. */
    final YearBiology[] seasons;

    /** In years from the start of the year. */
    final double start;

    /** In years. */
    final double duration;

    /** By fleet: the share of the year's F that falls in this season. */
    final double[] effortShare;

    /** By sex: the share of the year's recruits that enters at the start of this season. */
    final double[] settling;

    /** By cell: its sex's share of the recruits. Empty where that is the same in all years. */
    final double[] recruitsBySex;

    /** At {@code from * areas + to}, by cell: the share that is there after the season. Empty where the OM gives no movement. */
    final double[][] movement;

    /** By area and cell: the share of the recruits. Empty where the OM keeps that of the unfished stock. */
    final double[][] recruitsByArea;

    /** What a fish present at the start of the year adds to SSB if none is caught. */
    final double[] ssbPerFish;

    final double[] naturalMortality;
    final double[] length;
    final double[] weight;
    final double[] maturity;
    /** What a mature fish adds to SSB. It is the array {@link #weight} itself where no sex has a fecundity. */
    final double[] fecundity;
    /** Fecundity times maturity. */
    final double[] spawningWeight;
    /** By sex. */
    final double[] linf;

    /** By sex: the asymptotic length without trend and yearly variation. */
    final double[] givenLinf;

    /** By sex: von Bertalanffy k. */
    final double[] growthRate;

    /** By sex. */
    final double[] t0;
    /** By sex. */
    final double[] lengthCv;

    final double[][] selectivity;
    final double[][] retention;
    final double[][] discardMortality;
    /** By fleet: the weight of a landed fish. It is the array {@link #weight} itself for a fleet without its own. */
    final double[][] weightInLandings;
    /** By fleet: the weight of a dead discard. It is that fleet's {@link #weightInLandings} where it has no other. */
    final double[][] weightInDiscards;
    /** Whether any fleet's fish differ in weight from the stock's. */
    final boolean fleetsHaveWeights;
    /** By fleet: the mortality that an F of 1 causes. */
    final double[][] killed;
    /** By fleet: selectivity times retention times weight. */
    final double[][] landedWeight;
    /** By fleet: what its catch is counted in. That is {@link #landedWeight}, or the dead discards where it has no other. */
    final double[][] catchWeight;
    /** By fleet: {@link #landedWeight} plus the dead discards. */
    final double[][] deadWeight;

    /** By fleet: the largest of {@link #killed}. */
    final double[] mostKilled;

    /** Whether any fleet releases fish that die. */
    boolean discards;
    /** How often the arrays have been filled, for those who keep what they derive from them. */
    long filling;

    private final Seasons calendar;
    private final int ages;

    YearBiology(OperatingModel model, Shape shape) {
        this(model, shape, -1);
    }

    /** One of several seasons, or at -1 the whole year. */
    private YearBiology(OperatingModel model, Shape shape, int season) {
        int cells = shape.cells();
        calendar = model.seasons();
        ages = shape.ages();
        boolean sums = season < 0 && calendar.count() > 1;
        seasons = new YearBiology[sums ? calendar.count() : 1];
        for (int s = 0; s < seasons.length; s++) {
            seasons[s] = sums ? new YearBiology(model, shape, s) : this;
        }
        start = season < 0 ? 0 : calendar.start(season);
        duration = season < 0 ? 1 : calendar.length(season);
        effortShare = new double[shape.fleets()];
        Arrays.fill(effortShare, duration);
        settling = new double[shape.sexes()];
        Arrays.fill(settling, 1);
        recruitsBySex = new double[model.sexes().get(0).recruits() == null ? 0 : cells];
        int areas = model.areas().size();
        boolean moves = false;
        for (Area area : model.areas()) {
            moves |= !area.movement().isEmpty();
        }
        movement = new double[moves && !sums ? areas * areas : 0][cells];
        recruitsByArea = new double[areas > 1 && model.areas().get(0).recruits() != null ? areas : 0][cells];
        naturalMortality = new double[cells];
        length = new double[cells];
        weight = new double[cells];
        maturity = new double[cells];
        spawningWeight = new double[cells];
        ssbPerFish = calendar.isPlainYear() ? spawningWeight : new double[cells];
        linf = new double[shape.sexes()];
        givenLinf = new double[shape.sexes()];
        growthRate = new double[shape.sexes()];
        t0 = new double[shape.sexes()];
        lengthCv = new double[shape.sexes()];
        selectivity = new double[shape.fleets()][cells];
        retention = new double[shape.fleets()][cells];
        discardMortality = new double[shape.fleets()][cells];
        killed = new double[shape.fleets()][cells];
        landedWeight = new double[shape.fleets()][cells];
        catchWeight = landedWeight.clone();
        deadWeight = landedWeight.clone();
        mostKilled = new double[shape.fleets()];
        boolean anyFecundity = false;
        for (Sex sex : model.sexes()) {
            anyFecundity |= sex.fecundity() != null;
        }
        fecundity = anyFecundity || sums ? new double[cells] : weight;
        weightInLandings = new double[shape.fleets()][];
        weightInDiscards = new double[shape.fleets()][];
        boolean anyWeight = sums;
        for (int k = 0; k < shape.fleets(); k++) {
            Fleet fleet = model.fleets().get(k);
            weightInLandings[k] = fleet.weight() == null && !sums ? weight : new double[cells];
            weightInDiscards[k] = fleet.discardWeight() == null && !sums ? weightInLandings[k] : new double[cells];
            anyWeight |= fleet.weight() != null || fleet.discardWeight() != null;
        }
        fleetsHaveWeights = anyWeight;
    }

    void copyFrom(YearBiology other) {
        for (int s = 0; s < seasons.length; s++) {
            seasons[s].copySchedules(other.seasons[s]);
        }
    }

    private void copySchedules(YearBiology other) {
        copy(
                new double[][] {other.settling, other.recruitsBySex, other.effortShare},
                new double[][] {settling, recruitsBySex, effortShare});
        copy(other.movement, movement);
        copy(other.recruitsByArea, recruitsByArea);
        double[][] from = {
            other.naturalMortality,
            other.length,
            other.weight,
            other.fecundity,
            other.maturity,
            other.linf,
            other.lengthCv
        };
        double[][] to = {naturalMortality, length, weight, fecundity, maturity, linf, lengthCv};
        copy(from, to);
        copy(new double[][] {other.givenLinf, other.growthRate, other.t0}, new double[][] {givenLinf, growthRate, t0});
        copy(other.selectivity, selectivity);
        copy(other.retention, retention);
        copy(other.discardMortality, discardMortality);
        copy(other.weightInLandings, weightInLandings);
        copy(other.weightInDiscards, weightInDiscards);
    }

    static void copy(double[][] from, double[][] to) {
        for (int i = 0; i < from.length; i++) {
            System.arraycopy(from[i], 0, to[i], 0, from[i].length);
        }
    }

    /** Derives the products from the schedules of the seasons. */
    void combine() {
        if (seasons.length > 1) {
            SeasonSums.fill(this, seasons[calendar.at(calendar.spawningTime())]);
        }
        combineOwn();
        for (int s = 0; seasons.length > 1 && s < seasons.length; s++) {
            YearBiology season = seasons[s];
            season.combineOwn();
            for (int k = 0; k < killed.length; k++) {
                season.countCatch(k, onlyDiscards(k));
            }
        }
        if (ssbPerFish != spawningWeight) {
            findSsbPerFish();
        }
    }

    private void findSsbPerFish() {
        int spawning = calendar.at(calendar.spawningTime());
        for (int c = 0; c < ssbPerFish.length; c++) {
            boolean recruits = c % ages == 0;
            double alive = recruits ? 0 : 1;
            for (int s = 0; s <= spawning; s++) {
                double span =
                        seasons[s].duration * (s == spawning ? calendar.shareOfSeason(calendar.spawningTime()) : 1);
                alive = (alive + (recruits ? seasons[s].settling[c / ages] : 0))
                        * Portable.exp(-span * seasons[s].naturalMortality[c]);
            }
            ssbPerFish[c] = alive * spawningWeight[c];
        }
    }

    private void combineOwn() {
        for (int c = 0; c < weight.length; c++) {
            spawningWeight[c] = fecundity[c] * maturity[c];
        }
        discards = false;
        filling++;
        for (int k = 0; k < killed.length; k++) {
            combineFleet(k);
        }
    }

    private void combineFleet(int k) {
        double[] selected = selectivity[k];
        double[] kept = retention[k];
        double[] dying = discardMortality[k];
        double[] each = weightInLandings[k];
        double[] dead = killed[k];
        double[] landed = landedWeight[k];
        double share = effortShare[k];
        double most = 0;
        double lost = 0;
        double excess = 0;
        for (int c = 0; c < selected.length; c++) {
            double released = (1 - kept[c]) * dying[c];
            lost += released;
            excess += selected[c] * (kept[c] - NEGLIGIBLE);
            dead[c] = share * selected[c] * (kept[c] + released);
            landed[c] = share * selected[c] * kept[c] * each[c];
            most = dead[c] > most ? dead[c] : most;
        }
        mostKilled[k] = most;
        discards |= lost > 0;
        if (lost > 0 && deadWeight[k] == landed) {
            deadWeight[k] = new double[landed.length];
        }
        for (int c = 0; deadWeight[k] != landed && c < landed.length; c++) {
            deadWeight[k][c] = landed[c] + discardedWeight(k, c);
        }
        countCatch(k, excess < 0);
    }

    private void countCatch(int k, boolean inDiscards) {
        catchWeight[k] = inDiscards ? new double[weight.length] : landedWeight[k];
        for (int c = 0; inDiscards && c < weight.length; c++) {
            catchWeight[k][c] = discardedWeight(k, c);
        }
    }

    /** The schedules of the season in which a time of the year lies. */
    public YearBiology at(double time) {
        return seasons.length == 1 ? this : seasons[calendar.at(time)];
    }

    /** Whether a fleet selects fish and keeps none of them. */
    public boolean onlyDiscards(int fleet) {
        return catchWeight[fleet] != landedWeight[fleet];
    }

    /** The weight that a fleet releases dead, for each fish present and an F of 1. */
    double discardedWeight(int fleet, int cell) {
        return effortShare[fleet]
                * selectivity[fleet][cell]
                * (1 - retention[fleet][cell])
                * discardMortality[fleet][cell]
                * weightInDiscards[fleet][cell];
    }

    /** The share of a fleet's yearly F that falls in this season. */
    public double effortShare(int fleet) {
        return effortShare[fleet];
    }

    /** The share of a sex's recruits that enters in this season. */
    public double settling(int sex) {
        return settling[sex];
    }

    public double naturalMortality(int cell) {
        return naturalMortality[cell];
    }

    /** The mean length; NaN for a sex without growth. */
    public double length(int cell) {
        return length[cell];
    }

    /** Of a sex with growth. */
    public double linf(int sex) {
        return linf[sex];
    }

    /** Von Bertalanffy k, of a sex with growth. */
    public double growthRate(int sex) {
        return growthRate[sex];
    }

    /** The age class whose mean length in this season is a share of the asymptotic length. */
    double ageAt(double shareOfLinf, int sex) {
        return t0[sex] - start - Portable.log(1 - shareOfLinf) / growthRate[sex];
    }

    double lengthSd(int cell) {
        return lengthCv[cell * lengthCv.length / length.length] * length[cell];
    }

    /** The share of a cell's fish that are shorter than a limit, with length at age normally distributed. */
    public double shareShorter(double limit, int cell) {
        double distance = limit - length[cell];
        double sd = lengthSd(cell);
        if (Math.abs(distance) >= 6 * sd) {
            return distance > 0 ? 1 : 0;
        }
        return (1 + Erf.erf(distance / (sd * Math.sqrt(2)))) / 2;
    }

    public double weight(int cell) {
        return weight[cell];
    }

    public double maturity(int cell) {
        return maturity[cell];
    }

    /** What a mature fish adds to SSB: its weight, unless the OM gives a fecundity. */
    public double fecundity(int cell) {
        return fecundity[cell];
    }

    /** What a unit of a cell's biomass adds to SSB: the maturity, unless the OM gives a fecundity or a later spawning. */
    public double ssbPerBiomass(int cell) {
        return (fecundity == weight && ssbPerFish == spawningWeight) || weight[cell] == 0
                ? maturity[cell]
                : ssbPerFish[cell] / weight[cell];
    }

    /** Whether any fleet's fish differ in weight from the stock's. */
    public boolean fleetsHaveWeights() {
        return fleetsHaveWeights;
    }

    /** The mean weight of a fish that a fleet lands. */
    public double weightInLandings(int fleet, int cell) {
        return weightInLandings[fleet][cell];
    }

    public double weightInDiscards(int fleet, int cell) {
        return weightInDiscards[fleet][cell];
    }

    public double selectivity(int fleet, int cell) {
        return selectivity[fleet][cell];
    }

    public double retention(int fleet, int cell) {
        return retention[fleet][cell];
    }

    /** The mortality that an F of 1 causes, discards included. */
    public double killed(int fleet, int cell) {
        return killed[fleet][cell];
    }

    /** The natural mortality that the year's fish of a cell meet: recruits that settle later escape some. */
    public double naturalDeaths(int cell) {
        return untilTime(1, cell, season -> season.duration * season.naturalMortality[cell]);
    }

    /** Likewise the mortality that an F of 1 causes until a time of the year. */
    public double killedUntil(double time, int fleet, int cell) {
        return untilTime(time, cell, season -> season.killed[fleet][cell]);
    }

    private double untilTime(double time, int cell, ToDoubleFunction<YearBiology> overSeason) {
        double total = 0;
        double settled = cell % ages == 0 ? 0 : 1;
        for (YearBiology season : seasons) {
            settled += cell % ages == 0 ? season.settling[cell / ages] : 0;
            total += settled
                    * Math.max(0, Math.min(1, (time - season.start) / season.duration))
                    * overSeason.applyAsDouble(season);
        }
        return total;
    }
}
