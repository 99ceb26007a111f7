package org.leadline.formats.atage;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.numerics.Portable;
import org.leadline.formats.definition.RecruitmentChoice;

/**
 * Mean recruits R from an SSB S, in a form that does not depend on the stock's biology. With x = S / scale, R / level is
 * x / (1 + x) for Beverton-Holt, x exp(-x) for Ricker, and min(1, x) for the hockey stick.
 *
 * @param scale 0 in a Beverton-Holt curve for recruits that do not depend on SSB
 * @param sigma of the log deviations; NaN to take that of the estimates
 */
record FittedCurve(Form form, double level, double scale, double sigma) {
    private static final double LEAST_STEEPNESS = 0.2001;
    private static final double STEEPEST_RICKER = 5;

    enum Form {
        BEVERTON_HOLT(RecruitmentChoice.BEVERTON_HOLT),
        RICKER(RecruitmentChoice.RICKER),
        HOCKEY_STICK(RecruitmentChoice.HOCKEY_STICK);

        final RecruitmentChoice choice;

        Form(RecruitmentChoice choice) {
            this.choice = choice;
        }

        double share(double ssb, double scale) {
            return switch (this) {
                case BEVERTON_HOLT -> scale == 0 ? 1 : ssb / (scale + ssb);
                case RICKER -> ssb / scale * Portable.exp(-ssb / scale);
                case HOCKEY_STICK -> Math.min(1, ssb / scale);
            };
        }

        String shapeKey() {
            return this == HOCKEY_STICK ? "breakpoint" : "steepness";
        }
    }

    /** The curve as an OM has it. Its shape is the steepness, or the hockey stick's breakpoint as a share of unfished SSB. */
    record Relative(double r0, double shape) {}

    /** From a curve of the median recruits. */
    static FittedCurve ofMedian(Form form, double level, double scale, double sigma) {
        return new FittedCurve(form, level * Portable.exp(sigma * sigma / 2), scale, sigma);
    }

    double mean(double ssb) {
        return level * form.share(ssb, scale);
    }

    /** Null where a stock with these unfished spawners per recruit could not replace itself, or an OM's range is passed. */
    @Nullable
    Relative relativeTo(double ssbPerRecruit) {
        double r0 = switch (form) {
            case BEVERTON_HOLT -> level - scale / ssbPerRecruit;
            case RICKER -> scale * Portable.log(level * ssbPerRecruit / scale) / ssbPerRecruit;
            case HOCKEY_STICK -> level;
        };
        double unfished = r0 * ssbPerRecruit;
        double shape = form == Form.HOCKEY_STICK ? scale / unfished : mean(0.2 * unfished) / r0;
        boolean valid = form == Form.HOCKEY_STICK
                ? shape > 0 && shape <= 1
                : shape > LEAST_STEEPNESS && shape <= STEEPEST_RICKER;
        return valid && r0 > 0 && Double.isFinite(r0) ? new Relative(r0, shape) : null;
    }
}
