package org.leadline.engine.population;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.model.YearRange;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Vectors;

/**
 * Each year's equilibrium reference points: those of MSY, or of the target that the OM's {@link ReferenceBasis} puts in
 * its place, for the year's biology and fleet mix. In a historical year the mix is the fleets' F in that year; in the
 * projection, and in a year without fishing, it is the one at which the fleets land their shares. An OM may instead fix
 * the mix, or both, for all years. Bycatch fleets are by default no part of the mix: their F is held at the year's, and
 * their dead discards count in the catch.
 */
public final class ReferencePoints {
    /** FMSY is sought up to this F. */
    public static final double LARGEST_F = 5;

    private static final double MIX_TOLERANCE = 1e-9;
    private static final int MOST_MIX_STEPS = 200;

    private final OperatingModel model;
    private final ReferenceBasis basis;
    private final Shape shape;
    private final KeyedRandom random;
    private final Biology biology;
    private final Recruiter recruiter;
    private final Stock stock;
    private final Fleets fleets;
    private final PerRecruit perRecruit;
    private final Equilibria equilibria;
    private final @Nullable UnfishedStock dynamic;
    private final double[] shares;
    private final double[] mix;
    private final double[] lastMix;
    private final double[] lastHistoricalMix;
    private final double[] perF;
    private final double[] ssb0;
    private final double[] biomass0;
    private final double[] unfishedPerRecruit;
    /** By year: the stock without fishing over its equilibrium, where reference points are dynamic; else 1. */
    private final double[] level;

    private final double[] scale;
    private final double[] fMsy;
    private final double[] msy;
    private final double[] ssbMsy;
    private final double[] biomassMsy;
    /** By fleet; empty unless the OM fixes the mix. */
    private final double[] fixedMix;

    /** The equilibrium at one F. */
    public record Equilibrium(double f, double deadCatch, double ssb) {}

    ReferencePoints(
            OperatingModel model,
            Shape shape,
            KeyedRandom random,
            Biology biology,
            Geography geography,
            Recruiter recruiter,
            Stock stock,
            Fleets fleets,
            PerRecruit perRecruit) {
        this.model = model;
        this.shape = shape;
        this.random = random;
        this.biology = biology;
        this.recruiter = recruiter;
        this.stock = stock;
        this.fleets = fleets;
        this.perRecruit = perRecruit;
        basis = model.referencePoints();
        equilibria = new Equilibria(model, shape, random, biology, geography, perRecruit);
        dynamic = basis.dynamic() ? new UnfishedStock(model, shape, biology, geography, recruiter, stock) : null;
        fixedMix = new double[model.fleets().get(0).referenceF() != null ? shape.fleets() : 0];
        mix = equilibria.mix;
        shares = new double[shape.fleets()];
        lastMix = new double[shape.fleets()];
        lastHistoricalMix = new double[shape.fleets()];
        perF = new double[shape.fleets()];
        ssb0 = new double[shape.years()];
        biomass0 = new double[shape.years()];
        unfishedPerRecruit = new double[shape.years()];
        level = new double[shape.years()];
        scale = new double[shape.years()];
        fMsy = new double[shape.years()];
        msy = new double[shape.years()];
        ssbMsy = new double[shape.years()];
        biomassMsy = new double[shape.years()];
    }

    /** Finds the unfished equilibria, from each year's biology without its random variation. */
    void findUnfished() {
        Arrays.fill(level, 1);
        for (int y = 0; y < shape.years(); y++) {
            YearBiology expected = biology.referenceIn(y, true);
            if (y > 0 && expected == biology.referenceIn(y - 1, true)) {
                ssb0[y] = ssb0[y - 1];
                biomass0[y] = biomass0[y - 1];
                unfishedPerRecruit[y] = unfishedPerRecruit[y - 1];
            } else {
                perRecruit.settle(expected, mix, 0);
                unfishedPerRecruit[y] = perRecruit.ssb(expected);
                double recruits = recruitmentIn(y).equilibrium(unfishedPerRecruit[y]);
                ssb0[y] = recruits * unfishedPerRecruit[y];
                biomass0[y] = recruits * perRecruit.total(expected.weight);
            }
        }
    }

