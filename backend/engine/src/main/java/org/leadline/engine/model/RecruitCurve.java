package org.leadline.engine.model;

/** A stock-recruit curve with the parameters of one simulation. SSB and recruitment are relative to their unfished levels. */
public interface RecruitCurve {
    /** R/R0 at s = S/S0. */
    double recruits(double s);

    /** R/R0 at equilibrium, where spawners per recruit are {@code spr} times S0/R0. */
    double equilibriumRecruits(double spr);

    default double steepness() {
        return recruits(0.2);
    }
}
