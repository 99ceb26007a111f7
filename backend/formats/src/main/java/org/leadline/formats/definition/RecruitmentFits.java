package org.leadline.formats.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Pair;

/**
 * The recruitments that an imported assessment's OM could have, and the one that it has.
 *
 * @param reason why it has that one
 */
public record RecruitmentFits(RecruitmentChoice chosen, String reason, List<Point> estimates, List<Fit> fits) {
    /** A year's recruits, and the SSB that they came from. */
    public record Point(int year, double ssb, double recruits) {}

    /**
     * One choice, with NaN for what it does not have.
     *
     * @param aic over that of the best of the fitted choices
     * @param points null where an OM cannot have this curve
     * @param doubt why it should not be relied on; empty where nothing is known against it
     * @param curve the mean recruits at each of some SSBs
     */
    public record Fit(
            RecruitmentChoice choice,
            double steepness,
            double sigma,
            double autocorrelation,
            double aic,
            @Nullable Points points,
            String doubt,
            List<Pair> curve) {}

    /**
     * The reference points that the OM has with one choice.
     *
     * @param target "MSY", or its proxy, such as "SPR40%"
     */
    public record Points(String target, double unfishedSsb, double ssb, double f, double deadCatch) {}
}
