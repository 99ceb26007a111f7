package org.leadline.engine.study;

import java.util.List;
import org.leadline.engine.observation.DataSet;
import org.leadline.engine.observation.LaggedData;
import org.leadline.engine.procedure.Advice;
import org.leadline.engine.procedure.AdviceRecord;
import org.leadline.engine.procedure.Timetable;
import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;

/**
 * One simulation of one MP, step by step.
 *
 * @param block holds this simulation alone, and only this MP's projection is filled
 * @param advice for each projection year
 * @param observations everything that the fishery yielded, to the end of the projection, and the TAC before it
 */
public record Replay(int mp, ResultBlock block, List<Advice> advice, DataSet observations, Timetable schedule) {
    /** The data that the MP could see when it advised for a year, with the record of its advice before. */
    public DataSet seenFor(int year) {
        LaggedData seen = new LaggedData(observations, schedule.surveyEvery());
        seen.showThrough(schedule.lastDataYear(year));
        double firstTac = observations.tacs().getOrDefault(advice.get(0).year() - 1, Double.NaN);
        return AdviceRecord.written(DataSet.copyOf(seen), firstTac, advice, schedule, year);
    }

    /** A true value in a calendar year. */
    public double truth(Quantity quantity, int year) {
        return quantity.in(block, mp, 0, year - block.firstYear());
    }

    /** Whether a stored block holds this simulation, with the same stock, catch and advice to five digits. */
    public boolean agreesWith(ResultBlock stored) {
        int sim = block.firstSimulation() - stored.firstSimulation();
        boolean agrees = sim >= 0 && sim < stored.simulations();
        for (Quantity quantity : List.of(Quantity.SSB, Quantity.SSB_SSBMSY, Quantity.F, Quantity.CATCH, Quantity.TAC)) {
            for (int y = 0; agrees && y < block.years(); y++) {
                float now = quantity.in(block, mp, 0, y);
                float then = quantity.in(stored, mp, sim, y);
                agrees = Float.isNaN(then) ? Float.isNaN(now) : Math.abs(now - then) <= 1e-5 * Math.abs(then);
            }
        }
        return agrees;
    }
}
