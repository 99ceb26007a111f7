package org.leadline.engine.population;

import java.util.Arrays;
import org.leadline.engine.model.Seasons;
import org.leadline.engine.numerics.Portable;

/**
 * One year's deaths, for given numbers and each fleet's F. A fleet with no area of its own sends its effort to the areas
 * in proportion to their vulnerable biomass, so its F in an area is F × (share of that biomass) / (share of the range).
 *
 * <p>Arrays by season hold one season's areas and cells after another's. Numbers at the start of a year have all of its
 * recruits, even those that settle later.
 */
final class Mortality {
    /** By fleet. */
    final double[] fleetF;
    /** By fleet: F that is held, whatever the others do. It acts as natural mortality does, and {@link #fishing} lacks it. */
    final double[] heldF;
    /** At {@code fleet * areas + area}: local F over the fleet's F. */
    final double[] spread;
    /** By area and cell: the year's fishing mortality. */
    final double[] fishing;
    /** By season, area and cell: Z over the season. */
    final double[] z;
    /** By season, area and cell: exp(-Z). */
    final double[] survival;
    /** By season, area and cell: (1 - exp(-Z)) / Z, the mean share alive during the season. */
    final double[] alive;
    /** By season, area and cell: the numbers at its start. */
    final double[] present;
    /** Whether a fleet's catch is its dead catch, and not its landings. */
    boolean countsDead;

    private final Geography geography;
    private final Seasons calendar;
    private final int areas;
    private final int ages;
    private final int cells;
    private final int size;
    private final double[] survivors;

    Mortality(Shape shape, Seasons calendar, Geography geography) {
        this.geography = geography;
        this.calendar = calendar;
        areas = geography.count();
        ages = shape.ages();
        cells = shape.cells();
        size = areas * cells;
        fleetF = new double[shape.fleets()];
        heldF = new double[shape.fleets()];
        spread = new double[shape.fleets() * areas];
        fishing = new double[size];
        survivors = new double[size];
        z = new double[calendar.count() * size];
        survival = new double[z.length];
        alive = new double[z.length];
        present = new double[z.length];
        spreadEvenly();
    }

    /** Gives each fleet its F in all areas, or in its own. */
    void spreadEvenly() {
        for (int i = 0; i < spread.length; i++) {
            spread[i] = geography.fleetArea[i / areas] < 0 || geography.fleetArea[i / areas] == i % areas ? 1 : 0;
        }
    }

