package org.leadline.engine.population;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.model.Draw;
import org.leadline.engine.model.OperatingModel;
import org.leadline.engine.model.RecruitCurve;
import org.leadline.engine.model.Recruitment;
import org.leadline.engine.numerics.KeyedRandom;
import org.leadline.engine.numerics.Portable;

/** The recruitment of one simulation: its curve or its mean, and each year's deviation. */
public final class Recruiter {
    private static final long DEVIATION = KeyedRandom.key("recruitment");

    private final OperatingModel model;
    private final Recruitment recruitment;
    private final Recruitment.@Nullable FromSpawners curve;
    private final Shape shape;
    private final KeyedRandom random;

    private final double[] deviation;
    private final double[] level;
    private double[] stated = {};
    private double[] fixedDeviation = {};
    private double[] pool = {};
    private StockRecruitment mean = new StockRecruitment(0, 0, null);
    private double sigma;
    private double correlation;
    private double logDeviation;

    Recruiter(OperatingModel model, Shape shape, KeyedRandom random) {
        this.shape = shape;
        this.random = random;
        recruitment = model.recruitment();
        this.model = model;
        curve = recruitment instanceof Recruitment.FromSpawners given ? given : null;
        deviation = new double[shape.years()];
        level = new double[shape.years()];
        load(Draw.NONE);
    }

    /** Reads the recruits and deviations that the OM and a draw fix. */
    private void load(Draw draw) {
        stated = byYear(recruitment.recruits(), model.statedRecruits(draw));
        fixedDeviation = byYear(recruitment.multipliers(), draw.multipliers());
        if (recruitment instanceof Recruitment.Resample resample) {
            pool = model.resampledRecruits(resample, draw).stream()
                    .mapToDouble(r -> r)
                    .toArray();
            mean = new StockRecruitment(Arrays.stream(pool).average().orElse(0), 0, null);
            sigma = new StandardDeviation()
                    .evaluate(Arrays.stream(pool)
                            .filter(r -> r > 0)
                            .map(Portable::log)
                            .toArray());
        }
    }

    /** Unfished recruitment; with no stock-recruit curve, the mean of the resampled years. */
    public double r0() {
        return mean.r0();
    }

    /** 1 where there is no stock-recruit curve. */
    public double steepness() {
        RecruitCurve drawn = mean.curve();
        return drawn == null ? 1 : drawn.steepness();
    }

    /** The standard deviation of log recruitment: the given one, or that of the resampled years. */
    public double sigma() {
        return sigma;
    }

    /** The SSB at which the curve gives R0: that of the unfished stock with the first year's expected biology. */
    public double ssb0() {
        return mean.ssb0();
    }

    /** What regimes and a crash multiply a year's recruits by. */
    public double level(int y) {
        return level[y];
    }

    /** The mean recruitment from an SSB. */
    public double expected(double ssb) {
        return mean.expected(ssb);
    }

    /** R/R0 at the equilibrium with a share of the unfished spawners per recruit. */
    public double equilibriumShare(double spr) {
        return mean.equilibrium(spr * ssb0() / r0()) / r0();
    }

    StockRecruitment mean() {
        return mean;
    }

    /** The same R0 and parameters, for a stock with other unfished spawners per recruit. */
    StockRecruitment meanFor(double unfishedSsbPerRecruit) {
        return new StockRecruitment(
                r0(), r0() * unfishedSsbPerRecruit, curve == null ? null : curve.draw(random, unfishedSsbPerRecruit));
    }

    /** Whether a year's recruits come from its parents' SSB, and are not given as a number. */
    boolean followsSsb(int y) {
        return curve != null && Double.isNaN(stated[y]);
    }

    double recruits(int y, double parentSsb) {
        return Double.isNaN(stated[y]) ? expected(parentSsb) * deviation[y] * level[y] : stated[y];
    }

    /** Draws the parameters and the historical deviations. Unless it is fixed, the first year has no deviation. */
    void drawHistory(double unfishedSsbPerRecruit) {
        if (!model.draws().isEmpty()) {
            load(model.drawOf(random.simulation()));
        }
        if (curve != null) {
            mean = new StockRecruitment(curve.r0().draw(random), 0, null);
            sigma = curve.sigma().draw(random);
            correlation = curve.autocorrelation().draw(random);
        }
        mean = meanFor(unfishedSsbPerRecruit);
        drawLevels();
        logDeviation = Double.NaN;
        drawDeviations(0, shape.historicalYears());
        deviation[0] = Double.isNaN(fixedDeviation[0]) ? 1 : fixedDeviation[0];
    }

    /** Multiplies a historical year's deviation. The projection carries on from that of the last. */
    void scaleDeviation(int y, double factor) {
        deviation[y] *= factor;
        if (y == shape.historicalYears() - 1) {
            continueFrom(deviation[y]);
        }
    }

    /** Gives the stock another R0, with the same biology. */
    void resize(double unfishedRecruits) {
        mean = new StockRecruitment(unfishedRecruits, ssb0() * (unfishedRecruits / r0()), mean.curve());
    }

    /** Draws the projection's deviations, which carry on from that of the last historical year. */
    void drawProjection(double lastParentSsb) {
        int last = shape.historicalYears() - 1;
        continueFrom(stated[last] / (expected(lastParentSsb) * level[last]));
        drawDeviations(last + 1, shape.years());
    }

    private void drawDeviations(int from, int to) {
        for (int y = from; y < to; y++) {
            random.at(DEVIATION, shape.firstYear() + y);
            if (curve == null) {
                deviation[y] = pool[random.nextInt(pool.length)] / r0();
            } else {
                logDeviation = random.nextAutocorrelated(logDeviation, sigma, correlation);
                deviation[y] = Portable.exp(logDeviation - sigma * sigma / 2);
            }
            if (!Double.isNaN(fixedDeviation[y])) {
                deviation[y] = fixedDeviation[y];
                continueFrom(deviation[y]);
            }
        }
    }

    private void continueFrom(double knownDeviation) {
        if (knownDeviation > 0 && Double.isFinite(knownDeviation)) {
            logDeviation = Portable.log(knownDeviation) + sigma * sigma / 2;
        }
    }

    private void drawLevels() {
        Arrays.fill(level, 1);
        Recruitment.Regimes regimes = recruitment.regimes();
        if (regimes != null) {
            int start = regimes.from() == null ? shape.historicalYears() : regimes.from() - shape.firstYear();
            for (int i = 0; start < level.length; i++) {
                Recruitment.Regime regime =
                        regimes.cycle().get(i % regimes.cycle().size());
                scaleLevel(start, start + regime.years(), regime.level().draw(random));
                start += regime.years();
            }
        }
        Recruitment.Crash crash = recruitment.crash();
        if (crash != null) {
            scaleLevel(
                    crash.from() - shape.firstYear(),
                    crash.to() + 1 - shape.firstYear(),
                    crash.level().draw(random));
        }
    }

    private void scaleLevel(int from, int to, double factor) {
        for (int y = Math.max(0, from); y < Math.min(to, level.length); y++) {
            level[y] *= factor;
        }
    }

    private double[] byYear(Map<Integer, Double> values, Map<Integer, Double> overriding) {
        double[] byYear = new double[shape.years()];
        Arrays.fill(byYear, Double.NaN);
        BiConsumer<Integer, Double> put = (year, value) -> {
            if (year >= shape.firstYear() && year < shape.firstYear() + byYear.length) {
                byYear[year - shape.firstYear()] = value;
            }
        };
        values.forEach(put);
        overriding.forEach(put);
        return byYear;
    }
}
