package org.leadline.engine.result;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Each fleet's landings and dead discards in a block's simulations. Years count from the first historical one, and the
 * history is the same under every MP.
 */
public final class FleetCatches {
    /** Those of a block that keeps none. */
    public static final FleetCatches NONE = new FleetCatches(0, 0, 0, List.of());

    private final int fleets;
    private final int historicalYears;
    private final int projectionYears;
    private final List<float[]> columns;

    /** Takes over arrays such as {@link #columns()} gives. */
    public FleetCatches(int fleets, int historicalYears, int projectionYears, List<float[]> columns) {
        this.fleets = fleets;
        this.historicalYears = historicalYears;
        this.projectionYears = projectionYears;
        this.columns = List.copyOf(columns);
    }

    static FleetCatches blank(int fleets, int simulations, int historicalYears, int projectionYears, int procedures) {
        return new FleetCatches(
                fleets,
                historicalYears,
                projectionYears,
                IntStream.range(0, 2 * fleets * (1 + procedures))
                        .mapToObj(c -> new float[simulations * (c < 2 * fleets ? historicalYears : projectionYears)])
                        .toList());
    }

    public int fleets() {
        return fleets;
    }

    public float landings(int fleet, int mp, int simulation, int y) {
        return column(fleet, mp, y)[position(simulation, y)];
    }

    public float discards(int fleet, int mp, int simulation, int y) {
        return column(fleets + fleet, mp, y)[position(simulation, y)];
    }

    public void set(int fleet, int mp, int simulation, int y, double landings, double discards) {
        column(fleet, mp, y)[position(simulation, y)] = (float) landings;
        column(fleets + fleet, mp, y)[position(simulation, y)] = (float) discards;
    }

    /**
     * For the history and then each MP: every fleet's landings, then every fleet's discards, with each simulation's
     * years in a row. Stored results depend on this order.
     */
    public List<float[]> columns() {
        return columns;
    }

    private float[] column(int series, int mp, int y) {
        return columns.get(y < historicalYears ? series : 2 * fleets * (1 + mp) + series);
    }

    private int position(int simulation, int y) {
        return y < historicalYears
                ? simulation * historicalYears + y
                : simulation * projectionYears + y - historicalYears;
    }
}
