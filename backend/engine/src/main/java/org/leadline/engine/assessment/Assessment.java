package org.leadline.engine.assessment;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.ParamOf;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.model.StockRecruit;
import org.leadline.engine.observation.Datum;

/** A way to estimate the state of the stock. */
@Tagged("model")
public sealed interface Assessment
        permits Assessment.Schaefer,
                Assessment.Fox,
                Assessment.CatchAtAge,
                Assessment.DelayDifference,
                Assessment.Simple,
                Assessment.Perfect,
                Assessment.Shortcut {
    String INDICES = "The indices to fit. Left out, the first.";
    String DEFAULT_CV = "Stands in where the data give no CV.";

    /** An assessor that remembers nothing yet. */
    Assessor assessor(Setting setting);

    /** Reports what the assessment needs and the setting lacks. */
    void checkAgainst(Setting setting, Problems problems);

    /** Whether it estimates numbers at age, which per-recruit reference points need. */
    default boolean hasAges() {
        return true;
    }

    default boolean usesTruth() {
        return false;
    }

    /** What it reads beyond the catches. */
    default Set<Datum> reads() {
        if (usesTruth()) {
            return Set.of(Datum.TRUTH);
        }
        return hasAges() ? Set.of(Datum.INDEX, Datum.AGE_SAMPLES, Datum.NATURAL_MORTALITY) : Set.of(Datum.INDEX);
    }

    /** A rough figure for sizing jobs. */
    double secondsPerFit();

    /** A lognormal prior. */
    record Prior(
            @Param(label = "Median", help = "The most plausible value.", range = "(0, )")
            double median,

            @Param(label = "Standard deviation", help = "Of the logarithm.", range = "[0.001, 10]")
            double sd) {}

    /** The two surplus production models. */
    interface Production {
        List<String> indices();

        @Nullable
        Prior rPrior();

        @Nullable
        Prior msyPrior();

        double defaultCv();
    }

    @Variant(
            tag = "sp",
            label = "Surplus production (Schaefer)",
            help = "Fits FMSY and MSY to catches and indices. BMSY is half of the unfished biomass.")
    record Schaefer(
            @Param(
                    label = "Indices",
                    help = INDICES,
                    fallback = "[]",
                    axes = {Axis.NONE, Axis.INDEX},
                    maxItems = 30,
                    openMse = "AddInd")
            List<String> indices,

            @Param(
                    label = "Prior on r",
                    help = "The intrinsic rate of increase, which is twice FMSY.",
                    openMse = "prior$r")
            @Nullable
            Prior rPrior,

            @Param(label = "Prior on MSY", help = "In the unit of the catch.", openMse = "prior$MSY") @Nullable
            Prior msyPrior,

            @Param(label = "Default CV", help = DEFAULT_CV, range = "(0, 3]", fallback = "0.2")
            double defaultCv)
            implements Assessment, Production {
        @Override
        public Assessor assessor(Setting setting) {
            return new ProductionAssessor(this, false, setting.indicesOf(indices));
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.requireIndices(indices, problems.at("indices"));
        }

        @Override
        public boolean hasAges() {
            return false;
        }

        @Override
        public double secondsPerFit() {
            return 3e-4;
        }
    }

    @Variant(
            tag = "sp-fox",
            label = "Surplus production (Fox)",
            help = "Fits FMSY and MSY to catches and indices. BMSY is 37% of the unfished biomass.")
    record Fox(
            @ParamOf(Schaefer.class) List<String> indices,

            @Param(label = "Prior on r", help = "In this model r equals FMSY.", openMse = "prior$r") @Nullable
            Prior rPrior,

            @ParamOf(Schaefer.class) @Nullable Prior msyPrior,

            @ParamOf(Schaefer.class) double defaultCv)
            implements Assessment, Production {
        @Override
        public Assessor assessor(Setting setting) {
            return new ProductionAssessor(this, true, setting.indicesOf(indices));
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.requireIndices(indices, problems.at("indices"));
        }

        @Override
        public boolean hasAges() {
            return false;
        }

        @Override
        public double secondsPerFit() {
            return 1e-3;
        }
    }

    @Variant(
            tag = "sca",
            label = "Statistical catch at age",
            help = "Fits recruitment, selectivity and yearly F to catches, indices and age samples.")
    record CatchAtAge(
            @Param(
                    label = "Stock-recruit curve",
                    help = "Its steepness is fixed.",
                    fallback = "\"beverton-holt\"",
                    openMse = "SR")
            StockRecruit stockRecruit,

            @Param(
                    label = "Selectivity",
                    help = "The shape of the fishery's selectivity at age.",
                    fallback = "\"logistic\"",
                    openMse = "vulnerability")
            Selectivity selectivity,

            @ParamOf(Schaefer.class) List<String> indices,

            @Param(
                    label = "Largest sample size",
                    help = "No year's age sample counts as more fish than this.",
                    range = "[1, 1e6]",
                    fallback = "50",
                    openMse = "CAA_multiplier")
            double maxSampleSize,

            @Param(
                    label = "Natural mortality",
                    help = "Left out, the observed value.",
                    unit = "per year",
                    range = "[0.001, 10]")
            @Nullable
            Double naturalMortality,

            @Param(label = "Steepness", help = "Left out, the observed value.", range = "(0.2, 5]") @Nullable
            Double steepness,

            @Param(
                    label = "Recruitment variability",
                    help = "Left out, the observed value, or else 0.6.",
                    range = "[0.01, 3]",
                    openMse = "tau")
            @Nullable
            Double sigma,

            @Param(
                    label = "Last years without deviations",
                    help = "Left out, as many as there are ages too young to be well sampled.",
                    unit = "years",
                    range = "[0, 50]",
                    openMse = "late_dev")
            @Nullable
            Integer unseenCohorts,

            @ParamOf(Schaefer.class) double defaultCv)
            implements Assessment, Checked {
        @Override
        public Assessor assessor(Setting setting) {
            return new CatchAtAgeAssessor(this, setting.indicesOf(indices));
        }

        @Override
        public void check(Problems problems) {
            if (steepness != null && steepness > 1 && stockRecruit == StockRecruit.BEVERTON_HOLT) {
                problems.at("steepness").add("must be at most 1 for Beverton-Holt");
            }
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.requireIndices(indices, problems.at("indices"));
            for (Setting.Input input : Setting.Input.values()) {
                if (input.isNeededBy(this)) {
                    setting.require(input, problems.at("model"));
                }
            }
        }

        @Override
        public double secondsPerFit() {
            return 0.004;
        }
    }

    @Variant(tag = "perfect", label = "Perfect", help = "Reads the true numbers at the start of the advice year.")
    record Perfect() implements Assessment {
        @Override
        public Assessor assessor(Setting setting) {
            return (data, truth) -> new Outcome(Objects.requireNonNull(truth).estimate(data), 0, null);
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.requireTruth(problems.at("model"));
        }

        @Override
        public boolean usesTruth() {
            return true;
        }

        @Override
        public double secondsPerFit() {
            return 2e-5;
        }
    }

    @Variant(
            tag = "shortcut",
            label = "Shortcut",
            help =
                    "The true numbers one year past the data, times an autocorrelated error, in place of a fitted model.")
    record Shortcut(
            @Param(label = "CV", help = "Of the error in abundance.", range = "[0, 3]", fallback = "0.2")
            double cv,

            @Param(
                    label = "Autocorrelation",
                    help = "Of the log error from one year to the next.",
                    range = "(-1, 1)",
                    fallback = "0.7")
            double autocorrelation,

            @Param(
                    label = "Bias",
                    help = "Estimated over true abundance, on average.",
                    range = "(0, 10]",
                    fallback = "1")
            double bias)
            implements Assessment {
        @Override
        public Assessor assessor(Setting setting) {
            return (data, given) -> {
                Truth truth = Objects.requireNonNull(given);
                return data.lastYear() < data.firstYear()
                        ? Outcome.MISSING_DATA
                        : new Outcome(truth.estimatePastData(bias * truth.error(cv, autocorrelation), data), 0, null);
            };
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.requireTruth(problems.at("model"));
        }

        @Override
        public boolean usesTruth() {
            return true;
        }

        @Override
        public double secondsPerFit() {
            return 2e-5;
        }
    }

    @Variant(
            tag = "dd-ss",
            label = "Delay-difference with recruitment deviations",
            help = "Fits R0 and yearly recruitment to catches and indices, with growth, M and steepness as observed.")
    record DelayDifference(
            @ParamOf(Schaefer.class) List<String> indices,

            @Param(
                    label = "Recruitment variability",
                    help = "The standard deviation of the deviations. Left out, the observed one, else 0.6.",
                    range = "[0.01, 3]",
                    openMse = "start$tau")
            @Nullable
            Double sigma,

            @ParamOf(Schaefer.class) double defaultCv)
            implements Assessment {
        @Override
        public Assessor assessor(Setting setting) {
            return new DelayAssessor(this, setting.indicesOf(indices));
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.requireIndices(indices, problems.at("indices"));
            setting.require(Datum.union(DelayGrowth.READS, Datum.STEEPNESS), problems);
        }

        @Override
        public Set<Datum> reads() {
            return Datum.union(DelayGrowth.READS, Datum.STEEPNESS, Datum.INDEX);
        }

        @Override
        public boolean hasAges() {
            return false;
        }

        @Override
        public double secondsPerFit() {
            return 2e-3;
        }
    }

    @Variant(
            tag = "sss",
            label = "Simple stock synthesis",
            help =
                    "Scales an age-structured stock so that the catches leave it at an assumed depletion. Its F is a harvest rate.")
    record Simple(
            @Param(
                    label = "Depletion",
                    help = "Total biomass in the last year of data, over unfished.",
                    range = "(0, 1)",
                    fallback = "0.4",
                    openMse = "dep")
            double depletion)
            implements Assessment {
        @Override
        public Assessor assessor(Setting setting) {
            return new SimpleSynthesis(depletion);
        }

        @Override
        public void checkAgainst(Setting setting, Problems problems) {
            setting.require(reads(), problems);
        }

        @Override
        public Set<Datum> reads() {
            return Datum.growthAnd(
                    Datum.NATURAL_MORTALITY,
                    Datum.STEEPNESS,
                    Datum.WEIGHT_A,
                    Datum.WEIGHT_B,
                    Datum.LENGTH_50,
                    Datum.LENGTH_95);
        }

        @Override
        public boolean hasAges() {
            return false;
        }

        @Override
        public double secondsPerFit() {
            return 5e-4;
        }
    }
}
