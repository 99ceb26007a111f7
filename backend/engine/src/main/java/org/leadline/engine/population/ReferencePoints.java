package org.leadline.engine.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Portable;

/**
 * Each year's equilibrium reference points. MSY is the largest equilibrium dead catch for the year's biology and fleet
 * mix. In a historical year the mix is the fleets' F in that year; in the projection, and in a year without fishing,
 * it is the one at which the fleets land their shares. An OM may instead fix one mix for all years. Bycatch
 * fleets are no part of the mix: their F is held at the year's, and their dead discards count in the catch.
 */
public final class ReferencePoints {
    /** FMSY is sought up to this F. */
    public static final double LARGEST_F = 5;

    private static final double MIX_TOLERANCE = 1e-9;
    private static final int MOST_MIX_STEPS = 200;

    private final Shape shape;
    private final Biology biology;
    private final Recruiter recruiter;
    private final Stock stock;
    private final Fleets fleets;
    private final PerRecruit perRecruit;
    private final @Nullable YieldCurve inOneArea;
    private final double[] shares;
    private final double[] mix;
    private final double[] lastMix;
    private final double[] lastHistoricalMix;
    private final double[] perF;
    private final double[] ssb0;
    private final double[] biomass0;
    private final double[] scale;
    private final double[] fMsy;
    private final double[] msy;
    private final double[] ssbMsy;
    private final double[] biomassMsy;
    /** By fleet; empty unless the OM fixes the mix. */
    final double[] fixedMix;

    private YearBiology current;

    /** The equilibrium at one F. */
    public record Equilibrium(double f, double deadCatch, double ssb) {}

    ReferencePoints(
            Shape shape,
            Biology biology,
            Recruiter recruiter,
            Stock stock,
            Fleets fleets,
            PerRecruit perRecruit,
            boolean mixIsFixed) {
        fixedMix = new double[mixIsFixed ? shape.fleets() : 0];
        this.shape = shape;
        this.biology = biology;
        this.recruiter = recruiter;
        this.stock = stock;
        this.fleets = fleets;
        this.perRecruit = perRecruit;
        current = biology.in(0);
        inOneArea = stock.areas() == 1 ? new YieldCurve(shape, biology, recruiter) : null;
        shares = new double[shape.fleets()];
        mix = new double[shape.fleets()];
        lastMix = new double[shape.fleets()];
        lastHistoricalMix = new double[shape.fleets()];
        perF = new double[shape.fleets()];
        ssb0 = new double[shape.years()];
        biomass0 = new double[shape.years()];
        scale = new double[shape.years()];
        fMsy = new double[shape.years()];
        msy = new double[shape.years()];
        ssbMsy = new double[shape.years()];
        biomassMsy = new double[shape.years()];
    }

    /** Finds the unfished levels, from each year's biology without its random variation. */
    void findUnfished() {
        for (int y = 0; y < shape.years(); y++) {
            YearBiology expected = biology.expectedIn(y);
            if (y > 0 && expected == biology.expectedIn(y - 1)) {
                ssb0[y] = ssb0[y - 1];
                biomass0[y] = biomass0[y - 1];
            } else {
                perRecruit.settle(expected, mix, 0);
                double ssbPerRecruit = perRecruit.total(expected.spawningWeight);
                double recruits = recruiter.equilibrium(ssbPerRecruit);
                ssb0[y] = recruits * ssbPerRecruit;
                biomass0[y] = recruits * perRecruit.total(expected.weight);
            }
        }
    }

    /** Finds MSY for the last historical year and the projection, each year starting from the one before. */
    void findFromLastHistoricalYear() {
        int last = shape.historicalYears() - 1;
        perRecruit.reset();
        find(last, 0);
        System.arraycopy(mix, 0, lastHistoricalMix, 0, mix.length);
        for (int y = last + 1; y < shape.years(); y++) {
            findBeside(y, y - 1);
        }
    }

    /** Finds MSY for the other historical years, which no MP and no metric needs. */
    public void findEarlierYears() {
        for (int y = shape.historicalYears() - 2; y >= 0; y--) {
            findBeside(y, y + 1);
        }
    }

