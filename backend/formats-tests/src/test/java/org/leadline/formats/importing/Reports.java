package org.leadline.formats.importing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Simulates a stock of one sex with a fleet that discards and a survey, without the engine, and writes it in the layout
 * of a Stock Synthesis 3.30 report.
 */
public final class Reports {
    static final int FIRST = 2001;
    static final int LAST = 2020;
    static final double R0 = 5000;
    static final double SHAPE = 0.7;
    static final double DISCARD_MORTALITY = 0.4;
    static final double SSB_CV = 0.2;
    static final double RECRUITS_CV = 0.3;
    static final double UNFISHED_CV = 0.1;

    /** As where SSB and unfished SSB have a correlation of 0.95. */
    static final double DEPLETION_CV = 0.11;

    private static final int AGES = 9;
    private static final String PLAIN = new Reports(1, 1, false, 1).text();

    final double[] ssb = new double[LAST - FIRST + 1];
    final double[] landings = new double[ssb.length];
    final double[] discards = new double[ssb.length];
    final double[] residuals = new double[ssb.length];

    private final int seasons;
    private final boolean ricker;
    private final double m;
    private final double[] weight = byAge(age -> 4 * Math.pow(1 - Math.exp(-0.3 * (age + 0.5)), 3));
    private final double[] catchWeight = byAge(age -> 4.2 * Math.pow(1 - Math.exp(-0.3 * (age + 1)), 3));
    private final double[] selectivity = byAge(age -> 1.3 / (1 + Math.exp(2.5 - age)));
    private final double[] kept = byAge(age -> Math.min(1, 0.25 * age));
    private final double[] fecundity;
    private final double[] virgin;
    private final StringBuilder numbers = new StringBuilder();
    private final StringBuilder series = new StringBuilder();
    private final StringBuilder index = new StringBuilder();
    private final StringBuilder recruits = new StringBuilder();
    private final StringBuilder estimates = new StringBuilder();

    public Reports(long seed, int seasons, boolean ricker, double eggsPerWeight) {
        this.seasons = seasons;
        this.ricker = ricker;
        Random random = new Random(seed);
        m = 0.15 + 0.2 * random.nextDouble();
        fecundity = byAge(age -> eggsPerWeight * weight[age] * Math.max(0, Math.min(1, (age - 1) / 3.0)));
        virgin = byAge(age -> R0 * Math.exp(-m * age) / (age == AGES - 1 ? 1 - Math.exp(-m) : 1));
        year(FIRST - 2, "VIRG", virgin, 0);
        estimate("SSB_Virgin", unfishedSsb(), UNFISHED_CV);
        estimate("Recr_Virgin", R0, UNFISHED_CV);
        double[] n = virgin.clone();
        for (int y = 0; y < ssb.length; y++) {
            ssb[y] = dot(n, fecundity);
            double deviation = 0.4 * random.nextGaussian();
            double expected = recruitsAt(ssb[y]);
            n[0] = expected * Math.exp(deviation);
            recruits.append(row(FIRST + y, ssb[y], expected, expected, n[0], deviation, "Main"));
            estimate("SSB_" + (FIRST + y), ssb[y], SSB_CV);
            estimate("Recr_" + (FIRST + y), n[0], RECRUITS_CV);
            estimate("Bratio_" + (FIRST + y), ssb[y] / unfishedSsb(), DEPLETION_CV);
            residuals[y] = 0.2 * random.nextGaussian();
            double seen = dot(n, catchWeight);
            index.append(row(
                    2,
                    "Survey",
                    FIRST + y,
                    1,
                    FIRST + y,
                    seen,
                    0.01 * seen * Math.exp(residuals[y]),
                    0.01 * seen,
                    0.01,
                    0.1,
                    1));
            double[] end = year(FIRST + y, "TIME", n, 0.3 * random.nextDouble());
            n = byAge(age -> age == 0 ? 0 : end[age - 1] + (age == AGES - 1 ? end[age] : 0));
        }
    }

    public static String plain() {
        return PLAIN;
    }

    /** The covar.sso of a report, in which any two of SSB and recruits have the same correlation. */
    public static String covar(String report, double correlation) {
        List<String[]> rows = report.lines()
                .filter(line -> line.matches("(SSB|Recr)_(Virgin|\\d+) .*"))
                .map(line -> line.split(" "))
                .toList();
        StringBuilder text =
                new StringBuilder("#V3.30.15.00\n\nactive-i active-j all-i all-j Par?-i Par?-j label-i label-j corr\n");
        for (int i = 0; i < rows.size(); i++) {
            text.append(row(i + 1, 0, i, i, "Der  Std", rows.get(i)[0], "  _  ", rows.get(i)[2]));
            for (int j = 0; j < i; j++) {
                text.append(row(i + 1, j + 1, i, j, "Der  Der", rows.get(i)[0], rows.get(j)[0], correlation));
            }
        }
        return text.toString();
    }

    /** The largest equilibrium dead catch, on a fine grid of F. */
    double msy() {
        return IntStream.range(0, 3000)
                .mapToDouble(step -> equilibriumCatch(step / 1000.0))
                .max()
                .orElseThrow();
    }

    double unfishedSsb() {
        return dot(virgin, fecundity);
    }

