package org.leadline.engine.analysis;

import org.leadline.engine.result.Quantity;
import org.leadline.engine.result.ResultBlock;
import org.leadline.engine.summary.Charts;

/** A quadrant of the Kobe plot. A value of exactly 1 counts against the stock, as it does in PGK. */
public enum Quadrant implements Charts.Reader {
    HEALTHY(true, true),
    OVERFISHED(false, true),
    OVERFISHING(true, false),
    BOTH(false, false);

    private final boolean aboveSsbMsy;
    private final boolean belowFMsy;

    Quadrant(boolean aboveSsbMsy, boolean belowFMsy) {
        this.aboveSsbMsy = aboveSsbMsy;
        this.belowFMsy = belowFMsy;
    }

    /** 1 where the stock is in this quadrant, and 0 where it is not; NaN in a year without reference points. */
    @Override
    public float in(ResultBlock block, int mp, int sim, int y) {
        return holds(Quantity.SSB_SSBMSY.in(block, mp, sim, y), Quantity.F_FMSY.in(block, mp, sim, y));
    }

    @Override
    public float[] stretch(ResultBlock block, int mp, int from, int to) {
        float[] values = Quantity.SSB_SSBMSY.stretch(block, mp, from, to);
        float[] f = Quantity.F_FMSY.stretch(block, mp, from, to);
        for (int i = 0; i < values.length; i++) {
            values[i] = holds(values[i], f[i]);
        }
        return values;
    }

    @SuppressWarnings("ShortCircuitBoolean") // Which side a simulation is on cannot be predicted, so branches are slow.
    private float holds(float ssb, float f) {
        if (Float.isNaN(ssb + f)) {
            return Float.NaN;
        }
        return (ssb > 1 == aboveSsbMsy) & (f < 1 == belowFMsy) ? 1 : 0;
    }
}
