package org.leadline.engine.model;

import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Param;

/**
 * How well data-limited MPs know what they read. Each value is the true one times a bias, drawn once for a simulation,
 * times a yearly lognormal error. One that is left out has the errors of {@link #or}, and results say so.
 */
public record Estimates(
        @Param(label = "Depletion", help = "SSB over unfished SSB." + OF_STOCK, openMse = "Dbiascv, Dobs") @Nullable
        Accuracy depletion,

        @Param(label = "Abundance", help = "The vulnerable biomass." + OF_STOCK, openMse = "Btbiascv, Btobs") @Nullable
        Accuracy abundance,

        @Param(label = "Recruitment index", help = "The number of recruits." + OF_STOCK, openMse = "Recbiascv")
        @Nullable
        Accuracy recruitment,

        @Param(
                label = "Mean length",
                help = "Of the landings. Left out, the bias has a CV of 0.02, as has the yearly error.")
        @Nullable
        Accuracy meanLength,

        @Param(label = "FMSY/M", help = "In the last historical year." + OF_LEVEL, openMse = "FMSY_Mbiascv") @Nullable
        Accuracy fMsyOverM,

        @Param(label = "BMSY/B0", help = "Of SSB, in the last historical year." + OF_LEVEL, openMse = "BMSY_B0biascv")
        @Nullable
        Accuracy bMsyOverB0,

        @Param(label = "Reference catch", help = "MSY in the last historical year." + OF_LEVEL, openMse = "Crefbiascv")
        @Nullable
        Accuracy catchReference,

        @Param(label = "Reference index", help = "The first index at that MSY." + OF_LEVEL, openMse = "Irefbiascv")
        @Nullable
        Accuracy indexReference) {
    static final String OF_STOCK = " Left out, the bias has a CV of 0.2, and the yearly error one of 0.1.";
    static final String OF_LEVEL = " Left out, the bias has a CV of 0.2.";

    public static final Estimates ASSUMED = new Estimates(null, null, null, null, null, null, null, null);

    public record Accuracy(
            @Param(
                    label = "Bias",
                    help = "The estimate over the truth: 1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1")
            Uncertain bias,

            @Param(
                    label = "CV of that bias",
                    help = "The bias varies between simulations by this much.",
                    range = "[0, 3]",
                    fallback = "0")
            Uncertain biasCv,

            @Param(
                    label = "CV of the yearly error",
                    help = "Independent and lognormal.",
                    range = "[0, 3]",
                    fallback = "0")
            Uncertain cv) {}

    /** The accuracy that is given, else an unbiased one with these CVs. */
    public static Accuracy or(@Nullable Accuracy given, double biasCv, double cv) {
        return given != null
                ? given
                : new Accuracy(new Uncertain.Fixed(1), new Uncertain.Fixed(biasCv), new Uncertain.Fixed(cv));
    }
}
