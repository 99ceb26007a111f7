package org.leadline.formats.atage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Words;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.RecruitmentChoice;
import org.leadline.formats.definition.RecruitmentFits;
import org.leadline.formats.definition.Schedules;
import org.leadline.formats.text.Json;

/**
 * One choice of recruitment for an OM, with what speaks against it.
 *
 * @param curve for resampling, the level of the recruits
 * @param doubt empty where nothing does
 */
record RecruitmentOption(RecruitmentChoice choice, FittedCurve curve, double autocorrelation, String doubt) {
    private static final double FLAT_STEEPNESS = 0.99;
    private static final double ASSUMED_SIGMA = 0.05;

    /** An assessment's curve whose median is further from its recruits, in log terms, does not describe them. */
    private static final double LARGEST_OFFSET = 0.5;

    private static final String FLAT = "Recruitment does not fall with SSB, or hardly, which flatters every MP.";

    /** The assessment's own, if any, then the fitted curves, then resampling. */
    static List<RecruitmentOption> all(SpawnersAndRecruits data, @Nullable FittedCurve own, double ssbPerRecruit) {
        List<RecruitmentOption> options = new ArrayList<>();
        if (own != null) {
            FittedCurve whole = Double.isNaN(own.sigma())
                    ? FittedCurve.ofMedian(
                            own.form(),
                            own.level(),
                            own.scale(),
                            data.fit(own.form(), own.scale()).sigma())
                    : own;
            options.add(new RecruitmentOption(
                    RecruitmentChoice.ASSESSMENT,
                    whole,
                    data.residuals(whole).autocorrelation(),
                    doubtOfOwn(data, whole, ssbPerRecruit)));
        }
        if (data.points().size() >= SpawnersAndRecruits.FEWEST) {
            for (FittedCurve.Form form : FittedCurve.Form.values()) {
                FittedCurve curve = data.fit(form);
                options.add(new RecruitmentOption(
                        form.choice,
                        curve,
                        data.residuals(curve).autocorrelation(),
                        doubtOfFit(data, curve, ssbPerRecruit)));
            }
        }
        double mean = data.points().stream()
                .mapToDouble(RecruitmentFits.Point::recruits)
                .average()
                .orElseThrow();
        options.add(new RecruitmentOption(
                RecruitmentChoice.RESAMPLE,
                new FittedCurve(
                        FittedCurve.Form.BEVERTON_HOLT, mean, 0, data.level().sigma()),
                0,
                FLAT));
        return options;
    }

    static String doubtOfFit(SpawnersAndRecruits data, FittedCurve curve, double ssbPerRecruit) {
        boolean stick = curve.form() == FittedCurve.Form.HOCKEY_STICK;
        DoubleSummaryStatistics ssb = data.ssb();
        if (curve.relativeTo(ssbPerRecruit) == null) {
            return impossible();
        }
        if (curve.scale() > (stick ? 0.99 : 2) * ssb.getMax()) {
            return "Recruitment still rises at the largest SSB estimated, so the data do not show "
                    + (stick
                            ? "where it levels off. The breakpoint is put at that SSB."
                            : "the size of the unfished stock.");
        }
        if (isFlat(curve, ssbPerRecruit)) {
            return FLAT;
        }
        if (data.aic(curve) >= data.aic(data.level())) {
            return "It fits no better than recruits that do not depend on SSB, so the data do not show where recruitment falls."
                    + (stick && curve.scale() < 1.01 * ssb.getMin()
                            ? " The breakpoint is put at the lowest SSB estimated."
                            : "");
        }
        return curve.sigma() < ASSUMED_SIGMA
                ? "The recruits hardly stray from it, so the assessment seems to have assumed them, and the projection would hardly vary."
                : "";
    }

    private static String doubtOfOwn(SpawnersAndRecruits data, FittedCurve curve, double ssbPerRecruit) {
        if (curve.relativeTo(ssbPerRecruit) == null) {
            return impossible();
        }
        double offset = data.residuals(curve).mean() + curve.sigma() * curve.sigma() / 2;
        return isFlat(curve, ssbPerRecruit)
                ? FLAT
                : Math.abs(offset) > LARGEST_OFFSET
                        ? "The estimated recruits are typically " + Words.brief(Portable.exp(offset))
                                + " times the curve's."
                        : "";
    }

    private static boolean isFlat(FittedCurve curve, double ssbPerRecruit) {
        FittedCurve.Relative relative = curve.relativeTo(ssbPerRecruit);
        return curve.form() == FittedCurve.Form.BEVERTON_HOLT
                && relative != null
                && relative.shape() >= FLAT_STEEPNESS - 1e-3;
    }

    private static String impossible() {
        return "An OM cannot have this curve: with the first year's biology the unfished stock would not replace itself, or the steepness would be above 5.";
    }

    /** As an OM has it; null where an OM cannot. */
    @Nullable
    ObjectNode toJson(SpawnersAndRecruits data, double ssbPerRecruit) {
        if (choice == RecruitmentChoice.RESAMPLE) {
            return Json.object()
                    .put("type", choice.key())
                    .put("from", data.years().from())
                    .put("to", data.years().to());
        }
        FittedCurve.Relative relative = curve.relativeTo(ssbPerRecruit);
        return relative == null
                ? null
                : Json.object()
                        .put("type", curve.form().choice.key())
                        .put("r0", Schedules.rounded(relative.r0()))
                        .put(curve.form().shapeKey(), Schedules.rounded(relative.shape()))
                        .put("sigma", Schedules.rounded(curve.sigma()))
                        .put("autocorrelation", Schedules.rounded(autocorrelation));
    }
}
