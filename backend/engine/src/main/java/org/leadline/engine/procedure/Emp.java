package org.leadline.engine.procedure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.assessment.Truth;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.numerics.Portable;
import org.leadline.engine.observation.Datum;

/** The general-purpose empirical MP of Carruthers (2025). {@link EmpAdvisor} holds the steps. */
@Variant(
        tag = "emp",
        label = "Emp",
        help = "Follows smoothed indices, at a constant catch per index or towards a target level.")
public record Emp(
        @Param(
                label = "Mode",
                help = "Rate keeps catch in step with the index; target moves the TAC until the index is on target.",
                fallback = "\"rate\"",
                openMse = "Mode")
        Mode mode,

        @Param(
                label = "Indices",
                help = "Left out, the first.",
                fallback = "[]",
                axes = {Axis.NONE, Axis.INDEX},
                maxItems = 30,
                openMse = "Inds")
        List<String> indices,

        @Param(
                label = "Index frequencies",
                help = "For each index: seen in every k-th year after the history. 0 drops it.",
                unit = "years",
                range = "[0, 50]",
                fallback = "[]",
                maxItems = 30,
                openMse = "I_freq")
        List<Integer> indexFrequency,

        @Param(
                label = "Index weights",
                help = "For each index. Left out, they are equal; 0 drops it.",
                range = "[0, )",
                fallback = "[]",
                maxItems = 30,
                openMse = "I_wt")
        List<Double> indexWeights,

        @Param(
                label = "Calibration years",
                help = "The last historical years, which set the reference catch and index.",
                unit = "years",
                range = "[1, 100]",
                fallback = "2",
                openMse = "calib_yrs")
        int calibrationYears,

        @Param(
                label = "Smoothing",
                help = "The smoother's parameters per observation: lower is smoother.",
                range = "(0, 1]",
                fallback = "0.3",
                openMse = "enp_mult")
        double enpMultiplier,

        @Param(
                label = "Index factor",
                help = "Target over calibration catch per index. Left out, 0.75 × the true FMSY/F.",
                range = "[0, 1000]",
                openMse = "Ind_fac")
        @Nullable
        Double indexFactor,

        @Param(
                label = "Current over target index",
                help = "Left out, the true depletion over 1.25 × BMSY/B0.",
                range = "(0, 1000]",
                openMse = "curI_2_target")
        @Nullable
        Double currentToTarget,

        @Param(
                label = "Control points: index",
                help = "Index over target, where the ramp starts and ends.",
                range = "[0, 100]",
                fallback = "[0, 0]",
                pair = {"Lower", "Upper"},
                openMse = "HCR_CP_B")
        Pair hcrBiomass,

        @Param(
                label = "Control points: catch",
                help = "The multiple of the trial catch below and above the ramp.",
                range = "[0, 100]",
                fallback = "[0, 1]",
                pair = {"Below", "Above"},
                openMse = "HCR_CP_TAC")
        Pair hcrCatch,

        @Param(
                label = "TAC range",
                help = "Left out, from 0 to 100 times the largest catch.",
                unit = "biomass",
                range = "[0, )",
                pair = {"Lowest", "Highest"},
                openMse = "TACrng")
        @Nullable
        Pair tacRange,

        @Param(
                label = "Decreases",
                help = "A smaller one is ignored, a larger one cut back.",
                range = "[0, 1]",
                fallback = "[0.01, 0.5]",
                pair = {"Smallest", "Largest"},
                openMse = "delta_down")
        Pair deltaDown,

        @Param(
                label = "Increases",
                help = "A smaller one is ignored, a larger one cut back.",
                range = "[0, 1000]",
                fallback = "[0.01, 0.5]",
                pair = {"Smallest", "Largest"},
                openMse = "delta_up")
        Pair deltaUp,

        @Param(
                label = "Responsiveness",
                help = "The power to which the change is raised: below 1 dampens it.",
                range = "[0, 10]",
                fallback = "1",
                openMse = "resp")
        double responsiveness,

        @Param(
                label = "Indices relative to calibration",
                help =
                        "Divides each index by its calibration mean before they are averaged, so that their units do not matter.",
                fallback = "false")
        boolean relativeIndices)
        implements Rule, Checked {

    public Emp(
            Mode mode,
            List<String> indices,
            List<Integer> indexFrequency,
            List<Double> indexWeights,
            int calibrationYears,
            double enpMultiplier,
            @Nullable Double indexFactor,
            @Nullable Double currentToTarget,
            Pair hcrBiomass,
            Pair hcrCatch,
            @Nullable Pair tacRange,
            Pair deltaDown,
            Pair deltaUp,
            double responsiveness) {
        this(
                mode,
                indices,
                indexFrequency,
                indexWeights,
                calibrationYears,
                enpMultiplier,
                indexFactor,
                currentToTarget,
                hcrBiomass,
                hcrCatch,
                tacRange,
                deltaDown,
                deltaUp,
                responsiveness,
                false);
    }

    public enum Mode implements Keyed {
        RATE,
        TARGET
    }

    @Override
    public Advisor advisor(Setting setting) {
        return new EmpAdvisor(this, setting);
    }

    int indexCount() {
        return Math.max(1, indices.size());
    }

    int frequency(int i) {
        return indexFrequency.isEmpty() ? 1 : indexFrequency.get(i);
    }

    double weight(int i) {
        return indexWeights.isEmpty() ? 1 : indexWeights.get(i);
    }

    boolean keeps(int i) {
        return frequency(i) > 0 && weight(i) > 0;
    }

    /** The hockey stick at a level of the index over its target. */
    double hockeyStick(double level) {
        if (level >= hcrBiomass.second()) {
            return hcrCatch.second();
        }
        if (level <= hcrBiomass.first()) {
            return hcrCatch.first();
        }
        return hcrCatch.first()
                + (hcrCatch.second() - hcrCatch.first())
                        * (level - hcrBiomass.first())
                        / (hcrBiomass.second() - hcrBiomass.first());
    }

    /** Dampens a ratio of new to last TAC, and applies the smallest and largest changes. */
    double limit(double ratio) {
        double change =
                Math.max(1 - deltaDown.second(), Math.min(1 + deltaUp.second(), Portable.pow(ratio, responsiveness)));
        return change > 1 - deltaDown.first() && change < 1 + deltaUp.first() ? 1 : change;
    }

    @Override
    public void check(Problems problems) {
        int before = problems.count();
        requireOnePerIndex(indexFrequency, problems.at("indexFrequency"));
        requireOnePerIndex(indexWeights, problems.at("indexWeights"));
        if (problems.count() == before && IntStream.range(0, indexCount()).noneMatch(this::keeps)) {
            problems.at(indexWeights.isEmpty() ? "indexFrequency" : "indexWeights")
                    .add("at least one index needs a frequency and a weight above 0");
        }

        problems.at("hcrBiomass").requireOrdered(hcrBiomass);
        problems.at("deltaDown").requireOrdered(deltaDown);
        problems.at("deltaUp").requireOrdered(deltaUp);
        if (tacRange != null) {
            problems.at("tacRange").requireOrdered(tacRange);
        }
    }

    private void requireOnePerIndex(List<?> values, Problems problems) {
        if (!values.isEmpty() && values.size() != indexCount()) {
            problems.add("needs one value for each index, so " + indexCount() + ", but has " + values.size());
        }
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        setting.requireIndices(indices, problems.at("indices"));
        Supplier<Truth.Averages> averages = setting.averages();
        String onRealData = "is required on real data, where there is no true stock to derive it from";
        String since = "is required, since " + setting.source();
        if (currentToTarget == null
                && (averages == null || !Double.isFinite(EmpAdvisor.automaticLevel(averages.get())))) {
            problems.at("currentToTarget")
                    .add(averages == null ? onRealData : since + " has no BMSY to derive it from");
        }
        if (indexFactor == null
                && (averages == null || Double.isNaN(averages.get().fMsyOverF()))) {
            problems.at("indexFactor")
                    .add(averages == null ? onRealData : since + " has no fishing in its last historical year");
        }
    }

    @Override
    public boolean usesTruth() {
        return indexFactor == null || currentToTarget == null;
    }

    @Override
    public RuleCurve curve(double tune) {
        double largest = Math.max(2, 1.25 * hcrBiomass.second());
        return mode == Mode.RATE
                ? RuleCurve.of("Index / target", "Catch per index / target rate", largest, x -> tune * hockeyStick(x))
                : RuleCurve.of("Index / target", "Catch / last TAC", largest, x -> limit(tune * x));
    }

    @Override
    public Set<Datum> reads() {
        return Datum.union(Rule.super.reads(), Datum.INDEX);
    }

    @Override
    public TuningRange tuningRange() {
        return mode == Mode.TARGET ? TuningRange.of("rule.currentToTarget", 0.2, 3) : TuningRange.USUAL;
    }

    /** A dampened change keeps part of the last TAC. */
    @Override
    public boolean startsFromLastAdvice() {
        return mode == Mode.TARGET || responsiveness < 1;
    }

    @Override
    public boolean tuneCompounds() {
        return mode == Mode.TARGET;
    }

    @Override
    public boolean readsLastAdvice() {
        return true;
    }

    @Override
    public boolean ignoresLag() {
        return false;
    }

    @Override
    public Optional<String> dependenceOnUnits() {
        boolean followsLevel =
                mode == Mode.TARGET || (hcrBiomass.second() > 0 && hcrCatch.first() != hcrCatch.second());
        return followsLevel
                        && !relativeIndices
                        && IntStream.range(0, indexCount()).filter(this::keeps).count() > 1
                ? Optional.of(
                        "The advice depends on the units of the indices: Emp averages them as they are, so the one with the largest numbers decides. Set relativeIndices to divide each by its calibration mean first")
                : Optional.empty();
    }

    @Override
    public Pair boundsByLastAdvice() {
        return new Pair(1 - deltaDown.second(), 1 + deltaUp.second());
    }
}