    /** The equilibria in the last historical year, at evenly spaced F from 0 to the given one. */
    public List<Equilibrium> curve(double largestF, int points) {
        int last = shape.historicalYears() - 1;
        find(last, scale[last]);
        List<Equilibrium> curve = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            double deadCatch = deadCatchAt(largestF * i / (points - 1));
            double ssbPerRecruit = perRecruit.total(current.spawningWeight);
            curve.add(new Equilibrium(
                    perRecruit.mortality.apicalF(perRecruit.numbers),
                    deadCatch,
                    ssbPerRecruit * recruiter.equilibrium(ssbPerRecruit)));
        }
        return curve;
    }

    /** The numbers by cell at the last historical year's MSY, so far into a year. */
    public double[] numbersAtMsy(double timing) {
        int last = shape.historicalYears() - 1;
        perRecruit.reset();
        holdBycatch(last);
        perRecruit.settle(biology.in(last), lastHistoricalMix, scale[last]);
        double recruits = recruiter.equilibrium(perRecruit.total(biology.in(last).spawningWeight));
        double[] numbers = new double[shape.cells()];
        for (int i = 0; i < perRecruit.numbers.length; i++) {
            numbers[i % numbers.length] +=
                    recruits * perRecruit.numbers[i] * Portable.pow(perRecruit.mortality.survival[i], timing);
        }
        return numbers;
    }

    private void findBeside(int y, int known) {
        boolean sameMix = shape.fleets() == 1 || fixedMix.length > 0 || Math.min(y, known) >= shape.historicalYears();
        for (int k = 0; k < mix.length; k++) {
            sameMix &= heldF(y, k) == heldF(known, k);
        }
        if (sameMix && biology.in(y) == biology.in(known)) {
            scale[y] = scale[known];
            fMsy[y] = fMsy[known];
            msy[y] = msy[known];
            ssbMsy[y] = ssbMsy[known];
            biomassMsy[y] = biomassMsy[known];
        } else {
            find(y, scale[known]);
        }
    }

    /** A bycatch fleet's F in the equilibrium of a year: in the projection, without its random variation. */
    private double heldF(int y, int fleet) {
        if (fleets.countsInF(y, fleet)) {
            return 0;
        }
        return y < shape.historicalYears()
                ? stock.fleetF(y, fleet)
                : stock.withinMaxF(y, fleet, fleets.expectedF(y, fleet));
    }

    private void holdBycatch(int y) {
        Arrays.setAll(perRecruit.mortality.heldF, k -> heldF(y, k));
    }

    private void find(int y, double start) {
        current = biology.in(y);
        boolean fixed = fixedMix.length > 0;
        boolean known = fixed || (y < shape.historicalYears() && stock.f(y) > 0);
        holdBycatch(y);
        for (int k = 0; k < mix.length; k++) {
            shares[k] = fleets.countsInF(y, k) ? fleets.shareOfLandings(y, k) : 0;
            mix[k] = !fleets.countsInF(y, k) ? 0 : fixed ? fixedMix[k] : known ? stock.fleetF(y, k) : shares[k];
        }
        normaliseMix();
        double best = peakNear(start);
        msy[y] = deadCatchAt(best);
        for (int i = 0; !known && mix.length > 1 && i < MOST_MIX_STEPS && remix(i) > MIX_TOLERANCE; i++) {
            best = peakNear(best);
            msy[y] = deadCatchAt(best);
        }
        double ssbPerRecruit = perRecruit.total(current.spawningWeight);
        double recruits = recruiter.equilibrium(ssbPerRecruit);
        scale[y] = best;
        fMsy[y] = perRecruit.mortality.apicalF(perRecruit.numbers);
        ssbMsy[y] = recruits * ssbPerRecruit;
        biomassMsy[y] = recruits * perRecruit.total(current.weight);
    }

    private double peakNear(double start) {
        if (inOneArea == null || perRecruit.mortality.holdsAny()) {
            return Peak.follow(this::deadCatchAt, start, LARGEST_F);
        }
        inOneArea.use(current, mix);
        return Peak.follow(inOneArea, start, LARGEST_F);
    }

    /** Moves the mix towards the one that lands the shares at the settled equilibrium; returns how far it was off. */
    private double remix(int step) {
        for (int k = 0; k < mix.length; k++) {
            lastMix[k] = mix[k];
            perF[k] = perRecruit.mortality.catchPerF(current, perRecruit.numbers, k);
        }
        CatchSolver.sharesToF(shares, perF, mix);
        normaliseMix();
        // Later steps are shortened, in case the mix swings to and fro.
        double damping = step < 20 ? 1 : 0.5;
        double change = 0;
        for (int k = 0; k < mix.length; k++) {
            change = Math.max(change, Math.abs(mix[k] - lastMix[k]));
            mix[k] = lastMix[k] + damping * (mix[k] - lastMix[k]);
        }
        return change;
    }

    /** Scales the mix to a total F of 1, were the stock evenly spread. */
    private void normaliseMix() {
        double largest = 0;
        for (int c = 0; c < shape.cells(); c++) {
            double total = 0;
            for (int k = 0; k < mix.length; k++) {
                total += mix[k] * current.killed[k][c];
            }
            largest = total > largest ? total : largest;
        }
        for (int k = 0; k < mix.length; k++) {
            mix[k] = largest > 0 ? mix[k] / largest : 0;
        }
    }

    private double deadCatchAt(double f) {
        perRecruit.settle(current, mix, f);
        return perRecruit.deadCatch(current) * recruiter.equilibrium(perRecruit.total(current.spawningWeight));
    }

    /** Whether yield was still rising at {@link #LARGEST_F}. */
    public boolean isUnbounded(int y) {
        return scale[y] >= LARGEST_F * (1 - 1e-6);
    }

    public double ssb0(int y) {
        return ssb0[y];
    }

    public double biomass0(int y) {
        return biomass0[y];
    }

    public double fMsy(int y) {
        return fMsy[y];
    }

    public double msy(int y) {
        return msy[y];
    }

    public double ssbMsy(int y) {
        return ssbMsy[y];
    }

    public double biomassMsy(int y) {
        return biomassMsy[y];
    }
}
