package org.leadline.formats.atage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stock that is fished down and rebuilt under a known Beverton-Holt curve, written as R writes each program's results. */
final class SimulatedStock {
    static final int FIRST_YEAR = 1981;
    static final int YEARS = 40;
    static final int AGES = 6;
    static final double M = 0.3;
    static final double ALPHA = 1200;
    static final double BETA = 600;
    static final double SPAWNING = 0.25;
    static final double Q = 0.002;

    final double[][] numbers = new double[YEARS][AGES];
    final boolean plusGroup;

    @FunctionalInterface
    interface Cell {
        double at(int y, int a);
    }

    SimulatedStock(long seed) {
        this(seed, BETA, true);
    }

    SimulatedStock(long seed, double beta, boolean plusGroup) {
        this.plusGroup = plusGroup;
        Random random = new Random(seed);
        for (int a = 0; a < AGES; a++) {
            numbers[0][a] = 1000 * Math.exp(-M * a);
        }
        for (int y = 1; y < YEARS; y++) {
            numbers[y][0] = ALPHA * ssb(y - 1) / (beta + ssb(y - 1)) * Math.exp(0.15 * random.nextGaussian());
            for (int a = 0; a < (plusGroup ? AGES : AGES - 1); a++) {
                numbers[y][Math.min(AGES - 1, a + 1)] += numbers[y - 1][a] * Math.exp(-z(y - 1, a));
            }
        }
    }

    static double f(int y, int a) {
        return (0.1 + 0.9 * Math.sin(Math.PI * y / YEARS)) * Math.min(1, (a + 1) / 3.0);
    }

    static double z(int y, int a) {
        return M + f(y, a);
    }

    static double weight(int y, int a) {
        return 0.4 * (a + 1) * (1 + 0.002 * y);
    }

    static double maturity(int y, int a) {
        return Math.min(1, a / 2.0);
    }

    static double landedShare(int a) {
        return a == 0 ? 0.2 : 1;
    }

    double ssb(int y) {
        return sum(a -> numbers[y][a] * weight(y, a) * maturity(y, a) * Math.exp(-SPAWNING * z(y, a)));
    }

    double caught(int y, int a) {
        return numbers[y][a] * f(y, a) / z(y, a) * (1 - Math.exp(-z(y, a)));
    }

    double landed(int y, int a) {
        return caught(y, a) * landedShare(a);
    }

    double landings(int y) {
        return sum(a -> landed(y, a) * weight(y, a));
    }

    /** The numbers at age that a survey sees in mid-year. */
    double seen(int y, int a) {
        return Q * numbers[y][a] * Math.exp(-z(y, a) / 2);
    }

    double index(int y) {
        return sum(a -> seen(y, a));
    }

    static double error(int y) {
        return Math.exp(y % 2 == 0 ? 0.1 : -0.1);
    }

    @FunctionalInterface
    interface OfIteration {
        double at(SimulatedStock stock, int y, int a);
    }

    /** With two further years that are NA in the estimates. */
    static String flStock(String harvestUnits, SimulatedStock... iterations) {
        SimulatedStock[] one = {iterations[0]};
        return "structure(list(), class='FLStock', range=c(min=1, plusgroup=NA), stock.n="
                + quant(AGES, "1000", iterations, (s, y, a) -> y < YEARS ? s.numbers[y][a] : Double.NaN)
                + ", harvest="
                + quant(
                        AGES,
                        harvestUnits,
                        one,
                        (s, y, a) -> harvestUnits.equals("hr") ? 1 - Math.exp(-f(y, a)) : f(y, a))
                + ", m=" + quant(AGES, "m", one, (s, y, a) -> M) + ", mat="
                + quant(AGES, "", one, (s, y, a) -> maturity(y, a))
                + List.of("stock.wt", "catch.wt", "landings.wt", "discards.wt").stream()
                        .map(slot -> ", " + slot + "=" + quant(AGES, "kg", one, (s, y, a) -> weight(y, a)))
                        .collect(Collectors.joining())
                + List.of("m.spwn", "harvest.spwn").stream()
                        .map(slot -> ", " + slot + "=" + quant(AGES, "", one, (s, y, a) -> SPAWNING))
                        .collect(Collectors.joining())
                + ", catch.n=" + quant(AGES, "1000", iterations, (s, y, a) -> y < YEARS ? s.caught(y, a) : Double.NaN)
                + ", landings.n="
                + quant(AGES, "1000", iterations, (s, y, a) -> y < YEARS ? s.landed(y, a) : Double.NaN)
                + ", discards.n=" + quant(AGES, "1000", one, (s, y, a) -> Double.NaN)
                + ", catch=" + quant(1, "t", one, (s, y, a) -> Double.NaN) + ", landings="
                + quant(1, "t", one, (s, y, a) -> Double.NaN) + ")";
    }

