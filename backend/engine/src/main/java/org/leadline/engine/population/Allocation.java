package org.leadline.engine.population;

import java.util.stream.IntStream;
import org.leadline.engine.model.Control;

/** What each fleet sets out to do in a projection year: to take a quota within a limit on effort, or to exert an effort. */
public final class Allocation {
    /** By fleet; NaN for one that exerts an effort. */
    final double[] quota;
    /** By fleet, as a multiple of its last historical effort: what it exerts, or with a quota its limit, which may be infinite. */
    final double[] effort;
    /** By fleet: the catch that it falls short of. A bycatch fleet has one only where it was left a share that nobody can land. */
    final double[] wanted;
    /** Whether every fleet follows the MP. */
    final boolean allShare;

    private final Fleets fleets;
    private int y;

    Allocation(Fleets fleets) {
        this.fleets = fleets;
        quota = new double[fleets.shares.length];
        effort = new double[quota.length];
        wanted = new double[quota.length];
        allShare = IntStream.range(0, quota.length).allMatch(k -> fleets.control(k) instanceof Control.ShareOfTac);
    }

    /**
     * Puts each fleet under its control in the OM.
     *
     * @param tac for the whole stock; NaN where the MP advises an effort
     * @param advisedEffort that effort, or with a TAC the limit on effort
     * @param error the year's implementation error, for the TACs of single fleets. The other two include it
     */
    public void begin(int year, double tac, double advisedEffort, double error) {
        y = year;
        for (int k = 0; k < quota.length; k++) {
            Control control = fleets.control(k);
            if (control instanceof Control.OwnTac own) {
                set(
                        k,
                        error * fleets.ownQuota(y, own.tac(), own.byYear()),
                        Double.isNaN(tac) ? Double.POSITIVE_INFINITY : advisedEffort);
            } else if (control instanceof Control.FixedCatch fixed) {
                set(k, fleets.ownQuota(y, fixed.amount(), fixed.byYear()), Double.POSITIVE_INFINITY);
            } else if (control instanceof Control.Effort) {
                set(k, Double.NaN, fleets.ownEffort(k));
            } else if (fleets.isBycatch(y, k)) {
                set(k, Double.NaN, 1);
                wanted[k] = tac > 0 ? tac * fleets.shareOfLandings(y, k) : 0;
            } else {
                set(k, tac * fleets.shareOfLandings(y, k), advisedEffort);
            }
        }
    }

    /**
     * Gives some fleets other advice, whatever their control in the OM. A bycatch fleet has no share of a TAC, and so goes on
     * as it was, unless the TAC is that of such fleets alone.
     *
     * @param tac NaN where the advice is an effort
     * @param theirOwn whether they split all of the TAC, by their shares or else equally. If not, each takes its share of it
     */
    public void advise(int[] group, double tac, double advisedEffort, boolean theirOwn) {
        double total = shareOf(group);
        boolean allBycatch = true;
        for (int k : group) {
            allBycatch &= fleets.isBycatch(y, k);
        }
        for (int k : group) {
            double share = fleets.shareOfLandings(y, k);
            if (Double.isNaN(tac) || !fleets.isBycatch(y, k) || (theirOwn && allBycatch)) {
                set(k, tac * (!theirOwn ? share : total > 0 ? share / total : 1.0 / group.length), advisedEffort);
            }
        }
    }

    /** Some fleets' share of a TAC for the whole stock, in the year last begun. */
    public double shareOf(int[] group) {
        double total = 0;
        for (int k : group) {
            total += fleets.shareOfLandings(y, k);
        }
        return total;
    }

    private void set(int fleet, double amount, double multiple) {
        quota[fleet] = amount;
        effort[fleet] = multiple;
        wanted[fleet] = Double.isNaN(amount) ? 0 : amount;
    }
}