    public String text() {
        String ages = row(IntStream.range(0, AGES).boxed().toArray());
        StringBuilder selex = new StringBuilder()
                .append(row("Aret 1", FIRST, "1 1 1 Aret", kept))
                .append(row("Amort 1", FIRST, "1 1 1 Amort", byAge(age -> DISCARD_MORTALITY)))
                .append(row("Fecund NA", FIRST, "1 1 1 Fecund", fecundity));
        StringBuilder mortality = new StringBuilder();
        for (int season = 1; season <= seasons; season++) {
            selex.append(row("Asel2 1", FIRST, season, "1 1 Asel2", selectivity))
                    .append(row("bodywt 1", FIRST, season, "1 1 bodywt", catchWeight))
                    .append(row("Asel2 2", FIRST, season, "1 1 Asel2", byAge(age -> 1)))
                    .append(row("bodywt 2", FIRST, season, "1 1 bodywt", catchWeight));
            mortality.append(row("1 1 1", season, byAge(age -> m)));
        }
        return "#V3.30.15.00;_simulated_for_tests\n"
                + "\nDEFINITIONS\nN_seasons: " + seasons + "\nSeason_Durations:" + (" " + 1.0 / seasons).repeat(seasons)
                + "\nSpawn_month: 1\nFleet_name: Trawl Survey\n"
                + "\nPARAMETERS\nNum Label Value\n" + row("1 SR_LN(R0)", Math.log(R0)) + row("2 SR_shape", SHAPE)
                + "3 SR_sigmaR 0.4\n"
                + "\nDERIVED_QUANTITIES\nB_ratio_denominator: 100%*Virgin_Biomass\nLabel Value StdDev\n" + estimates
                + row("SSB_unfished", unfishedSsb())
                + row("Dead_Catch_MSY", msy())
                + "\nTIME_SERIES\nArea Yr Era Seas Bio_all SpawnBio Recruit_0 sel(B):_1 dead(B):_1 retain(B):_1 F:_1\n"
                + series
                + "\nSPAWN_RECRUIT Function: " + (ricker ? 2 : 3)
                + "\nYr SpawnBio exp_recr with_regime pred_recr dev era\n" + recruits
                + "\nINDEX_2\nFleet Fleet_name Yr Seas Time Vuln_bio Obs Exp Calc_Q SE Use\n" + index
                + "\nAGE_SELEX\nFactor Fleet Yr Seas Sex Morph Label " + ages + selex
                + "\nNUMBERS_AT_AGE\nArea Bio_Pattern Sex Settlement Morph Yr Seas Beg/Mid Era " + ages + numbers
                + "\nNatural_Mortality_endyr\nBio_Pattern Sex Settlement Seas " + ages + mortality
                + "\nMEAN_BODY_WT(Begin)\nMorph Yr Seas " + ages + row(1, FIRST, 1, weight);
    }

    private void estimate(String label, double value, double cv) {
        estimates.append(row(label, value, cv * value));
    }

    /** Writes a year's seasons, the later ones fished harder, and returns the survivors. */
    private double[] year(int year, String era, double[] start, double f) {
        double[] n = start;
        for (int season = 1; season <= seasons; season++) {
            double rate = f * 2 * season / (seasons + 1);
            double[] now = n;
            double[] z = byAge(age -> (m + rate * killed(age)) / seasons);
            double[] caught = byAge(age ->
                    rate / seasons * selectivity[age] * now[age] * (1 - Math.exp(-z[age])) / z[age] * catchWeight[age]);
            double all = Arrays.stream(caught).sum();
            double landed = dot(caught, kept);
            double dead = landed + DISCARD_MORTALITY * (all - landed);
            numbers.append(row("1 1 1 1 1", year, season, "B", era, n));
            series.append(row(
                    1,
                    year,
                    era,
                    season,
                    dot(n, weight),
                    season == 1 ? dot(n, fecundity) : "_",
                    season == 1 ? n[0] : "_",
                    all,
                    dead,
                    landed,
                    rate));
            if (year >= FIRST) {
                landings[year - FIRST] += landed;
                discards[year - FIRST] += dead - landed;
            }
            n = byAge(age -> now[age] * Math.exp(-z[age]));
        }
        return n;
    }

    private double equilibriumCatch(double f) {
        double alive = 1;
        double eggs = 0;
        double yield = 0;
        for (int age = 0; age < AGES; age++) {
            double z = m + f * killed(age);
            double n = alive / (age == AGES - 1 ? 1 - Math.exp(-z) : 1);
            eggs += n * fecundity[age];
            for (int season = 1; season <= seasons; season++) {
                double fishing = f * 2 * season / (seasons + 1) / seasons * killed(age);
                double deaths = n * (1 - Math.exp(-m / seasons - fishing));
                yield += deaths * fishing / (m / seasons + fishing) * catchWeight[age];
                n -= deaths;
            }
            alive *= Math.exp(-z);
        }
        double r = R0;
        for (int generation = 0; generation < 300; generation++) {
            r = recruitsAt(r * eggs);
        }
        return r * yield;
    }

    private double recruitsAt(double spawners) {
        double s = spawners / unfishedSsb();
        return R0 * (ricker ? s * Math.exp(SHAPE * (1 - s)) : 4 * SHAPE * s / (1 - SHAPE + (5 * SHAPE - 1) * s));
    }

    private double killed(int age) {
        return selectivity[age] * (kept[age] + (1 - kept[age]) * DISCARD_MORTALITY);
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells).map(Reports::cell).collect(Collectors.joining(" ", "", "\n"));
    }

    private static String cell(Object value) {
        if (value instanceof double[] values) {
            return Arrays.stream(values).mapToObj(Reports::cell).collect(Collectors.joining(" "));
        }
        return value instanceof Double number ? String.format(Locale.ROOT, "%.6g", number) : value.toString();
    }

    private static double[] byAge(IntToDoubleFunction value) {
        return IntStream.range(0, AGES).mapToDouble(value).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, AGES).mapToDouble(age -> a[age] * b[age]).sum();
    }
}
