package org.leadline.engine.population;

import java.util.Arrays;
import org.leadline.engine.model.Seasons;
import org.leadline.engine.numerics.LinearSystem;

/** The equilibrium of a stock that gets one recruit a year, under constant biology and F. */
final class PerRecruit {
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_STEPS = 5000;

    final Mortality mortality;
    /** By area and cell, at the start of a year. */
    final double[] numbers;

    private final Shape shape;
    private final Biology stock;
    private final Geography geography;
    private final int areas;
    private final int cells;
    private final double[] matrix;
    private final double[] plusGroup;
    private final double[] lastSpread;
    private final double[] cohort;
    private final double[] moved;
    private final boolean effortFollowsFish;

    PerRecruit(Shape shape, Seasons calendar, Biology stock, Geography geography) {
        this.shape = shape;
        this.stock = stock;
        this.geography = geography;
        areas = geography.count();
        cells = shape.cells();
        mortality = new Mortality(shape, calendar, geography);
        cohort = new double[areas];
        moved = new double[areas];
        effortFollowsFish = areas > 1 && Arrays.stream(geography.fleetArea).anyMatch(area -> area < 0);
        numbers = new double[areas * cells];
        matrix = new double[areas * areas];
        plusGroup = new double[areas];
        lastSpread = new double[mortality.spread.length];
    }

    /** Forgets where effort went and what F was held, so that what follows does not depend on what was settled before. */
    void reset() {
        mortality.spreadEvenly();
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
        for (int i = 0; effortFollowsFish && fished && i < MOST_STEPS && lastChange > TOLERANCE; i++) {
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

    double ssb(YearBiology biology) {
        return mortality.ssb(biology);
    }

    /** The landings, with the dead discards where asked for. */
    double yieldOf(YearBiology biology, boolean withDiscards) {
        double total = 0;
        for (int k = 0; k < shape.fleets(); k++) {
            total += mortality.f(k)
                    * (withDiscards ? mortality.deadPerF(biology, k) : mortality.landingsPerF(biology, k));
        }
        return total;
    }

    private void followCohort(YearBiology biology) {
        mortality.apply(biology);
        for (int s = 0; s < shape.sexes(); s++) {
            int first = s * shape.ages();
            int last = first + shape.ages() - 1;
            for (int a = 0; a < areas; a++) {
                numbers[a * cells + first] = stock.recruitShare(biology, s) * geography.settling(biology, a, first);
            }
            if (mortality.survival.length == cells) {
                for (int c = first; c < last; c++) {
                    numbers[c + 1] = numbers[c] * mortality.survival[c];
                }
                numbers[last] /= 1 - mortality.survival[last];
            } else {
                followThroughAreas(biology, first, last);
            }
        }
        mortality.follow(biology, numbers);
    }

    private void followThroughAreas(YearBiology biology, int first, int last) {
        for (int c = first; c < last; c++) {
            for (int a = 0; a < areas; a++) {
                cohort[a] = c == first ? 0 : numbers[a * cells + c];
            }
            liveYear(biology, c, c == first);
            for (int a = 0; a < areas; a++) {
                numbers[a * cells + c + 1] = cohort[a];
            }
        }
        for (int from = 0; from < areas; from++) {
            plusGroup[from] = numbers[from * cells + last];
            Arrays.fill(cohort, 0);
            cohort[from] = 1;
            liveYear(biology, last, false);
            for (int to = 0; to < areas; to++) {
                matrix[to * areas + from] = (from == to ? 1 : 0) - cohort[to];
            }
        }
        LinearSystem.solve(matrix, plusGroup, areas);
        for (int a = 0; a < areas; a++) {
            numbers[a * cells + last] = plusGroup[a];
        }
    }

    /** Takes {@link #cohort}, by area, through a year in a cell. */
    private void liveYear(YearBiology biology, int cell, boolean settles) {
        for (int s = 0; s < biology.seasons.length; s++) {
            Arrays.fill(moved, 0);
            for (int from = 0; from < areas; from++) {
                double present = cohort[from]
                        + (settles
                                ? numbers[from * cells + cell] * biology.seasons[s].settling[cell / shape.ages()]
                                : 0);
                double left = present * mortality.survival[(s * areas + from) * cells + cell];
                for (int to = 0; to < areas; to++) {
                    moved[to] += left * geography.moving(biology, s, from, to, cell);
                }
            }
            System.arraycopy(moved, 0, cohort, 0, areas);
        }
    }
}
