package org.leadline.engine.population;

/** A curve in age or length, with the parameters of the current simulation. */
interface DrawnCurve {
    double at(double x);

    /** The distance over which the curve changes markedly, which sets how finely it is averaged. */
    double width();

    /** The weighted mean over points at whole steps on both sides of a centre. */
    default double average(double centre, double step, double[] weights) {
        double sum = weights[0] * at(centre);
        for (int i = 1; i < weights.length; i++) {
            sum += weights[i] * (at(centre - i * step) + at(centre + i * step));
        }
        return sum;
    }
}
