package org.leadline.engine.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * The results of a range of one OM's simulations, under every MP of the study.
 *
 * @param om the OM's position in the study
 * @param firstSimulation counted from 1
 * @param references for the historical years and then the projection
 * @param projections one for each MP, in the study's order
 * @param byFleet none for a lone fleet, whose catches are the block's
 */
public record ResultBlock(
        int om,
        int firstSimulation,
        int firstYear,
        Table<Column> history,
        Table<Reference> references,
        List<Table<Column>> projections,
        FleetCatches byFleet) {

    /** A block without catches by fleet. */
    public ResultBlock(
            int om,
            int firstSimulation,
            int firstYear,
            Table<Column> history,
            Table<Reference> references,
            List<Table<Column>> projections) {
        this(om, firstSimulation, firstYear, history, references, projections, FleetCatches.NONE);
    }

    /** A block of zeros, to be filled. */
    public static ResultBlock blank(
            int om,
            int firstSimulation,
            int simulations,
            int firstYear,
            int historicalYears,
            int projectionYears,
            int procedures) {
        return new ResultBlock(
                om,
                firstSimulation,
                firstYear,
                new Table<>(Column.class, simulations, historicalYears),
                new Table<>(Reference.class, simulations, historicalYears + projectionYears),
                Stream.generate(() -> new Table<>(Column.class, simulations, projectionYears))
                        .limit(procedures)
                        .toList());
    }

    /** The same block with room for the catches of so many fleets. */
    public ResultBlock withFleets(int fleets) {
        return new ResultBlock(
                om,
                firstSimulation,
                firstYear,
                history,
                references,
                projections,
                FleetCatches.blank(
                        fleets, simulations(), historicalYears(), years() - historicalYears(), projections.size()));
    }

    /** The number of values that a block holds for each simulation, without catches by fleet. */
    public static long valuesPerSimulation(int historicalYears, int projectionYears, int procedures) {
        return valuesPerSimulation(historicalYears, projectionYears, procedures, 0);
    }

    /** The same with the catches of so many fleets. */
    public static long valuesPerSimulation(int historicalYears, int projectionYears, int procedures, int fleets) {
        return (Column.values().length + 2L * fleets) * (historicalYears + (long) procedures * projectionYears)
                + (long) Reference.values().length * (historicalYears + projectionYears);
    }

    public int simulations() {
        return history.simulations();
    }

    public int historicalYears() {
        return history.years();
    }

    /** Historical and projection years together. */
    public int years() {
        return references.years();
    }

    /** A value of an MP's trajectory, with {@code y} counted from the first historical year. */
    public float get(Column column, int mp, int simulation, int y) {
        return y < historicalYears()
                ? history.get(column, simulation, y)
                : projections.get(mp).get(column, simulation, y - historicalYears());
    }

    /** A column of an MP's trajectories from one year to before another, with each simulation's years in a row. */
    public float[] stretch(Column column, int mp, int from, int to) {
        int length = to - from;
        int past = Math.max(0, Math.min(length, historicalYears() - from));
        Table<Column> future = projections.get(mp);
        float[] values = new float[simulations() * length];
        for (int sim = 0; sim < simulations(); sim++) {
            if (past > 0) {
                System.arraycopy(history.column(column), sim * history.years() + from, values, sim * length, past);
            }
            if (past < length) {
                int first = sim * future.years() + from + past - historicalYears();
                System.arraycopy(future.column(column), first, values, sim * length + past, length - past);
            }
        }
        return values;
    }
}
