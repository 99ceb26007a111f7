package org.leadline.engine.conditioning;

import java.util.Arrays;
import org.leadline.engine.numerics.LinearSystem;
import org.leadline.engine.numerics.Portable;

/**
 * The history of a stock whose fleets land the given catches, by the simulator's equations, and the way back through
 * it for a gradient. An array named {@code byX} holds the derivative of the objective by x: the likelihoods add their
 * direct parts, and {@link #reverse} completes them.
 */
final class DifferentiableHistory {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_STEPS = 60;

    final FixedSchedules given;

    // By year and cell, or year and fleet.
    final double[][] numbers;
    final double[][] z;
    final double[][] survival;
    final double[][] alive;
    final double[][] f;
    final double[] ssb;

    /** By year, the cell with the largest fishing mortality. */
    final int[] hardestFished;

    final double[][] byNumbers;
    final double[][] byZ;
    final double[][] byF;
    final double[] bySsb;

    /** By cell, for the first fleet. */
    final double[] bySelectivity;

    final double[] byLogMultiplier;

    private final int years;
    private final int ages;
    private final int cells;
    private final int fleets;
    private final double[] recruits;
    private final double[] recruitsBySsb;
    private final double[] jacobian;
    private final double[] side;

    DifferentiableHistory(FixedSchedules given) {
        this.given = given;
        years = given.shape.years();
        ages = given.shape.ages();
        cells = given.shape.cells();
        fleets = given.shape.fleets();
        numbers = new double[years + 1][cells];
        z = new double[years][cells];
        survival = new double[years][cells];
        alive = new double[years][cells];
        f = new double[years][fleets];
        ssb = new double[years];
        hardestFished = new int[years];
        byNumbers = new double[years + 1][cells];
        byZ = new double[years][cells];
        byF = new double[years][fleets];
        bySsb = new double[years];
        bySelectivity = new double[cells];
        byLogMultiplier = new double[years];
        recruits = new double[years];
        recruitsBySsb = new double[years];
        jacobian = new double[fleets * fleets];
        side = new double[fleets];
    }

    /** Runs the history, and returns whether every catch could be landed within the largest F. */
    boolean run(double r0, double[] initialPerR0, double[] logMultipliers) {
        double ssb0 = r0 * given.unfishedSsbPerRecruit;
        Arrays.setAll(numbers[0], c -> r0 * initialPerR0[c]);
        for (int y = 0; y < years; y++) {
            double[] now = numbers[y];
            ssb[y] = given.ssb(y, now);
            if (y > 0) {
                double parents = ssb[parentYear(y)] / ssb0;
                double scale = r0 * Portable.exp(logMultipliers[y]) * given.recruitLevel[y];
                recruits[y] = scale * given.curve.recruits(parents, given.steepness);
                recruitsBySsb[y] = scale * given.curve.slope(parents, given.steepness) / ssb0;
                for (int c = 0; c < cells; c += ages) {
                    now[c] = recruits[y] * given.recruitShare[c / ages];
                    ssb[y] += now[c] * given.years[y].fecundity[c] * given.years[y].maturity[c];
                }
            }
            if (!land(y)) {
                Arrays.fill(f[y], 0);
                return false;
            }
            age(y);
        }
        return true;
    }

    /** The largest fishing mortality over ages and sexes. */
    double apicalF(int y) {
        return z[y][hardestFished[y]] - given.years[y].mortality[hardestFished[y]];
    }

    private int parentYear(int y) {
        return Math.max(0, y - given.shape.firstAge());
    }

    private void age(int y) {
        double[] next = numbers[y + 1];
        for (int first = 0; first < cells; first += ages) {
            int last = first + ages - 1;
            next[first] = 0;
            for (int c = first; c < last; c++) {
                next[c + 1] = numbers[y][c] * survival[y][c];
            }
            next[last] += numbers[y][last] * survival[y][last];
        }
    }

    /** Solves the Baranov equations of all fleets by Newton's method, from the F of the run before. */
    private boolean land(int y) {
        double[] wanted = given.catches[y];
        for (int step = 0; step < MOST_STEPS; step++) {
            double apical = kill(y);
            boolean settled = true;
            for (int k = 0; k < fleets; k++) {
                side[k] = wanted[k] - f[y][k] * landingsPerF(y, k);
                settled &= Math.abs(side[k]) <= TOLERANCE * wanted[k];
            }
            if (settled || !(apical < 4 * given.maxF)) {
                return settled && apical <= given.maxF;
            }
            fillJacobian(y, false);
            LinearSystem.solve(jacobian, side, fleets);
            for (int k = 0; k < fleets; k++) {
                f[y][k] = wanted[k] > 0 ? Math.max(f[y][k] + side[k], f[y][k] / 10) : 0;
            }
        }
        return false;
    }

