package org.leadline.engine.population;

import org.leadline.engine.numerics.Portable;

/**
 * A year's deaths where one fleet fishes one area. It gives what {@link Mortality} and {@link CatchSolver} give, mostly
 * with one exponential for each cell: a close first guess, one step of Halley's method, and a series for that step.
 */
final class LoneFleet {
    /** A step of at most this share of F leaves an error below 1e-10 of the landings. */
    private static final double LAST_STEP = 2e-3;

    private static final int MOST_STEPS = 200;

    /** By cell: exp(-Z). */
    private final double[] survival;

    private final int ages;

    double f;
    /** In the weights last given: the landings, or the dead catch. */
    double taken;

    private double slope;
    private double curvature;

    LoneFleet(Shape shape) {
        survival = new double[shape.cells()];
        ages = shape.ages();
    }

    /** Finds {@link #survival} alone. */
    void survive(YearBiology biology, double fleetF) {
        double[] natural = biology.naturalMortality;
        double[] killed = biology.killed[0];
        for (int c = 0; c < survival.length; c++) {
            survival[c] = Portable.exp(-natural[c] - fleetF * killed[c]);
        }
    }

    /** Finds the survival, the catch in the counted weights, and its first two derivatives by F. */
    void fishAt(YearBiology biology, double[] numbers, double[] counted, double fleetF) {
        survive(biology, fleetF);
        double[] natural = biology.naturalMortality;
        double[] killed = biology.killed[0];
        double perF = 0;
        double first = 0;
        double second = 0;
        for (int c = 0; c < survival.length; c++) {
            // With g = (1 - exp(-Z)) / Z, the derivatives by Z are g' = (exp(-Z) - g) / Z and g'' = -(exp(-Z) + 2 g') /
            // Z.
            double inverse = 1 / (natural[c] + fleetF * killed[c]);
            double alive = (1 - survival[c]) * inverse;
            double falling = (survival[c] - alive) * inverse;
            double present = counted[c] * numbers[c];
            double exposed = present * killed[c];
            perF += present * alive;
            first += exposed * falling;
            second -= exposed * killed[c] * (survival[c] + 2 * falling) * inverse;
        }
        f = fleetF;
        taken = fleetF * perF;
        slope = perF + fleetF * first;
        curvature = 2 * first + fleetF * second;
    }

    /** Takes the target, or as much of it as the largest F does. */
    void land(YearBiology biology, double[] numbers, double[] counted, double target, double largestF) {
        double next = target > 0 ? Math.min(guess(biology, numbers, counted, target), largestF) : 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            fishAt(biology, numbers, counted, next);
            double missing = target - taken;
            if (f == 0 || (missing >= 0 && f >= largestF)) {
                return;
            }
            // The catch is concave in F, so Newton's step never ends above the answer. Halley's is taken near it.
            double newton = missing / slope;
            double bend = newton * curvature / (2 * slope);
            double step = Math.abs(bend) < 0.5 ? newton / (1 + bend) : newton;
            if (Math.abs(step) <= LAST_STEP * Math.min(f, 1 / biology.mostKilled[0]) && f + step <= largestF) {
                shift(biology, step);
                taken = target;
                return;
            }
            next = f + step > 0 ? Math.min(f + step, largestF) : f * target / taken;
        }
        throw new IllegalStateException("The catch equation did not settle");
    }

    /** Fills {@code next} with the survivors, a year older and without recruits. */
    void age(double[] now, double[] next) {
        for (int first = 0; first < now.length; first += ages) {
            int last = first + ages - 1;
            next[first] = 0;
            for (int i = first; i < last; i++) {
                next[i + 1] = now[i] * survival[i];
            }
            next[last] += now[last] * survival[last];
        }
    }

    /** The weight of the fish that are released and die. */
    double deadDiscards(YearBiology biology, double[] numbers) {
        double total = 0;
        for (int c = 0; biology.discards && c < survival.length; c++) {
            double z = biology.naturalMortality[c] + f * biology.killed[0][c];
            total += biology.discardedWeight(0, c) * numbers[c] * (1 - survival[c]) / z;
        }
        return f * total;
    }

    /** Solves the catch equation as if every cell had the mean mortalities of the fish that can be landed. */
    private static double guess(YearBiology biology, double[] numbers, double[] counted, double target) {
        double[] natural = biology.naturalMortality;
        double[] killed = biology.killed[0];
        double vulnerable = 0;
        double m = 0;
        double k = 0;
        for (int c = 0; c < numbers.length; c++) {
            double present = counted[c] * numbers[c];
            vulnerable += present;
            m += present * natural[c];
            k += present * killed[c];
        }
        if (!(vulnerable > 0)) {
            return 0;
        }
        double rate = target / vulnerable;
        m /= vulnerable;
        k /= vulnerable;
        // F = rate × Z / (1 - exp(-Z)), which is near rate × (1 + Z/2 + Z²/12): a quadratic in F.
        double a = rate * k * k / 12;
        double b = 1 - rate * k * (0.5 + m / 6);
        double c = rate * (1 + m * (0.5 + m / 12));
        double discriminant = b * b - 4 * a * c;
        return b > 0 && discriminant > 0 ? 2 * c / (b + Math.sqrt(discriminant)) : Math.min(4 * rate, 4 / k);
    }

    /** Changes F by so little that four terms give the exponential. */
    private void shift(YearBiology biology, double step) {
        double[] killed = biology.killed[0];
        for (int c = 0; c < survival.length; c++) {
            double d = step * killed[c];
            survival[c] *= 1 - d * (1 - d * (0.5 - d * (1.0 / 6)));
        }
        f += step;
    }
}
