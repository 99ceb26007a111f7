package org.leadline.engine.model;

import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;

/** The data that the fishery and its surveys yield. */
public record Observation(
        @Param(
                label = "CV of reported catch",
                help = "Independent lognormal error in each year.",
                range = "[0, 3]",
                fallback = "0",
                openMse = "Cobs")
        Uncertain catchCv,

        @Param(
                label = "Bias of reported catch",
                help = "Reported over true landings: 0.9 leaves a tenth unreported.",
                range = "(0, 10]",
                fallback = "1")
        Uncertain catchBias,

        @Param(
                label = "CV of that bias",
                help = "The bias varies between simulations by this much.",
                range = "[0, 3]",
                fallback = "0",
                openMse = "Cbiascv")
        Uncertain catchBiasCv,

        @Param(
                label = "Real catches",
                help = "Where given, MPs see these and no other historical catches.",
                unit = "biomass",
                range = "[0, )",
                fallback = "{}",
                axes = Axis.YEAR)
        NavigableMap<Integer, Double> observedCatch,

        @Param(label = "Indices", help = "Surveys and catch rates.", fallback = "[]", maxItems = 30)
        List<Index> indices,

        @Param(label = "Age samples", help = "The age composition of the landings.") @Nullable
        AgeSamples catchAtAge,

        @Param(label = "Length samples", help = "The length composition of the landings. Needs growth.") @Nullable
        LengthSamples catchAtLength,

        @Param(label = "Bias of life-history values", help = "What MPs believe over what is true.", fallback = "{}")
        LifeHistoryBias lifeHistoryBias,

        @Param(
                label = "Estimates for data-limited MPs",
                help = "How well depletion, abundance and reference levels are known.",
                fallback = "{}")
        Estimates estimates) {

    static final String SAMPLES = "The number of fish measured in a year.";
    static final String EFFECTIVE = "The number of independent fish that they are worth. Left out, all.";

    /** Observations that leave the accuracy of every estimate out. */
    public Observation(
            Uncertain catchCv,
            Uncertain catchBias,
            Uncertain catchBiasCv,
            NavigableMap<Integer, Double> observedCatch,
            List<Index> indices,
            @Nullable AgeSamples catchAtAge,
            @Nullable LengthSamples catchAtLength,
            LifeHistoryBias lifeHistoryBias) {
        this(
                catchCv,
                catchBias,
                catchBiasCv,
                observedCatch,
                indices,
                catchAtAge,
                catchAtLength,
                lifeHistoryBias,
                Estimates.ASSUMED);
    }

    /** A yearly multinomial sample of the landings. */
    public interface Samples {
        Uncertain samples();

        @Nullable
        Uncertain effectiveSamples();

        @Nullable
        Integer firstYear();

        NavigableMap<Integer, List<Double>> observed();
    }

    public record AgeSamples(
            @Param(label = "Sample size", help = SAMPLES, range = "[1, 1e6]", openMse = "CAA_nsamp")
            Uncertain samples,

            @Param(label = "Effective sample size", help = EFFECTIVE, range = "[1, 1e6]", openMse = "CAA_ESS") @Nullable
            Uncertain effectiveSamples,

            @ParamOf(Index.class) @Nullable Integer firstYear,

            @Param(
                    label = "Real samples",
                    help = "Where given, MPs see these and no other historical samples.",
                    range = "[0, )",
                    fallback = "{}",
                    axes = {Axis.YEAR, Axis.AGE})
            NavigableMap<Integer, List<Double>> observed)
            implements Samples {}

    public record LengthSamples(
            @Param(label = "Sample size", help = SAMPLES, range = "[1, 1e6]", openMse = "CAL_nsamp")
            Uncertain samples,

            @Param(label = "Effective sample size", help = EFFECTIVE, range = "[1, 1e6]", openMse = "CAL_ESS") @Nullable
            Uncertain effectiveSamples,

            @Param(
                    label = "Width of a length class",
                    help = "The classes start at length 0.",
                    unit = "length",
                    range = "(0, )")
            double binWidth,

            @Param(label = "Number of length classes", help = "The last holds all longer fish too.", range = "[2, 500]")
            int bins,

            @ParamOf(AgeSamples.class) @Nullable Integer firstYear,

            @Param(
                    label = "Real samples",
                    help = "Where given, MPs see these and no other historical samples.",
                    range = "[0, )",
                    fallback = "{}",
                    axes = {Axis.YEAR, Axis.NONE})
            NavigableMap<Integer, List<Double>> observed)
            implements Samples {}

    public record LifeHistoryBias(
            @Param(
                    label = "Natural mortality",
                    help = "1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1",
                    openMse = "Mbiascv")
            Uncertain naturalMortality,

            @Param(
                    label = "Asymptotic length",
                    help = "1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1",
                    openMse = "Linfbiascv")
            Uncertain linf,

            @Param(
                    label = "Growth rate",
                    help = "1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1",
                    openMse = "Kbiascv")
            Uncertain k,

            @Param(
                    label = "Age at length zero",
                    help = "1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1",
                    openMse = "t0biascv")
            Uncertain t0,

            @Param(
                    label = "Size or age at maturity",
                    help = "1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1",
                    openMse = "LenMbiascv")
            Uncertain maturity,

            @Param(label = "Steepness", help = "1 is unbiased.", range = "(0, 10]", fallback = "1", openMse = "hbiascv")
            Uncertain steepness,

            @Param(
                    label = "Recruitment variability",
                    help = "1 is unbiased.",
                    range = "(0, 10]",
                    fallback = "1",
                    openMse = "sigmaRbiascv")
            Uncertain sigma) {}

    public List<String> indexNames() {
        return indices.stream().map(Index::name).toList();
    }
}
