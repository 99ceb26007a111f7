package org.leadline.engine.population;

import java.util.Arrays;
import org.leadline.engine.numerics.Root;

/** Turns what the fleets set out to do in an open year into their F, which it leaves in a {@link Mortality}. */
final class Harvest {
    static final double SHORTFALL_TOLERANCE = 1e-7;

    private final Biology biology;
    private final Fleets fleets;
    private final Mortality mortality;
    private final CatchSolver solver;
    private final Allocation trial;
    private final double[] targets;
    private final double[] largestFleetF;
    private final double[] countedF;
    double maxF;

    Harvest(Shape shape, Biology biology, Geography geography, Fleets fleets, Mortality mortality) {
        this.biology = biology;
        this.fleets = fleets;
        this.mortality = mortality;
        solver = new CatchSolver(shape, geography, mortality);
        trial = new Allocation(fleets);
        targets = new double[shape.fleets()];
        largestFleetF = new double[shape.fleets()];
        countedF = new double[shape.fleets()];
    }

    double withinMaxF(int y, int fleet, double wanted) {
        return Math.min(wanted, maxF / biology.in(y).mostKilled[fleet]);
    }

    /** Fleets under effort come first within the largest F, and those with a quota have what is left of it. */
    void follow(int y, double[] numbers, Allocation allocation) {
        double room = maxF - holdEffort(y, numbers, allocation);
        for (int k = 0; k < targets.length; k++) {
            double quota = allocation.quota[k] > 0 && room > 0 ? allocation.quota[k] : 0;
            // A fleet that may keep nothing fishes on at its last effort while it has a quota.
            boolean barred = quota > 0 && isBarred(y, k);
            double limit = barred ? Math.min(1, allocation.effort[k]) : allocation.effort[k];
            targets[k] = barred ? Double.MAX_VALUE : quota;
            largestFleetF[k] = Double.isFinite(limit) ? limit * fleets.f(y, k) : limit;
        }
        solver.land(biology.in(y), numbers, targets, room > 0 ? room : maxF, largestFleetF);
    }

    private boolean isBarred(int y, int fleet) {
        return !mortality.countsDead && fleets.isBarredFromLanding(y, fleet);
    }

    /** Holds each bycatch fleet within the largest F, and the other fleets under effort within it together. Returns the F of these. */
    private double holdEffort(int y, double[] numbers, Allocation allocation) {
        boolean any = false;
        for (int k = 0; k < targets.length; k++) {
            double f = Double.isNaN(allocation.quota[k]) ? allocation.effort[k] * fleets.f(y, k) : 0;
            mortality.fleetF[k] = fleets.isBycatch(y, k) ? 0 : f;
            mortality.heldF[k] = fleets.isBycatch(y, k) ? withinMaxF(y, k, f) : 0;
            any |= mortality.fleetF[k] > 0;
        }
        if (!any) {
            return 0;
        }
        mortality.sumFleets(biology.in(y));
        double apical = mortality.apicalF(numbers);
        for (int k = 0; k < targets.length; k++) {
            mortality.heldF[k] += mortality.fleetF[k] * Math.min(1, maxF / apical);
        }
        return Math.min(maxF, apical);
    }

    /** Each fleet takes its {@link Stock#catchOf catch} in a historical year. */
    void take(int y, double[] numbers, double[] catches) {
        Arrays.fill(mortality.heldF, 0);
        Arrays.fill(largestFleetF, Double.POSITIVE_INFINITY);
        solver.land(biology.in(y), numbers, catches, maxF, largestFleetF);
    }

    /** A historical year is fished at a total F, split so that the fleets take their shares. */
    void fishAt(int y, double[] numbers, double totalF) {
        Arrays.fill(mortality.heldF, 0);
        solver.fishAt(biology.in(y), numbers, fleets.shares, totalF);
    }

    void fishByFleet(int y, double[] numbers, double[] f) {
        Arrays.fill(mortality.heldF, 0);
        System.arraycopy(f, 0, mortality.fleetF, 0, f.length);
        mortality.apply(biology.in(y), numbers);
    }

    /** The F that results report, of the year last fished. */
    double reportedF(int y, double[] numbers) {
        boolean apart = false;
        for (int k = 0; k < targets.length; k++) {
            apart |= mortality.heldF[k] > 0 || fleets.isBycatch(y, k);
        }
        if (!apart) {
            return mortality.apicalF(numbers);
        }
        Arrays.setAll(countedF, k -> fleets.countsInF(y, k) ? mortality.f(k) : 0);
        mortality.sumFleets(biology.in(y), countedF);
        return mortality.apicalF(numbers);
    }

    /** The TAC that gives a year a {@link #reportedF}. In a projection the fleets outside the TAC keep their controls. */
    double tacAt(int y, double[] numbers, double totalF, boolean projected, double biomass) {
        for (int k = 0; k < targets.length; k++) {
            if (isBarred(y, k) || (projected && !trial.allShare)) {
                return searchTac(y, numbers, totalF, biomass);
            }
            boolean bycatch = fleets.isBycatch(y, k);
            targets[k] = bycatch ? 0 : fleets.shareOfLandings(y, k);
            mortality.heldF[k] = projected && bycatch ? withinMaxF(y, k, fleets.f(y, k)) : 0;
        }
        solver.fishAt(biology.in(y), numbers, targets, totalF);
        double total = 0;
        for (int k = 0; k < targets.length; k++) {
            total += mortality.fleetF[k] * mortality.catchPerF(biology.in(y), k);
        }
        return total;
    }

    /** Where some fleet adds to F and not to the TAC, that has to be sought. 0 where none gives the F. */
    private double searchTac(int y, double[] numbers, double totalF, double biomass) {
        double wanted = Math.min(totalF, maxF * (1 - SHORTFALL_TOLERANCE));
        double lowest = SHORTFALL_TOLERANCE * biomass;
        double tac = Root.ofRising(
                amount -> {
                    trial.begin(y, amount, Double.POSITIVE_INFINITY, 1);
                    follow(y, numbers, trial);
                    return reportedF(y, numbers) - wanted;
                },
                lowest,
                biomass / SHORTFALL_TOLERANCE);
        return tac > 2 * lowest ? tac : 0;
    }
}
