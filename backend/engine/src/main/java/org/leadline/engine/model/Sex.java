package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;

/** The biology of one sex, of both together, or of a part of one that grows or settles otherwise than the rest. */
public record Sex(
        @Param(label = "Name", help = "Such as female, male or both.")
        String name,

        @Param(label = "Share of recruits", help = "Left out, the sexes get equal shares.", range = "(0, 1]") @Nullable
        Uncertain recruitShare,

        @Param(
                label = "Natural mortality",
                help = "The instantaneous rate of death from causes other than fishing.",
                unit = "per year",
                range = "[0.001, 10]",
                openMse = "M")
        Schedule naturalMortality,

        @Param(label = "Growth", help = "Needed for curves in length, and for weight where that is not given.")
        @Nullable
        Growth growth,

        @Param(
                label = "Weight",
                help = "At the start of the year, or of each season. Left out, it follows from growth.",
                unit = "biomass per number",
                range = "[0, 1e9]",
                openMse = "Wt_age")
        @Nullable
        Schedule weight,

        @Param(
                label = "Maturity",
                help = "The share that spawns. Left out, this sex does not count towards SSB.",
                range = "[0, 1]",
                openMse = "Mat_age")
        @Nullable
        Schedule maturity,

        @Param(label = "Variation between years", help = "Independent lognormal noise with mean 1.") @Nullable
        YearlyCv yearlyCv,

        @Param(
                label = "Fecundity",
                help = "What a mature fish adds to SSB, such as its eggs. Left out, its weight.",
                range = "[0, 1e12]")
        @Nullable
        Schedule fecundity,

        @Param(
                label = "Share of recruits by year",
                help = "Where it changes over the years. Left out, the share of recruits.",
                range = "[0, 1]")
        @Nullable
        Schedule recruits,

        @Param(label = "Trends", help = "Steady changes in mortality and growth, through history and projection.")
        @Nullable
        Trends trends)
        implements Checked {

    /** A sex without trends. */
    public Sex(
            String name,
            @Nullable Uncertain recruitShare,
            Schedule naturalMortality,
            @Nullable Growth growth,
            @Nullable Schedule weight,
            @Nullable Schedule maturity,
            @Nullable YearlyCv yearlyCv,
            @Nullable Schedule fecundity,
            @Nullable Schedule recruits) {
        this(name, recruitShare, naturalMortality, growth, weight, maturity, yearlyCv, fecundity, recruits, null);
    }

    /** A sex with the same share of the recruits in all years. */
    public Sex(
            String name,
            @Nullable Uncertain recruitShare,
            Schedule naturalMortality,
            @Nullable Growth growth,
            @Nullable Schedule weight,
            @Nullable Schedule maturity,
            @Nullable YearlyCv yearlyCv,
            @Nullable Schedule fecundity) {
        this(name, recruitShare, naturalMortality, growth, weight, maturity, yearlyCv, fecundity, null);
    }

    /** A sex that spawns in proportion to its weight. */
    public Sex(
            String name,
            @Nullable Uncertain recruitShare,
            Schedule naturalMortality,
            @Nullable Growth growth,
            @Nullable Schedule weight,
            @Nullable Schedule maturity,
            @Nullable YearlyCv yearlyCv) {
        this(name, recruitShare, naturalMortality, growth, weight, maturity, yearlyCv, null);
    }

    /** Von Bertalanffy growth, L = linf (1 - exp(-k (age - t0))), and weight = weightA L^weightB. */
    public record Growth(
            @Param(
                    label = "Asymptotic length",
                    help = "The mean length of very old fish.",
                    unit = "length",
                    range = "(0, 1e5]",
                    openMse = "Linf")
            Uncertain linf,

            @Param(
                    label = "Growth rate",
                    help = "Von Bertalanffy k.",
                    unit = "per year",
                    range = "(0, 10]",
                    openMse = "K")
            Uncertain k,

            @Param(
                    label = "Age at length zero",
                    help = "Von Bertalanffy t0.",
                    unit = "years",
                    range = "[-50, 5]",
                    fallback = "0",
                    openMse = "t0")
            Uncertain t0,

            @Param(
                    label = "CV of length at age",
                    help = "Curves in length are averaged over this spread.",
                    range = "[0, 0.3]",
                    fallback = "0.1",
                    openMse = "LenCV")
            Uncertain lengthCv,

            @Param(
                    label = "Weight coefficient",
                    help = "a in weight = a × length^b.",
                    range = "(0, 1000]",
                    openMse = "a")
            @Nullable
            Uncertain weightA,

            @Param(
                    label = "Weight exponent",
                    help = "b in weight = a × length^b.",
                    range = "[0, 4]",
                    fallback = "3",
                    openMse = "b")
            Uncertain weightB) {}

    public record YearlyCv(
            @Param(
                    label = "CV of natural mortality",
                    help = "Scales mortality at all ages.",
                    range = "[0, 1]",
                    fallback = "0",
                    openMse = "Msd")
            Uncertain naturalMortality,

            @Param(
                    label = "CV of asymptotic length",
                    help = "Needs growth.",
                    range = "[0, 0.5]",
                    fallback = "0",
                    openMse = "Linfsd")
            Uncertain linf,

            @Param(
                    label = "CV of growth rate",
                    help = "Needs growth.",
                    range = "[0, 0.5]",
                    fallback = "0",
                    openMse = "Ksd")
            Uncertain k) {}

    /** In year y, a quantity is its given value × (1 + its change)^(y - year). */
    public record Trends(
            @Param(
                    label = "Change in natural mortality",
                    help = "At all ages: 0.01 is 1%, or an Mgrad of 1 in openMSE.",
                    unit = "per year",
                    range = "[-0.05, 0.05]",
                    fallback = "0",
                    openMse = "Mgrad")
            Uncertain naturalMortality,

            @Param(
                    label = "Change in asymptotic length",
                    help = "0.01 is 1%. Needs growth.",
                    unit = "per year",
                    range = "[-0.05, 0.05]",
                    fallback = "0",
                    openMse = "Linfgrad")
            Uncertain linf,

            @Param(
                    label = "Change in growth rate",
                    help = "0.01 is 1%. Needs growth.",
                    unit = "per year",
                    range = "[-0.05, 0.05]",
                    fallback = "0",
                    openMse = "Kgrad")
            Uncertain k,

            @Param(
                    label = "Year of the given values",
                    help = "In which the trends pass through them. Left out, the last historical year.",
                    range = Years.RANGE)
            @Nullable
            Integer year) {

        boolean changesGrowth() {
            return linf.lowest() != 0 || linf.highest() != 0 || k.lowest() != 0 || k.highest() != 0;
        }
    }

    @Override
    public void check(Problems problems) {
        if (growth == null && trends != null && trends.changesGrowth()) {
            problems.at("trends").add("linf and k can change only where the sex has growth");
        }
        if (weight == null && (growth == null || growth.weightA() == null)) {
            problems.at("weight").add("is required, unless growth gives weightA");
        }
        if (fecundity != null && maturity == null) {
            problems.at("fecundity").add("counts only where the sex has a maturity");
        }
        if (growth == null
                && yearlyCv != null
                && yearlyCv.linf().highest() + yearlyCv.k().highest() > 0) {
            problems.at("yearlyCv").add("linf and k can vary only where the sex has growth");
        }
    }
}
