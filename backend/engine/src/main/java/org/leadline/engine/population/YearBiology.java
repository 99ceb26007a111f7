package org.leadline.engine.population;

import org.apache.commons.math3.special.Erf;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Sex;

/** The schedules of one year, by cell. The arrays are refilled for each simulation, and callers only read them. */
public final class YearBiology {
    /** A fleet that keeps less than this share of the fish that it selects lands nothing. */
    static final double NEGLIGIBLE = 1e-6;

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
    /** By fleet: the largest of {@link #killed}. */
    final double[] mostKilled;

    /** Whether any fleet releases fish that die. */
    boolean discards;
    /** How often the arrays have been filled, for those who keep what they derive from them. */
    long filling;

    YearBiology(OperatingModel model, Shape shape) {
        int cells = shape.cells();
        naturalMortality = new double[cells];
        length = new double[cells];
        weight = new double[cells];
        maturity = new double[cells];
        spawningWeight = new double[cells];
        linf = new double[shape.sexes()];
        lengthCv = new double[shape.sexes()];
        selectivity = new double[shape.fleets()][cells];
        retention = new double[shape.fleets()][cells];
        discardMortality = new double[shape.fleets()][cells];
        killed = new double[shape.fleets()][cells];
        landedWeight = new double[shape.fleets()][cells];
        catchWeight = landedWeight.clone();
        mostKilled = new double[shape.fleets()];
        boolean anyFecundity = false;
        for (Sex sex : model.sexes()) {
            anyFecundity |= sex.fecundity() != null;
        }
        fecundity = anyFecundity ? new double[cells] : weight;
        weightInLandings = new double[shape.fleets()][];
        weightInDiscards = new double[shape.fleets()][];
        boolean anyWeight = false;
        for (int k = 0; k < shape.fleets(); k++) {
            Fleet fleet = model.fleets().get(k);
            weightInLandings[k] = fleet.weight() == null ? weight : new double[cells];
            weightInDiscards[k] = fleet.discardWeight() == null ? weightInLandings[k] : new double[cells];
            anyWeight |= fleet.weight() != null || fleet.discardWeight() != null;
        }
        fleetsHaveWeights = anyWeight;
    }

    void copyFrom(YearBiology other) {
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
        copy(other.selectivity, selectivity);
        copy(other.retention, retention);
        copy(other.discardMortality, discardMortality);
        copy(other.weightInLandings, weightInLandings);
        copy(other.weightInDiscards, weightInDiscards);
    }

    private static void copy(double[][] from, double[][] to) {
        for (int i = 0; i < from.length; i++) {
            System.arraycopy(from[i], 0, to[i], 0, from[i].length);
        }
    }

    /** Derives the products from the schedules. */
    void combine() {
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
        double most = 0;
        double lost = 0;
        double excess = 0;
        for (int c = 0; c < selected.length; c++) {
            double released = (1 - kept[c]) * dying[c];
            lost += released;
            excess += selected[c] * (kept[c] - NEGLIGIBLE);
            dead[c] = selected[c] * (kept[c] + released);
            landed[c] = selected[c] * kept[c] * each[c];
            most = dead[c] > most ? dead[c] : most;
        }
        mostKilled[k] = most;
        discards |= lost > 0;
        catchWeight[k] = excess < 0 ? new double[landed.length] : landed;
        for (int c = 0; excess < 0 && c < landed.length; c++) {
            catchWeight[k][c] = discardedWeight(k, c);
        }
    }

    /** Whether a fleet selects fish and keeps none of them. */
    public boolean onlyDiscards(int fleet) {
        return catchWeight[fleet] != landedWeight[fleet];
    }

    /** The weight that a fleet releases dead, for each fish present and an F of 1. */
    double discardedWeight(int fleet, int cell) {
        return selectivity[fleet][cell]
                * (1 - retention[fleet][cell])
                * discardMortality[fleet][cell]
                * weightInDiscards[fleet][cell];
    }

    public double naturalMortality(int cell) {
        return naturalMortality[cell];
    }

    /** The mean length; NaN for a sex without growth. */
    public double length(int cell) {
        return length[cell];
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

    /** What a unit of a cell's biomass adds to SSB: the maturity, unless the OM gives a fecundity. */
    public double ssbPerBiomass(int cell) {
        return fecundity == weight || weight[cell] == 0 ? maturity[cell] : spawningWeight[cell] / weight[cell];
    }

    /** Whether any fleet's fish differ in weight from the stock's. */
    public boolean fleetsHaveWeights() {
        return fleetsHaveWeights;
    }

    /** The mean weight of a fish that a fleet lands. */
    public double weightInLandings(int fleet, int cell) {
        return weightInLandings[fleet][cell];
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
}
