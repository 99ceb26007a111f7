package org.leadline.engine.population;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.History;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.Schedule;
import org.leadline.engine.model.SelectivityShift;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/**
 * One joint draw from the estimation uncertainty of a conditioned OM: of the last historical SSB, the selectivity and
 * the recruitment deviations. R0 is not drawn but solved for, so that the catches lead to that SSB. A drawn R0 would
 * not do, since under given catches a small error in R0 grows until the stock collapses or loses touch with its index.
 */
final class ConditionedDraw {
    private static final long PURPOSE = KeyedRandom.key("conditioned history");
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_STEPS = 60;

    /** The first guess at how much of a relative change in the last SSB is one in R0. */
    private static final double DAMPING = 0.4;

    private final History.Conditioned history;
    private final Schedule fittedSelectivity;
    private final double[] factor;
    private final double[] normals;
    private final double[] shifts;
    private final int firstDeviation;

    ConditionedDraw(OperatingModel model, History.Conditioned history) {
        this.history = history;
        fittedSelectivity = model.fleets().get(0).selectivity();
        factor = history.uncertainty().stream().mapToDouble(entry -> entry).toArray();
        normals = new double[history.drawnQuantities()];
        shifts = new double[normals.length];
        firstDeviation = 1 + history.selectivityParameters();
    }

    boolean hasUncertainty() {
        return normals.length > 0;
    }

    /** Draws the shifts from the fit. Those of the deviations are centred so that the mean multiplier is the fitted one. */
    void draw(KeyedRandom random, int attempt) {
        random.at(PURPOSE, attempt);
        Arrays.setAll(normals, i -> random.nextNormal());
        for (int i = 0, entry = 0; i < shifts.length; i++) {
            double shift = 0;
            double variance = 0;
            for (int j = 0; j <= i; j++, entry++) {
                shift += factor[entry] * normals[j];
                variance += factor[entry] * factor[entry];
            }
            shifts[i] = i < firstDeviation ? shift : shift - variance / 2;
        }
    }

    /** The first fleet's selectivity; null where it was not estimated. */
    @Nullable
    Schedule selectivity() {
        return firstDeviation > 1 ? SelectivityShift.apply(fittedSelectivity, shifts, 1) : null;
    }

    void shiftDeviations(Recruiter recruiter) {
        for (int i = firstDeviation; i < shifts.length; i++) {
            recruiter.scaleDeviation(i - firstDeviation + 1, Portable.exp(shifts[i]));
        }
    }

    /**
     * Seeks the multiple of the fitted R0 that gives the drawn SSB, by secants kept within a bracket, and returns
     * whether it was found. The last call of the function is then at that multiple.
     */
    boolean reachSsb(DoubleUnaryOperator lastSsbAtMultiple) {
        double target = history.lastSsb() * Portable.exp(shifts[0]);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double multiple = Portable.exp(DAMPING * shifts[0]);
        double before = Double.NaN;
        double missBefore = Double.NaN;
        for (int step = 0; step < MOST_STEPS; step++) {
            double miss = lastSsbAtMultiple.applyAsDouble(multiple) / target - 1;
            if (Math.abs(miss) < TOLERANCE) {
                return true;
            }
            low = miss < 0 ? multiple : low;
            high = miss < 0 ? high : multiple;
            double next = step == 0
                    ? multiple * (1 - DAMPING * miss / (1 + Math.max(0, miss)))
                    : multiple - miss * (multiple - before) / (miss - missBefore);
            if (!(next > Math.max(low, multiple / 2) && next < Math.min(high, multiple * 2))) {
                next = Double.isFinite(high) ? (low + high) / 2 : multiple * 2;
            }
            before = multiple;
            missBefore = miss;
            multiple = next;
        }
        return false;
    }
}