    private StockRecruitment recruitmentIn(int y) {
        return basis.refitCurve() ? recruiter.meanFor(unfishedPerRecruit[y]) : recruiter.mean();
    }

    /** Finds the target for the last historical year and the projection, each year starting from the one before. */
    void findFromLastHistoricalYear() {
        int last = shape.historicalYears() - 1;
        for (int k = 0; k < fixedMix.length; k++) {
            fixedMix[k] =
                    Objects.requireNonNull(model.fleets().get(k).referenceF()).draw(random);
        }
        if (dynamic != null) {
            perRecruit.reset();
            perRecruit.settle(biology.expectedIn(0), mix, 0);
            double[] ssb = dynamic.ssb(perRecruit.numbers);
            Arrays.setAll(level, y -> ssb0[y] > 0 ? ssb[y] / ssb0[y] : 1);
        }
        perRecruit.reset();
        find(last, 0);
        System.arraycopy(mix, 0, lastHistoricalMix, 0, mix.length);
        for (int y = last + 1; y < shape.years(); y++) {
            findBeside(y, y - 1);
        }
    }

    /** Finds the target for the other historical years, which no MP and no metric needs. */
    public void findEarlierYears() {
        for (int y = shape.historicalYears() - 2; y >= 0; y--) {
            findBeside(y, y + 1);
        }
    }

    /** The equilibria in the last historical year, at evenly spaced F from 0 to the given one. */
    public List<Equilibrium> curve(double largestF, int points) {
        int last = shape.historicalYears() - 1;
        find(last, scale[last]);
        return IntStream.range(0, points)
                .mapToObj(i -> equilibria.at(largestF * i / (points - 1)))
                .toList();
    }

    /** The numbers by cell at the last historical year's target, so far into a year. */
    public double[] numbersAtMsy(double timing) {
        return numbersAtMsy(timing, -1);
    }

    /** The same in one area, or at -1 in all. */
    public double[] numbersAtMsy(double timing, int area) {
        int last = shape.historicalYears() - 1;
        perRecruit.reset();
        holdBycatch(last);
        YearBiology year = biology.referenceIn(last, false);
        perRecruit.settle(year, lastHistoricalMix, scale[last]);
        double recruits = level[last] * recruitmentIn(last).equilibrium(perRecruit.ssb(year));
        double[] byArea = new double[perRecruit.numbers.length];
        perRecruit.mortality.numbersAt(timing, byArea);
        double[] numbers = new double[shape.cells()];
        for (int i = 0; i < byArea.length; i++) {
            numbers[i % numbers.length] += area < 0 || area == i / numbers.length ? recruits * byArea[i] : 0;
        }
        return numbers;
    }

    private void findBeside(int y, int known) {
        boolean sameMix = shape.fleets() == 1 || fixedMix.length > 0 || Math.min(y, known) >= shape.historicalYears();
        for (int k = 0; k < mix.length; k++) {
            sameMix &= heldF(y, k) == heldF(known, k);
        }
        if (basis.years() != null || (sameMix && biology.in(y) == biology.in(known))) {
            scale[y] = scale[known];
            fMsy[y] = fMsy[known];
            msy[y] = msy[known];
            ssbMsy[y] = ssbMsy[known];
            biomassMsy[y] = biomassMsy[known];
        } else {
            find(y, scale[known]);
        }
    }

    private boolean isInMix(int y, int fleet) {
        return basis.bycatch() == ReferenceBasis.Bycatch.SCALED || fleets.countsInF(y, fleet);
    }

    /** A bycatch fleet's F in the equilibrium of a year: in the projection, without its random variation. */
    private double heldF(int y, int fleet) {
        if (isInMix(y, fleet)) {
            return 0;
        }
        if (basis.bycatch() == ReferenceBasis.Bycatch.FIXED) {
            return fixedMix[fleet];
        }
        return y < shape.historicalYears()
                ? pastF(y, fleet)
                : stock.withinMaxF(y, fleet, fleets.ownEffort(fleet) * fleets.expectedF(y, fleet));
    }

