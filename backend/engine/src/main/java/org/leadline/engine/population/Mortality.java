package org.leadline.engine.population;

import java.util.Arrays;
import org.leadline.engine.numerics.Portable;

/**
 * One year's deaths, for given numbers and each fleet's F. A fleet's effort goes to the areas in proportion to their
 * vulnerable biomass, so its F in an area is F × (share of that biomass) / (share of the range).
 */
final class Mortality {
    /** By fleet. */
    final double[] fleetF;
    /** By fleet: F that is held, whatever the others do. It acts as natural mortality does, and {@link #fishing} lacks it. */
    final double[] heldF;
    /** At {@code fleet * areas + area}: local F over the fleet's F. */
    final double[] spread;
    /** By area and cell: fishing mortality. */
    final double[] fishing;
    /** By area and cell: Z. */
    final double[] z;
    /** By area and cell: exp(-Z). */
    final double[] survival;
    /** By area and cell: (1 - exp(-Z)) / Z, the mean share alive during the year. */
    final double[] alive;

    private final Geography geography;
    private final int areas;
    private final int cells;

    Mortality(Shape shape, Geography geography) {
        this.geography = geography;
        areas = geography.count();
        cells = shape.cells();
        fleetF = new double[shape.fleets()];
        heldF = new double[shape.fleets()];
        z = new double[areas * cells];
        spread = new double[shape.fleets() * areas];
        fishing = new double[areas * cells];
        survival = new double[areas * cells];
        alive = new double[areas * cells];
        Arrays.fill(spread, 1);
    }

    /** Spreads effort over the areas whose bit in {@code closed} is not set. Unless it {@code moves}, that of the others is lost. */
    void spreadEffort(YearBiology biology, double[] numbers, int closed, boolean moves) {
        if (areas == 1) {
            return;
        }
        for (int k = 0; k < fleetF.length; k++) {
            double total = 0;
            for (int a = 0; a < areas; a++) {
                double vulnerable = 0;
                for (int c = 0; c < cells; c++) {
                    vulnerable += numbers[a * cells + c] * biology.selectivity[k][c] * biology.weight[c];
                }
                boolean open = ((closed >> a) & 1) == 0;
                spread[k * areas + a] = open ? vulnerable : 0;
                total += open || !moves ? vulnerable : 0;
            }
            for (int a = 0; a < areas; a++) {
                spread[k * areas + a] = total > 0 ? spread[k * areas + a] / total / geography.size[a] : 0;
            }
        }
    }

    /** Brings {@link #fishing} up to date with {@link #fleetF}. */
    void sumFleets(YearBiology biology) {
        for (int a = 0; a < areas; a++) {
            int start = a * cells;
            for (int k = 0; k < fleetF.length; k++) {
                double local = fleetF[k] * spread[k * areas + a];
                double[] killed = biology.killed[k];
                for (int c = 0; c < cells; c++) {
                    fishing[start + c] = (k == 0 ? 0 : fishing[start + c]) + local * killed[c];
                }
            }
        }
    }

    /** Brings every array up to date with {@link #fleetF}. */
    void apply(YearBiology biology) {
        sumFleets(biology);
        for (int a = 0; a < areas; a++) {
            for (int c = 0, i = a * cells; c < cells; c++, i++) {
                z[i] = biology.naturalMortality[c] + fishing[i];
            }
            for (int k = 0; k < heldF.length; k++) {
                for (int c = 0; heldF[k] > 0 && c < cells; c++) {
                    z[a * cells + c] += heldF[k] * spread[k * areas + a] * biology.killed[k][c];
                }
            }
        }
        for (int i = 0; i < z.length; i++) {
            survival[i] = Portable.exp(-z[i]);
            alive[i] = (1 - survival[i]) / z[i];
        }
    }

    boolean holdsAny() {
        for (double f : heldF) {
            if (f > 0) {
                return true;
            }
        }
        return false;
    }

    /** A fleet's F, solved for or held. */
    double f(int fleet) {
        return fleetF[fleet] + heldF[fleet];
    }

    /** A fleet's landings over its F, by the Baranov equation. */
    double landingsPerF(YearBiology biology, double[] numbers, int fleet) {
        return perF(biology.landedWeight[fleet], numbers, fleet);
    }

    /** As {@link #landingsPerF}, but the dead discards for a fleet that only discards. */
    double catchPerF(YearBiology biology, double[] numbers, int fleet) {
        return perF(biology.catchWeight[fleet], numbers, fleet);
    }

    private double perF(double[] weight, double[] numbers, int fleet) {
        double total = 0;
        for (int a = 0; a < areas; a++) {
            double sum = 0;
            for (int c = 0, i = a * cells; c < cells; c++, i++) {
                sum += weight[c] * numbers[i] * alive[i];
            }
            total += spread[fleet * areas + a] * sum;
        }
        return total;
    }

    /** The weight of the fish that are released and die. */
    double deadDiscards(YearBiology biology, double[] numbers) {
        double total = 0;
        for (int k = 0; biology.discards && k < fleetF.length; k++) {
            for (int a = 0; a < areas; a++) {
                double sum = 0;
                for (int c = 0, i = a * cells; c < cells; c++, i++) {
                    sum += biology.discardedWeight(k, c) * numbers[i] * alive[i];
                }
                total += f(k) * spread[k * areas + a] * sum;
            }
        }
        return total;
    }

    /** The largest fishing mortality over ages and sexes, each averaged over the areas by numbers. */
    double apicalF(double[] numbers) {
        double largest = 0;
        for (int c = 0; c < cells; c++) {
            double f = areas == 1 ? fishing[c] : meanOverAreas(numbers, c);
            largest = f > largest ? f : largest;
        }
        return largest;
    }

    private double meanOverAreas(double[] numbers, int cell) {
        double present = 0;
        double weighted = 0;
        double bySize = 0;
        for (int a = 0, i = cell; a < areas; a++, i += cells) {
            present += numbers[i];
            weighted += numbers[i] * fishing[i];
            bySize += geography.size[a] * fishing[i];
        }
        return present > 0 ? weighted / present : bySize;
    }
}