    String asap() {
        return "list(parms=list(styr=1981, nyears=40, nages=6, nfleets=1), options=list(frac.yr.spawn=0.25), N.age="
                + matrix((y, a) -> numbers[y][a])
                + ", M.age=" + matrix((y, a) -> M) + ", Z.age=" + matrix(SimulatedStock::z) + ", maturity="
                + matrix(SimulatedStock::maturity)
                + ", fecundity=" + matrix((y, a) -> maturity(y, a) * weight(y, a))
                + ", WAA.mats=list(WAA.jan1=" + matrix((y, a) -> 0.9 * weight(y, a)) + ", WAA.catch.fleet1="
                + matrix(SimulatedStock::weight) + ", WAA.discard.fleet1=" + matrix((y, a) -> 0)
                + "), fleet.FAA=list(FAA.directed.fleet1=" + matrix((y, a) -> f(y, a) * landedShare(a))
                + ", FAA.discarded.fleet1=" + matrix((y, a) -> f(y, a) * (1 - landedShare(a)))
                + "), SSB=" + vector(YEARS, this::ssb) + ", catch.pred=structure(" + vector(YEARS, this::landings)
                + ", dim=c(1,40)), catch.obs=structure("
                + vector(YEARS, y -> 1.01 * landings(y)) + ", dim=c(1,40)), SR.parms=list(SR.alpha=1200, SR.beta=600)"
                + ", control.parms=list(index.month=7, index.units.aggregate=2, index.sel.choice=-1), index.sel=structure(c(1,1,1,1,1,1), dim=c(1,6))"
                + ", index.year=list(ind01=1981:2020), index.pred=list(ind01=" + vector(YEARS, this::index)
                + "), index.obs=list(ind01=" + vector(YEARS, y -> index(y) * error(y)) + "))";
    }

    /** Its weights are the first year's, and its index is in weight. */
    String bam() {
        IntToDoubleFunction biomassSeen = y -> sum(a -> seen(y, a) * weight(0, a));
        return "list(info=list(units.landings='1000 lb'), parms=list(styr=1981, endyr=2020, spawn.time=0.25, SSB0=5000, BH.R0=1000, BH.steep=0.7, BH.biascorr=1.1, R.sigma.par=0.4), N.age="
                + matrix((y, a) -> numbers[y][a])
                + ", Z.age=" + matrix(SimulatedStock::z) + ", a.series=list(age=1:6, M=" + vector(AGES, a -> M)
                + ", wgt.klb=" + vector(AGES, a -> weight(0, a)) + ", reprod=" + vector(AGES, a -> 7 * a)
                + "), sel.age=list(sel.v.old=c(0,0,0,1,1,1), sel.v.all=c(1,1,1,1,1,1)), t.series=list(year=1981:2020, SSB="
                + vector(YEARS, y -> sum(a -> 7 * a * numbers[y][a] * Math.exp(-SPAWNING * z(y, a))))
                + ", total.L.klb=" + vector(YEARS, this::landings) + ", U.trap.pr=" + vector(YEARS, biomassSeen)
                + ", U.trap.ob=" + vector(YEARS, y -> biomassSeen.applyAsDouble(y) * error(y))
                + ", U.odd.pr=" + vector(YEARS, y -> 1 + y % 3) + ", U.odd.ob=" + vector(YEARS, y -> 1)
                + "), CLD.est.mats=list(Ln.line=" + matrix(this::landed) + ", Lw.line="
                + matrix((y, a) -> landed(y, a) * weight(y, a)) + ", Dn.shrimp="
                + matrix((y, a) -> caught(y, a) - landed(y, a)) + "))";
    }

