package org.leadline.engine.population;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.leadline.engine.numerics.LinearSystem;
import org.leadline.engine.numerics.Vectors;

/**
 * Finds the fleets' F, all together, for given landings or a given total F. The answer is left in a {@link Mortality}.
 * For a fleet that only discards, dead discards take the place of landings.
 */
final class CatchSolver {
    private static final double TOLERANCE = 1e-11;
    private static final int NEWTON_STEPS = 40;
    private static final int MOST_STEPS = 100_000;

    private final Mortality mortality;
    private final int fleets;
    private final int areas;
    private final int cells;
    private final double[] f;
    private final double[] perF;
    private final double[] ownApical;
    private final double[] effortCeiling;
    private final double[] jacobian;
    private final double[] step;
    private final int[] free;
    private final int[] fleetArea;

    /** By cell: the derivative of the mean numbers alive by one fleet's F. */
    private final double[] slope;

    /** By cell: the mortality that an F of 1 of that fleet has caused in the seasons before. */
    private final double[] earlier;

    CatchSolver(Shape shape, Geography geography, Mortality mortality) {
        this.mortality = mortality;
        fleets = shape.fleets();
        areas = geography.count();
        cells = shape.cells();
        f = mortality.fleetF;
        perF = new double[fleets];
        ownApical = new double[fleets];
        effortCeiling = new double[fleets];
        jacobian = new double[fleets * fleets];
        step = new double[fleets];
        free = new int[fleets];
        fleetArea = geography.fleetArea;
        slope = new double[cells];
        earlier = new double[cells];
    }

    /**
     * Lands each fleet's target, within its own largest F and a total F of {@code maxF}. Where that is not enough, the fleets that fish
     * hardest are held to one common F, and the others still land their targets.
     */
    void land(YearBiology biology, double[] numbers, double[] targets, double maxF, double[] largestFleetF) {
        System.arraycopy(largestFleetF, 0, effortCeiling, 0, fleets);
        measureFleets(biology, numbers);
        landBelow(biology, numbers, targets, maxF);
        if (fleets > 1 && mortality.apicalF(numbers) > maxF * (1 + TOLERANCE)) {
            UnivariateFunction excess = share -> {
                landBelow(biology, numbers, targets, share * maxF);
                return mortality.apicalF(numbers) / maxF - 1;
            };
            excess.value(new BrentSolver(TOLERANCE, 0, TOLERANCE).solve(500, excess, 1.0 / (fleets + 1), 1));
        }
    }

    /** Fishes at a total F, split so that the fleets' landings are in the given shares. */
    void fishAt(YearBiology biology, double[] numbers, double[] shares, double totalF) {
        System.arraycopy(shares, 0, f, 0, fleets);
        scaleTo(biology, numbers, totalF);
        for (int i = 0; fleets > 1 && totalF > 0 && i < MOST_STEPS; i++) {
            for (int k = 0; k < fleets; k++) {
                step[k] = f[k];
                perF[k] = mortality.catchPerF(biology, k);
            }
            sharesToF(shares, perF, f);
            scaleTo(biology, numbers, totalF);
            double change = 0;
            for (int k = 0; k < fleets; k++) {
                change = Math.max(change, Math.abs(f[k] - step[k]) / Math.max(f[k], Double.MIN_NORMAL));
            }
            if (change < TOLERANCE) {
                return;
            }
        }
    }

