package org.leadline.formats.synthesis;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.numerics.Vectors;

/**
 * The correlations of the estimates where there is no covar.sso.
 *
 * <p>Each error is a sum of three independent parts: one that it shares with unfished SSB, one that it shares with the
 * rest of the error of unfished recruitment, which comes from natural mortality and growth, and one of its own.
 *
 * <p>The first part of a year's SSB follows from the report, where its Bratio is SSB over a multiple of unfished SSB:
 * CV(Bratio)² = CV(SSB)² + CV(SSB0)² - 2 ρ CV(SSB) CV(SSB0). Recruits move with unfished recruitment, though no more
 * than the SSB of their year does.
 */
final class AssumedCorrelations {
    /** Of SSB with unfished SSB, where the report does not tell it. */
    private static final double WITH_UNFISHED = 0.7;

    /** Of the own part of SSB, from one year to the next. */
    private static final double FROM_YEAR_TO_YEAR = 0.9;

    /** SSB at MSY stands for unfished SSB where their CVs differ by less than this share. */
    private static final double ALIKE = 0.15;

    private final StandardErrors errors;
    private final NavigableMap<Integer, Double> reported = new TreeMap<>();
    private final Map<ReportedEstimate, Parts> parts = new HashMap<>();
    private final Map<ReportedEstimate, Integer> yearOfSsb = new HashMap<>();

    /** An error's correlations with the two that are shared. */
    private record Parts(double scale, double biology) {
        static final Parts NONE = new Parts(0, 0);

        double own() {
            return Math.sqrt(Math.max(0, 1 - scale * scale - biology * biology));
        }
    }

    AssumedCorrelations(StandardErrors errors) {
        this.errors = errors;
        denominatorCv().ifPresent(this::readRatios);
        double ssb0 = errors.unfishedSsb.logSd();
        double r0 = errors.unfishedRecruits.logSd();
        double alike = ssb0 > 0 && r0 > 0 ? Math.min(ssb0 / r0, r0 / ssb0) : 0;
        Parts unfished = new Parts(alike, Math.sqrt(1 - alike * alike));
        parts.put(errors.unfishedSsb, new Parts(1, 0));
        parts.put(errors.unfishedRecruits, unfished);
        errors.ssb.forEach((year, ssb) -> {
            parts.put(ssb, new Parts(withUnfished(year), 0));
            yearOfSsb.put(ssb, year);
        });
        errors.recruits.forEach((year, steps) -> {
            double ofSsb = withUnfished(year)
                    * StandardErrors.nearest(errors.ssb, year).logSd();
            double scale = Math.max(0, Math.min(unfished.scale() * r0, ofSsb));
            double biology = unfished.biology() * r0;
            double shared = Math.sqrt(scale * scale + biology * biology);
            for (ReportedEstimate recruits : steps) {
                double sd = Math.max(recruits.logSd(), shared);
                parts.put(recruits, sd > 0 ? new Parts(scale / sd, biology / sd) : Parts.NONE);
            }
        });
    }

    /** Row by row. */
    double[] matrix(List<ReportedEstimate> estimates) {
        int n = estimates.size();
        return Vectors.of(n * n, cell -> between(estimates.get(cell / n), estimates.get(cell % n)));
    }

    String note() {
        return "Without the assessment's covar.sso, the correlation of SSB with unfished SSB is "
                + (reported.isEmpty()
                        ? "assumed to be " + WITH_UNFISHED + ", so the uncertainty of depletion is not the assessment's"
                        : "found from the standard errors of Bratio")
                + ". The rest of SSB's error is assumed to have a correlation of " + FROM_YEAR_TO_YEAR
                + " from year to year, and recruits to share only the error of the stock's scale"
                + (errors.steepness == null ? "." : "; steepness is independent of all.");
    }

    private double between(ReportedEstimate first, ReportedEstimate second) {
        if (first.equals(second)) {
            return 1;
        }
        Parts a = parts.getOrDefault(first, Parts.NONE);
        Parts b = parts.getOrDefault(second, Parts.NONE);
        Integer from = yearOfSsb.get(first);
        Integer to = yearOfSsb.get(second);
        double own = from == null || to == null ? 0 : Portable.pow(FROM_YEAR_TO_YEAR, Math.abs(to - from));
        return a.scale() * b.scale() + a.biology() * b.biology() + own * a.own() * b.own();
    }

    private double withUnfished(int year) {
        return reported.isEmpty() ? WITH_UNFISHED : StandardErrors.nearest(reported, year);
    }

    /** The CV of what Bratio divides by, where that moves with unfished SSB. */
    private Optional<Double> denominatorCv() {
        double unfished = errors.unfishedSsb.cv();
        String denominator = errors.denominator.toLowerCase(Locale.ROOT);
        if (denominator.contains("*virgin")) {
            return Optional.of(unfished);
        }
        String label =
                denominator.contains("*b_msy") ? "SSB_MSY" : denominator.contains("unfished") ? "SSB_unfished" : "";
        return errors.find(label).map(ReportedEstimate::cv).filter(cv -> Math.abs(cv - unfished) < ALIKE * unfished);
    }

    private void readRatios(double below) {
        DoubleSummaryStatistics denominators = new DoubleSummaryStatistics();
        errors.ratios.forEach((year, ratio) -> {
            ReportedEstimate ssb = errors.ssb.get(year);
            if (ssb != null && ssb.cv() * below > 0) {
                double covariance = (ssb.cv() * ssb.cv() + below * below - ratio.cv() * ratio.cv()) / 2;
                reported.put(year, Math.max(-1, Math.min(1, covariance / (ssb.cv() * below))));
                denominators.accept(ssb.value() / ratio.value());
            }
        });
        // Bratio may also be a logarithm, a mean of several years, or over a dynamic unfished SSB.
        if (denominators.getMax() > 1.001 * denominators.getMin()) {
            reported.clear();
        }
    }
}
