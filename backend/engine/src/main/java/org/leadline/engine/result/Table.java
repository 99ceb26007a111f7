package org.leadline.engine.result;

import java.util.List;

/**
 * Values by column, simulation and year, in single precision: seven digits are far more than a simulation supports,
 * and halve the storage. Simulations and years are positions in the table, from 0.
 */
@SuppressWarnings("EnumOrdinal")
public final class Table<C extends Enum<C>> {
    private final int simulations;
    private final int years;
    private final float[][] columns;

    public Table(Class<C> type, int simulations, int years) {
        this.simulations = simulations;
        this.years = years;
        columns = new float[type.getEnumConstants().length][simulations * years];
    }

    /** Takes over arrays such as {@link #columns()} gives. */
    public Table(Class<C> type, int simulations, int years, List<float[]> columns) {
        this.simulations = simulations;
        this.years = years;
        this.columns = columns.toArray(new float[0][]);
        boolean fits = this.columns.length == type.getEnumConstants().length;
        for (float[] column : this.columns) {
            fits &= column.length == simulations * years;
        }
        if (!fits) {
            throw new IllegalArgumentException("The columns are not those of the table");
        }
    }

    public int simulations() {
        return simulations;
    }

    public int years() {
        return years;
    }

    public float get(C column, int simulation, int year) {
        return columns[column.ordinal()][simulation * years + year];
    }

    public void set(C column, int simulation, int year, double value) {
        columns[column.ordinal()][simulation * years + year] = (float) value;
    }

    /** The array behind one column, with each simulation's years in a row. */
    public float[] column(C column) {
        return columns[column.ordinal()];
    }

    /** The arrays behind the table, one for each column, with each simulation's years in a row. */
    public List<float[]> columns() {
        return List.of(columns);
    }
}
