package org.leadline.engine.procedure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.leadline.engine.assessment.Setting;
import org.leadline.engine.definition.Axis;
import org.leadline.engine.definition.Checked;
import org.leadline.engine.definition.Pair;
import org.leadline.engine.definition.Param;
import org.leadline.engine.definition.Problems;
import org.leadline.engine.definition.TuningRange;
import org.leadline.engine.definition.Variant;
import org.leadline.engine.limited.Fishery;
import org.leadline.engine.limited.Method;
import org.leadline.engine.limited.Unanswered;
import org.leadline.engine.observation.Datum;
import org.leadline.engine.result.Event;

/** One of the data-limited methods, with a ramp and bounds that any of them may have. */
@Variant(
        tag = "data-limited",
        label = "Data-limited method",
        help = "A method for stocks without an assessment: from catches, an index, lengths or the life history.")
public record DataLimited(
        @Param(label = "Method", help = "From the data to a catch or an effort.")
        Method method,

        @Param(label = "Index", help = "For a method that reads one. Left out, the first.", axes = Axis.INDEX) @Nullable
        String index,

        @Param(
                label = "Ramp",
                help =
                        "The answer falls to zero between these depletions, as in the 40-10 rule. It uses the method's own depletion, if it has one.",
                range = "[0, 1]",
                openMse = "hcr",
                pair = {"Zero at", "Whole at"})
        @Nullable
        Pair ramp,

        @Param(
                label = "Bounds by the last catch",
                help = "As multiples of the last reported catch.",
                range = "[0, 100]",
                pair = {"Lowest", "Highest"})
        @Nullable
        Pair catchBounds)
        implements Rule, Checked {
    /** Effort is a multiple of the effort before, so it could never return from zero. */
    private static final double SMALLEST_EFFORT = 0.01;

    @Override
    public Advisor advisor(Setting setting) {
        int position = setting.indexOf(index);
        boolean readsIndex = reads().contains(Datum.INDEX);
        return new Advisor() {
            private final Map<Integer, Double> byYear = new HashMap<>();

            @Override
            public double advise(Situation situation) {
                try {
                    double answer = answer(new Fishery(situation, position, byYear), situation);
                    if (readsIndex && situation.data().isStale(position)) {
                        situation.note(Event.STALE_INDEX);
                    }
                    return answer;
                } catch (Unanswered none) {
                    Event failure = none.failure();
                    return failure != null ? situation.fail(failure) : situation.hold();
                }
            }

            @Override
            public void forget() {
                byYear.clear();
            }
        };
    }

    private double answer(Fishery fishery, Situation situation) {
        double answer = situation.step("Answer of the method", method.advise(fishery));
        if (answer < 0) {
            situation.note(Event.NEGATIVE_ANSWER);
            answer = 0;
        }
        if (ramp != null) {
            answer *= situation.step("Share left by the ramp", rampAt(fishery.depletion()));
        }
        answer *= situation.tune() == 1 ? 1 : situation.step("Tuning parameter", situation.tune());
        if (catchBounds != null) {
            double last = fishery.lastCatch();
            answer = Math.max(catchBounds.first() * last, Math.min(catchBounds.second() * last, answer));
        }
        return advisesEffort() ? Math.max(SMALLEST_EFFORT, answer) : answer;
    }

    private double rampAt(double depletion) {
        return ramp == null
                ? 1
                : Pair.interpolate(List.of(new Pair(ramp.first(), 0), new Pair(ramp.second(), 1)), depletion);
    }

    @Override
    public void check(Problems problems) {
        if (ramp != null) {
            problems.at("ramp").requireOrdered(ramp);
        }
        if (catchBounds != null) {
            problems.at("catchBounds").requireOrdered(catchBounds);
            if (advisesEffort()) {
                problems.at("catchBounds").add("applies to a TAC, and this method sets none");
            }
        }
    }

    @Override
    public void checkAgainst(Setting setting, Problems problems) {
        Set<Datum> reads = reads();
        setting.require(reads, problems.at("method"));
        if (reads.contains(Datum.INDEX)
                && index != null
                && !setting.indexNames().isEmpty()) {
            setting.requireIndex(index, problems.at("index"));
            if (reads.contains(Datum.INDEX_REFERENCE) && setting.indexOf(index) > 0) {
                problems.at("index").add("must be the first index, which the reference level belongs to");
            }
        }
    }

    @Override
    public Set<Datum> reads() {
        return ramp == null || method.estimatesDepletion()
                ? method.reads()
                : Datum.union(method.reads(), Datum.DEPLETION);
    }

    @Override
    public boolean advisesEffort() {
        return method.output() == Method.Output.EFFORT;
    }

    @Override
    public boolean triggersMeasures() {
        return method.triggersMeasures();
    }

    @Override
    public double secondsPerUpdate() {
        return method.secondsPerUpdate();
    }

    @Override
    public RuleCurve curve(double tune) {
        Method.Response response = method.response();
        if (response == null || ramp != null) {
            return RuleCurve.of("Depletion", "Advice / the method's answer", 1, depletion -> tune * rampAt(depletion));
        }
        return RuleCurve.of(
                response.signal(),
                response.answer(),
                response.range(),
                x -> tune * response.curve().applyAsDouble(x));
    }

    @Override
    public TuningRange tuningRange() {
        return method.start().tuningRange();
    }

    @Override
    public boolean startsFromLastAdvice() {
        return method.start().fromLastAdvice();
    }

    @Override
    public Optional<String> dependenceOnUnits() {
        return method.dependenceOnUnits();
    }

    @Override
    public boolean startsFromLastCatch() {
        return method.start().fromLastCatch();
    }

    @Override
    public @Nullable Pair boundsByLastAdvice() {
        return catchBounds;
    }
}