    /** Fills {@code out} with relative F that gives landings in the shares, at the given landings per F. */
    static void sharesToF(double[] shares, double[] perF, double[] out) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < out.length; k++) {
            smallest = perF[k] > 0 && shares[k] > 0 ? Math.min(smallest, perF[k]) : smallest;
        }
        for (int k = 0; k < out.length; k++) {
            out[k] = perF[k] > 0 && shares[k] > 0 ? shares[k] * (smallest / perF[k]) : 0;
        }
    }

    private void scaleTo(YearBiology biology, double[] numbers, double totalF) {
        mortality.sumFleets(biology);
        double apical = mortality.apicalF(numbers);
        for (int k = 0; k < fleets; k++) {
            f[k] = apical > 0 ? f[k] * totalF / apical : 0;
        }
        mortality.apply(biology, numbers);
    }

    /** Finds the total F that each fleet causes alone at an F of 1. */
    private void measureFleets(YearBiology biology, double[] numbers) {
        for (int k = 0; k < fleets; k++) {
            if (areas == 1 || fleetArea[k] >= 0) {
                ownApical[k] = biology.mostKilled[k];
            } else {
                Arrays.fill(f, 0);
                f[k] = 1;
                mortality.sumFleets(biology);
                ownApical[k] = mortality.apicalF(numbers);
            }
        }
    }

    /**
     * Newton's method, with no fleet's own F above the ceiling. Should it not settle, the slower update
     * F = target / (landings per F) takes over from 0, which rises steadily to the answer.
     */
    private void landBelow(YearBiology biology, double[] numbers, double[] targets, double ceiling) {
        start(biology, numbers, targets, ceiling);
        for (int i = 0; i < MOST_STEPS; i++) {
            if (i == NEWTON_STEPS) {
                Arrays.fill(f, 0);
            }
            mortality.apply(biology, numbers);
            int count = 0;
            boolean settled = true;
            for (int k = 0; k < fleets; k++) {
                perF[k] = mortality.catchPerF(biology, k);
                double missing = targets[k] - f[k] * perF[k];
                if (targets[k] > 0 && perF[k] > 0 && !(missing > 0 && f[k] >= largestF(k, ceiling))) {
                    settled &= Math.abs(missing) <= TOLERANCE * targets[k];
                    step[count] = missing;
                    free[count++] = k;
                }
            }
            if (settled) {
                return;
            }
            if (i < NEWTON_STEPS) {
                newtonStep(biology, count);
            }
            for (int j = 0; j < count; j++) {
                int k = free[j];
                double next = i < NEWTON_STEPS && f[k] + step[j] > 0 ? f[k] + step[j] : targets[k] / perF[k];
                f[k] = Math.min(next, largestF(k, ceiling));
            }
        }
        throw new IllegalStateException("The catch equation did not settle");
    }

    private double largestF(int fleet, double ceiling) {
        return Math.min(ceiling / ownApical[fleet], effortCeiling[fleet]);
    }

    /** Starts from the harvest rate u, as F = u / (1 - u/2), on biomass that has suffered half its natural mortality. */
    private void start(YearBiology biology, double[] numbers, double[] targets, double ceiling) {
        for (int k = 0; k < fleets; k++) {
            double vulnerable = 0;
            double[] counted = mortality.counted(biology, k);
            for (int a = 0; a < areas; a++) {
                for (int c = 0; mortality.spread[k * areas + a] != 0 && c < cells; c++) {
                    vulnerable += mortality.spread[k * areas + a]
                            * counted[c]
                            * numbers[a * cells + c]
                            / (1 + biology.naturalMortality[c] / 2);
                }
            }
            double rate = targets[k] / vulnerable;
            f[k] = vulnerable > 0 ? Math.min(rate / (1 - Math.min(rate, 1) / 2), largestF(k, ceiling)) : 0;
        }
    }

    /** Replaces the free fleets' missing landings in {@link #step} by the changes in F that would make them up. */
    private void newtonStep(YearBiology biology, int count) {
        Arrays.fill(jacobian, 0, count * count, 0);
        for (int column = 0; column < count; column++) {
            jacobian[column * count + column] = perF[free[column]];
            for (int a = 0; a < areas; a++) {
                if (mortality.spread[free[column] * areas + a] != 0) {
                    addEffect(biology, column, a, count);
                }
            }
        }
        LinearSystem.solve(jacobian, step, count);
    }

    /** Adds what one fleet's F does to the catches in an area. It takes the fish to stay there all year, which only slows the search. */
    private void addEffect(YearBiology biology, int column, int area, int count) {
        int other = free[column];
        Arrays.fill(earlier, 0);
        for (int s = 0; s < biology.seasons.length; s++) {
            YearBiology season = biology.seasons[s];
            double[] killed = season.killed[other];
            for (int c = 0, i = (s * areas + area) * cells; c < cells; c++, i++) {
                double alive = mortality.alive[i];
                slope[c] = mortality.present[i]
                        * (killed[c] * (mortality.survival[i] - alive) / mortality.z[i] - earlier[c] * alive);
                earlier[c] += killed[c];
            }
            for (int row = 0; row < count; row++) {
                int k = free[row];
                double local = f[k] * mortality.spread[k * areas + area] * mortality.spread[other * areas + area];
                jacobian[row * count + column] +=
                        local == 0 ? 0 : local * Vectors.dot(mortality.counted(season, k), 0, slope, 0, cells);
            }
        }
    }
}
