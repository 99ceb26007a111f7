package org.leadline.formats.atage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leadline.engine.definition.InvalidInputException;
import org.leadline.engine.model.YearRange;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.formats.definition.Residuals;

/** The estimated pairs of SSB and recruits, and the curves that fit them with lognormal errors. */
record SpawnersAndRecruits(List<RecruitmentFits.Point> points) {
    /** With fewer pairs no curve is fitted. */
    static final int FEWEST = 5;

    private static final int GRID = 60;
    private static final int REFINEMENTS = 3;
    private static final double LEAST_SIGMA = 1e-3;
    private static final double LARGEST_SIGMA = 3;

    /** The functions take a year counted from 0. Years whose recruits are only assumed are left out, if enough others remain. */
    static SpawnersAndRecruits of(
            YearsAndAges span, IntToDoubleFunction ssb, IntToDoubleFunction recruits, IntPredicate estimated) {
        List<RecruitmentFits.Point> all = IntStream.range(span.firstAge(), span.years())
                .mapToObj(y -> new RecruitmentFits.Point(
                        span.firstYear() + y, ssb.applyAsDouble(y - span.firstAge()), recruits.applyAsDouble(y)))
                .filter(point -> point.ssb() > 0 && point.recruits() > 0)
                .toList();
        if (all.size() < 2) {
            throw new InvalidInputException(
                    "", "has fewer than two years with recruits and the SSB that they came from");
        }
        List<RecruitmentFits.Point> free = all.stream()
                .filter(point -> estimated.test(point.year() - span.firstYear()))
                .toList();
        return new SpawnersAndRecruits(free.size() < FEWEST ? all : free);
    }

    DoubleSummaryStatistics ssb() {
        return points.stream().mapToDouble(RecruitmentFits.Point::ssb).summaryStatistics();
    }

    YearRange years() {
        return new YearRange(points.get(0).year(), points.get(points.size() - 1).year());
    }

    /** The log of the recruits over the curve's mean. */
    Residuals residuals(FittedCurve curve) {
        NavigableMap<Integer, Double> byYear = new TreeMap<>();
        points.forEach(point -> byYear.put(point.year(), Portable.log(point.recruits() / curve.mean(point.ssb()))));
        return new Residuals(byYear);
    }

    /** The best scale is sought on ever finer grids, since the hockey stick's likelihood has corners. Its breakpoint lies among the SSBs. */
    FittedCurve fit(FittedCurve.Form form) {
        DoubleSummaryStatistics ssb = ssb();
        boolean stick = form == FittedCurve.Form.HOCKEY_STICK;
        double low = Portable.log(
                stick ? ssb.getMin() : form == FittedCurve.Form.RICKER ? ssb.getMax() / 30 : ssb.getMin() / 1000);
        double high = Portable.log(stick ? ssb.getMax() : 100 * ssb.getMax());
        double best = low;
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            double step = (high - low) / GRID;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i <= GRID; i++) {
                double[] levels = logLevels(form, Portable.exp(low + i * step));
                double squares = Vectors.squaresAround(Vectors.mean(levels), levels);
                if (squares < least) {
                    least = squares;
                    best = low + i * step;
                }
            }
            low = Math.max(low, best - step);
            high = Math.min(high, best + step);
        }
        return fit(form, Portable.exp(best));
    }

    /** The best curve of a given scale. */
    FittedCurve fit(FittedCurve.Form form, double scale) {
        double[] levels = logLevels(form, scale);
        double mean = Vectors.mean(levels);
        double sigma = Math.sqrt(Vectors.squaresAround(mean, levels) / (levels.length - 1));
        return FittedCurve.ofMedian(
                form, Portable.exp(mean), scale, Math.max(LEAST_SIGMA, Math.min(LARGEST_SIGMA, sigma)));
    }

    /** Recruits that do not depend on SSB. */
    FittedCurve level() {
        return fit(FittedCurve.Form.BEVERTON_HOLT, 0);
    }

    /** Akaike's criterion of a fitted curve, but for a constant. */
    double aic(FittedCurve curve) {
        return 2 * points.size() * Portable.log(curve.sigma()) + (curve.scale() == 0 ? 2 : 4);
    }

    private double[] logLevels(FittedCurve.Form form, double scale) {
        return Vectors.of(
                points.size(),
                i -> Portable.log(
                        points.get(i).recruits() / form.share(points.get(i).ssb(), scale)));
    }
}