    /** A fleet's F in a historical year, or its mean over the reference years that are historical. */
    private double pastF(int y, int fleet) {
        YearRange years = basis.years();
        if (years == null) {
            return stock.fleetF(y, fleet);
        }
        int to = Math.min(years.to(), shape.lastHistoricalYear()) - shape.firstYear();
        return Vectors.mean(
                Vectors.over(Math.min(to, years.from() - shape.firstYear()), to, year -> stock.fleetF(year, fleet)));
    }

    private void holdBycatch(int y) {
        Arrays.setAll(perRecruit.mortality.heldF, k -> heldF(y, k));
    }

    private void find(int y, double start) {
        YearBiology year = biology.referenceIn(y, false);
        equilibria.use(year, recruitmentIn(y));
        double unfished = unfishedPerRecruit[y];
        if (year != biology.referenceIn(y, true) && !(basis.target() instanceof ReferenceBasis.Target.Msy)) {
            Arrays.fill(perRecruit.mortality.heldF, 0);
            perRecruit.settle(year, mix, 0);
            unfished = perRecruit.ssb(year);
        }
        holdBycatch(y);
        boolean known = fixedMix.length > 0;
        for (int k = 0; k < mix.length; k++) {
            shares[k] = isInMix(y, k) ? fleets.shareOfLandings(y, k) : 0;
            mix[k] = !isInMix(y, k)
                    ? 0
                    : fixedMix.length > 0 ? fixedMix[k] : y < shape.historicalYears() ? pastF(y, k) : 0;
            known |= mix[k] > 0;
        }
        if (!known) {
            System.arraycopy(shares, 0, mix, 0, mix.length);
        }
        equilibria.normaliseMix();
        double best = equilibria.targetF(start, unfished);
        Equilibrium target = equilibria.at(best);
        for (int i = 0; !known && mix.length > 1 && i < MOST_MIX_STEPS && remix(year, i) > MIX_TOLERANCE; i++) {
            best = equilibria.targetF(best, unfished);
            target = equilibria.at(best);
        }
        // A proxy that leaves no stock is no target, and F is not judged against it.
        if (target.ssb() == 0 && best > 0) {
            best = 0;
            target = new Equilibrium(0, 0, 0);
        }
        scale[y] = best;
        fMsy[y] = target.f();
        msy[y] = target.deadCatch();
        ssbMsy[y] = target.ssb();
        biomassMsy[y] = equilibria.recruits() * perRecruit.total(year.weight);
        if (basis.target() instanceof ReferenceBasis.Target.Given given) {
            fMsy[y] = given.f() == null ? fMsy[y] : given.f().draw(random);
            ssbMsy[y] = given.ssb() == null ? ssbMsy[y] : given.ssb().draw(random);
            msy[y] = given.deadCatch() == null ? msy[y] : given.deadCatch().draw(random);
        }
    }

    /** Moves the mix towards the one that lands the shares at the settled equilibrium; returns how far it was off. */
    private double remix(YearBiology year, int step) {
        for (int k = 0; k < mix.length; k++) {
            lastMix[k] = mix[k];
            perF[k] = perRecruit.mortality.catchPerF(year, k);
        }
        CatchSolver.sharesToF(shares, perF, mix);
        equilibria.normaliseMix();
        // Later steps are shortened, in case the mix swings to and fro.
        double damping = step < 20 ? 1 : 0.5;
        double change = 0;
        for (int k = 0; k < mix.length; k++) {
            change = Math.max(change, Math.abs(mix[k] - lastMix[k]));
            mix[k] = lastMix[k] + damping * (mix[k] - lastMix[k]);
        }
        return change;
    }

    /** Whether yield was still rising, or the target not yet reached, at {@link #LARGEST_F}. */
    public boolean isUnbounded(int y) {
        return scale[y] >= LARGEST_F * (1 - 1e-6);
    }

    public double ssb0(int y) {
        return level[y] * ssb0[y];
    }

    public double biomass0(int y) {
        return level[y] * biomass0[y];
    }

    public double fMsy(int y) {
        return fMsy[y];
    }

    public double msy(int y) {
        return level[y] * msy[y];
    }

    public double ssbMsy(int y) {
        return level[y] * ssbMsy[y];
    }

    public double biomassMsy(int y) {
        return level[y] * biomassMsy[y];
    }
}
