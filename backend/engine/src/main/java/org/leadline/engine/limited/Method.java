package org.leadline.engine.limited;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.definition.Keyed;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.observation.Datum;

/** A data-limited way from data to a catch or an effort. A new one is a record with declared parameters, added to the list below. */
@Tagged
public sealed interface Method
        permits RecentCatch,
                ReferenceCatch,
                DepletionCatch,
                Dcac,
                Dbsra,
                Spsra,
                CatchMsy,
                CompSra,
                EffortDelayDifference,
                HarvestRate,
                IndexSlope,
                IndexRatio,
                IndexInterval,
                IndexReference,
                ReferenceTarget,
                TargetLevel,
                RecruitmentTrend,
                ProductionControl,
                ProductionStep,
                ProductionSlope,
                DynamicF,
                AdaptiveF,
                LengthStep,
                LengthRatio,
                OptimumLength,
                Lbspr,
                DepletionTarget {
    /** The catch or the effort. Where there is none, the fishery's {@link Fishery#fail} is thrown. */
    double advise(Fishery fishery);

    Set<Datum> reads();

    default Output output() {
        return Output.TAC;
    }

    default Start start() {
        return Start.AFRESH;
    }

    /** Where its answer changes with the units of the index, a sentence that says so and what to set instead. */
    default Optional<String> dependenceOnUnits() {
        return Optional.empty();
    }

    /** Whether it has a depletion of its own, which a ramp then uses. */
    default boolean estimatesDepletion() {
        return false;
    }

    /** Whether the MP's other measures wait until the method calls for them. */
    default boolean triggersMeasures() {
        return false;
    }

    /** A rough figure for sizing jobs. */
    default double secondsPerUpdate() {
        return 0;
    }

    /** For plotting, where the answer follows one signal. */
    default @Nullable Response response() {
        return null;
    }

    enum Output implements Keyed {
        TAC,
        /** As a multiple of that of the last historical year. */
        EFFORT;

        @Override
        public String label() {
            return this == TAC ? "TAC" : "Effort";
        }

        /** The advice that holds so far. */
        double last(Fishery fishery) {
            return this == TAC ? fishery.lastTac() : fishery.lastEffort();
        }

        String change() {
            return this == TAC ? "Catch / last TAC" : "Effort / last effort";
        }
    }

    /**
     * Whether an answer is a multiple of the last TAC, effort or catch. A method then names another parameter to tune.
     *
     * @param fromLastCatch whether that is the catch
     */
    record Start(boolean fromLastAdvice, boolean fromLastCatch, TuningRange tuningRange) {
        static final Start AFRESH = new Start(false, false, TuningRange.USUAL);

        static Start lastAdvice(TuningRange tuningRange) {
            return new Start(true, false, tuningRange);
        }

        static Start lastCatch(TuningRange tuningRange) {
            return new Start(true, true, tuningRange);
        }
    }

    record Response(String signal, String answer, Pair range, DoubleUnaryOperator curve) {}
}