    /** Brings the year's mortality up to date with its F, and returns the largest fishing mortality. */
    private double kill(int y) {
        FixedSchedules.Year year = given.years[y];
        double[] total = z[y];
        System.arraycopy(year.mortality, 0, total, 0, cells);
        for (int k = 0; k < fleets; k++) {
            for (int c = 0; c < cells; c++) {
                total[c] += f[y][k] * year.selectivity[k][c] * year.fatal[k][c];
            }
        }
        double apical = 0;
        for (int c = 0; c < cells; c++) {
            survival[y][c] = Portable.exp(-total[c]);
            alive[y][c] = (1 - survival[y][c]) / total[c];
            double fishing = total[c] - year.mortality[c];
            if (!(fishing <= apical)) {
                apical = fishing;
                hardestFished[y] = c;
            }
        }
        return apical;
    }

    private double landingsPerF(int y, int k) {
        FixedSchedules.Year year = given.years[y];
        double total = 0;
        for (int c = 0; c < cells; c++) {
            total += year.selectivity[k][c]
                    * year.counted[k][c]
                    * year.weightInCatch[k][c]
                    * numbers[y][c]
                    * alive[y][c];
        }
        return total;
    }

    /** The derivative by Z of the mean share alive, (1 - exp(-Z)) / Z. */
    double aliveByZ(int y, int cell) {
        return (survival[y][cell] - alive[y][cell]) / z[y][cell];
    }

    /** The derivatives of the fleets' landings by their F. A fleet without catch gets a row and column of the identity. */
    private void fillJacobian(int y, boolean transposed) {
        FixedSchedules.Year year = given.years[y];
        for (int k = 0; k < fleets; k++) {
            for (int other = 0; other < fleets; other++) {
                double entry = k == other ? 1 : 0;
                if (given.catches[y][k] > 0 && given.catches[y][other] > 0) {
                    double sum = 0;
                    for (int c = 0; c < cells; c++) {
                        double landed = year.selectivity[k][c] * year.counted[k][c] * year.weightInCatch[k][c];
                        double killed = year.selectivity[other][c] * year.fatal[other][c];
                        sum += landed * killed * numbers[y][c] * aliveByZ(y, c);
                    }
                    entry = f[y][k] * sum + (k == other ? landingsPerF(y, k) : 0);
                }
                jacobian[transposed ? other * fleets + k : k * fleets + other] = entry;
            }
        }
    }

    void clearDerivatives() {
        for (int y = 0; y < years; y++) {
            Arrays.fill(byNumbers[y], 0);
            Arrays.fill(byZ[y], 0);
            Arrays.fill(byF[y], 0);
        }
        Arrays.fill(bySsb, 0);
        Arrays.fill(bySelectivity, 0);
    }

    /** Carries the derivatives back from the last year to the first, and returns that by log R0. */
    double reverse() {
        double byLogR0 = 0;
        for (int y = years - 1; y >= 0; y--) {
            for (int c = 0; c < cells; c++) {
                double later = byNumbers[y + 1][(c + 1) % ages == 0 ? c : c + 1] * survival[y][c];
                byNumbers[y][c] += later;
                byZ[y][c] -= later * numbers[y][c];
            }
            reverseLanding(y);
            // Recruits of age 0 come from this year's SSB, and older ones are part of it.
            boolean ownParents = parentYear(y) == y;
            byLogR0 += y > 0 && ownParents ? reverseRecruitment(y) : 0;
            for (int c = 0; c < cells; c++) {
                byNumbers[y][c] += bySsb[y] * given.years[y].fecundity[c] * given.years[y].maturity[c];
            }
            byLogR0 += ownParents ? 0 : reverseRecruitment(y);
        }
        for (int c = 0; c < cells; c++) {
            byLogR0 += byNumbers[0][c] * numbers[0][c];
        }
        return byLogR0;
    }

    /** F is an implicit function of the numbers and the selectivity, through the catch equations. */
    private void reverseLanding(int y) {
        FixedSchedules.Year year = given.years[y];
        for (int k = 0; k < fleets; k++) {
            side[k] = byF[y][k];
            for (int c = 0; c < cells; c++) {
                side[k] += byZ[y][c] * year.selectivity[k][c] * year.fatal[k][c];
            }
        }
        fillJacobian(y, true);
        LinearSystem.solve(jacobian, side, fleets);
        for (int c = 0; c < cells; c++) {
            double byMeanNumbers = 0;
            for (int k = 0; k < fleets; k++) {
                byMeanNumbers -=
                        side[k] * f[y][k] * year.selectivity[k][c] * year.counted[k][c] * year.weightInCatch[k][c];
            }
            byNumbers[y][c] += byMeanNumbers * alive[y][c];
            double byMortality = byZ[y][c] + byMeanNumbers * numbers[y][c] * aliveByZ(y, c);
            double landed = year.counted[0][c] * year.weightInCatch[0][c] * numbers[y][c] * alive[y][c];
            bySelectivity[c] += f[y][0] * (byMortality * year.fatal[0][c] - side[0] * landed);
        }
    }

    private double reverseRecruitment(int y) {
        double byRecruits = 0;
        for (int c = 0; c < cells; c += ages) {
            byRecruits += byNumbers[y][c] * given.recruitShare[c / ages];
        }
        byLogMultiplier[y] = byRecruits * recruits[y];
        bySsb[parentYear(y)] += byRecruits * recruitsBySsb[y];
        return byRecruits * (recruits[y] - recruitsBySsb[y] * ssb[parentYear(y)]);
    }
}