    /** Its last year has a survey and no catch. In the year before, all ages share one error with this sd. */
    String sam(double sd) {
        int rows = (2 * YEARS - 1) * AGES;
        String ofCatch = matrix(SimulatedStock::weight);
        return "structure(list(conf=list(minAge=1, maxAge=6, maxAgePlusGroup=1, stockRecruitmentModelCode=0, keyLogFsta=structure("
                + vector(2 * AGES, i -> i % 2 == 0 ? Math.floorDiv(i, 2) : -1)
                + ", dim=c(2,6)), keyLogFpar=structure(" + vector(2 * AGES, i -> i % 2 - 1)
                + ", dim=c(2,6))), pl=list(logFpar=" + Math.log(Q) + ", logN="
                + byAge((y, a) -> Math.log(numbers[y][a])) + ", logF=" + byAge((y, a) -> Math.log(f(y, a)))
                + "), plsd=list(logN=" + byAge((y, a) -> sd) + "), sdrep=list(value=structure("
                + vector(YEARS, y -> Math.log(ssb(y))) + ", names=c(" + "'logssb',".repeat(YEARS - 1)
                + "'logssb')), sd=" + vector(YEARS, y -> sd)
                + ", estYm1=" + vector(AGES, a -> Math.log(numbers[YEARS - 2][a])) + ", covYm1=structure("
                + vector(AGES * AGES, i -> sd * sd) + ", dim=c(6,6)))"
                + ", data=list(years=1981:2020, fleetTypes=c(0,2), sampleTimes=c(0,0.5), aux=structure("
                + vector(
                        3 * rows,
                        i -> i < rows
                                ? FIRST_YEAR + i / AGES % YEARS
                                : i < 2 * rows ? (i - rows < YEARS * AGES ? 2 : 1) : i % AGES + 1)
                + ", dim=c(" + rows + ",3)), logobs="
                + vector(
                        rows,
                        i -> Math.log(
                                i < YEARS * AGES
                                        ? seen(i / AGES, i % AGES) * error(i / AGES)
                                        : caught(i / AGES - YEARS, i % AGES)))
                + ", natMor=" + matrix((y, a) -> M) + ", propMat=" + matrix(SimulatedStock::maturity)
                + ", stockMeanWeight=" + ofCatch + ", catchMeanWeight=" + ofCatch + ", landMeanWeight=" + ofCatch
                + ", disMeanWeight=" + ofCatch
                + ", landFrac=" + matrix((y, a) -> landedShare(a)) + ", propF=" + matrix((y, a) -> SPAWNING)
                + ", propM=" + matrix((y, a) -> SPAWNING) + ")), class='sam')";
    }

    private static double sum(IntToDoubleFunction ofAge) {
        return IntStream.range(0, AGES).mapToDouble(ofAge).sum();
    }

    private static String vector(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length)
                .mapToDouble(value)
                .mapToObj(number -> Double.isNaN(number) ? "NA" : Double.toString(number))
                .collect(Collectors.joining(",", "c(", ")"));
    }

    private static String matrix(Cell cell) {
        return "structure(" + vector(YEARS * AGES, i -> cell.at(i % YEARS, i / YEARS)) + ", dim=c(40,6))";
    }

    private static String byAge(Cell cell) {
        return "structure(" + vector(YEARS * AGES, i -> cell.at(i / AGES, i % AGES)) + ", dim=c(6,40))";
    }

    private static String quant(int ages, String units, SimulatedStock[] iterations, OfIteration cell) {
        int years = YEARS + 2;
        return "structure("
                + vector(
                        ages * years * iterations.length,
                        i -> cell.at(iterations[i / ages / years], i / ages % years, i % ages))
                + ", dim=c(" + ages + "," + years + ",1,1,1," + iterations.length + "), dimnames=list(age=1:" + ages
                + ", year=1981:2022), units='" + units + "')";
    }
}
