package org.leadline.engine.conditioning;

import org.leadline.engine.numerics.Objective;

/** The terms in which a search sees a {@link Posterior}. Each evaluation leaves the posterior at that point. */
interface Coordinates extends Objective {
    /** The value alone; infinite where the stock cannot yield the catches. */
    double value(double[] point);

    /** The posterior's own parameters at a point. */
    default double[] parametersAt(double[] point) {
        return point;
    }

    /** The point with the given parameters, at which the stock yields the catches. */
    default double[] pointAt(double[] parameters) {
        return parameters;
    }

    /** How much of a logarithm one unit of a coordinate is. */
    default double unit() {
        return 1;
    }
}