    /** Spreads effort over the areas whose bit in {@code closed} is not set. Unless it {@code moves}, that of the others is lost. */
    void spreadEffort(YearBiology biology, double[] numbers, int closed, boolean moves) {
        for (int k = 0; areas > 1 && k < fleetF.length; k++) {
            int own = geography.fleetArea[k];
            if (own >= 0) {
                spread[k * areas + own] = 1 - ((closed >> own) & 1);
                continue;
            }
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
        sumFleets(biology, fleetF);
    }

    /** Fills {@link #fishing} from another F by fleet. */
    void sumFleets(YearBiology biology, double[] f) {
        Arrays.fill(fishing, 0);
        addFleets(f, biology, fishing, 0);
    }

    private void addFleets(double[] f, YearBiology season, double[] to, int start) {
        for (int k = 0; k < f.length; k++) {
            double[] killed = season.killed[k];
            for (int a = 0; a < areas; a++) {
                double local = f[k] * spread[k * areas + a];
                int first = start + a * cells;
                for (int c = 0; local != 0 && c < cells; c++) {
                    to[first + c] += local * killed[c];
                }
            }
        }
    }

    /** Brings the rates up to date with {@link #fleetF}. */
    void apply(YearBiology biology) {
        sumFleets(biology);
        boolean whole = biology.seasons.length == 1;
        for (int s = 0; s < biology.seasons.length; s++) {
            YearBiology season = biology.seasons[s];
            for (int a = 0; a < areas; a++) {
                for (int c = 0, i = a * cells; c < cells; c++, i++) {
                    z[s * size + i] = season.duration * season.naturalMortality[c] + (whole ? fishing[i] : 0);
                }
            }
            if (!whole) {
                addFleets(fleetF, season, z, s * size);
            }
            addFleets(heldF, season, z, s * size);
        }
        for (int i = 0; i < z.length; i++) {
            survival[i] = Portable.exp(-z[i]);
            alive[i] = (1 - survival[i]) / z[i];
        }
    }

    /** Brings every array up to date with {@link #fleetF}, for the numbers at the start of the year. */
    void apply(YearBiology biology, double[] numbers) {
        apply(biology);
        follow(biology, numbers);
    }

    /** Takes the numbers through the seasons, at the rates last applied. */
    void follow(YearBiology biology, double[] numbers) {
        System.arraycopy(numbers, 0, present, 0, size);
        for (int s = 0; biology.seasons.length > 1 && s < biology.seasons.length; s++) {
            if (s > 0) {
                carry(biology, s - 1, present, s * size);
            }
            for (int i = 0; i < size; i += ages) {
                present[s * size + i] = (s == 0 ? 0 : present[s * size + i])
                        + numbers[i] * biology.seasons[s].settling[i % cells / ages];
            }
        }
    }

    /** Fills {@code next} with the numbers that start the next year, a year older and without its recruits. */
    void survive(YearBiology biology, double[] next) {
        carry(biology, biology.seasons.length - 1, survivors, 0);
        for (int first = 0; first < size; first += ages) {
            next[first] = 0;
            System.arraycopy(survivors, first, next, first + 1, ages - 1);
            next[first + ages - 1] += survivors[first + ages - 1];
        }
    }

    /** Puts a season's survivors, once they have moved, into {@code out} from a position on. */
    private void carry(YearBiology biology, int season, double[] out, int start) {
        Arrays.fill(out, start, start + size, 0);
        for (int from = 0; from < areas; from++) {
            for (int c = 0, i = season * size + from * cells; c < cells; c++, i++) {
                double left = present[i] * survival[i];
                for (int to = 0; to < areas; to++) {
                    out[start + to * cells + c] +=
                            areas == 1 ? left : left * geography.moving(biology, season, from, to, c);
                }
            }
        }
    }

    /** Fills {@code out}, by area and cell, with the numbers at a time of the year. */
    void numbersAt(double time, double[] out) {
        int start = calendar.at(time) * size;
        double gone = calendar.shareOfSeason(time);
        for (int i = 0; i < size; i++) {
            out[i] = gone == 0 ? present[start + i] : present[start + i] * Portable.exp(-gone * z[start + i]);
        }
    }

    double ssb(YearBiology biology) {
        numbersAt(calendar.spawningTime(), survivors);
        double total = 0;
        for (int a = 0; a < areas; a++) {
            for (int c = 0; c < cells; c++) {
                total += survivors[a * cells + c] * biology.spawningWeight[c];
            }
        }
        return total;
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

    /** By cell: what a fleet's catch is counted in. For one that only discards, that is its dead discards. */
    double[] counted(YearBiology season, int fleet) {
        return countsDead ? season.deadWeight[fleet] : season.catchWeight[fleet];
    }

    /** A fleet's landings over its F, by the Baranov equation. */
    double landingsPerF(YearBiology biology, int fleet) {
        double total = 0;
        for (int s = 0; s < biology.seasons.length; s++) {
            total += perF(biology.seasons[s].landedWeight[fleet], s, fleet);
        }
        return total;
    }

    /** Likewise its landings plus dead discards. */
    double deadPerF(YearBiology biology, int fleet) {
        double total = 0;
        for (int s = 0; s < biology.seasons.length; s++) {
            total += perF(biology.seasons[s].deadWeight[fleet], s, fleet);
        }
        return total;
    }

    /** Likewise its {@link #counted} catch. */
    double catchPerF(YearBiology biology, int fleet) {
        return countsDead || biology.onlyDiscards(fleet)
                ? deadPerF(biology, fleet) - (countsDead ? 0 : landingsPerF(biology, fleet))
                : landingsPerF(biology, fleet);
    }

    /** The dead catch of all fleets, at the stock's weights. */
    double biomassKilled(YearBiology biology) {
        double total = 0;
        for (int s = 0; s < biology.seasons.length; s++) {
            YearBiology season = biology.seasons[s];
            for (int i = s * size; i < (s + 1) * size; i++) {
                total += (z[i] - season.duration * season.naturalMortality[i % cells])
                        * season.weight[i % cells]
                        * present[i]
                        * alive[i];
            }
        }
        return total;
    }

    private double perF(double[] weight, int season, int fleet) {
        double total = 0;
        for (int a = 0; a < areas; a++) {
            double local = spread[fleet * areas + a];
            double sum = 0;
            for (int c = 0, i = season * size + a * cells; local != 0 && c < cells; c++, i++) {
                sum += weight[c] * present[i] * alive[i];
            }
            total += local * sum;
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
        double all = 0;
        double weighted = 0;
        double bySize = 0;
        for (int a = 0, i = cell; a < areas; a++, i += cells) {
            all += numbers[i];
            weighted += numbers[i] * fishing[i];
            bySize += geography.size[a] * fishing[i];
        }
        return all > 0 ? weighted / all : bySize;
    }
}
