package org.leadline.engine.population;

import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.ReferenceBasis;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Peak;
import org.leadline.engine.numerics.Root;

/** The equilibria of one biology and one mix of fleets, and the one among them that is the target. F is a multiple of the mix. */
final class Equilibria {
    private static final double TOLERANCE = 1e-10;
    /** The step in F over which the slope of yield per recruit is taken. */
    private static final double PROBE = 1e-5;

    /** By fleet: its F at a total of 1. */
    final double[] mix;

    private final Shape shape;
    private final ReferenceBasis.Target target;
    private final KeyedRandom random;
    private final PerRecruit perRecruit;
    private final int[] fleetArea;
    private final int areas;
    private final boolean stockWeights;
    private final @Nullable YieldCurve shortcut;
    private YearBiology biology;
    private StockRecruitment recruitment;

    Equilibria(
            OperatingModel model,
            Shape shape,
            KeyedRandom random,
            Biology stock,
            Geography geography,
            PerRecruit perRecruit) {
        this.shape = shape;
        this.random = random;
        this.perRecruit = perRecruit;
        target = model.referencePoints().target();
        stockWeights = target instanceof ReferenceBasis.Target.Msy msy && msy.stockWeights();
        fleetArea = geography.fleetArea;
        areas = geography.count();
        mix = new double[shape.fleets()];
        biology = stock.in(0);
        recruitment = new StockRecruitment(0, 0, null);
        shortcut = areas == 1 && model.seasons().isPlainYear()
                ? new YieldCurve(shape, stock, recruitment, stockWeights)
                : null;
    }

    void use(YearBiology year, StockRecruitment mean) {
        biology = year;
        recruitment = mean;
    }

    /** Scales the mix to a largest local F of 1, were the stock evenly spread. */
    void normaliseMix() {
        double largest = 0;
        for (int a = 0; a < areas; a++) {
            for (int c = 0; c < shape.cells(); c++) {
                double total = 0;
                for (int k = 0; k < mix.length; k++) {
                    total += fleetArea[k] < 0 || fleetArea[k] == a ? mix[k] * biology.killed[k][c] : 0;
                }
                largest = total > largest ? total : largest;
            }
        }
        for (int k = 0; k < mix.length; k++) {
            mix[k] = largest > 0 ? mix[k] / largest : 0;
        }
    }

    /** Settles the stock at an F. */
    ReferencePoints.Equilibrium at(double f) {
        perRecruit.settle(biology, mix, f);
        double ssbPerRecruit = perRecruit.ssb(biology);
        double recruits = recruitment.equilibrium(ssbPerRecruit);
        return new ReferencePoints.Equilibrium(
                perRecruit.mortality.apicalF(perRecruit.numbers),
                recruits * settledYield(true),
                recruits * ssbPerRecruit);
    }

    /** Of the equilibrium last settled. */
    double recruits() {
        return recruitment.equilibrium(perRecruit.ssb(biology));
    }

    /** The target's F, sought from one near it where that is above 0. It is the largest F sought where none meets the target. */
    double targetF(double near, double unfishedSsbPerRecruit) {
        if (target instanceof ReferenceBasis.Target.Msy msy) {
            return peakNear(near, msy.maximises() == ReferenceBasis.Yield.DEAD_CATCH);
        }
        if (target instanceof ReferenceBasis.Target.Spr spr) {
            return whereFallenToZero(f -> {
                perRecruit.settle(biology, mix, f);
                return perRecruit.ssb(biology) / unfishedSsbPerRecruit - spr.share();
            });
        }
        if (target instanceof ReferenceBasis.Target.ShareOfUnfished depletion) {
            return whereSsbIs(
                    depletion.share() * unfishedSsbPerRecruit * recruitment.equilibrium(unfishedSsbPerRecruit));
        }
        if (target instanceof ReferenceBasis.Target.Given given) {
            if (given.f() == null) {
                return whereSsbIs(Objects.requireNonNull(given.ssb()).draw(random));
            }
            double wanted = given.f().draw(random);
            return whereFallenToZero(f -> 1 - at(f).f() / wanted);
        }
        double atOrigin = slope(PROBE);
        return whereFallenToZero(f -> slope(Math.max(f, PROBE)) / atOrigin - 0.1);
    }

    private double whereSsbIs(double ssb) {
        return whereFallenToZero(f -> at(f).ssb() / ssb - 1);
    }

    private static double whereFallenToZero(UnivariateFunction falling) {
        double atZero = falling.value(0);
        double atLargest = falling.value(ReferencePoints.LARGEST_F);
        if (!(atZero > 0)) {
            return 0;
        }
        return atLargest >= 0
                ? ReferencePoints.LARGEST_F
                : Root.between(falling, 0, atZero, ReferencePoints.LARGEST_F, atLargest, TOLERANCE);
    }

    private double slope(double f) {
        return (yieldPerRecruit(f + PROBE, true) - yieldPerRecruit(f - PROBE, true)) / (2 * PROBE);
    }

    private double yieldPerRecruit(double f, boolean withDiscards) {
        perRecruit.settle(biology, mix, f);
        return settledYield(withDiscards);
    }

    private double settledYield(boolean withDiscards) {
        return stockWeights ? perRecruit.mortality.biomassKilled(biology) : perRecruit.yieldOf(biology, withDiscards);
    }

    private double peakNear(double start, boolean withDiscards) {
        if (shortcut == null || !withDiscards || perRecruit.mortality.holdsAny()) {
            return Peak.follow(f -> yieldPerRecruit(f, withDiscards) * recruits(), start, ReferencePoints.LARGEST_F);
        }
        shortcut.use(biology, mix, recruitment);
        return Peak.follow(shortcut, start, ReferencePoints.LARGEST_F);
    }
}
