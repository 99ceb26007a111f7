package org.leadline.engine.result;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;

/** What can be read from a year of a trajectory. NaN where a year has no such value. */
public enum Quantity implements Keyed {
    SSB("ssb", "SSB", Column.SSB),
    BIOMASS("biomass", "Biomass", Column.BIOMASS),
    RECRUITS("recruits", "Recruits", Column.RECRUITS),
    F("f", "F", Column.F),
    CATCH("catch", "Catch", Column.CATCH),
    DISCARDS("discards", "Dead discards", Column.DISCARDS),
    ABC("abc", "ABC", Column.ABC),
    TAC("tac", "TAC", Column.TAC),
    SSB_SSBMSY("ssb_ssbmsy", "SSB / SSBMSY", Column.SSB, Reference.SSB_MSY),
    F_FMSY("f_fmsy", "F / FMSY", Column.F, Reference.F_MSY),
    SHORTFALL("shortfall", "Shortfall", Column.SHORTFALL),
    DEPLETION("depletion", "SSB / SSB0", Column.SSB, Reference.SSB0),
    CATCH_MSY("catch_msy", "Dead catch / MSY", Column.CATCH, Reference.MSY),
    /** 1 where SSB is above SSBMSY and F below FMSY, else 0. */
    GREEN("green", "In the Kobe green zone", Column.SSB),
    /** The size of the relative change, in the years in which the MP sets the TAC. */
    TAC_CHANGE("tac_change", "Change in TAC", Column.TAC),
    /** The size of the change from the year before, over this year's catch. */
    CATCH_CHANGE("catch_change", "Change in catch", Column.CATCH),
    MEAN_AGE("mean_age", "Mean age", Column.MEAN_AGE),
    /** By weight. */
    OLD_SHARE("old_share", "Share of old fish", Column.OLD_SHARE),
    /** In the years with an assessment, where full diagnostics were asked for. */
    BIOMASS_ERROR("biomass_est_true", "Estimated / true biomass", Column.BIOMASS_ERROR),
    F_ERROR("f_est_true", "Estimated / true F", Column.F_ERROR);

    private final String key;
    private final String label;

    private final Column column;
    private final @Nullable Reference base;

    Quantity(String key, String label, Column column) {
        this(key, label, column, null);
    }

    /** A quantity that is read from a column, over a reference point where one is given. */
    Quantity(String key, String label, Column column, @Nullable Reference base) {
        this.key = key;
        this.label = label;
        this.column = column;
        this.base = base;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether it is judged against MSY, or the target that an OM puts in its place. */
    public boolean usesTarget() {
        return this == SSB_SSBMSY || this == F_FMSY || this == CATCH_MSY || this == GREEN;
    }

    /** Whether the quantity compares a year with the one before, which must then be in the window too. */
    public boolean isChange() {
        return this == TAC_CHANGE || this == CATCH_CHANGE;
    }

    /** The value for an MP, a simulation of the block, and a year counted from the first historical one. */
    public float in(ResultBlock block, int mp, int sim, int y) {
        float value = block.get(column, mp, sim, y);
        if (base != null) {
            float dead = this == CATCH_MSY ? value + block.get(Column.DISCARDS, mp, sim, y) : value;
            return ratio(dead, block.references().get(base, sim, y));
        }
        if (isChange()) {
            return y == 0
                    ? Float.NaN
                    : changeFrom(block.get(column, mp, sim, y - 1), value, block.get(Column.EVENTS, mp, sim, y));
        }
        return this == GREEN ? green(SSB_SSBMSY.in(block, mp, sim, y), F_FMSY.in(block, mp, sim, y)) : value;
    }

    /** The same values from one year to before another, with each simulation's years in a row. */
    public float[] stretch(ResultBlock block, int mp, int from, int to) {
        if (this == GREEN) {
            return green(SSB_SSBMSY.stretch(block, mp, from, to), F_FMSY.stretch(block, mp, from, to));
        }
        float[] values = block.stretch(column, mp, from, to);
        if (this == CATCH_MSY) {
            float[] discards = block.stretch(Column.DISCARDS, mp, from, to);
            for (int i = 0; i < values.length; i++) {
                values[i] += discards[i];
            }
        }
        float[] events = isChange() ? block.stretch(Column.EVENTS, mp, from, to) : values;
        for (int sim = 0, years = to - from; sim < block.simulations(); sim++) {
            if (base != null) {
                divide(values, sim * years, block.references().column(base), sim * block.years() + from, years);
            } else if (isChange() && years > 0) {
                toChanges(values, events, sim * years, years);
                values[sim * years] = in(block, mp, sim, from);
            }
        }
        return values;
    }

    private static void divide(float[] values, int start, float[] bases, int baseStart, int length) {
        for (int i = 0; i < length; i++) {
            values[start + i] = ratio(values[start + i], bases[baseStart + i]);
        }
    }

    private void toChanges(float[] values, float[] events, int start, int length) {
        for (int i = start + length - 1; i > start; i--) {
            values[i] = changeFrom(values[i - 1], values[i], events[i]);
        }
    }

    private float changeFrom(float before, float now, float events) {
        if (this == CATCH_CHANGE) {
            return change(before, now);
        }
        return Event.UPDATE.isIn((int) events) ? change(now, before) : Float.NaN;
    }

    private static float[] green(float[] ssbRatios, float[] fRatios) {
        for (int i = 0; i < ssbRatios.length; i++) {
            ssbRatios[i] = green(ssbRatios[i], fRatios[i]);
        }
        return ssbRatios;
    }

    private static float ratio(float value, float base) {
        float ratio = base > 0 ? value / base : Float.NaN;
        return ratio > Float.MAX_VALUE ? Float.MAX_VALUE : ratio;
    }

    private static float change(float value, float base) {
        return value == base ? 0 : ratio(Math.abs(value - base), base);
    }

    private static float green(float ssbRatio, float fRatio) {
        if (Float.isNaN(ssbRatio + fRatio)) {
            return Float.NaN;
        }
        return ssbRatio > 1 && fRatio < 1 ? 1 : 0;
    }
}
