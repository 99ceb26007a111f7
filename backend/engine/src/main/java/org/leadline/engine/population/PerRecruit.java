package org.leadline.engine.population;

import java.util.Arrays;
import org.leadline.engine.numerics.LinearSystem;

/** The equilibrium of a stock that gets one recruit a year, under constant biology and F. */
final class PerRecruit {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_STEPS = 5000;

    final Mortality mortality;
    /** By area and cell. */
    final double[] numbers;

    private final Shape shape;
    private final Biology stock;
    private final Geography geography;
    private final int areas;
    private final int cells;
    private final double[] matrix;
    private final double[] plusGroup;
    private final double[] lastSpread;

    PerRecruit(Shape shape, Biology stock, Geography geography) {
        this.shape = shape;
        this.stock = stock;
        this.geography = geography;
        areas = geography.count();
        cells = shape.cells();
        mortality = new Mortality(shape, geography);
        numbers = new double[areas * cells];
        matrix = new double[areas * areas];
        plusGroup = new double[areas];
        lastSpread = new double[mortality.spread.length];
    }

    /** Forgets where effort went and what F was held, so that what follows does not depend on what was settled before. */
    void reset() {
        Arrays.fill(mortality.spread, 1);
        Arrays.fill(mortality.heldF, 0);
    }

    /** Settles the numbers at each fleet's F of {@code scale × mix}. With areas, effort and fish settle together. */
    void settle(YearBiology biology, double[] mix, double scale) {
        for (int k = 0; k < mix.length; k++) {
            mortality.fleetF[k] = scale * mix[k];
        }
        followCohort(biology);
        boolean fished = scale > 0 || mortality.holdsAny();
        double damping = 1;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int i = 0; areas > 1 && fished && i < MOST_STEPS && lastChange > TOLERANCE; i++) {
            System.arraycopy(mortality.spread, 0, lastSpread, 0, lastSpread.length);
            mortality.spreadEffort(biology, numbers, 0, true);
            double change = 0;
            for (int j = 0; j < lastSpread.length; j++) {
                change = Math.max(change, Math.abs(mortality.spread[j] - lastSpread[j]) * geography.size[j % areas]);
            }
            damping = change > 0.7 * lastChange ? Math.max(0.05, damping * 0.7) : damping;
            for (int j = 0; j < lastSpread.length; j++) {
                mortality.spread[j] = lastSpread[j] + damping * (mortality.spread[j] - lastSpread[j]);
            }
            lastChange = change;
            followCohort(biology);
        }
    }

    /** The sum of numbers times a value by cell. */
    double total(double[] valueByCell) {
        double total = 0;
        for (int a = 0; a < areas; a++) {
            for (int c = 0; c < cells; c++) {
                total += numbers[a * cells + c] * valueByCell[c];
            }
        }
        return total;
    }

    /** Landings plus dead discards. */
    double deadCatch(YearBiology biology) {
        double total = 0;
        if (biology.fleetsHaveWeights || mortality.holdsAny()) {
            for (int k = 0; k < shape.fleets(); k++) {
                total += mortality.f(k) * mortality.landingsPerF(biology, numbers, k);
            }
            return total + mortality.deadDiscards(biology, numbers);
        }
        for (int a = 0; a < areas; a++) {
            for (int c = 0, i = a * cells; c < cells; c++, i++) {
                total += numbers[i] * mortality.fishing[i] * mortality.alive[i] * biology.weight[c];
            }
        }
        return total;
    }

    private void followCohort(YearBiology biology) {
        mortality.apply(biology);
        double[] survival = mortality.survival;
        for (int s = 0; s < shape.sexes(); s++) {
            int first = s * shape.ages();
            int last = first + shape.ages() - 1;
            for (int a = 0; a < areas; a++) {
                numbers[a * cells + first] = stock.recruitShare(s) * geography.recruitShare[a];
            }
            if (areas == 1) {
                for (int c = first; c < last; c++) {
                    numbers[c + 1] = numbers[c] * survival[c];
                }
                numbers[last] /= 1 - survival[last];
            } else {
                followThroughAreas(first, last);
            }
        }
    }

    private void followThroughAreas(int first, int last) {
        for (int c = first; c < last; c++) {
            for (int to = 0; to < areas; to++) {
                double arriving = 0;
                for (int from = 0; from < areas; from++) {
                    arriving += numbers[from * cells + c]
                            * mortality.survival[from * cells + c]
                            * geography.movement[from * areas + to];
                }
                numbers[to * cells + c + 1] = arriving;
            }
        }
        for (int to = 0; to < areas; to++) {
            plusGroup[to] = numbers[to * cells + last];
            for (int from = 0; from < areas; from++) {
                matrix[to * areas + from] = (from == to ? 1 : 0)
                        - mortality.survival[from * cells + last] * geography.movement[from * areas + to];
            }
        }
        LinearSystem.solve(matrix, plusGroup, areas);
        for (int a = 0; a < areas; a++) {
            numbers[a * cells + last] = plusGroup[a];
        }
    }
}
