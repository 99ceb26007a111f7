package org.leadline.engine.population;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.RecruitCurve;

/**
 * The mean recruitment of one simulation, in numbers.
 *
 * @param ssb0 the SSB at which the curve gives R0
 * @param curve null where recruitment does not depend on SSB
 */
record StockRecruitment(double r0, double ssb0, @Nullable RecruitCurve curve) {
    double expected(double ssb) {
        return curve == null ? r0 : r0 * curve.recruits(ssb / ssb0);
    }

    double equilibrium(double ssbPerRecruit) {
        return curve == null ? r0 : r0 * curve.equilibriumRecruits(ssbPerRecruit * r0 / ssb0);
    }
}
