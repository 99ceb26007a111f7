package org.leadline.engine.procedure;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.Tagged;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.observation.Datum;

/** Turns data into a catch. A new rule is a record with declared parameters, added to the list below. */
@Tagged
public sealed interface Rule
        permits Emp,
                Assessed,
                FormulaRule,
                IndexTarget,
                Itarget,
                DataLimited,
                AverageCatch,
                ConstantCatch,
                ConstantF,
                FractionOfFmsy,
                Effort,
                NoFishing {
    /** Makes an advisor for one thread, which may keep caches from one simulation to the next. */
    Advisor advisor(Setting setting);

    /** Reports what the rule needs and the setting lacks. */
    default void checkAgainst(Setting setting, Problems problems) {}

    /** Reports a tuning parameter with which the rule makes no sense. */
    default void checkTune(double tune, Problems problems) {}

    /** Whether the rule reads the OM's true state, which no real manager can. */
    default boolean usesTruth() {
        return false;
    }

    /** Whether its advice depends on what it did in earlier years, beyond the last TAC. */
    default boolean hasMemory() {
        return false;
    }

    /** The parameter to tune it by. */
    default TuningRange tuningRange() {
        return TuningRange.USUAL;
    }

    /** Whether its answer is a multiple of the last TAC, effort or catch, so that a factor on it acts again at every update. */
    default boolean startsFromLastAdvice() {
        return traits().map(FormulaTraits::startsFromLastAdvice).orElse(false);
    }

    /** Whether it is the catch that it starts from, so that any share of the TAC that is left uncaught acts again too. */
    default boolean startsFromLastCatch() {
        return false;
    }

    /** Where it holds its answer within multiples of the last TAC or catch, the lowest and the highest. */
    default @Nullable Pair boundsByLastAdvice() {
        return null;
    }

    /** Whether {@code tune} has any part in its answer. */
    default boolean readsTune() {
        return traits().map(FormulaTraits::readsTune).orElse(true);
    }

    /** Whether {@code tune} acts again at every update. */
    default boolean tuneCompounds() {
        return traits().map(FormulaTraits::tuneCompounds).orElseGet(this::startsFromLastAdvice);
    }

    /** Whether the last TAC or effort can have any part in its answer. */
    default boolean readsLastAdvice() {
        return traits().map(FormulaTraits::readsLastTac).orElseGet(this::startsFromLastAdvice);
    }

    /** Where its answer changes with the units of an index, a sentence that says so and what to set instead. */
    default Optional<String> dependenceOnUnits() {
        return traits().flatMap(FormulaTraits::dependenceOnUnits);
    }

    /** Whether it reads the true stock of the advice year, whatever the data lag. */
    default boolean ignoresLag() {
        return usesTruth();
    }

    /** Whether it answers with an effort, as a multiple of the last historical one, in place of a catch. */
    default boolean advisesEffort() {
        return false;
    }

    /** What it reads beyond the catches. */
    default Set<Datum> reads() {
        return usesTruth() ? Set.of(Datum.TRUTH) : Set.of();
    }

    /** Whether the MP's other measures wait until the rule calls for them. */
    default boolean triggersMeasures() {
        return false;
    }

    /** A rough figure for sizing jobs, where an update takes far longer than a year of the stock. */
    default double secondsPerUpdate() {
        return 0;
    }

    /** The rule's response, for plotting. */
    RuleCurve curve(double tune);

    /** The user's formula, where one gives the answer. What the rule follows is then found by trying it. */
    default Optional<UserFormula> ownFormula() {
        return Optional.empty();
    }

    private Optional<FormulaTraits> traits() {
        return ownFormula().map(UserFormula::traits);
    }
}
