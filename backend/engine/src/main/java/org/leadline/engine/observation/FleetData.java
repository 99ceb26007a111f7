package org.leadline.engine.observation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.Stock;

/** Simulated data in which the catches are those of some fleets alone, with the errors of the whole reported catch. */
public final class FleetData implements Data {
    private final Data all;
    private final Population population;
    private final int[] fleets;

    public FleetData(Data all, Population population, int[] fleets) {
        this.all = all;
        this.population = population;
        this.fleets = fleets.clone();
    }

    /** Where none of the fleets may land anything, their dead discards, which their TAC then counts. */
    @Override
    public double landings(int year) {
        int y = year - firstYear();
        Stock stock = population.stock();
        double landed = 0;
        double caught = 0;
        boolean onlyDiscard = true;
        for (int k : fleets) {
            landed += stock.landings(y, k);
            caught += stock.catchOf(y, k);
            onlyDiscard &= population.biology().in(y).onlyDiscards(k);
        }
        double own = onlyDiscard ? caught : landed;
        return stock.landings(y) > 0 ? all.landings(year) * (own / stock.landings(y)) : own;
    }

    @Override
    public int firstYear() {
        return all.firstYear();
    }

    @Override
    public int lastYear() {
        return all.lastYear();
    }

    @Override
    public int lastHistoricalYear() {
        return all.lastHistoricalYear();
    }

    @Override
    public double landingsCv(int year) {
        return all.landingsCv(year);
    }

    @Override
    public List<String> indexNames() {
        return all.indexNames();
    }

    @Override
    public double index(int index, int year) {
        return all.index(index, year);
    }

    @Override
    public double indexCv(int index, int year) {
        return all.indexCv(index, year);
    }

    @Override
    public IndexBasis indexBasis(int index) {
        return all.indexBasis(index);
    }

    @Override
    public double @Nullable [] catchAtAge(int year) {
        return all.catchAtAge(year);
    }

    @Override
    public double @Nullable [] catchAtLength(int year) {
        return all.catchAtLength(year);
    }

    @Override
    public @Nullable LifeHistory lifeHistory() {
        return all.lifeHistory();
    }

    @Override
    public double value(Datum datum, int year) {
        return all.value(datum, year);
    }

    @Override
    public List<Double> lengthEdges() {
        return all.lengthEdges();
    }

    @Override
    public long randomKey() {
        return all.randomKey();
    }
}
