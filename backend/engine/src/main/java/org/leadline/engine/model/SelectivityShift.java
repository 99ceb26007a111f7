package org.leadline.engine.model;

import org.leadline.engine.numerics.Portable;

/** Moves the parameters of a selectivity curve in age, on scales where any shift gives a valid curve. */
public final class SelectivityShift {
    private SelectivityShift() {}

    /** How many parameters can be shifted: 2 of a logistic curve, 3 of a dome, and none of any other schedule. */
    public static int parametersOf(Schedule schedule) {
        if (schedule instanceof Schedule.LogisticInAge curve) {
            return areFixed(curve.age50(), curve.age50To95()) ? 2 : 0;
        }
        return schedule instanceof Schedule.DomeInAge dome && areFixed(dome.age5(), dome.ageFull(), dome.atMaxAge())
                ? 3
                : 0;
    }

    /**
     * The curve after the shifts that start at a position: of the logarithm of its age at 50% or at its peak, of the
     * logarithm of the width of its rising limb and, for a dome, of the log odds of its value at the last age.
     */
    public static Schedule apply(Schedule schedule, double[] shifts, int from) {
        double place = Portable.exp(shifts[from]);
        double width = Portable.exp(shifts[from + 1]);
        if (schedule instanceof Schedule.LogisticInAge curve) {
            return new Schedule.LogisticInAge(
                    new Uncertain.Fixed(curve.age50().lowest() * place),
                    new Uncertain.Fixed(curve.age50To95().lowest() * width));
        }
        Schedule.DomeInAge dome = (Schedule.DomeInAge) schedule;
        double peak = dome.ageFull().lowest();
        double last = dome.atMaxAge().lowest();
        double raised = last * Portable.exp(shifts[from + 2]);
        return new Schedule.DomeInAge(
                new Uncertain.Fixed(peak * place - (peak - dome.age5().lowest()) * width),
                new Uncertain.Fixed(peak * place),
                new Uncertain.Fixed(raised / (raised + 1 - last)));
    }

    private static boolean areFixed(Uncertain... values) {
        for (Uncertain value : values) {
            if (!(value instanceof Uncertain.Fixed)) {
                return false;
            }
        }
        return true;
    }
}
