package org.leadline.engine.observation;

import org.leadline.engine.numerics.Portable;

/** Length, weight and age as MPs believe them to be related. Weights are NaN where a or b is not known. */
public record Growth(double linf, double k, double t0, double a, double b) {
    public static Growth of(Data data) {
        int year = data.lastYear();
        return new Growth(
                data.value(Datum.LINF, year),
                data.value(Datum.K, year),
                data.value(Datum.T0, year),
                data.value(Datum.WEIGHT_A, year),
                data.value(Datum.WEIGHT_B, year));
    }

    public double length(double age) {
        return linf * Math.max(1e-9, 1 - Portable.exp(-k * (age - t0)));
    }

    public double weight(double age) {
        return a * Portable.pow(length(age), b);
    }

    /** The age at a length, and at least 1. A length near or beyond Linf counts as 99% of it. */
    public double age(double length) {
        return Math.max(1, t0 - Portable.log(1 - Math.min(0.99, length / linf)) / k);
    }
}
