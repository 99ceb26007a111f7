package org.leadline.engine.population;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.leadline.engine.model.Control;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.Fleet;
import org.leadline.engine.model.Uncertain;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/**
 * What each fleet brings to a year of one simulation: its share of the catch, and the F that its last historical effort
 * gives. A bycatch fleet, which the OM leaves nothing to land, keeps that effort and has no share of a TAC.
 */
final class Fleets {
    private static final long CATCHABILITY = KeyedRandom.key("catchability of fleets");

    /** By fleet: its share of the catch. That of a fleet that only discards is in dead discards. */
    final double[] shares;

    private final List<Fleet> fleets;
    private final Shape shape;
    private final Biology biology;
    private final KeyedRandom random;
    private final double[] lastF;
    private final double[] increase;
    private final double[] ownEffort;
    private final double[] logSd;
    private Map<String, NavigableMap<Integer, Double>> givenCatchability = Map.of();
    /** By fleet: whether it ended the history as a bycatch fleet with no share, and so stays one whatever it may keep. */
    private final boolean[] withoutShare;

    Fleets(List<Fleet> fleets, Shape shape, Biology biology, KeyedRandom random) {
        this.fleets = fleets;
        this.shape = shape;
        this.biology = biology;
        this.random = random;
        shares = new double[fleets.size()];
        lastF = new double[fleets.size()];
        increase = new double[fleets.size()];
        ownEffort = new double[fleets.size()];
        logSd = new double[fleets.size()];
        withoutShare = new boolean[fleets.size()];
    }

    /** Takes each fleet's effort from the last year with fishing. A closure of the others does not end that of a bycatch fleet. */
    void endHistory(Stock stock, Draw draw) {
        givenCatchability = draw.catchability();
        int last = shape.historicalYears() - 1;
        int lastOfAny = last;
        while (lastOfAny > 0 && stock.f(lastOfAny) == 0 && stock.discards(lastOfAny) == 0) {
            lastOfAny--;
        }
        for (int k = 0; k < lastF.length; k++) {
            boolean bycatch = isBycatch(lastOfAny, k);
            lastF[k] = stock.fleetF(bycatch ? lastOfAny : stock.lastFished(last), k);
            withoutShare[k] = bycatch && shares[k] < YearBiology.NEGLIGIBLE;
            increase[k] = fleets.get(k).qIncrease().draw(random);
            ownEffort[k] = control(k) instanceof Control.Effort effort
                    ? effort.multiple().draw(random)
                    : 1;
            logSd[k] = fleets.get(k).qCv().draw(random);
        }
    }

    Control control(int fleet) {
        return fleets.get(fleet).control();
    }

    /** The multiple of its last effort at which a fleet fishes where no MP controls it. */
    double ownEffort(int fleet) {
        return ownEffort[fleet];
    }

    /** A fleet's own TAC or fixed catch in a year. */
    double ownQuota(int y, Uncertain usual, NavigableMap<Integer, Double> changes) {
        Map.Entry<Integer, Double> change = changes.floorEntry(shape.firstYear() + y);
        return change == null ? usual.draw(random) : change.getValue();
    }

    boolean isBycatch(int y, int fleet) {
        return biology.unregulatedIn(y).onlyDiscards(fleet) || (y >= shape.historicalYears() && withoutShare[fleet]);
    }

    /** Whether a fleet has a share of the TAC, of which an MP's measures let it land nothing. */
    boolean isBarredFromLanding(int y, int fleet) {
        return biology.in(y).onlyDiscards(fleet) && !isBycatch(y, fleet);
    }

    /** Whether a fleet's F is part of the year's F and of FMSY. That of bycatch fleets is only where there are no others. */
    boolean countsInF(int y, int fleet) {
        if (!isBycatch(y, fleet)) {
            return true;
        }
        for (int k = 0; k < shares.length; k++) {
            if (!isBycatch(y, k)) {
                return false;
            }
        }
        return true;
    }

    /** A fleet's share of a year's landings. Those of the bycatch fleets go to the others, if any of them has one. */
    double shareOfLandings(int y, int fleet) {
        double passedOn = 0;
        double kept = 0;
        for (int k = 0; k < shares.length; k++) {
            boolean bycatch = isBycatch(y, k);
            passedOn += bycatch ? shares[k] : 0;
            kept += bycatch ? 0 : shares[k];
        }
        return passedOn == 0 || kept == 0 ? shares[fleet] : isBycatch(y, fleet) ? 0 : shares[fleet] / kept;
    }

    /** A fleet's mean F in a projection year at its last historical effort. */
    double expectedF(int y, int fleet) {
        return increase[fleet] == 0
                ? lastF[fleet]
                : lastF[fleet] * Portable.pow(1 + increase[fleet], y + 1 - shape.historicalYears());
    }

    /** As {@link #expectedF}, with the year's variation in catchability. */
    double f(int y, int fleet) {
        Map<Integer, Double> byYear = givenCatchability.get(fleets.get(fleet).name());
        Double given = byYear == null ? null : byYear.get(shape.firstYear() + y);
        return expectedF(y, fleet)
                * (given != null
                        ? given
                        : random.at(CATCHABILITY + fleet, shape.firstYear() + y).nextMultiplier(logSd[fleet]));
    }

    /** Whether some fleet only discards at the end of the history, and has no effort to keep. */
    boolean anyIdleBycatch() {
        for (int k = 0; k < lastF.length; k++) {
            if (lastF[k] == 0
                    && biology.unregulatedIn(shape.historicalYears() - 1).onlyDiscards(k)
                    && biology.unregulatedIn(shape.historicalYears() - 1).mostKilled[k] > 0) {
                return true;
            }
        }
        return false;
    }
}
