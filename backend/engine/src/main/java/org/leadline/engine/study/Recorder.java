package org.leadline.engine.study;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.StockEstimate;
import org.leadline.engine.definition.Words;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.population.Population;
import org.leadline.engine.population.ReferencePoints;
import org.leadline.engine.population.Shape;
import org.leadline.engine.population.Stock;
import org.leadline.engine.result.Column;
import org.leadline.engine.result.Event;
import org.leadline.engine.result.Reference;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.result.Table;

/** Writes populations' states into a result block. */
final class Recorder {
    private final ResultBlock block;
    private final int historicalYears;

    private final double[] ones;
    private final double[] agesPastFirst;
    private final int firstOld;

    Recorder(ResultBlock block, OperatingModel model) {
        this.block = block;
        historicalYears = block.historicalYears();
        int ages = model.ages().count();
        ones = new double[ages * model.sexes().size()];
        agesPastFirst = new double[ones.length];
        for (int c = 0; c < ones.length; c++) {
            ones[c] = 1;
            agesPastFirst[c] = c % ages;
        }
        firstOld = Math.max(
                0, Math.min(ages, model.ages().firstOld() - model.ages().first()));
    }

    /** Records the history and the reference points; of the years before the last, only events unless {@code whole}. */
    void history(Population population, int sim, boolean whole) {
        int last = historicalYears - 1;
        if (whole) {
            population.referencePoints().findEarlierYears();
        }
        for (int y = 0; y < block.years(); y++) {
            if (whole || y >= last) {
                referencePoints(population.referencePoints(), sim, y);
            }
            block.references().set(Reference.EVENTS, sim, y, modelEvents(population, y, last));
        }
        for (int y = whole ? 0 : last; y <= last; y++) {
            state(population, block.history(), sim, y, y);
            fleets(population.stock(), 0, sim, y);
            block.history().set(Column.ABC, sim, y, Double.NaN);
            block.history().set(Column.TAC, sim, y, Double.NaN);
            errors(null, population, block.history(), sim, y);
        }
    }

    void projection(Population population, int mp, int sim, int y, Managers managers) {
        Table<Column> table = block.projections().get(mp);
        Stock stock = population.stock();
        int row = y - historicalYears;
        state(population, table, sim, row, y);
        fleets(stock, mp, sim, y);
        table.set(Column.ABC, sim, row, managers.abc());
        table.set(Column.TAC, sim, row, managers.tac());
        errors(managers.main().diagnosed(), population, table, sim, row);
        boolean heldByEffort = managers.limitEffort() && stock.f(y) < stock.maxF() * (1 - 1e-9);
        Event cause = heldByEffort ? Event.EFFORT_LIMITED : Event.SHORTFALL;
        table.set(Column.EVENTS, sim, row, managers.events() | (stock.shortfall(y) > 0 ? cause.bit() : 0));
    }

    private void fleets(Stock stock, int mp, int sim, int y) {
        for (int k = 0; k < block.byFleet().fleets(); k++) {
            block.byFleet().set(k, mp, sim, y, stock.landings(y, k), stock.discards(y, k));
        }
    }

    private static void errors(
            @Nullable StockEstimate estimate, Population population, Table<Column> table, int sim, int row) {
        double biomass = Double.NaN;
        double f = Double.NaN;
        if (estimate != null) {
            int y = estimate.year() - population.shape().firstYear();
            biomass = estimate.biomass() / population.stock().biomass(y);
            f = estimate.lastF() / population.stock().f(y - 1);
        }
        table.set(Column.BIOMASS_ERROR, sim, row, Float.isFinite((float) biomass) ? biomass : Double.NaN);
        table.set(Column.F_ERROR, sim, row, Float.isFinite((float) f) ? f : Double.NaN);
    }

    private void referencePoints(ReferencePoints points, int sim, int y) {
        Table<Reference> table = block.references();
        table.set(Reference.SSB0, sim, y, points.ssb0(y));
        table.set(Reference.MSY, sim, y, points.msy(y));
        table.set(Reference.F_MSY, sim, y, points.fMsy(y));
        table.set(Reference.SSB_MSY, sim, y, points.ssbMsy(y));
    }

    private static int modelEvents(Population population, int y, int lastHistorical) {
        ReferencePoints points = population.referencePoints();
        return (y <= lastHistorical && population.stock().shortfall(y) > 0 ? Event.HISTORY_SHORTFALL.bit() : 0)
                | (y == lastHistorical && population.missedDepletion() ? Event.DEPLETION_MISSED.bit() : 0)
                | (y == lastHistorical && population.discardedDraws() > 0 ? Event.HISTORY_REDRAWN.bit() : 0)
                | (y == lastHistorical && population.hasIdleBycatchFleet() ? Event.IDLE_BYCATCH.bit() : 0)
                | (y >= lastHistorical && points.isUnbounded(y) ? Event.FMSY_UNBOUNDED.bit() : 0)
                | (y >= lastHistorical && points.fMsy(y) > population.stock().maxF() && !points.isUnbounded(y)
                        ? Event.FMSY_BEYOND_LARGEST_F.bit()
                        : 0)
                | (y >= lastHistorical && points.msy(y) == 0 ? Event.NO_SUSTAINABLE_YIELD.bit() : 0);
    }

    private void state(Population population, Table<Column> table, int sim, int row, int y) {
        Shape shape = population.shape();
        Stock stock = population.stock();
        double numbers = stock.total(y, ones);
        double ages = stock.total(y, agesPastFirst);
        double biomass = stock.biomass(y);
        double old = stock.biomassFrom(y, firstOld);
        if (!Float.isFinite((float) (numbers + biomass + stock.landings(y) + stock.f(y)))) {
            throw new IllegalStateException(
                    "The stock of " + Words.quote(population.model().name()) + " is not finite in "
                            + (shape.firstYear() + y) + " of simulation " + (block.firstSimulation() + sim));
        }
        table.set(Column.SSB, sim, row, stock.ssb(y));
        table.set(Column.BIOMASS, sim, row, biomass);
        table.set(Column.RECRUITS, sim, row, stock.recruits(y));
        table.set(Column.F, sim, row, stock.f(y));
        table.set(Column.CATCH, sim, row, stock.landings(y));
        table.set(Column.DISCARDS, sim, row, stock.discards(y));
        table.set(Column.SHORTFALL, sim, row, stock.shortfall(y));
        table.set(Column.MEAN_AGE, sim, row, numbers > 0 ? rounded(shape.firstAge() + ages / numbers) : 0);
        table.set(Column.OLD_SHARE, sim, row, biomass > 0 ? rounded(old / biomass) : 0);
    }

    /** To four decimals, which take a third less room than seven digits. No advice depends on these values. */
    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
