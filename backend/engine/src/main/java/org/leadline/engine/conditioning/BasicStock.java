package org.leadline.engine.conditioning;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.model.Sex;

/** The few numbers that make an OM of one sex and one fleet, for those who have no OM to start from. */
public record BasicStock(
        @Param(
                label = "Natural mortality",
                help = "M. About 5.4 divided by the greatest age that the fish reach.",
                unit = "per year",
                range = "[0.01, 3]",
                openMse = "M")
        double naturalMortality,

        @Param(
                label = "Asymptotic length",
                help = "Von Bertalanffy L∞, the mean length of very old fish.",
                unit = "cm",
                range = "(0, 1e5]",
                openMse = "Linf")
        double linf,

        @ParamOf(Sex.Growth.class) double k,

        @ParamOf(Sex.Growth.class) double t0,

        @Param(
                label = "Age at maturity",
                help = "Half of the fish spawn at this age. Give this or the length at maturity.",
                unit = "years",
                range = "(0, 100]")
        @Nullable
        Double ageAtMaturity,

        @Param(
                label = "Length at maturity",
                help = "Half of the fish spawn at this length.",
                unit = "cm",
                range = "(0, )",
                openMse = "L50")
        @Nullable
        Double lengthAtMaturity,

        @Param(
                label = "Age at selection",
                help = "The gear catches half of the fish of this age. Left out, selectivity follows maturity.",
                unit = "years",
                range = "(0, 100]")
        @Nullable
        Double ageAtSelection,

        @Param(
                label = "Steepness",
                help = "The share of unfished recruitment at 20% of unfished SSB, on a Beverton-Holt curve.",
                range = "(0.2, 1]",
                fallback = "0.8",
                openMse = "h")
        double steepness,

        @Param(
                label = "Recruitment variability",
                help = "The standard deviation of log recruitment. At 0 no deviations are estimated.",
                range = "[0, 2]",
                fallback = "0.4",
                openMse = "Perr")
        double sigma,

        @Param(
                label = "Autocorrelation of recruitment",
                help = "Between one year's log deviation and the next.",
                range = "(-1, 1)",
                fallback = "0",
                openMse = "AC")
        double autocorrelation,

        @Param(
                label = "Plus group",
                help = "Left out, the last age of the age samples, or else the age that 1% of unfished recruits reach.",
                unit = "years",
                range = "[2, 200]",
                openMse = "maxage")
        @Nullable
        Integer plusGroup,

        @Param(
                label = "Weight coefficient",
                help = "a in weight = a × length^b. With catches in tonnes, kg gives numbers in thousands.",
                range = "(0, 1000]",
                fallback = "0.00001",
                openMse = "a")
        double weightA,

        @ParamOf(Sex.Growth.class) double weightB)
        implements Checked {

    @Override
    public void check(Problems problems) {
        if ((ageAtMaturity == null) == (lengthAtMaturity == null)) {
            problems.at("ageAtMaturity").add("give either the age or the length at maturity");
        }
        if (lengthAtMaturity != null && lengthAtMaturity >= linf) {
            problems.at("lengthAtMaturity").add("must be below the asymptotic length");
        }
    }
}
